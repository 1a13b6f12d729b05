#include "machine/layer.hpp"

#include <cassert>

namespace rcam {

void fillPart(LoosePart& gap, const Layer& layer, const Crumble& initial) {
  assert(!layer.isOnlyAName() && "only the caller knows what is bound");
  gap.kind = layer.kind;
  gap.moreChildren = (layer.subterms.count - anatomyOf(layer.kind).children) & Part::kMostChildren;
  if (binds(layer.kind)) {
    gap.name = initial.lambdas[indexOf(layer.original)].parameter;
    gap.variable = layer.parameter;
  } else if (layer.constant.isBoolean) {
    gap.name = initial.spelling.boolean(layer.constant.value != 0);
  } else {
    gap.number = layer.constant.value;
  }
}

void addSubterms(TermBuilder& term, NodeId node, const Layer& layer) {
  for (std::uint32_t i = 0; i < layer.subterms.count; ++i)
    term.addChild(node, i, layer.subterms[i], layer.holdsBodies);
}

}  // namespace rcam
