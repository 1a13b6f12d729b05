#include "follow/written.hpp"

#include <algorithm>
#include <utility>

#include "follow/library_work.hpp"
#include "readers/lambda/loadable_text.hpp"

namespace rcam {
namespace {

// Adds the cell at `position` and those that wait for it, `most` of them at most besides bare
// names. Returns the position of the outermost.
std::uint32_t climb(Locator& locator, std::uint32_t position, std::uint32_t most,
                    std::vector<CellId>& cells) {
  const Machine& machine = locator.machine();
  for (cells.push_back(machine.active()[position]); position > 0;) {
    const std::uint32_t user = locator.userOf(position);
    if (!machine[machine.active()[user]].isVariable() && most-- == 0) break;
    cells.push_back(machine.active()[position = user]);
  }
  std::sort(cells.begin(), cells.end());
  return position;
}

bool isPickedBranch(const Machine& machine, CellId cell) {
  if (!machine[cell].isApply()) return false;
  const Bite function = machine[machine[cell].function()];
  return function.isLambda() && isBranch(machine.initial().wording(function).sugar);
}

bool showsLibrarysInsides(const Machine& machine, const NamedTerm& term) {
  for (std::uint32_t i = 0; i < term.size(); ++i) {
    const Part& part = term[i];
    if (part.kind != NodeKind::Lambda || !machine[part.cell].isLambda()) continue;
    if (machine.initial().info(machine[part.cell]).span.empty()) return true;
  }
  return false;
}

// A hidden call may force a cell that lies deep in its arguments, off the way down from the root.
NodeId deepestComputing(Locator& locator, const Resugarer& resugarer, NodeId found) {
  const TermBuilder& term = resugarer.term;
  std::uint32_t deepest = locator.activePosition(term[found].cell).value_or(0);
  for (std::uint32_t i = 0; i < term.size(); ++i) {
    const Part& part = term[NodeId{i}];
    if (part.childCount() == 0 || !resugarer.isComputing(part.source)) continue;
    const std::uint32_t position = locator.activePosition(part.source).value_or(0);
    if (position <= deepest) continue;
    deepest = position;
    found = NodeId{i};
  }
  return found;
}

}  // namespace

// The way to the redex may take half of the room, unless the whole term fits.
Written::Folded Written::fold(NameTable& names, std::uint32_t characters, FoldOptions options,
                              std::optional<CellId> root) {
  Locator locator(machine_);
  const Stack<CellId>& active = machine_.active();
  const std::optional<std::uint32_t> found = findRedex(machine_);
  const LibraryWork library = found ? libraryWorkAt(machine_, glossary_, *found) : LibraryWork{};
  hiding_ = library.hiding;
  const std::uint32_t position = hiding_ ? hiding_->position : found.value_or(active.size() - 1);
  options.isLine = !options.withLets;
  for (std::uint32_t layers = std::min(characters / 2, active.size());; layers /= 2) {
    std::vector<CellId> computing;
    const std::uint32_t top = active.empty() ? 0 : climb(locator, position, layers, computing);
    const CellId whole = machine_.initial().program.start;
    const CellId start = root.value_or(top > 0 ? active[top] : whole);
    Resugarer resugarer(locator, glossary_, chips_, names, start, options);
    resugarer.computing = std::move(computing);
    resugarer.hidden = library.calls;
    TermBuilder& term = resugarer.term;
    term.insideMore = start != whole;
    Fitter fitter(resugarer, kLambdaStyle, characters);
    NodeId redex = resugarer.descendTo(fitter, active.empty() ? CellId{} : active[position]);
    const bool isCrowded = !root && layers > 0 && fitter.room() < characters / 2;
    if (!isCrowded || (top == 0 && fitter.isWhole())) resugarer.fillRest(fitter);
    if (isCrowded && (top > 0 || !fitter.isWhole())) continue;
    if (!found) return {NamedTerm(term), std::move(resugarer.chipTerms)};
    if (!library.calls.empty()) redex = deepestComputing(locator, resugarer, redex);
    const auto isShown = [&](const HiddenCall& call) { return call.cell == term[redex].source; };
    const bool showsRedex = !isPickedBranch(machine_, active[position]) &&
                            std::none_of(library.calls.begin(), library.calls.end(), isShown);
    return {NamedTerm(term, {&redex, 1}), std::move(resugarer.chipTerms), showsRedex,
            library.calls};
  }
}

MarkedTerm Written::term(std::uint32_t limit, FoldOptions options) {
  options.isAsTyped = machine_.counts().reductions() == 0;
  const AtRedex ahead(machine_);
  Locator locator(machine_);
  NameTable names(machine_.initial().spelling);
  // A binder that has to be renamed prints longer than was reckoned: then read less.
  for (std::uint32_t characters = limit;; characters = characters * 7 / 8) {
    Folded folded = fold(names, characters, options);
    Text text(limit);
    std::vector<Placement> placements;
    MarkedTerm marked = markTerm(locator, folded.term, names, text, placements);
    if (text.cut() && characters > 0) continue;
    if (!folded.showsRedex) marked.function = marked.argument = std::nullopt;
    markAsBefore(marked, locator, ahead);
    for (std::uint32_t i = 0; i < placements.size(); ++i) {
      const Part& part = folded.term[i];
      if (part.kind == NodeKind::Chip)
        marked.chips.push_back({placements[i].whole, folded.chipTerms[{part.source, part.name}]});
    }
    return marked;
  }
}

// The layers nearest the hole come first. Under a library's call those would be its insides.
std::string Written::around(Locator& locator, std::uint32_t position, std::uint32_t limit) {
  NameTable names(machine_.initial().spelling);
  const CellId hole = machine_.active()[position];
  const std::vector<HiddenCall> hidden = libraryWorkAt(machine_, glossary_, position).calls;
  for (std::uint32_t layers = hidden.empty() ? limit / 4 : limit * 4;; --layers) {
    std::vector<CellId> computing;
    const std::uint32_t top = climb(locator, position, layers, computing);
    Resugarer resugarer(locator, glossary_, chips_, names, machine_.active()[top], {});
    resugarer.computing = std::move(computing);
    resugarer.hidden = hidden;
    resugarer.hole = hole;
    resugarer.term.insideMore = top > 0;
    Fitter fitter(resugarer, kLambdaStyle, limit);
    resugarer.descendTo(fitter, hole);
    if (!fitter.isWhole() && hidden.empty() && layers > 1) continue;
    resugarer.fillRest(fitter);
    const NamedTerm term(resugarer.term);
    if (term.size() == 1 || showsLibrarysInsides(machine_, term)) return "";
    Text text(limit);
    printLoadable(term, 0, names, text);
    return text.take().text;
  }
}

Printed Written::cell(Locator& locator, CellId cell, std::uint32_t limit, Role role) {
  NameTable names(machine_.initial().spelling);
  const FoldOptions options{.isResult = role == Role::Result,
                            .isAsTyped = machine_.counts().reductions() == 0};
  chips_.cutAt(limit);
  const NamedTerm term = Resugarer(locator, glossary_, chips_, names, cell, options).read(limit);
  chips_.cutAt(UINT32_MAX);
  Text text(limit);
  const bool isWhole = printLoadable(term, 0, names, text);
  std::string printed = text.take().text;
  if (role == Role::Argument && kLambdaStyle.needsBrackets(NodeKind::Apply, 1, term[0].kind))
    printed = "(" + printed + ")";
  return {std::move(printed), !isWhole};
}

}  // namespace rcam
