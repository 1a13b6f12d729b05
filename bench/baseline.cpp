#include "baseline.hpp"

#include <algorithm>
#include <string>

#include "cek.hpp"
#include "syntax/read.hpp"

namespace {

std::string source;
std::optional<rcam::bench::Cek> cek;

}  // namespace

char* cek_source(std::size_t size) {
  source.resize(size);
  return source.data();
}

bool cek_load() {
  using rcam::TermKind;
  cek.reset();
  const rcam::Reading reading = rcam::read(source, {});
  const auto isPure = [](const rcam::TermNode& node) {
    return node.kind == TermKind::Bound || node.kind == TermKind::Lambda ||
           node.kind == TermKind::Apply;
  };
  if (reading.error || !std::all_of(reading.term.nodes.begin(), reading.term.nodes.end(), isPure)) {
    return false;
  }
  cek.emplace(reading.term);
  return true;
}

int cek_run() {
  const auto outcome = cek ? cek->run() : std::nullopt;
  return outcome ? static_cast<int>(2 * outcome->betas) + (outcome->isTrue ? 1 : 0) : -1;
}
