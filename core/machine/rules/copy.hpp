// copy: a new active cell takes an operand, so that computing it changes no other use of it.
#pragma once

#include <cstdint>
#include <optional>

#include "machine/rules/effects.hpp"
#include "machine/rules/needs.hpp"
#include "machine/state.hpp"

namespace rcam::rules {

struct Copy {
  static constexpr Rule kRule = Rule::Copy;
  static constexpr RuleInfo kInfo{"copy", "copy", "copy", &Counts::copies, Extension::NameOrStrong};

  // By name, the bite needs a suspended x. Or the cell is marked and inert, and x is its first
  // operand that is not known to be normal.
  static bool fires(const State& state, Bite bite, Mode mode) {
    return isWaiting(state, bite) || (mode == Mode::Marked && isCompound(bite) &&
                                      isSettled(state, bite) && firstNotNormal(state, bite));
  }

  // (E[z←b], S, H) → (E[z←b′][x′←take(x)], S, ⟨b⟩:H), where b′ has x′ for that one x
  static void apply(State& state, Bite bite) {
    const Demand demand = *effects(state, bite).demanded;
    const CellId twin = state.freshSlot();
    state.addSlot(state.take(demand.source), demand.marks ? Mode::Marked : Mode::Plain);
    Operands operands = operandsOf(state, bite);
    operands.set(demand.operand, twin);
    const Bite rewritten =
        withOperands(bite, operands, state.freshSlot(), [&](Bite slot) { state.addSlot(slot); });
    state.lastActive() = rewritten;
    state.activate(twin);
    ++state.numbered;
    state.history.push({bite});
  }

  static void undo(State& state, Bite bite) {
    state.history.pop();
    --state.numbered;
    state.dropSlots(state.freshSlot() - state.active.pop());
    state.lastActive() = bite;
  }

  static Effects effects(const State& state, Bite bite) {
    const bool marks = !isWaiting(state, bite);
    const std::uint32_t operand =
        (marks ? firstNotNormal(state, bite) : suspendedNeed(state, bite)).value_or(0);
    const CellId x = operandOf(state, bite, operand);
    return {.rule = kRule,
            .writes = true,
            .slots = 1 + formOf(bite).operandSlots,
            .numbered = 1,
            .activated = 1,
            .demanded = Demand{x, operand, false, marks, state.isShared(x)}};
  }

 private:
  static bool isWaiting(const State& state, Bite bite) {
    return state.strategy.passing == Passing::Name && suspendedNeed(state, bite);
  }

  static std::optional<std::uint32_t> firstNotNormal(const State& state, Bite bite) {
    return firstOperand(state, bite, operandCountOf(state, bite), [&](CellId id) {
      return state.mode(id) != Mode::Marked && !state.isFree(id) && !isConstant(state[id]);
    });
  }
};

}  // namespace rcam::rules
