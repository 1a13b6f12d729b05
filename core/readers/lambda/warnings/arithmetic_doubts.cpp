// Arithmetic that loads, and does not compute what its author likely meant.
#include <algorithm>

#include "readers/lambda/clues.hpp"
#include "readers/lambda/lexing/signs.hpp"
#include "readers/lambda/warnings/church_edits.hpp"
#include "readers/lambda/warnings/doubts.hpp"
#include "readers/lambda/warnings/warnings.hpp"
#include "text/diagnostics.hpp"
#include "text/unicode.hpp"

namespace rcam::syntax {

std::optional<Diagnostic> waitingSign(const Passage& passage) {
  for (const WaitingSign& waiting : passage.program.waitingSigns) {
    const Sign which = operatorSpelt(passage.text(waiting.sign)).value_or(Operator{}).sign;
    if (!divides(which) && which < Sign::Less) continue;
    const bool simple = passage.tokens[waiting.sign + 1].span.end == waiting.span.end;
    return diagnostic("waiting-sign", waiting.span,
                      {quoted(passage.typed(waiting.span)),
                       " has its left operand and waits for the right one. For Haskell's meaning, "
                       "write ",
                       quoted("λv. v " + std::string(passage.text(waiting.sign)) + " " +
                              std::string(simple ? passage.text(waiting.sign + 1) : "…")),
                       "."});
  }
  return std::nullopt;
}

// `2x` and `2(x + 1)`, but not `+2x`, where a sign takes both.
std::optional<Diagnostic> impliedProduct(const Passage& passage) {
  const Program& program = passage.program;
  std::vector<Edit> edits;
  std::uint32_t first = kNone;
  for (const Node& node : program.nodes) {
    if (node.kind != NodeKind::Apply || node.span.empty()) continue;
    const std::uint32_t at = passage.tokenAt(node.span.begin);
    const Node& head = program.nodes[node.a];
    if (!passage.is(at, Kind::Number) || program.roles[at] != HighlightKind::Numeral ||
        head.span.end != passage.tokens[at].span.end || passage.tokens[at + 1].spaced)
      continue;
    first = std::min(first, at);
    edits.push_back({passage.after(at), " * "});
  }
  if (edits.empty()) return std::nullopt;
  const std::string_view next = passage.text(first + 1);
  const bool literal = next.starts_with('_') || (passage.text(first) == "0" && next.size() > 1) ||
                       (next.size() > 1 && (next[0] == 'e' || next[0] == 'E') &&
                        isDigit(static_cast<unsigned char>(next[1])));
  if (literal) edits.clear();
  return offering(
      diagnostic("implied-product", passage.span(first, first + 1),
                 {"Here the number ", passage.text(first), " is applied to what follows it. ",
                  literal ? "Write a number in plain digits." : "A product needs *."}),
      {"Multiply"}, std::move(edits));
}

// `f -3`, where f is plainly a function.
std::optional<Diagnostic> negativeArgument(const Passage& passage) {
  const Program& program = passage.program;
  const auto isFunction = [&](const Node* node) {
    if (node->kind == NodeKind::Use) node = &program.nodes[program.statements[node->a].root];
    // A recursive definition is a λ under a combinator that has no place in the text.
    if (node->kind == NodeKind::Apply && program.nodes[node->a].span.empty())
      node = &program.nodes[node->b];
    return node->kind == NodeKind::Lambda;
  };
  for (const Node& node : program.nodes) {
    if (node.kind != NodeKind::Operation || node.span.empty() ||
        !isFunction(&program.nodes[node.a]))
      continue;
    const std::uint32_t last = passage.tokenAt(node.span.end) - 1;
    if (passage.text(last - 1) != "-" || passage.tokens[last].spaced) continue;
    const Span span = passage.span(last - 1, last);
    return offering(diagnostic("negative-argument", span,
                               {"This - subtracts from a function. A negative argument needs "
                                "brackets."}),
                    {"Add them"}, {{passage.before(last - 1), "("}, {passage.after(last), ")"}});
  }
  return std::nullopt;
}

std::vector<Diagnostic> arithmeticNotices(const Analysis& analysis, std::string_view source,
                                          Numbers asked) {
  std::vector<Diagnostic> notices;
  const Passage passage{analysis.program, analysis.symbols, source};
  const Token* sign = firstSign(passage.tokens, passage.symbols);
  if (asked == Numbers::Auto && sign != nullptr) {
    notices.push_back(offering(diagnostic("primitive-numbers", sign->span,
                                          {quoted(passage.symbols[sign->symbol]),
                                           " makes numbers and booleans primitive."}),
                               {"Use Church numerals"}, editsToChurch(passage)));
  }
  for (const auto doubt :
       {waitingSign, impliedProduct, negativeArgument, otherRounding, negativeExponent}) {
    if (std::optional<Diagnostic> notice = doubt(passage)) notices.push_back(std::move(*notice));
  }
  return notices;
}

}  // namespace rcam::syntax
