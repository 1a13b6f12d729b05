#include "readers/lambda/highlight.hpp"

#include <array>
#include <optional>

#include "readers/lambda/attempts.hpp"

namespace rcam {
namespace {

std::optional<HighlightKind> kindOf(const syntax::Token& token, HighlightKind role) {
  using syntax::TokenKind;
  if (token.kind == TokenKind::Lambda) return HighlightKind::Lambda;
  if (token.isKeyword()) return HighlightKind::Keyword;
  if (token.kind == TokenKind::Number && role == HighlightKind::Free) return HighlightKind::Numeral;
  if (token.isName()) return role;
  return std::nullopt;
}

}  // namespace

std::string_view highlightName(HighlightKind kind) {
  constexpr auto kNames =
      std::to_array<std::string_view>({"lambda", "keyword", "binder", "bound", "definition",
                                       "defined", "library", "numeral", "free", "comment"});
  return kNames[static_cast<std::size_t>(kind)];
}

Highlighting highlight(std::string_view source, const ReadOptions& options) {
  const syntax::Analysis analysis = syntax::analyse(source.substr(0, kMaxSourceBytes), options);
  const syntax::Program& program = analysis.program;
  Highlighting result;
  if (analysis.grammar == syntax::Grammar::Arithmetic) result.numbers = Numbers::Primitive;
  const auto add = [&](Span span, HighlightKind kind) {
    const bool apart = result.tokens.empty() || result.tokens.back().span.end <= span.begin;
    if (apart && result.tokens.size() < kMaxHighlights) result.tokens.push_back({span, kind});
  };
  auto comment = analysis.comments.begin();
  for (std::uint32_t i = 0; i < program.tokens.size(); ++i) {
    const syntax::Token& token = program.tokens[i];
    const bool last = token.kind == syntax::TokenKind::End;
    for (; comment != analysis.comments.end() && (last || comment->begin < token.span.begin);
         ++comment) {
      add(*comment, HighlightKind::Comment);
    }
    if (const auto kind = kindOf(token, program.roles[i])) add(token.span, *kind);
  }
  for (std::uint32_t i = program.firstOwn; i < program.endOwn; ++i) {
    const syntax::Statement& statement = program.statements[i];
    if (!statement.isDefinition()) continue;
    result.definitions.push_back({statement.span, std::string(analysis.symbols[statement.name])});
  }
  return result;
}

}  // namespace rcam
