#include "readers/lambda/lexing/dialect.hpp"

namespace rcam::syntax {
namespace {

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
    } else if (token.kind == Kind::Equals && inHead && !tokens.is(i - 1, Kind::Open)) {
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

bool isPython(const Tokens& tokens, const Symbols& symbols) {
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    const std::string_view word = symbols[tokens[i].symbol];
    if (word == "def" && symbols[tokens[tokens.afterNameList(i + 2)].symbol] == ":") return true;
    if (word != "lambda") continue;
    i = tokens.afterNames(i + 1);
    if (tokens.is(i, Kind::Colon)) return true;
  }
  return false;
}

bool isPrefixArithmetic(const Tokens& tokens) {
  int depth = 0;
  for (std::uint32_t i = 0; i + 1 < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.kind == Kind::Open) ++depth;
    if (depth == 0 || !token.fitsHead()) return false;
    if (token.kind == Kind::Close) --depth;
    const bool negative = tokens.is(i + 1, Kind::Number) && !tokens[i + 1].spaced;
    const bool leads = tokens.is(i - 1, Kind::Open);
    if (token.kind == Kind::Operator ? !leads && !negative : leads && depth == 1) return false;
  }
  return tokens.size() > 1;
}

bool isScheme(const Tokens& tokens, const Symbols& symbols) {
  bool form = false;     // only Scheme has it
  bool hint = false;     // `(if`, or `#t` or `#f` in brackets
  bool foreign = false;  // a token that Scheme does not have
  int depth = 0;
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    const std::string_view word = symbols[tokens[i].symbol];
    const bool head = tokens.is(i - 1, Kind::Open);
    const bool equals = tokens.is(i, Kind::Equals) || (word == "=" && !head);
    if (tokens.is(i, Kind::Open)) ++depth;
    if (tokens.is(i, Kind::Close)) --depth;
    if (equals && depth == 0) return false;  // as in `k = (lambda (x y) x)`
    foreign =
        foreign || equals || tokens.is(i, Kind::Dot) || tokens.is(i, Kind::Arrow) || word == "then";
    const bool hashed =
        (word == "true" || word == "false") && tokens[i].span.end - tokens[i].span.begin == 2;
    hint = hint || (head && word == "if") || (hashed && depth > 0);
    form = form || (head && ((word == "define" && !foreign) || isSchemeLet(tokens, symbols, i) ||
                             isSchemeLambda(tokens, symbols, i)));
  }
  return form || (hint && !foreign);
}

}  // namespace rcam::syntax
