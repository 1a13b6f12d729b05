// What each kind of bite is: its operands, and how it is written. layer.hpp has the term that it
// stands for.
//
// A test such as `isApply()` is for finding one pattern, where any other bite means "no". Code that
// has to treat every bite asks a function here, or has a switch with no default.
#pragma once

#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "machine/bite.hpp"
#include "terms/printing/lambda_style.hpp"
#include "terms/small_list.hpp"

namespace rcam {

enum class BiteShape : std::uint8_t {
  Lambda,
  Variable,
  Constant,
  Compound,  // a construct on variables: a redex, inert or stuck
  Opened,    // a λ that the machine has gone under
};

struct BiteForm {
  std::string_view name = {};  // in the step API
  BiteShape shape = BiteShape::Constant;
  std::string_view label = {};  // of its node in a syntax tree; a constant is printed as this
  Precedence precedence = Precedence::Atom;
  OperandForms operands = {};
  std::uint32_t needed = 0;        // its rule looks at the values of the first so many operands
  std::uint32_t operandSlots = 0;  // of their own, from `Bite::operands`
  std::uint32_t operandCount = 0;  // worked out from `operands`
};

inline constexpr std::array kVariableOperands{OperandForm{"variable"}};
inline constexpr std::array kOpenedOperands{OperandForm{"parameter", "λ"},
                                            OperandForm{"inside", "."}};

// A bite that is written as the term `kind` is, but on variables.
constexpr BiteForm describeCompound(std::string_view name, std::string_view label, NodeKind kind,
                                    std::uint32_t needed, std::uint32_t operandSlots) {
  const TermForm& form = kLambdaStyle[kind];
  return {name, BiteShape::Compound, label, form.precedence, form.operands, needed, operandSlots};
}

constexpr BiteForm describeOperation(Sign sign) {
  return describeCompound("operation", textOf(sign), nodeKindOf(sign), /*needed=*/2,
                          /*operandSlots=*/1);
}

constexpr BiteForm describeBite(BiteKind kind) {
  switch (kind) {
    case BiteKind::Apply:
      return describeCompound("apply", "@", NodeKind::Apply, /*needed=*/1, /*operandSlots=*/0);
    case BiteKind::Lambda:
      return {.name = "lambda",
              .shape = BiteShape::Lambda,
              .label = "λ",
              .precedence = Precedence::Open};
    case BiteKind::Variable:
      return {.name = "variable",
              .shape = BiteShape::Variable,
              .operands = kVariableOperands,
              .needed = 1};
    case BiteKind::If:
      return describeCompound("if", "if", NodeKind::If, /*needed=*/1, /*operandSlots=*/2);
    case BiteKind::True:
      return {.name = "boolean", .shape = BiteShape::Constant, .label = "true"};
    case BiteKind::False:
      return {.name = "boolean", .shape = BiteShape::Constant, .label = "false"};
    case BiteKind::Opened:
      return {.name = "opened",
              .shape = BiteShape::Opened,
              .label = "λ",
              .precedence = Precedence::Open,
              .operands = kOpenedOperands};
    case BiteKind::Number:
      return {.name = "number", .shape = BiteShape::Constant};
    case BiteKind::Operation:
      return describeOperation(Sign::Add);
  }
  return {};
}

// The variables of a bite that is no λ, in the order they are written.
using Operands = SmallList<CellId>;

// Gives what `use` makes of an array or a span of those variables. `cells` gives a CellId's bite.
template <class Cells, class Use>
auto useOperands(const Cells& cells, Bite bite, const Use& use) {
  switch (bite.kind()) {
    case BiteKind::Apply:
      return use(std::array{bite.function(), bite.argument()});
    case BiteKind::Variable:
      return use(std::array{bite.target()});
    case BiteKind::Opened:
      return use(std::array{bite.parameter(), bite.inside()});
    case BiteKind::If: {
      const Bite branches = cells[bite.operands() + 1];
      const CellId test = cells[bite.operands()].target();
      return use(std::array{test, branches.function(), branches.argument()});
    }
    case BiteKind::Operation: {
      const Bite both = cells[bite.operands()];
      return use(std::array{both.function(), both.argument()});
    }
    case BiteKind::Lambda:
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Number:
      break;
  }
  return use(std::span<const CellId>());
}

template <class Cells>
Operands operandsOf(const Cells& cells, Bite bite) {
  return useOperands(cells, bite, Operands::of);
}

// The rules take one at a time, which is quicker than making the list.
template <class Cells>
std::uint32_t operandCountOf(const Cells& cells, Bite bite) {
  return useOperands(cells, bite, [](std::span<const CellId> ids) {
    return static_cast<std::uint32_t>(ids.size());
  });
}
template <class Cells>
CellId operandOf(const Cells& cells, Bite bite, std::uint32_t index) {
  return useOperands(cells, bite, [&](std::span<const CellId> ids) {
    return index < ids.size() ? ids[index] : CellId{};
  });
}

inline constexpr std::uint32_t kMostOperandSlots = 2;

// A bite of the same kind on other variables. If it needs slots for them, `addSlot` gets their
// bites, to put at `fresh`.
template <class AddSlot>
Bite withOperands(Bite like, const Operands& operands, CellId fresh, const AddSlot& addSlot) {
  switch (like.kind()) {
    case BiteKind::Apply:
      return Bite::apply(operands[0], operands[1]);
    case BiteKind::Variable:
      return Bite::variable(operands[0]);
    case BiteKind::If:
      addSlot(Bite::variable(operands[0]));
      addSlot(Bite::apply(operands[1], operands[2]));
      return Bite::conditional(fresh);
    case BiteKind::Operation:
      addSlot(Bite::apply(operands[0], operands[1]));
      return Bite::operation(like.sign(), fresh);
    case BiteKind::Number:
    case BiteKind::Lambda:
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Opened:
      break;
  }
  return like;
}

// Likewise, since a wide number needs a slot.
template <class AddSlot>
Bite constantBite(Constant constant, CellId fresh, const AddSlot& addSlot) {
  if (constant.isBoolean) return Bite::boolean(constant.value != 0);
  if (Bite::isNarrow(constant.value)) return Bite::narrow(constant.value);
  addSlot(Bite::narrow(constant.value));
  return Bite::wide(constant.value, fresh);
}

template <class Cells>
Constant constantOf(const Cells& cells, Bite bite) {
  if (bite.isNumber()) return {bite.number(cells)};  // the commonest, which δ asks for
  switch (bite.kind()) {
    case BiteKind::True:
    case BiteKind::False:
      return {bite.isTrue() ? 1 : 0, true};
    case BiteKind::Number:
    case BiteKind::Apply:
    case BiteKind::Lambda:
    case BiteKind::Variable:
    case BiteKind::If:
    case BiteKind::Opened:
    case BiteKind::Operation:
      break;
  }
  assert(false && "the bite is no constant");
  return {};
}

inline std::string textOf(Constant constant) {
  if (!constant.isBoolean) return std::to_string(constant.value);
  return constant.value != 0 ? "true" : "false";
}

// By `Bite::form`.
inline constexpr auto kBiteForms = [] {
  constexpr std::size_t kFirstSign = indexOf(BiteKind::Operation);
  std::array<BiteForm, kFirstSign + kInfixSigns.size()> forms;
  for (std::size_t i = 0; i < forms.size(); ++i) {
    BiteForm& form = forms[i] = i < kFirstSign
                                    ? describeBite(static_cast<BiteKind>(i))
                                    : describeOperation(static_cast<Sign>(i - kFirstSign));
    form.operandCount = form.operands.size();
  }
  return forms;
}();

constexpr const BiteForm& formOf(BiteKind kind) { return kBiteForms[indexOf(kind)]; }
constexpr const BiteForm& formOf(Bite bite) { return kBiteForms[bite.form()]; }
constexpr const BiteForm& formOf(Sign sign) { return formOf(Bite::operation(sign, {})); }

// What the rules and the walks need to know of a shape.
struct ShapeTraits {
  bool isConstant = false;
  bool isFunction = false;  // its term is a λ, whether or not the machine has gone under it
  bool isCompound = false;  // it may take a step, so it can be suspended, inert or stuck
};

constexpr ShapeTraits describeShape(BiteShape shape) {
  switch (shape) {
    case BiteShape::Constant:
      return {.isConstant = true};
    case BiteShape::Lambda:
    case BiteShape::Opened:
      return {.isFunction = true};
    case BiteShape::Compound:
      return {.isCompound = true};
    case BiteShape::Variable:
      break;
  }
  return {};
}

// By `Bite::form`.
inline constexpr auto kShapeTraits = [] {
  std::array<ShapeTraits, kBiteForms.size()> traits;
  for (std::size_t i = 0; i < traits.size(); ++i) traits[i] = describeShape(kBiteForms[i].shape);
  return traits;
}();

constexpr bool isConstant(Bite bite) { return kShapeTraits[bite.form()].isConstant; }
constexpr bool isFunction(Bite bite) { return kShapeTraits[bite.form()].isFunction; }
// The plain rules ask this most often, and mostly of these two kinds.
constexpr bool isCompound(Bite bite) {
  return bite.isApply() || (!bite.isLambda() && kShapeTraits[bite.form()].isCompound);
}

}  // namespace rcam
