// The term with names, which is printed, compared and reduced. Each binder has a name of its own,
// which only a renaming changes, so one of them may capture: see capture.hpp.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "terms/part.hpp"
#include "terms/spelling.hpp"

namespace rcam {

class TermBuilder;
enum class NodeId : std::uint32_t;

// The parts are in the order they are printed, so a subterm is a range of them: `f (g x)` is
// Apply, f, Apply, g, x. A `TermWriter` or a `TermBuilder` makes one.
class NamedTerm {
 public:
  // `redexes` has the node that gets the role of the redex, and then its twins.
  explicit NamedTerm(const TermBuilder& builder, std::span<const NodeId> redexes = {});

  Part& operator[](std::uint32_t index) { return parts_[index]; }
  const Part& operator[](std::uint32_t index) const { return parts_[index]; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(parts_.size()); }
  // Whether it is a subterm of a term whose outer layers were left out.
  [[nodiscard]] bool insideMore() const { return insideMore_; }
  [[nodiscard]] bool isWhole() const;
  [[nodiscard]] NameId nameAt(std::uint32_t index) const;
  [[nodiscard]] std::uint32_t child(std::uint32_t parent, std::uint32_t number) const;
  // The first part in which a binder's name is bound. That lasts to the binder's end.
  [[nodiscard]] std::uint32_t scopeStart(std::uint32_t binder) const {
    return child(binder, anatomyOf(parts_[binder].kind).firstInScope);
  }
  // The part that has the role of the redex, or `kNowhere`.
  [[nodiscard]] std::uint32_t redex() const;
  // The parts that have a role, the redex first.
  [[nodiscard]] std::vector<std::uint32_t> redexes() const;
  void clearRoles();
  // Makes a twin of each other part that has the kind of the redex, and shows the same cell.
  void markTwinsOf(std::uint32_t redex);

  // A β-redex or a `let`, taken apart. `binder` is `kNowhere` for any other part.
  struct Substitution {
    std::uint32_t binder = kNowhere;
    std::uint32_t body = 0;
    std::uint32_t argument = 0;
  };
  [[nodiscard]] Substitution substitutionAt(std::uint32_t index) const;

  // What the part computes, if it is a δ-redex.
  [[nodiscard]] std::optional<Constant> resultAt(std::uint32_t index) const;
  [[nodiscard]] bool hasRedex() const;
  // The leftmost outermost one. The term must be whole.
  [[nodiscard]] std::optional<std::uint32_t> findEtaRedex() const;

  // These give nothing if the result would have over `most` parts.

  // After a reduction at each part that has a role. With a `name`, a `let` or a `let rec` puts that
  // in its body, and not its value.
  [[nodiscard]] std::optional<NamedTerm> reduced(const Spelling& spelling, std::uint32_t most,
                                                 NameId name = kNoName) const;
  // With the closed term `meaning` in place of the name at `index`.
  [[nodiscard]] std::optional<NamedTerm> unfolded(std::uint32_t index, const NamedTerm& meaning,
                                                  std::uint32_t most) const;
  // With `function` for each redex's function, which is a name.
  [[nodiscard]] std::optional<NamedTerm> withFunction(const NamedTerm& function,
                                                      std::uint32_t most) const;

 private:
  class Copier;
  friend class TermWriter;
  friend std::uint32_t etaReduce(NamedTerm& term);

  NamedTerm() = default;
  void findEnds();

  std::vector<Part> parts_;
  bool insideMore_ = false;
};

}  // namespace rcam
