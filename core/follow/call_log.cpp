#include "follow/call_log.hpp"

#include <algorithm>

#include "machine/round_trip.hpp"

namespace rcam {
namespace {

// A cell is known to have had a value only once it is passed, and a call may be open a step early.
constexpr std::uint32_t kStepsToForesee = 2;

// How many of the first `size` numbers pass, given that none passes after one that fails.
template <class Passes>
std::uint32_t countPassing(std::uint32_t size, const Passes& passes) {
  std::uint32_t low = 0;
  while (low < size) {
    const std::uint32_t middle = low + (size - low) / 2;
    if (passes(middle)) {
      low = middle + 1;
    } else {
      size = middle;
    }
  }
  return low;
}

}  // namespace

bool CallLog::start(const Machine& machine) {
  const Crumble& initial = machine.initial();
  const std::uint32_t count = initial.strategy.isLazy() ? 1 : initial.program.length;
  if (!active_.reserve(count)) return false;
  for (std::uint32_t i = 0; i < count; ++i) active_.push(initial.program.start + i);
  fresh_ = CellId{static_cast<std::uint32_t>(initial.cells.size())};
  return true;
}

// The skips are those of a skew-binary list.
void CallLog::begin(CellId cell, LambdaId function) {
  Call call{
      .beta = read_, .cell = cell, .function = function, .caller = open_, .skip = calls_.size()};
  if (open_ != kNone) {
    const Call& caller = calls_[open_];
    const Call& far = calls_[caller.skip];
    call.depth = caller.depth + 1;
    call.skip = caller.depth - far.depth == far.depth - calls_[far.skip].depth ? far.skip : open_;
  }
  open_ = calls_.size();
  calls_.push(call);
}

void CallLog::end(CellId cell, std::uint32_t step) {
  for (; open_ != kNone && calls_[open_].cell == cell; open_ = calls_[open_].caller)
    calls_[open_].to = step;
}

bool CallLog::readStep(const Machine& machine) {
  const Bite redex = machine.history()[read_].redex;
  const CellId cell = active_.top();
  // Half of all steps only pass a cell.
  if (redex == HistoryEntry::search().redex) {
    end(active_.pop(), read_++);
    return true;
  }
  const Effects effects = machine.effectsOfStep(read_ + 1);
  if (!active_.reserve(effects.activated) || !calls_.reserve(1)) return false;
  ++read_;
  if (effects.reduces && redex.isApply() &&
      glossary_.startsCall(machine[redex.function()], library_))
    begin(cell, machine[redex.function()].original());
  if (effects.crosses || effects.returns) {
    end(active_.pop(), effects.writes ? read_ : read_ - 1);
  } else if (effects.opens || (effects.demanded && effects.demanded->marks)) {
    end(cell, read_ - 1);
  }
  const bool lends = effects.demanded && effects.demanded->lends;
  const CellId first = lends ? effects.demanded->source : fresh_ + (effects.opens ? 1 : 0);
  for (std::uint32_t i = 0; i < effects.activated; ++i) active_.push(first + i);
  fresh_ = fresh_ + effects.slots;
  return true;
}

CallLog::Outcome CallLog::read(const Machine& machine, std::int64_t work) {
  if (read_ == 0 && active_.empty() && !start(machine)) return Outcome::OutOfMemory;
  for (; read_ < machine.step(); --work) {
    if (work <= 0) return Outcome::Unfinished;
    if (!readStep(machine)) return Outcome::OutOfMemory;
  }
  ended_ = ended_ || machine.status() == Status::Final || machine.status() == Status::Stuck;
  return Outcome::Done;
}

CallLog::Outcome CallLog::catchUp(Machine& machine, std::int64_t work) {
  if (!library_ && !glossary_.hasFunctions) ended_ = true;
  if (ended_ || read_ >= machine.step() + kStepsToForesee) return Outcome::Done;
  if (const Outcome outcome = read(machine, work); outcome != Outcome::Done) return outcome;
  const RoundTrip trip(machine);
  machine.seek(machine.step() + kStepsToForesee);
  return read(machine, Fuel::kUnlimited);
}

CallLog::Outcome CallLog::lookAhead(Machine& machine, std::int64_t work) {
  if (ended_ || std::int64_t{read_} - machine.step() > work) return Outcome::Done;
  const RoundTrip trip(machine);
  Fuel fuel{.work = work};
  machine.forward(fuel);
  return catchUp(machine);
}

std::uint32_t CallLog::begunBy(std::uint32_t step) const {
  return countPassing(size(), [&](std::uint32_t i) { return calls_[i].from() <= step; });
}

std::uint32_t CallLog::calledBy(std::uint32_t step) const {
  const std::uint32_t begun = begunBy(step);
  return begun > 0 && calls_[begun - 1].beta > step ? begun - 1 : begun;
}

// Of a call that has ended, and its callers.
std::uint32_t CallLog::outermostEnded(std::uint32_t number, std::uint32_t step) const {
  while (calls_[number].caller != kNone && calls_[calls_[number].caller].to <= step) {
    const Call& call = calls_[number];
    number = calls_[call.skip].to <= step ? call.skip : call.caller;
  }
  return number;
}

std::uint32_t CallLog::returnedAt(std::uint32_t step) const {
  const std::uint32_t begun = begunBy(step);
  return begun > 0 && calls_[begun - 1].to <= step ? outermostEnded(begun - 1, step) : kNone;
}

std::uint32_t CallLog::innermostAt(std::uint32_t step) const {
  const std::uint32_t returned = returnedAt(step);
  return returned == kNone ? begunBy(step) - 1 : calls_[returned].caller;
}

// A call's number less its depth is how many calls had ended when it began.
std::uint32_t CallLog::lastEndedBy(std::uint32_t step) const {
  const std::uint32_t begun = begunBy(step);
  if (begun == 0 || calls_[begun - 1].to <= step) return returnedAt(step);
  const std::uint32_t ended = begun - 1 - calls_[begun - 1].depth;
  const std::uint32_t earlier =
      countPassing(begun, [&](std::uint32_t i) { return i - calls_[i].depth < ended; });
  return earlier == 0 ? kNone : outermostEnded(earlier - 1, step);
}

std::uint32_t CallLog::callerAtDepth(std::uint32_t number, std::uint32_t depth) const {
  if (number == kNone || calls_[number].depth < depth) return kNone;
  while (calls_[number].depth > depth) {
    const Call& call = calls_[number];
    number = calls_[call.skip].depth >= depth ? call.skip : call.caller;
  }
  return number;
}

}  // namespace rcam
