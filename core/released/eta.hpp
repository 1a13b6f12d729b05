// η-reduction of a `Tree`.
#pragma once

#include "released/tree.hpp"
#include "terms/eta.hpp"

namespace rcam {

// The tree keeps its size, as the nodes that a step drops stay in its store.
inline std::uint32_t etaReduce(Tree& tree) {
  NamedTerm term(tree.builder());
  const std::uint32_t steps = etaReduce(term);
  Tree reduced(term);
  while (reduced.size() < tree.size()) reduced.addGap({});
  tree = reduced;
  return steps;
}

}  // namespace rcam
