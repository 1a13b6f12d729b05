// Whether a number is negative is seldom plain from the text: `n - 1` is harmless in a countdown,
// and not in `(modulo (- i 1) 5)`. So a text with arithmetic in doubt is run for a short while, by
// value, to see which numbers arrive. The run only decides on notices, and gives no result.
#pragma once

#include <cstdint>
#include <vector>

#include "readers/lambda/program.hpp"

namespace rcam::syntax {

// A step on numbers: an Operation node with its operands, or an Apply node that passes the number
// `right` to the Lambda node `lambda`.
struct NumberStep {
  std::uint32_t node = 0;
  std::uint32_t lambda = kNone;
  std::int64_t left = 0;
  std::int64_t right = 0;
};

struct Trial {
  std::vector<NumberStep> steps;
  bool ended = false;  // within the fixed amount of work
};

// Runs each term of a program that loads, last first, or else its last definition.
Trial trialRun(const Program& program, const Symbols& symbols);

}  // namespace rcam::syntax
