#include "api/program.hpp"

namespace rcam {
namespace {

// An upper estimate of the crumbler's tables, which cannot report a refusal themselves.
constexpr std::size_t kBytesToCrumbleANode = 96;

}  // namespace

Program::Program(std::string text, const Options& chosen)
    : source(std::move(text)),
      options(chosen),
      positions(source),
      reading(read(source, options.reading)) {
  if (reading.error) return;
  const Term term = std::exchange(reading.term, {});
  if (hostHasRoom(term.nodes.size() * kBytesToCrumbleANode)) {
    machine = Machine::start(crumble(term, options.order), options.memoryLimit);
  }
  if (!machine) {
    reading.error = {
        "out-of-memory", "There is not enough memory to load this program.", {}, 1, 1, ""};
  }
}

}  // namespace rcam
