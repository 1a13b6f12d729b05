#include "readers/lambda/pasted/letter_forms.hpp"

#include <algorithm>
#include <array>

#include "readers/lambda/lexing/tokens.hpp"
#include "text/unicode.hpp"
#include "text/utf8.hpp"

namespace rcam::syntax {
namespace {

#include "readers/lambda/pasted/unicode_letters.inc"

constexpr char32_t kFirstAccent = 0x300;
constexpr std::size_t kLongestLetter = 8;  // code points

// Its row in the tables, or kNone.
std::uint32_t rowOf(char32_t letter) {
  static const std::vector<std::uint32_t> letters = [] {
    std::vector<std::uint32_t> all;
    all.reserve(kSteps.size());
    for (const std::uint32_t step : kSteps) all.push_back(step + (all.empty() ? 0 : all.back()));
    return all;
  }();
  const auto found = std::lower_bound(letters.begin(), letters.end(), letter);
  if (found == letters.end() || *found != letter) return kNone;
  return static_cast<std::uint32_t>(found - letters.begin());
}

// A combining mark, or the vowel or last consonant of a Hangul syllable; not a prime or subscript.
bool combines(char32_t c) {
  if (c < kFirstAccent) return false;
  if (c >= 0x1160 && c < 0x1200) return true;
  return (c < 0x1D00 || c > 0x209F) && classOf(c) == CharClass::Mark;
}

// Whether its presence means that some letter may have two forms in the text.
bool isSecondForm(char32_t c) {
  if (c < 0x370 || (c >= 0x3B1 && c <= 0x3C9)) return combines(c);
  const std::uint32_t row = rowOf(c);
  return row == kNone ? combines(c) : kMarks[row] == 0;
}

int rankOf(char32_t mark) {
  return mark - kFirstAccent < kRanks.size() ? kRanks[mark - kFirstAccent] : -1;
}

// The canonical decomposition, in UTF-8.
std::string decomposed(std::u32string_view letter) {
  constexpr char32_t kFirstSyllable = 0xAC00;
  std::u32string parts(letter);
  if (const char32_t syllable = parts[0] - kFirstSyllable; syllable < 19 * 21 * 28) {
    parts[0] = 0x1100 + syllable / (21 * 28);
    if (syllable % 28 != 0) parts.insert(1, 1, 0x11A7 + syllable % 28);
    parts.insert(1, 1, 0x1161 + syllable / 28 % 21);
  }
  for (std::uint32_t row = rowOf(parts[0]); row != kNone; row = rowOf(parts[0])) {
    parts[0] = kBases[row];
    if (kMarks[row] != 0) parts.insert(1, 1, kMarks[row]);
  }
  for (std::size_t i = 2; i < parts.size(); ++i) {
    for (std::size_t j = i; j > 1 && rankOf(parts[j]) >= 0; --j) {
      if (rankOf(parts[j - 1]) > rankOf(parts[j])) std::swap(parts[j - 1], parts[j]);
    }
  }
  std::string text;
  for (const char32_t part : parts) appendUtf8(text, part);
  return text;
}

}  // namespace

void unifyLetters(Characters& characters) {
  const std::u32string_view text = characters.text;
  if (std::none_of(text.begin(), text.end(), isSecondForm)) return;
  Characters unified;
  Symbols letters;
  std::vector<std::u32string_view> firstForms;  // by Symbol
  for (std::size_t begin = 0, end = 1; begin < text.size(); begin = end++) {
    const bool letter = isLetter(text[begin]);
    while (letter && end - begin < kLongestLetter && combines(characters[end])) ++end;
    const std::u32string_view typed = text.substr(begin, end - begin);
    std::u32string_view form = typed;
    if (letter && typed.back() >= 0x80) {
      const Symbol symbol = letters.intern(decomposed(typed));
      if (symbol == firstForms.size()) firstForms.push_back(typed);
      form = firstForms[symbol];
    }
    for (std::size_t i = 0; i < form.size(); ++i) {
      unified.add(form[i],
                  form == typed ? characters.spans[begin + i] : characters.span(begin, end));
    }
  }
  unified.copies = std::move(characters.copies);
  characters = std::move(unified);
}

}  // namespace rcam::syntax
