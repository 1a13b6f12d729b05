// The answer to a program: its value, its normal form and its readings.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "analysis/data_readings.hpp"
#include "analysis/measures.hpp"
#include "analysis/normal_form.hpp"
#include "print/read_back.hpp"

namespace rcam {

inline constexpr std::uint32_t kDefaultTextLimit = 100'000;
inline constexpr std::uint32_t kLongestText = 10'000'000;
inline constexpr std::int64_t kDefaultBudget = 5'000'000;

struct ResultOptions {
  std::uint32_t limit = kDefaultTextLimit;
  // Steps, for the rest of the run and the normal form together. It also bounds the other work.
  // A second search for the normal form, by need, gets as many again.
  std::int64_t budget = kDefaultBudget;
  Unfold unfold = Unfold::Yes;
  bool eta = true;  // whether to give the η-normal form

  bool operator==(const ResultOptions&) const = default;
};

struct Result {
  struct Term {
    Printed printed;
    std::optional<Size> size;  // if it was cut, and the memory to measure it was there
  };

  std::optional<Term> value;
  std::optional<Term> normalForm;
  std::optional<Obstacle> obstacle;  // why the first of those two that is missing is missing
  std::vector<DataReading> readings;
  bool reducible = false;  // the value has a redex
  bool byNeed = false;     // the normal form was found by need, after the search by value ran out
  std::optional<Term> etaNormalForm = std::nullopt;  // if the normal form has an η-redex
  std::string_view cause = {};                       // of being stuck
};

// Looks for the result from the step `from`, a slice at a time. It moves the machine, which nothing
// else may use meanwhile, and does not move it back.
class ResultSearch {
 public:
  ResultSearch(Machine& machine, std::uint32_t from, const ResultOptions& options);

  // Does about `work` more. Nothing if the search has further to go.
  std::optional<Result> advance(std::int64_t work);
  [[nodiscard]] const ResultOptions& options() const { return options_; }

 private:
  std::optional<Obstacle> search(Fuel& slice);
  bool retryByNeed();

  Machine& machine_;
  std::uint32_t from_;
  ResultOptions options_;
  Fuel fuel_;
  Result result_;
  bool retried_ = false;
  std::optional<NormalFormSearch> normaliser_;
};

// Looks ahead if the run has not ended. The machine is left as it was.
Result findResult(Machine& machine, const ResultOptions& options = {});

}  // namespace rcam
