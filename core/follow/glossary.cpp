#include "follow/glossary.hpp"

#include <algorithm>

#include "machine/bite_forms.hpp"

namespace rcam {
namespace {

constexpr std::size_t kMostLets = 200;

}  // namespace

Glossary::Glossary(const Crumble& initial) : initial_(initial), entries_(initial.lambdas.size()) {
  for (std::uint32_t i = 0; i < entries_.size(); ++i) findCombinator(LambdaId{i});
  findLets();
  for (std::uint32_t i = 0; i < initial.cells.size(); ++i) {
    const CellId slot{i};
    if (initial.slot(slot).role == SlotRole::Operand) continue;
    const Naming naming = namingOf(slot);
    folds = folds || naming.name != kNoName || initial.slot(slot).wording.sugar != Sugar::None;
    if (naming.name == kNoName) continue;
    const std::string& name = initial.spelling[naming.name];
    hasData = hasData || naming.own || isNumeral(name) || (name.size() > 1 && name != "omega");
    if (at(slot).isLambda()) {
      addFunction(at(slot), naming);
    } else if (const std::optional<Bite> functional = functionalIn(slot)) {
      entries_[indexOf(functional->original())].recursion = naming;
      const bool hasOwnName = initial.info(*functional).label != kNoName;
      if (!hasOwnName && at(functional->body()).isLambda())
        addFunction(at(functional->body()), naming);
    }
  }
}

// As an operand, the id of a body's first slot is the parameter.
bool Glossary::isLambda(CellId operand) const {
  return initial_.slot(operand).role != SlotRole::Head && at(operand).isLambda();
}

// λs are numbered depth first, so the λ in a half of Z comes straight after it.
void Glossary::findCombinator(LambdaId lambda) {
  const FixedPoint kind = fixedPointOf(initial_, lambda);
  if (kind == FixedPoint::None) return;
  const auto mark = [&](std::uint32_t index, Part part) {
    entries_[index].part = part;
    entries_[index].combinator = lambda;
  };
  mark(indexOf(lambda), Part::Combinator);
  for (const CellId half : at(initial_.bodies[indexOf(lambda)].start).words()) {
    mark(indexOf(at(half).original()), Part::Half);
    if (kind == FixedPoint::Z) mark(indexOf(at(half).original()) + 1, Part::Delay);
  }
}

void Glossary::findLets() {
  for (Bite bite = at(initial_.program.start); bite.isApply() && lets_.size() < kMostLets;) {
    const CellId value = bite.argument();
    if (!isLambda(bite.function()) || initial_.slot(value).role != SlotRole::Numbered) return;
    const Bite binder = at(bite.function());
    const bool isRepeated = std::any_of(lets_.begin(), lets_.end(), [&](const Let& let) {
      return initial_.info(let.binder).parameter == initial_.info(binder).parameter;
    });
    if (initial_.wording(binder).sugar != Sugar::Let || isRepeated) return;
    if (!at(value).isLambda() && !functionalIn(value)) return;
    lets_.push_back({binder, value});
    bite = at(binder.body());
  }
}

bool Glossary::unrolls(LambdaId combinator, Bite functional) const {
  if (initial_.strategy.isLazy()) return true;
  return entries_[indexOf(combinator) + 2].part == Part::Delay &&
         at(initial_.body(functional).start).isLambda();
}

std::optional<Bite> Glossary::functionalIn(CellId slot) const {
  const Bite bite = at(slot);
  if (!bite.isApply() || !isLambda(bite.function()) || !isLambda(bite.argument()))
    return std::nullopt;
  const Entry& entry = (*this)[at(bite.function())];
  const bool fits =
      entry.part == Part::Combinator && unrolls(entry.combinator, at(bite.argument()));
  return fits ? std::optional(at(bite.argument())) : std::nullopt;
}

Naming Glossary::namingOf(CellId slot) const {
  const SlotInfo& info = initial_.slot(slot);
  const NameId label = at(slot).isLambda() ? initial_.info(at(slot)).label : info.label;
  if (label != kNoName)
    return {label, info.wording.hidden ? Reach::Nowhere : Reach::Everywhere, info.wording.own};
  if (info.role != SlotRole::Numbered) return {};
  const Bite user = at(CellId{indexOf(slot) - info.toUser});
  if (!user.isApply() || user.argument() != slot || !isLambda(user.function())) return {};
  const Bite binder = at(user.function());
  if (initial_.wording(binder).sugar != Sugar::Let) return {};
  Naming naming{initial_.info(binder).parameter, Reach::Nowhere, true};
  while (naming.let < lets_.size() && lets_[naming.let].value != slot) ++naming.let;
  if (naming.let < lets_.size()) naming.reach = Reach::UnderLets;
  naming.isLocalRecursion = functionalIn(slot).has_value();
  return naming;
}

// Its parameters are those left of `=` or, if there are none, the λs that it starts with.
void Glossary::addFunction(Bite first, const Naming& naming) {
  const Sugar sugar = initial_.wording(first).sugar;
  hasFunctions = hasFunctions || naming.own;
  for (std::uint32_t parameter = 0;; ++parameter) {
    Entry& entry = entries_[indexOf(first.original())];
    first = at(first.body());
    entry.function = naming;
    entry.parameter = parameter;
    entry.isLast = !first.isLambda() || initial_.wording(first).sugar != sugar ||
                   initial_.info(first).label != kNoName;
    if (!entry.isLast) continue;
    // What a constructor such as `cons h t = λn c. c h t` makes is best known by its call.
    if (sugar == Sugar::Parameter && first.isLambda() && initial_.info(first).label == kNoName &&
        usesOwnParameterFirst(first)) {
      entries_[indexOf(first.original())].function = naming;
      entries_[indexOf(first.original())].parameter = parameter + 1;
    }
    return;
  }
}

// Whether the λs that it starts with have a body whose head is one of their parameters.
bool Glossary::usesOwnParameterFirst(Bite lambda) const {
  CellId slot = lambda.body();
  while (at(slot).isLambda()) slot = at(slot).body();
  if (!at(slot).isApply()) return false;
  do {
    slot = at(slot).function();
  } while (initial_.slot(slot).role == SlotRole::Numbered && at(slot).isApply());
  return initial_.slot(slot).role == SlotRole::Head && slot >= lambda.body();
}

bool Glossary::onlyBuilds(CellId slot) const {
  constexpr std::uint32_t kMostApplications = 200;
  std::vector<CellId> pending{slot};
  for (std::uint32_t seen = 0; !pending.empty();) {
    Bite bite = at(pending.back());
    pending.pop_back();
    std::uint32_t arguments = 0;
    for (; bite.isApply() && ++seen < kMostApplications; bite = at(bite.function()), ++arguments)
      pending.push_back(bite.argument());
    if (isCompound(bite) || (arguments > 0 && !bite.isLambda())) return false;
    for (; arguments > 0; --arguments, bite = at(bite.body())) {
      if (!at(bite.body()).isLambda()) return false;
    }
  }
  return true;
}

bool isNumeral(std::string_view name) {
  return !name.empty() && name.find_first_not_of("0123456789") == std::string_view::npos;
}

// The library's Y and Z are plumbing, and a numeral is data.
bool Glossary::startsCall(Bite function, bool library) const {
  const Entry& entry = (*this)[function];
  if (!entry.isLast) return false;
  return entry.function.own || (library && entry.part == Part::None &&
                                !isNumeral(initial_.spelling[entry.function.name]));
}

}  // namespace rcam
