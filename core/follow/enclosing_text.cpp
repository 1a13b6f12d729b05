#include "follow/enclosing_text.hpp"

#include <algorithm>

namespace rcam {
namespace {

constexpr std::uint32_t kRecentSteps = 2048;
constexpr std::uint32_t kMostUsersSearched = 256;

// The two applications that an `if` expands to have its text.
Span madeFor(Locator& locator, CellId cell) {
  const Crumble& initial = locator.machine().initial();
  CellId slot = locator.origin(cell).original;
  for (int left = 2; left > 0 && initial.slot(slot).span.empty(); --left) {
    if (!initial.cells[indexOf(slot)].isApply()) break;
    slot = CellId{indexOf(slot) - initial.slot(slot).toUser};
  }
  return initial.slot(slot).span;
}

}  // namespace

std::vector<Entering> recentEnterings(const Machine& machine) {
  std::vector<Entering> found;
  std::uint32_t height = machine.active().size();
  std::uint32_t kept = height;  // so many cells have been active ever since
  const std::uint32_t oldest = machine.step() - std::min(machine.step(), kRecentSteps);
  for (std::uint32_t step = machine.step(); step > oldest; --step) {
    const Effects effects = machine.effectsOfStep(step);
    height = height - effects.activated + (effects.crosses || effects.returns ? 1 : 0);
    if (effects.copied && !effects.opens && height <= kept) found.push_back({step, height - 1});
    kept = std::min(kept, height);
  }
  return found;
}

Span textAround(Locator& locator, std::uint32_t position) {
  const Machine& machine = locator.machine();
  if (const Span own = locator.source(machine.active()[position]); !own.empty()) return own;
  const std::vector<Entering> enterings = recentEnterings(machine);
  auto entering = enterings.begin();
  for (std::uint32_t searched = 0; searched < kMostUsersSearched; ++searched) {
    const CellId cell = machine.active()[position];
    Span span = locator.source(cell);
    for (; span.empty() && entering != enterings.end() && entering->position >= position;
         ++entering) {
      if (entering->position > position) continue;
      span =
          machine.initial().slot(machine.effectsOfStep(entering->step).copied->original.start).span;
    }
    if (span.empty()) span = madeFor(locator, cell);
    if (!span.empty() || position == 0) return span;
    position = locator.userOf(position);
  }
  return {};
}

// A branch has no text of its own but that of its body.
Span captionOf(Locator& locator, CellId cell) {
  const Machine& machine = locator.machine();
  const Bite bite = machine[cell];
  const Span made = madeFor(locator, cell);
  if (!isCompound(bite) && !made.empty()) return made;
  if (bite.isLambda() && isBranch(machine.initial().wording(bite).sugar))
    return madeFor(locator, bite.body());
  const Span own = locator.source(cell);
  return own.empty() ? made : own;
}

}  // namespace rcam
