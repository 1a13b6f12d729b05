#include "debug/debugger.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "debug/fixed_points.hpp"

namespace rcam {
namespace {

// In units of work, each about the time of a transition in a plain run.
constexpr std::int64_t kSingleStepWork = 4;
constexpr std::int64_t kLookUpWork = 48;

// What a breakpoint can ask of a state.
struct Call {
  Span site;
  NameId label = kNoName;
  Span functionSite;
  NameId functionLabel = kNoName;
  std::optional<bool> picks;  // which branch of the `if` at `site`
};

// A delayed branch is picked when it is run, and any other when the cell takes it.
std::optional<bool> branchPicked(const Machine& machine, Bite bite) {
  const Crumble& initial = machine.initial();
  const auto sugarOf = [&](CellId cell) {
    return machine[cell].isLambda() ? initial.wording(machine[cell]).sugar : Sugar::None;
  };
  const auto isDelayed = [&](CellId cell) { return isBranch(sugarOf(cell)); };
  if (bite.isApply() && isDelayed(bite.function())) return sugarOf(bite.function()) == Sugar::Then;
  const std::optional<Taking> taken = machine.nextEffects().taken;
  if (!taken || isDelayed(taken->from)) return std::nullopt;
  switch (bite.kind()) {
    case BiteKind::If:
      return taken->answer;
    case BiteKind::Apply:
      return !taken->answer;  // a Church boolean, which is asked whether it returns its argument
    case BiteKind::Lambda:
    case BiteKind::Variable:
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Opened:
    case BiteKind::Number:
    case BiteKind::Operation:
      break;
  }
  return std::nullopt;
}

bool picksBranch(const Crumble& initial, const Call& call, Span branch) {
  return call.picks &&
         std::any_of(initial.choices.begin(), initial.choices.end(), [&](const Choice& choice) {
           return choice.whole == call.site && (*call.picks ? choice.yes : choice.no) == branch;
         });
}

std::optional<Call> callAtCursor(const Machine& machine) {
  if (machine.active().empty()) return std::nullopt;
  const Bite bite = machine[machine.active().top()];
  // A call that must first turn to another cell is met once, when that is done.
  if (!isCompound(bite) || (!machine.isPapers() && machine.nextEffects().demanded))
    return std::nullopt;
  const Crumble& initial = machine.initial();
  const CellId code = Locator(machine).code(machine.active().top()).value_or(CellId{});
  Call call;
  call.site = initial.slot(code).span;
  call.picks = branchPicked(machine, bite);
  // A recursive function is met at each of its calls, not when its fixed point is set up.
  if (!isRecursion(initial, code)) call.label = initial.slot(code).label;
  if (bite.isApply() && machine[bite.function()].isLambda()) {
    const Bite function = machine[bite.function()];
    const std::optional<CellId> recursion = recursionOf(initial, function.original());
    call.functionSite = initial.info(function).span;
    call.functionLabel = recursion ? initial.slot(*recursion).label : initial.info(function).label;
  }
  return call;
}

bool holds(const Breakpoint& breakpoint, const Call& call, const Machine& machine) {
  if (breakpoint.test) return breakpoint.test(machine);
  const Crumble& initial = machine.initial();
  if (!breakpoint.site.empty()) {
    if (breakpoint.isBranch) return picksBranch(initial, call, breakpoint.site);
    return breakpoint.site == call.site || breakpoint.site == call.functionSite;
  }
  const auto isIt = [&](NameId name) {
    return name != kNoName && initial.spelling[name] == breakpoint.definition;
  };
  return isIt(call.label) || isIt(call.functionLabel);
}

// If a slot is a `let` that binds a function, and the byte is in its name: the λ of the function's
// last parameter.
std::optional<Span> functionNamedAt(const Crumble& initial, CellId slot, std::uint32_t offset) {
  constexpr std::uint32_t kKeyword = 3;
  const auto at = [&](CellId id) { return initial.cells[indexOf(id)]; };
  const auto isCell = [&](CellId id) { return initial.slot(id).role == SlotRole::Numbered; };
  const Bite let = at(slot);
  if (!let.isApply() || !isCell(let.argument()) ||
      initial.slot(let.function()).wording.sugar != Sugar::Let ||
      offset < initial.slot(slot).span.begin + kKeyword) {
    return std::nullopt;
  }
  Bite lambda = at(let.argument());
  if (isRecursion(initial, let.argument())) lambda = at(at(lambda.argument()).body());
  if (!lambda.isLambda() || offset >= initial.info(lambda).span.begin) return std::nullopt;
  const Sugar sugar = initial.wording(lambda).sugar;
  while (at(lambda.body()).isLambda() && initial.wording(at(lambda.body())).sugar == sugar)
    lambda = at(lambda.body());
  const Span span = initial.info(lambda).span;
  return span.empty() ? std::nullopt : std::optional(span);
}

// The step at which a cell first stood at the cursor: when its right-hand neighbour crossed, or
// with none when it was made. The present step if that is still to come.
std::uint32_t firstAtCursor(const Machine& machine, CellId cell) {
  Locator locator(machine);
  const std::uint32_t made = locator.origin(cell).step;
  if (machine.strategy().isLazy()) return made;
  const std::optional<Place> neighbour = locator.place(cell + 1);
  if (!neighbour || locator.origin(cell + 1).step != made) return made;
  return neighbour->side == Side::Active ? machine.step()
                                         : locator.crossingStep(neighbour->position);
}

// Whether a cell that went straight to the store has been active by now, other than just this once.
bool hasBeenActive(const Machine& machine, CellId cell, bool wasSuspended) {
  if (!wasSuspended || machine.mode(cell) == Mode::Suspended) return false;
  const std::optional<Demand> last = machine.effectsOfStep(machine.step()).demanded;
  return !last || !last->lends || last->source != cell;
}

}  // namespace

std::optional<Site> siteAt(const Crumble& initial, std::uint32_t offset) {
  std::optional<Site> best;
  for (std::size_t i = 0; i < initial.cells.size(); ++i) {
    const Bite bite = initial.cells[i];
    const bool isCall = isCompound(bite);
    if (initial.slots[i].role == SlotRole::Operand || !(isCall || bite.isLambda())) continue;
    const Span span = isCall ? initial.slots[i].span : initial.info(bite).span;
    if (const auto function =
            functionNamedAt(initial, CellId{static_cast<std::uint32_t>(i)}, offset))
      return Site{*function, BiteKind::Lambda};
    if (span.holds(offset) && (!best || span.length() < best->span.length())) {
      best = Site{span, bite.kind()};
    }
  }
  if (!best) return best;
  const Span innermost = best->span;
  for (const Choice& choice : initial.choices) {
    if (choice.whole != innermost) continue;
    for (const auto& [before, branch] :
         {std::pair(choice.test, choice.yes), {choice.yes, choice.no}}) {
      const Span word{before.empty() ? branch.begin : before.end, branch.begin};
      if (!branch.empty() && (branch.holds(offset) || word.holds(offset)))
        return Site{branch, BiteKind::If, true};
    }
  }
  return best;
}

bool isPlainBranch(const Crumble& initial, Span span) {
  const auto has = [&](const Choice& choice) { return choice.yes == span || choice.no == span; };
  if (std::none_of(initial.choices.begin(), initial.choices.end(), has)) return false;
  const std::optional<Site> site = siteAt(initial, span.begin);
  return site && site->isBranch && site->span == span;
}

std::vector<NameId> definitionsInUse(const Crumble& initial, std::size_t most) {
  std::vector<NameId> names;
  std::vector<bool> listed(initial.spelling.count());
  for (std::size_t i = 0; i < initial.cells.size() && names.size() < most; ++i) {
    const Bite bite = initial.cells[i];
    const NameId name = bite.isLambda() ? initial.info(bite).label : initial.slots[i].label;
    if (name == kNoName || isConstant(bite) || bite.isVariable() || listed[indexOf(name)]) continue;
    listed[indexOf(name)] = true;
    names.push_back(name);
  }
  return names;
}

Arrival travel(Machine& machine, const Journey& journey) {
  const bool forward = journey.steps > 0;
  std::optional<std::uint32_t> position;
  std::uint32_t firstStep = 0;
  std::optional<bool> wasSuspended;  // of a cell that went straight to the store
  if (journey.over) {
    Locator locator(machine);
    const CellId cell = *journey.over;
    if (forward) {
      position = locator.activePosition(cell);
    } else if (machine.strategy().isLazy() && locator.home(cell)) {
      wasSuspended = isCompound(machine.initial().cells[indexOf(locator.origin(cell).original)]);
    } else {
      firstStep = firstAtCursor(machine, cell);
    }
  }
  const auto isOver = [&] {
    if (!journey.over) return false;
    if (forward) return !position || machine.active().size() <= *position;
    return wasSuspended ? !hasBeenActive(machine, *journey.over, *wasSuspended)
                        : machine.step() <= firstStep;
  };

  Arrival arrival;
  Fuel fuel{.steps = std::abs(journey.steps), .work = journey.work};
  while (fuel.steps > 0 && fuel.work > 0 && arrival.hits.empty() && !isOver()) {
    Fuel single{.steps = 1, .work = fuel.work};
    if (forward) {
      machine.forward(single);
    } else {
      machine.backward(single);
    }
    if (single.steps > 0) break;
    --fuel.steps;
    fuel.work = single.work - kSingleStepWork;
    const std::optional<Call> call =
        journey.breakpoints.empty() ? std::nullopt : callAtCursor(machine);
    if (!call) continue;
    fuel.work -= kLookUpWork;
    for (std::uint32_t i = 0; i < journey.breakpoints.size(); ++i, --fuel.work) {
      if (holds(journey.breakpoints[i], *call, machine)) {
        arrival.hits.push_back(i);
      }
    }
  }
  arrival.done = isOver();
  return arrival;
}

}  // namespace rcam
