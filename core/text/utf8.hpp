// Code points in and out of UTF-8.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace rcam::syntax {

inline constexpr char32_t kReplacement = 0xFFFD;
inline constexpr char32_t kByteOrderMark = 0xFEFF;

struct CodePoint {
  char32_t value = 0;
  std::uint32_t bytes = 1;

  [[nodiscard]] bool malformed() const { return value == kReplacement && bytes == 1; }
};

// A byte that starts no well-formed sequence counts as one U+FFFD. Needs `offset < text.size()`.
CodePoint codePointAt(std::string_view text, std::size_t offset);

void appendUtf8(std::string& text, char32_t c);

// LF, VT, FF, CR, NEL and the line and paragraph separators.
inline bool isLineEnd(char32_t c) {
  return (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
}

}  // namespace rcam::syntax
