// δ: a sign is applied to two constants.
#pragma once

#include <optional>

#include "machine/bite_forms.hpp"
#include "machine/rules/effects.hpp"
#include "machine/state.hpp"

namespace rcam::rules {

struct Delta {
  static constexpr Rule kRule = Rule::Delta;
  static constexpr RuleInfo kInfo{"delta", "δ", "\\delta", &Counts::deltas, Extension::Numbers};

  // The bite is x + y or the like, and V(x) + V(y) has a result.
  static bool fires(const State& state, Bite bite, Mode /*mode*/) {
    return bite.isOperation() && resultOf(state, bite);
  }

  // (E[z←x + y], V, H) → (E, [z←c]V, ⟨x+y⟩:H), or elsewhere (E[z←c], V, ⟨x+y⟩:H)
  static void apply(State& state, Bite redex) {
    const Bite result = constantBite(resultOf(state, redex).value_or(Constant{}), state.freshSlot(),
                                     [&](Bite slot) { state.addSlot(slot); });
    state.lastActive() = result;
    if (state.strategy.isPapers()) state.cross();
    state.history.push({redex});
  }

  static void undo(State& state, Bite redex) {
    state.history.pop();
    if (state.strategy.isPapers()) state.crossBack();
    state.dropSlots(effects(state, redex).slots);
    state.lastActive() = redex;
  }

  static Effects effects(const State& state, Bite redex) {
    const Constant result = resultOf(state, redex).value_or(Constant{});
    return {.rule = kRule,
            .reduces = true,
            .writes = true,
            .crosses = state.strategy.isPapers(),
            .slots = Bite::isNarrow(result.value) ? 0U : 1U,
            .computed = result};
  }

 private:
  static std::optional<Constant> resultOf(const State& state, Bite bite) {
    const Bite left = state[operandOf(state, bite, 0)];
    const Bite right = state[operandOf(state, bite, 1)];
    if (!isConstant(left) || !isConstant(right)) return std::nullopt;
    return calculate(bite.sign(), constantOf(state, left), constantOf(state, right));
  }
};

}  // namespace rcam::rules
