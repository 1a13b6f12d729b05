// What to say about names that nothing binds.
#pragma once

#include <optional>
#include <vector>

#include "readers/lambda/program.hpp"

namespace rcam::syntax {

// The first that cannot be a free variable: an undefined operator or a stray keyword.
std::optional<Diagnostic> checkFreeNames(const Program& program, const Symbols& symbols);

// `free-variable` at the first use of each of the first few, with a near name if there is one.
std::vector<Diagnostic> freeVariableNotices(const Program& program, const Symbols& symbols);

}  // namespace rcam::syntax
