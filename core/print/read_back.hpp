// The term that a state stands for. It can be exponentially larger than the state, so each function
// reads only as much as fits in its limit, which is in code points.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "machine/at_redex.hpp"
#include "machine/locator.hpp"
#include "terms/name_table.hpp"
#include "terms/printing/printer.hpp"
#include "text/limited_text.hpp"

namespace rcam {

enum class Unfold : bool { No, Yes };  // whether shared definitions are expanded or named

// The beginning of the read-back.
Printed printReadBack(const Machine& machine, std::uint32_t limit, Unfold unfold = Unfold::Yes);

// The read-back within `characters`, outward from the redex, which gets that role. With no redex it
// starts at the root. The definitions that `nameless` marks, by their number, are expanded anyway.
NamedTerm termRoundRedex(Locator& locator, std::uint32_t characters, Unfold unfold,
                         const std::vector<bool>& nameless = {});
// The same from the root, wherever the redex is.
NamedTerm termFromRoot(Locator& locator, std::uint32_t characters, Unfold unfold);
// The λ of a cell that reads as a definition's name. The definitions in it keep their names.
NamedTerm termOfDefinition(Locator& locator, CellId cell, std::uint32_t characters);

struct MarkedTerm {
  struct CellRange {
    CellId id{};
    TextRange range;
  };
  struct SharedCell {
    CellId id{};
    std::vector<TextRange> ranges;
  };

  struct Chip {
    TextRange range;
    std::string opens;  // its λ-term
  };

  Printed printed;
  std::optional<TextRange> redex;
  std::optional<TextRange> function;  // or the test of an `if`, or the left operand of a sign
  std::optional<TextRange> argument;
  std::vector<CellRange> cells;    // cells of the row, outer ones first
  std::vector<TextRange> twins;    // by need: the other stretches that are the redex's cell
  std::vector<SharedCell> shared;  // by need: the suspended cells that are shown more than once
  std::vector<Chip> chips = {};    // only in a term as written
};

// Prints a term and marks it. `placements` gets those of its parts.
MarkedTerm markTerm(Locator& locator, const NamedTerm& term, NameTable& names, Text& text,
                    std::vector<Placement>& placements);
// Makes a term that was marked while `ahead` lives speak of the cells that it started from.
void markAsBefore(MarkedTerm& marked, Locator& locator, const AtRedex& ahead);

// The read-back, outward from the redex, with `…` for whatever is too far from it to fit. The first
// marks a redex only if `findRedex` does. The second looks ahead with `AtRedex`, and comes back.
MarkedTerm markReadBack(Locator& locator, std::uint32_t limit, Unfold unfold);
MarkedTerm markReadBack(Machine& machine, std::uint32_t limit, Unfold unfold);

}  // namespace rcam
