// Finds how many steps lead from one line to another, by reducing the line itself. The machine's
// own count would not do: it holds `pred 3` where the line says `2`, and by need it shares work.
#pragma once

#include <cstdint>
#include <optional>

#include "follow/lines/meanings.hpp"
#include "terms/comparison.hpp"

namespace rcam::steps {

struct Path {
  std::uint32_t steps = 0;  // putting a definition for its name is none
  bool isAllBeta = true;
  // With one step: the first line with the names unfolded that it needs, and its redex marked.
  std::optional<NamedTerm> unfolded = std::nullopt;
};

// Contracts the redexes of a line as they are printed.
class Rewriter {
 public:
  Rewriter(const Crumble& initial, Meanings& meanings) : initial_(initial), meanings_(meanings) {}

  // Whether the part is a β-redex, a `let`, a sum of numbers or an `if` on a boolean.
  bool isRedex(const NamedTerm& term, std::uint32_t index);
  // After one step at each part that has a role. Nothing if that is too large.
  std::optional<NamedTerm> reduced(NamedTerm term);
  // With the meaning of the name at `index` in its place. Nothing if it has none, or that is too
  // large.
  std::optional<NamedTerm> unfolded(const NamedTerm& term, std::uint32_t index);

  // Reduces inside one of a comparison's places, until that is the same in both terms once names
  // are unfolded: by value if the run is, and failing that in normal order. Nothing if it takes too
  // long.
  std::optional<Path> findPath(const NamedTerm& before, const NamedTerm& after,
                               Comparison& comparison, Counterparts place);

  // The work since the last call, in the machine's units. It also renews the allowance of
  // `findPath`.
  std::int64_t takeWork();

 private:
  bool isSame(const NamedTerm& before, NamedTerm& after, Comparison& comparison,
              Counterparts place);
  std::optional<std::uint32_t> nameOrRedexAt(const NamedTerm& term, std::uint32_t index);
  std::optional<std::uint32_t> nextToReduce(const NamedTerm& term, std::uint32_t root,
                                            bool byValue);
  std::optional<Path> follow(NamedTerm before, NamedTerm after, Comparison& comparison,
                             Counterparts place, bool byValue);

  const Crumble& initial_;
  Meanings& meanings_;
  std::int64_t work_ = 0;  // parts copied
};

}  // namespace rcam::steps
