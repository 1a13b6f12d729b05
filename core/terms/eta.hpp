// η-reduction: λx. t x → t, where t does not use x. The machine has no such transition.
#pragma once

#include <cstdint>

#include "terms/named_term.hpp"

namespace rcam {

// Turns a term with no gaps into its η-normal form, in linear time, and returns the number of
// η-steps.
std::uint32_t etaReduce(NamedTerm& term);

}  // namespace rcam
