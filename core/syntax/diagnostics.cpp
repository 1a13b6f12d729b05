#include "syntax/diagnostics.hpp"

#include "syntax/utf8.hpp"

namespace rcam::syntax {

Diagnostic diagnostic(std::string_view code, Span span, Message message,
                      std::string_view suggestion) {
  Diagnostic made;
  made.code = code;
  for (const std::string_view part : message) made.message += part;
  made.span = span;
  made.suggestion = suggestion;
  return made;
}

std::string quoted(std::string_view text) {
  constexpr int kLongest = 40;
  std::size_t end = 0;
  for (int shown = 0; shown < kLongest && end < text.size(); ++shown) {
    end += codePointAt(text, end).bytes;
  }
  std::string result = "“";
  result += text.substr(0, end);
  result += end < text.size() ? "…”" : "”";
  return result;
}

}  // namespace rcam::syntax
