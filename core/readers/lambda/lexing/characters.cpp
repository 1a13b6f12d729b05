#include "readers/lambda/lexing/characters.hpp"

#include "readers/lambda/pasted/doubled_formulas.hpp"
#include "readers/lambda/pasted/letter_forms.hpp"
#include "text/utf8.hpp"

namespace rcam::syntax {
namespace {

bool within(char32_t c, char32_t first, char32_t last) { return c >= first && c <= last; }

bool isSpace(char32_t c) {
  return c == 0xA0 || c == 0x1680 || within(c, 0x2000, 0x200A) || c == 0x202F || c == 0x205F ||
         c == 0x3000;
}

// Zero-width and direction marks, soft hyphens, variation selectors and DOS's end of file.
bool isInvisible(char32_t c) {
  return c == 0x1A || c == 0xAD || c == 0x61C || c == 0x180E || within(c, 0x200B, 0x200F) ||
         within(c, 0x202A, 0x202E) || c == 0x2060 || within(c, 0x2066, 0x206F) ||
         within(c, 0xFE00, 0xFE0F) || c == kByteOrderMark;
}

// Unicode's mathematical alphabets repeat the same letters in each style.
char32_t unstyled(char32_t c) {
  constexpr std::u32string_view kGreek =
      U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
  static_assert(kGreek.size() == 58);
  if (within(c, 0x1D400, 0x1D6A3)) {
    const char32_t index = (c - 0x1D400) % 52;
    return index < 26 ? 'A' + index : 'a' + index - 26;
  }
  if (within(c, 0x1D6A8, 0x1D7C9)) return kGreek[(c - 0x1D6A8) % kGreek.size()];
  if (within(c, 0x1D7CE, 0x1D7FF)) return '0' + (c - 0x1D7CE) % 10;
  return c;
}

char32_t plain(char32_t c) {
  constexpr std::u32string_view kFancy = U"ℎℓℂℊℋℌℍℐℑℒℕℙℚℛℜℝℤℨℬℭℯℰℱℳℴ\u2126\u00B5ƛ−‐‑–∗∣∖∶’ʼ´ʹ。․";
  constexpr std::u32string_view kPlain = U"hlCgHHHIILNPQRRRZZBCeEFMo\u03A9\u03BCλ----*|\\:'''′..";
  static_assert(kFancy.size() == kPlain.size());
  if (isSpace(c)) return ' ';
  if (within(c, 0x2061, 0x2064)) return kGap;
  if (within(c, 0xFF01, 0xFF5E)) return c - 0xFF01 + '!';
  const std::size_t index = kFancy.find(c);
  return index == std::u32string_view::npos ? unstyled(c) : kPlain[index];
}

// Ligatures from a PDF, and what a word processor makes of `--`.
std::u32string_view unjoined(char32_t c) {
  switch (c) {
    case U'ﬀ':
      return U"ff";
    case U'ﬁ':
      return U"fi";
    case U'ﬂ':
      return U"fl";
    case U'ﬃ':
      return U"ffi";
    case U'ﬄ':
      return U"ffl";
    case U'″':
      return U"′′";
    case U'‴':
      return U"′′′";
    case U'—':
      return U"--";
    default:
      return {};
  }
}

}  // namespace

Characters normalise(std::string_view source, Grammar grammar) {
  Characters characters;
  characters.text.reserve(source.size());
  characters.spans.reserve(source.size());
  for (std::uint32_t offset = 0; offset < source.size();) {
    const auto [c, bytes] = codePointAt(source, offset);
    const Span span{offset, offset + bytes};
    offset = span.end;
    if (isInvisible(c)) continue;
    if (isLineEnd(c)) {
      characters.add('\n', span);
    } else if (c < 0x80) {
      characters.add(c, span);
    } else if (const std::u32string_view parts = unjoined(c); !parts.empty()) {
      for (const char32_t part : parts) characters.add(part, span);
    } else {
      characters.add(plain(c), span);
    }
  }
  const auto holds = [&](std::u32string_view part) {
    return characters.text.find(part) != std::u32string::npos;
  };
  const auto holdsSign = [&] {
    return holds(U"\\times ") || holds(U"\\cdot ") || holds(U"\\le ") || holds(U"\\leq ") ||
           holds(U"\\geq ");
  };
  if (holds(U"\\lambda") || (grammar == Grammar::Arithmetic && holdsSign())) {
    dropCopies(characters);
    characters = stripLatex(characters, grammar);
  }
  unifyLetters(characters);
  return characters;
}

}  // namespace rcam::syntax
