// An earlier name of `EarlierState`.
#pragma once

#include "machine/earlier_state.hpp"

namespace rcam {

using Retrospect = EarlierState;

}  // namespace rcam
