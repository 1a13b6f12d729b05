#include "inspect/result.hpp"

#include "inspect/term_text.hpp"
#include "machine/probe.hpp"

namespace rcam {
namespace {

// Ordinary programs copy up to four cells a step. The rest lets a small budget copy a long body.
constexpr std::int64_t kWorkPerStep = 5;
constexpr std::int64_t kSpareWork = 1000;

}  // namespace

Result findResult(Machine& machine, const ResultOptions& options) {
  const Excursion excursion(machine);
  Fuel fuel{.steps = options.budget, .work = options.budget * kWorkPerStep + kSpareWork};
  machine.forward(fuel);
  Result result;
  if (machine.status() != Status::Final) {
    result.obstacle = obstacleOf(machine.status());
    return result;
  }
  result.value = {printReadBack(machine, options.limit, options.unfold), std::nullopt};
  if (result.value->printed.cut) result.value->size = readBackSize(machine);

  const auto found = normalForm(machine, machine.initial().program.start, fuel);
  const Tree* tree = std::get_if<Tree>(&found);
  if (tree == nullptr) {
    result.obstacle = *std::get_if<Obstacle>(&found);
    return result;
  }
  Text text(options.limit);
  const bool whole = printTerm(*tree, tree->root, machine.initial().spelling, text);
  result.normalForm = {text.take(), whole ? std::nullopt : std::optional(Size(tree->size()))};
  result.readings = readings(*tree, machine.initial().spelling, options.limit);
  return result;
}

}  // namespace rcam
