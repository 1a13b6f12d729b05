// Normal forms. In the paper's machine: apply a λ to a fresh free variable, run the open machine,
// and repeat inside. In any other: mark a copy of the cell, and run.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <variant>
#include <vector>

#include "machine/probe.hpp"
#include "terms/building/term_writer.hpp"

namespace rcam {

// Why there is no value, or no normal form.
enum class Obstacle : std::uint8_t { Stuck, Budget, OutOfMemory, TooLarge };

// For a run that stopped with a status other than Final.
Obstacle obstacleOf(Status status);

inline constexpr std::uint32_t kMaxNormalFormNodes = 4'000'000;

// Finds the normal form of an evaluated cell. Each part costs one unit of work, and one with more
// than `lambdas` λs is too large. The parameter of an opened λ round the cell is left as a gap. The
// machine is the search's while that lives, and is then left as it was.
class NormalFormSearch {
 public:
  // With no `passing` it reduces as the machine does, but by name in place of by need, so that it
  // changes no cell and can be used in the middle of a run.
  NormalFormSearch(Machine& machine, CellId cell, std::uint32_t lambdas = kMaxNormalFormNodes,
                   std::optional<Passing> passing = std::nullopt);

  // Nothing once the term is whole. After Budget, more fuel takes it on from where it stopped.
  std::optional<Obstacle> advance(Fuel& fuel);
  // Call it once, when the term is whole.
  NamedTerm takeTerm() { return std::move(term_).finish(); }
  [[nodiscard]] bool hasReduced() const { return probe_.hasReduced(); }

 private:
  std::optional<Obstacle> reduceWhole(Fuel& fuel);
  std::optional<Obstacle> read(Fuel& fuel);

  Machine& machine_;
  Probe probe_;
  TermWriter term_;
  std::vector<CellId> gaps_;  // the cells that are still to be read, the next one last
  std::uint32_t lambdas_;
  std::optional<Passing> passing_;  // set while the whole is still to be reduced
  CellId firstBound_;
  std::optional<Probe::Outcome> body_;  // the unfinished run: of the whole, or of the last gap's λ
};

// All of that in one call.
std::variant<NamedTerm, Obstacle> findNormalForm(Machine& machine, CellId cell, Fuel& fuel,
                                                 std::uint32_t lambdas = kMaxNormalFormNodes);

}  // namespace rcam
