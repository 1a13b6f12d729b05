#include "analysis/steps/outdated_definitions.hpp"

#include <algorithm>

#include "machine/layer.hpp"

namespace rcam::steps {

Mentions mentionsOfDefinitions(const Machine& machine) {
  const Crumble& initial = machine.initial();
  const Bite* first = initial.cells.data() + indexOf(initial.firstDefinition);
  const std::uint32_t count = initial.program.start - initial.firstDefinition;
  if (initial.strategy.passing != Passing::Need || std::none_of(first, first + count, isCompound))
    return {};
  Mentions mentions(count);
  for (std::uint32_t number = 0; number < count; ++number) {
    for (std::vector<CellId> pending{initial.firstDefinition + number}; !pending.empty();) {
      const Layer layer = layerOf(machine, initial.cells[indexOf(pending.back())]);
      pending.pop_back();
      for (const CellId slot : layer.subterms) {
        const SlotRole role = initial.slot(slot).role;
        if (layer.holdsBodies || role == SlotRole::Numbered) pending.push_back(slot);
        if (role == SlotRole::Definition)
          mentions[number].push_back(slot - initial.firstDefinition);
      }
    }
  }
  return mentions;
}

// A definition names only earlier ones, so one pass is enough.
std::vector<bool> outdatedDefinitions(const Machine& machine, const Mentions& mentions) {
  const Crumble& initial = machine.initial();
  std::vector<bool> outdated(mentions.size());
  for (std::uint32_t number = 0; number < mentions.size(); ++number) {
    const CellId cell = initial.firstDefinition + number;
    const bool hasBegun =
        isCompound(initial.cells[indexOf(cell)]) && machine.mode(cell) != Mode::Suspended;
    outdated[number] =
        hasBegun || std::any_of(mentions[number].begin(), mentions[number].end(),
                                [&](std::uint32_t other) { return outdated[other]; });
  }
  return outdated;
}

}  // namespace rcam::steps
