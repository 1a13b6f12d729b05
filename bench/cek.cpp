#include "cek.hpp"

#include <utility>

namespace rcam::bench {
namespace {

constexpr std::uint32_t kMostBetas = 1U << 23U;
constexpr std::uint32_t kMostFrames = 1U << 20U;

}  // namespace

Cek::Cek(const Term& term)
    : code_(term.nodes.size()),
      root_(&code_[static_cast<std::uint32_t>(term.root)]),
      environments_(new Environment[kMostBetas]),
      frames_(new Frame[kMostFrames]) {
  std::vector<std::uint32_t> lambdasAbove(term.nodes.size());
  std::vector<std::pair<std::uint32_t, std::uint32_t>> pending{
      {static_cast<std::uint32_t>(term.root), 0}};
  while (!pending.empty()) {
    const auto [id, depth] = pending.back();
    pending.pop_back();
    const TermNode& node = term.nodes[id];
    lambdasAbove[id] = depth;
    if (node.kind == TermKind::Apply) {
      code_[id] = {.argument = &code_[node.b], .next = &code_[node.a]};
      pending.emplace_back(node.a, depth);
      pending.emplace_back(node.b, depth);
    } else if (node.kind == TermKind::Lambda) {
      code_[id].next = &code_[node.b];
      pending.emplace_back(node.b, depth + 1);
    } else {
      code_[id].index = depth - 1 - lambdasAbove[node.a];
    }
  }
}

// A value is the body of a λ, and its environment.
inline Cek::Closure Cek::valueOf(const Code* atom, const Environment* environment) {
  if (atom->next != nullptr) return {atom->next, environment};
  for (std::uint32_t i = atom->index; i > 0; --i) environment = environment->rest;
  return environment->value;
}

std::optional<Cek::Outcome> Cek::run() {
  Environment* const firstEnvironment = environments_.get();
  Frame* const bottom = frames_.get();
  Environment* fresh = firstEnvironment;
  Frame* top = bottom;
  const Code* control = root_;
  const Environment* environment = nullptr;

  while (top != bottom + kMostFrames && fresh != firstEnvironment + kMostBetas) {
    Closure value{};
    bool isFunction = false;
    if (control->argument == nullptr) {
      value = valueOf(control, environment);
      if (top == bottom) {
        const Code* inner = value.code->argument == nullptr ? value.code->next : nullptr;
        return Outcome{static_cast<std::uint32_t>(fresh - firstEnvironment),
                       inner != nullptr && inner->next == nullptr && inner->index == 1};
      }
      --top;
      isFunction = top->isArgument;
      control = top->closure.code;
      environment = top->closure.environment;
    } else if (control->argument->argument == nullptr) {
      value = valueOf(control->argument, environment);
      control = control->next;
    } else {
      *top++ = {{control->next, environment}, false};
      control = control->argument;
      continue;
    }

    Closure function = value;
    Closure argument{control, environment};
    if (!isFunction) {
      if (control->argument != nullptr) {
        *top++ = {value, true};
        continue;
      }
      function = valueOf(control, environment);
      argument = value;
    }
    *fresh = {argument, function.environment};
    environment = fresh++;
    control = function.code;
  }
  return std::nullopt;
}

}  // namespace rcam::bench
