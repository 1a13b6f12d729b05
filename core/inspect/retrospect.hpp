// Shows an earlier state without going back to it, at a cost that does not grow with the distance.
#pragma once

#include <cstdint>
#include <vector>

#include "machine/machine.hpp"

namespace rcam {

// While it lives, the machine's two sides, their bites and the history read as they did at `step`.
// The machine must not be moved meanwhile, and its counts stay those of the present.
class Retrospect {
 public:
  // Of an earlier active side, only the `mostActive` cells next to the cursor are brought back.
  Retrospect(Machine& machine, std::uint32_t step, std::uint32_t mostActive);
  Retrospect(const Retrospect&) = delete;
  Retrospect& operator=(const Retrospect&) = delete;
  ~Retrospect();

  // Whether the active side is whole, so that its position 0 is `*`.
  [[nodiscard]] bool whole() const { return whole_; }

 private:
  struct Swap {
    CellId cell{};
    Bite bite;           // of the cell, in the state that is not being shown
    CellId displaced{};  // what the present active side has in the cell's position
  };

  void findActiveCells(std::uint32_t step, CellId bound, std::uint32_t crossed, std::uint32_t most);

  Machine& machine_;
  std::vector<Swap> swaps_;  // by active position
  std::uint32_t active_;
  std::uint32_t evaluated_;
  std::uint32_t history_;
  std::uint32_t landmarks_;
  bool whole_ = true;
};

}  // namespace rcam
