// Uses each name that has left the source since e7d8821, through the header that had it then.
#include <analysis/annotations.hpp>
#include <analysis/eta.hpp>
#include <analysis/result.hpp>
#include <analysis/steps/excerpt.hpp>
#include <api/program.hpp>
#include <cstdio>
#include <follow/filler.hpp>
#include <follow/follower.hpp>
#include <follow/written.hpp>
#include <syntax/numbers.hpp>

using namespace rcam;

namespace {

std::string textOf(const Tree& tree, const Machine& machine, NodeId root) {
  Text text(200);
  printTerm(tree, root, machine.initial().spelling, text);
  return text.take().text;
}

void show(const char* what, const std::string& text) {
  std::printf("%s: %s\n", what, text.c_str());
}

void readBack() {
  const Program program("id = λa. a\nf (id (λx. λy. x y) y) (0 - 5)", {});
  Machine& machine = *program.machine;
  machine.seek(5);
  while (!machine.nextEffects().reduces) machine.seek(machine.step() + 1);
  Locator locator(machine);
  const Tree tree = readRoundRedex(locator, 200, Unfold::No);
  const Node& redex = tree[NodeId{0}];
  show("term", textOf(tree, machine, tree.root));
  show("argument", textOf(tree, machine, redex.children[1]));
  show("number", std::to_string(tree[tree[tree.root].children[1]].number()));
  const Tree near = readRoundRedex(locator, 20, Unfold::Yes);
  show("near", textOf(near, machine, near.root));
  const Tree top = readFromRoot(locator, 12, Unfold::Yes);
  show("top", textOf(top, machine, top.root));
  const Tree id = readDefinition(locator, machine.initial().firstDefinition, 20);
  show("definition", textOf(id, machine, id.root));

  Text text(200);
  std::vector<NodeRange> ranges;
  const MarkedTerm marked = markTree(locator, tree, NodeId{0}, text, ranges);
  std::printf("marks: %u-%u of %zu, %d\n", marked.redex->from, marked.redex->to, ranges.size(),
              ranges[0].node == tree.root);

  const NodeId first{0};
  steps::NamedTerm term(tree, {&first, 1});
  steps::Renamer names(machine.initial());
  names.prepareSubstitution(term);
  const steps::Part& part = term[term.redexes()[0]];
  const auto next = term.reduced(machine.initial().spelling, 100);
  show(part.role == steps::Role::Redex && part.binder == steps::kNowhere ? "reduced" : "?",
       steps::printExcerpt(*next, names, 0, 200).printed.text);
}

void normalForms() {
  const Program program("pair 2 (λx. g x)", {});
  Machine& machine = *program.machine;
  machine.seek(1000);
  Fuel fuel;
  const CellId root = machine.initial().program.start;
  Tree tree = std::get<Tree>(normalForm(machine, root, fuel));
  show("data", readings(tree, machine.initial().spelling, 100)[0].text);
  const std::uint32_t steps = etaReduce(tree);
  std::printf("eta: %u of %u, %s\n", steps, tree.size(), textOf(tree, machine, tree.root).c_str());
  Normaliser normaliser(machine, root);
  if (!normaliser.advance(fuel)) show("normal", textOf(normaliser.tree(), machine, NodeId{0}));
}

void asWritten() {
  const Program program("twice f x = f (f x)\nlet y = twice succ in if iszero 2 then y else 3", {});
  Machine& machine = *program.machine;
  Locator locator(machine);
  const Glossary& glossary = program.follower->glossary;
  Chips chips(machine, glossary, 100);
  for (const std::int64_t characters : {100, 30}) {
    Folder folder(locator, glossary, chips, machine.initial().program.start, {});
    Filler filler(folder, machine.initial().spelling, characters);
    filler.fillRest();
    std::printf("written: %s; %d %zu\n", textOf(folder.tree, machine, folder.tree.root).c_str(),
                filler.isWhole, folder.opens.size());
  }
  Folder folder(locator, glossary, chips, machine.initial().program.start, {});
  folder.fill(folder.tree.root);
  show("layer", textOf(folder.tree, machine, folder.tree.root));
}

void byHand() {
  const Program program("if a then b else c", {.reading = {.booleans = Booleans::Primitive}});
  const Machine& machine = *program.machine;
  Tree tree(machine.initial().program.start);
  tree.fill(tree.root, machine[tree[tree.root].cell], machine);
  const Operands parts = subtermsOf(machine, machine[tree[tree.root].cell]);
  const Operands copy{parts.ids, parts.count};
  std::printf("by hand: %s; %u %u %d %s\n", textOf(tree, machine, tree.root).c_str(), copy.count,
              formOf(NodeKind::Choice).operandCount,
              needsBrackets(NodeKind::Apply, 1, NodeKind::Negative),
              std::string(kLetForm.operands[0].keyword()).c_str());

  const syntax::Analysis analysis = syntax::analyse("1 + 2", {});
  show("notice", syntax::arithmeticNotices(analysis, "1 + 2", Numbers::Auto)[0].code);
  show("read", std::to_string(read("λx. x").term.nodes.size()));
}

}  // namespace

int main() {
  readBack();
  normalForms();
  asWritten();
  byHand();
}
