#include "follow/applications.hpp"

#include <algorithm>

namespace rcam {
namespace {

// x x, for two halves of a combinator round one functional.
std::optional<Recursion> halvesApplied(Locator& locator, const Glossary& glossary, Bite bite) {
  if (!bite.isApply()) return std::nullopt;
  const Machine& machine = locator.machine();
  const std::optional<Bite> first = lambdaNamed(locator, bite.function());
  if (!first || glossary[*first].part != Glossary::Part::Half) return std::nullopt;
  const std::optional<Bite> second = lambdaNamed(locator, bite.argument());
  if (!second || glossary[*second].part != Glossary::Part::Half) return std::nullopt;
  const Recursion recursion{glossary[*first].combinator, machine[first->body()].function()};
  const bool match = glossary[*second].combinator == recursion.combinator &&
                     machine[second->body()].function() == recursion.functional;
  return match ? std::optional(recursion) : std::nullopt;
}

// What a half hands to the functional: x x, or λv. x x v. By need it may have been computed since.
std::optional<Recursion> handedOn(Locator& locator, const Glossary& glossary, CellId cell) {
  const Machine& machine = locator.machine();
  const Bite bite = machine[cell];
  if (bite.isLambda() && glossary[bite].part == Glossary::Part::Delay)
    return halvesApplied(locator, glossary, machine[bite.body() + 1]);
  if (!bite.isLambda() || machine.strategy().passing != Passing::Need)
    return halvesApplied(locator, glossary, bite);
  const Origin origin = locator.origin(cell);
  const Effects made = machine.effectsOfStep(origin.step);
  if (!origin.inRow || !made.copied || made.opens) return std::nullopt;
  return halvesApplied(locator, glossary, machine.history()[origin.step - 1].redex);
}

// F r, where r is what a half handed to F.
std::optional<Recursion> functionalApplied(Locator& locator, const Glossary& glossary,
                                           CellId function, CellId argument) {
  const Machine& machine = locator.machine();
  const std::optional<Bite> functional = lambdaNamed(locator, function);
  if (!functional || glossary[*functional].recursion.name == kNoName ||
      locator.role(argument) == SlotRole::Head) {
    return std::nullopt;
  }
  std::optional<Recursion> recursion = handedOn(locator, glossary, argument);
  if (!recursion || machine[recursion->functional] != *functional) return std::nullopt;
  recursion->isApplied = true;
  return recursion;
}

// As many as can be found, the last first.
std::vector<CellId> givenArguments(Locator& locator, const Glossary& glossary, Bite lambda) {
  std::vector<CellId> arguments;
  while (glossary[lambda].parameter > 0) {
    const std::optional<BodyCopy> given = lastGiven(locator, lambda);
    if (!given) break;
    arguments.push_back(given->argument);
    lambda = locator.machine()[given->function];
  }
  return arguments;
}

// With `fact = Z F`, the function F applied to the recursion is `fact`.
Application named(Locator& locator, const Glossary& glossary, Bite lambda,
                  std::vector<CellId> arguments) {
  Application application{glossary[lambda].function, std::move(arguments)};
  const std::vector<CellId>& given = application.arguments;
  const auto recursion = given.empty() ? std::nullopt : handedOn(locator, glossary, given.back());
  const auto functional = recursion ? lambdaNamed(locator, recursion->functional) : std::nullopt;
  if (functional && glossary[*functional].recursion.reach != Reach::Nowhere &&
      indexOf(functional->original()) + glossary[lambda].parameter == indexOf(lambda.original())) {
    application.function = glossary[*functional].recursion;
    application.arguments.pop_back();
  }
  std::reverse(application.arguments.begin(), application.arguments.end());
  return application;
}

}  // namespace

std::optional<BodyCopy> lastGiven(Locator& locator, Bite lambda) {
  if (!lambda.isLambda()) return std::nullopt;
  const Machine& machine = locator.machine();
  const Effects made = machine.effectsOfStep(locator.origin(lambda.body()).step);
  const bool fits = made.copied && !made.opens &&
                    made.copied->original.start == machine.initial().info(lambda).holder;
  return fits ? made.copied : std::nullopt;
}

std::optional<Bite> lambdaNamed(Locator& locator, CellId operand) {
  const Bite bite = locator.machine()[operand];
  if (!bite.isLambda() || locator.role(operand) == SlotRole::Head) return std::nullopt;
  return bite;
}

std::optional<Application> applicationOf(Locator& locator, const Glossary& glossary, Bite lambda) {
  if (glossary[lambda].function.name == kNoName) return std::nullopt;
  std::vector<CellId> arguments = givenArguments(locator, glossary, lambda);
  if (arguments.size() < glossary[lambda].parameter) return std::nullopt;
  return named(locator, glossary, lambda, std::move(arguments));
}

Application callOf(Locator& locator, const Glossary& glossary, Bite redex) {
  const Bite lambda = locator.machine()[redex.function()];
  Application call = named(locator, glossary, lambda, givenArguments(locator, glossary, lambda));
  call.arguments.push_back(redex.argument());
  return call;
}

std::optional<Application> libraryCallThatUnrolled(Locator& locator, const Glossary& glossary,
                                                   Bite lambda) {
  const Machine& machine = locator.machine();
  const auto given = glossary[lambda].isUsers ? std::nullopt : lastGiven(locator, lambda);
  if (!given || !handedOn(locator, glossary, given->argument)) return std::nullopt;
  const Effects made = machine.effectsOfStep(locator.origin(machine[given->function].body()).step);
  if (!made.copied || made.opens || !glossary.functionalIn(made.copied->original.start))
    return std::nullopt;
  return Application{{}, {made.copied->argument}, made.copied->function};
}

std::optional<Recursion> recursionAt(Locator& locator, const Glossary& glossary, CellId cell) {
  const Bite bite = locator.machine()[cell];
  std::optional<Recursion> recursion = handedOn(locator, glossary, cell);
  if (!recursion && bite.isApply()) {
    const std::optional<Bite> function = lambdaNamed(locator, bite.function());
    recursion = function && glossary[*function].part == Glossary::Part::Combinator
                    ? Recursion{function->original(), bite.argument()}
                    : functionalApplied(locator, glossary, bite.function(), bite.argument());
  }
  const auto functional = recursion ? lambdaNamed(locator, recursion->functional) : std::nullopt;
  return functional && glossary.unrolls(recursion->combinator, *functional) ? recursion
                                                                            : std::nullopt;
}

NameId nextUnrolled(Locator& locator, const Glossary& glossary) {
  const Machine& machine = locator.machine();
  const Effects next = machine.nextEffects();
  if (!next.copied || next.opens) return kNoName;
  const CellId function = next.copied->function;
  const bool isDelayed = glossary[machine[function]].part == Glossary::Part::Delay;
  const auto recursion =
      recursionAt(locator, glossary, isDelayed ? function : machine.active().top());
  return recursion ? glossary[machine[recursion->functional]].recursion.name : kNoName;
}

}  // namespace rcam
