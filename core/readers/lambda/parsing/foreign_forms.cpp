#include "readers/lambda/parsing/foreign_forms.hpp"

#include "text/diagnostics.hpp"

namespace rcam::syntax {
namespace {

// Whether `name parameters =` follows the word wherever it stands, so that it is never a term.
bool onlyLeadsDefinitions(const Tokens& tokens, Symbol word) {
  bool headFollows = false;
  for (std::uint32_t i = tokens.size(); i-- > 0;) {
    const Token& token = tokens[i];
    if (token.symbol == word && token.kind != Kind::End && !headFollows) return false;
    headFollows = token.fitsHead() &&
                  (tokens.is(i + 1, Kind::Equals) || (headFollows && !tokens[i + 1].startsLine));
  }
  return true;
}

}  // namespace

std::optional<Diagnostic> checkForeignForms(const Tokens& tokens, const Symbols& symbols) {
  const auto keyword = [&](std::string_view word) {
    const Symbol symbol = symbols.find(word);
    return symbol != kNone && onlyLeadsDefinitions(tokens, symbol) ? symbol : kNone;
  };
  const Symbol where = keyword("where");
  const Symbol val = keyword("val");
  const Symbol fun = keyword("fun");
  for (std::uint32_t i = 1; i + 1 < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.symbol == where) {
      return diagnostic("syntax", token.span,
                        {"There is no where. Put each definition on a line of its own, or write "
                         "let x = value in body."});
    }
    if ((token.symbol == val || token.symbol == fun) && symbols[tokens[i - 1].symbol] == "let") {
      return diagnostic("syntax", token.span,
                        {"A let takes no ", symbols[token.symbol], " and no end. Write ",
                         token.symbol == val ? "let x = value" : "let rec f x = value",
                         " in body, with ; between definitions."});
    }
  }
  return std::nullopt;
}

}  // namespace rcam::syntax
