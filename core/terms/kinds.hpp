// The constructs that a term with names is made of.
#pragma once

#include <array>
#include <cstdint>

#include "terms/arithmetic.hpp"
#include "terms/ids.hpp"

namespace rcam {

enum class NodeKind : std::uint8_t {
  Gap,  // left out, and printed as …
  Bound,
  Free,
  Defined,
  True,
  False,
  Lambda,  // children: the body
  Apply,   // children: the function, the argument
  If,      // children: the test, the two branches
  Number,
  Negative,  // a number that needs brackets where a sum does
  // The next five are only in a term as written.
  Chip,       // data such as `[1, 2]`, whose text is its name
  Choice,     // an `if` that needs no brackets round its last branch
  Let,        // children: the value, the body
  LetRec,     // the same, with the name bound in both
  Parameter,  // a λ that stands left of a `let`'s `=`
  Operation,  // and those after it, one for each Sign; children: the two operands
};

inline constexpr std::uint32_t kNodeKindCount = indexOf(NodeKind::Operation) + kInfixSigns.size();

constexpr NodeKind nodeKindOf(Sign sign) {
  return static_cast<NodeKind>(indexOf(NodeKind::Operation) + indexOf(sign));
}
constexpr NodeKind nodeKindOf(Constant constant) {
  if (constant.isBoolean) return constant.value != 0 ? NodeKind::True : NodeKind::False;
  return constant.value < 0 ? NodeKind::Negative : NodeKind::Number;
}
constexpr bool isNumber(NodeKind kind) {
  return kind == NodeKind::Number || kind == NodeKind::Negative;
}
constexpr bool isConditional(NodeKind kind) {
  return kind == NodeKind::If || kind == NodeKind::Choice;
}
constexpr bool isLet(NodeKind kind) { return kind == NodeKind::Let || kind == NodeKind::LetRec; }
constexpr bool isOperation(NodeKind kind) { return kind >= NodeKind::Operation; }
constexpr Sign signOf(NodeKind operation) {
  return static_cast<Sign>(indexOf(operation) - indexOf(NodeKind::Operation));
}

// The one case of a switch that stands for the kind: all operations share `Operation`.
constexpr NodeKind caseOf(NodeKind kind) { return isOperation(kind) ? NodeKind::Operation : kind; }

// All that substitution, α-equality and renaming know of a construct.
struct Anatomy {
  std::uint32_t children = 0;
  bool binds = false;
  std::uint32_t firstInScope = 0;  // the name is bound in this child and in those after it
};

constexpr Anatomy describeAnatomy(NodeKind kind) {
  switch (caseOf(kind)) {
    case NodeKind::Lambda:
    case NodeKind::Parameter:
      return {.children = 1, .binds = true};
    case NodeKind::Let:
      return {.children = 2, .binds = true, .firstInScope = 1};
    case NodeKind::LetRec:
      return {.children = 2, .binds = true};
    case NodeKind::Apply:
    case NodeKind::Operation:
      return {.children = 2};
    case NodeKind::If:
    case NodeKind::Choice:
      return {.children = 3};
    case NodeKind::Gap:
    case NodeKind::Bound:
    case NodeKind::Free:
    case NodeKind::Defined:
    case NodeKind::True:
    case NodeKind::False:
    case NodeKind::Number:
    case NodeKind::Negative:
    case NodeKind::Chip:
      break;
  }
  return {};
}

inline constexpr auto kAnatomies = [] {
  std::array<Anatomy, kNodeKindCount> anatomies;
  for (std::uint32_t i = 0; i < kNodeKindCount; ++i)
    anatomies[i] = describeAnatomy(static_cast<NodeKind>(i));
  return anatomies;
}();

constexpr const Anatomy& anatomyOf(NodeKind kind) { return kAnatomies[indexOf(kind)]; }
constexpr bool binds(NodeKind kind) { return anatomyOf(kind).binds; }

}  // namespace rcam
