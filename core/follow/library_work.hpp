// In a program, the library's work is not the story: `iszero 2` stays as it is until it has a
// value. Such a call is hidden until it runs code of the user's, and is shown from then on. By
// need, the arguments that it forces are computed where they stand, and the call stays hidden round
// them.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "follow/enclosing_text.hpp"
#include "follow/resugarer.hpp"

namespace rcam {

// A stretch of the run in which every reduction is inside one hidden call.
struct HiddenStretch {
  std::uint32_t position = 0;  // of the call's cell on the active side
  CellId cell{};
  std::uint32_t until = 0;  // from this step on the call is too old, and is shown
};

struct LibraryWork {
  std::vector<HiddenCall> calls;
  std::optional<Entering> hiding;  // the outermost of them with no forced argument before the redex
  // Set if there is nothing to see in this state: the redex is inside a hidden call, and no part of
  // the user's text is being computed for that call or has just been.
  std::optional<HiddenStretch> stretch;
};

// For the redex at this position of the active side. It depends only on the state, and searches
// some tens of thousands of steps of the history at most.
LibraryWork libraryWorkAt(const Machine& machine, const Glossary& glossary, std::uint32_t position);

// Whether the machine's next step is sure to stay inside the stretch. This takes no search.
bool staysInside(const Machine& machine, const Glossary& glossary, const HiddenStretch& stretch);

}  // namespace rcam
