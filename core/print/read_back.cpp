#include "print/read_back.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "readers/lambda/naming/names.hpp"

namespace rcam {
namespace {

// A left spine prints nothing until its head is reached, so the limit alone does not bound it.
constexpr std::uint32_t kLongestSpineNodes = 4'000'000;

// Fills the gaps of a tree from the cells, one at a time.
class Reader {
 public:
  Reader(const Machine& machine, Unfold unfold, CellId root)
      : tree(root),
        machine_(machine),
        initial_(machine.initial()),
        locator_(machine),
        unfold_(unfold) {}

  Tree tree;
  bool unfoldsRoot = false;
  const std::vector<bool>* nameless = nullptr;  // by definition

  // Returns the characters that the node prints itself, without its children or its brackets.
  std::uint32_t fill(NodeId gap) {
    CellId id = tree[gap].cell;
    if (!tree[gap].isBody && parameters_.contains(id)) return fillBound(gap, id);
    if (machine_[id].isVariable()) {
      id = endOfNames(machine_[id].target());
      if (parameters_.contains(id)) return fillBound(gap, id);
      if (id < initial_.firstDefinition)
        return fillName(gap, NodeKind::Free, initial_.slot(id).name);
      if (machine_.state().isFree(id)) {
        // The parameter of an opened λ that has not been read.
        parameters_[id] = initial_.slot(locator_.origin(id).original).name;
        return fillBound(gap, id);
      }
      if (!tree[gap].isBody || machine_.state().isShared(id)) tree[gap].shown = id;
    }
    const Bite bite = machine_[id];
    if (id < initial_.program.start && machine_.mode(id) == Mode::Suspended && keepsName(id))
      return fillName(gap, NodeKind::Defined, initial_.slot(id).name);
    if (bite.isLambda() || bite.isOpened()) return fillLambda(gap, bite);
    tree.fill(gap, bite, machine_);
    if (bite.isNumber()) return countCodePoints(std::to_string(tree[gap].number()));
    if (isConstant(bite)) return length(tree[gap].name);
    std::uint32_t characters = 0;
    for (const OperandForm& operand : formOf(bite).operands)
      characters += countCodePoints(operand.before);
    return characters;
  }

 private:
  [[nodiscard]] bool keepsName(CellId definition) const {
    const std::uint32_t number = definition - initial_.firstDefinition;
    return unfold_ == Unfold::No &&
           (nameless == nullptr || number >= nameless->size() || !(*nameless)[number]);
  }

  // By need a cell may be a bare name for the next, and so on down the whole active side.
  CellId endOfNames(CellId first) {
    const auto leadsOn = [&](CellId id) {
      return !parameters_.contains(id) && machine_[id].isVariable() && !machine_.state().isFree(id);
    };
    if (!leadsOn(first)) return first;
    const auto [end, isNew] = ends_.try_emplace(first, first);
    while (isNew && leadsOn(end->second)) end->second = machine_[end->second].target();
    return end->second;
  }

  [[nodiscard]] std::uint32_t length(NameId name) const {
    return countCodePoints(initial_.spelling[name]);
  }

  // A parameter that cannot be printed, such as `<=>`, becomes x′ or the like.
  [[nodiscard]] std::uint32_t parameterLength(NameId name) const {
    const std::uint32_t written = length(name);
    return written <= 2 || isPrintableBinder(initial_.spelling[name]) ? written : 2;
  }

  std::uint32_t fillBound(NodeId gap, CellId parameter) {
    tree[gap].kind = NodeKind::Bound;
    tree[gap].variable = parameter;
    tree[gap].name = parameters_[parameter];
    return parameterLength(parameters_[parameter]);
  }

  std::uint32_t fillName(NodeId gap, NodeKind kind, NameId name) {
    tree[gap].kind = kind;
    tree[gap].name = name;
    return length(name);
  }

  std::uint32_t fillLambda(NodeId gap, Bite bite) {
    const LambdaInfo& info = initial_.info(bite);
    if (info.definition != kNoName && keepsName(info.holder) && bite.isLambda() &&
        !(unfoldsRoot && gap == tree.root))
      return fillName(gap, NodeKind::Defined, info.definition);
    parameters_[bite.parameter()] = info.parameter;
    tree.fillLambda(gap, info.parameter, bite.parameter(), subtermsOf(machine_, bite)[0],
                    bite.isLambda());
    return parameterLength(info.parameter) + countCodePoints("λ. ");
  }

  const Machine& machine_;
  const Crumble& initial_;
  Locator locator_;
  Unfold unfold_;
  std::unordered_map<CellId, NameId> parameters_;  // of every λ read so far
  std::unordered_map<CellId, CellId> ends_;
};

// Reads breadth first from one cell, down into its operands and up through the cells that name it,
// for as long as the printed tree stays within a number of characters.
class OutwardReader {
 public:
  // With no `position` it starts at the program's `*`.
  OutwardReader(Locator& locator, Unfold unfold, std::optional<std::uint32_t> position,
                std::uint32_t characters)
      : locator_(locator),
        machine_(locator.machine()),
        reader_(machine_, unfold,
                position ? machine_.active()[*position] : machine_.initial().program.start),
        top_(position.value_or(0)),
        room_(std::int64_t{characters} - 1 - (top_ > 0 ? kOuterLayers : 0)) {}

  Tree readFunction(CellId cell) && {
    reader_.tree = Tree(cell);
    reader_.unfoldsRoot = true;
    return std::move(*this).read();
  }

  Tree readWithout(const std::vector<bool>& nameless) && {
    reader_.nameless = &nameless;
    return std::move(*this).read();
  }

  Tree read() && {
    queue_.push_back({reader_.tree.root});
    if (top_ > 0) queue_.push_back({std::nullopt});
    for (std::size_t next = 0; next < queue_.size() && reader_.tree.canGrow(); ++next) {
      if (const Task task = queue_[next]; task.gap) {
        descend(*task.gap, task.parent, task.index);
      } else {
        climb();
      }
    }
    reader_.tree.insideMore = top_ > 0;
    if (top_ > 0 && machine_.strategy().isStrong()) freeLooseVariables();
    return std::move(reader_.tree);
  }

 private:
  // A gap to fill or, with none, the next cell above the root.
  struct Task {
    std::optional<NodeId> gap;
    NodeKind parent = NodeKind::Lambda;
    std::uint32_t index = 0;
  };

  // Takes the cost of a node that was just filled, or empties it again.
  bool pay(NodeId node, std::int64_t characters, bool bracketed) {
    const std::int64_t cost =
        characters + (bracketed ? 2 : 0) + reader_.tree[node].childCount() - 1;
    if (cost > room_) {
      reader_.tree.empty(node);
      return false;
    }
    room_ -= cost;
    return true;
  }

  void descend(NodeId gap, NodeKind parent, std::uint32_t index) {
    const std::uint32_t characters = reader_.fill(gap);
    const Node node = reader_.tree[gap];
    if (!pay(gap, characters, needsBrackets(parent, index, node.kind))) {
      if (top_ > 0) refused_.push_back({gap, parent, index});
      return;
    }
    for (std::uint32_t i = 0; i < node.childCount(); ++i) {
      queue_.push_back({node.children[i], node.kind, i});
    }
  }

  void climb() {
    Tree& tree = reader_.tree;
    const std::uint32_t position = locator_.userOf(top_);
    const CellId cell = machine_.active()[position];
    if (machine_[cell].isVariable()) {
      tree[tree.root].cell = cell;
      top_ = position;
      if (top_ > 0) queue_.push_back({std::nullopt});
      return;
    }
    const NodeId user = tree.addGap(cell);
    const std::int64_t characters = reader_.fill(user) - (position == 0 ? kOuterLayers : 0);
    const Node node = tree[user];
    std::uint32_t index = 0;
    while (tree[node.children[index]].cell != tree[tree.root].cell) ++index;
    if (!pay(user, characters, needsBrackets(node.kind, index, tree[tree.root].kind))) return;
    tree[user].children[index] = std::exchange(tree.root, user);
    top_ = position;
    for (std::uint32_t i = 0; i < node.childCount(); ++i) {
      if (i != index) queue_.push_back({node.children[i], node.kind, i});
    }
    if (top_ > 0) return queue_.push_back({std::nullopt});
    for (const Task& task : refused_) queue_.push_back(task);
  }

  // Those whose opened λ is among the outer layers that were not read.
  void freeLooseVariables() {
    Tree& tree = reader_.tree;
    std::vector<CellId> bound;
    for (const Node& node : tree.nodes()) {
      if (node.kind == NodeKind::Lambda) bound.push_back(node.variable);
    }
    std::sort(bound.begin(), bound.end());
    for (std::uint32_t i = 0; i < tree.size(); ++i) {
      Node& node = tree[NodeId{i}];
      if (node.kind == NodeKind::Bound &&
          !std::binary_search(bound.begin(), bound.end(), node.variable)) {
        node.kind = NodeKind::Free;
      }
    }
  }

  Locator& locator_;
  const Machine& machine_;
  Reader reader_;
  std::uint32_t top_;  // the root's position on the active side
  std::int64_t room_;
  std::vector<Task> queue_;
  std::vector<Task> refused_;  // while room was kept for the outer layers
};

// Reads from left to right until more than `limit` characters are certain.
Tree readBeginning(const Machine& machine, Unfold unfold, CellId root, std::uint32_t limit) {
  Reader reader(machine, unfold, root);
  Tree& tree = reader.tree;
  std::vector<std::pair<NodeId, bool>> gaps{{tree.root, false}};  // and whether a space precedes
  std::uint64_t certain = 0;
  while (!gaps.empty() && certain <= limit && tree.size() < 2 * limit + kLongestSpineNodes &&
         tree.canGrow()) {
    const auto [gap, spaced] = gaps.back();
    gaps.pop_back();
    const std::uint32_t characters = reader.fill(gap);
    const Node& node = tree[gap];
    certain += (spaced ? 1 : 0) + (node.childCount() < 2 ? characters : 0);
    for (std::uint32_t i = node.childCount(); i-- > 0;) gaps.emplace_back(node.children[i], i > 0);
  }
  return std::move(tree);
}

}  // namespace

Printed printReadBack(const Machine& machine, std::uint32_t limit, Unfold unfold) {
  const Tree tree = readBeginning(machine, unfold, machine.initial().program.start, limit);
  Text text(limit);
  const bool whole = printTerm(tree, tree.root, machine.initial().spelling, text);
  return {text.take().text, !whole};
}

Tree readRoundRedex(Locator& locator, std::uint32_t characters, Unfold unfold,
                    const std::vector<bool>& nameless) {
  return OutwardReader(locator, unfold, findRedex(locator.machine()), characters)
      .readWithout(nameless);
}

Tree readFromRoot(Locator& locator, std::uint32_t characters, Unfold unfold) {
  return OutwardReader(locator, unfold, std::nullopt, characters).read();
}

Tree readDefinition(Locator& locator, CellId cell, std::uint32_t characters) {
  return OutwardReader(locator, Unfold::No, std::nullopt, characters).readFunction(cell);
}

}  // namespace rcam
