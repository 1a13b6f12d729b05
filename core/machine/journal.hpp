// What readers need to know of past steps and cannot tell from the history, outside the paper's
// machine: a cell there is written many times, and by need the store changes. No rule reads it,
// in either direction.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "machine/rules/effects.hpp"
#include "machine/stack.hpp"
#include "machine/state.hpp"

namespace rcam {

class Journal {
 public:
  // What the cells no longer tell of a step's effects.
  // From the low bits: its rule in 4, the operand that it turns to in 2, `marks` and `bare`. An
  // operand that does not fit is noted as `kFar`, and kept apart.
  // These two are types of their own so that storing one is known to change no stack's size.
  enum class Note : std::uint8_t {};
  enum class Step : std::uint32_t {};
  static_assert(kRuleCount <= 16);

  // The parameter of an opened λ. `variant` tells it from those of its name that are open round it.
  struct Opening {
    CellId parameter{};
    NameId name{};
    std::uint32_t variant = 0;
  };

  static constexpr std::uint64_t kBytesAStep = sizeof(Note) + sizeof(std::uint32_t);

  // Each is false if the host refuses the memory.
  [[nodiscard]] bool start(const State& state);
  [[nodiscard]] bool reserveSteps(std::uint32_t steps) {
    return notes_.reserve(steps) && earlier_.reserve(steps);
  }
  // What one of those steps needs besides.
  [[nodiscard]] bool reserve(const Effects& effects) {
    return written_.reserve(effects.activated) && (!effects.opens || openings_.reserve(1)) &&
           (!isFar(effects) || farOperands_.reserve(1));
  }

  // Call them before a step is taken, and after it is undone.
  void record(const State& state, const Effects& effects) {
    const std::optional<Demand>& demand = effects.demanded;
    const bool bare = demand ? demand->bare : effects.taken && effects.taken->bare;
    const std::uint32_t operand = demand ? std::min(demand->operand, kFar) : 0;
    if (isFar(effects)) farOperands_.push({notes_.size() + 1, demand->operand});
    notes_.push(static_cast<Note>(indexOf(effects.rule) | operand << 4U |
                                  (demand && demand->marks ? kMarks : 0) | (bare ? kBare : 0)));
    Step& written = written_[written_.size() - 1];
    earlier_.push(written);
    if (effects.writes) written = Step{notes_.size()};
    if (effects.crosses || effects.returns) written_.drop(1);
    for (std::uint32_t i = 0; i < effects.activated; ++i) written_.push({});
    if (effects.opens) open(state);
    if (effects.crosses) passOpened(state, -1);
  }
  void erase(const State& state, const Effects& effects) {
    if (effects.demanded && notedOperand(notes_.size()) == kFar) farOperands_.drop(1);
    notes_.drop(1);
    written_.truncate(state.active.size() - 1);
    written_.push(earlier_.pop());
    if (effects.opens) --open_[indexOf(openings_.pop().name)];
    if (effects.crosses) passOpened(state, 1);
  }
  void trim(const State& state);

  [[nodiscard]] std::uint64_t bytes() const;
  [[nodiscard]] static std::uint64_t bytesFor(const Effects& effects);

  [[nodiscard]] Rule ruleOf(std::uint32_t step) const {
    return static_cast<Rule>(indexOf(notes_[step - 1]) & 15U);
  }
  // Which operand of its bite a step turned to, if it did.
  [[nodiscard]] std::uint32_t operandOf(std::uint32_t step) const;
  [[nodiscard]] Effects effectsOf(const State& state, std::uint32_t step) const;
  // The step that last wrote a cell since it became active, or 0: for the active cell at
  // `position`, and for the cell that `step` acted on, as it was before that step.
  [[nodiscard]] std::uint32_t lastWrite(std::uint32_t position) const {
    return indexOf(written_[position]);
  }
  [[nodiscard]] std::uint32_t writeBefore(std::uint32_t step) const {
    return indexOf(earlier_[step - 1]);
  }
  [[nodiscard]] std::optional<Opening> openingOf(CellId parameter) const;
  // How many λs with this parameter are open: the cursor is under them.
  [[nodiscard]] std::uint32_t openCount(NameId name) const { return open_[indexOf(name)]; }

 private:
  static constexpr std::uint32_t kMarks = 1U << 6U;
  static constexpr std::uint32_t kBare = 1U << 7U;
  static constexpr std::uint32_t kFar = 3;

  struct FarOperand {
    std::uint32_t step = 0;
    std::uint32_t operand = 0;
  };

  static bool isFar(const Effects& effects) {
    return effects.demanded && effects.demanded->operand >= kFar;
  }
  [[nodiscard]] std::uint32_t notedOperand(std::uint32_t step) const {
    return indexOf(notes_[step - 1]) >> 4U & kFar;
  }
  void open(const State& state);
  void passOpened(const State& state, std::int32_t change) {
    const Bite bite = state[state.active.top()];
    if (!bite.isOpened()) return;
    open_[indexOf(state.initial.info(bite).shown)] += static_cast<std::uint32_t>(change);
  }

  Stack<Note> notes_;    // by step
  Stack<Step> earlier_;  // by step
  Stack<Step> written_;  // by active position
  Stack<Opening, 1024> openings_;
  Stack<FarOperand, 1024> farOperands_;
  std::vector<std::uint32_t> open_;  // by NameId
};

}  // namespace rcam
