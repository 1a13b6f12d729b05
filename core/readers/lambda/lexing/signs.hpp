// Between phases 3 and 4: which tokens are signs of arithmetic, and how tightly each binds.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "readers/lambda/lexing/lexer.hpp"
#include "readers/lambda/lexing/tokens.hpp"
#include "terms/arithmetic.hpp"

namespace rcam::syntax {

// Loosest first. `Not` is Python's, and `Unary` a `!` or a `-` that touches its operand.
enum class Level : std::uint8_t { Or, And, Not, Comparison, Sum, Product, Unary };

struct Operator {
  Level level = Level::Sum;
  Sign sign = Sign::Add;  // from Comparison to Product

  [[nodiscard]] bool negatesATest() const { return level == Level::Not || level == Level::Unary; }
};

std::optional<Operator> operatorSpelt(std::string_view text);

// Marks the signs that the text does not define, and joins a negative number to its `-`.
void markSigns(Tokens& tokens, Symbols& symbols, Lexing how);

// Whether the token is enough to switch arithmetic on. A word such as `mod` is not.
bool showsArithmetic(const Token& token, const Symbols& symbols);

// Nothing if it needs more than 64 bits.
std::optional<std::int64_t> numberSpelt(std::string_view digits);

// `n`, `-` and `1` for `n-1`. Empty if the word has no such parts.
std::vector<std::string_view> partsOfDifference(std::string_view word);

}  // namespace rcam::syntax
