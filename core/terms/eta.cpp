#include "terms/eta.hpp"

#include <vector>

namespace rcam {

// From right to left, which meets the redexes that a step makes. A step drops three parts and
// leaves the others in order. It drops no use of any other variable, so the counts stay right.
std::uint32_t etaReduce(NamedTerm& term) {
  std::uint32_t steps = 0;
  std::vector<std::uint32_t> uses(term.size());
  std::vector<std::uint32_t> now(term.size());  // the part that stands in each one's place
  std::vector<bool> isDropped(term.size());
  for (std::uint32_t i = term.size(); i-- > 0;) {
    now[i] = i;
    if (term[i].kind == NodeKind::Bound) ++uses[term[i].binder];
    if (term[i].kind != NodeKind::Lambda || uses[i] != 1) continue;
    const std::uint32_t body = now[i + 1];
    if (term[body].kind != NodeKind::Apply) continue;
    const std::uint32_t argument = now[term.child(body, 1)];
    if (term[argument].binder != i) continue;
    isDropped[i] = isDropped[body] = isDropped[argument] = true;
    now[i] = now[body + 1];
    ++steps;
  }

  std::uint32_t kept = 0;
  for (std::uint32_t i = 0; i < term.size(); ++i) {
    if (isDropped[i]) continue;
    now[i] = kept;
    Part& part = term[kept++] = term[i];
    if (part.kind == NodeKind::Bound) part.binder = now[part.binder];
  }
  term.parts_.resize(kept);
  term.findEnds();
  return steps;
}

}  // namespace rcam
