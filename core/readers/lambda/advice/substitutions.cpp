#include "readers/lambda/advice/substitutions.hpp"

#include "text/diagnostics.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

constexpr std::string_view kNoTerm = " is a substitution, which is not part of a term.";

// By its tokens.
struct Substitution {
  std::uint32_t open = 0;
  std::uint32_t close = 0;
  std::uint32_t name = 0;
  std::uint32_t first = 0;  // of the term that takes the name's place
  std::uint32_t last = 0;
};

// `[s/x]`, or `[x := s]` with any of the signs that books use there.
std::optional<Substitution> substitutionIn(const Passage& passage, std::uint32_t open,
                                           std::uint32_t close) {
  if (close < open + 4) return std::nullopt;
  const bool square = passage.text(open) == "[";
  if (square && passage.text(close - 2) == "/" && passage.is(close - 1, Kind::Word)) {
    return Substitution{open, close, close - 1, open + 1, close - 3};
  }
  const std::string_view sign = passage.text(open + 2);
  const bool backslash = sign == "\\" && close == open + 4;
  const bool assigns =
      sign == ":=" || sign == "≔" || (square && (listed(" = ← <- / ", sign) || backslash));
  if (!assigns || !passage.is(open + 1, Kind::Word)) return std::nullopt;
  return Substitution{open, close, open + 1, open + 3, close - 1};
}

bool touchesBefore(const Passage& passage, std::uint32_t open) {
  return !passage.tokens[open].spaced && passage.tokens[open - 1].endsTerm();
}

bool startsAtom(const Passage& passage, std::uint32_t i) {
  return !passage.tokens[i].startsLine && (passage.tokens[i].isName() || passage.is(i, Kind::Open));
}

// The redex whose β-step it is. It acts on the name or the brackets before it, or else after it.
std::vector<Edit> asRedex(const Passage& passage, const Substitution& found) {
  const std::uint32_t left = found.open - 1;
  const std::uint32_t right = found.close + 1;
  const bool hasLeft = !passage.tokens[found.open].startsLine && passage.tokens[left].endsTerm();
  const bool postfix = touchesBefore(passage, found.open) || !startsAtom(passage, right);
  if (postfix && !hasLeft) return {};
  const std::uint32_t near = postfix ? left : right;
  const std::uint32_t far = passage.tokens[near].isName() ? near : passage.partner(near);
  if (far == kNone) return {};
  const Span target = postfix ? passage.span(far, near) : passage.span(near, far);
  const bool atom = found.first == found.last;
  std::string redex = "((λ";
  redex.append(passage.typed(passage.tokens[found.name].span)).append(". ");
  redex.append(passage.typed(target)).append(atom ? ") " : ") (");
  redex.append(passage.typed(passage.span(found.first, found.last))).append(atom ? ")" : "))");
  return {{postfix ? passage.span(far, found.close) : passage.span(found.open, far), redex}};
}

Diagnostic explained(const Passage& passage, const Substitution& found, std::string_view code,
                     std::string_view what) {
  const Span span = passage.span(found.open, found.close);
  return offering(diagnostic(code, span,
                             {quoted(passage.typed(span)), what,
                              " To put s for x in t, run the redex (λx. t) s."}),
                  {"Write it as a redex"}, asRedex(passage, found));
}

}  // namespace

std::optional<Diagnostic> substitutionError(const Passage& passage, std::uint32_t at) {
  std::vector<std::uint32_t> open;
  const std::uint32_t end = passage.nextLine(at);
  for (std::uint32_t i = passage.lineStart(at); i < end; ++i) {
    if (passage.is(i, Kind::Open)) open.push_back(i);
    if (!passage.is(i, Kind::Close) || open.empty()) continue;
    const std::optional<Substitution> found = substitutionIn(passage, open.back(), i);
    open.pop_back();
    if (!found) continue;
    // `x[x := s]` fails at its start, as the head of a definition.
    const bool begun = found->open <= at || passage.is(found->open + 2, Kind::Equals);
    if (passage.is(at, Kind::Equals) || (begun && at <= i)) {
      return explained(passage, *found, "syntax", kNoTerm);
    }
  }
  return std::nullopt;
}

std::optional<Diagnostic> substitutionAsArithmetic(const Passage& passage) {
  std::vector<std::uint32_t> open;
  for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
    if (passage.is(i, Kind::Open)) open.push_back(i);
    if (!passage.is(i, Kind::Close) || open.empty()) continue;
    const std::optional<Substitution> found = substitutionIn(passage, open.back(), i);
    open.pop_back();
    if (!found || passage.program.roles[found->name] != HighlightKind::Free) continue;
    const Token& before = passage.tokens[found->open - 1];
    const bool acts = before.endsTerm() || startsAtom(passage, i + 1);
    if (acts) return explained(passage, *found, "syntax", kNoTerm);
  }
  return std::nullopt;
}

std::optional<Diagnostic> substitutionWarning(const Passage& passage) {
  for (std::uint32_t open = 0; open < passage.tokens.size(); ++open) {
    if (passage.text(open) != "[" || !passage.is(open + 1, Kind::Word)) continue;
    if (!passage.is(open + 2, Kind::Arrow) || passage.text(open + 2) == "=>") continue;
    const std::uint32_t close = passage.partner(open);
    if (close == kNone) break;
    const bool touches = touchesBefore(passage, open) ||
                         (startsAtom(passage, close + 1) && !passage.tokens[close + 1].spaced);
    bool usesName = false;
    for (std::uint32_t i = open + 3; i < close; ++i) {
      usesName = usesName || passage.tokens[i].symbol == passage.tokens[open + 1].symbol;
    }
    if (touches && !usesName) {
      return explained(passage, {open, close, open + 1, open + 3, close - 1},
                       "suspect-substitution", " was read as a function, not as a substitution.");
    }
    open = close;
  }
  return std::nullopt;
}

}  // namespace rcam::syntax
