// Errors and notices. Whoever finds one gives its span, and `read` adds the line and column.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/span.hpp"

namespace rcam {

// Text to put in place of a span.
struct Edit {
  Span span;
  std::string text;
};

// What the author may have meant, as edits of the source. They are in order and apart, and the
// text that they make loads.
struct OtherReading {
  std::string label;  // for a button
  std::vector<Edit> edits;
};

std::string edited(std::string_view source, const std::vector<Edit>& edits);

// An error or a notice. Lines and columns count from 1, in code points.
struct Diagnostic {
  std::string code;
  std::string message;
  Span span;
  std::uint32_t line = 1;
  std::uint32_t column = 1;
  std::string suggestion;  // text to put in place of the span, if any
  std::optional<OtherReading> other = std::nullopt;
};

}  // namespace rcam

namespace rcam::syntax {

// The message is the parts joined.
using Message = std::initializer_list<std::string_view>;

Diagnostic diagnostic(std::string_view code, Span span, Message message,
                      std::string_view suggestion = {});

// The same diagnostic, with another reading if there are edits. They may come in any order.
Diagnostic offering(Diagnostic diagnostic, Message label, std::vector<Edit> edits);

// The user's text in quotation marks, cut if it is long. Control characters become spaces, so a
// message is one line and cannot command a terminal.
std::string quoted(std::string_view text);

}  // namespace rcam::syntax
