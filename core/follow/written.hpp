// The term as written: the read-back, folded back into the user's own words.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "follow/enclosing_text.hpp"
#include "follow/resugarer.hpp"
#include "print/read_back.hpp"

namespace rcam {

// One allowance of work for reading data serves all that it is asked. The machine is left as it
// was.
class Written {
 public:
  // `limit` is for a chip.
  Written(Machine& machine, const Glossary& glossary, std::uint32_t limit)
      : machine_(machine), glossary_(glossary), chips_(machine, glossary, limit) {}

  // Outward from the redex, with `…` for whatever is too far from it to fit. Unless it has to load
  // by itself (`withLets`), it is folded as a line of Steps is.
  MarkedTerm term(std::uint32_t limit, FoldOptions options = {});

  struct Folded {
    NamedTerm term;
    ChipTerms chipTerms;
    // The part with the role of the redex is that itself, and not a call or a branch round it.
    bool showsRedex = false;
    std::vector<HiddenCall> hidden = {};
  };
  // The same before it is printed, for a machine that is about to reduce or has ended. With a
  // `root` it is of that cell alone.
  Folded fold(NameTable& names, std::uint32_t characters, FoldOptions options,
              std::optional<CellId> root = std::nullopt);

  // What waits for the active cell at `position`: the term with `□` in its place. Empty if that
  // cell is the whole term, or if it would show a λ of the library's.
  std::string around(Locator& locator, std::uint32_t position, std::uint32_t limit);

  enum class Role : std::uint8_t { Alone, Argument, Result };
  // One cell of the row, or a free variable. An argument has the brackets that it needs.
  Printed cell(Locator& locator, CellId cell, std::uint32_t limit, Role role = Role::Alone);

  // The library's call that hid the redex of the last term, if one did. By value, the term stays as
  // it is until that call has a value.
  [[nodiscard]] std::optional<Entering> hiding() const { return hiding_; }
  Chips& chips() { return chips_; }
  [[nodiscard]] const Glossary& glossary() const { return glossary_; }

 private:
  Machine& machine_;
  const Glossary& glossary_;
  Chips chips_;
  std::optional<Entering> hiding_;
};

}  // namespace rcam
