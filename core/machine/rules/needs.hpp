// What a bite is waiting for.
#pragma once

#include <cstdint>
#include <optional>

#include "machine/bite_forms.hpp"
#include "machine/state.hpp"

namespace rcam::rules {

// The first of the bite's first `count` operands that passes.
template <class Passes>
std::optional<std::uint32_t> firstOperand(const State& state, Bite bite, std::uint32_t count,
                                          const Passes& passes) {
  for (std::uint32_t i = 0; i < count; ++i) {
    if (passes(operandOf(state, bite, i))) return i;
  }
  return std::nullopt;
}

// The same among those that the bite needs. Most steps ask this, so it is made to be unrolled.
// Its two commonest kinds skip the table.
template <class Passes>
std::optional<std::uint32_t> firstNeeded(const State& state, Bite bite, const Passes& passes) {
  if (bite.isApply()) return passes(bite.function()) ? std::optional(0U) : std::nullopt;
  const std::uint32_t needed = bite.isLambda() ? 0 : formOf(bite).needed;
  if (needed == 0) return std::nullopt;
  return useOperands(state, bite, [&](const auto& operands) {
    for (std::uint32_t i = 0; i < operands.size() && i < needed; ++i) {
      if (passes(operands[i])) return std::optional(i);
    }
    return std::optional<std::uint32_t>();
  });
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
