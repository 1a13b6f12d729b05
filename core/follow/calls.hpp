// What a reader is told of calls: their words, the way over and out of them, and their bars.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "follow/call_log.hpp"
#include "follow/written.hpp"

namespace rcam {

struct CallText {
  std::string name;
  std::vector<std::string> arguments;
  std::optional<std::string> result;
  bool isLibrary = false;

  // `fact 3`
  [[nodiscard]] std::string head() const;
};

// For a redex that starts a call. Each argument has about `limit` characters at most.
CallText describeRedex(Locator& locator, Written& written, Bite redex, std::uint32_t limit);
// For a call that has begun by the machine's step. By need an argument is shown as it is now.
CallText describeCall(Locator& locator, Written& written, const CallLog::Call& call,
                      std::uint32_t limit);

// The numbers of the open calls, outermost first: so many from each end.
std::vector<std::uint32_t> openCalls(const CallLog& log, std::uint32_t step, std::uint32_t outer,
                                     std::uint32_t inner);

// Each is `CallLog::kNone` if it leads nowhere.
struct CallMoves {
  std::uint32_t over;  // the call to whose end it goes
  std::uint32_t out;
  std::uint32_t backOver;  // a step
  std::uint32_t backOut;
};

CallMoves movesAt(const CallLog& log, std::uint32_t step);

struct BarRow {
  std::uint32_t depth = 0;
  std::vector<std::uint32_t> calls;
};

// The calls that are open at `columns` steps spread evenly up to `until`. Of more depths than
// `rows` it takes the outermost or, in a deep recursion, some from the whole range.
std::vector<BarRow> barsOf(const CallLog& log, std::uint32_t until, std::uint32_t rows,
                           std::uint32_t columns);

}  // namespace rcam
