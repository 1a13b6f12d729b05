// An earlier name of `RoundTrip`.
#pragma once

#include "machine/round_trip.hpp"

namespace rcam {

using Excursion = RoundTrip;

}  // namespace rcam
