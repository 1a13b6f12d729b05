// A normal form as a `Tree`.
#pragma once

#include <optional>
#include <utility>
#include <variant>

#include "analysis/normal_form.hpp"
#include "released/tree.hpp"

namespace rcam {

class Normaliser {
 public:
  Normaliser(Machine& machine, CellId cell, std::uint32_t lambdas = kMaxNormalFormNodes,
             std::optional<Passing> passing = std::nullopt)
      : search_(machine, cell, lambdas, passing), tree_(cell) {}

  std::optional<Obstacle> advance(Fuel& fuel) {
    const std::optional<Obstacle> obstacle = search_.advance(fuel);
    if (!obstacle && !std::exchange(isWhole_, true)) tree_ = Tree(search_.takeTerm());
    return obstacle;
  }
  // One gap, until it is whole.
  Tree& tree() { return tree_; }
  [[nodiscard]] bool hasReduced() const { return search_.hasReduced(); }

 private:
  NormalFormSearch search_;
  Tree tree_;
  bool isWhole_ = false;
};

inline std::variant<Tree, Obstacle> normalForm(Machine& machine, CellId cell, Fuel& fuel,
                                               std::uint32_t lambdas = kMaxNormalFormNodes) {
  Normaliser normaliser(machine, cell, lambdas);
  if (const auto obstacle = normaliser.advance(fuel)) return *obstacle;
  return std::move(normaliser.tree());
}

}  // namespace rcam
