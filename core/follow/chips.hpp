// Reads computed values as data, within a fixed amount of work for all of them.
#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "follow/glossary.hpp"
#include "machine/machine.hpp"

namespace rcam {

struct Chip {
  std::string text;   // `2`, `(1, 2)`, `[1, 2]`; empty if the value is no data
  std::string opens;  // its normal form
};

// For a numeral of the text. A long one opens only in part.
Chip numeralChip(const std::string& digits);

// The machine is left as it was, and may move along its run between two questions.
class Chips {
 public:
  // Each text has `limit` characters at most, and a reading that would be longer does not count.
  Chips(Machine& machine, const Glossary& glossary, std::uint32_t limit);

  // For a cell of the row that holds a λ.
  Chip of(CellId cell);
  // Gives it its work again, and says how much it had used.
  std::int64_t refuel();

 private:
  [[nodiscard]] bool hidesWork(CellId cell) const;
  [[nodiscard]] Chip read(CellId cell, Fuel& fuel) const;

  Machine& machine_;
  const Glossary& glossary_;
  std::uint32_t limit_;
  std::int64_t allowance_;
  std::int64_t work_;
  std::unordered_map<CellId, std::uint32_t> known_;  // by a λ's body: an index into `chips_`
  std::vector<Chip> chips_;
};

}  // namespace rcam
