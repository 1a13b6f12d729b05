// Says which stretches of a printed read-back are the redex, and which cells they stand for.
#include <algorithm>
#include <map>

#include "print/read_back.hpp"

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

void markSharing(const Machine& machine, const Tree& tree, NodeId redex,
                 const std::vector<NodeRange>& ranges, MarkedTerm& marked) {
  std::map<CellId, std::uint32_t> listed;
  for (const auto& [node, range] : ranges) {
    if (tree[node].childCount() < 2) continue;
    const CellId cell = tree[node].shown;
    if (!machine.state().isSuspended(cell)) continue;
    if (marked.redex && node != redex && cell == tree[redex].shown) marked.twins.push_back(range);
    const auto [entry, isNew] =
        listed.try_emplace(cell, static_cast<std::uint32_t>(marked.shared.size()));
    if (isNew) marked.shared.push_back({cell, {}});
    marked.shared[entry->second].ranges.push_back(range);
  }
  keepOuterShared(marked.shared);
}

}  // namespace

MarkedTerm markTree(Locator& locator, const Tree& tree, std::optional<NodeId> redex, Text& text,
                    std::vector<NodeRange>& ranges) {
  const Machine& machine = locator.machine();
  const bool whole = printTerm(tree, tree.root, machine.initial().spelling, text, &ranges);
  MarkedTerm marked;
  marked.printed = text.take();
  marked.printed.cut = !whole;
  for (const auto& [node, range] : ranges) {
    const CellId cell = tree[node].cell;
    if (locator.origin(cell).inRow) marked.cells.push_back({cell, range});
    if (const CellId shown = tree[node].shown; shown != cell)
      marked.cells.push_back({shown, range});
    if (node == redex) marked.redex = range;
    if (!redex || isLet(tree[*redex].kind)) continue;
    const Node& whose = tree[*redex];
    if (whose.childCount() > 0 && node == whose.children[0]) marked.function = range;
    if (whose.childCount() == 2 && node == whose.children[1]) marked.argument = range;
  }
  if (machine.strategy().passing == Passing::Need)
    markSharing(machine, tree, redex.value_or(NodeId{}), ranges, marked);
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
  const auto redex = findRedex(locator.machine()) ? std::optional(NodeId{0}) : std::nullopt;
  // A binder that has to be renamed prints longer than the reader reckoned: then read less.
  for (std::uint32_t characters = limit;; characters = characters * 7 / 8) {
    const Tree tree = readRoundRedex(locator, characters, unfold);
    Text text(limit);
    std::vector<NodeRange> ranges;
    MarkedTerm marked = markTree(locator, tree, redex, text, ranges);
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
