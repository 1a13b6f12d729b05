// One construct, name or number of a term with names.
#pragma once

#include <cstdint>
#include <optional>

#include "terms/kinds.hpp"

namespace rcam {

inline constexpr std::uint32_t kNowhere = UINT32_MAX;

// By need, a twin is another copy of the redex, which is reduced with it.
enum class Role : std::uint8_t { Plain, Twin, Redex };

struct Part {
  static constexpr std::uint32_t kMostChildren = (1U << 30U) - 1;

  NodeKind kind = NodeKind::Gap;
  Role role = Role::Plain;
  NameId name = kNoName;            // of a binder or a leaf; a Bound is printed with its binder's
  NameId stem = kNoName;            // a binder's name in the source, before any renaming
  std::uint32_t binder = kNowhere;  // of a Bound
  std::uint32_t end = 0;            // the first part past this subterm
  std::int64_t number = 0;

  // Where it was read from. By need a cell may hold only the name of another, and so on.
  CellId cell{};    // the cell that its parent names
  CellId shown{};   // the shared cell that this leads to, or else `cell`
  CellId source{};  // the cell at the end of those names

  std::uint32_t moreChildren : 30 = 0;  // than its kind must have
  bool isUnit : 1 = false;              // it changes as a whole, though it is not the redex
  bool hidesParameter : 1 = false;      // a gap that stands left of a `let`'s `=`: `let f … in t`

  [[nodiscard]] std::uint32_t childCount() const { return anatomyOf(kind).children + moreChildren; }
  [[nodiscard]] bool isName() const {
    return kind != NodeKind::Gap && !isNumber(kind) && childCount() == 0;
  }
  [[nodiscard]] bool hasName() const { return binds(kind) || isName(); }
  [[nodiscard]] std::optional<Constant> constant() const {
    if (isNumber(kind)) return Constant{number};
    if (kind != NodeKind::True && kind != NodeKind::False) return std::nullopt;
    return Constant{kind == NodeKind::True ? 1 : 0, true};
  }
};

// A part that has no place in a term yet, so that a variable cannot point to its binder.
struct LoosePart : Part {
  CellId variable{};    // the same in a binder and its uses
  bool isBody = false;  // `cell` is a body's `*`, and not the parameter that has the same id

  // What is still to be read from a cell.
  static LoosePart gap(CellId cell, bool isBody = false) {
    return {{.cell = cell, .shown = cell}, {}, isBody};
  }
};

}  // namespace rcam
