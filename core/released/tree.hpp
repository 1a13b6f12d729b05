// `Tree`, the term with linked nodes. What takes or gives one converts it on the way.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "machine/layer.hpp"
#include "machine/machine.hpp"
#include "terms/name_table.hpp"
#include "terms/printing/printer.hpp"

namespace rcam {

namespace released {

inline constexpr std::array kLetOperands{OperandForm{"value", "let "}, OperandForm{"body", " in "}};

// By NodeKind.
inline constexpr auto kNodeForms = [] {
  std::array<BiteForm, kNodeKindCount> forms;
  for (std::uint32_t i = 0; i < kNodeKindCount; ++i) {
    const auto kind = static_cast<NodeKind>(i);
    BiteForm& form = forms[i] = formOf(BiteKind::Variable);
    if (isOperation(kind)) form = formOf(signOf(kind));
    if (isNumber(kind)) form = formOf(BiteKind::Number);
    if (kind == NodeKind::True) form = formOf(BiteKind::True);
    if (kind == NodeKind::False) form = formOf(BiteKind::False);
    if (kind == NodeKind::Apply) form = formOf(BiteKind::Apply);
    if (binds(kind)) form = formOf(BiteKind::Lambda);
    if (isConditional(kind)) form = formOf(BiteKind::If);
    if (kind == NodeKind::Choice) form.operands = kLambdaStyle[kind].operands;
    if (isLet(kind))
      form = {.shape = BiteShape::Compound, .operands = kLetOperands, .operandCount = 2};
    form.precedence = kLambdaStyle[kind].precedence;
  }
  return forms;
}();

}  // namespace released

constexpr const BiteForm& formOf(NodeKind kind) { return released::kNodeForms[indexOf(kind)]; }
inline constexpr BiteForm kNegativeForm = formOf(NodeKind::Negative);
inline constexpr BiteForm kChoiceForm = formOf(NodeKind::Choice);
inline constexpr BiteForm kLetForm = formOf(NodeKind::Let);

constexpr bool needsBrackets(NodeKind parent, std::uint32_t index, NodeKind child) {
  return kLambdaStyle.needsBrackets(parent, index, child);
}

struct Node {
  NodeKind kind = NodeKind::Gap;
  bool isBody = false;
  CellId cell{};
  CellId variable{};
  NameId name = kNoName;             // of a chip: an index into the tree's `chips`
  std::array<NodeId, 3> children{};  // or a number's halves
  CellId shown{};
  CellId source{};

  [[nodiscard]] std::int64_t number() const {
    return fromHalves(indexOf(children[0]), indexOf(children[1]));
  }
  [[nodiscard]] std::uint32_t childCount() const { return anatomyOf(kind).children; }
};

class Tree {
 public:
  explicit Tree(CellId cell) { addGap(cell); }

  // The nodes keep their ids. Without `names`, the term must have only the program's.
  explicit Tree(const TermBuilder& term, const NameTable* names = nullptr)
      : root(term.root), insideMore(term.insideMore) {
    for (std::uint32_t i = 0; i < term.size(); ++i) {
      Node& node = nodes_.emplace_back(nodeOf(term[NodeId{i}]));
      for (std::uint32_t k = 0; k < node.childCount(); ++k)
        node.children[k] = term.child(NodeId{i}, k);
      if (names != nullptr) keepText(node, *names);
    }
  }

  // The redex, or else the root, is the node 0.
  explicit Tree(const NamedTerm& term) : insideMore(term.insideMore()), nodes_(term.size()) {
    const std::uint32_t first = term.redex() == kNowhere ? 0 : term.redex();
    const auto idOf = [&](std::uint32_t i) { return NodeId{i == first ? 0 : i == 0 ? first : i}; };
    root = idOf(0);
    for (std::uint32_t i = 0; i < term.size(); ++i) {
      const CellId variable{binds(term[i].kind) ? i : term[i].binder};
      Node& node = (*this)[idOf(i)] = nodeOf({term[i], variable, i > 0 && binds(term[i - 1].kind)});
      for (std::uint32_t k = 0; k < node.childCount(); ++k)
        node.children[k] = idOf(term.child(i, k));
    }
  }

  // The nodes keep their ids. With `names`, the texts of chips and added names go there.
  [[nodiscard]] TermBuilder builder(NameTable* names = nullptr) const {
    TermBuilder term({});
    term.root = root;
    term.insideMore = insideMore;
    while (term.size() < size()) term.addGap({});
    for (std::uint32_t i = 0; i < size(); ++i) {
      const Node& node = nodes_[i];
      term[NodeId{i}] = {{.kind = node.kind,
                          .name = names != nullptr ? nameIn(*names, node) : node.name,
                          .number = isNumber(node.kind) ? node.number() : 0,
                          .cell = node.cell,
                          .shown = node.shown,
                          .source = node.source},
                         node.variable,
                         node.isBody};
      for (std::uint32_t k = 0; k < node.childCount(); ++k)
        term.setChild(NodeId{i}, k, node.children[k]);
    }
    return term;
  }
  // For `NamedTerm(tree, redexes)`.
  operator TermBuilder() const { return builder(); }

  NodeId root{};
  bool insideMore = false;
  std::vector<std::string> chips;

  Node& operator[](NodeId id) { return nodes_[indexOf(id)]; }
  const Node& operator[](NodeId id) const { return nodes_[indexOf(id)]; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(nodes_.size()); }
  [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }

  NodeId addGap(CellId cell, bool isBody = false) {
    nodes_.push_back({.isBody = isBody, .cell = cell, .shown = cell});
    return NodeId{size() - 1};
  }
  void fill(NodeId gap, Bite bite, const Machine& machine) {
    const Layer layer = layerOf(machine, bite);
    LoosePart part;
    fillPart(part, layer, machine.initial());
    Node filled = nodeOf(part);
    for (std::uint32_t i = 0; i < layer.subterms.count; ++i)
      filled.children[i] = addGap(layer.subterms[i]);
    Node& node = (*this)[gap];
    node.kind = filled.kind;
    node.name = filled.name;
    node.children = filled.children;
  }
  void fillLambda(NodeId gap, NameId parameter, CellId variable, CellId body, bool isBody) {
    const NodeId child = addGap(body, isBody);
    Node& node = (*this)[gap];
    node.kind = NodeKind::Lambda;
    node.name = parameter;
    node.variable = variable;
    node.children[0] = child;
  }
  void empty(NodeId filled) {
    truncate(size() - (*this)[filled].childCount());
    (*this)[filled].kind = NodeKind::Gap;
  }
  void truncate(std::uint32_t size) { nodes_.resize(size); }
  [[nodiscard]] bool canGrow() { return makeRoomIn(nodes_, 0, kBytesToPrintAPart); }

 private:
  static Node nodeOf(const LoosePart& part) {
    const auto [low, high] = halvesOf(part.number);
    return {part.kind,     part.isBody, part.cell,
            part.variable, part.name,   {NodeId{low}, NodeId{high}},
            part.shown,    part.source};
  }

  void keepText(Node& node, const NameTable& names) {
    const std::uint32_t count = names.spelling().count();
    const bool isChip = node.kind == NodeKind::Chip;
    if (!isChip && (node.name == kNoName || indexOf(node.name) < count)) return;
    std::vector<std::string>& texts = isChip ? chips : addedNames_;
    texts.emplace_back(names[node.name]);
    node.name = NameId{(isChip ? 0 : count) + static_cast<std::uint32_t>(texts.size() - 1)};
  }

  [[nodiscard]] NameId nameIn(NameTable& names, const Node& node) const {
    const std::uint32_t count = names.spelling().count();
    if (node.kind == NodeKind::Chip) return names.named(chips[indexOf(node.name)]);
    if (node.name == kNoName || indexOf(node.name) < count) return node.name;
    return names.named(addedNames_[indexOf(node.name) - count]);
  }

  std::vector<Node> nodes_;
  std::vector<std::string> addedNames_;  // their ids follow those of the program's names
};

}  // namespace rcam
