// The rules and their inverses. A state is (active, evaluated, history), and V(x) is the bite of
// the evaluated cell x. `State` is either class of stores.hpp.
#pragma once

#include "machine/machine.hpp"
#include "machine/renaming.hpp"
#include "machine/stores.hpp"

namespace rcam::transitions {

const Body& bodyOf(const auto& state, Bite lambda) {
  return state.bodies[indexOf(lambda.original())];
}

// sea: (E[z←v], V, H) → (E, [z←v]V, ⟨⟩:H), where v is a value or inert
inline void search(auto& state) {
  state.evaluated.push(state.active.pop());
  state.history.push(HistoryEntry::search());
}

// seaᵇ: (E, [z←v]V, ⟨⟩:H) → (E[z←v], V, H)
inline void unsearch(auto& state) {
  state.active.push(state.evaluated.pop());
  state.history.pop();
}

// m₁: (E[z←x y], V, H) → (E[z←b]E′, V, ⟨x,y⟩:H), where V(x) = λp.B and [*←b]E′ is a copy of B{p←y}
// E′ gets fresh names by lying on top of the arena. Returns the bite that is now next to the
// cursor.
inline Bite substitute(auto& state, Bite redex, Bite function) {
  const Body body = bodyOf(state, function);
  const auto source = state.slotsFrom(function.body());
  const Renaming renaming(function.body(), state.freshSlot(), redex.argument());
  state.history.push({redex});
  state.tally.numbered += body.numbered;
  ++state.tally.m1;
  renaming.copy<1>(&source[0], &state.lastActive());
  state.unfold(body, source, renaming);
  return source[body.length - 1].renamed(renaming);
}

// m₁ᵇ: (E[z←b]E′, V, ⟨x,y⟩:H) → (E[z←x y], V, H), where [*←b]E′ is as long as the body of V(x)
inline void unsubstitute(auto& state, Bite function) {
  const Body body = bodyOf(state, function);
  state.active.drop(body.length - 1);
  state.dropSlots(body.extent - 1);
  state[state.active.top()] = state.history.pop().redex;
  state.tally.numbered -= body.numbered;
  --state.tally.m1;
}

// m₂: (E[z←x y], V, H) → (E, [z←V(w{p←y})]V, ⟨x,y⟩:H), where V(x) = λp.[*←w]
// if: (E[z←if x then y else w], V, H) → (E, [z←V(y) or V(w)]V, ⟨x,y,w⟩:H), as V(x) is true or false
inline void select(auto& state, Bite redex) {
  state.lastActive() = state[selectedIn(state, redex)];
  state.evaluated.push(state.active.pop());
  state.history.push({redex});
  ++(redex.isIf() ? state.tally.ifs : state.tally.m2);
}

// m₂ᵇ: (E, [z←v]V, ⟨x,y⟩:H) → (E[z←x y], V, H), where V(x) = λp.[*←w]
// ifᵇ: (E, [z←v]V, ⟨x,y,w⟩:H) → (E[z←if x then y else w], V, H)
inline void unselect(auto& state) {
  const Bite redex = state.history.pop().redex;
  const CellId z = state.evaluated.pop();
  state[z] = redex;
  state.active.push(z);
  --(redex.isIf() ? state.tally.ifs : state.tally.m2);
}

}  // namespace rcam::transitions
