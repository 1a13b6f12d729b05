#include "analysis/result.hpp"

#include <algorithm>
#include <utility>

#include "machine/round_trip.hpp"
#include "machine/rules/stuck.hpp"
#include "readers/lambda/loadable_text.hpp"
#include "terms/eta.hpp"

namespace rcam {
namespace {

// Ordinary programs copy up to four cells a step. The rest lets a small budget copy a long body.
constexpr std::int64_t kWorkPerStep = 5;
constexpr std::int64_t kSpareWork = 1000;

Fuel fuelFor(const ResultOptions& options) {
  return {.steps = options.budget, .work = options.budget * kWorkPerStep + kSpareWork};
}

}  // namespace

ResultSearch::ResultSearch(Machine& machine, std::uint32_t from, const ResultOptions& options)
    : machine_(machine), from_(from), options_(options), fuel_(fuelFor(options)) {}

std::optional<Result> ResultSearch::advance(std::int64_t work) {
  if (machine_.step() < from_) {
    machine_.seek(from_, work);
    if (machine_.status() != Status::OutOfMemory) return std::nullopt;
  }
  const std::int64_t saved = std::max<std::int64_t>(fuel_.work - work, 0);
  fuel_.work -= saved;
  result_.obstacle = search(fuel_);
  const bool sliceIsSpent = fuel_.work <= 0;
  fuel_.work += saved;
  if (result_.obstacle == Obstacle::Budget && sliceIsSpent && fuel_.work > 0) return std::nullopt;
  if (result_.obstacle == Obstacle::Stuck)
    result_.cause = rules::whyStuck(machine_.state(), machine_[machine_.active().top()]).cause;
  if (normaliser_ && normaliser_->hasReduced()) result_.reducible = true;
  if (retryByNeed()) return std::nullopt;

  if (!result_.obstacle) {
    result_.byNeed = retried_;
    NamedTerm term = normaliser_->takeTerm();
    const Crumble& initial = machine_.initial();
    const auto print = [&] {
      NameTable names(initial.spelling);
      Text text(options_.limit);
      const bool whole = printLoadable(term, 0, names, text);
      return Result::Term{text.take(), whole ? std::nullopt : std::optional(Size(term.size()))};
    };
    result_.normalForm = print();
    result_.readings = readings(term, initial.spelling, options_.limit, initial.hasNumbers);
    if (options_.eta && etaReduce(term) > 0) result_.etaNormalForm = print();
  }
  return std::move(result_);
}

std::optional<Obstacle> ResultSearch::search(Fuel& slice) {
  if (!normaliser_) {
    machine_.forward(slice);
    if (machine_.status() != Status::Final) return obstacleOf(machine_.status());
    result_.value = {printReadBack(machine_, options_.limit, options_.unfold), std::nullopt};
    if (result_.value->printed.cut) result_.value->size = readBackSize(machine_);
    normaliser_.emplace(machine_, machine_.initial().program.start, kMaxNormalFormNodes,
                        machine_.strategy().isLazy() ? std::optional(Passing::Need) : std::nullopt);
  }
  return normaliser_->advance(slice);
}

// By value, the search may be lost in an argument that the normal form does not need.
bool ResultSearch::retryByNeed() {
  const bool ranOut =
      result_.obstacle == Obstacle::Budget || result_.obstacle == Obstacle::OutOfMemory;
  if (!ranOut || !result_.reducible || retried_ || machine_.strategy().isLazy()) return false;
  retried_ = true;
  fuel_ = fuelFor(options_);
  normaliser_.emplace(machine_, machine_.initial().program.start, kMaxNormalFormNodes,
                      Passing::Need);
  return true;
}

Result findResult(Machine& machine, const ResultOptions& options) {
  const RoundTrip trip(machine);
  ResultSearch search(machine, machine.step(), options);
  std::optional<Result> found;
  while (!found) found = search.advance(Fuel::kUnlimited);
  return std::move(*found);
}

}  // namespace rcam
