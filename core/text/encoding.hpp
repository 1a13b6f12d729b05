// A file's bytes → UTF-8 text.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "text/diagnostics.hpp"

namespace rcam {

enum class Encoding : std::uint8_t { Utf8, Utf16Le, Utf16Be, Windows1252 };

// "utf-8", "utf-16le", "utf-16be" or "windows-1252".
std::string_view encodingName(Encoding encoding);

struct Decoded {
  std::string source;  // valid UTF-8 with no byte-order mark; line ends are as they were
  Encoding encoding = Encoding::Utf8;
  std::vector<Diagnostic> notices;  // `encoding`, where Windows-1252 was assumed
};

// Never fails: what is neither UTF-8 nor UTF-16 is Windows-1252.
Decoded decode(std::string_view bytes);

}  // namespace rcam
