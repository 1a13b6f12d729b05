#include "analysis/derivation.hpp"

#include <utility>

#include "machine/layer.hpp"
#include "machine/locator.hpp"

namespace rcam {
namespace {

class Deriver {
 public:
  explicit Deriver(const Machine& machine)
      : machine_(machine), initial_(machine.initial()), locator_(machine) {}

  Derivation run(CellId root, std::uint32_t mostNodes, std::uint32_t mostLevels) && {
    add({root, true, std::nullopt, 1});
    for (std::uint32_t node = 0; node < sources_.size(); ++node) {
      const Source source = sources_[node];
      if (!source.isCell) continue;
      const Bite bite = initial_.cells[indexOf(source.id)];
      // A step changes neither a body nor the operands of an `if` or an operator.
      const Layer layer = layerOf(machine_, bite);
      const std::uint32_t count = layer.isOnlyAName() ? 0 : layer.subterms.count;
      const bool fits =
          count == 0 || (sources_.size() + count <= mostNodes && source.level < mostLevels);
      const Equation equation = fits ? expand(node, bite, layer) : Equation::Omitted;
      const bool isHead = initial_.slot(source.id).role == SlotRole::Head;
      auto place = out_.cells.begin();
      while (place != out_.cells.end() && place->id < source.id) ++place;
      out_.cells.insert(place, {node, source.id, source.owner,
                                isHead ? "*" : locator_.name(source.id), equation});
    }
    return std::move(out_);
  }

 private:
  struct Source {
    CellId id{};
    bool isCell = false;  // or else a variable
    std::optional<std::uint32_t> owner;
    std::uint32_t level = 0;
  };

  void add(const Source& source) {
    sources_.push_back(source);
    out_.nodes.push_back({source.isCell ? "…" : locator_.name(source.id), {}});
  }

  void addChild(std::uint32_t parent, CellId id, bool isCell, std::optional<std::uint32_t> owner) {
    out_.nodes[parent].children.push_back(static_cast<std::uint32_t>(sources_.size()));
    add({id, isCell, owner, sources_[parent].level + 1});
  }

  [[nodiscard]] bool isTerm(CellId operand) const {
    return initial_.slot(operand).role == SlotRole::Numbered;
  }

  Equation expand(std::uint32_t node, Bite bite, const Layer& layer) {
    out_.nodes[node].label = labelOf(bite, layer);
    if (layer.isOnlyAName()) return Equation::Atom;
    const Operands& parts = layer.subterms;
    const auto owner = layer.holdsBodies ? std::optional(node) : sources_[node].owner;
    for (const CellId part : parts) addChild(node, part, layer.holdsBodies || isTerm(part), owner);
    switch (bite.kind()) {
      case BiteKind::Lambda:
        return machine_[bite.body()].isVariable() ? Equation::LambdaVariable : Equation::LambdaTerm;
      case BiteKind::Apply:
        if (isTerm(parts[0])) return isTerm(parts[1]) ? Equation::TermTerm : Equation::TermVariable;
        return isTerm(parts[1]) ? Equation::VariableTerm : Equation::VariableVariable;
      case BiteKind::If:
        return Equation::If;
      case BiteKind::Operation:
        return Equation::Operation;
      case BiteKind::Number:
      case BiteKind::Variable:
      case BiteKind::True:
      case BiteKind::False:
      case BiteKind::Opened:
        break;
    }
    return Equation::Atom;
  }

  std::string labelOf(Bite bite, const Layer& layer) {
    if (isConstant(bite)) return textOf(layer.constant);
    std::string label(formOf(bite).label);
    if (binds(layer.kind)) label += locator_.name(layer.parameter);
    if (layer.isOnlyAName()) label += locator_.name(layer.subterms[0]);
    return label;
  }

  const Machine& machine_;
  const Crumble& initial_;
  Locator locator_;
  std::vector<Source> sources_;  // by node
  Derivation out_;
};

}  // namespace

Derivation derive(const Machine& machine, CellId root, std::uint32_t mostNodes,
                  std::uint32_t mostLevels) {
  return Deriver(machine).run(root, mostNodes, mostLevels);
}

}  // namespace rcam
