#include "machine/probe.hpp"

namespace rcam {

Probe::Probe(Machine& machine)
    : machine_(machine),
      cells_(machine.cells_.size()),
      active_(machine.active_.size()),
      evaluated_(machine.evaluated_.size()),
      history_(machine.history_.size()),
      tally_(machine.tally_),
      refusedAt_(machine.refusedAt_) {
  machine_.floor_ = active_;
}

Probe::~Probe() {
  machine_.cells_.truncate(cells_);
  machine_.active_.truncate(active_);
  machine_.evaluated_.truncate(evaluated_);
  machine_.history_.truncate(history_);
  machine_.tally_ = tally_;
  machine_.refusedAt_ = refusedAt_;
  machine_.floor_ = 0;
  machine_.trim();
}

Probe::Outcome Probe::applyToFreshVariable(CellId function, Fuel& fuel) {
  if (!machine_.cells_.reserve(2) || !machine_.active_.reserve(1)) return {};
  const CellId variable{machine_.cells_.size()};
  const CellId result = variable + 1;
  machine_.cells_.push(Bite::variable(variable));
  machine_.cells_.push(Bite::apply(function, variable));
  machine_.active_.push(result);
  machine_.forward(fuel);
  return {machine_.status(), variable, result};
}

}  // namespace rcam
