// Byte offsets → the places that people and editors count in.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace rcam {

struct Position {
  std::uint32_t line = 1;
  std::uint32_t column = 1;  // in code points; a leading byte-order mark takes none
  std::uint32_t utf16 = 0;   // code units before it
};

// One pass over the text, then constant time for each look-up. The text must outlive it.
class Positions {
 public:
  explicit Positions(std::string_view source);

  // An offset past the end is the end.
  [[nodiscard]] Position at(std::uint32_t offset) const;
  // The first offset that has this many UTF-16 code units before it, or the end.
  [[nodiscard]] std::uint32_t offsetOf(std::uint32_t utf16) const;

 private:
  struct Cursor {
    std::uint32_t offset = 0;
    Position position;
  };

  void advance(Cursor& cursor, std::size_t offset) const;

  std::string_view source_;
  std::vector<Cursor> checkpoints_;
};

}  // namespace rcam
