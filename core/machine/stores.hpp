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
  [[nodiscard]] Slots slotsFrom(CellId first) const { return {cells, first}; }
  [[nodiscard]] CellId freshSlot() const { return CellId{cells.size()}; }
  void dropSlots(std::uint32_t count) { cells.drop(count); }

  // Puts the `count` slots that follow the first of `body` on top of the arena, renamed.
  void pushCopies(Slots body, std::uint32_t count, const Renaming& renaming) {
    for (std::uint32_t i = 1; i <= count; ++i) {
      cells.extend(1);
      renaming.copy<1>(&body[i], &cells[cells.size() - 1]);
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

  // Two slots at a time, so it may read and write one more than it is asked to.
  void pushCopies(const Bite* body, std::uint32_t count, const Renaming& renaming) {
    const Bite* from = body + 1;
    Bite* to = fresh_;
    RCAM_SHORT_LOOP
    for (const Bite* end = from + count; from < end; from += 2, to += 2) renaming.copy<2>(from, to);
    slots_ += count;
    fresh_ += count;
  }
  // Whether that stays within one chunk on each side, and below the slot `limit`.
  [[nodiscard]] bool canCopy(CellId body, std::uint32_t extent, std::uint32_t limit) const {
    return slots_ + extent <= limit && extent < Stack<Bite>::adjacentFrom(indexOf(body));
  }

  Stack<CellId>::Top active;
  Stack<CellId>::Top evaluated;
  Stack<HistoryEntry>::Top history;
  Machine::Tally& tally;
  const Body* bodies;

 private:
  Machine& machine_;
  Stack<Bite>::Items cells_;
  std::uint32_t slots_;
  Bite* fresh_;  // where the next slot goes, until `dropSlots` is called
};

}  // namespace rcam
