// The data that a `Tree` reads as.
#pragma once

#include <vector>

#include "analysis/data_readings.hpp"
#include "released/tree.hpp"

namespace rcam {

inline std::vector<DataReading> readings(const Tree& normalForm, const Spelling& spelling,
                                         std::uint32_t limit, bool primitiveNumbers = false) {
  return readings(NamedTerm(normalForm.builder()), spelling, limit, primitiveNumbers);
}

}  // namespace rcam
