#include "follow/data/chips.hpp"

#include <algorithm>
#include <utility>

#include "follow/data/data_reader.hpp"
#include "machine/layer.hpp"
#include "machine/locator.hpp"
#include "readers/lambda/lexing/signs.hpp"
#include "text/limited_text.hpp"

namespace rcam {
namespace {

constexpr std::int64_t kWorkForAll = 400'000;
constexpr std::int64_t kWorkForACharacter = 20;
// When that is spent: enough for a small value, and to see that most functions are no data.
constexpr std::int64_t kLeastWorkForAChip = 2000;
// These decide whether a value is data, whoever asks.
constexpr std::uint32_t kFirstItems = 32;
constexpr std::uint32_t kShortestItem = 3;  // characters, with the comma
constexpr std::uint32_t kMostSlotsSearched = 1000;
constexpr std::size_t kMostKept = 1000;

// Whether a chip that computed the bite would run ahead of the machine, wherever the bite stands.
bool isAlwaysWork(Bite bite) {
  switch (bite.kind()) {
    case BiteKind::Operation:
      return true;
    case BiteKind::Apply:
    case BiteKind::Lambda:
    case BiteKind::Variable:
    case BiteKind::If:
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Opened:
    case BiteKind::Number:
      break;
  }
  return false;
}

// A pair or a list, with `…` for those of its items that do not fit.
std::string shortened(const std::string& text, std::uint32_t limit) {
  constexpr std::size_t kEnding = 2;  // …]
  std::size_t end = 1;
  std::uint32_t depth = 0;
  for (std::size_t i = 1; i + kEnding <= limit && i < text.size(); ++i) {
    if (depth == 0 && text[i - 1] == ' ') end = i;
    if (text[i] == '(' || text[i] == '[') ++depth;
    if (text[i] == ')' || text[i] == ']') --depth;
  }
  return text.substr(0, end) + "…" + text.back();
}

}  // namespace

Chip numeralChip(const std::string& digits) {
  constexpr std::int64_t kMostSpelt = 20;
  const std::int64_t number = syntax::numberSpelt(digits).value_or(0);
  std::string body = number > kMostSpelt ? "…" : "x";
  for (std::int64_t i = 0; i < std::min(number, kMostSpelt); ++i)
    body = i == 0 ? "f " + body : "f (" + body + ")";
  return {digits, "λf. λx. " + body};
}

Chips::Chips(Machine& machine, const Glossary& glossary, std::uint32_t limit)
    : machine_(machine),
      glossary_(glossary),
      limit_(limit),
      room_(limit),
      allowance_(kWorkForAll + limit * kWorkForACharacter),
      work_(allowance_) {}

// What has been read is worth keeping only while it is likely to be asked for again.
std::int64_t Chips::refuel() {
  if (chips_.size() > kMostKept) {
    known_.clear();
    chips_.clear();
  }
  return allowance_ - std::exchange(work_, allowance_);
}

void Chips::cutAt(std::uint32_t room) { room_ = std::min(room, limit_); }

// Whether reading the value would run a recursion, or compute a part of the user's program that is
// still suspended. A chip would then show as done what the machine has not begun.
bool Chips::hidesWork(CellId cell, bool orAnyUsersCode) const {
  Locator locator(machine_);
  const Crumble& initial = machine_.initial();
  std::vector<CellId> ready{cell};
  std::vector<CellId> waiting;  // what a suspended cell names
  for (std::uint32_t searched = 0; searched < kMostSlotsSearched; ++searched) {
    const bool isWaiting = !waiting.empty();
    std::vector<CellId>& pending = isWaiting ? waiting : ready;
    if (pending.empty()) break;
    const CellId id = pending.back();
    pending.pop_back();
    const Bite bite = machine_[id];
    if (isAlwaysWork(bite)) return true;
    const std::optional<Body> body = initial.nestedIn(bite);
    if (!body) {
      if (machine_.state().isFree(id)) continue;
      if (machine_.state().isSuspended(id)) {
        const CellId slot = locator.origin(id).original;
        if (!initial.slot(slot).span.empty() && !glossary_.onlyBuilds(slot)) return true;
      }
      for (const CellId part : subtermsOf(machine_, bite))
        (machine_.state().isSuspended(id) ? waiting : pending).push_back(part);
      continue;
    }
    const Glossary::Entry& entry = glossary_[bite];
    if (entry.part != Glossary::Part::None || ((isWaiting || orAnyUsersCode) && entry.isUsers))
      return true;
    if (initial.info(bite).closed) continue;
    for (std::uint32_t i = 0; i < body->extent && ++searched < kMostSlotsSearched; ++i) {
      for (const CellId word : machine_[body->start + i].words()) {
        if (word < body->start) pending.push_back(word);
      }
    }
  }
  return false;
}

// Nothing if the work runs out. More than the first items are read only if all may fit.
std::optional<Chip> Chips::read(CellId cell, std::int64_t& work) {
  Evaluator evaluator(machine_, numerals_, work);
  LazyDataReader reader(machine_, evaluator, cell);
  if (!reader.readUpTo(kFirstItems)) return work > 0 ? std::optional(Chip{}) : std::nullopt;
  Chip chip{reader.text(), reader.normalForm(limit_), !reader.isWhole()};
  if (chip.isCut && chip.text.size() < limit_ && reader.readUpTo(limit_ / kShortestItem + 1) &&
      reader.isWhole()) {
    if (std::string text = reader.text(); text.size() <= limit_)
      return Chip{std::move(text), reader.normalForm(limit_)};
  }
  return chip;
}

Chip Chips::of(CellId cell) {
  if (!glossary_.hasData) return {};
  const CellId body = machine_[cell].body();
  if (hidesWork(cell)) return {};
  if (!known_.contains(body)) {
    const std::int64_t granted = std::max(work_, kLeastWorkForAChip);
    std::int64_t left = granted;
    std::optional<Chip> found = read(cell, left);
    work_ -= granted - left;
    if (!found) return {"…", "…", true};
    known_[body] = static_cast<std::uint32_t>(chips_.size());
    chips_.push_back(std::move(*found));
  }
  Chip chip = chips_[known_[body]];
  const bool hasItems = chip.text.ends_with(')') || (chip.text.ends_with(']') && chip.text != "[]");
  if (hasItems && countCodePoints(chip.text) > room_)
    return {shortened(chip.text, room_), std::move(chip.opens), true};
  return chip;
}

}  // namespace rcam
