// The order of the attempts at reading a text:
//
//   1. the plain grammar;
//   2. with arithmetic, if 1 fails and the text has an operator, or if 1 leaves a name such as
//      `n-1` free that is a subtraction of bound names and numbers;
//   3. with `a if c else b` and `c ? a : b`, if 1 fails and the text has one of those.
//
// Each takes the text as typed and, if that is misspelt, again as course material. Links count
// steps through the outcome, so new notation may only be tried on a text that fails today.
#pragma once

#include <string_view>

#include "readers/lambda/analysis.hpp"

namespace rcam::syntax {

// Runs phases 1 to 6, and gives the attempt that counts.
Analysis analyse(std::string_view source, const ReadOptions& options);

// One attempt. With `pasted`, the text is read as course material even if it loads as typed. What
// that skips is among the comments.
Analysis analyseAs(Grammar grammar, std::string_view source, const ReadOptions& asked,
                   bool pasted = false);

}  // namespace rcam::syntax
