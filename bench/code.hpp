// What the two baselines share: a term with de Bruijn indices, and environments that are linked
// lists cut from one block and never collected.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "terms/term.hpp"

namespace rcam::bench {

struct Code {
  const Code* argument = nullptr;  // set in an application only
  const Code* next = nullptr;      // an application's function, or a λ's body
  std::uint32_t index = 0;         // a variable's
};

// One item for each node of `term`, which is closed and has only variables, λs and applications.
std::vector<Code> compile(const Term& term);

// Whether this is the body of λt. λf. t.
bool isBodyOfTrue(const Code& body);

struct Environment;
struct Closure {
  const Code* code;
  Environment* environment;
};
struct Environment {
  Closure value;
  Environment* rest;
};

inline Environment* binding(const Code* variable, Environment* environment) {
  for (std::uint32_t i = variable->index; i > 0; --i) environment = environment->rest;
  return environment;
}

template <class Item>
using Block = std::unique_ptr<Item[]>;  // NOLINT(*-avoid-c-arrays): left uninitialised

inline constexpr std::uint32_t kMostEnvironments = 1U << 23U;
inline constexpr std::uint32_t kMostFrames = 1U << 20U;

struct Outcome {
  std::uint32_t betas = 0;
  // Of a weak run, 1 if the value is Church's true and 0 if not. Of a strong one, the number of
  // variables, λs and applications in the normal form.
  std::uint32_t value = 0;
};

}  // namespace rcam::bench
