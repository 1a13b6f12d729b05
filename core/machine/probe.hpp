// Runs the machine on a side question, and leaves no trace of it.
#pragma once

#include <cstdint>
#include <optional>

#include "machine/machine.hpp"

namespace rcam {

// While it lives the active cells are set aside, and only new cells are written to.
class Probe {
 public:
  struct Outcome {
    Status status = Status::OutOfMemory;  // Running: the fuel ran out
    CellId variable{};
    CellId result{};  // evaluated, if the status is Final
  };

  explicit Probe(Machine& machine);
  Probe(const Probe&) = delete;
  Probe& operator=(const Probe&) = delete;
  ~Probe();

  // Applies an evaluated cell to a fresh free variable. Call it again only after a Final outcome.
  Outcome applyToFreshVariable(CellId function, Fuel& fuel);

 private:
  Machine& machine_;
  std::uint32_t cells_;
  std::uint32_t active_;
  std::uint32_t evaluated_;
  std::uint32_t history_;
  Machine::Tally tally_;
  std::optional<std::uint32_t> refusedAt_;
};

// Returns the machine to the present step at the end of the scope.
class Excursion {
 public:
  explicit Excursion(Machine& machine)
      : machine_(machine), step_(machine.step()), refusedAt_(machine.refusedAt_) {}
  Excursion(const Excursion&) = delete;
  Excursion& operator=(const Excursion&) = delete;
  ~Excursion() {
    machine_.seek(step_);
    machine_.refusedAt_ = refusedAt_;
  }

 private:
  Machine& machine_;
  std::uint32_t step_;
  std::optional<std::uint32_t> refusedAt_;
};

}  // namespace rcam
