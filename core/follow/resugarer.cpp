#include "follow/resugarer.hpp"

#include <algorithm>
#include <utility>

#include "follow/local_functions.hpp"

namespace rcam {
namespace {

// In a node's `cell`, for a part of a folded form that is no cell: a slot that is not in the row.
CellId noCell(const Crumble& initial) { return initial.bodies.front().start; }

// Whether a chip's text has a word, such as `true` or `2`, that would be read as something else.
bool namesSomethingElse(const Glossary& glossary, std::string_view chip) {
  constexpr std::string_view kPunctuation = "()[], ";
  for (std::size_t end = 0; end < chip.size();) {
    const std::size_t start = std::min(chip.find_first_not_of(kPunctuation, end), chip.size());
    end = chip.find_first_of(kPunctuation, start);
    if (glossary.hasOtherMeaning(std::string(chip.substr(start, end - start)))) return true;
  }
  return false;
}

}  // namespace

Resugarer::Resugarer(Locator& locator, const Glossary& glossary, Chips& chips, NameTable& names,
                     CellId root, FoldOptions options)
    : TermSource(root),
      locator_(locator),
      machine_(locator.machine()),
      initial_(machine_.initial()),
      glossary_(glossary),
      chips_(chips),
      names_(names),
      options_(options) {}

bool Resugarer::isComputing(CellId cell) const {
  return std::binary_search(computing.begin(), computing.end(), cell);
}

// `outermost` is the first λ of a local function.
bool Resugarer::canName(const Naming& naming, std::optional<Bite> outermost) {
  if (naming.reach != Reach::Nowhere) return true;
  if (!naming.isLocal || options_.withLets) return false;
  return !options_.isLine || (outermost && staysTheSame(locator_, glossary_, *outermost));
}

void Resugarer::fillLayer(NodeId gap, const Layer& layer) {
  fillPart(term[gap], layer, initial_);
  addSubterms(term, gap, layer);
  if (!binds(layer.kind)) return;
  parameters_[layer.parameter] = static_cast<std::uint32_t>(binders_.size());
  binders_.push_back({term[gap].name, layer.parameter});
}

void Resugarer::fillName(NodeId gap, NodeKind kind, NameId name) {
  term[gap].kind = kind;
  term[gap].name = name;
}

void Resugarer::fillBound(NodeId gap, CellId parameter) {
  const Binder binder = binders_[parameters_[parameter]];
  fillName(gap, NodeKind::Bound, binder.name);
  term[gap].variable = binder.variable;
}

void Resugarer::fillChip(NodeId gap, const Chip& chip) {
  const NameId name = names_.named(options_.openChips ? "(" + chip.opens + ")" : chip.text);
  fillName(gap, NodeKind::Chip, name);
  chipTerms[{term[gap].source, name}] = chip.opens;
}

void Resugarer::fillApplication(NodeId gap, const Application& application,
                                std::optional<Bite> outermost) {
  for (std::size_t i = application.arguments.size(); i-- > 0;) {
    term[gap].kind = NodeKind::Apply;
    term.addChild(gap, 1, application.arguments[i]);
    gap = term.addChild(gap, 0, i == 0 && application.head ? *application.head : noCell(initial_));
  }
  if (application.head) return;
  const Naming& function = application.function;
  if (function.reach != Reach::UnderLets || !options_.withLets)
    return fillName(gap, NodeKind::Defined,
                    names_.named(nameOfInstance(locator_, glossary_, function, outermost)));
  fillName(gap, NodeKind::Bound, function.name);
  term[gap].variable = glossary_.lets()[function.let].binder.parameter();
  letsNeeded_ = std::max(letsNeeded_, function.let + 1);
}

void Resugarer::fillLambda(NodeId gap, Bite lambda, NodeKind kind) {
  fillLayer(gap, layerOf(machine_, lambda));
  term[gap].kind = kind;
}

void Resugarer::addLets() {
  const NodeId inside = term.root;
  NodeId gap = term.root = letsNeeded_ > 0 ? term.addGap(noCell(initial_)) : inside;
  for (std::uint32_t i = 0; i < letsNeeded_; ++i) {
    const Glossary::Let& let = glossary_.lets()[i];
    fillLet(gap, let.binder, let.value, glossary_.functionalIn(let.value));
    if (i + 1 < letsNeeded_) {
      gap = term.child(gap, 1);
    } else {
      term.setChild(gap, 1, inside);
    }
  }
}

// By need, a cell that is being computed is shown as it was suspended, unless the term follows the
// redex. So a call's argument changes once, when it has its value.
Bite Resugarer::shownBite(CellId cell) {
  if (!computing.empty() || machine_.mode(cell) != Mode::Lent) return machine_[cell];
  if (!isCompound(machine_[cell]) && !machine_[cell].isVariable()) return machine_[cell];
  const Origin origin = locator_.origin(cell);
  if (origin.step == 0) return initial_.cells[indexOf(cell)];
  const Effects made = machine_.effectsOfStep(origin.step);
  if (made.opens) return machine_[cell];
  const std::uint32_t offset = origin.original - made.copied->original.start;
  return made.copied->bite(machine_, CellId{indexOf(cell) + 1 - offset}, offset);
}

// Whether nothing in a cell has been computed, or is being computed.
bool Resugarer::isUntouched(CellId cell, const Origin& origin) {
  if (!origin.inRow || options_.isAsTyped) return true;
  if (machine_.strategy().isLazy()) return machine_.mode(cell) == Mode::Suspended;
  return !isComputing(cell) && locator_.activePosition(cell);
}

// A definition that is no λ has its name until it is computed, unless it only builds a value.
// Outside a line it gets its name back afterwards, unless it has become a constant.
bool Resugarer::foldDefinition(NodeId gap, CellId cell, const Origin& origin) {
  const bool isRoot = cell == initial_.program.start || (options_.isResult && gap == term.root);
  if (initial_.slot(origin.original).label == kNoName || isRoot) return false;
  const Bite bite = machine_[cell];
  if (initial_.cells[indexOf(origin.original)].isLambda() || bite.isOpened()) return false;
  const Naming naming = glossary_.namingOf(origin.original);
  if (naming.reach != Reach::Everywhere) return false;
  const bool keepsName =
      options_.isLine
          ? glossary_.isProgram && glossary_.keepsItsName(origin.original)
          : !isConstant(bite) && (!isComputing(cell) || glossary_.onlyBuilds(origin.original));
  if (!keepsName && !isUntouched(cell, origin)) return false;
  fillName(gap, NodeKind::Defined, naming.name);
  return true;
}

bool Resugarer::foldRecursion(NodeId gap, CellId cell) {
  const std::optional<Recursion> recursion = recursionAt(locator_, glossary_, cell);
  if (!recursion) return false;
  const Bite functional = machine_[recursion->functional];
  Application folded{glossary_[functional].recursion, {}};
  // By need, a line has shown it being computed, unless it is a function with a name.
  const Bite bite = machine_[cell];
  const bool isComputed = bite.isLambda() && glossary_[bite].part != Glossary::Part::Delay;
  const bool definesFunction = machine_[functional.body()].isLambda();
  if (options_.isLine && isComputed && !(definesFunction && canName(folded.function, functional)))
    return false;
  if (!canName(folded.function, functional) && !recursion->isApplied)
    folded = {glossary_[recursion->combinator].function, {recursion->functional}};
  if (!canName(folded.function, functional)) return false;
  fillApplication(gap, folded, functional);
  return true;
}

// A λ of the text that has had nothing put into it is no computed value, and stays as it is. In a
// line, a value must also not be taken apart in sight later, as it is if it holds the user's code,
// in an exercise, and under λ. The run's result and a finished normal form never are.
bool Resugarer::foldData(NodeId gap, CellId cell) {
  const Bite lambda = machine_[cell];
  const LambdaInfo& info = initial_.info(lambda);
  const bool isComputed =
      lambda.isOpened() ? !locator_.activePosition(cell) : !info.closed || info.span.empty();
  if (!isComputed) return false;
  if (options_.isLine && (cell != initial_.program.start || !machine_.active().empty())) {
    const bool staysHidden = !machine_.strategy().isStrong() && !chips_.holdsUsersCode(cell);
    if (!glossary_.isProgram || !(staysHidden || lambda.isOpened())) return false;
  }
  const Chip chip = chips_.of(cell);
  if (chip.text.empty() || (chip.isCut && options_.withLets)) return false;
  if (options_.isLine && namesSomethingElse(glossary_, chip.text)) return false;
  fillChip(gap, chip);
  return true;
}

void Resugarer::fillValue(NodeId gap, CellId cell, bool inRow) {
  const Bite lambda = machine_[cell];
  const bool mayHaveName = lambda.isLambda() && (inRow || initial_.info(lambda).label != kNoName);
  std::optional<Application> application =
      mayHaveName ? applicationOf(locator_, glossary_, lambda) : std::nullopt;
  const std::optional<Bite> outermost =
      application ? outermostLambda(locator_, glossary_, lambda) : std::nullopt;
  if (application && !canName(application->function, outermost)) application.reset();
  if (application && application->arguments.empty()) {
    const Naming& naming = application->function;
    if (naming.own || options_.openChips || !isNumeral(initial_.spelling[naming.name]))
      return fillApplication(gap, *application, outermost);
    return fillChip(gap, numeralChip(initial_.spelling[naming.name]));
  }
  if (inRow && foldData(gap, cell)) return;
  if (inRow && !application && options_.isLine && glossary_.isProgram) {
    if (const auto call = libraryCallThatUnrolled(locator_, glossary_, lambda))
      return fillApplication(gap, *call);
  }
  if (!application || (options_.isLine && !glossary_.isProgram))
    return fillLambda(gap, lambda, NodeKind::Lambda);
  // The function stays as the line before had it: `5 f`, and not `plus 2 3 f`.
  if (const auto given = lastGiven(locator_, lambda); given && options_.isLine)
    application = {{}, {given->argument}, given->function};
  fillApplication(gap, *application, outermost);
}

// By need a cell may be a bare name for another. Nothing if it leads to a variable, the hole or a
// hidden call, which is then filled in.
std::optional<CellId> Resugarer::skipNames(NodeId gap, CellId cell, bool isBody) {
  for (;; isBody = false) {
    if (!isBody && isParameter(cell)) {
      fillBound(gap, cell);
      return std::nullopt;
    }
    if (machine_.state().isFree(cell) && !isBody) {
      fillName(gap, NodeKind::Free, names_.named(locator_.name(cell)));
      return std::nullopt;
    }
    if (cell == self_ && !isBody) {
      fillName(gap, NodeKind::Defined, names_.named(selfName_));
      return std::nullopt;
    }
    if (cell == hole) {
      fillChip(gap, {"□", "□"});
      return std::nullopt;
    }
    for (const HiddenCall& each : hidden) {
      if (each.cell != cell) continue;
      term[gap].source = cell;
      fillApplication(gap, each.call);
      return std::nullopt;
    }
    if (!shownBite(cell).isVariable()) return cell;
    cell = machine_[cell].target();
    if (machine_.state().isShared(cell)) term[gap].shown = cell;
  }
}

// What a name stands for. In a recursion's text its own name stays.
void Resugarer::fillDefinition(NodeId gap, CellId cell) {
  const Bite bite = machine_[cell];
  if (const std::optional<Recursion> recursion = recursionAt(locator_, glossary_, cell)) {
    const Bite functional = machine_[recursion->functional];
    self_ = functional.parameter();
    selfName_ = nameOfInstance(locator_, glossary_, glossary_[functional].recursion, functional);
    term[gap].cell = functional.body();
    term[gap].isBody = true;
    return fill(gap);
  }
  if (bite.isVariable()) return fill(gap);
  fillConstruct(gap, bite);
}

// For a bite that is shown as itself, and not by a name or as data.
void Resugarer::fillConstruct(NodeId gap, Bite bite) {
  switch (bite.kind()) {
    case BiteKind::Apply:
      if (foldLet(gap, bite) || foldChoice(gap, bite)) return;
      break;
    case BiteKind::If:
      fillLayer(gap, layerOf(machine_, bite));
      term[gap].kind = NodeKind::Choice;
      return;
    case BiteKind::Lambda:
    case BiteKind::Opened:
    case BiteKind::Variable:
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Number:
    case BiteKind::Operation:
      break;
  }
  fillLayer(gap, layerOf(machine_, bite));
}

void Resugarer::fill(NodeId gap) {
  if (std::exchange(options_.unfoldsRoot, false)) return fillDefinition(gap, term[gap].cell);
  std::optional<CellId> cell = skipNames(gap, term[gap].cell, term[gap].isBody);
  // The branch that has been picked is shown at once, and not as (λ_. t) I.
  if (cell && machine_[*cell].isApply() && lambdaNamed(locator_, machine_[*cell].argument())) {
    const CellId function = machine_[*cell].function();
    if (lambdaOf(function, Sugar::Then) || lambdaOf(function, Sugar::Else))
      cell = skipNames(gap, machine_[function].body(), true);
  }
  if (!cell) return;
  term[gap].source = *cell;
  const Origin origin = locator_.origin(*cell);
  const Bite bite = shownBite(*cell);
  if (foldRecursion(gap, *cell) || foldDefinition(gap, *cell, origin)) return;
  if (isFunction(bite)) return fillValue(gap, *cell, origin.inRow);
  fillConstruct(gap, bite);
}

// Each parameter of a `let` is reckoned two characters too long, which makes up for a `rec`.
std::int64_t Resugarer::lengthOf(const Part& part) const {
  Part reckoned = part;
  if (part.kind == NodeKind::LetRec) reckoned.kind = NodeKind::Let;
  return ownLength(reckoned, part.hasName() ? countCodePoints(names_[part.name]) : 0, kLambdaStyle);
}

NodeId Resugarer::descendTo(Fitter& fitter, CellId goal) const {
  return fitter.descendTo(goal, [this](CellId cell) { return isComputing(cell); });
}

void Resugarer::fillRest(Fitter& fitter) {
  constexpr std::uint32_t kMostArgumentsAtOnce = 8;
  fitter.fillQueued(kMostArgumentsAtOnce);
  const std::uint32_t size = term.size();
  addLets();
  if (term.size() == size) return;
  fitter.payForNewRoot(size);
  fitter.fillQueued(kMostArgumentsAtOnce);
}

NamedTerm Resugarer::read(std::int64_t characters) {
  Fitter fitter(*this, kLambdaStyle, characters);
  fillRest(fitter);
  return NamedTerm(term);
}

}  // namespace rcam
