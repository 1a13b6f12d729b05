// All of the machine but its rules: the initial state, the status, and the accounts of fuel and
// memory.
#include "machine/machine.hpp"

#include <algorithm>
#include <utility>

namespace rcam {
namespace {

// Keeps every id below Bite::kMaxCells.
constexpr std::uint64_t kGreatestMemoryLimit = std::uint64_t{Bite::kMaxCells} * sizeof(Bite) / 2;

constexpr std::uint32_t kLongestStretchBack = 8192;
constexpr std::uint32_t kSlotsInACacheLine = 64 / sizeof(Bite);
// In slots. Going back reads few of those of a long copy.
constexpr std::uint32_t kMostPreloadedAStep = 32;

}  // namespace

Machine::Machine(Crumble initial, std::uint64_t memoryLimit)
    : memoryLimit_(std::min(memoryLimit, kGreatestMemoryLimit)), initial_(std::move(initial)) {}

std::unique_ptr<Machine> Machine::start(Crumble initial, std::uint64_t memoryLimit) {
  std::unique_ptr<Machine> machine(new Machine(std::move(initial), memoryLimit));
  const Crumble& crumble = machine->initial_;
  const Body& program = crumble.program;
  const std::uint32_t definitions = program.start - crumble.firstDefinition;
  if (!machine->cells_.reserve(static_cast<std::uint32_t>(crumble.cells.size())) ||
      !machine->active_.reserve(program.length) || !machine->evaluated_.reserve(definitions) ||
      !machine->landmarks_.reserve(1)) {
    return nullptr;
  }
  for (const Bite bite : crumble.cells) machine->cells_.push(bite);
  for (std::uint32_t i = 0; i < program.length; ++i) machine->active_.push(program.start + i);
  for (std::uint32_t i = 0; i < definitions; ++i) {
    machine->evaluated_.push(crumble.firstDefinition + i);
  }
  machine->tally_.numbered = crumble.numbered;
  machine->landmarks_.push({machine->cells_.size(), definitions, crumble.numbered});
  return machine;
}

void Machine::forward(Fuel& fuel) {
  for (bool running = true; running && fuel.allows(1) > 0;) {
    refusedAt_.reset();
    const std::uint32_t steps = secureStretch(fuel);
    const std::uint32_t from = step();
    const std::uint32_t betas = counts().beta();
    const std::uint32_t slots = cells_.size();
    const auto mayCopy =
        static_cast<std::uint32_t>(std::min<std::int64_t>(fuel.work, Bite::kMaxCells));
    running = steps > 0 && runStretch(steps, slots + mayCopy);
    fuel.spend(step() - from, counts().beta() - betas, cells_.size() - slots);
    if (step() == landmarks_.size() * kLandmarkGap) addLandmark();
  }
}

void Machine::backward(Fuel& fuel) {
  while (const std::uint32_t steps = fuel.allows(std::min(step(), kLongestStretchBack))) {
    preload(steps);
    const std::uint32_t betas = counts().beta();
    undoStretch(steps);
    fuel.spend(steps, betas - counts().beta(), 0);
  }
  trim();
}

void Machine::seek(std::int64_t target, std::int64_t work) {
  const std::int64_t distance = target - step();
  Fuel fuel{.steps = distance < 0 ? -distance : distance, .work = work};
  if (distance < 0) {
    backward(fuel);
  } else {
    forward(fuel);
  }
}

Rule Machine::next() const {
  return active_.size() > floor_ ? ruleFor((*this)[active_.top()]) : Rule::None;
}

Rule Machine::last() const { return history_.empty() ? Rule::None : ruleOf(history_.top()); }

Status Machine::status() const {
  if (active_.size() == floor_) return Status::Final;
  if (next() == Rule::None) return Status::Stuck;
  return refusedAt_ == step() || !nextStepFits() ? Status::OutOfMemory : Status::Running;
}

Counts Machine::counts() const {
  return {step() - tally_.m1 - tally_.m2 - tally_.ifs, tally_.m1, tally_.m2, tally_.ifs};
}

Operands Machine::operands(Bite bite) const {
  if (bite.isApply()) return {{bite.function(), bite.argument()}, 2};
  if (bite.isVariable()) return {{bite.target()}, 1};
  if (!bite.isIf()) return {};
  const Bite branches = (*this)[bite.operands() + 1];
  return {{(*this)[bite.operands()].target(), branches.function(), branches.argument()}, 3};
}

std::uint64_t Machine::bytes() const {
  return cells_.bytes() + active_.bytes() + evaluated_.bytes() + history_.bytes() +
         landmarks_.bytes();
}

const Body* Machine::nextCopy() const {
  if (next() != Rule::M1) return nullptr;
  return &initial_.body((*this)[(*this)[active_.top()].function()]);
}

bool Machine::nextStepFits() const {
  std::uint64_t cost = sizeof(HistoryEntry);
  if ((step() + 1) % kLandmarkGap == 0) cost += sizeof(Landmark);
  if (const Body* body = nextCopy()) {
    cost += std::uint64_t{body->extent - 1} * sizeof(Bite) +
            std::uint64_t{body->length - 1} * sizeof(CellId);
  }
  return bytes() + cost <= memoryLimit_;
}

// How many steps can be taken with no look at the fuel or the memory limit, and no landmark
// between.
std::uint32_t Machine::secureStretch(const Fuel& fuel) {
  std::uint32_t steps = fuel.allows(kLandmarkGap - step() % kLandmarkGap);
  if (initial_.widestBody > fuel.widestCopy) {
    const Body* body = nextCopy();
    if (body != nullptr && body->extent > fuel.widestCopy) return 0;
    steps = 1;
  }
  const std::uint64_t dearestStep =
      sizeof(HistoryEntry) + std::uint64_t{initial_.widestBody} * (sizeof(Bite) + sizeof(CellId));
  if (bytes() + steps * dearestStep + sizeof(Landmark) > memoryLimit_) {
    steps = nextStepFits() ? 1 : 0;
  }
  if (history_.reserve(steps) && evaluated_.reserve(steps) && landmarks_.reserve(1)) return steps;
  refusedAt_ = step();
  return 0;
}

bool Machine::reserveForNextStep() {
  const Body* body = nextCopy();
  if (body == nullptr || (cells_.reserve(body->extent - 1) && active_.reserve(body->length - 1))) {
    return true;
  }
  refusedAt_ = step();
  return false;
}

// The inverse rules read a cell here and there, and would wait for each. Reading the newest slots
// in order first brings them into the cache much sooner. WebAssembly has no prefetch instruction.
void Machine::preload(std::uint32_t steps) const {
  const std::uint32_t made = cells_.size() - landmarks_[(step() - steps) / kLandmarkGap].cells;
  if (made > steps * kMostPreloadedAStep) return;
  for (std::uint32_t depth = 1; depth <= made; depth += kSlotsInACacheLine) {
    [[maybe_unused]] const char byte =
        *reinterpret_cast<const volatile char*>(&cells_[cells_.size() - depth]);
  }
}

void Machine::addLandmark() {
  CellId lowest{UINT32_MAX};
  for (std::uint32_t i = landmarks_.top().evaluated; i < evaluated_.size();) {
    const auto crossed = evaluated_.run(i, evaluated_.size() - i);
    for (const CellId id : crossed) lowest = std::min(lowest, id);
    i += static_cast<std::uint32_t>(crossed.size());
  }
  CellId lowestInTree = lowest;
  const std::uint32_t number = landmarks_.size();
  for (std::uint32_t half = 1; number % (2 * half) == 0; half *= 2) {
    lowestInTree = std::min(lowestInTree, landmarks_[number - half].lowestInTree);
  }
  landmarks_.push({cells_.size(), evaluated_.size(), tally_.numbered, lowest, lowestInTree});
}

void Machine::trim() {
  landmarks_.truncate(step() / kLandmarkGap + 1);
  cells_.trim();
  evaluated_.trim();
  history_.trim();
  landmarks_.trim();
  // No earlier state had more active cells than there are cells in the row now.
  active_.trim(evaluated_.size());
}

}  // namespace rcam
