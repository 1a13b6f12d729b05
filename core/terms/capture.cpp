#include "terms/capture.hpp"

#include <utility>

namespace rcam {
namespace {

// A number for each name, which is 0 at first.
using ByName = std::unordered_map<NameId, std::uint32_t>;

}  // namespace

std::vector<bool> capturingBinders(const NamedTerm& term, bool isAsTyped) {
  std::vector<bool> captures(term.size());
  std::vector<std::uint32_t> hidden(term.size());  // by binder: what `latest` was before it
  ByName latest;                                   // 1 + the place of a binder
  std::vector<std::uint32_t> waiting;              // binders whose scope has not begun
  for (std::uint32_t i = 0; i < term.size(); ++i) {
    const Part& part = term[i];
    if (!waiting.empty() && term.scopeStart(waiting.back()) == i) {
      const std::uint32_t binder = waiting.back();
      waiting.pop_back();
      hidden[binder] = std::exchange(latest[term[binder].name], binder + 1);
    }
    if (part.kind == NodeKind::Defined && !isAsTyped) {
      for (const std::uint32_t let : waiting)
        captures[let] = captures[let] || (term[let].name == part.name && binds(term[let + 1].kind));
    }
    if (binds(part.kind)) {
      waiting.push_back(i);
    } else if (part.isName() && (part.kind != NodeKind::Bound || !captures[part.binder])) {
      std::uint32_t& top = latest[term.nameAt(i)];
      for (; top > 0 && top - 1 != part.binder; top = hidden[top - 1]) {
        captures[top - 1] = captures[top - 1] || term[top - 1].end > i;
      }
    }
  }
  return captures;
}

std::vector<bool> bindersInTheWay(const NamedTerm& term) {
  std::vector<bool> captures(term.size());
  ByName freeIn;  // the argument in which the name was last seen free
  for (const std::uint32_t redex : term.redexes()) {
    const auto [binder, body, argument] = term.substitutionAt(redex);
    if (binder == kNowhere) continue;
    for (std::uint32_t i = argument; i < term[argument].end; ++i) {
      const bool isLocal = term[i].kind == NodeKind::Bound && term[i].binder >= argument;
      if (term[i].isName() && !isLocal) freeIn[term.nameAt(i)] = argument;
    }
    std::uint32_t nextUse = kNowhere;  // of the parameter
    for (std::uint32_t i = term[body].end - 1; i >= body; --i) {
      if (term[i].binder == binder) nextUse = i;
      captures[i] =
          binds(term[i].kind) && nextUse < term[i].end && freeIn[term[i].name] == argument;
    }
  }
  return captures;
}

BinderNames::BinderNames(const NamedTerm& term, std::uint32_t root, std::uint32_t end)
    : term_(term), root_(root), position_(root), links_(end - root, kNowhere) {
  const auto add = [&](NameId name) {
    referents_.push_back({name});
    return static_cast<std::uint32_t>(referents_.size() - 1);
  };
  for (std::uint32_t i = root; i < end; ++i) {
    if (binds(term[i].kind)) links_[i - root] = add(term[i].name);
  }
  for (std::uint32_t i = end; i-- > root;) {
    const Part& part = term[i];
    if (!part.isName() || part.kind == NodeKind::Chip) continue;
    std::uint32_t& referent =
        part.kind == NodeKind::Bound ? links_[part.binder - root] : inScope(part.name);
    if (referent == kNowhere) referent = add(part.name);
    links_[i - root] = std::exchange(referents_[referent].nextUse, i);
  }
}

void BinderNames::moveTo(std::uint32_t binder) {
  while (position_ < binder) {
    ++position_;
    for (; !open_.empty() && term_[open_.back()].end <= position_; open_.pop_back()) {
      const Referent& left = referents_[links_[open_.back() - root_]];
      inScope(left.name) = left.hidden;
    }
    if (waiting_.empty() || term_.scopeStart(waiting_.back()) != position_) continue;
    open_.push_back(waiting_.back());
    waiting_.pop_back();
    const std::uint32_t entered = links_[open_.back() - root_];
    referents_[entered].hidden = std::exchange(inScope(referents_[entered].name), entered);
  }
}

bool BinderNames::wouldCapture(std::uint32_t binder, NameId name) {
  moveTo(binder);
  const std::uint32_t referent = inScope(name);
  if (referent == kNowhere) return false;
  std::uint32_t& unpassed = referents_[referent].nextUse;
  while (unpassed < binder) unpassed = links_[unpassed - root_];
  std::uint32_t use = unpassed;
  while (use < term_.scopeStart(binder)) use = links_[use - root_];
  return use < term_[binder].end;
}

void BinderNames::give(std::uint32_t binder, NameId name) {
  moveTo(binder);
  referents_[links_[binder - root_]].name = name;
  waiting_.push_back(binder);
}

NameId BinderNames::operator[](std::uint32_t index) const {
  const Part& part = term_[index];
  if (part.kind != NodeKind::Bound && !binds(part.kind)) return part.name;
  return referents_[links_[(binds(part.kind) ? index : part.binder) - root_]].name;
}

}  // namespace rcam
