#include "readers/lambda/clues.hpp"

#include <algorithm>

#include "readers/lambda/lexing/keywords.hpp"
#include "readers/lambda/lexing/signs.hpp"
#include "readers/lambda/naming/free_names.hpp"

namespace rcam::syntax {

std::optional<Diagnostic> errorOf(const Analysis& analysis) {
  const Program& program = analysis.program;
  return program.error ? program.error : checkFreeNames(program, analysis.symbols);
}

bool isMisspelt(const Analysis& analysis) {
  const std::optional<Diagnostic>& error = analysis.program.error;
  if (!error) return checkFreeNames(analysis.program, analysis.symbols).has_value();
  return error->code == "syntax" || error->code == "typed-term";
}

const Token* firstSign(const Tokens& tokens, const Symbols& symbols) {
  const auto found = std::find_if(tokens.list.begin(), tokens.list.end(), [&](const Token& token) {
    return showsArithmetic(token, symbols);
  });
  return found == tokens.list.end() ? nullptr : &*found;
}

bool hasSign(std::string_view source) {
  Symbols symbols;
  Lexed lexed = lex(normalise(source, Grammar::Arithmetic), symbols, false, Grammar::Arithmetic);
  markKeywords(lexed.tokens, symbols, Grammar::Arithmetic);
  markSigns(lexed.tokens, symbols, lexed.how);
  return firstSign(lexed.tokens, symbols) != nullptr;
}

bool hasFreeDifference(const Analysis& analysis) {
  const std::vector<Node>& nodes = analysis.words().nodes;
  return std::any_of(nodes.begin(), nodes.end(), [&](const Node& node) {
    return node.kind == NodeKind::Free && !partsOfDifference(analysis.symbols[node.a]).empty();
  });
}

bool hasSplitDifference(const Analysis& analysis) {
  const std::vector<Token>& tokens = analysis.program.tokens.list;
  return std::any_of(tokens.begin(), tokens.end(),
                     [](const Token& token) { return token.difference != kNone; });
}

bool skipsMargin(const Analysis& plain, std::string_view source, bool loads) {
  return std::any_of(plain.notices.begin(), plain.notices.end(), [&](const Diagnostic& notice) {
    if (notice.code != "skipped-text") return false;
    const std::string_view skipped = source.substr(notice.span.begin);
    return loads || skipped.find_first_of("-*>") == 0 || skipped.starts_with("·");
  });
}

bool mayHaveConditional(std::string_view source) {
  return source.find('?') != source.npos || source.find("else") != source.npos;
}

bool hasConditional(const Analysis& analysis) {
  const std::vector<Token>& tokens = analysis.program.tokens.list;
  return std::any_of(tokens.begin(), tokens.end(), [](const Token& token) {
    return token.kind == Kind::Question || token.kind == Kind::PostfixIf;
  });
}

}  // namespace rcam::syntax
