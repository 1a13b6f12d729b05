// Local definitions of other languages, which this one lacks and would take for something else.
#pragma once

#include <optional>

#include "readers/lambda/lexing/tokens.hpp"
#include "readers/reading.hpp"

namespace rcam::syntax {

// The first `where` of Haskell, or `let val` or `let fun` of SML. Left alone, `f y where g = t`
// would define f with three parameters, and `let val x = t` a function named val.
std::optional<Diagnostic> checkForeignForms(const Tokens& tokens, const Symbols& symbols);

}  // namespace rcam::syntax
