#include "terms/comparison.hpp"

namespace rcam {
namespace {

// These kinds differ only in how they are printed.
NodeKind plainKind(NodeKind kind) {
  if (kind == NodeKind::Choice) return NodeKind::If;
  if (kind == NodeKind::Parameter) return NodeKind::Lambda;
  return kind == NodeKind::Chip ? NodeKind::Defined : kind;
}

bool hasGap(const NamedTerm& before, const NamedTerm& after, Counterparts at) {
  return before[at.before].kind == NodeKind::Gap || after[at.after].kind == NodeKind::Gap;
}

Counterparts past(const NamedTerm& before, const NamedTerm& after, Counterparts at) {
  return {before[at.before].end, after[at.after].end};
}

}  // namespace

Comparison::Comparison(const NamedTerm& before, const NamedTerm& after) {
  for (Counterparts at; at.before < before.size();) {
    const bool isOnePlace = before[at.before].role != Role::Plain || before[at.before].isUnit;
    if (hasGap(before, after, at)) {
      at = past(before, after, at);
    } else if (!isOnePlace && matches(before, after, at)) {
      if (binds(before[at.before].kind)) common_.push_back(at);
      at = {at.before + 1, at.after + 1};
    } else {
      if (firstDifference(before, after, at)) places_.push_back(at);
      at = past(before, after, at);
    }
  }
}

std::vector<std::uint32_t> Comparison::changedParts() const {
  std::vector<std::uint32_t> parts;
  for (const Counterparts place : places_) parts.push_back(place.before);
  return parts;
}

std::optional<Counterparts> Comparison::firstDifference(const NamedTerm& before,
                                                        const NamedTerm& after,
                                                        Counterparts place) {
  for (Counterparts at = place; at.before < before[place.before].end;) {
    if (hasGap(before, after, at)) {
      at = past(before, after, at);
    } else if (matches(before, after, at)) {
      at = {at.before + 1, at.after + 1};
    } else {
      return at;
    }
  }
  return std::nullopt;
}

// Of the two parts alone, and not their children.
bool Comparison::matches(const NamedTerm& before, const NamedTerm& after, Counterparts at) {
  const Part& one = before[at.before];
  const Part& other = after[at.after];
  if (plainKind(one.kind) != plainKind(other.kind) || one.childCount() != other.childCount())
    return false;
  if (binds(one.kind)) {
    if (binders_.size() <= at.after) binders_.resize(after.size());
    binders_[at.after] = at.before;
    return true;
  }
  if (one.kind == NodeKind::Bound) return binders_[other.binder] == one.binder;
  return one.isName() ? one.name == other.name : one.number == other.number;
}

}  // namespace rcam
