#include "readers/lambda/advice/causes.hpp"

#include <algorithm>

#include "readers/lambda/advice/colons.hpp"
#include "readers/lambda/advice/hash_names.hpp"
#include "readers/lambda/advice/markup.hpp"
#include "readers/lambda/advice/substitutions.hpp"
#include "text/diagnostics.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

Diagnostic nothingToRun(Diagnostic error, const Analysis& analysis, std::string_view source) {
  if (analysis.comments.empty()) return error;
  if (!analysis.notices.empty()) {
    return diagnostic("empty", {},
                      {"There is no term to run: the text has only comments and lines for another "
                       "tool. Add a term, such as (λx. x x) (λy. y)."});
  }
  std::vector<Edit> edits;
  bool program = false;
  const auto signOf = [&](Span comment) {
    const std::string_view text = source.substr(comment.begin, comment.length());
    return text.substr(0, text.starts_with("/*") ? 0 : text.find_first_not_of("#-/;% "));
  };
  for (const Span comment : analysis.comments) {
    const std::string_view text = source.substr(comment.begin, comment.length());
    program = program || text.find('\\') != text.npos || text.find("λ") != text.npos;
    const auto length = static_cast<std::uint32_t>(signOf(comment).size());
    // `#same #same` is one comment, in which every name has the sign.
    for (std::uint32_t at = 0; at < text.size(); at += at == 0 ? std::max(length, 1U) : 1) {
      if (at > 0 && (text[at] != '#' || !text.starts_with('#'))) continue;
      edits.push_back({{comment.begin + at, comment.begin + at + (at == 0 ? length : 1)}, ""});
    }
  }
  if (!program) edits.clear();
  const std::string_view sign = signOf(analysis.comments[0]);
  const std::string_view shown = sign.substr(0, std::min<std::size_t>(sign.find(' '), 2));
  return offering(diagnostic("empty", {},
                             {"There is no term to run: all of the text is a comment",
                              shown.empty() ? "" : ", since " + quoted(shown) + " starts one",
                              ". Write the term outside it."}),
                  {"Remove the comment signs"}, std::move(edits));
}

// `λ λ 2 1` or `λ. λ. 1 0`, but not `λ1. 1`.
std::optional<Diagnostic> indicesError(const Passage& passage, std::uint32_t at) {
  const std::uint32_t lambda = passage.is(at, Kind::Number) ? at - 1 : at;
  if (!passage.is(lambda, Kind::Lambda) || passage.tokens[lambda + 1].isParameter())
    return std::nullopt;
  if (passage.is(lambda + 1, Kind::Colon) || passage.is(lambda + 2, Kind::Close)) {
    if (!passage.is(lambda + 1, Kind::Number)) return std::nullopt;
  }
  const std::uint32_t end = passage.nextLine(lambda);
  const std::uint32_t index = passage.find(Kind::Number, lambda, end);
  if (index == kNone ||
      (index == lambda + 1 && index + 2 < end && passage.is(index + 1, Kind::Dot))) {
    return std::nullopt;
  }
  return diagnostic("syntax", passage.tokens[lambda].span,
                    {"These look like de Bruijn indices, and here every λ names its parameter. "
                     "Write λx. λy. x for λ λ 2, or for λ λ 1 where indices count from 0."});
}

bool isComparison(const Passage& passage, std::uint32_t at) {
  const std::uint32_t first = passage.lineStart(at);
  const std::uint32_t end = passage.nextLine(at);
  int depth = 0;
  for (std::uint32_t i = first; i < at; ++i) {
    if (passage.is(i, Kind::Open) || passage.is(i, Kind::If) || passage.is(i, Kind::Let)) ++depth;
    if (passage.is(i, Kind::Close) || passage.is(i, Kind::Then) || passage.is(i, Kind::In)) --depth;
  }
  if (depth != 0 || at == 0 || passage.is(at + 1, Kind::End)) return false;
  const bool defining = passage.find(Kind::Equals, first, at) != kNone;
  if (passage.is(at, Kind::Equals)) {
    // In `a = λx. x b = λy. y` a line end is missing.
    return passage.text(at) != ":=" && !(defining && passage.tokens[at - 1].isName());
  }
  if (defining ||
      !listed(" == === != /= <> ≠ ≢ ≈ ≃ ≅ ~ ~= =? ?= =?= ≟ <-> <=> ↔ ⇔ ", passage.text(at)))
    return false;
  // `k == λx. x` is a definition, and `λn. n == 0` and `1 != 2` are arithmetic.
  if (at == first + 1 && passage.text(at) == "==") return false;
  if (passage.find(Kind::Lambda, at, end) != kNone) return true;
  return !passage.is(first, Kind::Lambda) && passage.find(Kind::Number, at - 1, at + 2) == kNone;
}

// The sign that a head such as `plus 2 3` or `K (I a)` fails before, or `at`.
std::uint32_t signAfterHead(const Passage& passage, std::uint32_t at) {
  const std::uint32_t first = passage.lineStart(at);
  if (passage.program.roles[first] != HighlightKind::Definition || !passage.is(first, Kind::Word))
    return at;
  std::uint32_t sign = first;
  while (passage.tokens[sign].fitsHead()) ++sign;
  if (sign < at || !passage.is(sign, Kind::Equals)) return at;
  // Unless the name is the library's and has no other line, it is matching on numbers instead.
  bool library = false;
  std::uint32_t definitions = 0;
  for (std::uint32_t i = 0; i < passage.program.endOwn; ++i) {
    if (passage.program.statements[i].name != passage.tokens[first].symbol) continue;
    library = library || i < passage.program.firstOwn;
    ++definitions;
  }
  return library && definitions == 2 ? sign : at;
}

std::optional<Diagnostic> comparisonError(const Passage& passage, std::uint32_t at) {
  const std::uint32_t sign = signAfterHead(passage, at);
  if (!isComparison(passage, sign)) return std::nullopt;
  const Span span = passage.span(sign, passage.endOfSign(sign));
  return offering(diagnostic("syntax", span,
                             {quoted(passage.typed(span)),
                              " compares two terms, and the machine runs one at a time. Run each "
                              "side, and compare their normal forms."}),
                  {"Make them two terms"}, {{{passage.tokens[sign - 1].span.end, span.end}, ";"}});
}

// `w != λx. x x`, where another tool has its own sign for a definition.
std::optional<Diagnostic> definitionSignError(const Passage& passage, std::uint32_t at) {
  const std::string_view sign = passage.text(at);
  if (!listed(" != =! === ~= ?= <- ← ⇐ ≐ ≙ ", sign)) return std::nullopt;
  std::vector<std::uint32_t> lastUse(passage.symbols.size());
  for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
    if (passage.text(i + 1) != sign) lastUse[passage.tokens[i].symbol] = i;
  }
  std::vector<Edit> edits;
  std::uint32_t defined = kNone;
  for (std::uint32_t name = 0; name < passage.tokens.size(); ++name) {
    const bool leads = passage.tokens[name].startsLine || passage.is(name - 1, Kind::Semicolon);
    if (!leads || !passage.is(name, Kind::Word)) continue;
    std::uint32_t after = name + 1;
    while (passage.plays(after, HighlightKind::Free) && !passage.tokens[after].startsLine) ++after;
    if (passage.text(after) != sign) continue;
    // Two terms are compared unless the name is new and a function follows, or it is used later.
    const bool usedLater = lastUse[passage.tokens[name].symbol] > after + 1;
    const bool function =
        passage.is(after + 1, Kind::Lambda) || passage.is(after + 2, Kind::Lambda);
    const bool isNew = passage.plays(name, HighlightKind::Free);
    if (isNew ? !function && !usedLater : !function || !usedLater) continue;
    if (after == at) defined = name;
    edits.push_back({passage.tokens[after].span, "="});
  }
  if (defined == kNone) return std::nullopt;
  return offering(diagnostic("syntax", passage.tokens[at].span,
                             {quoted(sign), " does not define a name. Write a definition as ",
                              quoted(std::string(passage.text(defined)) + " = term"), "."}),
                  {"Use ="}, std::move(edits));
}

// The ways in which programming languages choose and print, on the line of the error.
std::optional<Diagnostic> statementError(const Passage& passage, std::uint32_t at) {
  const std::uint32_t first = passage.lineStart(at);
  bool tests = false;
  for (std::uint32_t i = first, end = passage.nextLine(at); i < end; ++i) {
    const std::string_view word = passage.text(i);
    std::string_view what;
    if (word == "console" && passage.is(i + 1, Kind::Dot)) {
      return diagnostic("syntax", passage.span(i, i + 2),
                        {"There is no console. Write the term alone, and its result is shown."});
    }
    if (word == "match" && passage.text(i + 2) == "with") what = "match";
    if (word == "case" && passage.text(i + 2) == "of") what = "case";
    if (word == "|" && i <= at && passage.is(at, Kind::Equals)) what = "guard";
    tests = tests || (word == "if" && passage.is(i + 1, Kind::Open));
    if (tests && word == "return" && passage.is(i - 1, Kind::Close)) what = "if statement";
    if (what.empty()) continue;
    return diagnostic("syntax", passage.tokens[i].span,
                      {"There is no ", what, ". Write if test then this else that."});
  }
  return std::nullopt;
}

}  // namespace

bool isNoArithmetic(const Diagnostic& error, const Analysis& analysis, std::string_view source) {
  const Passage passage{analysis.words(), analysis.symbols, source};
  const std::uint32_t at = passage.tokenAt(error.span.begin);
  if (error.code != "syntax" || passage.is(at, Kind::End)) return false;
  const bool functions = passage.find(Kind::Lambda, at, passage.nextLine(at)) != kNone;
  const bool numbers = passage.find(Kind::Number, 0, passage.tokens.size()) != kNone;
  if (error.suggestion == "=" && passage.plays(at - 1, HighlightKind::Free)) return true;
  const bool booleans = listed(" true false ", passage.text(at + 1));
  return (functions || (!numbers && !booleans)) && !passage.is(at, Kind::Equals) &&
         isComparison(passage, at);
}

Diagnostic withRealCause(Diagnostic error, const Analysis& analysis, std::string_view source) {
  if (error.code != "empty" && error.code != "syntax" && error.code != "typed-term") return error;
  const Passage passage{analysis.words(), analysis.symbols, source};
  if (auto real = hashNameError(error, passage, analysis.comments)) return std::move(*real);
  if (error.code == "empty") return nothingToRun(std::move(error), analysis, source);
  if (auto real = markupError(source, analysis.comments)) return std::move(*real);
  const std::uint32_t at = passage.tokenAt(error.span.begin);
  if (passage.is(at, Kind::End)) return error;
  // A stray character is no token, and may be on an earlier line than the next one.
  if (!passage.tokens[at].span.holds(error.span.begin) && passage.tokens[at].startsLine)
    return error;
  for (const auto cause : {statementError, substitutionError, remarkError, colonError, indicesError,
                           definitionSignError, comparisonError}) {
    if (std::optional<Diagnostic> real = cause(passage, at)) return std::move(*real);
  }
  return error;
}

}  // namespace rcam::syntax
