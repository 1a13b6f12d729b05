// A stretch of the user's text.
#pragma once

#include <cstdint>

namespace rcam {

// Byte offsets into the source as typed. Library code and generated terms have an empty span.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] bool empty() const { return begin == end; }
  [[nodiscard]] std::uint32_t length() const { return end - begin; }
  [[nodiscard]] bool holds(std::uint32_t offset) const { return begin <= offset && offset < end; }
  bool operator==(const Span&) const = default;
};

}  // namespace rcam
