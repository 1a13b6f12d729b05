// `t[x := s]` and its kin say what a β-step does. They are no terms.
#pragma once

#include <optional>

#include "readers/lambda/advice/passage.hpp"

namespace rcam::syntax {

// The error to give if the one at token `at` is due to a substitution.
std::optional<Diagnostic> substitutionError(const Passage& passage, std::uint32_t at);

// `t[x ↦ s]` loads, with a function in brackets. Gives the notice `suspect-substitution`.
std::optional<Diagnostic> substitutionWarning(const Passage& passage);

// `t[s/x]` and `t[x = s]` would load as arithmetic. This is their error.
std::optional<Diagnostic> substitutionAsArithmetic(const Passage& passage);

}  // namespace rcam::syntax
