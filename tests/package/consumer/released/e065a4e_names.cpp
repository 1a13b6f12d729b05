// Uses each name that has left the source since e065a4e, through the header that had it then.
#include <api/program.hpp>
#include <cstdio>
#include <inspect/outlook.hpp>
#include <inspect/retrospect.hpp>
#include <machine/transitions.hpp>

using namespace rcam;

int main() {
  const Program program("(λx. x (x x)) λy. y", {});
  Machine& machine = *program.machine;
  {
    const Excursion excursion(machine);
    machine.seek(5);
    const Retrospect then(machine, 2, 10);
    if (machine.step() != 2) return 1;
  }

  Stores stores(machine);
  while (!stores.active.empty()) {
    const Bite bite = stores.lastActive();
    const Rule rule = ruleIn(stores, bite);
    std::printf("%s%s", machine.step() == 0 ? "" : " ", kRuleNames[indexOf(rule)].data());
    if (rule == Rule::Sea) {
      transitions::search(stores);
    } else if (rule == Rule::M1) {
      transitions::substitute(stores, bite, stores[bite.function()]);
    } else {
      if (selectedIn(machine, bite) != machine.selectedBy(bite)) return 1;
      transitions::select(stores, bite);
    }
  }

  {
    Tops tops(machine);
    transitions::unselect(tops);
    transitions::unselect(tops);
    const Bite function = tops[tops.history.top().redex.function()];
    std::printf("; %u", transitions::bodyOf(tops, function).length);
    if (Renaming(function.body(), tops.freshSlot(), CellId{})(function.body()) != CellId{})
      return 1;
    transitions::unsubstitute(tops, function);
    transitions::unsearch(tops);
    transitions::unsearch(tops);
  }

  // An m₁ by hand, as the released header took it.
  machine.seek(2);
  const Bite redex = stores.lastActive();
  const Bite function = stores[redex.function()];
  const Body& body = transitions::bodyOf(stores, function);
  const Stores::Slots source = stores.slotsFrom(function.body());
  const Renaming renaming(function.body(), stores.freshSlot(), redex.argument());
  if (Tops(machine).canUnfold(function.body(), body.extent, machine.slotCount())) return 1;
  stores.history.push({redex});
  stores.tally.numbered += body.numbered;
  ++stores.tally.m1;
  renaming.copy<1>(&source[0], &stores.lastActive());
  stores.unfold(body, source, renaming);
  machine.seek(5);
  if (machine.status() != Status::Final || machine.counts().beta() != 3) return 1;
  machine.seek(0);

  const Outlook outlook = findOutlook(machine, false, kDefaultOutlookWork);
  std::printf(" %u; %s\n", machine.step(), outlook.verdict == Verdict::Ends ? "ends" : "?");
}
