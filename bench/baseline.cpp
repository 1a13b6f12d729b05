#include "baseline.hpp"

#include <algorithm>
#include <string>
#include <string_view>

#include "cek.hpp"
#include "krivine.hpp"
#include "readers/lambda/read.hpp"

namespace {

std::string program;
std::optional<rcam::bench::Cek> cek;
std::optional<rcam::bench::Krivine> krivine;
std::optional<rcam::bench::Outcome> outcome;

std::string_view takeWord(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find(' '));
  text.remove_prefix(std::min(word.size() + 1, text.size()));
  return word;
}

}  // namespace

char* baseline_program(std::size_t size) {
  program.resize(size);
  return program.data();
}

bool baseline_load() {
  using rcam::TermKind;
  cek.reset();
  krivine.reset();
  std::string_view source = program;
  const std::string_view strategy = takeWord(source);
  const bool strong = takeWord(source) == "strong";
  const rcam::Reading reading = rcam::read(source, {});
  const auto isPure = [](const rcam::TermNode& node) {
    return node.kind == TermKind::Bound || node.kind == TermKind::Lambda ||
           node.kind == TermKind::Apply;
  };
  if (reading.error || !std::all_of(reading.term.nodes.begin(), reading.term.nodes.end(), isPure)) {
    return false;
  }
  if (strategy != "value") {
    krivine.emplace(reading.term, strategy == "need", strong);
  } else if (!strong) {
    cek.emplace(reading.term);
  }
  return cek || krivine;
}

int baseline_run() {
  outcome.reset();
  if (cek) outcome = cek->run();
  if (krivine) outcome = krivine->run();
  return outcome ? static_cast<int>(outcome->betas) : -1;
}

int baseline_value() { return outcome ? static_cast<int>(outcome->value) : -1; }
