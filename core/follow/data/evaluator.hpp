// Evaluates the machine's values on the side, by need and with environments, and writes no cell.
//
// A Church numeral that the machine has computed is a closure, which repeats the whole computation
// whenever it is applied: each of the 720 applications in `fact 6` would redo a chain of `pred`s.
// So before a λ of the row is applied, it is tested once for being a numeral, and from then on its
// count stands in for it.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "machine/machine.hpp"

namespace rcam {

class Evaluator {
 public:
  // A term, which is evaluated once at most.
  using Ref = std::uint32_t;
  // The outcome of each test, by the λ's body. It holds for the whole run.
  using Numerals = std::unordered_map<CellId, std::uint32_t>;

  enum class Kind : std::uint8_t {
    Stuck,     // also when the work has run out
    Number,    // `count`
    Boolean,   // `count`
    Variable,  // `head`
    Iterated,  // the variable `head`, applied `count` times over to `first`
    Node,      // the variable `head`, applied to `first` and `second`
    Lambda,    // the λ in the slot `head`, in the environment `first`
    Repeater,  // λx. first (… (first x)), with `count` applications
    // The rest never leave the evaluator.
    Delayed,  // the slot `head`, in the environment `first`
    Applied,  // `first` applied to `second`
    Binding,  // an environment: the parameter `head` is `second`, and `first` has the others
  };

  struct Value {
    Kind kind = Kind::Stuck;
    std::uint32_t head = 0;
    Ref first = 0;
    Ref second = 0;
    std::int64_t count = 0;

    [[nodiscard]] bool isFunction() const { return kind == Kind::Lambda || kind == Kind::Repeater; }
  };

  // Every step is taken from `work`. Besides, the evaluation and each test in it have a fixed
  // budget of their own, so that no outcome depends on which numerals were known beforehand.
  Evaluator(const Machine& machine, Numerals& numerals, std::int64_t& work);

  Ref cell(CellId id);
  // A fresh one, which is its own `head`.
  Ref variable();
  // These two give the weak head normal form.
  Value force(Ref term);
  Value apply(const Value& function, Ref argument);
  // Follows applications of the variable `f` down from `value`, and adds them to `count`.
  Value skipApplications(Value value, Ref f, std::int64_t& count);

 private:
  // What waits for a value.
  enum class Wait : std::uint8_t {
    Argument,  // to apply it to `first`
    Update,    // to note it as that of `first`
    Repeat,    // to apply it `count` times over to the argument below
    Choice,    // to pick `first` or `second`
    Left,      // the left operand of `sign`, with `first` on the right
    Right,     // the right operand of `sign`, with `first` on the left
    TestHead,  // the tested λ, applied to the variable `first`
    TestBody,  // what is left of its body after `count` applications of `first` towards `second`
  };

  struct Frame {
    Wait wait = Wait::Argument;
    Ref first = 0;
    Ref second = 0;
    std::int64_t count = 0;
    Sign sign = {};
  };

  // The evaluation itself, or a test. A test shares no term with what it interrupts.
  struct Task {
    Value tested;
    std::uint32_t number = 0;
    std::uint32_t frames = 0;  // how many there were before it, and likewise terms
    std::uint32_t terms = 0;
    std::int64_t budget = 0;
  };

  Ref add(const Value& value);
  void spend();
  Ref operand(CellId id, Ref environment);
  Value run(Value value);
  Value enter(Ref term);
  Value decode(CellId slot, Ref environment);
  Value resume(Frame frame, Value value);
  Value call(Value function, Ref argument);
  Value repeat(const Value& function, std::int64_t count);
  Value endTest(std::uint32_t count);

  const Machine& machine_;
  Numerals& numerals_;
  std::int64_t& work_;
  std::vector<Value> terms_;
  std::vector<Frame> frames_;
  std::vector<Task> tasks_;
  std::uint32_t tests_ = 0;
  std::unordered_map<std::uint64_t, Ref> cells_;  // of the row that are no λ, by task and cell
};

}  // namespace rcam
