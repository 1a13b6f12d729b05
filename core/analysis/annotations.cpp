#include "analysis/annotations.hpp"

#include "analysis/data_readings.hpp"
#include "analysis/normal_form.hpp"
#include "machine/layer.hpp"

namespace rcam {
namespace {

constexpr std::int64_t kQuickWork = 1000;
constexpr std::uint32_t kLongestLabel = 16;
constexpr std::uint32_t kSmallState = 8192;

}  // namespace

std::string definitionLabel(const Machine& machine, CellId cell) {
  if (!machine[cell].isLambda()) return {};
  const NameId label = machine.initial().info(machine[cell]).label;
  return label == kNoName ? std::string() : machine.initial().spelling[label];
}

std::string quickReading(Machine& machine, CellId cell, Booleans booleans) {
  if (!isFunction(machine[cell]) || machine.initial().hasNumbers) return {};
  Fuel fuel{.work = kQuickWork, .widestCopy = kQuickWork};
  const auto found = findNormalForm(machine, cell, fuel, 2);
  const NamedTerm* term = std::get_if<NamedTerm>(&found);
  if (term == nullptr) return {};
  std::string label;
  for (const DataReading& reading : readings(*term, machine.initial().spelling, kLongestLabel)) {
    if (reading.kind == DataKind::Number ||
        (reading.kind == DataKind::Boolean && booleans == Booleans::Church)) {
      label += (label.empty() ? "" : " / ") + reading.text;
    }
  }
  return label;
}

std::optional<std::vector<bool>> liveSlots(const Machine& machine) {
  if (machine.slotCount() > kSmallState) return std::nullopt;
  std::vector<bool> live(machine.slotCount());
  std::vector<CellId> pending{machine.initial().program.start};
  while (!pending.empty()) {
    const CellId id = pending.back();
    pending.pop_back();
    if (live[indexOf(id)]) continue;
    live[indexOf(id)] = true;
    for (const CellId part : subtermsOf(machine, machine[id])) pending.push_back(part);
  }
  return live;
}

}  // namespace rcam
