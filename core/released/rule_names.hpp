// The names of the four rules of the first release.
#pragma once

#include "machine/machine.hpp"

namespace rcam {

inline constexpr std::array<std::string_view, 4> kRuleNames{"sea", "m1", "m2", "if"};

}  // namespace rcam
