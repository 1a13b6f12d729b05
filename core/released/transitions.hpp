// The transitions of the first release, by way of the rules.
#pragma once

#include "released/stores.hpp"

namespace rcam::transitions {

inline const Body& bodyOf(const Stores& stores, Bite lambda) {
  return stores.whole.initial.body(lambda);
}
inline void search(Stores& stores) { rules::takeStep(stores.whole, Rule::Sea); }
inline void unsearch(Stores& stores) { rules::undoStep(stores.whole); }
inline Bite substitute(Stores& stores, Bite, Bite) {
  rules::takeStep(stores.whole, Rule::M1);
  return stores.lastActive();
}
inline void unsubstitute(Stores& stores, Bite) { rules::undoStep(stores.whole); }
inline void select(Stores& stores, Bite redex) {
  rules::takeStep(stores.whole, ruleIn(stores, redex));
}
inline void unselect(Stores& stores) { rules::undoStep(stores.whole); }

}  // namespace rcam::transitions
