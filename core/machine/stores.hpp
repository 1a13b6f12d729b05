// Two ways for the rules to hold a machine's state. `Stores` can take any step. `Tops` takes nearly
// all of them, and is faster.
#pragma once

#include <algorithm>
#include <cstdint>

#include "machine/machine.hpp"
#include "machine/renaming.hpp"

// For a loop that mostly runs once or twice, which unrolling and vectorising only slow down.
#ifdef __clang__
#define RCAM_SHORT_LOOP _Pragma("clang loop unroll(disable) vectorize(disable)")
#else
#define RCAM_SHORT_LOOP _Pragma("GCC unroll 1")
#endif

namespace rcam {

// The stacks themselves.
struct Stores {
  // The arena from one slot on.
  struct Slots {
    const Stack<Bite>& cells;
    CellId first;

    const Bite& operator[](std::uint32_t offset) const { return cells[indexOf(first + offset)]; }
  };

  explicit Stores(Machine& machine)
      : active(machine.active_),
        evaluated(machine.evaluated_),
        history(machine.history_),
        tally(machine.tally_),
        bodies(machine.initial_.bodies.data()),
        cells(machine.cells_) {}

  Bite& operator[](CellId id) const { return cells[indexOf(id)]; }
  [[nodiscard]] Bite& lastActive() const { return (*this)[active.top()]; }
  [[nodiscard]] Slots slotsFrom(CellId first) const { return {cells, first}; }
  [[nodiscard]] CellId freshSlot() const { return CellId{cells.size()}; }
  void dropSlots(std::uint32_t count) { cells.drop(count); }

  // Puts all but the first slot of `body` on top of the arena, renamed, and makes its cells active.
  void unfold(const Body& body, Slots source, const Renaming& renaming) {
    for (std::uint32_t i = 1; i < body.length; ++i) active.push(freshSlot() + (i - 1));
    for (std::uint32_t i = 1; i < body.extent; ++i) {
      cells.extend(1);
      renaming.copy<1>(&source[i], &cells[cells.size() - 1]);
    }
  }

  Stack<CellId>& active;
  Stack<CellId>& evaluated;
  Stack<HistoryEntry>& history;
  Machine::Tally& tally;
  const Body* bodies;
  Stack<Bite>& cells;
};

// The top of each stack as a bare pointer, which the compiler can keep in a register. It serves
// while no stack leaves its top chunk, and the machine is up to date again when it is destroyed.
class Tops {
 public:
  explicit Tops(Machine& machine)
      : active(machine.active_.openTop()),
        evaluated(machine.evaluated_.openTop()),
        history(machine.history_.openTop()),
        tally(machine.tally_),
        bodies(machine.initial_.bodies.data()),
        machine_(machine),
        cells_(machine.cells_.items()),
        slots_(machine.cells_.size()),
        fresh_(machine.cells_.openTop().end) {}
  Tops(const Tops&) = delete;
  Tops& operator=(const Tops&) = delete;
  ~Tops() {
    machine_.active_.follow(active);
    machine_.evaluated_.follow(evaluated);
    machine_.history_.follow(history);
    machine_.cells_.truncate(slots_);
  }

  Bite& operator[](CellId id) const { return cells_[indexOf(id)]; }
  [[nodiscard]] const Bite* slotsFrom(CellId first) const { return &(*this)[first]; }
  [[nodiscard]] CellId freshSlot() const { return CellId{slots_}; }
  void dropSlots(std::uint32_t count) { slots_ -= count; }

  // Good after `findLastActive`, until a cell leaves the active side.
  [[nodiscard]] Bite& lastActive() const { return *lastActive_; }
  void findLastActive() { lastActive_ = &(*this)[active.top()]; }

  // Most bodies are short enough to need no loop. It may read and write `kSpill` items too many.
  void unfold(const Body& body, const Bite* source, const Renaming& renaming) {
    renaming.copy<2>(source + 1, fresh_);
    if (body.extent > 3) {
      renaming.copy<2>(source + 3, fresh_ + 2);
      RCAM_SHORT_LOOP
      for (std::uint32_t i = 5; i < body.extent; i += 2)
        renaming.copy<2>(source + i, fresh_ + i - 1);
    }
    if (body.length > 1) {
      active.end[0] = freshSlot();
      active.end[1] = freshSlot() + 1;
      RCAM_SHORT_LOOP
      for (std::uint32_t i = 2; i + 1 < body.length; ++i) active.end[i] = freshSlot() + i;
      active.end += body.length - 1;
      lastActive_ = fresh_ + body.length - 2;
    }
    slots_ += body.extent - 1;
    fresh_ += body.extent - 1;
  }
  // Whether that stays within one chunk on each side, and below the slot `limit`.
  [[nodiscard]] bool canUnfold(CellId body, std::uint32_t extent, std::uint32_t limit) const {
    return slots_ + extent + kSpill <= limit &&
           extent + kSpill <= Stack<Bite>::adjacentFrom(indexOf(body));
  }

  Stack<CellId>::Top active;
  Stack<CellId>::Top evaluated;
  Stack<HistoryEntry>::Top history;
  Machine::Tally& tally;
  const Body* bodies;

 private:
  static constexpr std::uint32_t kSpill = 2;

  Machine& machine_;
  Stack<Bite>::Items cells_;
  std::uint32_t slots_;
  Bite* fresh_;  // where the next slot goes, until `dropSlots` is called
  Bite* lastActive_ = nullptr;
};

}  // namespace rcam
