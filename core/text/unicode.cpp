#include "text/unicode.hpp"

#include <algorithm>
#include <iterator>
#include <string_view>

namespace rcam::syntax {
namespace {

// NOLINTNEXTLINE(*-avoid-c-arrays): the generated list sets the length
constexpr std::uint32_t kRuns[] = {
#include "text/unicode_classes.inc"
};

}  // namespace

CharClass classOf(char32_t c) {
  if (isAsciiLetter(c)) return CharClass::Letter;
  if (isDigit(c) || c == '\'' || c == U'′') return CharClass::Mark;
  if (c < 0x80) {
    constexpr std::u32string_view kSigns = U"!$%&*+-/<=>?@^|~";
    return kSigns.find(c) == std::u32string_view::npos ? CharClass::Other : CharClass::Sign;
  }
  if (c == U'λ' || c == 0xFFFD) return CharClass::Other;
  const std::uint32_t* next = std::upper_bound(std::begin(kRuns), std::end(kRuns), c * 4 + 3);
  return static_cast<CharClass>(*(next - 1) % 4);
}

}  // namespace rcam::syntax
