// What does this cell stand for? Every walk from cells to a term takes this one step, and differs
// only in what it does with the answer: print it, measure it, compare it or reduce it.
#pragma once

#include <cstdint>

#include "machine/bite_forms.hpp"
#include "machine/crumble.hpp"
#include "terms/building/term_builder.hpp"

namespace rcam {

// The outermost construct of the term that a bite stands for.
struct Layer {
  NodeKind kind = NodeKind::Gap;
  Operands subterms = {};    // the slots that its children stand in
  bool holdsBodies = false;  // those are the `*` of bodies, and not variables
  Constant constant = {};    // of a number or a boolean
  CellId parameter = {};     // that it binds
  LambdaId original = {};    // which tells that parameter's name

  // The bite is a variable. It adds nothing to the term that its one subterm stands for.
  [[nodiscard]] bool isOnlyAName() const { return kind == NodeKind::Bound; }
  // What it adds to the size of the term.
  [[nodiscard]] std::uint32_t ownSize() const { return isOnlyAName() ? 0 : 1; }
};

// `cells` gives a CellId's bite.
template <class Cells>
Layer layerOf(const Cells& cells, Bite bite) {
  switch (bite.kind()) {
    case BiteKind::Variable:
      return {NodeKind::Bound, operandsOf(cells, bite)};
    case BiteKind::Apply:
      return {NodeKind::Apply, operandsOf(cells, bite)};
    case BiteKind::If:
      return {NodeKind::If, operandsOf(cells, bite)};
    case BiteKind::Operation:
      return {nodeKindOf(bite.sign()), operandsOf(cells, bite)};
    case BiteKind::Lambda:
    case BiteKind::Opened:
      return {.kind = NodeKind::Lambda,
              .subterms = {{bite.isLambda() ? bite.body() : bite.inside()}, 1},
              .holdsBodies = bite.isLambda(),
              .parameter = bite.parameter(),
              .original = bite.original()};
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Number:
      break;
  }
  const Constant constant = constantOf(cells, bite);
  return {.kind = nodeKindOf(constant), .constant = constant};
}

template <class Cells>
Operands subtermsOf(const Cells& cells, Bite bite) {
  return layerOf(cells, bite).subterms;
}

// Makes a gap into the construct of a layer that is not only a name.
void fillPart(LoosePart& gap, const Layer& layer, const Crumble& initial);
// Gives a node a gap for each of the layer's subterms.
void addSubterms(TermBuilder& term, NodeId node, const Layer& layer);

}  // namespace rcam
