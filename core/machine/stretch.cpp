// The loops that apply the rules. Each runs on `Tops` as far as it can, and then takes the one step
// that leaves a chunk on `Stores`.
#include <algorithm>

#include "machine/machine.hpp"
#include "machine/stores.hpp"
#include "machine/transitions.hpp"

namespace rcam {
namespace {

// The next step, which is not stuck and has its memory reserved.
void takeStep(Stores state) {
  const Bite bite = state[state.active.top()];
  const Rule rule = ruleIn(state, bite);
  if (rule == Rule::M1) {
    transitions::substitute(state, bite, state[bite.function()]);
  } else if (rule == Rule::Sea) {
    transitions::search(state);
  } else {
    transitions::select(state, bite);
  }
}

// Up to `steps` steps. It stops when the active side has lost `height` cells, and before the arena
// reaches the slot `limit`. It is compiled as one function, with the registers to itself.
[[gnu::noinline, gnu::flatten]] void takeSteps(Machine& machine, std::uint32_t steps,
                                               std::uint32_t height, std::uint32_t limit) {
  Tops state(machine);
  const HistoryEntry* const end = state.history.end + steps;
  const CellId* const floor = state.active.end - height;
  state.findLastActive();
  for (Bite bite = state.lastActive().byWords(); state.history.end != end;) {
    const Rule rule = ruleIn(state, bite);
    if (rule == Rule::M1) {
      const Bite function = state[bite.function()].byWords();
      if (!state.canUnfold(function.body(), transitions::bodyOf(state, function).extent, limit))
        return;
      bite = transitions::substitute(state, bite, function);
      continue;
    }
    if (rule == Rule::Sea) {
      transitions::search(state);
    } else if (rule == Rule::M2) {
      transitions::select(state, bite);
    } else {
      return;
    }
    if (state.active.end == floor) return;
    state.findLastActive();
    bite = state.lastActive().byWords();
  }
}

inline void undoStep(auto& state, Bite redex, Rule rule) {
  if (rule == Rule::M1) {
    transitions::unsubstitute(state, state[redex.function()]);
  } else if (rule == Rule::Sea) {
    transitions::unsearch(state);
  } else {
    transitions::unselect(state);
  }
}

// Up to `steps` steps back. It stops before the active side loses `height` cells.
[[gnu::noinline, gnu::flatten]] void undoSteps(Machine& machine, std::uint32_t steps,
                                               std::uint32_t height) {
  Tops state(machine);
  const HistoryEntry* const end = state.history.end - steps;
  const CellId* const floor = state.active.end - height;
  while (state.history.end != end) {
    const Bite redex = state.history.top().redex.byWords();
    const Rule rule = ruleIn(state, redex);
    if (rule == Rule::M1 && transitions::bodyOf(state, state[redex.function()]).length >
                                static_cast<std::uint32_t>(state.active.end - floor)) {
      return;
    }
    undoStep(state, redex, rule);
  }
}

// Binaryen would inline a loop into its one caller, `noinline` or not, and V8 would then work out
// its limits again at every step.
template <class Function>
Function* uninlined(Function* function) {
  Function* const volatile hidden = function;
  return hidden;
}

}  // namespace

// Takes `steps` steps, for which the history and the evaluated side have room, or fewer if the
// arena grows past `lastSlot`. False if the machine can go no further.
bool Machine::runStretch(std::uint32_t steps, std::uint32_t lastSlot) {
  for (const std::uint32_t end = step() + steps; step() < end && cells_.size() <= lastSlot;) {
    if (active_.size() > floor_) {
      // The active side grows by less than the arena does, so one limit serves both.
      const std::uint32_t room = std::min(cells_.roomAbove(), active_.roomAbove());
      uninlined(takeSteps)(*this,
                           std::min({end - step(), history_.roomAbove(), evaluated_.roomAbove()}),
                           std::min(active_.itemsBelow(), active_.size() - floor_),
                           std::min(lastSlot, cells_.size() + room));
      if (step() == end) break;
    }
    if (next() == Rule::None || !reserveForNextStep()) return false;
    takeStep(Stores(*this));
  }
  return true;
}

// The active side is never trimmed below a height it has had, so going back allocates nothing.
void Machine::undoStretch(std::uint32_t steps) {
  for (const std::uint32_t end = step() - steps; step() > end;) {
    uninlined(undoSteps)(*this,
                         std::min({step() - end, history_.itemsBelow(), evaluated_.itemsBelow(),
                                   active_.roomAbove()}),
                         active_.itemsBelow());
    if (step() == end) break;
    Stores state(*this);
    undoStep(state, history_.top().redex, last());
  }
}

}  // namespace rcam
