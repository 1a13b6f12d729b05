// Where in the user's program the machine is while it runs the library's code.
#pragma once

#include <cstdint>
#include <vector>

#include "machine/locator.hpp"

namespace rcam {

// A step that copied a body into a cell which is still active.
struct Entering {
  std::uint32_t step = 0;
  std::uint32_t position = 0;
};

// Newest first, of the last two thousand steps or so.
std::vector<Entering> recentEnterings(const Machine& machine);

// The text of the active cell at `position` or, if that is the library's, the nearest text of the
// user's that is waiting for it. Empty if there is none near.
Span textAround(Locator& locator, std::uint32_t position);

// The text that a cell of the row is computing, or else the one that it was made for.
Span captionOf(Locator& locator, CellId cell);

}  // namespace rcam
