#include "readers/lambda/naming/names.hpp"

#include "readers/lambda/lexing/keywords.hpp"
#include "text/unicode.hpp"
#include "text/utf8.hpp"

namespace rcam {

using syntax::CharClass;
using syntax::classOf;
using syntax::codePointAt;

namespace syntax {

bool isPlainWord(std::string_view name) {
  bool afterHyphen = false;
  for (std::size_t at = 0; at < name.size();) {
    const auto [c, bytes] = codePointAt(name, at);
    const bool letter = classOf(c) == CharClass::Letter;
    const bool follows = classOf(c) == CharClass::Mark || c == '?' || c == '-';
    if (afterHyphen ? !letter && !isDigit(c) : !letter && c != '_' && (at == 0 || !follows)) {
      return false;
    }
    afterHyphen = c == '-';
    at += bytes;
  }
  return !name.empty() && !afterHyphen;
}

}  // namespace syntax

bool isPrintableBinder(std::string_view name) {
  for (const std::string_view taken : {"lambda", "true", "false"}) {
    if (name == taken) return false;
  }
  return syntax::isPlainWord(name) && syntax::strayKeywordAdvice(name).empty();
}

std::vector<std::string_view> lettersOf(std::string_view word) {
  std::vector<std::string_view> letters;
  std::size_t start = 0;
  for (std::size_t at = 0; at < word.size();) {
    const auto [c, bytes] = codePointAt(word, at);
    const bool subscript = c == '_' && at > 0 && at + 1 < word.size() &&
                           syntax::isDigit(static_cast<unsigned char>(word[at + 1]));
    if (classOf(c) == CharClass::Letter) {
      if (at > 0) letters.push_back(word.substr(start, at - start));
      start = at;
    } else if (at == 0 || (classOf(c) != CharClass::Mark && !subscript)) {
      return {word};
    }
    at += bytes;
  }
  letters.push_back(word.substr(start));
  return letters;
}

}  // namespace rcam
