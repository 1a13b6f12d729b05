// The read-back as a `Tree`.
#pragma once

#include <optional>
#include <vector>

#include "print/read_back.hpp"
#include "released/term_text.hpp"

namespace rcam {

inline Tree readRoundRedex(Locator& locator, std::uint32_t characters, Unfold unfold) {
  return Tree(termRoundRedex(locator, characters, unfold));
}
inline Tree readFromRoot(Locator& locator, std::uint32_t characters, Unfold unfold) {
  return Tree(termFromRoot(locator, characters, unfold));
}
inline Tree readDefinition(Locator& locator, CellId cell, std::uint32_t characters) {
  return Tree(termOfDefinition(locator, cell, characters));
}

inline MarkedTerm markTree(Locator& locator, const Tree& tree, std::optional<NodeId> redex,
                           Text& text, std::vector<NodeRange>& ranges) {
  NameTable names(locator.machine().initial().spelling);
  std::vector<NodeId> redexes;
  if (redex) redexes.push_back(*redex);
  std::vector<Placement> placements;
  MarkedTerm marked =
      markTerm(locator, NamedTerm(tree.builder(&names), redexes), names, text, placements);
  released::addRanges(tree, tree.root, placements, ranges);
  return marked;
}

}  // namespace rcam
