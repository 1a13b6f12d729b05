// Term → cells: the initial crumble, and all that is known of it before the machine runs.
//
// The arena starts with the free variables, the shared definitions and the program's own cells. A
// body is one range: its cells from left to right, then everything nested in them.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "machine/bite.hpp"
#include "machine/strategy.hpp"
#include "terms/spelling.hpp"
#include "terms/term.hpp"

namespace rcam {

enum class Order : std::uint8_t { RightToLeft, LeftToRight };

// What a rule needs to know of a body, to copy it or to drop the copy.
struct Body {
  CellId start{};
  std::uint32_t length = 0;    // its own cells, `*` included
  std::uint32_t extent = 0;    // its slots, nested ones included
  std::uint32_t numbered = 0;  // those of the slots that are cells named zₙ
};

// What only the reader needs to know of a λ.
struct LambdaInfo {
  NameId parameter{};           // as written
  NameId shown{};               // as shown in cells, where it captures nothing in any state
  NameId label = kNoName;       // the definition or numeral that the λ is
  NameId definition = kNoName;  // the cell's name, if the λ is a shared definition
  std::uint32_t size = 0;       // the paper's measure of the bite
  Span span;
  CellId holder{};  // the slot of the initial crumble that holds it
  // What opening the λ copies. If no nested λ names the parameter, those are shared and not
  // copied, which keeps a long chain of λs linear.
  Body opening = {};
  bool closed = false;  // it names no parameter of a λ around it
};

enum class SlotRole : std::uint8_t {
  Free,
  Definition,
  Result,    // the program's `*`
  Head,      // a body's `*`, and its parameter
  Numbered,  // a cell named zₙ
  Operand,   // no cell: the operands of a bite, a wide number's low bits, or the `*` of a suspended
             // definition
};

inline constexpr std::uint32_t kNoHome = UINT32_MAX;

struct SlotInfo {
  SlotRole role = SlotRole::Numbered;
  std::uint32_t numberedBefore = 0;
  std::uint32_t toUser = 0;  // Numbered: how far to the left the one cell is that names it
  NameId name = kNoName;     // Free, Definition and Head
  Span span;
  NameId label = kNoName;        // the definition that the slot's bite is an expansion of
  std::uint32_t home = kNoHome;  // its position on the evaluated side at step 0
  Wording wording = {};          // of its bite
};

// Where an operand that is a variable was written. It has no cell to carry its span.
struct Mention {
  CellId slot{};
  std::uint32_t operand = 0;
  Span span;
};

struct Crumble {
  Order order = Order::RightToLeft;
  std::vector<Bite> cells;
  std::vector<SlotInfo> slots;          // by CellId
  std::vector<Body> bodies;             // by LambdaId
  std::vector<LambdaInfo> lambdas;      // by LambdaId
  std::vector<Mention> mentions;        // by rising slot
  std::vector<std::vector<Span>> uses;  // by DefinitionId: where the text names it
  CellId firstDefinition{};             // the definitions end where the program starts
  Body program;                         // C(t, *)
  std::uint32_t numbered = 0;           // all cells named zₙ
  std::uint32_t termSize = 0;           // |t|, with each shared definition counted once
  std::uint32_t longestBody = 0;        // L
  std::uint32_t widestBody = 0;         // the greatest extent
  Spelling spelling;
  Strategy strategy;
  std::vector<CellId> store;  // the evaluated side at step 0
  bool hasNumbers = false;    // primitive ones, or a sign
  std::vector<Choice> choices = {};

  [[nodiscard]] const SlotInfo& slot(CellId id) const { return slots[indexOf(id)]; }
  [[nodiscard]] const Body& body(Bite lambda) const { return bodies[indexOf(lambda.original())]; }
  [[nodiscard]] const LambdaInfo& info(Bite lambda) const {
    return lambdas[indexOf(lambda.original())];
  }
  [[nodiscard]] Wording wording(Bite lambda) const { return slot(info(lambda).holder).wording; }
  // The paper's measure. A constant is 1, and any other bite but a λ counts its operands.
  [[nodiscard]] std::uint32_t size(Bite bite) const;
  // The cells that are inside a bite of any state, and not in the row. `start` is where they are
  // now.
  [[nodiscard]] std::optional<Body> nestedIn(Bite bite) const;
};

// `order` matters only by value.
Crumble crumble(const Term& term, Order order, Strategy strategy = {});

}  // namespace rcam
