#include "syntax/dialect.hpp"

namespace rcam::syntax {
namespace {

using Kind = TokenKind;

// `(lambda (x y) t)`, but not `(λ(x). t)`.
bool isSchemeLambda(const Tokens& tokens, const Symbols& symbols, std::uint32_t i) {
  if (!tokens.is(i, Kind::Lambda) && symbols[tokens[i].symbol] != "lambda") return false;
  const std::uint32_t body = tokens.afterNameList(i + 1);
  return tokens[body].isName() || tokens.is(body, Kind::Open);
}

}  // namespace

bool isSchemeLet(const Tokens& tokens, const Symbols& symbols, std::uint32_t i) {
  const std::string_view word = symbols[tokens[i].symbol];
  if ((word != "let" && word != "let*" && word != "letrec") || !tokens.is(i - 1, Kind::Open)) {
    return false;
  }
  const std::uint32_t list = symbols[tokens[i + 1].symbol] == "*" ? i + 2 : i + 1;
  return tokens.is(list, Kind::Open) && tokens.is(list + 1, Kind::Open);
}

bool declares(const Tokens& tokens, const Symbols& symbols, std::string_view name) {
  const Symbol symbol = symbols.find(name);
  const auto spelt = [&](std::uint32_t i, std::string_view text) {
    return symbols[tokens[i].symbol] == text;
  };
  bool amongBinders = false;  // in the names that follow a λ
  bool inHead = false;        // it was seen in the names and brackets that lead up to here
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.startsLine) inHead = false;
    if (token.symbol == symbol) {
      const std::uint32_t before = tokens.is(i - 1, Kind::Open) ? i - 2 : i - 1;
      if (amongBinders || spelt(before, "define")) return true;
      inHead = true;
    } else if (token.kind == Kind::Equals && inHead) {
      return true;
    } else if (token.kind == Kind::Lambda || spelt(i, "lambda")) {
      amongBinders = true;
      inHead = false;
    } else if (!token.isParameter() && token.kind != Kind::Comma) {
      const bool bracket = token.kind == Kind::Open || token.kind == Kind::Close;
      amongBinders = amongBinders && token.kind == Kind::Open;
      inHead = inHead && bracket;
    }
  }
  return false;
}

Dialect detectDialect(const Tokens& tokens, const Symbols& symbols) {
  bool schemeForm = false;
  bool bracketedIf = false;
  bool foreign = false;  // a token that Scheme does not have
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    const std::string_view word = symbols[tokens[i].symbol];
    foreign = foreign || tokens.is(i, Kind::Equals) || tokens.is(i, Kind::Dot) ||
              tokens.is(i, Kind::Arrow) || word == "then";
    if (!tokens.is(i - 1, Kind::Open)) continue;
    bracketedIf = bracketedIf || word == "if";
    schemeForm = schemeForm || (word == "define" && !foreign) || isSchemeLet(tokens, symbols, i) ||
                 isSchemeLambda(tokens, symbols, i);
  }
  return {schemeForm || (bracketedIf && !foreign), declares(tokens, symbols, "*")};
}

}  // namespace rcam::syntax
