#include "analysis/term_table.hpp"

#include "machine/layer.hpp"

namespace rcam {
namespace {

constexpr std::uint32_t kForever = UINT32_MAX;

}  // namespace

// Each new entry costs a unit of work, so the table never fills.
TermTable::TermTable(const Machine& machine, std::uint32_t work)
    : machine_(machine), work_(work), entries_(work + work / 4 + 64) {}

TermTable::Entry& TermTable::entry(Kind kind, std::uint32_t a, std::uint32_t b) {
  static_assert(Bite::kMaxCells == 1U << 30U);
  const std::uint64_t key = std::uint64_t{indexOf(kind)} << 60U | std::uint64_t{a} << 30U | b;
  const std::uint64_t hash = ((key ^ key >> 29U) * 0x9E3779B97F4A7C15U) >> 32U;
  auto at = static_cast<std::size_t>(hash * entries_.size() >> 32U);
  while (entries_[at].key != key && entries_[at].key != 0) at = (at + 1) % entries_.size();
  if (entries_[at].key == 0) ++spent_;
  entries_[at].key = key;
  return entries_[at];
}

std::uint32_t TermTable::intern(Kind kind, std::uint32_t a, std::uint32_t b, Size size) {
  Entry& found = entry(kind, a, b);
  if (found.goodUntil == 0) {
    found = {found.key, static_cast<std::uint32_t>(sizes_.size()), kForever};
    sizes_.push_back(size);
  }
  return found.value;
}

// One number for the terms from `first` on, however many they are.
std::uint32_t TermTable::listOf(const SmallList<std::uint32_t>& terms, std::uint32_t first) {
  std::uint32_t list = terms[terms.count - 1];
  for (std::uint32_t i = terms.count - 1; i-- > first;)
    list = intern(Kind::Pair, terms[i], list, size(terms[i]) + size(list));
  return list;
}

std::uint32_t TermTable::firstSeen(std::uint32_t term) {
  Entry& found = entry(Kind::Seen, term);
  if (found.goodUntil == 0) found = {found.key, machine_.step(), kForever};
  return found.value;
}

// These three give nothing if a slot has to be read first, and have then put it on the path.
std::optional<std::uint32_t> TermTable::ofSlot(Visit visit) {
  const Entry& found = entry(Kind::Slot, indexOf(visit.slot));
  if (machine_.step() < found.goodUntil) return found.value;
  path_.push_back(visit);
  return std::nullopt;
}

std::optional<std::uint32_t> TermTable::ofVariable(CellId id, std::uint32_t depth) {
  if (id < machine_.initial().firstDefinition) return intern(Kind::Free, indexOf(id), 0, Size(1));
  const Entry binder = entry(Kind::Binder, indexOf(id));
  if (binder.goodUntil == 0 && machine_.state().isFree(id))
    return intern(Kind::Free, indexOf(id), 0, Size(1));
  if (binder.goodUntil == 0) return ofSlot({id, depth});
  return intern(Kind::Bound, depth - binder.value, 0, Size(1));
}

std::optional<std::uint32_t> TermTable::ofBite(Visit visit) {
  const Bite bite = machine_[visit.slot];
  const Layer layer = layerOf(machine_, bite);
  const std::uint32_t depth = visit.depth + (layer.holdsBodies ? 1 : 0);
  if (layer.holdsBodies) {
    Entry& binder = entry(Kind::Binder, indexOf(layer.parameter));
    binder = {binder.key, depth, kForever};
  }
  SmallList<std::uint32_t> parts;
  for (const CellId slot : layer.subterms) {
    const auto part = layer.holdsBodies ? ofSlot({slot, depth}) : ofVariable(slot, depth);
    if (!part) return std::nullopt;
    parts.add(*part);
  }
  const auto construct = [&](Kind kind, std::uint32_t first, std::uint32_t others) {
    return intern(kind, first, others, size(first) + size(others) + Size(1));
  };
  switch (bite.kind()) {
    case BiteKind::Lambda:
      return intern(Kind::Lambda, parts[0], 0, size(parts[0]) + Size(1));
    case BiteKind::Apply:
      return construct(Kind::Apply, parts[0], listOf(parts, 1));
    case BiteKind::If:
      return construct(Kind::If, parts[0], listOf(parts, 1));
    case BiteKind::Opened:
      return intern(Kind::Opened, *ofVariable(layer.parameter, depth), parts[0],
                    size(parts[0]) + Size(1));
    case BiteKind::True:
    case BiteKind::False:
      return intern(Kind::Boolean, bite.isTrue() ? 1 : 0, 0, Size(1));
    case BiteKind::Number: {
      const auto bits = static_cast<std::uint64_t>(bite.number(machine_));
      const auto from = [&](unsigned bit) {
        return static_cast<std::uint32_t>(bits >> bit) % Bite::kMaxCells;
      };
      return intern(Kind::Number, intern(Kind::Digits, from(0), from(30), {}), from(60), Size(1));
    }
    case BiteKind::Operation: {
      const std::uint32_t both = listOf(parts, 0);
      return intern(Kind::Operation, both, indexOf(bite.sign()), size(both) + Size(1));
    }
    case BiteKind::Variable:
      break;
  }
  return parts[0];
}

std::optional<std::uint32_t> TermTable::readBack() {
  const Locator locator(machine_);
  std::optional<std::uint32_t> term;
  path_.assign(1, {machine_.initial().program.start, 0});
  for (; !path_.empty(); ++spent_) {
    if (spent_ >= work_) return std::nullopt;
    const Visit visit = path_.back();
    term = ofBite(visit);
    if (!term) continue;
    path_.pop_back();
    // By need, anything may name a suspended cell.
    const bool isValue = machine_.isPapers() && machine_[visit.slot].isLambda();
    const bool mayChange = machine_.strategy().passing == Passing::Need ||
                           (!isValue && locator.activePosition(visit.slot));
    Entry& known = entry(Kind::Slot, indexOf(visit.slot));
    known = {known.key, *term, mayChange ? machine_.step() + 1 : kForever};
  }
  return term;
}

}  // namespace rcam
