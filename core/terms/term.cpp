#include "terms/term.hpp"

namespace rcam {

std::uint32_t Term::addList(std::span<const TermId> subterms) {
  const auto field = static_cast<std::uint32_t>(lists.size());
  lists.push_back(static_cast<std::uint32_t>(subterms.size()));
  for (const TermId id : subterms) lists.push_back(indexOf(id));
  return field;
}

SmallList<TermId> Term::list(std::uint32_t field) const {
  SmallList<TermId> subterms;
  for (std::uint32_t i = 1; i <= lists[field]; ++i) subterms.add(TermId{lists[field + i]});
  return subterms;
}

SmallList<TermId> operandTerms(const Term& term, TermId id) {
  const TermNode& node = term[id];
  switch (node.kind) {
    case TermKind::Apply:
    case TermKind::Operation:
      return {{TermId{node.a}, TermId{node.b}}, 2};
    case TermKind::If:
      return {{TermId{node.a}, TermId{node.b}, TermId{node.c}}, 3};
    case TermKind::Bound:
    case TermKind::Free:
    case TermKind::Defined:
    case TermKind::Lambda:
    case TermKind::True:
    case TermKind::False:
    case TermKind::Number:
      break;
  }
  return {};
}

}  // namespace rcam
