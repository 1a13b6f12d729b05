#include "readers/lambda/warnings/doubts.hpp"

#include "readers/lambda/advice/passage.hpp"
#include "readers/lambda/lexing/dialect.hpp"
#include "text/diagnostics.hpp"

namespace rcam::syntax {
namespace {

// `1 + 2` or 1 `plus` 2, but not `fold + 0`, where a function is given the operator.
bool looksInfix(const Program& program, std::uint32_t i) {
  const Token& before = program.tokens[i - 1];
  const Token& token = program.tokens[i];
  const Token& after = program.tokens[i + 1];
  const bool between = !token.startsLine && !after.startsLine && before.endsTerm() &&
                       (after.isName() || after.kind == Kind::Open || after.kind == Kind::Lambda);
  if (!between || token.kind == Kind::Sign) return false;
  if (token.backticked) return !before.backticked;
  const HighlightKind role = program.roles[i - 1];
  return token.kind == Kind::Operator && program.roles[i] == HighlightKind::Defined &&
         role != HighlightKind::Library && before.kind != Kind::Operator;
}

void noteInfix(const Program& program, const Symbols& symbols, std::vector<Diagnostic>& notices) {
  for (std::uint32_t i = 1; i < program.tokens.size(); ++i) {
    if (!looksInfix(program, i)) continue;
    const std::string_view name = symbols[program.tokens[i].symbol];
    return notices.push_back(
        diagnostic("infix", program.tokens[i].span,
                   {quoted(name),
                    " is an argument of the term before it, since a name is never infix. To apply ",
                    "it, write it before its arguments."}));
  }
}

void noteEarlierDefinition(const Program& program, const Symbols& symbols,
                           std::vector<Diagnostic>& notices) {
  for (std::uint32_t index = program.firstOwn; index < program.endOwn; ++index) {
    const Statement& statement = program.statements[index];
    for (std::uint32_t i = statement.firstNode; i < statement.endNode; ++i) {
      const Node& node = program.nodes[i];
      if (node.kind != NodeKind::Use || node.a < program.firstOwn) continue;
      if (program.statements[node.a].name != statement.name) continue;
      return notices.push_back(diagnostic(
          "earlier-definition", node.span,
          {"This ", quoted(symbols[statement.name]),
           " means the earlier definition of that name. To make it recursive, remove that one."}));
    }
  }
}

void noteBooleanComment(const std::vector<Span>& comments, std::string_view source,
                        std::vector<Diagnostic>& notices) {
  for (const Span span : comments) {
    const std::string_view text = source.substr(span.begin, span.end - span.begin);
    if (!text.starts_with("#t") && !text.starts_with("#f")) continue;
    if (text.size() > 2 && text[2] != ' ') continue;
    return notices.push_back(
        diagnostic("boolean-comment", {span.begin, span.begin + 2},
                   {"Outside Scheme's brackets, ", text.substr(0, 2), " starts a comment."},
                   text[1] == 't' ? "true" : "false"));
  }
}

// `5--3` and `x--1`
void noteMinusComment(const Passage& passage, const std::vector<Span>& comments,
                      std::vector<Diagnostic>& notices) {
  for (const Span span : comments) {
    const std::string_view text = passage.typed(span);
    if (!text.starts_with("--") || text.find_first_of("0123456789") != 2) continue;
    if (passage.tokens[passage.tokenAt(span.begin) - 1].span.end != span.begin) continue;
    const Span sign{span.begin, span.begin + 2};
    return notices.push_back(offering(
        diagnostic("minus-comment", sign, {"Here -- starts a comment, and does not subtract."}),
        {"Subtract"}, {{sign, " - -"}}));
  }
}

// A text that loads with it as a comment keeps that meaning. Outside Python it is likelier a
// comment, unless it follows a lone number.
void noteDivisionComment(const Passage& passage, const std::vector<Span>& comments,
                         std::vector<Diagnostic>& notices) {
  const bool python = !comments.empty() && isPython(passage.tokens, passage.symbols);
  for (const Span span : comments) {
    if (!passage.typed(span).starts_with("//")) continue;
    const std::uint32_t last = passage.tokenAt(span.begin) - 1;
    const Span before = passage.tokens[last].span;
    if (before.end > span.begin || span.begin - before.end > 1) continue;
    const bool lone = passage.is(last, Kind::Number) && passage.tokens[last].startsLine &&
                      passage.typed(span).find_first_not_of("/ 0123456789") == std::string::npos;
    if (!lone && !python) continue;
    const Span sign{span.begin, span.begin + 2};
    return notices.push_back(offering(
        diagnostic("division-comment", sign, {"Here // starts a comment, and does not divide."}),
        {"Divide with /"}, {{sign, "/"}}));
  }
}

}  // namespace

std::vector<Diagnostic> doubtNotices(const Analysis& analysis, std::string_view source) {
  std::vector<Diagnostic> notices;
  noteInfix(analysis.program, analysis.symbols, notices);
  noteEarlierDefinition(analysis.program, analysis.symbols, notices);
  noteBooleanComment(analysis.comments, source, notices);
  noteDivisionComment({analysis.program, analysis.symbols, source}, analysis.comments, notices);
  noteMinusComment({analysis.program, analysis.symbols, source}, analysis.comments, notices);
  return notices;
}

}  // namespace rcam::syntax
