// Course material is written for other tools and for people. A text that the language refuses as
// it stands gets a second reading, which allows their notations and skips what is not the term.
// Links and drafts depend on what a text means, so one that loads never gets it.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "readers/lambda/analysis.hpp"
#include "readers/lambda/lexing/lexer.hpp"

namespace rcam::syntax {

struct Pasted {
  Lexed lexed;                      // its comments include what was skipped
  std::vector<Diagnostic> notices;  // `skipped-text`, `lambda-sign` and `missing-dot`
  std::vector<Span> labels = {};    // what was skipped of a list
};

// The first reading, which skips nothing but the copies of a doubled formula.
Pasted lexAsTyped(std::string_view source, Symbols& symbols, Grammar grammar);

// The second, or nothing if it is the same.
std::optional<Pasted> lexAsPasted(std::string_view source, Analysis& refused, Lexing first);

}  // namespace rcam::syntax
