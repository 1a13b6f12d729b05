// What a bite is waiting for.
#pragma once

#include <cstdint>
#include <optional>

#include "machine/bite_forms.hpp"
#include "machine/state.hpp"

namespace rcam::rules {

// The first of the bite's first `most` operands that passes.
template <class Passes>
std::optional<std::uint32_t> firstOperand(const State& state, Bite bite, std::uint32_t most,
                                          const Passes& passes) {
  const Operands operands = operandsOf(state, bite);
  for (std::uint32_t i = 0; i < most && i < operands.count; ++i) {
    if (passes(operands[i])) return i;
  }
  return std::nullopt;
}

// The same among those that the bite needs. Its two commonest kinds skip the table.
template <class Passes>
std::optional<std::uint32_t> firstNeeded(const State& state, Bite bite, const Passes& passes) {
  if (bite.isApply()) return passes(bite.function()) ? std::optional(0U) : std::nullopt;
  if (bite.isLambda()) return std::nullopt;
  return firstOperand(state, bite, formOf(bite).needed, passes);
}

// The first operand that the bite needs and that is suspended.
inline std::optional<std::uint32_t> suspendedNeed(const State& state, Bite bite) {
  return firstNeeded(state, bite, [&](CellId id) { return state.isSuspended(id); });
}

// For a bite that needs nothing suspended: whether it is a value, or is inert, because an operand
// that it needs is free or inert.
inline bool isSettled(const State& state, Bite bite) {
  return !isCompound(bite) || firstNeeded(state, bite, [&](CellId id) {
    return state[id].isVariable() || isCompound(state[id]);
  });
}

}  // namespace rcam::rules
