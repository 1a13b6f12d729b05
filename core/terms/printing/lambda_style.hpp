// The notation of the λ-calculus: `λx. f (x + 1)`, `if c then t else u`, `let f x = t in u`.
#pragma once

#include <array>
#include <cstddef>

#include "terms/printing/style.hpp"

namespace rcam {
namespace lambda_style {

constexpr Precedence precedenceOf(Sign sign) {
  if (compares(sign)) return Precedence::Comparison;
  return sign < Sign::Multiply ? Precedence::Sum : Precedence::Product;
}

inline constexpr std::array kLambda{OperandForm{"body", ". "}};
inline constexpr std::array kParameter{OperandForm{"body", " = "}};
inline constexpr std::array kLet{OperandForm{"value", " = "}, OperandForm{"body", " in "}};
inline constexpr std::array kApply{OperandForm{"function", "", Precedence::Application},
                                   OperandForm{"argument", " ", Precedence::Atom}};
inline constexpr std::array kIf{OperandForm{"test", "if ", Precedence::Comparison},
                                OperandForm{"ifTrue", " then ", Precedence::Comparison},
                                OperandForm{"ifFalse", " else ", Precedence::Comparison}};
inline constexpr std::array kChoice{kIf[0], kIf[1], OperandForm{"ifFalse", " else "}};

// By Sign. Sums and products group to the left, and comparisons do not chain.
inline constexpr auto kOperations = [] {
  std::array<std::array<OperandForm, 2>, kInfixSigns.size()> forms;
  for (std::size_t i = 0; i < forms.size(); ++i) {
    const auto sign = static_cast<Sign>(i);
    const auto tighter = static_cast<Precedence>(indexOf(precedenceOf(sign)) + 1);
    forms[i] = {{{"left", "", compares(sign) ? tighter : precedenceOf(sign)},
                 {"right", kInfixSigns[i], tighter}}};
  }
  return forms;
}();

constexpr TermForm describe(NodeKind kind) {
  switch (caseOf(kind)) {
    case NodeKind::Lambda:
      return {Precedence::Open, "λ", kLambda};
    case NodeKind::Parameter:
      return {Precedence::Open, "", kParameter};
    case NodeKind::Let:
      return {Precedence::Open, "let ", kLet};
    case NodeKind::LetRec:
      return {Precedence::Open, "let rec ", kLet};
    case NodeKind::Apply:
      return {Precedence::Application, "", kApply};
    case NodeKind::If:
      return {Precedence::Open, "", kIf};
    case NodeKind::Choice:
      return {Precedence::Open, "", kChoice};
    case NodeKind::Operation:
      return {precedenceOf(signOf(kind)), "", kOperations[indexOf(signOf(kind))]};
    case NodeKind::Negative:
      return {Precedence::Sum};
    case NodeKind::Gap:
    case NodeKind::Bound:
    case NodeKind::Free:
    case NodeKind::Defined:
    case NodeKind::True:
    case NodeKind::False:
    case NodeKind::Number:
    case NodeKind::Chip:
      break;
  }
  return {};
}

}  // namespace lambda_style

inline constexpr Style kLambdaStyle(lambda_style::describe);

}  // namespace rcam
