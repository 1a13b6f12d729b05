// The evaluated side and the history of an earlier state are prefixes of the present ones. Only the
// active side has to be worked out: its cells have crossed since, nearest first, or are still
// there.
#include "inspect/retrospect.hpp"

#include <algorithm>
#include <utility>

#include "inspect/locator.hpp"

namespace rcam {
namespace {

// The first landmark from `landmark` on after which a cell below `bound` may have crossed.
std::uint32_t skipGaps(const Machine::Landmarks& landmarks, std::uint32_t landmark, CellId bound) {
  while (landmark + 1 < landmarks.size() && landmarks[landmark + 1].lowest >= bound) {
    std::uint32_t width = 1;
    while (landmark % (4 * width) == 0 && landmark + 2 * width < landmarks.size() &&
           landmarks[landmark + 2 * width].lowestInTree >= bound) {
      width *= 2;
    }
    landmark += width;
  }
  return landmark;
}

// Gives the cells that were active at some step, from the cursor outward.
class ActiveCells {
 public:
  ActiveCells(const Machine& machine, std::uint32_t landmark, std::uint32_t crossed)
      : machine_(machine), landmark_(landmark), position_(crossed) {}

  // Active ids rise towards the cursor, so this is the left neighbour of `bound`.
  CellId nextBelow(CellId bound) {
    const Machine::Landmarks& landmarks = machine_.landmarks();
    for (; position_ < machine_.evaluated().size(); ++position_) {
      while (landmark_ + 1 < landmarks.size() && landmarks[landmark_ + 1].evaluated <= position_) {
        landmark_ = skipGaps(landmarks, landmark_ + 1, bound);
        position_ = std::max(position_, landmarks[landmark_].evaluated);
      }
      if (position_ == machine_.evaluated().size()) break;
      if (machine_.evaluated()[position_] < bound) return machine_.evaluated()[position_];
    }
    std::uint32_t low = 0;
    for (std::uint32_t high = machine_.active().size(); high - low > 1;) {
      const std::uint32_t middle = low + (high - low) / 2;
      (machine_.active()[middle] < bound ? low : high) = middle;
    }
    return machine_.active()[low];
  }

 private:
  const Machine& machine_;
  std::uint32_t landmark_;  // the last one before `position_`
  std::uint32_t position_;  // on the evaluated side
};

// While a cell is active, its left neighbour keeps the bite that it got when the cell was made.
Bite biteLeftOf(Locator& locator, CellId cell) {
  const Machine& machine = locator.machine();
  const Origin origin = locator.origin(cell);
  if (origin.step == 0) return machine.initial().cells[indexOf(cell) - 1];
  const Bite redex = machine.history()[origin.step - 1].redex;
  const Bite function = machine[redex.function()];
  const Body& body = machine.initial().body(function);
  const std::uint32_t offset = origin.original - body.start;
  const std::uint32_t shift = cell - (function.body() + offset);
  return machine[function.body() + (offset - 1)].renamed([&](CellId id) {
    if (id == function.body()) return redex.argument();
    return id - function.body() < body.extent ? id + shift : id;
  });
}

}  // namespace

Retrospect::Retrospect(Machine& machine, std::uint32_t step, std::uint32_t mostActive)
    : machine_(machine),
      active_(machine.active_.size()),
      evaluated_(machine.evaluated_.size()),
      history_(machine.history_.size()),
      landmarks_(machine.landmarks_.size()) {
  if (step >= machine.step()) return;
  Landmark then = machine.landmarks_[step / kLandmarkGap];
  for (std::uint32_t i = step - step % kLandmarkGap; i < step; ++i) {
    const HistoryEntry entry = machine.history_[i];
    if (machine.ruleOf(entry) == Rule::M1) {
      then.cells += machine.initial().body(machine[entry.redex.function()]).extent - 1;
    } else {
      ++then.evaluated;
    }
  }
  findActiveCells(step, CellId{then.cells}, then.evaluated, mostActive);

  // The active side keeps the room for every height that it has had.
  machine.active_.truncate(static_cast<std::uint32_t>(swaps_.size()));
  for (std::uint32_t i = 0; i < swaps_.size(); ++i) {
    if (i < active_) swaps_[i].displaced = machine.active_[i];
    machine.active_[i] = swaps_[i].cell;
    std::swap(machine.cell(swaps_[i].cell), swaps_[i].bite);
  }
  machine.evaluated_.truncate(then.evaluated);
  machine.history_.truncate(step);
  machine.landmarks_.truncate(step / kLandmarkGap + 1);
}

void Retrospect::findActiveCells(std::uint32_t step, CellId bound, std::uint32_t crossed,
                                 std::uint32_t most) {
  Locator locator(machine_);
  ActiveCells cells(machine_, step / kLandmarkGap, crossed);
  const HistoryEntry next = machine_.history_[step];
  CellId cell = cells.nextBelow(bound);
  swaps_.push_back({cell, machine_.ruleOf(next) == Rule::Sea ? machine_[cell] : next.redex});
  while (cell != machine_.initial().program.start && swaps_.size() < most) {
    const Bite bite = biteLeftOf(locator, cell);
    cell = cells.nextBelow(cell);
    swaps_.push_back({cell, bite});
  }
  whole_ = cell == machine_.initial().program.start;
  std::reverse(swaps_.begin(), swaps_.end());
}

Retrospect::~Retrospect() {
  for (std::uint32_t i = 0; i < swaps_.size(); ++i) {
    machine_.active_[i] = swaps_[i].displaced;
    machine_.cell(swaps_[i].cell) = swaps_[i].bite;
  }
  machine_.active_.truncate(active_);
  machine_.evaluated_.truncate(evaluated_);
  machine_.history_.truncate(history_);
  machine_.landmarks_.truncate(landmarks_);
}

}  // namespace rcam
