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

enum class ValueSort : std::uint8_t { Function, Boolean, Number };

// For a value that a stuck bite needs.
inline ValueSort sortOf(Bite value) {
  switch (value.kind()) {
    case BiteKind::Lambda:
    case BiteKind::Opened:
      return ValueSort::Function;
    case BiteKind::True:
    case BiteKind::False:
      return ValueSort::Boolean;
    case BiteKind::Number:
      return ValueSort::Number;
    case BiteKind::Apply:
    case BiteKind::Variable:
    case BiteKind::If:
    case BiteKind::Operation:
      break;
  }
  assert(false && "a bite that needs one of these is inert, and not stuck");
  return {};
}

inline Stuck whyNoResult(const State& state, Sign sign, const Operands& operands) {
  const auto isNumber = [&](CellId id) { return sortOf(state[id]) == ValueSort::Number; };
  for (const std::uint32_t i : {0U, 1U}) {
    if (sortOf(state[operands[i]]) != ValueSort::Function) continue;
    return {operands[i], "function-operand", "is a function, where a number is needed",
            "a function is not a number", i};
  }
  if (!isNumber(operands[0]) || !isNumber(operands[1])) {
    const std::uint32_t i = isNumber(operands[0]) ? 1 : 0;
    return {operands[i], "boolean-operand", "is a boolean, where a number is needed",
            "a boolean is not a number", i};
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
  const CellId head = operands[0];
  switch (bite.kind()) {
    case BiteKind::Apply:
      if (sortOf(state[head]) == ValueSort::Number) {
        return {head, "applied-number", "is a number, which cannot be applied",
                "a number is not a function"};
      }
      return {head, "applied-boolean", "is a boolean, which cannot be applied",
              "a boolean is not a function"};
    case BiteKind::If:
      if (sortOf(state[head]) == ValueSort::Number) {
        return {head, "tested-number", "is a number, which if cannot test",
                "the test is not a boolean"};
      }
      return {head, "tested-function", "is a function, which if cannot test",
              "the test is not a boolean"};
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
