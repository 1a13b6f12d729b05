#include "cli/terminal.hpp"

#include <unistd.h>

#include <algorithm>
#include <clocale>
#include <cstdlib>
#include <cwchar>
#include <iostream>
#include <utility>

#include "text/utf8.hpp"

namespace rcam::cli {
namespace {

constexpr std::size_t kContext = 60;  // code points on each side of the caret

bool isSet(const char* variable, std::string_view except = "") {
  const char* value = std::getenv(variable);
  return value != nullptr && value != except;
}

// The columns that a terminal gives to `c`. The output is UTF-8 whatever the user's locale is.
std::size_t widthOf(char32_t c) {
  static const bool known = std::setlocale(LC_CTYPE, "C.UTF-8") != nullptr;
  const int width = known ? wcwidth(static_cast<wchar_t>(c)) : -1;
  return width < 0 ? 1 : static_cast<std::size_t>(width);
}

// The line that holds the byte at `offset`, and the index of that byte's code point in it. Control
// characters become spaces, so a source cannot command the terminal.
std::pair<std::u32string, std::size_t> lineAround(std::string_view source, std::size_t offset) {
  std::u32string line;
  std::size_t caret = 0;
  for (std::size_t at = 0; at < source.size();) {
    const syntax::CodePoint c = syntax::codePointAt(source, at);
    if (syntax::isLineEnd(c.value)) {
      if (at >= offset) break;
      line.clear();
    } else {
      line += c.value < U' ' || (c.value >= 0x7F && c.value < 0xA0) ? U' ' : c.value;
    }
    if (at < offset) caret = line.size();
    at += c.bytes;
  }
  return {line, caret};
}

}  // namespace

Painter::Painter(std::FILE* stream)
    : colour_(isatty(fileno(stream)) != 0 && !isSet("NO_COLOR") && isSet("TERM", "dumb")) {}

std::string Painter::operator()(Style style, std::string_view text) const {
  if (!colour_) return std::string(text);
  return "\x1b[" + std::to_string(static_cast<int>(style)) + "m" + std::string(text) + "\x1b[0m";
}

std::string counted(std::uint32_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

void report(Severity severity, const Diagnostic& diagnostic, std::string_view file,
            std::string_view source) {
  const auto [line, caret] = lineAround(source, diagnostic.span.begin);
  const std::size_t from = caret - std::min(caret, kContext);
  const std::size_t to = std::min(line.size(), caret + kContext);
  std::string excerpt = from > 0 ? "…" : "";
  std::size_t indent = from > 0 ? 1 : 0;
  for (std::size_t i = from; i < to; ++i) {
    syntax::appendUtf8(excerpt, line[i]);
    if (i < caret) indent += widthOf(line[i]);
  }
  if (to < line.size()) excerpt += "…";

  const Painter paint(stderr);
  const bool isError = severity == Severity::Error;
  const std::string place = std::string(file) + ":" + std::to_string(diagnostic.line) + ":" +
                            std::to_string(diagnostic.column) + ":";
  std::cerr << paint(Style::Bold, place) << (isError ? " " : " note: ") << diagnostic.message
            << "\n"
            << excerpt << "\n"
            << std::string(indent, ' ') << paint(isError ? Style::Red : Style::Yellow, "^") << "\n";
}

}  // namespace rcam::cli
