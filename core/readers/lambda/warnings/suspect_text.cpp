// Labels, commands and answers that were taken for terms.
#include "readers/lambda/pasted/passes.hpp"
#include "readers/lambda/warnings/warnings.hpp"
#include "text/diagnostics.hpp"

namespace rcam::syntax {
namespace {

// Whether the term [first, end) starts like `(a) K`.
bool startsWithLabel(const Passage& passage, std::uint32_t first, std::uint32_t end) {
  const std::uint32_t name = first + 1;
  return passage.is(first, Kind::Open) && passage.is(first + 2, Kind::Close) && end > first + 3 &&
         passage.tokens[first + 3].spaced &&
         (passage.plays(name, HighlightKind::Free) || passage.is(name, Kind::Number)) &&
         looksLikeLabel(passage.text(name));
}

// The last token of the label or command that starts the term [first, end), or kNone.
std::uint32_t endOfForeignText(const Passage& passage, std::uint32_t first, std::uint32_t end) {
  if (passage.plays(first, HighlightKind::Free)) {
    const std::string_view word = passage.text(first);
    const bool termFollows = end > first + 1 && passage.tokens[first + 1].spaced &&
                             !isSentenceWord(passage.text(first + 1));
    if (isCommandVerb(word) && termFollows) return first;
    if (isCommandWord(word) && passage.find(Kind::Lambda, first, end) == kNone) return end - 1;
  }
  return startsWithLabel(passage, first, end) ? first + 2 : kNone;
}

// The start of the first line of the term [first, end) that follows a whole exercise, or kNone. A
// lone name or a lone λ in brackets is no exercise, and waits for its argument.
std::uint32_t startOfAnswer(const Passage& passage, std::uint32_t first, std::uint32_t end) {
  const bool function = passage.is(first, Kind::Open) && passage.is(first + 1, Kind::Lambda);
  const std::uint32_t afterHead = (function ? passage.partner(first) : first) + 1;
  const bool computes = passage.find(Kind::Number, first, end) != kNone;  // else a - is a bullet
  int depth = 0;
  for (std::uint32_t i = first; i < end; ++i) {
    const Token& token = passage.tokens[i];
    const bool goesOn = token.isName() || token.kind == Kind::Open || token.kind == Kind::Lambda ||
                        token.kind == Kind::Arrow || (passage.text(i) == "-" && !computes);
    const bool parameter = passage.plays(i, HighlightKind::Binder);
    if (depth == 0 && i > afterHead && token.startsLine && goesOn && !parameter &&
        passage.tokens[i - 1].endsTerm())
      return i;
    if (token.kind == Kind::Open || token.kind == Kind::If || token.kind == Kind::Let) ++depth;
    if (token.kind == Kind::Close || token.kind == Kind::Else || token.kind == Kind::In) --depth;
    if (token.kind == Kind::PostfixIf || token.kind == Kind::Question) ++depth;
  }
  return kNone;
}

}  // namespace

std::optional<Diagnostic> textAsTerm(const Passage& passage, std::uint32_t main) {
  std::vector<Edit> edits;
  std::optional<Span> shown;
  bool runs = false;
  for (std::uint32_t i = passage.program.firstOwn; i < passage.program.endOwn; ++i) {
    const Statement& statement = passage.program.statements[i];
    if (statement.isDefinition()) continue;
    const std::uint32_t first = passage.tokenAt(statement.span.begin);
    const std::uint32_t end = passage.tokenAt(statement.span.end);
    const std::uint32_t last = endOfForeignText(passage, first, end);
    if (last == kNone) continue;
    if (!shown || i == main) shown = passage.span(first, last);
    runs = runs || i == main || last + 1 < end;
    const bool ended = passage.is(last + 1, Kind::Semicolon) || passage.is(last + 1, Kind::Dot);
    edits.push_back(passage.removal(first, ended ? last + 1 : last));
    // Without their labels, the lines of a closed text would be one term in the paper's grammar.
    if (last + 1 < end && i + 1 < passage.program.endOwn && passage.tokens[end].startsLine) {
      edits.push_back({passage.after(end - 1), ";"});
    }
  }
  if (!shown) return std::nullopt;
  return offering(
      diagnostic(runs ? "suspect-text" : "skipped-text", *shown,
                 {quoted(passage.typed(*shown)),
                  runs ? " looks like a list label or another tool’s command, but it was "
                         "read as a term. If it is none, remove it."
                       : " looks like another tool’s command. It loads nothing here, "
                         "and does not run."}),
      {"Remove it"}, std::move(edits));
}

std::optional<Diagnostic> answerAsArgument(const Passage& passage,
                                           const std::vector<Span>& labels) {
  std::vector<bool> labelled(passage.tokens.size());
  for (const Span label : labels) labelled[passage.tokenAt(label.end)] = true;
  std::vector<Edit> edits;
  std::optional<Span> shown;
  for (std::uint32_t i = passage.program.firstOwn; i < passage.program.endOwn; ++i) {
    const Statement& statement = passage.program.statements[i];
    if (statement.isDefinition()) continue;
    const std::uint32_t first = passage.tokenAt(statement.span.begin);
    const std::uint32_t end = passage.tokenAt(statement.span.end);
    if (!labelled[first] && !startsWithLabel(passage, first, end)) continue;
    const std::uint32_t answer = startOfAnswer(passage, labelled[first] ? first : first + 3, end);
    if (answer == kNone) continue;
    if (!shown) shown = passage.span(answer, end - 1);
    for (std::uint32_t line = answer; line < end; line = passage.nextLine(line)) {
      edits.push_back({passage.before(line), "# "});
    }
  }
  if (!shown) return std::nullopt;
  return offering(diagnostic("suspect-answer", *shown,
                             {quoted(passage.typed(*shown)),
                              " is indented, so it was read as more of the term above it. If it is "
                              "the exercise’s answer, put it in a comment after #."}),
                  {"Make it a comment"}, std::move(edits));
}

}  // namespace rcam::syntax
