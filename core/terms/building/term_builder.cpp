#include "terms/building/term_builder.hpp"

#include <utility>

#include "terms/building/term_writer.hpp"
#include "terms/host_memory.hpp"
#include "terms/printing/printer.hpp"

namespace rcam {

NodeId TermBuilder::addGap(CellId cell, bool isBody) {
  nodes_.push_back({LoosePart::gap(cell, isBody)});
  return NodeId{size() - 1};
}

void TermBuilder::setChild(NodeId parent, std::uint32_t index, NodeId child) {
  Node& node = nodes_[indexOf(parent)];
  if (index >= node.room) {
    const auto first = static_cast<std::uint32_t>(children_.size());
    const std::uint32_t room = 2 * index + 2;
    for (std::uint32_t i = 0; i < room; ++i)
      children_.push_back(i < node.room ? children_[node.firstChild + i] : NodeId{});
    node.firstChild = first;
    node.room = room;
  }
  children_[node.firstChild + index] = child;
}

NodeId TermBuilder::addChild(NodeId parent, std::uint32_t index, CellId cell, bool isBody) {
  const NodeId gap = addGap(cell, isBody);
  setChild(parent, index, gap);
  return gap;
}

bool TermBuilder::canGrow() { return makeRoomIn(nodes_, 0, sizeof(Part) + kBytesToPrintAPart); }

NamedTerm::NamedTerm(const TermBuilder& builder, std::span<const NodeId> redexes) {
  std::vector<Role> roles(builder.size());
  for (const NodeId id : redexes) roles[indexOf(id)] = id == redexes[0] ? Role::Redex : Role::Twin;
  TermWriter writer;
  writer.reserve(builder.size());
  for (std::vector<NodeId> pending{builder.root}; !pending.empty();) {
    const NodeId id = pending.back();
    pending.pop_back();
    LoosePart part = builder[id];
    part.role = roles[indexOf(id)];
    writer.add(part);
    for (std::uint32_t i = part.childCount(); i-- > 0;) pending.push_back(builder.child(id, i));
  }
  *this = std::move(writer).finish(builder.insideMore);
}

}  // namespace rcam
