// The signs of primitive arithmetic, and what they compute on signed 64-bit numbers.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>

namespace rcam {

enum class Sign : std::uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  // These give a boolean.
  Equal,
  Unequal,
  Less,
  AtMost,
  Greater,
  AtLeast,
};

// By Sign: how each is printed between its operands.
inline constexpr std::array<std::string_view, 11> kInfixSigns{
    " + ", " - ", " * ", " / ", " % ", " == ", " != ", " < ", " <= ", " > ", " >= "};

constexpr std::string_view textOf(Sign sign) {
  const std::string_view infix = kInfixSigns[static_cast<std::size_t>(sign)];
  return infix.substr(1, infix.size() - 2);
}

constexpr bool compares(Sign sign) { return sign >= Sign::Equal; }
constexpr bool divides(Sign sign) { return sign == Sign::Divide || sign == Sign::Remainder; }

// A number, or a boolean as 0 or 1.
struct Constant {
  std::int64_t value = 0;
  bool isBoolean = false;
};

// Nothing for an overflow, a division by zero, or a boolean that is not tested for equality with
// another. Division rounds toward zero.
constexpr std::optional<Constant> calculate(Sign sign, Constant left, Constant right) {
  const bool equates = sign == Sign::Equal || sign == Sign::Unequal;
  if (left.isBoolean != right.isBoolean || (left.isBoolean && !equates)) return std::nullopt;
  const std::int64_t a = left.value;
  const std::int64_t b = right.value;
  const auto truth = [](bool holds) { return Constant{holds ? 1 : 0, true}; };
  std::int64_t result = 0;
  bool fails = false;
  switch (sign) {
    case Sign::Add:
      fails = __builtin_add_overflow(a, b, &result);
      break;
    case Sign::Subtract:
      fails = __builtin_sub_overflow(a, b, &result);
      break;
    case Sign::Multiply:
      fails = __builtin_mul_overflow(a, b, &result);
      break;
    case Sign::Divide:
      fails = b == 0 || (b == -1 && a == std::numeric_limits<std::int64_t>::min());
      if (!fails) result = a / b;
      break;
    case Sign::Remainder:
      fails = b == 0;
      if (!fails && b != -1) result = a % b;  // the processor traps on the least number % -1
      break;
    case Sign::Equal:
      return truth(a == b);
    case Sign::Unequal:
      return truth(a != b);
    case Sign::Less:
      return truth(a < b);
    case Sign::AtMost:
      return truth(a <= b);
    case Sign::Greater:
      return truth(a > b);
    case Sign::AtLeast:
      return truth(a >= b);
  }
  return fails ? std::nullopt : std::optional(Constant{result});
}

// A node keeps a number in two of its 32-bit fields.
constexpr std::array<std::uint32_t, 2> halvesOf(std::int64_t number) {
  const auto bits = static_cast<std::uint64_t>(number);
  return {static_cast<std::uint32_t>(bits), static_cast<std::uint32_t>(bits >> 32U)};
}
constexpr std::int64_t fromHalves(std::uint32_t low, std::uint32_t high) {
  return static_cast<std::int64_t>(std::uint64_t{high} << 32U | low);
}

}  // namespace rcam
