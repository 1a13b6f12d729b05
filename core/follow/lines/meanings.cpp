#include "follow/lines/meanings.hpp"

#include <utility>

#include "analysis/normal_form.hpp"
#include "machine/second_machine.hpp"

namespace rcam::steps {
namespace {

constexpr std::int64_t kWorkToOpenAChip = 20'000;
constexpr int kMostNamesForABoolean = 8;

}  // namespace

NamedTerm Meanings::adopt(NamedTerm term) {
  for (std::uint32_t i = 0; i < term.size(); ++i) {
    const Part& part = term[i];
    if (part.kind == NodeKind::Chip || part.kind == NodeKind::Defined)
      cells_[part.name] = part.source;
  }
  return withoutUnreadChips(std::move(term));
}

// A chip that there was no time to read could be anything.
NamedTerm Meanings::withoutUnreadChips(NamedTerm term) const {
  for (std::uint32_t i = 0; i < term.size(); ++i) {
    if (term[i].kind == NodeKind::Chip && names_[term[i].name] == "…") term[i].kind = NodeKind::Gap;
  }
  return term;
}

const NamedTerm* Meanings::of(const Part& part) {
  if (part.kind != NodeKind::Defined && part.kind != NodeKind::Chip) return nullptr;
  auto known = known_.find(part.name);
  if (known == known_.end()) known = known_.emplace(part.name, find(part)).first;
  const std::optional<NamedTerm>& meaning = known->second;
  return meaning ? &*meaning : nullptr;
}

std::optional<NamedTerm> Meanings::find(const Part& part) {
  if (const std::optional<CellId> slot = glossary_.definitionOf(part.name)) {
    const Crumble& initial = machine_.initial();
    const Bite written = initial.cells[indexOf(*slot)];
    if (written.isLambda() && machine_[*slot] == written &&
        initial.strategy.passing != Passing::Need)
      return readDefinition(machine_, *slot);
    if (!atStart_) atStart_ = startSecondMachine(machine_);
    if (!atStart_) return std::nullopt;
    return readDefinition(*atStart_, *slot);
  }
  const auto seen = cells_.find(part.name);
  if (seen == cells_.end() || isCutChip(names_[part.name])) return std::nullopt;
  if (part.kind == NodeKind::Defined) return readDefinition(machine_, seen->second);
  Fuel fuel{.work = kWorkToOpenAChip, .widestCopy = kWorkToOpenAChip};
  auto opened = findNormalForm(machine_, seen->second, fuel);
  NamedTerm* term = std::get_if<NamedTerm>(&opened);
  return term != nullptr ? std::optional(std::move(*term)) : std::nullopt;
}

NamedTerm Meanings::readDefinition(Machine& machine, CellId cell) {
  const bool isOfTheRun = &machine == &machine_;
  Locator locator(machine);
  Written written(machine, glossary_, characters_);
  const FoldOptions options{.isLine = true, .isAsTyped = !isOfTheRun, .unfoldsRoot = true};
  NamedTerm term =
      Resugarer(locator, glossary_, written.chips(), names_, cell, options).read(characters_);
  return isOfTheRun ? adopt(std::move(term)) : withoutUnreadChips(std::move(term));
}

std::optional<bool> Meanings::truthOf(const NamedTerm& term, std::uint32_t test) {
  const NamedTerm* shown = &term;
  for (int left = kMostNamesForABoolean; left > 0 && of((*shown)[test]) != nullptr; --left)
    shown = of((*shown)[std::exchange(test, 0)]);
  const NamedTerm& parts = *shown;
  if (const auto constant = parts[test].constant(); constant && constant->isBoolean)
    return constant->value != 0;
  // λt. λf. t and λt. λf. f, where booleans are not primitive.
  const bool picksOne = machine_.initial().spelling.boolean(true) == kNoName &&
                        parts[test].kind == NodeKind::Lambda &&
                        parts[test + 1].kind == NodeKind::Lambda &&
                        parts[test + 2].kind == NodeKind::Bound && parts[test + 2].binder >= test;
  return picksOne ? std::optional(parts[test + 2].binder == test) : std::nullopt;
}

}  // namespace rcam::steps
