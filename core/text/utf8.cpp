#include "text/utf8.hpp"

namespace rcam::syntax {

CodePoint codePointAt(std::string_view text, std::size_t offset) {
  constexpr CodePoint kMalformed{kReplacement, 1};
  const auto lead = static_cast<unsigned char>(text[offset]);
  if (lead < 0x80) return {lead, 1};
  if (lead < 0xC2 || lead > 0xF4) return kMalformed;
  const std::uint32_t bytes = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (text.size() - offset < bytes) return kMalformed;
  char32_t value = lead & (0x7FU >> bytes);
  for (std::uint32_t i = 1; i < bytes; ++i) {
    const auto next = static_cast<unsigned char>(text[offset + i]);
    if ((next & 0xC0U) != 0x80) return kMalformed;
    value = value << 6U | (next & 0x3FU);
  }
  const bool overlong = (bytes == 3 && value < 0x800) || (bytes == 4 && value < 0x10000);
  const bool surrogate = value >= 0xD800 && value <= 0xDFFF;
  if (overlong || surrogate || value > 0x10FFFF) return kMalformed;
  return {value, bytes};
}

void appendUtf8(std::string& text, char32_t c) {
  if (c < 0x80) {
    text += static_cast<char>(c);
    return;
  }
  unsigned following = 1U + (c >= 0x800 ? 1U : 0U) + (c >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xFF80U >> following) | (c >> (6 * following)));
  while (following-- > 0) text += static_cast<char>(0x80U | ((c >> (6 * following)) & 0x3FU));
}

}  // namespace rcam::syntax
