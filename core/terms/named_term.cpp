#include "terms/named_term.hpp"

#include <algorithm>
#include <utility>

namespace rcam {

void NamedTerm::findEnds() {
  for (std::uint32_t i = size(); i-- > 0;) parts_[i].end = child(i, parts_[i].childCount());
}

bool NamedTerm::isWhole() const {
  const auto isGap = [](const Part& part) { return part.kind == NodeKind::Gap; };
  return !insideMore_ && std::none_of(parts_.begin(), parts_.end(), isGap);
}

NameId NamedTerm::nameAt(std::uint32_t index) const {
  return parts_[parts_[index].kind == NodeKind::Bound ? parts_[index].binder : index].name;
}

std::uint32_t NamedTerm::child(std::uint32_t parent, std::uint32_t number) const {
  std::uint32_t index = parent + 1;
  for (; number > 0; --number) index = parts_[index].end;
  return index;
}

std::uint32_t NamedTerm::redex() const {
  for (std::uint32_t i = 0; i < size(); ++i) {
    if (parts_[i].role == Role::Redex) return i;
  }
  return kNowhere;
}

std::vector<std::uint32_t> NamedTerm::redexes() const {
  std::vector<std::uint32_t> found;
  for (std::uint32_t i = 0; i < size(); ++i) {
    if (parts_[i].role != Role::Plain) found.push_back(i);
    if (parts_[i].role == Role::Redex) std::swap(found.front(), found.back());
  }
  return found;
}

void NamedTerm::clearRoles() {
  for (Part& part : parts_) part.role = Role::Plain;
}

void NamedTerm::markTwinsOf(std::uint32_t redex) {
  const Part& first = parts_[redex];
  for (Part& part : parts_) {
    if (&part != &first && part.kind == first.kind && part.shown == first.shown)
      part.role = Role::Twin;
  }
}

NamedTerm::Substitution NamedTerm::substitutionAt(std::uint32_t index) const {
  const NodeKind kind = parts_[index].kind;
  if (isLet(kind)) return {index, child(index, 1), index + 1};
  if (kind != NodeKind::Apply || parts_[index + 1].kind != NodeKind::Lambda) return {};
  return {index + 1, index + 2, child(index, 1)};
}

std::optional<Constant> NamedTerm::resultAt(std::uint32_t index) const {
  if (!isOperation(parts_[index].kind)) return std::nullopt;
  const std::optional<Constant> left = parts_[index + 1].constant();
  const std::optional<Constant> right = parts_[child(index, 1)].constant();
  return left && right ? calculate(signOf(parts_[index].kind), *left, *right) : std::nullopt;
}

bool NamedTerm::hasRedex() const {
  for (std::uint32_t i = 1; i < size(); ++i) {
    if (resultAt(i - 1)) return true;
    const NodeKind outer = parts_[i - 1].kind;
    const NodeKind first = parts_[i].kind;
    if (outer == NodeKind::Apply && first == NodeKind::Lambda) return true;
    if (outer == NodeKind::If && (first == NodeKind::True || first == NodeKind::False)) return true;
  }
  return false;
}

std::optional<std::uint32_t> NamedTerm::findEtaRedex() const {
  std::optional<std::uint32_t> found;
  std::vector<std::uint32_t> uses(size());
  for (std::uint32_t i = size(); i-- > 0;) {
    if (parts_[i].kind == NodeKind::Bound) ++uses[parts_[i].binder];
    if (uses[i] == 1 && parts_[i + 1].kind == NodeKind::Apply &&
        parts_[child(i + 1, 1)].binder == i) {
      found = i;
    }
  }
  return found;
}

}  // namespace rcam
