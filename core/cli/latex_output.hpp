// --format latex: one whole document.
#pragma once

#include <cstdint>
#include <memory>

#include "cli/output.hpp"

namespace rcam::cli {

std::unique_ptr<Output> makeLatexOutput(Machine& machine, std::uint32_t limit);

}  // namespace rcam::cli
