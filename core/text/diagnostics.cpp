#include "text/diagnostics.hpp"

#include <algorithm>

#include "text/utf8.hpp"

namespace rcam {

std::string edited(std::string_view source, const std::vector<Edit>& edits) {
  std::string text;
  std::uint32_t at = 0;
  for (const Edit& edit : edits) {
    text.append(source.substr(at, edit.span.begin - at)).append(edit.text);
    at = edit.span.end;
  }
  return text.append(source.substr(at));
}

}  // namespace rcam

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

Diagnostic offering(Diagnostic diagnostic, Message label, std::vector<Edit> edits) {
  if (edits.empty()) return diagnostic;
  std::stable_sort(edits.begin(), edits.end(),
                   [](const Edit& a, const Edit& b) { return a.span.begin < b.span.begin; });
  OtherReading other;
  for (const std::string_view part : label) other.label += part;
  for (Edit& edit : edits) {
    if (!other.edits.empty() && other.edits.back().span.end > edit.span.begin) return diagnostic;
    other.edits.push_back(std::move(edit));
  }
  diagnostic.other = std::move(other);
  return diagnostic;
}

std::string quoted(std::string_view text) {
  constexpr int kLongest = 40;
  std::string result = "“";
  std::size_t end = 0;
  for (int shown = 0; shown < kLongest && end < text.size(); ++shown) {
    const auto [c, bytes] = codePointAt(text, end);
    const bool control = c < ' ' || (c >= 0x7F && c < 0xA0) || isLineEnd(c);
    appendUtf8(result, control ? U' ' : c);
    end += bytes;
  }
  result += end < text.size() ? "…”" : "”";
  return result;
}

}  // namespace rcam::syntax
