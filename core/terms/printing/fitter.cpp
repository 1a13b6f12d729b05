#include "terms/printing/fitter.hpp"

#include <algorithm>
#include <utility>

namespace rcam {

std::int64_t Fitter::bracketsAt(Gap place) const {
  return style_.needsBrackets(place.parent, place.index, term_[place.node].kind) ? 2 : 0;
}

// The length of `top` and of the nodes from `firstNew` on that are under it. It queues the gaps
// among them.
std::int64_t Fitter::measure(NodeId top, std::uint32_t firstNew) {
  std::int64_t length = 0;
  for (pending_.assign(1, top); !pending_.empty();) {
    const NodeId id = pending_.back();
    pending_.pop_back();
    const Part& part = term_[id];
    length += source_.lengthOf(part);
    for (std::uint32_t i = 0; i < part.childCount(); ++i) {
      const Gap child{term_.child(id, i), part.kind, i};
      if (indexOf(child.node) < firstNew) continue;
      if (term_[child.node].kind == NodeKind::Gap) queue_.emplace_back(child);
      length += bracketsAt(child);
      pending_.push_back(child.node);
    }
  }
  return length;
}

// Fills a gap, and says how much longer the text gets.
std::int64_t Fitter::read(Gap gap, std::uint32_t arguments) {
  const std::uint32_t size = term_.size();
  source_.fill(gap.node);
  for (NodeId head = gap.node; arguments > 0 && term_[head].kind == NodeKind::Apply; --arguments) {
    head = term_.child(head, 0);
    if (term_[head].kind == NodeKind::Gap && term_.canGrow()) source_.fill(head);
  }
  return measure(gap.node, size) + bracketsAt(gap) - 1;
}

bool Fitter::tryToFill(Gap gap, std::uint32_t arguments) {
  const LoosePart empty = term_[gap.node];
  const std::uint32_t size = term_.size();
  const std::size_t queued = queue_.size();
  if (room_ >= 0 && term_.canGrow()) {
    if (const std::int64_t cost = read(gap, arguments); cost <= room_) {
      room_ -= cost;
      return true;
    }
  }
  term_.truncate(size);
  term_[gap.node] = empty;
  queue_.resize(queued);
  refused_.push_back(gap);
  return isWhole_ = false;
}

bool Fitter::fill(Gap gap) { return tryToFill(gap, 0); }

void Fitter::fillAnyway(Gap gap) { room_ -= read(gap, 0); }

NodeId Fitter::descendTo(CellId goal, const std::function<bool(CellId)>& leadsToGoal) {
  const auto isOnTheWay = [&](const std::optional<Gap>& gap) {
    return !term_[gap->node].isBody && leadsToGoal(term_[gap->node].cell);
  };
  NodeId found = term_.root;
  for (Gap gap{term_.root};;) {
    const std::ptrdiff_t known = std::ssize(queue_);
    if (!fill(gap)) break;
    const Part& part = term_[gap.node];
    const auto next = std::find_if(queue_.begin() + known, queue_.end(), isOnTheWay);
    const bool isLast = part.cell == goal || next == queue_.end();
    // A function that is only a name is found with its argument.
    const bool isCalledName =
        part.childCount() == 0 && gap.parent == NodeKind::Apply && gap.index == 0;
    if (!isCalledName) found = gap.node;
    if (isLast) break;
    gap = **next;
    queue_.erase(next);
  }
  std::reverse(queue_.begin(), queue_.end());
  return found;
}

void Fitter::climb() {
  const std::optional<TermSource::Outer> outer = source_.outer();
  if (!outer || !term_.canGrow()) return;
  if (outer->isOnlyAName) {
    term_[term_.root].cell = outer->cell;
  } else {
    const std::uint32_t size = term_.size();
    const std::size_t queued = queue_.size();
    const NodeId layer = term_.addGap(outer->cell);
    source_.fill(layer);
    Gap root{term_.root, term_[layer].kind};
    while (term_[term_.child(layer, root.index)].cell != term_[root.node].cell) ++root.index;
    term_.setChild(layer, root.index, root.node);
    const std::int64_t cost = measure(layer, size) + bracketsAt(root) - outer->frees;
    if (cost > room_) {
      term_.truncate(size);
      return queue_.resize(queued);
    }
    room_ -= cost;
    term_.root = layer;
    if (cost < 0) {
      for (const Gap gap : std::exchange(refused_, {})) queue_.emplace_back(gap);
    }
  }
  term_.insideMore = source_.stepOut();
  queueOuterLayers();
}

void Fitter::fillQueued(std::uint32_t arguments) {
  if (queue_.empty() && term_[term_.root].kind == NodeKind::Gap)
    queue_.emplace_back(Gap{term_.root});
  while (!queue_.empty()) {
    const std::optional<Gap> gap = queue_.front();
    queue_.pop_front();
    if (gap) {
      tryToFill(*gap, arguments);
    } else {
      climb();
    }
  }
}

}  // namespace rcam
