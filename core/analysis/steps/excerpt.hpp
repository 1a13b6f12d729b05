// Prints a line of Steps, or as much of it round one place as fits.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "terms/name_table.hpp"
#include "terms/named_term.hpp"
#include "text/limited_text.hpp"

namespace rcam::steps {

struct Excerpt {
  Printed printed;
  std::vector<TextRange> marks;  // from left to right, and apart
};

enum class Marking : bool { Subterms, Binders };

// The subterm at `root`, in `limit` code points. What is left out is far from the first of
// `marked`.
Excerpt printExcerpt(const NamedTerm& term, const NameTable& names, std::uint32_t root,
                     std::uint32_t limit, std::span<const std::uint32_t> marked = {},
                     Marking marking = Marking::Subterms);

}  // namespace rcam::steps
