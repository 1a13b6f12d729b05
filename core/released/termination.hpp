// The outlook of a run, which is now its termination.
#pragma once

#include "debug/termination.hpp"

namespace rcam {

using Outlook = Termination;
inline constexpr std::uint32_t kDefaultOutlookWork = kDefaultTerminationWork;
inline Outlook findOutlook(Machine& machine, bool fromStart, std::uint32_t work) {
  return judgeTermination(machine, fromStart, work);
}

}  // namespace rcam
