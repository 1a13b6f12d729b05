// Colour, and messages that point into the source.
#pragma once

#include <cstdint>
#include <cstdio>
#include <string>
#include <string_view>

#include "readers/reading.hpp"

namespace rcam::cli {

// The values are ANSI codes.
enum class Style : std::uint8_t { Bold = 1, Dim = 2, Red = 31, Green = 32, Yellow = 33, Blue = 34 };

// Colours only what goes to a terminal, and never with NO_COLOR.
class Painter {
 public:
  explicit Painter(std::FILE* stream);

  std::string operator()(Style style, std::string_view text) const;

 private:
  bool colour_;
};

// `1 step`, `2 steps`.
std::string counted(std::uint32_t count, const std::string& noun);

enum class Severity : std::uint8_t { Error, Notice };

// Writes `file:line:column: message` to standard error, then the line and a caret.
void report(Severity severity, const Diagnostic& diagnostic, std::string_view file,
            std::string_view source);

}  // namespace rcam::cli
