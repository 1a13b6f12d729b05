#include "readers/lambda/expand.hpp"

#include <algorithm>

namespace rcam::syntax {
namespace {

class Expander {
 public:
  Expander(Program& program, Symbols& symbols, const std::vector<std::uint32_t>& order,
           const ReadOptions& options)
      : program_(program),
        symbols_(symbols),
        order_(order),
        options_(options),
        plans_(program.statements.size()),
        identity_(libraryStatement(program, symbols, "I")),
        ignored_(symbols.intern("_")),
        f_(symbols.intern("f")),
        x_(symbols.intern("x")),
        nameOf_(symbols.size(), kNoName),
        lastDefinition_(symbols.size()) {
    for (std::uint32_t i = 0; i < program.statements.size(); ++i) {
      if (program.statements[i].isDefinition()) lastDefinition_[program.statements[i].name] = i;
    }
  }

  std::optional<Term> run(std::uint32_t main) {
    for (const std::uint32_t statement : order_) plan(statement);
    const std::uint64_t size = markReached(main);
    if (size > kMaxTermNodes) return std::nullopt;
    term_.nodes.reserve(static_cast<std::size_t>(size));
    copyOf_.resize(program_.nodes.size());
    for (const std::uint32_t index : order_) {
      if (!plans_[index].reached || !isShared(index)) continue;
      const Statement& statement = program_.statements[index];
      plans_[index].definition = static_cast<std::uint32_t>(term_.definitions.size());
      term_.definitions.push_back({name(statement.name), copy(plans_[index].body), statement.span});
      describe(static_cast<std::uint32_t>(term_.definitions.back().root), index);
    }
    term_.root = copy(plans_[main].body);
    const Statement& statement = program_.statements[main];
    const Node& written = program_.nodes[statement.root];
    const auto root = static_cast<std::uint32_t>(term_.root);
    if (statement.isDefinition()) {
      label(root, main, statement.span);
    } else if (written.kind == NodeKind::Use) {
      label(root, written.a, written.span);
    }
    return std::move(term_);
  }

 private:
  struct Plan {
    std::uint32_t body = 0;  // the root, or for an alias the root of what it stands for
    std::uint64_t size = 0;  // of one copy of the body; just over the limit if it is any larger
    bool reached = false;    // from the main term
    std::uint32_t definition = 0;
  };

  // Copy `node`, and put the copy in a field of `parent`.
  struct Task {
    std::uint32_t node = 0;
    std::uint32_t parent = kNone;
    std::uint32_t TermNode::*field = nullptr;
  };

  [[nodiscard]] NodeKind kindOf(std::uint32_t node) const {
    const Node& written = program_.nodes[node];
    return written.kind == NodeKind::Use ? program_.nodes[plans_[written.a].body].kind
                                         : written.kind;
  }

  [[nodiscard]] bool isShared(std::uint32_t statement) const {
    const NodeKind kind = kindOf(plans_[statement].body);
    return options_.definitions == Definitions::Shared &&
           (kind == NodeKind::Lambda || kind == NodeKind::Numeral || isSuspended(statement));
  }

  [[nodiscard]] bool isSuspended(std::uint32_t statement) const {
    return options_.lazy && !isValue(plans_[statement].body);
  }

  [[nodiscard]] bool isValue(std::uint32_t node) const {
    const NodeKind kind = kindOf(node);
    return kind != NodeKind::Apply && kind != NodeKind::If && kind != NodeKind::Operation;
  }

  // if c then t else u  is  c (λ_.t) (λ_.u) I,  or  (if c then λ_.t else λ_.u) I
  void delayBranches(std::uint32_t index) {
    const Node choice = program_.nodes[index];
    const bool primitive = options_.booleans == Booleans::Primitive;
    if (primitive && isValue(choice.b) && isValue(choice.c)) return;
    const auto add = [&](NodeKind kind, std::uint32_t a, std::uint32_t b) {
      return program_.add({kind, a, b, 0, {}});
    };
    const std::uint32_t yes = add(NodeKind::Lambda, ignored_, choice.b);
    const std::uint32_t no = add(NodeKind::Lambda, ignored_, choice.c);
    program_.nodes[yes].sugar = Sugar::Then;
    program_.nodes[no].sugar = Sugar::Else;
    const std::uint32_t chosen =
        primitive ? program_.add({NodeKind::If, choice.a, yes, no, choice.span})
                  : add(NodeKind::Apply, add(NodeKind::Apply, choice.a, yes), no);
    const std::uint32_t force = add(NodeKind::Use, identity_, 0);
    program_.nodes[index] = {NodeKind::Apply, chosen, force, 0, choice.span};
  }

  // By name and by need nothing has to be delayed: if c then t else u  is  c t u,  or itself.
  void applyTest(std::uint32_t index) {
    if (options_.booleans == Booleans::Primitive) return;
    const Node choice = program_.nodes[index];
    const std::uint32_t chosen =
        program_.add({NodeKind::Apply, choice.a, choice.b, 0, {}, Sugar::Test});
    program_.nodes[index] = {NodeKind::Apply, chosen, choice.c, 0, choice.span};
  }

  // Another name for a suspended definition means the same cell, or that would be computed twice.
  void skipAlias(Node& use) const {
    const Node& root = program_.nodes[program_.statements[use.a].root];
    if (root.kind == NodeKind::Use && isShared(use.a) && isSuspended(use.a)) use.a = root.a;
  }

  // Visits a tree as written, without entering definitions.
  template <typename Visitor>
  void forEachNode(std::uint32_t root, Visitor visit) {
    unvisited_.assign(1, root);
    while (!unvisited_.empty()) {
      const Node& node = program_.nodes[unvisited_.back()];
      unvisited_.pop_back();
      visit(node);
      const bool branches = node.kind == NodeKind::Apply || node.kind == NodeKind::If ||
                            node.kind == NodeKind::Operation;
      if (branches) unvisited_.push_back(node.a);
      if (branches || node.kind == NodeKind::Lambda) unvisited_.push_back(node.b);
      if (node.kind == NodeKind::If) unvisited_.push_back(node.c);
    }
  }

  void plan(std::uint32_t index) {
    const Statement& statement = program_.statements[index];
    for (std::uint32_t i = statement.firstNode; i < statement.endNode; ++i) {
      const NodeKind kind = program_.nodes[i].kind;
      if (kind == NodeKind::Use) skipAlias(program_.nodes[i]);
      if (kind != NodeKind::If) continue;
      if (const Node& node = program_.nodes[i]; !node.span.empty()) {
        term_.choices.push_back({node.span, program_.nodes[node.a].span,
                                 program_.nodes[node.b].span, program_.nodes[node.c].span});
      }
      options_.lazy ? applyTest(i) : delayBranches(i);
    }
    if (const Node& root = program_.nodes[statement.root]; root.kind == NodeKind::Use) {
      plans_[index] = plans_[root.a];
      return;
    }
    std::uint64_t size = 0;
    forEachNode(statement.root, [&](const Node& node) {
      if (node.kind == NodeKind::Numeral) {
        size += 2ULL * node.a + 3;
      } else {
        size += node.kind == NodeKind::Use && !isShared(node.a) ? plans_[node.a].size : 1;
      }
    });
    plans_[index] = {statement.root, std::min<std::uint64_t>(size, kMaxTermNodes + 1)};
  }

  // Returns the size of the whole term, or stops once that is over the limit.
  std::uint64_t markReached(std::uint32_t main) {
    std::uint64_t size = plans_[main].size;
    std::vector<bool> scanned(program_.nodes.size());
    std::vector<std::uint32_t> bodies{plans_[main].body};
    while (!bodies.empty() && size <= kMaxTermNodes) {
      const std::uint32_t body = bodies.back();
      bodies.pop_back();
      if (scanned[body]) continue;
      scanned[body] = true;
      forEachNode(body, [&](const Node& node) {
        if (node.kind != NodeKind::Use || plans_[node.a].reached) return;
        plans_[node.a].reached = true;
        if (isShared(node.a)) size += plans_[node.a].size;
        bodies.push_back(plans_[node.a].body);
      });
    }
    return size;
  }

  NameId name(Symbol symbol) {
    if (nameOf_[symbol] == kNoName) {
      nameOf_[symbol] = static_cast<NameId>(term_.names.size());
      term_.names.emplace_back(symbols_[symbol]);
    }
    return nameOf_[symbol];
  }

  std::uint32_t emit(TermKind kind, std::uint32_t a, std::uint32_t b, Span span) {
    term_.nodes.push_back({kind, a, b, 0, span, kNoName});
    return static_cast<std::uint32_t>(term_.nodes.size() - 1);
  }

  std::uint32_t emitNamed(TermKind kind, Symbol symbol, Span span) {
    return emit(kind, static_cast<std::uint32_t>(name(symbol)), 0, span);
  }

  // Another name for one of the library's definitions is not the user's own.
  void describe(std::uint32_t node, std::uint32_t statement) {
    Wording& wording = term_.nodes[node].wording;
    wording.own = !program_.nodes[plans_[statement].body].span.empty();
    wording.hidden = lastDefinition_[program_.statements[statement].name] != statement;
  }

  // Marks an expansion. One from the library has no place of its own, so it takes that of its use.
  void label(std::uint32_t node, std::uint32_t statement, Span use) {
    term_.nodes[node].label = name(program_.statements[statement].name);
    if (term_.nodes[node].span.empty()) term_.nodes[node].span = use;
    describe(node, statement);
  }

  std::uint32_t emitNumeral(std::uint32_t value) {
    const std::uint32_t f = emitNamed(TermKind::Lambda, f_, {});
    const std::uint32_t x = emitNamed(TermKind::Lambda, x_, {});
    std::uint32_t body = emit(TermKind::Bound, x, 0, {});
    for (std::uint32_t i = 0; i < value; ++i) {
      body = emit(TermKind::Apply, emit(TermKind::Bound, f, 0, {}), body, {});
    }
    term_.nodes[f].b = x;
    term_.nodes[x].b = body;
    return f;
  }

  std::uint32_t copyNode(std::uint32_t index) {
    const std::uint32_t id = emitNode(index);
    term_.nodes[id].wording.sugar = program_.nodes[index].sugar;
    return id;
  }

  // Emits one node and leaves its children as tasks. No definition is inside its own expansion, so
  // the latest copy of a λ is the one around each of its variables.
  std::uint32_t emitNode(std::uint32_t index) {
    const Node& node = program_.nodes[index];
    const auto id = static_cast<std::uint32_t>(term_.nodes.size());
    switch (node.kind) {
      case NodeKind::Bound:
        return emit(TermKind::Bound, copyOf_[node.a], 0, node.span);
      case NodeKind::Free:
        return emitNamed(TermKind::Free, node.a, node.span);
      case NodeKind::Use:
        return emit(TermKind::Defined, plans_[node.a].definition, 0, node.span);
      case NodeKind::Numeral:
        return emitNumeral(node.a);
      case NodeKind::Lambda:
        copyOf_[index] = id;
        tasks_.push_back({node.b, id, &TermNode::b});
        return emitNamed(TermKind::Lambda, node.a, node.span);
      case NodeKind::Number:
        return emit(TermKind::Number, node.a, node.b, node.span);
      case NodeKind::Operation:
        tasks_.push_back({node.b, id, &TermNode::b});
        tasks_.push_back({node.a, id, &TermNode::a});
        term_.nodes[emit(TermKind::Operation, 0, 0, node.span)].c = node.c;
        return id;
      case NodeKind::If:
      case NodeKind::Apply:
        if (node.kind == NodeKind::If) tasks_.push_back({node.c, id, &TermNode::c});
        tasks_.push_back({node.b, id, &TermNode::b});
        tasks_.push_back({node.a, id, &TermNode::a});
        return emit(node.kind == NodeKind::If ? TermKind::If : TermKind::Apply, 0, 0, node.span);
      default:
        return emit(node.kind == NodeKind::True ? TermKind::True : TermKind::False, 0, 0,
                    node.span);
    }
  }

  TermId copy(std::uint32_t root) {
    const auto id = static_cast<TermId>(copyNode(root));
    while (!tasks_.empty()) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      const Node& node = program_.nodes[task.node];
      const bool expands = node.kind == NodeKind::Use && !isShared(node.a);
      const std::uint32_t child = copyNode(expands ? plans_[node.a].body : task.node);
      if (expands) label(child, node.a, node.span);
      term_.nodes[task.parent].*task.field = child;
    }
    return id;
  }

  Program& program_;
  const Symbols& symbols_;
  const std::vector<std::uint32_t>& order_;
  const ReadOptions& options_;
  std::vector<Plan> plans_;  // by statement
  std::uint32_t identity_;
  Symbol ignored_;
  Symbol f_;
  Symbol x_;
  std::vector<NameId> nameOf_;                 // by Symbol
  std::vector<std::uint32_t> lastDefinition_;  // by Symbol
  std::vector<std::uint32_t> copyOf_;          // by Lambda node
  std::vector<std::uint32_t> unvisited_;
  std::vector<Task> tasks_;
  Term term_;
};

}  // namespace

std::optional<Term> expand(Program& program, Symbols& symbols,
                           const std::vector<std::uint32_t>& order, std::uint32_t main,
                           const ReadOptions& options) {
  return Expander(program, symbols, order, options).run(main);
}

}  // namespace rcam::syntax
