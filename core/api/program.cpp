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

std::optional<Result> Program::searchResult(const ResultOptions& wanted, std::int64_t work) {
  if (!search_ || search_->options() != wanted) {
    search_.reset();
    searcher_.reset();
    const Crumble& initial = machine->initial();
    if (hostHasRoom(initial.cells.size() * kBytesToCrumbleANode)) {
      searcher_ = Machine::start(initial, options.memoryLimit);
    }
    if (!searcher_) return Result{{}, {}, Obstacle::OutOfMemory, {}};
    search_.emplace(*searcher_, machine->step(), wanted);
  }
  std::optional<Result> found = search_->advance(work);
  if (found) {
    search_.reset();
    searcher_.reset();
  }
  return found;
}

}  // namespace rcam
