#include "inspect/normal_form.hpp"

#include <vector>

#include "machine/probe.hpp"

namespace rcam {

Obstacle obstacleOf(Status status) {
  if (status == Status::Stuck) return Obstacle::Stuck;
  return status == Status::OutOfMemory ? Obstacle::OutOfMemory : Obstacle::Budget;
}

std::variant<Tree, Obstacle> normalForm(Machine& machine, CellId cell, Fuel& fuel,
                                        std::uint32_t lambdas) {
  const Crumble& initial = machine.initial();
  Probe probe(machine);
  Tree tree(cell);
  std::vector<NodeId> gaps{tree.root};
  while (!gaps.empty()) {
    if (tree.size() > kMaxNormalFormNodes) return Obstacle::TooLarge;
    if (!tree.canGrow()) return Obstacle::OutOfMemory;
    if (fuel.work-- <= 0) return Obstacle::Budget;
    const NodeId gap = gaps.back();
    gaps.pop_back();
    const Bite bite = machine[tree[gap].cell];
    if (bite.isLambda()) {
      if (lambdas-- == 0) return Obstacle::TooLarge;
      const Probe::Outcome body = probe.applyToFreshVariable(tree[gap].cell, fuel);
      if (body.status != Status::Final) return obstacleOf(body.status);
      tree.fillLambda(gap, initial.info(bite).parameter, body.variable, body.result, false);
    } else if (!bite.isVariable()) {
      tree.fill(gap, bite, machine);
    } else if (bite.target() < initial.firstDefinition) {
      tree[gap].kind = NodeKind::Free;
      tree[gap].name = initial.slot(bite.target()).name;
    } else {
      tree[gap].kind = NodeKind::Bound;
      tree[gap].variable = bite.target();
    }
    for (std::uint32_t i = tree[gap].childCount(); i-- > 0;) gaps.push_back(tree[gap].children[i]);
  }
  return tree;
}

}  // namespace rcam
