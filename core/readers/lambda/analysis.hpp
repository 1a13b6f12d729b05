// The outcome of one attempt at reading a text.
#pragma once

#include <optional>
#include <vector>

#include "readers/lambda/grammar.hpp"
#include "readers/lambda/program.hpp"

namespace rcam::syntax {

struct Analysis {
  Symbols symbols;
  Program program;  // parsed and resolved, as far as it would
  std::vector<Span> comments;
  Names names = Names::Words;
  std::vector<Diagnostic> notices;                // of how the text and its names were read
  std::optional<Program> unsplit = std::nullopt;  // the words reading, if `program` is another
  Grammar grammar = Grammar::Plain;
  std::vector<Span> labels = {};  // what was skipped of a list: its labels and sentences

  [[nodiscard]] const Program& words() const { return unsplit ? *unsplit : program; }
};

}  // namespace rcam::syntax
