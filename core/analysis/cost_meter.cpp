#include "analysis/cost_meter.hpp"

#include "machine/earlier_state.hpp"
#include "machine/layer.hpp"
#include "machine/second_machine.hpp"

namespace rcam {
namespace {

constexpr std::uint32_t kMostSamples = 200;
constexpr std::uint32_t kMostSizedSlots = 1U << 21U;  // 16 MiB of sizes
constexpr std::uint32_t kMostActive = 4096;
constexpr std::int64_t kWorkToRecallACell = 32;
constexpr std::uint32_t kMostFollowed = 1U << 19U;  // steps and slots

}  // namespace

CostMeter::CostMeter(Machine& machine, std::uint32_t snapshotGap)
    : machine_(machine), snapshotGap_(snapshotGap) {
  const Crumble& initial = machine.initial();
  Cost& cost = frontier_;
  cost.slots = static_cast<std::uint32_t>(initial.cells.size());
  cost.activeLength = initial.strategy.isLazy() ? 1 : initial.program.length;
  cost.evaluatedLength = static_cast<std::uint32_t>(initial.store.size());
  const auto sizeAt = [&](CellId id) { return initial.size(initial.cells[indexOf(id)]); };
  for (std::uint32_t i = 0; i < cost.activeLength; ++i)
    cost.activeSize += sizeAt(initial.program.start + i);
  for (const CellId cell : initial.store) cost.evaluatedSize += sizeAt(cell);
  if (machine.isPapers() && coverSlots(cost.slots)) {
    cost.redexes = Size();
    for (std::uint32_t i = 0; i < indexOf(initial.program.start); ++i) {
      const bool isFree = initial.slots[i].role == SlotRole::Free;
      sizes_[i] = isFree ? Size(1) : sizeOf(initial.cells[i], false);
    }
  }
  cost.snapshots = cost.activeSize;
  measureReadBack(cost);
  samples_.push_back(cost);
}

bool CostMeter::advance(std::int64_t work) {
  for (; machine_.step() / stride_ > kMostSamples; stride_ *= 2) {
    for (std::size_t i = 0; 2 * i < samples_.size(); ++i) samples_[i] = samples_[2 * i];
    samples_.resize((samples_.size() + 1) / 2);
  }
  for (work_ = work; frontier_.step < machine_.step() && work_ > 0;) {
    addStep(frontier_);
    const bool sampled = frontier_.step % stride_ == 0;
    if (sampled || frontier_.step == machine_.step()) measureReadBack(frontier_);
    if (sampled) samples_.push_back(frontier_);
  }
  return frontier_.step >= machine_.step();
}

Cost CostMeter::at(std::uint32_t step) {
  Cost cost = step == frontier_.step ? frontier_ : samples_[step / stride_];
  while (cost.step < step) addStep(cost);
  if (!cost.readBack) measureReadBack(cost);
  return cost;
}

std::vector<Cost> CostMeter::samples() const {
  std::vector<Cost> all = samples_;
  if (all.back().step < frontier_.step) all.push_back(frontier_);
  return all;
}

void CostMeter::addStep(Cost& cost) {
  const Effects effects = machine_.effectsOfStep(++cost.step);
  --work_;
  cost.readBack.reset();
  ++(cost.counts.*infoOf(effects.rule).count);
  cost.slots += effects.slots;
  cost.activeLength += effects.activated;
  if (effects.crosses || effects.returns) --cost.activeLength;
  if (machine_.isPapers()) {
    addPaperSizes(cost, effects);
  } else {
    addOtherSizes(cost, effects);
  }
  cost.evaluatedLength += effects.stored + (effects.crosses ? 1 : 0);
  if (cost.step % snapshotGap_ == 0) cost.snapshots += cost.activeSize;
}

// All that a history entry names is evaluated, and so is the same now as it was then.
void CostMeter::addPaperSizes(Cost& cost, const Effects& effects) {
  const Crumble& initial = machine_.initial();
  const Bite redex = machine_.history()[cost.step - 1].redex;
  if (effects.writes) cost.activeSize -= initial.size(redex);
  if (effects.reduces && cost.redexes) cost.redexes = *cost.redexes + sizeOf(redex, false);
  if (effects.copied) cost.activeSize += initial.size(machine_[effects.copied->function]) - 1;
  if (cost.redexes && !coverSlots(cost.slots)) cost.redexes.reset();
  if (effects.crosses) {
    const CellId crossed = machine_.evaluated()[cost.evaluatedLength];
    const Bite value = machine_[crossed];
    if (!effects.writes) cost.activeSize -= initial.size(value);
    cost.evaluatedSize += initial.size(value);
    if (cost.redexes && sizes_[indexOf(crossed)].isZero()) {
      sizes_[indexOf(crossed)] =
          effects.taken ? sizes_[indexOf(effects.taken->from)] : sizeOf(value, false);
    }
  }
}

void CostMeter::addOtherSizes(Cost& cost, const Effects& effects) {
  const Crumble& initial = machine_.initial();
  const std::uint32_t before = sizeAtCursor(cost.step - 1, cost.evaluatedLength);
  if (effects.crosses || effects.returns) {
    cost.activeSize -= before;
    cost.evaluatedSize += before;
    return;
  }
  const std::uint32_t after = sizeAtCursor(cost.step, cost.evaluatedLength + effects.stored);
  if (effects.demanded) {
    cost.activeSize += after;
    if (effects.demanded->lends) cost.evaluatedSize -= after;
    return;
  }
  cost.activeSize -= before;
  if (effects.opens) cost.activeSize += formOf(BiteKind::Opened).operandCount;
  if (!effects.copied || effects.taken) {
    cost.activeSize += after;
    return;
  }
  const BodyCopy& copy = *effects.copied;
  const std::uint32_t body = (effects.opens ? before : initial.size(machine_[copy.function])) - 1;
  const std::uint32_t stored = initial.strategy.isLazy() ? body - after : 0;
  cost.activeSize += body - stored;
  cost.evaluatedSize += stored;
}

// The size of the last active cell's bite at `step`, when the store had `evaluated` cells. The next
// step pushed that bite, or else left it for good in the store.
std::uint32_t CostMeter::sizeAtCursor(std::uint32_t step, std::uint32_t evaluated) const {
  const Crumble& initial = machine_.initial();
  if (step == machine_.step()) return initial.size(machine_[machine_.active().top()]);
  const Effects next = machine_.effectsOfStep(step + 1);
  const Bite entry = machine_.history()[step].redex;
  if (next.crosses) return initial.size(machine_[machine_.evaluated()[evaluated]]);
  return initial.size(next.returns ? machine_[entry.target()] : entry);
}

// An active cell is named exactly once, so the read-back is the sum of what each one adds.
void CostMeter::measureReadBack(Cost& cost) {
  if (!machine_.isPapers()) return measureByFollowing(cost);
  if (!cost.redexes || cost.activeLength > kMostActive) return;
  Size size;
  if (cost.activeLength == 0) size = sizes_[indexOf(machine_.initial().program.start)];
  const EarlierState then(machine_, cost.step, kMostActive);
  for (std::uint32_t i = 0; i < cost.activeLength; ++i) {
    size = size + sizeOf(machine_[machine_.active()[i]], true);
  }
  work_ -= cost.activeLength * kWorkToRecallACell;
  cost.readBack = size;
}

void CostMeter::measureByFollowing(Cost& cost) {
  if (cost.step + cost.slots > kMostFollowed) return follower_.reset();
  work_ -= cost.slots / 2;
  if (cost.step == machine_.step()) {
    cost.readBack = readBackSize(machine_);
    return;
  }
  if (!follower_) follower_ = startSecondMachine(machine_);
  if (follower_) follower_->seek(cost.step);
  if (follower_ && follower_->step() == cost.step) cost.readBack = readBackSize(*follower_);
}

bool CostMeter::coverSlots(std::uint32_t slots) {
  if (slots <= sizes_.size()) return true;
  if (slots > kMostSizedSlots || !sizes_.reserve(slots - sizes_.size())) return false;
  work_ -= slots - sizes_.size();
  while (sizes_.size() < slots) sizes_.push({});
  return true;
}

// The size of the bite's read-back, without the operands that are active.
Size CostMeter::sizeOf(Bite bite, bool isActive) {
  const Layer layer = layerOf(machine_, bite);
  if (layer.holdsBodies) return sizeOfLambda(bite);
  Size size(layer.ownSize());
  for (const CellId operand : layer.subterms) {
    if (isActive && Locator(machine_).activePosition(operand)) continue;
    size = size + sizes_[indexOf(operand)];
  }
  return size;
}

// A cell of a body is named exactly once too. All that a body names outside itself is evaluated.
Size CostMeter::sizeOfLambda(Bite lambda) {
  const Crumble& initial = machine_.initial();
  const Body& body = initial.body(lambda);
  std::uint64_t own = 1;
  Size outside;
  for (std::uint32_t i = 0; i < body.extent; ++i) {
    if (initial.slot(body.start + i).role == SlotRole::Operand) continue;
    const Layer layer = layerOf(machine_, machine_[lambda.body() + i]);
    own += layer.ownSize();
    if (layer.holdsBodies) continue;
    for (const CellId operand : layer.subterms) {
      if (const std::uint32_t offset = operand - lambda.body(); offset >= body.extent) {
        outside = outside + sizes_[indexOf(operand)];
      } else if (initial.slot(body.start + offset).role == SlotRole::Head) {
        ++own;
      }
    }
  }
  work_ -= body.extent;
  return outside + Size(own);
}

}  // namespace rcam
