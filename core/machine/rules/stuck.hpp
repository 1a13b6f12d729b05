// Why no rule fires on a bite.
#pragma once

#include <cassert>
#include <cstdint>
#include <string_view>

#include "machine/bite_forms.hpp"
#include "machine/state.hpp"

namespace rcam::rules {

struct Stuck {
  CellId culprit{};           // the operand with the wrong value
  std::string_view why;       // in the step API
  std::string_view phrase;    // for a person, after the culprit's name
  std::string_view cause;     // the same, where cells have no names
  std::uint32_t operand = 0;  // which of the bite's the culprit is
};

// Why a value is of no use, for each thing that a bite may need it as.
struct Misuse {
  Stuck applied;
  Stuck tested;
  Stuck computedWith;
};

inline Misuse misuseOf(Bite value) {
  constexpr std::string_view kNoTest = "the test is not a boolean";
  switch (value.kind()) {
    case BiteKind::Lambda:
    case BiteKind::Opened:
      return {{},
              {{}, "tested-function", "is a function, which if cannot test", kNoTest},
              {{},
               "function-operand",
               "is a function, where a number is needed",
               "a function is not a number"}};
    case BiteKind::True:
    case BiteKind::False:
      return {{{},
               "applied-boolean",
               "is a boolean, which cannot be applied",
               "a boolean is not a function"},
              {},
              {{},
               "boolean-operand",
               "is a boolean, where a number is needed",
               "a boolean is not a number"}};
    case BiteKind::Number:
      return {{{},
               "applied-number",
               "is a number, which cannot be applied",
               "a number is not a function"},
              {{}, "tested-number", "is a number, which if cannot test", kNoTest},
              {}};
    case BiteKind::Apply:
    case BiteKind::Variable:
    case BiteKind::If:
    case BiteKind::Operation:
      break;
  }
  assert(false && "a bite that needs one of these is inert, and not stuck");
  return {};
}

inline Stuck blame(const State& state, const Operands& operands, std::uint32_t operand,
                   Stuck Misuse::*use) {
  Stuck stuck = misuseOf(state[operands[operand]]).*use;
  stuck.culprit = operands[operand];
  stuck.operand = operand;
  return stuck;
}

// A value that is no constant is blamed before one that is.
inline Stuck whyNoResult(const State& state, Sign sign, const Operands& operands) {
  for (const std::uint32_t i : {0U, 1U}) {
    if (!isConstant(state[operands[i]])) return blame(state, operands, i, &Misuse::computedWith);
  }
  for (const std::uint32_t i : {0U, 1U}) {
    if (!state[operands[i]].isNumber()) return blame(state, operands, i, &Misuse::computedWith);
  }
  if (divides(sign) && constantOf(state, state[operands[1]]).value == 0) {
    return {operands[1], "division-by-zero", "is 0, so this is a division by zero",
            "division by zero", 1};
  }
  return {operands[1], "overflow", "makes the result overflow 64 bits",
          "the result overflows 64 bits", 1};
}

inline Stuck whyStuck(const State& state, Bite bite) {
  const Operands operands = operandsOf(state, bite);
  switch (bite.kind()) {
    case BiteKind::Apply:
      return blame(state, operands, 0, &Misuse::applied);
    case BiteKind::If:
      return blame(state, operands, 0, &Misuse::tested);
    case BiteKind::Operation:
      return whyNoResult(state, bite.sign(), operands);
    case BiteKind::Lambda:
    case BiteKind::Variable:
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Opened:
    case BiteKind::Number:
      break;
  }
  assert(false && "a value is never stuck");
  return {};
}

}  // namespace rcam::rules
