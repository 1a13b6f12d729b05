// The stores of the first release, as a view of `State`.
#pragma once

#include "machine/accelerator/tops.hpp"
#include "machine/machine.hpp"

namespace rcam {

struct Stores {
  struct Slots {
    const Stack<Bite>& cells;
    CellId first;
    const Bite& operator[](std::uint32_t offset) const { return cells[indexOf(first + offset)]; }
  };

  explicit Stores(Machine& machine) : whole(const_cast<State&>(machine.state())) {}
  State& state() const { return whole; }
  Bite& operator[](CellId id) const { return whole[id]; }
  Bite& lastActive() const { return whole.lastActive(); }
  CellId freshSlot() const { return whole.freshSlot(); }
  Slots slotsFrom(CellId first) const { return {cells, first}; }
  void dropSlots(std::uint32_t count) { cells.drop(count); }
  void unfold(const Body& body, const auto& source, const Renaming& renaming) {
    for (std::uint32_t i = 1; i < body.length; ++i) active.push(freshSlot() + (i - 1));
    for (std::uint32_t i = 1; i < body.extent; ++i) cells.push(source[i].renamed(renaming));
  }

  State& whole;
  Stack<CellId>& active = whole.active;
  Stack<CellId>& evaluated = whole.evaluated;
  Stack<HistoryEntry>& history = whole.history;
  struct {
    std::uint32_t &m1, &m2, &ifs, &numbered;
  } tally{whole.counts.m1, whole.counts.m2, whole.counts.ifs, whole.numbered};
  const Body* bodies = whole.initial.bodies.data();
  Stack<Bite>& cells = whole.cells;
};
struct Tops : Stores {
  using Stores::Stores;
  void findLastActive() {}
  bool canUnfold(CellId, std::uint32_t extent, std::uint32_t limit) const {
    return cells.size() + extent <= limit;
  }
};

}  // namespace rcam
