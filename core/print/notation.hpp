// A state in the paper's notation, with ε as the empty string. Limits are in code points.
#pragma once

#include <cstdint>

#include "machine/locator.hpp"
#include "text/limited_text.hpp"

namespace rcam {

// [z₁←λx.[*←x z₃][z₃←x x]], and after it ? if it is suspended, or ↓ if it is marked
void printCell(Locator& locator, CellId cell, Text& text);

// [*←z₂ z₄][z₁←λx.[*←x z₃][z₃←x x]], with [z₂←·] for the place of a lent cell
Printed printSide(Locator& locator, Side side, std::uint32_t limit);

// The active side, cut at its far end so that the cells by the cursor stay: …[z₁←x y][z₂←y y]
Printed printActiveEnd(Locator& locator, std::uint32_t limit);

// The variables that an entry is written with. For a λ, as in ⟨λx⟩, that is its parameter.
Operands namesOfEntry(const Machine& machine, Bite entry);

// ⟨z₁,z₂⟩:⟨⟩:⟨⟩, newest first
Printed printHistory(Locator& locator, std::uint32_t limit);

}  // namespace rcam
