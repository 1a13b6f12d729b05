// The rows of Steps as written: one for each stretch of reductions that leaves the term unchanged.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/steps/row.hpp"
#include "follow/glossary.hpp"
#include "machine/machine.hpp"

namespace rcam::steps {

// Up to `count` rows, or as many as the fuel allows but one at least. The machine is just after a
// reduction or at its start, the first row is the one that it is in, and it is not moved back.
std::vector<Row> writtenRows(Machine& machine, const Glossary& glossary, std::uint32_t count,
                             std::uint32_t limit, Fuel& fuel);

}  // namespace rcam::steps
