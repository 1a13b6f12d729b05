#include "follow/lines/walker.hpp"

#include <algorithm>
#include <utility>

#include "follow/library_work.hpp"

namespace rcam::steps {
namespace {

constexpr std::uint32_t kLongestChip = 200;
constexpr std::uint32_t kMostStepsToAReduction = 500'000;
// In the machine's units of work.
constexpr std::int64_t kWorkForALook = 4;
constexpr std::int64_t kWorkForATerm = 8000;
constexpr std::int64_t kWorkForAPart = 60;

}  // namespace

Walker::Walker(Machine& machine, const Glossary& glossary, Renamer& names, Meanings& meanings,
               std::uint32_t characters, Fuel& fuel)
    : machine_(machine),
      glossary_(glossary),
      names_(names),
      meanings_(meanings),
      written_(machine, glossary, kLongestChip),
      characters_(characters),
      fuel_(fuel),
      leastStep_(machine.step()) {}

void Walker::advance() {
  const bool reduces = machine_.nextEffects().reduces;
  Fuel one{.steps = 1};
  machine_.forward(one);
  if (reduces) arrival_ = machine_.step();
  fuel_.work -= kWorkForALook + (Fuel::kUnlimited - one.work);
}

Moment Walker::first() {
  arrival_ = machine_.step();
  for (std::optional<HiddenStretch> stretch; machine_.status() == Status::Running; advance()) {
    if (stretch && !staysInside(machine_, glossary_, *stretch)) stretch.reset();
    if (stretch) continue;
    if (machine_.nextEffects().reduces) {
      stretch = libraryWorkAt(machine_, glossary_, machine_.active().size() - 1).stretch;
      if (!stretch) break;
    } else if (machine_.step() > std::max(arrival_, leastStep_) + kMostStepsToAReduction) {
      break;
    }
  }
  return read();
}

Moment Walker::next() {
  advance();
  return first();
}

// By need, every part that shows the redex's cell is reduced with it.
NamedTerm Walker::asLine(NamedTerm term, bool isAsTyped) {
  const std::uint32_t redex = term.redex();
  if (redex != kNowhere && machine_.state().isShared(term[redex].shown)) term.markTwinsOf(redex);
  term = meanings_.adopt(std::move(term));
  names_.mendCaptures(term, isAsTyped);
  fuel_.work -= kWorkForATerm + written_.chips().refuel() + term.size() * kWorkForAPart;
  return term;
}

NamedTerm Walker::termFrom(CellId root) {
  return asLine(written_.fold(names_, characters_, {}, root).term);
}

NamedTerm Walker::typed() {
  const CellId root = machine_.initial().program.start;
  NamedTerm term = written_.fold(names_, characters_, {.isAsTyped = true}, root).term;
  term.clearRoles();
  return asLine(std::move(term), true);
}

Moment Walker::read() {
  Written::Folded folded = written_.fold(names_, characters_, {});
  const CellId root = folded.term[0].cell;
  Moment moment{.term = asLine(std::move(folded.term)),
                .index = machine_.counts().reductions(),
                .arrival = arrival_,
                .root = root,
                .hidden = folded.hidden,
                .event = {},
                .isLast = machine_.status() != Status::Running || !machine_.nextEffects().reduces};
  if (!moment.isLast) moment.place = moment.term.redex();
  if (moment.place == kNowhere) return moment;
  const CellId cell = machine_.active().top();
  const Part& shown = moment.term[moment.place];
  moment.event.isInSight = folded.showsRedex && shown.source == cell;
  const Bite redex = machine_[cell];
  if (!redex.isApply()) return moment;
  const Bite function = machine_[redex.function()];
  const bool givesLambda = machine_[function.body()].isLambda();
  moment.mayLoop = !givesLambda && folded.hidden.empty();
  if (!moment.event.isInSight) return moment;
  moment.event.isCall = glossary_.startsCall(function, false);
  if (isLet(shown.kind)) moment.event.defines = nameDefinedBy(redex);
  // A call that only makes a λ may be how its own result is written, as a constructor's is.
  moment.isAlwaysALine =
      shown.kind == NodeKind::Apply && (moment.term[moment.place + 1].kind == NodeKind::Lambda ||
                                        (moment.event.isCall && !givesLambda));
  return moment;
}

// The name that a `let`'s own function has in the lines after it, if it has one.
NameId Walker::nameDefinedBy(Bite redex) {
  Locator locator(machine_);
  const CellId slot = locator.origin(redex.argument()).original;
  if (!machine_.initial().cells[indexOf(slot)].isLambda() && !glossary_.functionalIn(slot))
    return kNoName;
  const Naming naming = glossary_.namingOf(slot);
  const NameId bound = machine_.initial().info(machine_[redex.function()]).parameter;
  if (naming.name != bound || naming.reach == Reach::Everywhere) return kNoName;
  Resugarer resugarer(locator, glossary_, written_.chips(), names_, redex.argument(),
                      {.isLine = true});
  resugarer.fill(resugarer.term.root);
  const NamedTerm value = meanings_.adopt(NamedTerm(resugarer.term));
  return value[0].kind == NodeKind::Defined ? value[0].name : kNoName;
}

}  // namespace rcam::steps
