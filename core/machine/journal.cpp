#include "machine/journal.hpp"

#include "machine/bisection.hpp"
#include "machine/rules/rules.hpp"

namespace rcam {
namespace {

// The item whose field is `key`, in a stack that rises by that field.
template <class Item, std::uint32_t kChunk, class Key>
std::optional<Item> findBy(const Stack<Item, kChunk>& items, Key Item::*field, Key key) {
  if (items.empty()) return std::nullopt;
  const Item& item =
      items[lastPassing(items.size(), [&](std::uint32_t i) { return items[i].*field <= key; })];
  return item.*field == key ? std::optional(item) : std::nullopt;
}

}  // namespace

bool Journal::start(const State& state) {
  if (!written_.reserve(state.active.size())) return false;
  while (written_.size() < state.active.size()) written_.push({});
  open_.resize(state.initial.spelling.count());
  return true;
}

// A closed λ can capture nothing, so it keeps its name under any other.
void Journal::open(const State& state) {
  const LambdaInfo& lambda = state.initial.info(state[state.active.top()]);
  const std::uint32_t around = open_[indexOf(lambda.shown)]++;
  openings_.push({state.freshSlot(), lambda.shown, lambda.closed ? 0 : around});
}

void Journal::trim(const State& state) {
  notes_.trim();
  earlier_.trim();
  written_.trim(state.evaluated.size());
  openings_.trim();
  farOperands_.trim();
}

std::uint64_t Journal::bytes() const {
  return notes_.bytes() + earlier_.bytes() + written_.bytes() + openings_.bytes() +
         farOperands_.bytes();
}

std::uint64_t Journal::bytesFor(const Effects& effects) {
  return kBytesAStep + std::uint64_t{effects.activated} * sizeof(std::uint32_t) +
         (effects.opens ? sizeof(Opening) : 0) + (isFar(effects) ? sizeof(FarOperand) : 0);
}

std::uint32_t Journal::operandOf(std::uint32_t step) const {
  const std::uint32_t noted = notedOperand(step);
  return noted < kFar ? noted : findBy(farOperands_, &FarOperand::step, step)->operand;
}

Effects Journal::effectsOf(const State& state, std::uint32_t step) const {
  const std::uint32_t note = indexOf(notes_[step - 1]);
  const std::uint32_t operand = operandOf(step);
  const bool bare = (note & kBare) != 0;
  const Bite entry = state.history[step - 1].redex;
  Effects effects = rules::effectsOf(state, ruleOf(step), entry);
  if (effects.taken) effects.taken->bare = bare;
  if (effects.demanded) {
    effects.demanded = {rcam::operandOf(state, entry, operand), operand, effects.demanded->lends,
                        (note & kMarks) != 0, bare};
  }
  return effects;
}

std::optional<Journal::Opening> Journal::openingOf(CellId parameter) const {
  return findBy(openings_, &Opening::parameter, parameter);
}

}  // namespace rcam
