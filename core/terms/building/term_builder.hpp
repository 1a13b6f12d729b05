// Makes a term by filling its gaps in any order, and can take a filling back. It is only
// scaffolding: all else is done on the `NamedTerm` that is made from it.
#pragma once

#include <cstdint>
#include <vector>

#include "terms/named_term.hpp"

namespace rcam {

enum class NodeId : std::uint32_t {};

class TermBuilder {
 public:
  // Starts as one gap, the node 0, for `cell`.
  explicit TermBuilder(CellId cell) { addGap(cell); }

  NodeId root{};
  bool insideMore = false;  // as in NamedTerm

  LoosePart& operator[](NodeId id) { return nodes_[indexOf(id)].part; }
  const LoosePart& operator[](NodeId id) const { return nodes_[indexOf(id)].part; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(nodes_.size()); }
  [[nodiscard]] NodeId child(NodeId parent, std::uint32_t index) const {
    return children_[nodes_[indexOf(parent)].firstChild + index];
  }

  // A gap that is no node's child yet.
  NodeId addGap(CellId cell, bool isBody = false);
  // Children may be given in any order, and again.
  void setChild(NodeId parent, std::uint32_t index, NodeId child);
  // A new gap, as that child.
  NodeId addChild(NodeId parent, std::uint32_t index, CellId cell, bool isBody = false);
  // Drops the nodes that were added since it had this size. No other may have one as its child.
  void truncate(std::uint32_t size) { nodes_.resize(size); }
  // Whether the host has the memory to fill one more gap, and to print the term then.
  [[nodiscard]] bool canGrow();

 private:
  struct Node {
    LoosePart part;
    std::uint32_t firstChild = 0;  // in `children_`
    std::uint32_t room = 0;        // for so many, from there
  };

  std::vector<Node> nodes_;
  std::vector<NodeId> children_;
};

}  // namespace rcam
