// if: a primitive boolean picks a branch.
#pragma once

#include "machine/bite_forms.hpp"
#include "machine/rules/selection.hpp"

namespace rcam::rules {

struct If : Selection<If> {
  static constexpr Rule kRule = Rule::If;
  static constexpr RuleInfo kInfo{"if", "if", "if", &Counts::ifs, Extension::Booleans};

  // The bite is `if x then y else w`, and V(x) is true or false.
  static bool fires(const State& state, Bite bite, Mode /*mode*/) {
    return bite.isIf() && state[operandOf(state, bite, 0)].isBoolean();
  }

  // (E[z←if x then y else w], V, H) ⇄ (E, [z←V(y) or V(w)]V, ⟨x,y,w⟩:H)
  static Taking select(const State& state, Bite redex) {
    const bool holds = state[operandOf(state, redex, 0)].isTrue();
    return {operandOf(state, redex, holds ? 1 : 2), "holds", holds};
  }
};

}  // namespace rcam::rules
