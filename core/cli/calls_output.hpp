// `rcam --calls`
#pragma once

#include "cli/command.hpp"

namespace rcam::cli {

// Prints the calls that have begun by the machine's step.
void printCalls(Program& program, const Command& command);

}  // namespace rcam::cli
