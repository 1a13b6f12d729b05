// The benchmark's baseline: a CEK machine that keeps no history and cannot go back.
//
// Variables are de Bruijn indices, and environments are linked lists cut from one block that is
// never collected. An operand that is a variable or a λ is evaluated in place, with no frame.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "syntax/term.hpp"

namespace rcam::bench {

class Cek {
 public:
  struct Outcome {
    std::uint32_t betas = 0;
    bool isTrue = false;  // the value is λt. λf. t
  };

  // `term` is closed, and has only variables, λs and applications.
  explicit Cek(const Term& term);

  // Evaluates right to left. Nothing if the environments or the continuation outgrow their blocks.
  std::optional<Outcome> run();

 private:
  struct Code {
    const Code* argument = nullptr;  // set in an application only
    const Code* next = nullptr;      // an application's function, or a λ's body
    std::uint32_t index = 0;         // a variable's
  };
  struct Environment;
  struct Closure {
    const Code* code;
    const Environment* environment;
  };
  struct Environment {
    Closure value;
    const Environment* rest;
  };
  // A function still to evaluate, or the value of the argument that it will get.
  struct Frame {
    Closure closure;
    bool isArgument;
  };

  static Closure valueOf(const Code* atom, const Environment* environment);

  std::vector<Code> code_;
  const Code* root_;
  std::unique_ptr<Environment[]> environments_;  // NOLINT(*-avoid-c-arrays): left uninitialised
  std::unique_ptr<Frame[]> frames_;              // NOLINT(*-avoid-c-arrays)
};

}  // namespace rcam::bench
