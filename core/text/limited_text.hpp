// Text that is never longer than a limit.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace rcam {

struct Printed {
  std::string text;
  bool cut = false;
};

// In UTF-16 code units.
struct TextRange {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
};

// The limit is in code points. Text that overruns it ends in `…`, which counts.
class Text {
 public:
  explicit Text(std::uint32_t limit) : limit_(limit) {}

  Text& operator<<(std::string_view more);

  [[nodiscard]] bool cut() const { return printed_.cut; }
  [[nodiscard]] std::uint32_t room() const { return limit_ - length_; }
  [[nodiscard]] std::uint32_t utf16Length() const { return utf16Length_; }
  Printed take() { return std::move(printed_); }

 private:
  void endWithEllipsis();

  Printed printed_;
  std::uint32_t limit_;
  std::uint32_t length_ = 0;
  std::uint32_t utf16Length_ = 0;
};

constexpr bool startsCodePoint(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

constexpr std::uint32_t countCodePoints(std::string_view text) {
  std::uint32_t count = 0;
  for (const char byte : text) count += startsCodePoint(byte) ? 1U : 0U;
  return count;
}

}  // namespace rcam
