#include "machine/locator.hpp"

#include <algorithm>
#include <cassert>

#include "machine/bisection.hpp"

namespace rcam {
namespace {

constexpr std::uint32_t kFarthestLent = 1U << 16U;
constexpr std::uint32_t kWidestBodyToScan = 4096;

std::uint32_t lowestBit(std::uint32_t number) { return number & (0U - number); }

}  // namespace

const Locator::Copy& Locator::copyOf(CellId id) {
  assert(!isInitial(id) && indexOf(id) < machine_.slotCount());
  const auto known = copies_.lower_bound(id);
  if (known != copies_.end() && known->second.holds(id)) return known->second;

  const Machine::Landmarks& landmarks = machine_.landmarks();
  const std::uint32_t landmark = lastPassing(
      landmarks.size(), [&](std::uint32_t i) { return landmarks[i].cells <= indexOf(id); });
  const Landmark& from = landmarks[landmark];
  Copy copy{CellId{from.cells}, 0, from.numbered, from.evaluated, landmark * kLandmarkGap, {}};
  while (true) {
    const Growth growth = machine_.growthOfStep(++copy.step);
    copy.slots = growth.slots;
    if (copy.holds(id)) {
      copy.effects = machine_.effectsOfStep(copy.step);
      return copies_[copy.start + (growth.slots - 1)] = copy;
    }
    copy.start = copy.start + growth.slots;
    copy.numberedBefore += growth.numbered;
    copy.evaluatedBefore += growth.evaluated();
  }
}

// It recurses from a twin to the cell or the operands that it was made from. Those are a twin's in
// turn only when a bite is first computed and then normalised, an operand at a time.
Origin Locator::origin(CellId id) {
  if (isInitial(id)) {
    const SlotInfo& slot = initial_.slot(id);
    const bool inRow =
        slot.home != kNoHome || id - initial_.program.start < initial_.program.length;
    return {id, 0, slot.numberedBefore + 1, inRow, slot.role};
  }
  const Copy& copy = copyOf(id);
  const Effects& effects = copy.effects;
  const std::uint32_t index = id - copy.start;
  std::uint32_t number = copy.numberedBefore + 1;
  if (effects.demanded) {
    const CellId model = index == 0
                             ? effects.demanded->source
                             : machine_.history()[copy.step - 1].redex.operands() + (index - 1);
    return {origin(model).original, copy.step, number, index == 0,
            index == 0 ? SlotRole::Numbered : SlotRole::Operand};
  }
  if (effects.computed)
    return {initial_.program.start, copy.step, number, false, SlotRole::Operand};
  const Body& body = effects.copied->original;
  if (effects.opens && index < 2) {
    return {body.start, copy.step, number, index == 1,
            index == 0 ? SlotRole::Free : SlotRole::Numbered};
  }
  const std::uint32_t offset = effects.opens ? index - 1 : index + 1;
  const SlotInfo& slot = initial_.slot(body.start + offset);
  number +=
      slot.numberedBefore - initial_.slot(body.start).numberedBefore + (effects.opens ? 1 : 0);
  return {body.start + offset, copy.step, number, offset < body.length, slot.role};
}

std::string Locator::name(CellId id) {
  const Origin found = origin(id);
  if (found.role == SlotRole::Numbered) return initial_.spelling.cell(found.number);
  const NameId name = initial_.slot(found.original).name;
  if (name == kNoName) return "*";
  if (found.role == SlotRole::Head && machine_.strategy().isStrong())
    return initial_.spelling.variant(name, variantOfParameter(id));
  const auto opening = machine_.journal().openingOf(id);
  return initial_.spelling.variant(name, opening ? opening->variant : 0);
}

// A λ must not capture the parameter of an opened λ of its name, so it takes the variant after any
// that it mentions. A wide body is taken to mention all that are open.
std::uint32_t Locator::variantOfParameter(CellId head) {
  const auto [known, isNew] = variants_.try_emplace(head, 0);
  std::uint32_t& variant = known->second;
  if (!isNew || isInitial(head)) return variant;
  const CellId original = origin(head).original;
  const std::uint32_t index =
      lastPassing(static_cast<std::uint32_t>(initial_.bodies.size()),
                  [&](std::uint32_t i) { return initial_.bodies[i].start <= original; });
  const LambdaInfo& lambda = initial_.lambdas[index];
  const std::uint32_t extent = initial_.bodies[index].extent;
  if (lambda.closed) return variant;
  if (extent > kWidestBodyToScan) return variant = machine_.journal().openCount(lambda.shown);
  for (std::uint32_t i = 0; i < extent; ++i) {
    for (const CellId word : machine_[head + i].words()) {
      if (word >= head || !machine_.state().isFree(word)) continue;
      const auto opening = machine_.journal().openingOf(word);
      if (opening && opening->name == lambda.shown)
        variant = std::max(variant, opening->variant + 1);
    }
  }
  return variant;
}

std::optional<std::uint32_t> Locator::activePosition(CellId id) const {
  const Stack<CellId>& active = machine_.active();
  if (active.empty()) return std::nullopt;
  if (machine_.mode(id) == Mode::Lent) {
    const std::uint32_t farthest = active.size() - std::min(active.size(), kFarthestLent);
    for (std::uint32_t position = active.size(); position-- > farthest;) {
      if (active[position] == id) return position;
    }
    return std::nullopt;
  }
  const std::uint32_t position = lastPassing(active.size(), [&](std::uint32_t i) {
    return active[i] <= id && machine_.mode(active[i]) != Mode::Lent;
  });
  return active[position] == id ? std::optional(position) : std::nullopt;
}

std::optional<std::uint32_t> Locator::home(CellId id) {
  if (isInitial(id)) {
    const std::uint32_t position = initial_.slot(id).home;
    return position == kNoHome ? std::nullopt : std::optional(position);
  }
  const Copy& copy = copyOf(id);
  const std::uint32_t index = id - copy.start - (copy.effects.opens ? 2 : 0);
  if (index >= copy.effects.stored) return std::nullopt;
  return copy.evaluatedBefore + copy.effects.stored - 1 - index;
}

// Gap n is the steps from landmark n − 1 to landmark n, or to the present if n is one too many.
std::optional<std::uint32_t> Locator::findInGap(CellId id, std::uint32_t gap) const {
  const Machine::Landmarks& landmarks = machine_.landmarks();
  const Stack<CellId>& evaluated = machine_.evaluated();
  const std::uint32_t end = gap < landmarks.size() ? landmarks[gap].evaluated : evaluated.size();
  for (std::uint32_t position = landmarks[gap - 1].evaluated; position < end; ++position) {
    if (evaluated[position] == id) return position;
  }
  return std::nullopt;
}

// The first gap past `after` in which a cell crossed whose id is at most `id`.
std::uint32_t Locator::firstGapReaching(CellId id, std::uint32_t after) const {
  const Machine::Landmarks& landmarks = machine_.landmarks();
  std::uint32_t found = landmarks.size();
  std::uint32_t width = 1;
  for (std::uint32_t gap = landmarks.size() - 1; gap > after;) {
    const bool wholeTree = gap - lowestBit(gap) >= after;
    const std::uint32_t covered = wholeTree ? lowestBit(gap) : 1;
    if ((wholeTree ? landmarks[gap].lowestInTree : landmarks[gap].lowest) <= id) {
      found = gap;
      width = covered;
    }
    gap -= covered;
  }
  for (width /= 2; width > 0; width /= 2) {
    if (landmarks[found - width].lowestInTree <= id) found -= width;
  }
  return found;
}

// Active ids rise towards the cursor, so once a cell is made only greater ones reach the
// evaluated side before it.
std::optional<Place> Locator::place(CellId id) {
  if (indexOf(id) >= machine_.slotCount()) return std::nullopt;
  const Origin found = origin(id);
  if (!found.inRow) return std::nullopt;
  if (const auto position = home(id)) return Place{Side::Evaluated, *position};
  if (const auto position = activePosition(id)) return Place{Side::Active, *position};
  const std::uint32_t gap = found.step / kLandmarkGap + 1;
  auto position = findInGap(id, gap);
  if (!position) position = findInGap(id, firstGapReaching(id, gap));
  return position ? std::optional(Place{Side::Evaluated, *position}) : std::nullopt;
}

// Nothing to the left of an active cell has moved since the cell was made. A cell that is lent,
// a twin, or the body of an opened λ comes straight after its user.
std::uint32_t Locator::userOf(std::uint32_t position) {
  if (machine_.strategy().isLazy() || machine_.mode(machine_.active()[position]) == Mode::Marked)
    return position - 1;
  return position - initial_.slot(origin(machine_.active()[position]).original).toUser;
}

std::uint32_t Locator::crossingStep(std::uint32_t position) const {
  const Machine::Landmarks& landmarks = machine_.landmarks();
  if (position < landmarks[0].evaluated) return 0;
  const std::uint32_t landmark = lastPassing(
      landmarks.size(), [&](std::uint32_t i) { return landmarks[i].evaluated <= position; });
  std::uint32_t step = landmark * kLandmarkGap;
  for (std::uint32_t crossed = landmarks[landmark].evaluated; crossed <= position;) {
    crossed += machine_.growthOfStep(++step).evaluated();
  }
  return step;
}

bool Locator::isUpdated(CellId id) {
  return machine_.strategy().passing == Passing::Need && machine_.mode(id) == Mode::Plain &&
         home(id) && isCompound(initial_.cells[indexOf(origin(id).original)]);
}

std::uint32_t Locator::lastChange(CellId id) {
  const std::optional<Place> where = place(id);
  if (!where) return 0;
  if (machine_.isPapers()) return home(id) ? 0 : lastChangeInPaper(id, *where);
  const Journal& journal = machine_.journal();
  if (const auto position = activePosition(id)) return journal.lastWrite(*position);
  if (!home(id)) return journal.writeBefore(crossingStep(where->position));
  if (!isUpdated(id)) return 0;
  std::uint32_t step = machine_.step();
  while (machine_.history()[step - 1].redex != Bite::variable(id) ||
         !machine_.effectsOfStep(step).returns) {
    --step;
  }
  return journal.writeBefore(step);
}

std::uint32_t Locator::lastChangeInPaper(CellId id, Place where) {
  // If a body of one cell was copied here, the very next step is this cell's.
  std::uint32_t reached = where.position + 1 == machine_.active().size() ? machine_.step() : 0;
  if (where.side == Side::Evaluated) {
    reached = crossingStep(where.position) - 1;
    if (machine_.effectsOfStep(reached + 1).writes) return reached + 1;
  }
  const Effects arrival = machine_.effectsOfStep(reached);
  if (arrival.copied && arrival.activated == 0) return reached;

  // If the body was longer, the bite names a slot of its copy, which is younger than this cell.
  const Bite bite = machine_[id];
  CellId youngest{};
  switch (bite.kind()) {
    case BiteKind::Apply:
      youngest = std::max(bite.function(), bite.argument());
      break;
    case BiteKind::If:
    case BiteKind::Operation:
      youngest = bite.operands();
      break;
    case BiteKind::Lambda:
    case BiteKind::Variable:
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Opened:
    case BiteKind::Number:
      return 0;
  }
  const std::uint32_t copied = origin(youngest).step;
  return copied > origin(id).step ? copied : 0;
}

std::optional<CellId> Locator::code(CellId id) {
  if (isUpdated(id)) return std::nullopt;
  // A bite that has had a twin put in for an operand is still the same code.
  std::uint32_t changed = lastChange(id);
  while (machine_.effectsOfStep(changed).demanded)
    changed = machine_.journal().writeBefore(changed);

  const Origin made = origin(id);
  const Effects effects = machine_.effectsOfStep(changed == 0 ? made.step : changed);
  if (changed == 0 && !(effects.opens && made.inRow && effects.taken)) return made.original;
  if (effects.computed) return std::nullopt;
  if (!effects.taken) return effects.copied->original.start;
  const bool tookCode = !effects.taken->bare && machine_.state().isSuspended(effects.taken->from);
  return tookCode ? std::optional(origin(effects.taken->from).original) : std::nullopt;
}

Span Locator::source(CellId id) {
  const Bite bite = machine_[id];
  if (isFunction(bite)) return initial_.info(bite).span;
  if (!isInitial(id) && machine_.state().isFree(id)) return {};  // an opened λ's parameter
  const std::optional<CellId> slot =
      formOf(bite).operandSlots > 0 ? origin(bite.operands()).original : code(id);
  return slot ? initial_.slot(*slot).span : Span{};
}

}  // namespace rcam
