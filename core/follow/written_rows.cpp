#include "follow/written_rows.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "follow/lines/board.hpp"
#include "follow/lines/walker.hpp"
#include "machine/rules/stuck.hpp"

namespace rcam::steps {
namespace {

// Lines are compared on at least this many characters, so that a narrow page has the same arrows.
constexpr std::uint32_t kLeastCharacters = 400;
constexpr std::uint32_t kLongestDefinition = 4000;
constexpr std::uint32_t kFirstStepsBack = 24;

std::pair<Ending, std::string> endingOf(const Machine& machine, const NamedTerm& term) {
  if (machine.status() == Status::OutOfMemory) return {Ending::OutOfMemory, "out of memory"};
  if (machine.status() == Status::Stuck) {
    const rules::Stuck stuck = rules::whyStuck(machine.state(), machine[machine.active().top()]);
    return {Ending::Stuck, "stuck: " + std::string(stuck.cause)};
  }
  const Bite result = machine[machine.initial().program.start];
  if (machine.strategy().isStrong() || isConstant(result) || term[0].kind == NodeKind::Chip)
    return {Ending::NormalForm, "a normal form"};
  if (machine.strategy().isLazy()) return {Ending::WeakHead, "a weak head normal form"};
  return {Ending::Value, isFunction(result) ? "a value" : "a weak normal form"};
}

// A hidden call is one thing, which changes as a whole when it ends or comes into sight. By need
// that may be as soon as it has an argument's value. Until then only its arguments change.
void allowForHiddenCalls(Moment& moment, const Moment& next) {
  const auto isIn = [](const std::vector<HiddenCall>& calls, const Part& part) {
    const auto isThis = [&](const HiddenCall& call) { return call.cell == part.source; };
    return part.kind == NodeKind::Apply && std::any_of(calls.begin(), calls.end(), isThis);
  };
  for (std::uint32_t i = 0; i < moment.term.size(); ++i) {
    Part& part = moment.term[i];
    const bool staysHidden = isIn(next.hidden, part);
    part.isUnit = !staysHidden && isIn(moment.hidden, part);
    if (!staysHidden || part.role == Role::Plain) continue;
    part.role = Role::Plain;
    moment.event = {};
    moment.isAlwaysALine = false;
  }
}

// A run such as that of `x = x` leaves the term the same for ever. Once one part of the term has
// been reduced many times to no effect, the run gets a line at regular counts of reductions.
class Silence {
 public:
  bool hasGoneOnTooLong(bool isSilent, const Moment& moment, const Moment& next) {
    if (!isSilent) {
      *this = {};
    } else if (moment.mayLoop && ++steps_[moment.place] >= kMostSteps) {
      isEndless_ = true;
    }
    return isEndless_ && next.index / kMostSteps != moment.index / kMostSteps;
  }

 private:
  static constexpr std::uint32_t kMostSteps = 16;

  std::map<std::uint32_t, std::uint32_t> steps_;  // by place
  bool isEndless_ = false;
};

// A row is a stretch of moments with one term. Where it starts depends only on the moments near
// there, so the rows are the same from wherever they are asked for.
class RowWriter {
 public:
  RowWriter(Machine& machine, const Glossary& glossary, std::unique_ptr<Machine>& atStart,
            std::uint32_t limit, Fuel& fuel)
      : machine_(machine),
        fuel_(fuel),
        characters_(std::max(limit, kLeastCharacters)),
        names_(machine.initial()),
        meanings_(machine, glossary, atStart, names_, std::max(limit, kLongestDefinition)),
        walker_(machine, glossary, names_, meanings_, characters_, fuel),
        arrows_(machine.initial(), names_, meanings_),
        board_(names_, limit) {}

  // Goes to the start of the first whole row from `step` on. False if there is none, or if it is
  // past the reduction `index`.
  bool startFrom(std::uint32_t step, std::uint32_t index) {
    machine_.seek(step);
    silence_ = {};
    if (step == 0) {
      const NamedTerm typed = walker_.typed();
      board_.start(typed);
      moment_ = walker_.first();
      if (typed.isWhole() && moment_->term.isWhole()) {
        for (Arrow& arrow : arrows_.find(typed, moment_->term, {})) board_.add(std::move(arrow));
      }
      row_ = {};
      return true;
    }
    moment_ = walker_.first();
    board_.start(moment_->term);
    return !finishRow().isLast && row_.index <= index;
  }

  struct Finished {
    Row row;
    bool isLast = false;
  };

  Finished finishRow() {
    while (!moment_->isLast) {
      Moment next = walker_.next();
      allowForHiddenCalls(*moment_, next);
      const bool hasSameRoot = next.root == moment_->root;
      const NamedTerm after = hasSameRoot ? next.term : walker_.termFrom(moment_->root);
      const bool isSilent = !moment_->isAlwaysALine && isAlphaEqual(moment_->term, after);
      const bool isOverdue = silence_.hasGoneOnTooLong(isSilent, *moment_, next);
      if (next.index > moment_->index && (!isSilent || isOverdue))
        return {cross(after, std::move(next), isSilent)};
      moment_ = std::move(next);
    }
    return {end(), true};
  }

 private:
  // Ends the row in hand, and starts that of `next`.
  Row cross(const NamedTerm& after, Moment next, bool isSilent) {
    board_.settleOn(moment_->term);
    arrows_.takeWork();
    std::vector<Arrow> arrows;
    if (!isSilent) arrows = arrows_.find(moment_->term, after, moment_->event);
    if (arrows.empty())
      arrows.push_back(
          {Move::Unfold, moment_->term.redexes(), "the steps so far give the same term", after});
    fuel_.work -= arrows_.takeWork();
    const auto isStep = [](const Arrow& arrow) { return !isPreparation(arrow.move); };
    const auto step = std::find_if(arrows.begin(), arrows.end() - 1, isStep);
    Row row =
        std::exchange(row_, {.index = next.index, .step = next.arrival, .lines = {}, .ending = {}});
    row.folded = next.index - row.index - 1;
    for (auto arrow = arrows.begin(); arrow != arrows.end(); ++arrow) {
      if (arrow == step) {
        row.lines = board_.finishRow(std::move(*arrow));
      } else {
        board_.add(std::move(*arrow));
      }
    }
    moment_ = std::move(next);
    return row;
  }

  // A row with neither an ending nor a next move has its reduction too far off.
  Row end() {
    const NamedTerm& term = moment_->term;
    board_.settleOn(term);
    Row row = row_;
    row.folded = moment_->index - row.index;
    std::string note;
    if (machine_.status() != Status::Running) {
      std::tie(row.ending, note) = endingOf(machine_, term);
      row.step = machine_.step();
    }
    const bool isStuck = row.ending == Ending::Stuck;
    row.lines =
        board_.finishRun(isStuck ? term.redexes() : std::vector<std::uint32_t>(), std::move(note));
    return row;
  }

  Machine& machine_;
  Fuel& fuel_;
  std::uint32_t characters_;
  Renamer names_;
  Meanings meanings_;
  Walker walker_;
  ArrowFinder arrows_;
  Board board_;
  std::optional<Moment> moment_;
  Row row_;  // the one in hand, without its lines
  Silence silence_;
};

}  // namespace

std::vector<Row> writtenRows(Machine& machine, const Glossary& glossary, std::uint32_t count,
                             std::uint32_t limit, Fuel& fuel, std::unique_ptr<Machine>* atStart) {
  std::unique_ptr<Machine> forThisCall;
  const std::uint32_t wanted = machine.counts().reductions();
  const std::uint32_t step = machine.step();
  RowWriter writer(machine, glossary, atStart != nullptr ? *atStart : forThisCall, limit, fuel);
  std::uint64_t back = kFirstStepsBack;
  while (!writer.startFrom(static_cast<std::uint32_t>(step - std::min<std::uint64_t>(back, step)),
                           wanted))
    back *= 3;
  std::vector<Row> rows;
  while (rows.empty() || (rows.size() < count && fuel.work > 0)) {
    auto [row, isLast] = writer.finishRow();
    if (isLast || row.index + row.folded >= wanted) rows.push_back(std::move(row));
    if (isLast) break;
  }
  return rows;
}

}  // namespace rcam::steps
