#include "follow/written_rows.hpp"

#include <algorithm>
#include <utility>

#include "follow/calls.hpp"
#include "machine/rules/stuck.hpp"

namespace rcam::steps {
namespace {

constexpr std::uint32_t kLongestNote = 40;
constexpr std::uint32_t kLongestChip = 200;
// In the machine's units of work.
constexpr std::int64_t kWorkForALook = 4;
constexpr std::int64_t kWorkForATerm = 8000;
constexpr std::int64_t kWorkForACharacter = 20;
// A row may take all the fuel, within these bounds. Past that it is cut, and the next has its term.
constexpr std::int64_t kLeastForAFold = 300'000;
constexpr std::int64_t kMostForAFold = 4'000'000;

Move moveOf(Bite redex) {
  if (redex.isApply()) return Move::Beta;
  return redex.isIf() ? Move::If : Move::Delta;
}

class Blackboard {
 public:
  Blackboard(Machine& machine, const Glossary& glossary, std::uint32_t limit, Fuel& fuel)
      : machine_(machine),
        glossary_(glossary),
        written_(machine, glossary, kLongestChip),
        limit_(limit),
        fuel_(fuel),
        foldWork_(std::clamp(fuel.work, kLeastForAFold, kMostForAFold)) {
    arrive();
  }

  void goToStartOfRow() {
    std::uint32_t start = arrival_;
    for (const std::int64_t end = fuel_.work - foldWork_; start > 0 && fuel_.work > end;) {
      if (hiding_) start = std::min(start, hiding_->step);
      machine_.seek(start - 1);
      if (isAtCall() || read().printed.text != term_.printed.text) break;
      for (--start; start > 0 && !machine_.effectsOfStep(start).reduces; --start) --fuel_.work;
    }
    machine_.seek(start);
    hiding_.reset();
    arrive();
  }

  // Nothing follows a row that has neither an ending nor a next move: its reduction is too far off.
  Row write() {
    Row row{.index = machine_.counts().reductions(), .step = arrival_, .lines = {{}}, .ending = {}};
    Line& line = row.lines.front();
    if (arrival_ > 0) line.by = moveOf(machine_.history()[arrival_ - 1].redex);
    for (const std::int64_t end = fuel_.work - foldWork_;; ++row.folded) {
      line = {line.by, Move::None, term_.printed, {}, {}};
      if (term_.redex) line.marks.push_back(*term_.redex);
      if (machine_.status() != Status::Running) return ended(std::move(row));
      if (!machine_.nextEffects().reduces) return row;
      line.next = moveOf(machine_[machine_.active().top()]);
      if (!hiding_) line.note = describeNext();
      const bool calls = isAtCall();
      advance();
      arrive();
      if (calls || term_.printed.text != line.term.text || fuel_.work <= end) return row;
    }
  }

 private:
  void advance() {
    Fuel one{.steps = 1};
    machine_.forward(one);
    fuel_.work -= kWorkForALook + (Fuel::kUnlimited - one.work);
  }

  // From just after a reduction to just before the next.
  void arrive() {
    arrival_ = machine_.step();
    const std::int64_t end = fuel_.work - foldWork_;
    while (machine_.status() == Status::Running && !machine_.nextEffects().reduces &&
           fuel_.work > end)
      advance();
    if (!isStillHidden()) term_ = read();
  }

  // A call of the user's is a line even if it gives the same term again, as a loop may. One that
  // only makes a λ need not be.
  [[nodiscard]] bool isAtCall() const {
    const std::optional<BodyCopy> copied = machine_.nextEffects().copied;
    return copied && glossary_.startsCall(machine_[copied->function], false) &&
           !machine_[copied->parameter].isLambda();
  }

  [[nodiscard]] bool isStillHidden() const {
    const Stack<CellId>& active = machine_.active();
    return hiding_ && machine_.status() == Status::Running && active.size() > hiding_->position &&
           active[hiding_->position] == hidden_;
  }

  MarkedTerm read() {
    MarkedTerm term = written_.term(limit_);
    hiding_ = machine_.isPapers() ? written_.hiding() : std::nullopt;
    if (hiding_) hidden_ = machine_.active()[hiding_->position];
    fuel_.work -= kWorkForATerm + written_.chips().refuel() +
                  std::ssize(term.printed.text) * kWorkForACharacter;
    return term;
  }

  std::string describeNext() {
    Locator locator(machine_);
    const Crumble& initial = machine_.initial();
    const CellId cell = machine_.active().top();
    const Bite redex = machine_[cell];
    const Effects effects = machine_.nextEffects();
    const auto words = [&](CellId id) { return written_.cell(locator, id, kLongestNote).text; };
    if (const auto& result = effects.computed)
      return words(cell) + (result->isBoolean ? " is " : " = ") + textOf(*result);
    if (const std::optional<bool> holds = testDecided(locator, redex))
      return *holds ? "the test is true" : "the test is false";
    const Bite function = machine_[redex.function()];
    if (glossary_.startsCall(function, false))
      return "call " + describeRedex(locator, written_, redex, kLongestNote).head();
    if (glossary_[function].function.name != kNoName || initial.info(function).span.empty() ||
        initial.wording(function).sugar == Sugar::Self)
      return "";
    Text parameter(kLongestNote);
    const std::string name =
        (parameter << initial.spelling[initial.info(function).parameter]).take().text;
    const std::string value = words(redex.argument());
    return value == name ? "define " + name : name + " := " + value;
  }

  // Which branch of an `if` the next step picks.
  std::optional<bool> testDecided(Locator& locator, Bite redex) const {
    const Crumble& initial = machine_.initial();
    const std::optional<Taking> taken = machine_.nextEffects().taken;
    if (redex.isIf()) return taken->answer;
    const Bite argument = machine_[redex.argument()];
    const bool isChoice =
        (argument.isLambda() && initial.wording(argument).sugar == Sugar::Else) ||
        initial.slot(locator.origin(redex.function()).original).wording.sugar == Sugar::Test;
    return isChoice && taken ? std::optional(!taken->answer) : std::nullopt;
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
  std::int64_t foldWork_;
  std::optional<Entering>
      hiding_;       // in the paper's machine, the library's call that keeps the term as it is
  CellId hidden_{};  // its cell
  std::uint32_t arrival_ = 0;  // the step of the last reduction
  MarkedTerm term_;            // of the machine's state
};

}  // namespace

std::vector<Row> writtenRows(Machine& machine, const Glossary& glossary, std::uint32_t count,
                             std::uint32_t limit, Fuel& fuel) {
  Blackboard board(machine, glossary, limit, fuel);
  const std::uint32_t wanted = machine.counts().reductions();
  board.goToStartOfRow();
  std::vector<Row> rows;
  while (rows.empty() || (rows.size() < count && fuel.work > 0)) {
    Row row = board.write();
    if (row.ending || row.index + row.folded >= wanted) rows.push_back(std::move(row));
    if (!rows.empty() && rows.back().lines.front().next == Move::None) break;
  }
  return rows;
}

}  // namespace rcam::steps
