#include "analysis/normal_form.hpp"

#include "machine/layer.hpp"

namespace rcam {

Obstacle obstacleOf(Status status) {
  if (status == Status::Stuck) return Obstacle::Stuck;
  return status == Status::OutOfMemory ? Obstacle::OutOfMemory : Obstacle::Budget;
}

NormalFormSearch::NormalFormSearch(Machine& machine, CellId cell, std::uint32_t lambdas,
                                   std::optional<Passing> passing)
    : machine_(machine),
      probe_(machine),
      gaps_{cell},
      lambdas_(lambdas),
      passing_(passing),
      firstBound_{machine.slotCount()} {
  if (!passing && !machine.isPapers())
    passing_ = machine.strategy().isLazy() ? Passing::Name : Passing::Value;
  if (machine[cell].isOpened()) firstBound_ = machine[cell].parameter();
  if (cell == machine.initial().program.start) firstBound_ = {};
}

std::optional<Obstacle> NormalFormSearch::reduceWhole(Fuel& fuel) {
  if (body_) {
    machine_.forward(fuel);
    body_->status = machine_.status();
  } else {
    body_ = probe_.normalise(gaps_.back(), *passing_, fuel);
  }
  if (body_->status != Status::Final) return obstacleOf(body_->status);
  gaps_.back() = body_->result;
  body_.reset();
  passing_.reset();
  return std::nullopt;
}

std::optional<Obstacle> NormalFormSearch::advance(Fuel& fuel) {
  if (passing_) {
    if (const auto obstacle = reduceWhole(fuel)) return obstacle;
  }
  while (!gaps_.empty()) {
    if (term_.size() + gaps_.size() > kMaxNormalFormNodes) return Obstacle::TooLarge;
    if (!term_.canGrow(gaps_.size())) return Obstacle::OutOfMemory;
    if (fuel.work <= 0) return Obstacle::Budget;
    if (!body_) --fuel.work;
    if (const auto obstacle = read(fuel)) return obstacle;
  }
  return std::nullopt;
}

// Adds the part that the next gap stands for.
std::optional<Obstacle> NormalFormSearch::read(Fuel& fuel) {
  const Crumble& initial = machine_.initial();
  LoosePart part = LoosePart::gap(gaps_.back());
  Layer layer = layerOf(machine_, machine_[part.cell]);
  if (binds(layer.kind) && !body_ && lambdas_-- == 0) return Obstacle::TooLarge;
  if (layer.holdsBodies) {
    if (body_) {
      machine_.forward(fuel);
      body_->status = machine_.status();
    } else {
      body_ = probe_.applyToFreshVariable(part.cell, fuel);
    }
    if (body_->status != Status::Final) return obstacleOf(body_->status);
    layer.parameter = body_->variable;
    layer.subterms = {{body_->result}, 1};
    body_.reset();
  }
  gaps_.pop_back();
  if (!layer.isOnlyAName()) {
    fillPart(part, layer, initial);
    for (std::uint32_t i = layer.subterms.count; i-- > 0;) gaps_.push_back(layer.subterms[i]);
  } else if (const CellId variable = layer.subterms[0]; variable < initial.firstDefinition) {
    part.kind = NodeKind::Free;
    part.name = initial.slot(variable).name;
  } else if (variable >= firstBound_) {
    part.kind = NodeKind::Bound;
    part.variable = variable;
  }
  term_.add(part);
  return std::nullopt;
}

std::variant<NamedTerm, Obstacle> findNormalForm(Machine& machine, CellId cell, Fuel& fuel,
                                                 std::uint32_t lambdas) {
  NormalFormSearch search(machine, cell, lambdas);
  if (const auto obstacle = search.advance(fuel)) return *obstacle;
  return search.takeTerm();
}

}  // namespace rcam
