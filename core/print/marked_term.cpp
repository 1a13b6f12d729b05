// Says which stretches of a printed read-back are the redex, and which cells they stand for.
#include <algorithm>
#include <map>

#include "print/read_back.hpp"
#include "readers/lambda/loadable_text.hpp"

namespace rcam {
namespace {

// A cell inside a shared one is shown as often as that is, which is not worth saying.
void keepOuterShared(std::vector<MarkedTerm::SharedCell>& shared) {
  std::vector<MarkedTerm::SharedCell> kept;
  for (MarkedTerm::SharedCell& cell : shared) {
    const TextRange first = cell.ranges.front();
    const auto covers = [&](const MarkedTerm::SharedCell& outer) {
      return outer.ranges.size() >= cell.ranges.size() && outer.ranges.front().from <= first.from &&
             first.to <= outer.ranges.front().to;
    };
    if (cell.ranges.size() > 1 && std::none_of(kept.rbegin(), kept.rend(), covers))
      kept.push_back(std::move(cell));
  }
  shared = std::move(kept);
}

void markSharing(const Machine& machine, const NamedTerm& term, std::uint32_t redex,
                 const std::vector<Placement>& placements, MarkedTerm& marked) {
  std::map<CellId, std::uint32_t> listed;
  for (std::uint32_t i = 0; i < placements.size(); ++i) {
    const CellId cell = term[i].shown;
    const TextRange range = placements[i].whole;
    if (term[i].childCount() < 2 || !machine.state().isSuspended(cell)) continue;
    if (marked.redex && i != redex && cell == term[redex].shown) marked.twins.push_back(range);
    const auto [entry, isNew] =
        listed.try_emplace(cell, static_cast<std::uint32_t>(marked.shared.size()));
    if (isNew) marked.shared.push_back({cell, {}});
    marked.shared[entry->second].ranges.push_back(range);
  }
  keepOuterShared(marked.shared);
}

}  // namespace

MarkedTerm markTerm(Locator& locator, const NamedTerm& term, NameTable& names, Text& text,
                    std::vector<Placement>& placements) {
  const Machine& machine = locator.machine();
  const bool whole = printLoadable(term, 0, names, text, &placements);
  MarkedTerm marked;
  marked.printed = text.take();
  marked.printed.cut = !whole;
  for (std::uint32_t i = 0; i < placements.size(); ++i) {
    const Part& part = term[i];
    if (locator.origin(part.cell).inRow) marked.cells.push_back({part.cell, placements[i].whole});
    if (part.shown != part.cell) marked.cells.push_back({part.shown, placements[i].whole});
  }
  const auto rangeOf = [&](std::uint32_t index) {
    return index < placements.size() ? std::optional(placements[index].whole) : std::nullopt;
  };
  const std::uint32_t redex = term.redex();
  marked.redex = rangeOf(redex);
  if (marked.redex && !isLet(term[redex].kind)) {
    if (term[redex].childCount() > 0) marked.function = rangeOf(term.child(redex, 0));
    if (term[redex].childCount() == 2) marked.argument = rangeOf(term.child(redex, 1));
  }
  if (machine.strategy().passing == Passing::Need)
    markSharing(machine, term, redex, placements, marked);
  return marked;
}

void markAsBefore(MarkedTerm& marked, Locator& locator, const AtRedex& ahead) {
  std::vector<MarkedTerm::CellRange> cells;
  for (const auto& [id, range] : marked.cells) {
    if (const std::optional<CellId> cell = ahead.before(locator, id))
      cells.push_back({*cell, range});
  }
  marked.cells = std::move(cells);
  std::erase_if(marked.shared, [&](const auto& cell) { return !ahead.before(locator, cell.id); });
}

MarkedTerm markReadBack(Locator& locator, std::uint32_t limit, Unfold unfold) {
  NameTable names(locator.machine().initial().spelling);
  // A binder that has to be renamed prints longer than the reader reckoned: then read less.
  for (std::uint32_t characters = limit;; characters = characters * 7 / 8) {
    const NamedTerm term = termRoundRedex(locator, characters, unfold);
    Text text(limit);
    std::vector<Placement> placements;
    MarkedTerm marked = markTerm(locator, term, names, text, placements);
    if (!text.cut() || characters == 0) return marked;
  }
}

MarkedTerm markReadBack(Machine& machine, std::uint32_t limit, Unfold unfold) {
  const AtRedex ahead(machine);
  Locator locator(machine);
  MarkedTerm marked = markReadBack(locator, limit, unfold);
  markAsBefore(marked, locator, ahead);
  return marked;
}

}  // namespace rcam
