// Names that mean something other than their author meant.
#include <algorithm>

#include "readers/lambda/warnings/warnings.hpp"
#include "text/diagnostics.hpp"
#include "text/unicode.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

bool isOneCapital(std::string_view name) {
  return name.size() == 1 && isAsciiCapital(static_cast<unsigned char>(name[0]));
}

// Of the library's and the text's definitions, the last that has each name. By Symbol.
std::vector<std::uint32_t> definitionsOf(const Passage& passage) {
  std::vector<std::uint32_t> definitions(passage.symbols.size(), kNone);
  for (std::uint32_t i = 0; i < passage.program.endOwn; ++i) {
    const Statement& statement = passage.program.statements[i];
    if (statement.isDefinition()) definitions[statement.name] = i;
  }
  return definitions;
}

// `M 0 1` for `M01`, or nothing if the word is likelier a numbered variable, as `x1` and `S2` are.
std::string withNumeralsApart(std::string_view word, const Passage& passage,
                              const std::vector<std::uint32_t>& definitions) {
  const std::size_t length = word.find_last_not_of("0123456789") + 1;
  const std::string_view name = word.substr(0, length);
  const std::string_view digits = word.substr(length);
  if (digits.empty() || digits.size() > 4 || name.ends_with('_') || name.ends_with('-')) return {};
  if (word == "add1" || word == "sub1") return {};
  const Symbol symbol = passage.symbols.find(name);
  const std::uint32_t definition = symbol == kNone ? kNone : definitions[symbol];
  const bool padded = digits.size() > 1 && digits[0] == '0';
  const bool own = definition != kNone && definition >= passage.program.firstOwn;
  const bool library =
      definition != kNone && (name.size() > 1 || digits.size() > 1 || digits == "0");
  if (!own && !library && !(padded && name.size() == 1)) return {};
  const bool unary = listed(" succ pred iszero SUCC PRED ISZERO ", name);
  std::string text(name);
  for (const char digit : digits) {
    if (padded || !unary || text.size() == name.size()) text += ' ';
    text += digit;
  }
  return text;
}

}  // namespace

std::optional<Diagnostic> joinedNumerals(const Passage& passage) {
  const std::vector<std::uint32_t> definitions = definitionsOf(passage);
  std::vector<Edit> edits;
  for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
    if (!passage.plays(i, HighlightKind::Free)) continue;
    std::string apart = withNumeralsApart(passage.text(i), passage, definitions);
    if (!apart.empty()) edits.push_back({passage.tokens[i].span, std::move(apart)});
  }
  if (edits.empty()) return std::nullopt;
  const Edit first = edits[0];
  return offering(
      diagnostic("joined-numerals", first.span,
                 {quoted(passage.typed(first.span)),
                  " was read as one name, which is free. If its digits are numerals, write ",
                  first.text, "."}),
      {"Read it as ", quoted(first.text)}, std::move(edits));
}

std::optional<Diagnostic> libraryCapital(const Passage& passage) {
  std::uint32_t free = kNone;
  bool combinators = false;
  std::vector<std::uint32_t> uses;
  bool onlyArguments = true;
  for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
    if (!isOneCapital(passage.text(i))) continue;
    if (passage.plays(i, HighlightKind::Free)) free = std::min(free, i);
    if (!passage.plays(i, HighlightKind::Library)) continue;
    if (listed(" I K S ", passage.text(i))) {
      combinators = true;
    } else {
      uses.push_back(i);
      const bool follows = passage.tokens[i - 1].endsTerm();
      onlyArguments = onlyArguments && follows && !passage.tokens[i].startsLine;
    }
  }
  // A text that has I, K or S and applies one of these too is about combinators.
  if (free == kNone || uses.empty() || (combinators && !onlyArguments)) return std::nullopt;
  std::string primes = "'";
  const auto taken = [&](std::string_view letter) {
    return passage.symbols.find(std::string(letter) + primes) != kNone;
  };
  while (taken("B") || taken("C") || taken("W") || taken("Y") || taken("Z")) primes += '\'';
  std::vector<Edit> edits;
  edits.reserve(uses.size());
  for (const std::uint32_t use : uses) edits.push_back({passage.after(use), primes});
  // With no library name among its letters, `AB'` would be one word.
  for (std::uint32_t i = 1; i < passage.tokens.size(); ++i) {
    if (passage.is(i - 1, Kind::Word) && passage.is(i, Kind::Word) && !passage.tokens[i].spaced) {
      edits.push_back({passage.before(i), " "});
    }
  }
  const std::string_view name = passage.text(uses[0]);
  return offering(
      diagnostic("library-name", passage.tokens[uses[0]].span,
                 {quoted(name), " is the library’s combinator, though ", quoted(passage.text(free)),
                  " is a free variable. For another free variable, write ", name, primes, "."}),
      {"Make it free"}, std::move(edits));
}

}  // namespace rcam::syntax
