#include "readers/lambda/pasted/pasted.hpp"

#include <algorithm>
#include <utility>

#include "readers/lambda/pasted/passes.hpp"
#include "text/diagnostics.hpp"
#include "text/unicode.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

// In order, with those that overlap joined.
std::vector<Span> merged(const std::vector<Span>& some, const std::vector<Span>& others) {
  std::vector<Span> sorted = some;
  sorted.insert(sorted.end(), others.begin(), others.end());
  std::sort(sorted.begin(), sorted.end(),
            [](Span a, Span b) { return std::pair(a.begin, a.end) < std::pair(b.begin, b.end); });
  std::vector<Span> all;
  for (const Span span : sorted) {
    if (all.empty() || all.back().end <= span.begin) all.push_back(span);
    all.back().end = std::max(all.back().end, span.end);
  }
  return all;
}

// `⋅` and `∙` are signs of their own, but after parameters they are the raised dot.
void readRaisedDots(Sheet& sheet) {
  bool amongBinders = false;
  for (std::size_t i = 0; i < sheet.size(); ++i) {
    if (amongBinders && sheet.isOneOf(i, U"⋅∙") && !sheet.isLambda(i - 1)) sheet.put(i, '.');
    amongBinders =
        sheet.isLambda(i) ||
        (amongBinders && (continuesName(sheet[i]) || sheet.isBlank(i) || sheet[i] == ','));
  }
}

// No term has these signs, but an error can name the cause only if it sees them.
void drawRelations(Sheet& sheet) {
  for (std::size_t i = 0; i < sheet.size(); ++i) {
    if (sheet[i] != kUnknownCommand) continue;
    const std::string_view typed = sheet.typedFrom(i).substr(1, sheet.span(i).length() - 1);
    if (listed(" leftarrow gets ", typed)) sheet.put(i, U'←');
    if (listed(" ne neq ", typed)) sheet.put(i, U'≠');
    if (listed(" approx sim simeq cong ", typed)) sheet.put(i, U'≈');
  }
}

// One notice stands for all that is skipped.
void noteSkipped(Pasted& pasted, std::string_view source, const std::vector<Span>& copies,
                 const std::vector<Span>& others) {
  const std::vector<Span> skipped = merged(copies, others);
  if (skipped.empty()) return;
  pasted.lexed.comments = merged(pasted.lexed.comments, skipped);
  if (others.empty()) {
    return pasted.notices.push_back(
        diagnostic("skipped-text", skipped[0],
                   {"A formula came twice, as it does from Wikipedia. Only its LaTeX was read."}));
  }
  const Span first = merged(others, {})[0];
  const std::size_t more = skipped.size() - 1;
  std::string what = quoted(source.substr(first.begin, first.length()));
  if (more > 0)
    what += " and " + std::to_string(more) + (more > 1 ? " more pieces" : " more piece");
  pasted.notices.push_back(
      diagnostic("skipped-text", first, {"Skipped, as no part of a term: ", what, "."}));
}

}  // namespace

Pasted lexAsTyped(std::string_view source, Symbols& symbols, Grammar grammar) {
  const Characters characters = normalise(source, grammar);
  Pasted pasted{lex(characters, symbols, false, grammar), {}};
  noteSkipped(pasted, source, characters.copies, {});
  return pasted;
}

std::optional<Pasted> lexAsPasted(std::string_view source, Analysis& refused, Lexing first) {
  // A comment that never closes is none, if it opens in a line that is skipped: `:load lib/*`.
  std::vector<Span> comments = refused.comments;
  if (first.commentUnclosed) comments.pop_back();
  Sheet sheet(source, refused, comments);
  skipEvalBlocks(sheet);
  skipCommands(sheet);
  const std::ptrdiff_t commands = std::ssize(sheet.skipped());
  skipListLabels(sheet);
  const std::optional<Diagnostic> sign = readLambdaSigns(sheet);
  readRaisedDots(sheet);
  readBraces(sheet);
  drawRelations(sheet);
  const Characters characters = sheet.finish();

  Symbols& symbols = refused.symbols;
  Pasted pasted{lex(characters, symbols, first.scheme, refused.grammar), {}};
  const std::optional<Diagnostic> dots = supplyDots(pasted.lexed.tokens, symbols);
  const bool punctuated = readPunctuation(pasted.lexed.tokens, symbols);
  if (!sheet.changed() && !dots && !punctuated) return std::nullopt;

  pasted.lexed.comments = merged(pasted.lexed.comments, comments);
  noteSkipped(pasted, source, characters.copies, sheet.skipped());
  pasted.labels.assign(sheet.skipped().begin() + commands, sheet.skipped().end());
  if (sign) pasted.notices.push_back(*sign);
  if (dots) pasted.notices.push_back(*dots);
  return pasted;
}

}  // namespace rcam::syntax
