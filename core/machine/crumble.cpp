#include "machine/crumble.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "machine/bite_forms.hpp"

namespace rcam {
namespace {

constexpr std::uint32_t kNone = UINT32_MAX;

BiteKind biteKindOf(const TermNode& node) {
  switch (node.kind) {
    case TermKind::Lambda:
      return BiteKind::Lambda;
    case TermKind::Apply:
      return BiteKind::Apply;
    case TermKind::If:
      return BiteKind::If;
    case TermKind::True:
      return BiteKind::True;
    case TermKind::False:
      return BiteKind::False;
    case TermKind::Number:
      return BiteKind::Number;
    case TermKind::Operation:
      return BiteKind::Operation;
    case TermKind::Bound:
    case TermKind::Free:
    case TermKind::Defined:
      break;
  }
  return BiteKind::Variable;
}

bool isVariable(const TermNode& node) { return biteKindOf(node) == BiteKind::Variable; }

class Crumbler {
 public:
  Crumbler(const Term& term, Order order, Strategy strategy)
      : term_(term),
        lambdaOf_(term.nodes.size()),
        freeSlot_(term.names.size(), kNone),
        innermost_(term.names.size(), kNone) {
    out_.order = strategy.isLazy() ? Order::RightToLeft : order;
    out_.strategy = strategy;
    out_.choices = term.choices;
    out_.spelling = Spelling(term.names);
  }

  Crumble run() && {
    addFreeVariables();
    addDefinitionCells();
    out_.program.start = nextSlot();
    out_.program.length = addEnvironment(term_.root, SlotRole::Result);
    addBodies();
    out_.program.extent = nextSlot() - out_.program.start;
    out_.program.numbered = out_.numbered;
    for (std::uint32_t i = 0; i < term_.definitions.size(); ++i) {
      addDefinition(term_.definitions[i], out_.firstDefinition + i);
    }
    if (out_.strategy.isLazy()) storeAllButFirst(out_.program.start, out_.program.length);
    nameParameters();
    return std::move(out_);
  }

 private:
  // A λ whose body is still to be laid out or, once `opened`, to be measured.
  struct Task {
    TermId term{};
    CellId cell{};
    bool opened = false;
    std::uint32_t sizeBefore = 0;
    std::uint32_t hidden = kNone;  // the enclosing λ with the same parameter name
  };

  // A λ whose body is being laid out.
  struct Scope {
    std::uint32_t lambda = 0;
    std::uint32_t outermost = 0;  // of the λs whose parameters are named in it
    bool namedInNested = false;   // a λ inside it names its parameter
  };

  // A subterm that gets a cell, and which operand of which cell it is.
  struct Subterm {
    TermId term{};
    std::uint32_t user = 0;
    std::uint32_t operand = 0;
    std::uint32_t firstOperand = 0;  // of its own, in `operands_`
  };

  [[nodiscard]] CellId nextSlot() const {
    return CellId{static_cast<std::uint32_t>(out_.cells.size())};
  }

  void addSlot(Bite bite, SlotRole role, Span span, std::uint32_t toUser = 0) {
    out_.cells.push_back(bite);
    out_.slots.push_back({role, out_.numbered, toUser, kNoName, span});
    if (role == SlotRole::Numbered) ++out_.numbered;
  }

  // A free variable's slot holds the variable itself, so V(x) needs no special case.
  void addFreeVariables() {
    for (const TermNode& node : term_.nodes) {
      const bool isOperation = node.kind == TermKind::Operation;
      out_.hasNumbers = out_.hasNumbers || isOperation || node.kind == TermKind::Number;
      if (node.kind == TermKind::True || node.kind == TermKind::False || isOperation) {
        out_.spelling.claimBooleans();
      } else if (node.kind == TermKind::Free && freeSlot_[node.a] == kNone) {
        freeSlot_[node.a] = indexOf(nextSlot());
        addSlot(Bite::variable(nextSlot()), SlotRole::Free, node.span);
        out_.slots.back().name = out_.spelling.claim(NameId{node.a});
      }
    }
  }

  void addDefinitionCells() {
    out_.firstDefinition = nextSlot();
    out_.uses.resize(term_.definitions.size());
    for (const Definition& definition : term_.definitions) {
      addSlot({}, SlotRole::Definition, definition.span);
    }
    // Of two definitions with one name, the later keeps it, even if the program never uses that
    // one.
    for (std::size_t i = term_.definitions.size(); i-- > 0;) {
      const Definition& definition = term_.definitions[i];
      const bool isHidden = term_[definition.root].wording.hidden;
      out_.slots[indexOf(out_.firstDefinition) + i].name =
          out_.spelling.claim(isHidden ? out_.spelling.fresh(definition.name) : definition.name);
    }
  }

  void store(CellId cell) {
    out_.slots[indexOf(cell)].home = static_cast<std::uint32_t>(out_.store.size());
    out_.store.push_back(cell);
  }

  void storeAllButFirst(CellId start, std::uint32_t length) {
    while (--length > 0) store(start + length);
  }

  // A definition that is no λ is an environment, whose first bite goes to the definition's cell.
  void addDefinition(const Definition& definition, CellId cell) {
    if (term_[definition.root].kind == TermKind::Lambda) {
      const std::size_t lambda = out_.lambdas.size();
      ++out_.termSize;
      tasks_.push_back({definition.root, cell});
      addBodies();
      out_.lambdas[lambda].definition = out_.slot(cell).name;
      out_.lambdas[lambda].label = definition.name;
    } else {
      const CellId start = nextSlot();
      storeAllButFirst(start, addEnvironment(definition.root, SlotRole::Operand));
      addBodies();
      out_.cells[indexOf(cell)] = out_.cells[indexOf(start)];
      out_.slots[indexOf(cell)].label = out_.slots[indexOf(start)].label = definition.name;
    }
    out_.slots[indexOf(cell)].wording = term_[definition.root].wording;
    store(cell);
  }

  CellId variable(const TermNode& node) {
    if (node.kind == TermKind::Free) return CellId{freeSlot_[node.a]};
    if (node.kind == TermKind::Defined) {
      if (!node.span.empty()) out_.uses[node.a].push_back(node.span);
      return out_.firstDefinition + node.a;
    }
    const std::uint32_t lambda = lambdaOf_[node.a];
    if (innermost_[indexOf(out_.lambdas[lambda].parameter)] != lambda) captured_[lambda] = true;
    if (Scope& inner = scopes_.back(); inner.lambda != lambda) {
      inner.outermost = std::min(inner.outermost, lambda);
      scopes_[depthOf_[lambda]].namedInNested = true;
    }
    return out_.bodies[lambda].start;
  }

  // C(u w, z) = [z←a b] C(u, a) C(w, b), or [z←a b] C(w, b) C(u, a) from left to right. An operand
  // that is a variable gets no cell.
  void flatten(TermId root, CellId start) {
    row_.clear();
    operands_.clear();
    pending_.push_back({root});
    while (!pending_.empty()) {
      const auto position = static_cast<std::uint32_t>(row_.size());
      row_.push_back(pending_.back());
      pending_.pop_back();
      Subterm& cell = row_.back();
      if (position > 0) operands_[row_[cell.user].firstOperand + cell.operand] = start + position;
      const SmallList<TermId> parts = operandTerms(term_, cell.term);
      const std::uint32_t count = parts.count;
      cell.firstOperand = static_cast<std::uint32_t>(operands_.size());
      operands_.resize(operands_.size() + count);
      for (std::uint32_t i = 0; i < count; ++i) {
        const std::uint32_t operand = out_.order == Order::RightToLeft ? count - 1 - i : i;
        if (const TermNode& part = term_[parts[operand]]; isVariable(part)) {
          operands_[cell.firstOperand + operand] = variable(part);
          if (!part.span.empty()) out_.mentions.push_back({start + position, operand, part.span});
          ++out_.termSize;
        } else {
          pending_.push_back({parts[operand], position, operand});
        }
      }
      ++out_.termSize;
    }
  }

  // Lays out C(root, *) but for the bodies in it, which become tasks. Returns its length.
  std::uint32_t addEnvironment(TermId root, SlotRole first) {
    const CellId start = nextSlot();
    flatten(root, start);
    const auto length = static_cast<std::uint32_t>(row_.size());
    for (std::uint32_t i = 0; i < length; ++i) {
      addSlot({}, i == 0 ? first : SlotRole::Numbered, term_[row_[i].term].span, i - row_[i].user);
      out_.slots.back().label = term_[row_[i].term].label;
      out_.slots.back().wording = term_[row_[i].term].wording;
    }
    for (std::uint32_t i = length; i-- > 0;) {
      const TermNode& node = term_[row_[i].term];
      if (node.kind == TermKind::Lambda) {
        tasks_.push_back({row_[i].term, start + i});
      } else {
        const std::size_t end = i + 1 < length ? row_[i + 1].firstOperand : operands_.size();
        const auto own = std::span(operands_).first(end).subspan(row_[i].firstOperand);
        const Bite bite = flatBite(node, Operands::of(own));
        out_.cells[indexOf(start + i)] = bite;
        size_ += out_.size(bite);
      }
    }
    return length;
  }

  Bite flatBite(const TermNode& node, const Operands& operands) {
    const auto addPart = [&](Bite slot) { addSlot(slot, SlotRole::Operand, node.span); };
    switch (biteKindOf(node)) {
      case BiteKind::Variable:
        return Bite::variable(variable(node));
      case BiteKind::Apply:
        return Bite::apply(operands[0], operands[1]);
      case BiteKind::True:
      case BiteKind::False:
        return Bite::boolean(node.kind == TermKind::True);
      case BiteKind::If:
        return withOperands(Bite::conditional({}), operands, nextSlot(), addPart);
      case BiteKind::Number:
        return constantBite({fromHalves(node.a, node.b)}, nextSlot(), addPart);
      case BiteKind::Operation:
        return withOperands(Bite::operation(static_cast<Sign>(node.c), {}), operands, nextSlot(),
                            addPart);
      case BiteKind::Lambda:
      case BiteKind::Opened:
        break;
    }
    assert(false && "a λ gets its bite when its body is laid out");
    return {};
  }

  // Depth first, which keeps each body in one range with all that is nested in it.
  void addBodies() {
    while (!tasks_.empty()) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      if (task.opened) {
        closeBody(task);
      } else {
        openBody(task);
      }
    }
  }

  // C(λx.t, z) = [z←λx.C(t, *)]
  void openBody(const Task& task) {
    const TermNode& node = term_[task.term];
    const auto lambda = static_cast<std::uint32_t>(out_.lambdas.size());
    lambdaOf_[indexOf(task.term)] = lambda;
    out_.cells[indexOf(task.cell)] =
        Bite::lambda(nextSlot(), LambdaId{lambda}, isVariable(term_[TermId{node.b}]));
    out_.bodies.push_back({nextSlot()});
    out_.lambdas.push_back({NameId{node.a}, kNoName, node.label, kNoName, 0, node.span, task.cell});
    captured_.push_back(false);
    tasks_.push_back(
        {task.term, task.cell, true, size_, std::exchange(innermost_[node.a], lambda)});
    ++size_;
    depthOf_.push_back(static_cast<std::uint32_t>(scopes_.size()));
    scopes_.push_back({lambda, lambda});
    out_.bodies[lambda].length = addEnvironment(TermId{node.b}, SlotRole::Head);
    out_.lambdas[lambda].opening = laidOutSoFar(out_.bodies[lambda]);
  }

  [[nodiscard]] Body laidOutSoFar(const Body& body) const {
    return {body.start, body.length, nextSlot() - body.start,
            out_.numbered - out_.slot(body.start).numberedBefore};
  }

  void closeBody(const Task& task) {
    const std::uint32_t lambda = lambdaOf_[indexOf(task.term)];
    Body& body = out_.bodies[lambda];
    body = laidOutSoFar(body);
    const Scope scope = scopes_.back();
    scopes_.pop_back();
    if (!scopes_.empty())
      scopes_.back().outermost = std::min(scopes_.back().outermost, scope.outermost);
    if (scope.namedInNested) out_.lambdas[lambda].opening = body;
    out_.lambdas[lambda].closed = scope.outermost == lambda;
    out_.lambdas[lambda].size = size_ - task.sizeBefore;
    out_.longestBody = std::max(out_.longestBody, body.length);
    out_.widestBody = std::max(out_.widestBody, body.extent);
    innermost_[term_[task.term].a] = task.hidden;
  }

  // A step puts only cells and free variables under a λ, so names chosen here hold in every state.
  // The exception is the parameter of an opened λ, which `Locator::name` looks out for.
  void nameParameters() {
    for (std::size_t i = 0; i < out_.lambdas.size(); ++i) {
      LambdaInfo& lambda = out_.lambdas[i];
      lambda.shown = captured_[i] ? out_.spelling.fresh(lambda.parameter)
                                  : out_.spelling.unclaimed(lambda.parameter);
      out_.slots[indexOf(out_.bodies[i].start)].name = lambda.shown;
    }
    out_.spelling.chooseCellLetter();
  }

  const Term& term_;
  Crumble out_;
  std::vector<std::uint32_t> lambdaOf_;   // by TermId
  std::vector<std::uint32_t> freeSlot_;   // by NameId
  std::vector<std::uint32_t> innermost_;  // by NameId: the nearest open λ with that parameter
  std::vector<bool> captured_;            // by LambdaId: it is used under a λ of the same name
  std::vector<std::uint32_t> depthOf_;    // by LambdaId: its place in `scopes_`
  std::vector<Scope> scopes_;
  std::vector<Task> tasks_;
  std::vector<Subterm> row_;
  std::vector<CellId> operands_;  // of the cells of `row_`, in their order
  std::vector<Subterm> pending_;
  std::uint32_t size_ = 0;  // the paper's measure of all that is laid out
};

}  // namespace

std::uint32_t Crumble::size(Bite bite) const {
  switch (bite.kind()) {
    case BiteKind::Lambda:
      return info(bite).size;
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Number:
      return 1;
    case BiteKind::Apply:
    case BiteKind::Variable:
    case BiteKind::If:
    case BiteKind::Opened:
    case BiteKind::Operation:
      break;
  }
  return formOf(bite).operandCount;
}

std::optional<Body> Crumble::nestedIn(Bite bite) const {
  switch (bite.kind()) {
    case BiteKind::Lambda: {
      Body nested = body(bite);
      nested.start = bite.body();
      return nested;
    }
    case BiteKind::Apply:
    case BiteKind::Variable:
    case BiteKind::If:
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Opened:
    case BiteKind::Number:
    case BiteKind::Operation:
      break;
  }
  return std::nullopt;
}

Crumble crumble(const Term& term, Order order, Strategy strategy) {
  return Crumbler(term, order, strategy).run();
}

}  // namespace rcam
