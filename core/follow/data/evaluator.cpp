#include "follow/data/evaluator.hpp"

#include <optional>

#include "machine/layer.hpp"

namespace rcam {
namespace {

constexpr std::int64_t kStepsForATask = 80'000;
// The outcomes of a test that are no count.
constexpr std::uint32_t kNoNumeral = UINT32_MAX;
constexpr std::uint32_t kTooCostly = kNoNumeral - 1;
// The product of two counts cannot overflow.
constexpr std::int64_t kGreatestCount = INT32_MAX;
constexpr Evaluator::Ref kNoEnvironment = 0;

using Kind = Evaluator::Kind;
using Value = Evaluator::Value;

Value valueOf(Constant constant) {
  return {.kind = constant.isBoolean ? Kind::Boolean : Kind::Number, .count = constant.value};
}

Value calculated(Sign sign, const Value& left, const Value& right) {
  const auto isConstant = [](Kind kind) { return kind == Kind::Number || kind == Kind::Boolean; };
  if (!isConstant(left.kind) || !isConstant(right.kind)) return {};
  const std::optional<Constant> result = calculate(sign, {left.count, left.kind == Kind::Boolean},
                                                   {right.count, right.kind == Kind::Boolean});
  return result ? valueOf(*result) : Value{};
}

std::uint64_t keyOf(std::uint32_t task, CellId cell) {
  return std::uint64_t{task} << 32U | indexOf(cell);
}

}  // namespace

Evaluator::Evaluator(const Machine& machine, Numerals& numerals, std::int64_t& work)
    : machine_(machine), numerals_(numerals), work_(work), terms_(1), tasks_(1) {
  tasks_.back().budget = kStepsForATask;
}

Evaluator::Ref Evaluator::add(const Value& value) {
  terms_.push_back(value);
  return static_cast<Ref>(terms_.size() - 1);
}

void Evaluator::spend() {
  --work_;
  --tasks_.back().budget;
}

Evaluator::Ref Evaluator::variable() {
  return add({Kind::Variable, static_cast<Ref>(terms_.size())});
}

Evaluator::Ref Evaluator::cell(CellId id) {
  if (machine_[id].isLambda()) return add({Kind::Lambda, indexOf(id), kNoEnvironment});
  Ref& term = cells_[keyOf(tasks_.back().number, id)];
  if (term == 0)
    term = machine_.state().isFree(id) ? variable() : add({Kind::Delayed, indexOf(id)});
  return term;
}

// All that a body names outside itself lies before it.
Evaluator::Ref Evaluator::operand(CellId id, Ref environment) {
  for (; environment != kNoEnvironment; environment = terms_[environment].first, spend()) {
    const Value& binding = terms_[environment];
    if (indexOf(id) == binding.head) return binding.second;
    if (indexOf(id) > binding.head) return add({Kind::Delayed, indexOf(id), environment});
  }
  return cell(id);
}

Value Evaluator::force(Ref term) { return run(enter(term)); }

Value Evaluator::apply(const Value& function, Ref argument) {
  frames_.push_back({Wait::Argument, argument});
  return run(function);
}

Value Evaluator::skipApplications(Value value, Ref f, std::int64_t& count) {
  for (; value.kind == Kind::Iterated && value.head == f; value = force(value.first))
    count += value.count;
  return value;
}

Value Evaluator::run(Value value) {
  for (;;) {
    spend();
    if (work_ <= 0 || tasks_.front().budget <= 0) {
      frames_.clear();
      return {};
    }
    if (tasks_.back().budget <= 0) {
      value = endTest(kTooCostly);
    } else if (value.kind == Kind::Delayed) {
      value = decode(CellId{value.head}, value.first);
    } else if (value.kind == Kind::Applied) {
      frames_.push_back({Wait::Argument, value.second});
      value = enter(value.first);
    } else if (frames_.empty()) {
      return value;
    } else {
      const Frame frame = frames_.back();
      frames_.pop_back();
      value = resume(frame, value);
    }
  }
}

Value Evaluator::enter(Ref term) {
  if (terms_[term].kind >= Kind::Delayed) frames_.push_back({Wait::Update, term});
  return terms_[term];
}

Value Evaluator::decode(CellId slot, Ref environment) {
  const Bite bite = machine_[slot];
  const Layer layer = layerOf(machine_, bite);
  const auto subterm = [&](std::uint32_t i) { return operand(layer.subterms[i], environment); };
  switch (bite.kind()) {
    case BiteKind::Lambda:
    case BiteKind::Opened:
      return {Kind::Lambda, indexOf(slot), environment};
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Number:
      return valueOf(layer.constant);
    case BiteKind::Variable:
      break;
    case BiteKind::Apply:
      frames_.push_back({Wait::Argument, subterm(1)});
      break;
    case BiteKind::If:
      frames_.push_back({Wait::Choice, subterm(1), subterm(2)});
      break;
    case BiteKind::Operation:
      frames_.push_back({.wait = Wait::Left, .first = subterm(1), .sign = bite.sign()});
      break;
  }
  return enter(subterm(0));
}

Value Evaluator::resume(Frame frame, Value value) {
  switch (frame.wait) {
    case Wait::Argument:
      return call(value, frame.first);
    case Wait::Update:
      return terms_[frame.first] = value;
    case Wait::Repeat:
      return repeat(value, frame.count);
    case Wait::Choice:
      if (value.kind != Kind::Boolean) return {};
      return enter(value.count != 0 ? frame.first : frame.second);
    case Wait::Left:
      frames_.push_back({.wait = Wait::Right, .first = add(value), .sign = frame.sign});
      return enter(frame.first);
    case Wait::Right:
      return calculated(frame.sign, terms_[frame.first], value);
    case Wait::TestHead:
      if (!value.isFunction()) return endTest(kNoNumeral);
      frames_.push_back({Wait::TestBody, frame.first, variable()});
      frames_.push_back({Wait::Argument, frames_.back().second});
      return value;
    case Wait::TestBody:
      break;
  }
  if (value.kind == Kind::Variable && value.head == frame.second)
    return endTest(static_cast<std::uint32_t>(frame.count));
  if (value.kind != Kind::Iterated || value.head != frame.first) return endTest(kNoNumeral);
  frame.count += value.count;
  if (frame.count > kGreatestCount) return endTest(kNoNumeral);
  frames_.push_back(frame);
  return enter(value.first);
}

Value Evaluator::call(Value function, Ref argument) {
  if (function.kind == Kind::Variable) return {Kind::Iterated, function.head, argument, 0, 1};
  if (function.kind == Kind::Iterated && function.count == 1)
    return {Kind::Node, function.head, function.first, argument};
  if (function.kind == Kind::Repeater) {
    if (function.count == 0) return enter(argument);
    frames_.push_back({Wait::Argument, argument});
    frames_.push_back({.wait = Wait::Repeat, .count = function.count});
    return enter(function.first);
  }
  if (function.kind != Kind::Lambda) return {};

  const Bite lambda = machine_[CellId{function.head}];
  if (lambda.isOpened()) {
    // It is a part of a normal form, which is only read, and so is applied once.
    cells_[keyOf(tasks_.back().number, lambda.parameter())] = argument;
    return enter(cell(lambda.inside()));
  }
  if (function.first == kNoEnvironment) {
    const auto known = numerals_.find(lambda.body());
    if (known == numerals_.end()) {
      frames_.push_back({Wait::Argument, argument});
      tasks_.push_back({function, ++tests_, static_cast<std::uint32_t>(frames_.size()),
                        static_cast<std::uint32_t>(terms_.size()), kStepsForATask});
      argument = variable();
      frames_.push_back({Wait::TestHead, argument});
    } else if (known->second == kTooCostly) {
      return {};
    } else if (known->second != kNoNumeral) {
      return {.kind = Kind::Repeater, .first = argument, .count = known->second};
    }
  }
  const std::uint32_t body = indexOf(lambda.body());
  return {Kind::Delayed, body, add({Kind::Binding, body, function.first, argument})};
}

Value Evaluator::repeat(const Value& function, std::int64_t count) {
  if (function.kind == Kind::Repeater) {
    count *= function.count;
    if (count > kGreatestCount) return {};
    return {.kind = Kind::Repeater, .first = function.first, .count = count};
  }
  const Ref argument = frames_.back().first;
  if (function.kind == Kind::Variable) {
    frames_.pop_back();
    return {Kind::Iterated, function.head, argument, 0, count};
  }
  const Ref rest = add({.kind = Kind::Repeater, .first = add(function), .count = count - 1});
  frames_.back().first = add({.kind = Kind::Applied, .first = rest, .second = argument});
  return function;
}

// Goes back to the application that the test has interrupted. Its step was paid for once, which is
// all that it costs when the outcome is known.
Value Evaluator::endTest(std::uint32_t count) {
  const Task test = tasks_.back();
  tasks_.pop_back();
  frames_.resize(test.frames);
  terms_.resize(test.terms);
  numerals_[machine_[CellId{test.tested.head}].body()] = count;
  ++tasks_.back().budget;
  return test.tested;
}

}  // namespace rcam
