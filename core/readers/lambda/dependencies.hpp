// Phase 7: an order in which each statement comes after the definitions it uses.
#pragma once

#include <cstdint>
#include <vector>

#include "readers/lambda/program.hpp"

namespace rcam::syntax {

// Every statement's index, the library's first. On a cycle it sets the program's error.
std::vector<std::uint32_t> orderStatements(Program& program, const Symbols& symbols);

}  // namespace rcam::syntax
