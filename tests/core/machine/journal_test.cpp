#include "machine/journal.hpp"

#include <array>

#include "api/program.hpp"
#include "catch.hpp"

namespace rcam {

TEST_CASE("the journal knows which operand a step turned to, however many the bite has") {
  const Program program("x", {});
  const State& state = program.machine->state();
  Journal journal;
  REQUIRE(journal.start(state));
  const auto turningTo = [](std::uint32_t operand) {
    return Effects{.rule = Rule::Force, .demanded = Demand{.operand = operand}};
  };
  const auto record = [&](std::uint32_t operand) {
    REQUIRE((journal.reserveSteps(1) && journal.reserve(turningTo(operand))));
    journal.record(state, turningTo(operand));
  };
  const std::array<std::uint32_t, 6> operands{0, 3, 2, 70'000, 1, 4};
  for (const std::uint32_t operand : operands) record(operand);
  for (std::uint32_t step = 1; step <= operands.size(); ++step) {
    CHECK(journal.operandOf(step) == operands[step - 1]);
    CHECK(journal.ruleOf(step) == Rule::Force);
  }

  journal.erase(state, turningTo(4));
  journal.erase(state, turningTo(1));
  record(9);
  record(5);
  CHECK(journal.operandOf(4) == 70'000);
  CHECK(journal.operandOf(5) == 9);
  CHECK(journal.operandOf(6) == 5);
}

}  // namespace rcam
