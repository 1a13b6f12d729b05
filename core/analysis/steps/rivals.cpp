#include "analysis/steps/rivals.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace rcam::steps {
namespace {

constexpr CellId kNoRival{UINT32_MAX};
// A boolean, or a λ of the same name that an expansion has put round the binder.
constexpr CellId kUnknownRival{UINT32_MAX - 1};
constexpr std::uint32_t kWidestBodyToSearch = 512;

using Binders = std::unordered_set<CellId>;

// A cell that is older than the rival cannot have mentioned it.
bool namesCellSince(const Machine& machine, Bite lambda, CellId rival, const Binders& binders) {
  const std::uint32_t extent = machine.initial().body(lambda).extent;
  if (extent > kWidestBodyToSearch) return true;
  for (std::uint32_t i = 0; i < extent; ++i) {
    for (const CellId word : machine[lambda.body() + i].words()) {
      if (rival <= word && word < lambda.body() && !binders.contains(word)) return true;
    }
  }
  return false;
}

}  // namespace

std::vector<CellId> findRivals(const Crumble& initial) {
  std::vector<CellId> rivals(initial.spelling.count(), kNoRival);
  for (std::uint32_t slot = 0; slot < indexOf(initial.program.start); ++slot)
    rivals[indexOf(initial.slots[slot].name)] = CellId{slot};
  // The crumbler shows all λs of one name alike, but for those that are used under another.
  std::vector<std::uint32_t> shown(rivals.size(), indexOf(kNoName));
  for (const LambdaInfo& lambda : initial.lambdas) {
    CellId& rival = rivals[indexOf(lambda.parameter)];
    const NameId last{std::exchange(shown[indexOf(lambda.parameter)], indexOf(lambda.shown))};
    if ((last != kNoName && last != lambda.shown) ||
        (rival == kNoRival && lambda.shown != lambda.parameter))
      rival = kUnknownRival;
  }
  return rivals;
}

bool mayHaveLostRival(const Machine& machine, const NamedTerm& term,
                      const std::vector<CellId>& rivals) {
  const bool updates = machine.strategy().passing == Passing::Need;
  std::vector<CellId> inScope = rivals;  // with the parameters of the opened λs round the part
  Binders binders;
  // From the root down and from right to left. A part comes again, with `true`, when it is done.
  for (std::vector<std::pair<std::uint32_t, bool>> pending{{0, false}}; !pending.empty();) {
    const auto [index, isDone] = pending.back();
    pending.pop_back();
    const Part& part = term[index];
    if (isDone) {
      inScope[indexOf(part.name)] = kNoRival;
      continue;
    }
    if (part.kind == NodeKind::Lambda) {
      const Bite lambda = machine[part.source];
      CellId& rival = inScope[indexOf(part.name)];
      const bool isOutOfReach = rival == kNoRival || (rivals[indexOf(part.name)] == kNoRival &&
                                                      machine.initial().info(lambda).closed);
      if (!isOutOfReach && (rival == kUnknownRival || lambda.isOpened() ||
                            (updates && namesCellSince(machine, lambda, rival, binders))))
        return true;
      binders.insert(lambda.parameter());
      if (lambda.isOpened() && rival == kNoRival) {
        rival = lambda.parameter();
        pending.emplace_back(index, true);
      }
    }
    for (std::uint32_t child = index + 1; child < part.end; child = term[child].end)
      pending.emplace_back(child, false);
  }
  return false;
}

}  // namespace rcam::steps
