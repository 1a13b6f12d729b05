// Tells from one row alone that no earlier row has renamed any of its binders, so that a far row
// can be written without the rows before it.
//
// A binder is renamed only when a variable or a definition of its name, a *rival*, comes to stand
// in its body. A rival that is still there shows as a capture. These find the binders that may have
// had one and lost it: an opened λ, whose body is being reduced, and by need any λ that names a
// cell, since that cell may have been updated.
#pragma once

#include <vector>

#include "machine/machine.hpp"
#include "terms/named_term.hpp"

namespace rcam::steps {

// By NameId: the first slot that may be a rival for a binder of that name in any row.
std::vector<CellId> findRivals(const Crumble& initial);

// For the whole read-back of the machine's state. It may err towards true.
bool mayHaveLostRival(const Machine& machine, const NamedTerm& term,
                      const std::vector<CellId>& rivals);

}  // namespace rcam::steps
