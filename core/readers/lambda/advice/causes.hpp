// The parser stops at the first token that it cannot use. The cause is often a whole notation.
#pragma once

#include <string_view>

#include "readers/lambda/analysis.hpp"

namespace rcam::syntax {

// `error`, or in its place one that names the notation: a colon that is no type, de Bruijn indices,
// a substitution, two terms compared, a name with `#`, an image, or a text of comments only.
Diagnostic withRealCause(Diagnostic error, const Analysis& analysis, std::string_view source);

// Whether a text that was refused with this error compares or defines terms, though it might load
// as arithmetic.
bool isNoArithmetic(const Diagnostic& error, const Analysis& analysis, std::string_view source);

}  // namespace rcam::syntax
