// A source text, loaded: the whole pipeline from text to a machine at step 0.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "analysis/result.hpp"
#include "api/row_finder.hpp"
#include "machine/machine.hpp"
#include "readers/lambda/read.hpp"
#include "text/positions.hpp"

namespace rcam {

class CostMeter;
struct Follower;

struct Options {
  ReadOptions reading;
  Order order = Order::RightToLeft;
  std::uint64_t memoryLimit = kDefaultMemoryLimit;
  Strategy strategy = {};
};

// Whether a run with these options can take the rule.
bool canFire(Rule rule, const Options& options);

// The public names of an enumeration's values, in its order.
inline constexpr std::array<std::string_view, 3> kPassingNames{"value", "name", "need"};
inline constexpr std::array<std::string_view, 2> kReduceNames{"weak", "strong"};
inline constexpr std::array<std::string_view, 2> kOrderNames{"right-to-left", "left-to-right"};
inline constexpr std::array<std::string_view, 2> kDefinitionsNames{"shared", "inline"};
inline constexpr std::array<std::string_view, 2> kBooleansNames{"church", "primitive"};
inline constexpr std::array<std::string_view, 3> kNumbersNames{"auto", "church", "primitive"};
inline constexpr std::array<std::string_view, 3> kNamesNames{"auto", "words", "letters"};
inline constexpr std::array<std::string_view, 4> kStatusNames{"running", "final", "stuck",
                                                              "out-of-memory"};
inline constexpr std::array<std::string_view, 4> kObstacleNames{"stuck", "budget", "out-of-memory",
                                                                "too-large"};
inline constexpr std::array<std::string_view, 4> kDataKindNames{"number", "boolean", "pair",
                                                                "list"};

struct Program {
  Program(std::string text, const Options& chosen);
  Program(const Program&) = delete;  // `positions` points into `source`
  Program& operator=(const Program&) = delete;
  ~Program() = default;

  // `findResult`, about `work` at a time: nothing until a call with the same options has finished.
  // The search has a machine of its own, so `machine` is free to move between the calls.
  std::optional<Result> searchResult(const ResultOptions& wanted, std::int64_t work);
  // The one for these options, which keeps its place in the run from call to call.
  RowFinder& rowFinder(const steps::WriterOptions& wanted);
  // The same rows as written. The first is the one that has `from`.
  RowFinder::Found writtenRows(std::int64_t from, std::uint32_t count, std::uint32_t limit,
                               std::int64_t work);

  std::string source;
  Options options;  // with the numbers and the booleans that the text was read with
  Positions positions;
  Reading reading;                     // without its term
  std::unique_ptr<Machine> machine;    // null exactly when `reading.error` is set
  std::shared_ptr<CostMeter> meter;    // made by the first `cost` request
  std::shared_ptr<Follower> follower;  // null exactly when `machine` is
  Scout scout{options.memoryLimit};

 private:
  std::optional<RowFinder> rowFinder_;
  std::unique_ptr<Machine> searcher_;
  std::optional<ResultSearch> search_;
};

}  // namespace rcam
