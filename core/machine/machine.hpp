// The Reversible Crumbling Abstract Machine of Nicolò Pizzo and Claudio Sacerdoti Coen.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>

#include "machine/bite.hpp"
#include "machine/crumble.hpp"
#include "machine/stack.hpp"

namespace rcam {

// `None` is for a bite that is stuck, and for either end of a run.
enum class Rule : std::uint8_t { Sea, M1, M2, If, None };
enum class Status : std::uint8_t { Running, Final, Stuck, OutOfMemory };

// ⟨⟩, or the variables of the bite that a step overwrote: ⟨x,y⟩ or ⟨x,y,z⟩.
struct HistoryEntry {
  Bite redex;

  // A value is never a redex, so any one can stand for "nothing was overwritten".
  static constexpr HistoryEntry search() { return {Bite::boolean(false)}; }
};

static_assert(sizeof(HistoryEntry) == 8);

// A run stops when any of these is used up, and leaves here what it did not use.
struct Fuel {
  static constexpr std::int64_t kUnlimited = std::numeric_limits<std::int64_t>::max();

  std::int64_t steps = kUnlimited;
  std::int64_t betas = kUnlimited;
  std::int64_t work = kUnlimited;        // transitions plus cells copied
  std::int64_t widestCopy = kUnlimited;  // not used up: a run stops before an m₁ that copies more

  // How many of `most` steps cannot overdraw it, were they to copy nothing.
  [[nodiscard]] std::uint32_t allows(std::uint32_t most) const {
    return static_cast<std::uint32_t>(
        std::clamp<std::int64_t>(std::min({steps, betas, work}), 0, most));
  }
  void spend(std::uint32_t transitions, std::uint32_t betaSteps, std::uint32_t copied) {
    steps -= transitions;
    betas -= betaSteps;
    work -= std::int64_t{transitions} + copied;
  }
};

struct Counts {
  std::uint32_t sea = 0;
  std::uint32_t m1 = 0;
  std::uint32_t m2 = 0;
  std::uint32_t ifs = 0;

  [[nodiscard]] std::uint32_t beta() const { return m1 + m2; }
  bool operator==(const Counts&) const = default;
};

// A few numbers noted every kLandmarkGap steps, by which a reader finds a cell's name, origin and
// position in a long run. No transition reads them, in either direction.
struct Landmark {
  std::uint32_t cells = 0;
  std::uint32_t evaluated = 0;
  std::uint32_t numbered = 0;
  CellId lowest{};        // the least cell that crossed since the landmark before
  CellId lowestInTree{};  // the same over the last `n & -n` gaps, as in a Fenwick tree
};

inline constexpr std::uint32_t kLandmarkGap = 128;
inline constexpr std::uint64_t kDefaultMemoryLimit = std::uint64_t{512} << 20U;

// The variables of a bite that is no λ, in the order they are written.
struct Operands {
  std::array<CellId, 3> ids{};
  std::uint32_t count = 0;

  [[nodiscard]] const CellId* begin() const { return ids.data(); }
  [[nodiscard]] const CellId* end() const { return ids.data() + count; }
  CellId operator[](std::uint32_t index) const { return ids[index]; }
};

class Machine {
 public:
  using Landmarks = Stack<Landmark, 1024>;

  // Null if the host has no memory for the initial state.
  static std::unique_ptr<Machine> start(Crumble initial,
                                        std::uint64_t memoryLimit = kDefaultMemoryLimit);

  // Each stops early at its end of the run; `forward` also when stuck or out of memory.
  void forward(Fuel& fuel);
  void backward(Fuel& fuel);
  void seek(std::int64_t target, std::int64_t work = Fuel::kUnlimited);

  [[nodiscard]] std::uint32_t step() const { return history_.size(); }
  [[nodiscard]] Status status() const;
  [[nodiscard]] Rule next() const;
  [[nodiscard]] Rule last() const;
  [[nodiscard]] Counts counts() const;
  [[nodiscard]] std::uint64_t bytes() const;

  // The rule for a cell with this bite, once all that it names is evaluated.
  [[nodiscard]] Rule ruleFor(Bite bite) const;
  [[nodiscard]] Rule ruleOf(HistoryEntry entry) const { return ruleFor(entry.redex); }
  // The variable whose bite m₂ or `if` gives to a cell that holds `redex`.
  [[nodiscard]] CellId selectedBy(Bite redex) const;
  [[nodiscard]] Operands operands(Bite bite) const;

  Bite operator[](CellId id) const { return cells_[indexOf(id)]; }
  [[nodiscard]] std::uint32_t slotCount() const { return cells_.size(); }
  // On both sides the top of the stack is next to the cursor. Active ids rise towards it.
  [[nodiscard]] const Stack<CellId>& active() const { return active_; }
  [[nodiscard]] const Stack<CellId>& evaluated() const { return evaluated_; }
  [[nodiscard]] const Stack<HistoryEntry>& history() const { return history_; }
  [[nodiscard]] const Landmarks& landmarks() const { return landmarks_; }
  [[nodiscard]] const Crumble& initial() const { return initial_; }

 private:
  friend class Excursion;
  friend class Probe;
  friend class Retrospect;
  friend struct Stores;
  friend class Tops;
  friend struct Tamper;  // lets a test damage a state, to see the invariants fail

  // All that a step changes, besides the stacks.
  struct Tally {
    std::uint32_t m1 = 0;
    std::uint32_t m2 = 0;
    std::uint32_t ifs = 0;
    std::uint32_t numbered = 0;
  };

  Machine(Crumble initial, std::uint64_t memoryLimit);

  Bite& cell(CellId id) { return cells_[indexOf(id)]; }
  bool runStretch(std::uint32_t steps, std::uint32_t lastSlot);
  void undoStretch(std::uint32_t steps);
  bool reserveForNextStep();
  void preload(std::uint32_t steps) const;
  std::uint32_t secureStretch(const Fuel& fuel);
  [[nodiscard]] const Body* nextCopy() const;
  [[nodiscard]] bool nextStepFits() const;
  void addLandmark();
  void trim();

  Stack<Bite> cells_;
  Stack<CellId> active_;
  Stack<CellId> evaluated_;
  Stack<HistoryEntry> history_;
  Landmarks landmarks_;
  Tally tally_;
  std::uint32_t floor_ = 0;  // active cells that a probe has set aside
  std::uint64_t memoryLimit_;
  std::optional<std::uint32_t> refusedAt_;  // the step at which the host last refused memory
  Crumble initial_;
};

// These two read any store that gives a CellId's bite: the machine, or a state of stores.hpp.
template <class Cells>
CellId selectedIn(const Cells& cells, Bite redex) {
  if (redex.isIf()) {
    const Bite branches = cells[redex.operands() + 1];
    const bool holds = cells[cells[redex.operands()].target()].isTrue();
    return holds ? branches.function() : branches.argument();
  }
  const CellId parameter = cells[redex.function()].body();
  const CellId result = cells[parameter].target();
  return result == parameter ? redex.argument() : result;
}

template <class Cells>
Rule ruleIn(const Cells& cells, Bite bite) {
  if (bite.isApply()) {
    const Bite function = cells[bite.function()].byWords();
    if (function.isCopiedLambda()) return Rule::M1;
    if (function.isSelector()) return Rule::M2;
    return function.isBoolean() ? Rule::None : Rule::Sea;
  }
  if (!bite.isIf()) return Rule::Sea;
  const Bite test = cells[cells[bite.operands()].target()];
  if (test.isBoolean()) return Rule::If;
  return test.isLambda() ? Rule::None : Rule::Sea;
}

inline CellId Machine::selectedBy(Bite redex) const { return selectedIn(*this, redex); }
inline Rule Machine::ruleFor(Bite bite) const { return ruleIn(*this, bite); }

}  // namespace rcam
