// The part of Resugarer that finds the `if` or the `let` that cells were expanded from.
#include "follow/resugarer.hpp"

namespace rcam {
namespace {

// Whether the text has `let rec f = …` with these two λs: for the `f` of its value, and of its
// body.
bool isValueOf(const Crumble& initial, Bite functional, Bite binder) {
  const auto userOf = [&](CellId slot) {
    return CellId{indexOf(slot) - initial.slot(slot).toUser};
  };
  const CellId recursion = userOf(initial.info(functional).holder);
  return initial.slot(recursion).label == kNoName &&
         userOf(recursion) == userOf(initial.info(binder).holder);
}

}  // namespace

std::optional<Bite> Resugarer::lambdaOf(CellId operand, Sugar sugar) {
  const Bite bite = machine_[operand];
  const bool isOpenedBranch = bite.isOpened() && isBranch(sugar);
  if (isParameter(operand) || !(bite.isLambda() || isOpenedBranch) ||
      initial_.wording(bite).sugar != sugar)
    return std::nullopt;
  return bite;
}

// let f x y = … in …, or with a functional, let rec. A function is spelt out here and nowhere else.
void Resugarer::fillLet(NodeId gap, Bite binder, CellId value, std::optional<Bite> functional) {
  fillLambda(gap, binder, functional ? NodeKind::LetRec : NodeKind::Let);
  term.setChild(gap, 1, term.child(gap, 0));
  if (functional) parameters_[functional->parameter()] = parameters_[binder.parameter()];
  NodeId part =
      term.addChild(gap, 0, functional ? functional->body() : value, functional.has_value());
  if (!functional && isParameter(value)) return;
  for (Bite bite = machine_[term[part].cell]; bite.isLambda(); bite = machine_[bite.body()]) {
    const Glossary::Entry& entry = glossary_[bite];
    const bool isItself = entry.function.name == initial_.info(binder).parameter &&
                          initial_.info(bite).label == kNoName &&
                          entry.function.reach != Reach::Everywhere;
    if (!isItself || (part == term.child(gap, 0) && entry.parameter > 0)) break;
    const bool isDeclared = initial_.wording(bite).sugar == Sugar::Parameter;
    fillLambda(part, bite, isDeclared ? NodeKind::Parameter : NodeKind::Lambda);
    part = term.child(part, 0);
    if (entry.isLast) break;
  }
}

// An application, or a λ that one has just given.
std::optional<Bite> Resugarer::asApply(CellId operand) {
  const Bite bite = shownBite(operand);
  if (isParameter(operand)) return std::nullopt;
  if (bite.isApply()) return bite;
  const std::optional<BodyCopy> given = lastGiven(locator_, bite);
  return given ? std::optional(Bite::apply(given->function, given->argument)) : std::nullopt;
}

// By name and by need, whether the cell that was `c t` in an `if` still is, or is what a boolean
// has made of that. Any other test leaves a term that only happens to have this shape.
bool Resugarer::isStillATest(CellId cell, Bite shown) {
  if (machine_[cell].isLambda()) return machine_[machine_[cell].body()].isVariable();
  const CellId written = initial_.cells[indexOf(locator_.origin(cell).original)].argument();
  return initial_.slot(written).role != SlotRole::Numbered ||
         locator_.origin(shown.argument()).original == written;
}

// By value  c (λ_.t) (λ_.u) I  or  (if c then λ_.t else λ_.u) I,  and otherwise  c t u.
bool Resugarer::foldChoice(NodeId gap, Bite bite) {
  const CellId chosen = bite.function();
  if (isParameter(chosen)) return false;
  std::array<CellId, 3> parts{};
  const bool isDelayed = !machine_.strategy().isLazy();
  if (isDelayed && machine_[chosen].isIf()) {
    const Operands operands = machine_.operands(machine_[chosen]);
    parts = {operands[0], operands[1], operands[2]};
  } else {
    if (isDelayed && !machine_[chosen].isApply()) return false;
    const Bite outer = isDelayed ? machine_[chosen] : bite;
    const bool isMarked =
        isDelayed ? lambdaOf(outer.argument(), Sugar::Else).has_value()
                  : initial_.slot(locator_.origin(chosen).original).wording.sugar == Sugar::Test;
    const std::optional<Bite> inner = isMarked ? asApply(outer.function()) : std::nullopt;
    if (!inner || (options_.isLine && !isDelayed && !isStillATest(chosen, *inner))) return false;
    parts = {inner->function(), inner->argument(), outer.argument()};
  }
  std::array<bool, 3> isBody{};
  if (isDelayed) {
    const std::optional<Bite> yes = lambdaOf(parts[1], Sugar::Then);
    const std::optional<Bite> no = lambdaOf(parts[2], Sugar::Else);
    const bool isForced =
        lambdaNamed(locator_, bite.argument()) || machine_[bite.argument()].isOpened();
    if (!yes || !no || !isForced) return false;
    parts = {parts[0], subtermsOf(machine_, *yes)[0], subtermsOf(machine_, *no)[0]};
    isBody = {false, yes->isLambda(), no->isLambda()};
  }
  term[gap].kind = NodeKind::Choice;
  for (std::uint32_t i = 0; i < parts.size(); ++i) term.addChild(gap, i, parts[i], isBody[i]);
  return true;
}

bool Resugarer::foldLet(NodeId gap, Bite bite) {
  const std::optional<Bite> binder = lambdaOf(bite.function(), Sugar::Let);
  if (!binder) return false;
  const CellId value = bite.argument();
  std::optional<Bite> functional;
  if (!isParameter(value)) {
    if (const auto recursion = recursionAt(locator_, glossary_, value)) {
      functional = machine_[recursion->functional];
    } else if (const auto given = lastGiven(locator_, machine_[value])) {
      functional = machine_[given->function];
    }
  }
  const bool isItsOwn = functional && initial_.wording(*functional).sugar == Sugar::Self &&
                        isValueOf(initial_, *functional, *binder);
  fillLet(gap, *binder, value, isItsOwn ? functional : std::nullopt);
  return true;
}

}  // namespace rcam
