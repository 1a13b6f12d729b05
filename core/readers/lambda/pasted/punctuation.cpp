// Dots and commas that other courses place otherwise. Keywords are still words here.
#include "readers/lambda/pasted/passes.hpp"
#include "text/diagnostics.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

bool startsFunction(const Tokens& tokens, const Symbols& symbols, std::uint32_t i) {
  return tokens.is(i, Kind::Lambda) || symbols[tokens[i].symbol] == "lambda";
}

// The index after the parameters of the λ at i, on its line.
std::uint32_t afterParameters(const Tokens& tokens, const Symbols& symbols, std::uint32_t i) {
  do {
    ++i;
  } while ((tokens[i].isParameter() || tokens.is(i, Kind::Comma)) && !tokens[i].startsLine &&
           !startsFunction(tokens, symbols, i));
  return i;
}

bool hasDottedFunction(const Tokens& tokens, const Symbols& symbols) {
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    if (!startsFunction(tokens, symbols, i)) continue;
    const std::uint32_t list = tokens.afterNameList(i + 1);
    const Kind kind = tokens[list != kNone ? list : afterParameters(tokens, symbols, i)].kind;
    if (kind == Kind::Dot || kind == Kind::Arrow || kind == Kind::Colon) return true;
  }
  return false;
}

// In `λa.b.` and `λa.b.c.`, every dot but the last parts two parameters. One that ends a statement
// does not, and nor does the second of `λa.a.`.
bool joinParameters(Tokens& tokens, std::uint32_t dot) {
  bool joined = false;
  for (; tokens.is(dot, Kind::Dot) && tokens.is(dot + 2, Kind::Dot); dot += 2) {
    const Token& name = tokens[dot + 1];
    const Token& body = tokens[dot + 3];
    const bool closes = body.kind == Kind::Semicolon || body.kind == Kind::Close ||
                        (body.startsLine && body.indent <= name.indent);
    if (name.kind != Kind::Word || name.symbol == tokens[dot - 1].symbol || closes) break;
    tokens.list[dot].kind = Kind::Comma;
    joined = true;
  }
  return joined;
}

}  // namespace

std::optional<Diagnostic> supplyDots(Tokens& tokens, Symbols& symbols) {
  if (hasDottedFunction(tokens, symbols)) return std::nullopt;
  const Symbol dot = symbols.intern(".");
  Tokens dotted;
  std::optional<Span> first;
  std::vector<Edit> greedy;  // the dots of the reading in which all new names are parameters
  bool differs = false;
  std::vector<bool> bound(symbols.size());
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    dotted.list.push_back(tokens[i]);
    if (!startsFunction(tokens, symbols, i) || !tokens.is(i + 1, Kind::Word)) continue;
    if (listed(" times cdot le leq geq ", symbols[tokens[i + 1].symbol]))
      continue;  // LaTeX's signs
    std::uint32_t name = i + 1;
    while (tokens.is(name + 1, Kind::Comma) && tokens.is(name + 2, Kind::Word)) name += 2;
    const Token& body = tokens[name + 1];
    const bool term = body.kind == Kind::Word || body.kind == Kind::Number ||
                      body.kind == Kind::Open || body.kind == Kind::Lambda ||
                      (body.kind == Kind::Operator && body.spaced);
    if (!term || startsFunction(tokens, symbols, i + 1)) continue;
    if (!first) first = Span{tokens[i].span.begin, tokens[name].span.end};
    while (i < name) dotted.list.push_back(tokens[++i]);
    const std::uint32_t end = tokens[name].span.end;
    dotted.list.push_back({Kind::Dot, false, false, false, tokens[name].indent, dot, {end, end}});

    bound[tokens[name].symbol] = true;
    for (; tokens.is(name + 1, Kind::Word) && !bound[tokens[name + 1].symbol]; ++name) {
      const Token& after = tokens[name + 2];
      if (after.startsLine || (!after.isName() && after.kind != Kind::Open)) break;
      if (startsFunction(tokens, symbols, name + 1)) break;
      differs = bound[tokens[name + 1].symbol] = true;
    }
    greedy.push_back({{tokens[name].span.end, tokens[name].span.end}, "."});
  }
  if (!first) return std::nullopt;
  tokens = std::move(dotted);
  if (!differs) greedy.clear();
  return offering(diagnostic("missing-dot", *first,
                             {"No λ has a dot, so each was read as taking one parameter: λx y z "
                              "means λx. y z."}),
                  {"Take the new names as parameters"}, std::move(greedy));
}

bool readPunctuation(Tokens& tokens, const Symbols& symbols) {
  bool changed = false;
  bool defining = false;  // the statement has had its `=`
  std::uint32_t depth = 0;
  std::uint32_t body = 0;  // of the last λ
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (startsFunction(tokens, symbols, i)) {
      body = afterParameters(tokens, symbols, i);
      if (body > i + 1 && joinParameters(tokens, body)) {
        body = afterParameters(tokens, symbols, i);
        changed = true;
      }
    }
    if (token.kind == Kind::Open) ++depth;
    if (token.kind == Kind::Close && depth > 0) --depth;
    defining = token.kind == Kind::Equals || (defining && !token.startsLine);
    if (token.kind != Kind::Comma || depth > 0 || i < body) continue;
    const bool definitionFollows =
        defining && tokens[i + 1].isName() && tokens.is(i + 2, Kind::Equals);
    if (tokens[i + 1].startsLine || definitionFollows) {
      tokens.list[i].kind = Kind::Semicolon;
      changed = true;
    }
  }
  return changed;
}

}  // namespace rcam::syntax
