#include "readers/lambda/warnings/trial_run.hpp"

#include <optional>

namespace rcam::syntax {
namespace {

class TrialRun {
 public:
  TrialRun(const Program& program, const Symbols& symbols, std::vector<NumberStep>& steps)
      : program_(program),
        steps_(steps),
        y_(libraryStatement(program, symbols, "Y")),
        z_(libraryStatement(program, symbols, "Z")) {}

  bool run(std::uint32_t root) {
    tasks_.push_back({root, kNone});
    for (; !tasks_.empty() && work_ < kMostWork; ++work_) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      if (task.ready) {
        combine(task);
      } else {
        start(task);
      }
    }
    return tasks_.empty();
  }

 private:
  // The page reads its text at every key, and this takes a few milliseconds.
  static constexpr std::uint32_t kMostWork = 300'000;

  // Neither a constant nor a function if it came from a free variable or a stuck step.
  struct Value {
    std::optional<Constant> constant = std::nullopt;
    std::uint32_t lambda = kNone;
    std::uint32_t scope = kNone;

    [[nodiscard]] bool isNumber() const { return constant && !constant->isBoolean; }
  };

  struct Binding {
    std::uint32_t lambda = 0;
    std::uint32_t outer = kNone;
    Value value;
  };

  struct Task {
    std::uint32_t node = 0;
    std::uint32_t scope = kNone;  // the innermost Binding
    bool ready = false;           // the values of its operands are on the stack
  };

  void start(const Task& task) {
    const Node& node = program_.nodes[task.node];
    switch (node.kind) {
      case NodeKind::Apply:
      case NodeKind::Operation:
      case NodeKind::If:
        tasks_.push_back({task.node, task.scope, true});
        if (node.kind != NodeKind::If) tasks_.push_back({node.b, task.scope});
        return tasks_.push_back({node.a, task.scope});
      case NodeKind::Use:  // by value Y never ends
        return tasks_.push_back({program_.statements[node.a == y_ ? z_ : node.a].root, kNone});
      case NodeKind::Bound:
        return values_.push_back(lookUp(node.a, task.scope));
      case NodeKind::Lambda:
        return values_.push_back({std::nullopt, task.node, task.scope});
      case NodeKind::Number:
        return values_.push_back({Constant{fromHalves(node.a, node.b)}});
      case NodeKind::True:
      case NodeKind::False:
        return values_.push_back({Constant{node.kind == NodeKind::True ? 1 : 0, true}});
      default:
        return values_.push_back({});
    }
  }

  void combine(const Task& task) {
    const Node& node = program_.nodes[task.node];
    const Value last = take();
    if (node.kind == NodeKind::If) {
      if (!last.constant || last.isNumber()) return values_.push_back({});
      return tasks_.push_back({last.constant->value != 0 ? node.b : node.c, task.scope});
    }
    const Value first = take();
    if (node.kind == NodeKind::Apply && first.lambda != kNone) {
      if (last.isNumber()) steps_.push_back({task.node, first.lambda, 0, last.constant->value});
      const auto scope = static_cast<std::uint32_t>(bindings_.size());
      bindings_.push_back({first.lambda, first.scope, last});
      return tasks_.push_back({program_.nodes[first.lambda].b, scope});
    }
    if (node.kind == NodeKind::Apply || !first.constant || !last.constant)
      return values_.push_back({});
    if (first.isNumber() && last.isNumber())
      steps_.push_back({task.node, kNone, first.constant->value, last.constant->value});
    values_.push_back({calculate(static_cast<Sign>(node.c), *first.constant, *last.constant)});
  }

  Value lookUp(std::uint32_t lambda, std::uint32_t scope) {
    for (; scope != kNone; scope = bindings_[scope].outer, ++work_) {
      if (bindings_[scope].lambda == lambda) return bindings_[scope].value;
    }
    return {};
  }

  Value take() {
    const Value value = values_.back();
    values_.pop_back();
    return value;
  }

  const Program& program_;
  std::vector<NumberStep>& steps_;
  std::uint32_t y_;
  std::uint32_t z_;
  std::uint32_t work_ = 0;
  std::vector<Task> tasks_;
  std::vector<Value> values_;
  std::vector<Binding> bindings_;
};

}  // namespace

Trial trialRun(const Program& program, const Symbols& symbols) {
  Trial trial;
  TrialRun runner(program, symbols, trial.steps);
  bool anyTerm = false;
  for (std::uint32_t i = program.endOwn; i-- > program.firstOwn;) {
    if (program.statements[i].isDefinition()) continue;
    anyTerm = true;
    if (!runner.run(program.statements[i].root)) return trial;
  }
  trial.ended = anyTerm || runner.run(program.statements[program.endOwn - 1].root);
  return trial;
}

}  // namespace rcam::syntax
