#include "readers/lambda/advice/colons.hpp"

#include "text/diagnostics.hpp"
#include "text/unicode.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

bool isKnownType(std::string_view name) {
  return listed(
      " Bool Nat Int Unit Type bool nat int unit float string str forall ∀ * α β σ τ ι o ", name);
}

bool startsWithCapital(std::string_view name) {
  return !name.empty() && isAsciiCapital(static_cast<unsigned char>(name[0]));
}

// `Reduce`, but not `K` or `TRUE`.
bool isCapitalisedWord(std::string_view name) {
  return name.size() > 1 && startsWithCapital(name) &&
         !isAsciiCapital(static_cast<unsigned char>(name[1]));
}

// The token before the names and commas that end at `colon`, on its line.
std::uint32_t beforeNames(const Passage& passage, std::uint32_t colon) {
  std::uint32_t i = colon - 1;
  while (!passage.tokens[i].startsLine &&
         (passage.tokens[i].isName() || passage.is(i, Kind::Comma)))
    --i;
  return i;
}

// In `λx: T. t` the parameter's own dot is still to come.
bool typesParameter(const Passage& passage, std::uint32_t colon) {
  for (std::uint32_t i = colon + 1; !passage.tokens[i].startsLine; ++i) {
    if (passage.is(i, Kind::Dot) || passage.is(i, Kind::Arrow)) return true;
    if (passage.is(i, Kind::Lambda) || passage.is(i, Kind::Colon)) break;
  }
  const std::string_view next = passage.text(colon + 1);
  return isKnownType(next) ||
         (startsWithCapital(next) && passage.plays(colon + 1, HighlightKind::Free));
}

bool isHeading(const Passage& passage, std::uint32_t first, std::uint32_t colon) {
  const bool worded = !passage.tokens[colon].spaced || colon > first + 1;
  const std::string_view word = passage.text(first);
  return passage.is(first, Kind::Word) && worded &&
         (isCapitalisedWord(word) || (startsWithCapital(word) && word.size() > 3));
}

bool givesType(const Passage& passage, std::uint32_t colon) {
  const std::uint32_t first = passage.lineStart(colon);
  const std::uint32_t end = passage.nextLine(colon);
  if (passage.is(colon + 1, Kind::Colon) && colon == first + 1) return true;
  std::uint32_t after = colon + 1;
  bool arrow = false;
  for (int depth = 0; after < end; ++after) {
    if (passage.is(after, Kind::Lambda)) return false;
    if (passage.is(after, Kind::Equals)) return !isHeading(passage, first, colon);
    if (passage.is(after, Kind::Open)) ++depth;
    if (passage.is(after, Kind::Close) && --depth < 0) break;
    if (passage.is(after, Kind::Semicolon) || passage.is(after, Kind::Comma)) break;
    arrow = arrow || (passage.is(after, Kind::Arrow) && passage.text(after) != "=>");
  }
  if (after == colon + 1) return false;
  const std::string_view next = passage.text(colon + 1);
  if (isKnownType(next)) return true;
  if (isHeading(passage, first, colon)) return false;
  // `(x : t)` among parameters
  const bool parameter =
      passage.is(beforeNames(passage, colon), Kind::Open) &&
      (passage.is(after + 1, Kind::Arrow) || passage.is(after + 1, Kind::Equals) ||
       passage.is(after + 1, Kind::Dot) || passage.is(after + 1, Kind::Colon) ||
       passage.is(beforeNames(passage, colon) - 1, Kind::Lambda));
  return arrow || parameter || isCapitalisedWord(next) ||
         (startsWithCapital(next) && after == colon + 2);
}

// The colon of `words:` at the start of this line, or kNone.
std::uint32_t leadingColon(const Passage& passage, std::uint32_t first) {
  int depth = 0;
  for (std::uint32_t i = first; i == first || !passage.tokens[i].startsLine; ++i) {
    if (passage.is(i, Kind::Colon)) return depth == 0 && i > first ? i : kNone;
    if (passage.is(i, Kind::Lambda) && passage.text(i) != "lambda" && passage.text(i + 1) != "-")
      break;
    if (passage.is(i, Kind::Equals) || passage.text(i) == "?") break;
    if (passage.is(i, Kind::Open)) ++depth;
    if (passage.is(i, Kind::Close)) --depth;
  }
  return kNone;
}

// `name: term` defines a name in capitals, or one that is used later. Other words are a heading.
Diagnostic afterWords(const Passage& passage, std::uint32_t colon) {
  std::vector<std::uint32_t> lastUse(passage.symbols.size());
  for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
    if (!passage.is(i + 1, Kind::Colon)) lastUse[passage.tokens[i].symbol] = i;
  }
  const auto defines = [&](std::uint32_t at) {
    const Token& name = passage.tokens[at - 1];
    const std::string_view word = passage.text(at - 1);
    const bool constant =
        startsWithCapital(word) && !isCapitalisedWord(word) && passage.is(at + 1, Kind::Lambda);
    return name.startsLine && (constant || lastUse[name.symbol] >= passage.nextLine(at));
  };
  std::vector<Edit> edits;
  for (std::uint32_t first = 0; !passage.is(first, Kind::End); first = passage.nextLine(first)) {
    const std::uint32_t each = leadingColon(passage, first);
    if (each == kNone || passage.is(first, Kind::Declare) || passage.text(first) == "def") continue;
    if (passage.is(beforeNames(passage, each), Kind::Lambda) && !isHeading(passage, first, each))
      continue;
    const Token& token = passage.tokens[each];
    edits.push_back(defines(each) ? Edit{token.span, token.spaced ? "=" : " ="}
                                  : passage.removal(first, each));
  }
  const Span span = passage.tokens[colon].span;
  if (defines(colon)) {
    return offering(
        diagnostic("syntax", span,
                   {"A colon does not define a name. Write ", passage.text(colon - 1), " = term."}),
        {"Use ="}, std::move(edits));
  }
  const Span words = passage.span(passage.lineStart(colon), colon);
  return offering(diagnostic("syntax", span,
                             {"A term has no colon, so ", quoted(passage.typed(words)),
                              " looks like a heading. Remove it, or put it in a comment after #."}),
                  {"Remove it"}, std::move(edits));
}

Diagnostic afterParameters(const Passage& passage, std::uint32_t colon) {
  std::vector<Edit> edits;
  for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
    if (passage.is(i, Kind::Colon) && passage.is(beforeNames(passage, i), Kind::Lambda) &&
        !typesParameter(passage, i)) {
      edits.push_back({passage.tokens[i].span, "."});
    }
  }
  return offering(diagnostic("syntax", passage.tokens[colon].span,
                             {"A dot ends the parameters of a λ, not a colon. Write λx. body."}),
                  {"Use a dot"}, std::move(edits));
}

// Whether the words after this colon say something about the term before it, and are no type.
bool startsRemark(const Passage& passage, std::uint32_t colon, bool afterFunction) {
  const std::uint32_t next = colon + 1;
  const std::string_view word = passage.text(next);
  const std::uint32_t end = passage.nextLine(colon);
  if (next == end || !passage.tokens[next].spaced || !passage.is(next, Kind::Word)) return false;
  if (isKnownType(word) || passage.is(next + 1, Kind::Arrow)) return false;
  const std::string_view before = passage.source.substr(0, passage.tokens[colon].span.begin);
  const std::size_t last = before.find_last_not_of(' ');
  const bool fenced = last != before.npos && (before[last] == '`' || before[last] == '$');
  if (!afterFunction) return fenced && passage.find(Kind::Lambda, next, end) == kNone;
  const bool words = passage.is(next + 1, Kind::Word) && passage.text(next + 1).size() > 1;
  return fenced || words || (word.size() > 1 && !passage.tokens[colon].spaced);
}

// The colon before the remark on the line that starts at `first`, or kNone.
std::uint32_t remarkColon(const Passage& passage, std::uint32_t first) {
  int depth = 0;
  bool afterFunction = false;
  for (std::uint32_t i = first, end = passage.nextLine(first); i < end; ++i) {
    if (passage.is(i, Kind::Open)) ++depth;
    if (passage.is(i, Kind::Close)) --depth;
    if (passage.text(i) == "?" || passage.is(i, Kind::Declare)) break;
    afterFunction = afterFunction || passage.is(i, Kind::Dot) || passage.is(i, Kind::Arrow);
    if (!passage.is(i, Kind::Colon) || i == first) continue;
    const bool afterTerm = depth == 0 && !passage.is(beforeNames(passage, i), Kind::Lambda);
    return afterTerm && startsRemark(passage, i, afterFunction) ? i : kNone;
  }
  return kNone;
}

}  // namespace

std::optional<Diagnostic> remarkError(const Passage& passage, std::uint32_t at) {
  const std::uint32_t colon = remarkColon(passage, passage.lineStart(at));
  if (colon > at) return std::nullopt;
  std::vector<Edit> edits;
  for (std::uint32_t first = 0; !passage.is(first, Kind::End); first = passage.nextLine(first)) {
    const std::uint32_t each = remarkColon(passage, first);
    if (each == kNone) continue;
    const Span span = passage.tokens[each].span;
    edits.push_back({span, passage.source[span.begin - 1] == ' ' ? "#" : " #"});
  }
  const Span words = passage.span(colon + 1, passage.nextLine(colon) - 1);
  return offering(diagnostic("syntax", passage.tokens[colon].span,
                             {"A term has no colon, so ", quoted(passage.typed(words)),
                              " looks like a remark. Remove it, or put it in a comment after #."}),
                  {"Make it a comment"}, std::move(edits));
}

std::optional<Diagnostic> colonError(const Passage& passage, std::uint32_t at) {
  const std::uint32_t first = passage.lineStart(at);
  const std::uint32_t leading = leadingColon(passage, first);
  // The words of a heading may have failed before its colon was reached.
  const bool headed = leading != kNone && at <= leading && isHeading(passage, first, leading);
  const std::uint32_t colon = headed ? leading : at;
  if (!passage.is(colon, Kind::Colon)) return std::nullopt;
  if (!headed && passage.is(beforeNames(passage, colon), Kind::Lambda)) {
    if (typesParameter(passage, colon)) return std::nullopt;
    return afterParameters(passage, colon);
  }
  const Span span = passage.tokens[colon].span;
  if (givesType(passage, colon)) return std::nullopt;
  if (passage.text(first) == "def") {
    return diagnostic(
        "syntax", span,
        {"Only return and one term may follow this colon. Write def f(x): return term."});
  }
  const bool cons =
      !passage.tokens[colon + 1].spaced && !headed && !passage.is(colon + 1, Kind::Lambda);
  if (colon == leading && !cons) return afterWords(passage, colon);
  return diagnostic(
      "syntax", span,
      {"A term has no colon. Remove it; to put an item before a list, write cons a b."});
}

}  // namespace rcam::syntax
