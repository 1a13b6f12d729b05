// The way back from a term to a text that this reader loads as the same term.
#pragma once

#include <cstdint>
#include <vector>

#include "terms/name_table.hpp"
#include "terms/printing/printer.hpp"

namespace rcam {

// As `printSubterm`, for a subterm that has the binders of all its variables. A binder keeps its
// name unless that would capture, or would be misread.
bool printLoadable(const NamedTerm& term, std::uint32_t root, NameTable& names, Text& text,
                   std::vector<Placement>* placements = nullptr);

}  // namespace rcam
