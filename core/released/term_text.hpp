// Printing a `Tree`.
#pragma once

#include <vector>

#include "readers/lambda/loadable_text.hpp"
#include "released/tree.hpp"

namespace rcam {

struct NodeRange {
  NodeId node{};
  TextRange range;  // with the node's brackets
};

namespace released {

inline void addRanges(const Tree& tree, NodeId root, const std::vector<Placement>& placements,
                      std::vector<NodeRange>& ranges) {
  std::vector<NodeId> pending{root};
  for (const Placement& placement : placements) {
    ranges.push_back({pending.back(), placement.whole});
    const Node& node = tree[pending.back()];
    pending.pop_back();
    for (std::uint32_t i = node.childCount(); i-- > 0;) pending.push_back(node.children[i]);
  }
}

}  // namespace released

inline bool printTerm(const Tree& tree, NodeId root, const Spelling& spelling, Text& text,
                      std::vector<NodeRange>* ranges = nullptr) {
  NameTable names(spelling);
  TermBuilder builder = tree.builder(&names);
  builder.root = root;
  std::vector<Placement> placements;
  const bool isWhole = printLoadable(NamedTerm(builder), 0, names, text, &placements);
  if (ranges != nullptr) released::addRanges(tree, root, placements, *ranges);
  return isWhole;
}

}  // namespace rcam
