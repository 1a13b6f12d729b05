// Phase 6: is `xy` one name or two? Parses a text both ways and picks one reading for all of it.
#pragma once

#include <string_view>
#include <vector>

#include "syntax/program.hpp"

namespace rcam::syntax {

struct Analysis {
  Symbols symbols;
  Program program;  // parsed and resolved, as far as it would
  std::vector<Span> comments;
  Names names = Names::Words;
  std::vector<Diagnostic> notices;  // `split-names` and `ambiguous-names`
};

// Runs every phase up to this one.
Analysis analyse(std::string_view source, const ReadOptions& options);

}  // namespace rcam::syntax
