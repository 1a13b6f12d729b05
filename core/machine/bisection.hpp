// Binary search by index, for the stacks, which have no iterators.
#pragma once

#include <cstdint>

namespace rcam {

// The last index below `size` that passes, given that 0 does and that none passes after a failure.
template <class Passes>
std::uint32_t lastPassing(std::uint32_t size, const Passes& passes) {
  std::uint32_t low = 0;
  while (size - low > 1) {
    const std::uint32_t middle = low + (size - low) / 2;
    (passes(middle) ? low : size) = middle;
  }
  return low;
}

}  // namespace rcam
