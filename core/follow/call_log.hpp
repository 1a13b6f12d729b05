// The calls of a run, worked out from its history. No rule reads it. A run is the same whenever it
// comes by again, so the log only grows, and knows the future of a machine that has gone back.
#pragma once

#include <cstdint>

#include "follow/glossary.hpp"
#include "machine/machine.hpp"

namespace rcam {

class CallLog {
 public:
  static constexpr std::uint32_t kNone = UINT32_MAX;

  struct Call {
    std::uint32_t beta = 0;    // the step that gives it its last argument
    std::uint32_t to = kNone;  // the step at which its cell has a value
    CellId cell{};
    LambdaId function{};  // the λ of its last parameter
    std::uint32_t depth = 0;
    std::uint32_t caller = kNone;
    std::uint32_t skip =
        0;  // a caller further out, which makes a search of the callers logarithmic

    // A call that ends in its own β-step is open just before it, so every call is open at some
    // step.
    [[nodiscard]] std::uint32_t from() const { return to == beta ? beta - 1 : beta; }
  };

  enum class Outcome : std::uint8_t { Done, Unfinished, OutOfMemory };

  CallLog(const Glossary& glossary, bool library) : glossary_(glossary), library_(library) {}

  // Reads the history until the log is right about the machine's step, or `work` is used up.
  Outcome catchUp(Machine& machine, std::int64_t work = Fuel::kUnlimited);
  // The same for the steps that `work` more would take. The machine is left as it was.
  Outcome lookAhead(Machine& machine, std::int64_t work);

  const Call& operator[](std::uint32_t number) const { return calls_[number]; }
  [[nodiscard]] std::uint32_t size() const { return calls_.size(); }
  [[nodiscard]] std::uint32_t stepsRead() const { return read_; }
  [[nodiscard]] bool hasEnded() const { return ended_; }

  // All of these take logarithmic time, and give `kNone` for no call.
  [[nodiscard]] std::uint32_t begunBy(std::uint32_t step) const;   // how many
  [[nodiscard]] std::uint32_t calledBy(std::uint32_t step) const;  // how many have had their β-step
  [[nodiscard]] std::uint32_t innermostAt(std::uint32_t step) const;
  // The outermost of those that have ended last.
  [[nodiscard]] std::uint32_t lastEndedBy(std::uint32_t step) const;
  [[nodiscard]] std::uint32_t callerAtDepth(std::uint32_t number, std::uint32_t depth) const;

 private:
  bool start(const Machine& machine);
  bool readStep(const Machine& machine);
  Outcome read(const Machine& machine, std::int64_t work);
  void begin(CellId cell, LambdaId function);
  void end(CellId cell, std::uint32_t step);
  // The latest that the innermost open call has made, or with none the program.
  [[nodiscard]] std::uint32_t returnedAt(std::uint32_t step) const;
  [[nodiscard]] std::uint32_t outermostEnded(std::uint32_t number, std::uint32_t step) const;

  const Glossary& glossary_;
  bool library_;
  Stack<Call, 1024> calls_;
  // The run as far as it has been read:
  std::uint32_t read_ = 0;
  Stack<CellId> active_;
  CellId fresh_{};
  std::uint32_t open_ = kNone;
  bool ended_ = false;
};

}  // namespace rcam
