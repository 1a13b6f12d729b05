// Two questions that the rules now answer.
#pragma once

#include "machine/machine.hpp"

namespace rcam {

Rule ruleIn(const auto& cells, Bite bite) { return rules::ruleFor(cells.state(), bite); }
CellId selectedIn(const auto& cells, Bite redex) {
  return rules::effectsOf(cells.state(), redex).taken->from;
}

}  // namespace rcam
