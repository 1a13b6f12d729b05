// Reads computed values as data. Whether a value is data depends on that value alone. The limit on
// a text, and the work allowed for all values together, can only put `…` in place of some of it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "follow/glossary.hpp"
#include "machine/machine.hpp"

namespace rcam {

struct Chip {
  std::string text;    // `2`, `(1, 2)`, `[1, 2]`; empty if the value is no data
  std::string opens;   // its normal form
  bool isCut = false;  // `[1, 2, …]`, or only `…`
};

// For a numeral of the text. A long one opens only in part.
Chip numeralChip(const std::string& digits);

// The machine is left as it was, and may move along its run between two questions.
class Chips {
 public:
  // A pair, a list or a normal form is cut to `limit` characters.
  Chips(Machine& machine, const Glossary& glossary, std::uint32_t limit);

  // For a cell of the row that holds a λ.
  Chip of(CellId cell);
  // Whether applying the value may run code that the user wrote.
  [[nodiscard]] bool holdsUsersCode(CellId cell) const { return hidesWork(cell, true); }
  // Gives it its work again, and says how much it had used.
  std::int64_t refuel();
  // From now on a pair or a list is cut to `room` characters, if that is less than the limit.
  void cutAt(std::uint32_t room);

 private:
  [[nodiscard]] bool hidesWork(CellId cell, bool orAnyUsersCode = false) const;
  std::optional<Chip> read(CellId cell, std::int64_t& work);

  Machine& machine_;
  const Glossary& glossary_;
  std::uint32_t limit_;
  std::uint32_t room_;
  std::int64_t allowance_;
  std::int64_t work_;
  std::unordered_map<CellId, std::uint32_t> known_;  // by a λ's body: an index into `chips_`
  std::vector<Chip> chips_;
  std::unordered_map<CellId, std::uint32_t> numerals_;  // the evaluator's
};

}  // namespace rcam
