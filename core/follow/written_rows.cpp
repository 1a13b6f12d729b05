#include "follow/written_rows.hpp"

#include <algorithm>
#include <utility>

#include "follow/calls.hpp"
#include "machine/rules/stuck.hpp"

namespace rcam::steps {
namespace {

constexpr std::uint32_t kLongestNote = 40;
// In the machine's units of work.
constexpr std::int64_t kWorkForATerm = 1000;
constexpr std::int64_t kWorkForACharacter = 20;
// A row that would take more to find is cut, and the next has the same term.
constexpr std::int64_t kWorkForAFold = 400'000;

Move moveOf(Bite redex) {
  if (redex.isApply()) return Move::Beta;
  return redex.isIf() ? Move::If : Move::Delta;
}

class Blackboard {
 public:
  Blackboard(Machine& machine, const Glossary& glossary, std::uint32_t limit, Fuel& fuel)
      : machine_(machine),
        glossary_(glossary),
        written_(machine, glossary, kLongestNote * 5),
        limit_(limit),
        fuel_(fuel) {
    term_ = read();
  }

  void goToStartOfRow() {
    for (const std::int64_t end = fuel_.work - kWorkForAFold;
         machine_.counts().reductions() > 0 && fuel_.work > end;) {
      const std::uint32_t step = machine_.step();
      do {
        machine_.seek(machine_.step() - 1);
        --fuel_.work;
      } while (machine_.step() > 0 && !machine_.effectsOfStep(machine_.step()).reduces);
      if (read().printed.text != term_.printed.text) {
        machine_.seek(step);
        break;
      }
    }
    term_ = read();
  }

  Row write() {
    Row row{.index = machine_.counts().reductions(),
            .step = machine_.step(),
            .lines = {{}},
            .ending = {}};
    Line& line = row.lines.front();
    if (row.step > 0) line.by = moveOf(machine_.history().top().redex);
    for (const std::int64_t end = fuel_.work - kWorkForAFold;; ++row.folded) {
      while (machine_.status() == Status::Running && !machine_.nextEffects().reduces) advance();
      if (!machine_.isPapers() && machine_.status() != Status::Running) term_ = read();
      const MarkedTerm before = term_;
      line.term = before.printed;
      line.marks.clear();
      if (before.redex) line.marks.push_back(*before.redex);
      if (machine_.status() != Status::Running) return ended(std::move(row));
      line.next = moveOf(machine_[machine_.active().top()]);
      line.note = describeNext();
      advance();
      term_ = read();
      if (term_.printed.text != before.printed.text || fuel_.work <= end) return row;
    }
  }

 private:
  void advance() {
    Fuel one{.steps = 1};
    machine_.forward(one);
    fuel_.work -= Fuel::kUnlimited - one.work;
  }

  MarkedTerm read() {
    MarkedTerm term = written_.term(limit_);
    fuel_.work -= kWorkForATerm + written_.chips().refuel() +
                  std::ssize(term.printed.text) * kWorkForACharacter;
    return term;
  }

  std::string describeNext() {
    Locator locator(machine_);
    const CellId cell = machine_.active().top();
    const Bite redex = machine_[cell];
    const Effects effects = machine_.nextEffects();
    const auto words = [&](CellId id) { return written_.cell(locator, id, kLongestNote).text; };
    const auto test = [](bool holds) { return holds ? "the test is true" : "the test is false"; };
    if (const auto& result = effects.computed)
      return words(cell) + (result->isBoolean ? " is " : " = ") + textOf(*result);
    if (redex.isIf()) return test(effects.taken->answer);
    const Bite function = machine_[redex.function()];
    if (glossary_.startsCall(function, true))
      return "call " + describeRedex(locator, written_, redex, kLongestNote).head();
    const Crumble& initial = machine_.initial();
    if (glossary_[function].function.name != kNoName || initial.info(function).span.empty())
      return "";
    Text name(kLongestNote);
    name << initial.spelling[initial.info(function).parameter];
    return name.take().text + " := " + words(redex.argument());
  }

  Row ended(Row row) {
    Line& line = row.lines.front();
    line.next = Move::None;
    row.step = machine_.step();
    if (machine_.status() == Status::OutOfMemory) {
      row.ending = Ending::OutOfMemory;
      line.note = "out of memory";
    } else if (machine_.status() == Status::Stuck) {
      row.ending = Ending::Stuck;
      line.note =
          "stuck: " +
          std::string(rules::whyStuck(machine_.state(), machine_[machine_.active().top()]).cause);
    } else if (machine_.strategy().isStrong() ||
               isConstant(machine_[machine_.initial().program.start])) {
      row.ending = Ending::NormalForm;
      line.note = "a normal form";
    } else {
      const bool isLazy = machine_.strategy().isLazy();
      const bool isValue = machine_[machine_.initial().program.start].isLambda();
      row.ending = isLazy ? Ending::WeakHead : Ending::Value;
      line.note = isLazy ? "a weak head normal form" : isValue ? "a value" : "a weak normal form";
    }
    return row;
  }

  Machine& machine_;
  const Glossary& glossary_;
  Written written_;
  std::uint32_t limit_;
  Fuel& fuel_;
  MarkedTerm term_;  // of the machine's state
};

}  // namespace

std::vector<Row> writtenRows(Machine& machine, const Glossary& glossary, std::uint32_t count,
                             std::uint32_t limit, Fuel& fuel) {
  Blackboard board(machine, glossary, limit, fuel);
  const std::uint32_t wanted = machine.counts().reductions();
  board.goToStartOfRow();
  std::vector<Row> rows;
  while (rows.empty() || (rows.size() < count && !rows.back().ending && fuel.work > 0)) {
    Row row = board.write();
    if (row.ending || row.index + row.folded >= wanted) rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace rcam::steps
