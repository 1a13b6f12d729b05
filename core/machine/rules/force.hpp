// force: by need, a suspended cell is lent to the active side, to be computed once.
#pragma once

#include <cassert>
#include <cstdint>

#include "machine/rules/effects.hpp"
#include "machine/rules/needs.hpp"
#include "machine/state.hpp"

namespace rcam::rules {

struct Force {
  static constexpr Rule kRule = Rule::Force;
  static constexpr RuleInfo kInfo{"force", "force", "force", &Counts::forces, Extension::Need};

  // The bite needs a suspended x.
  static bool fires(const State& state, Bite bite, Mode /*mode*/) {
    return state.strategy.passing == Passing::Need && suspendedNeed(state, bite);
  }

  // (E[z←b], S[x←c]?S′, H) → (E[z←b][x←c], S[x←·]S′, ⟨b⟩:H)
  static void apply(State& state, Bite bite) {
    const CellId x = effects(state, bite).demanded->source;
    assert(state.mode(x) == Mode::Suspended && "no cell needs itself");
    state.setMode(x, Mode::Lent);
    state.active.push(x);
    state.history.push({bite});
  }

  static void undo(State& state, Bite /*bite*/) {
    state.history.pop();
    state.setMode(state.active.pop(), Mode::Suspended);
  }

  static Effects effects(const State& state, Bite bite) {
    const std::uint32_t operand = suspendedNeed(state, bite).value_or(0);
    return {.rule = kRule,
            .activated = 1,
            .demanded = Demand{operandOf(state, bite, operand), operand, true}};
  }
};

}  // namespace rcam::rules
