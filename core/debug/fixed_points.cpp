#include "debug/fixed_points.hpp"

#include <algorithm>

#include "readers/lambda/highlight.hpp"

namespace rcam {
namespace {

constexpr std::string_view kZInFull = "(λf. (λx. f (λv. x x v)) (λx. f (λv. x x v)))";
// A longer text is not read again to see what Z means in it.
constexpr std::size_t kLongestReread = 20'000;

Bite biteAt(const Crumble& initial, CellId slot) { return initial.cells[indexOf(slot)]; }

Bite lambdaBite(const Crumble& initial, LambdaId lambda) {
  return biteAt(initial, initial.lambdas[indexOf(lambda)].holder);
}

// For λx. f t, where f is a variable other than x and t is no variable: the slot of t.
std::optional<CellId> wrappedBy(const Crumble& initial, Bite lambda) {
  if (!lambda.isLambda()) return std::nullopt;
  const Body& body = initial.body(lambda);
  const Bite head = biteAt(initial, body.start);
  const bool fits = body.length == 2 && head.isApply() && head.function() != body.start &&
                    head.argument() == body.start + 1;
  return fits ? std::optional(head.argument()) : std::nullopt;
}

// λx. f (x x)
bool isHalfOfY(const Crumble& initial, Bite lambda) {
  const std::optional<CellId> inner = wrappedBy(initial, lambda);
  if (!inner) return false;
  const CellId x = initial.body(lambda).start;
  return biteAt(initial, *inner) == Bite::apply(x, x);
}

// λx. f (λv. x x v)
bool isHalfOfZ(const Crumble& initial, Bite lambda) {
  const std::optional<CellId> inner = wrappedBy(initial, lambda);
  if (!inner || !biteAt(initial, *inner).isLambda()) return false;
  const CellId x = initial.body(lambda).start;
  const CellId v = biteAt(initial, *inner).body();
  return biteAt(initial, v) == Bite::apply(v + 1, v) && biteAt(initial, v + 1) == Bite::apply(x, x);
}

// For λf. t u, where t and u are no variables: the bite of u. For anything else, no λ.
Bite secondHalf(const Crumble& initial, Bite lambda) {
  if (!lambda.isLambda() || initial.body(lambda).length != 3) return {};
  const Bite head = biteAt(initial, lambda.body());
  return head.isApply() && head.argument() > lambda.body() ? biteAt(initial, head.argument())
                                                           : Bite{};
}

bool meansLibraryZ(std::string_view source, const ReadOptions& options) {
  if (source.size() > kLongestReread) return source.find('Z') == std::string_view::npos;
  const Highlighting found = highlight(source, options);
  return std::none_of(found.tokens.begin(), found.tokens.end(), [&](const HighlightToken& token) {
    return source.substr(token.span.begin, token.span.length()) == "Z" &&
           token.kind != HighlightKind::Library;
  });
}

// An expanded definition is in the crumble once for each use, and in the text once.
void addOnce(std::vector<Edit>& edits, Span span, std::string_view text) {
  constexpr std::size_t kMostEdits = 200;
  const bool known =
      edits.size() == kMostEdits ||
      std::any_of(edits.begin(), edits.end(), [&](const Edit& edit) { return edit.span == span; });
  if (!known && !span.empty()) edits.push_back({span, std::string(text)});
}

void delaySelfApplication(std::vector<Edit>& edits, const Crumble& initial, Bite half,
                          std::string_view source) {
  const Span span = initial.slot(half.body() + 1).span;
  if (span.empty()) return;
  const std::string_view v = initial.spelling[initial.info(half).parameter] == "v" ? " w" : " v";
  const bool bracketed = source[span.begin - 1] == '(' && source.substr(span.end, 1) == ")";
  std::string text = bracketed ? "λ" : "(λ";
  text.append(v.substr(1)).append(". ").append(source.substr(span.begin, span.length())).append(v);
  addOnce(edits, span, bracketed ? text : text + ")");
}

}  // namespace

FixedPoint fixedPointOf(const Crumble& initial, LambdaId lambda) {
  const Bite bite = lambdaBite(initial, lambda);
  const Bite second = secondHalf(initial, bite);
  if (!second.isLambda()) return FixedPoint::None;
  const CellId slot = biteAt(initial, bite.body()).function();
  if (slot <= bite.body()) return FixedPoint::None;
  const auto both = [&](const auto& isHalf) {
    const auto fits = [&](Bite half) {
      return isHalf(initial, half) && biteAt(initial, half.body()).function() == bite.body();
    };
    return fits(biteAt(initial, slot)) && fits(second);
  };
  if (both(isHalfOfZ)) return FixedPoint::Z;
  return both(isHalfOfY) ? FixedPoint::Y : FixedPoint::None;
}

bool isRecursion(const Crumble& initial, CellId slot) {
  const Bite bite = biteAt(initial, slot);
  if (!bite.isApply() || initial.slot(bite.argument()).role != SlotRole::Numbered) return false;
  const Bite functional = biteAt(initial, bite.argument());
  if (!functional.isLambda() || !biteAt(initial, functional.body()).isLambda()) return false;
  const Bite half = secondHalf(initial, biteAt(initial, bite.function()));
  return isHalfOfZ(initial, half) || (initial.strategy.isLazy() && isHalfOfY(initial, half));
}

// λs are numbered depth first, so one that is the whole body of another comes straight after it.
std::optional<CellId> recursionOf(const Crumble& initial, LambdaId lambda) {
  const std::uint32_t index = indexOf(lambda);
  if (index == 0 || initial.lambdas[index].holder != initial.bodies[index - 1].start) {
    return std::nullopt;
  }
  const CellId functional = initial.lambdas[index - 1].holder;
  const CellId user{indexOf(functional) - initial.slot(functional).toUser};
  return isRecursion(initial, user) ? std::optional(user) : std::nullopt;
}

std::optional<LambdaId> unfoldingY(const Machine& machine) {
  const Effects last = machine.effectsOfStep(machine.step());
  if (machine.strategy().isLazy() || !last.reduces || !last.copied) return std::nullopt;
  const Bite second = machine[last.copied->argument];
  const bool unfolds = isHalfOfY(machine.initial(), machine[last.copied->function]) &&
                       isHalfOfY(machine.initial(), second);
  return unfolds ? std::optional(second.original()) : std::nullopt;
}

std::vector<Edit> editsToZ(const Crumble& initial, LambdaId half, std::string_view source,
                           const ReadOptions& options) {
  std::vector<Edit> edits;
  const LambdaInfo& info = initial.lambdas[indexOf(half)];
  if (!info.span.empty()) {
    const Bite user =
        biteAt(initial, CellId{indexOf(info.holder) - initial.slot(info.holder).toUser});
    const Bite first = user.isApply() ? biteAt(initial, user.function()) : Bite{};
    if (isHalfOfY(initial, first)) delaySelfApplication(edits, initial, first, source);
    delaySelfApplication(edits, initial, lambdaBite(initial, half), source);
    return edits;
  }
  const std::string_view z = meansLibraryZ(source, options) ? "Z" : kZInFull;
  for (const LambdaInfo& each : initial.lambdas) {
    const Bite second = secondHalf(initial, biteAt(initial, each.holder));
    if (!isHalfOfY(initial, second) || !initial.info(second).span.empty()) continue;
    addOnce(edits, each.span, z);
    if (each.definition == kNoName) continue;
    for (const Span use : initial.uses[each.holder - initial.firstDefinition]) {
      addOnce(edits, use, z);
    }
  }
  return edits;
}

}  // namespace rcam
