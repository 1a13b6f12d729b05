// What the picture says of a cell besides its name and its bite. All of it is cheap.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "machine/machine.hpp"
#include "readers/reading.hpp"

namespace rcam {

// The definition or numeral that a λ is, or empty.
std::string definitionLabel(const Machine& machine, CellId cell);

// The number or Church boolean that an evaluated λ reads as within a few hundred steps, or empty.
// The machine is left as it was.
std::string quickReading(Machine& machine, CellId cell, Booleans booleans);

// For each slot, whether the program's `*` reaches it. Nothing unless the state is small.
std::optional<std::vector<bool>> liveSlots(const Machine& machine);

}  // namespace rcam
