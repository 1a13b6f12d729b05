#include "readers/lambda/lexing/signs.hpp"

#include <array>
#include <string>
#include <vector>

#include "readers/lambda/lexing/dialect.hpp"
#include "text/unicode.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

struct Spellings {
  std::string_view list;
  Operator means;
};

constexpr auto kSpellings = std::to_array<Spellings>({
    {" || ∨ or orelse ", {Level::Or}},
    {" && ∧ and andalso ", {Level::And}},
    {" not ", {Level::Not}},
    {" == = === ", {Level::Comparison, Sign::Equal}},
    {" != <> ≠ /= !== ", {Level::Comparison, Sign::Unequal}},
    {" < ", {Level::Comparison, Sign::Less}},
    {" <= ≤ ⩽ ", {Level::Comparison, Sign::AtMost}},
    {" > ", {Level::Comparison, Sign::Greater}},
    {" >= ≥ ⩾ ", {Level::Comparison, Sign::AtLeast}},
    {" + ", {Level::Sum, Sign::Add}},
    {" - ", {Level::Sum, Sign::Subtract}},
    {" * × · ⋅ ", {Level::Product, Sign::Multiply}},
    {" / ÷ // div quot quotient ", {Level::Product, Sign::Divide}},
    {" % mod rem remainder modulo ", {Level::Product, Sign::Remainder}},
    {" ! ¬ ", {Level::Unary}},
});

// `=` compares in the test of an `if` and inside brackets, unless it is that of a `let` there, or
// its line can only be a definition.
void markEquals(Tokens& tokens, const Symbols& symbols) {
  std::vector<Kind> around;
  const auto leave = [&](Kind opener) {
    if (!around.empty() && around.back() == opener) around.pop_back();
  };
  bool inHead = false;
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    Token& token = tokens.list[i];
    const Kind kind = token.kind;
    if (token.startsLine)
      inHead = tokens.is(i - 1, Kind::Word) || tokens.is(i - 1, Kind::Number) ||
               tokens.is(i - 1, Kind::Close);
    if (kind == Kind::Open || kind == Kind::If || kind == Kind::Let) around.push_back(kind);
    if (kind == Kind::Declare && !around.empty()) around.push_back(Kind::Let);
    if (kind == Kind::Then) leave(Kind::If);
    if (kind == Kind::In) leave(Kind::Let);
    if (kind == Kind::Close) {
      while (!around.empty() && around.back() != Kind::Open) around.pop_back();
      leave(Kind::Open);
    }
    const bool compares = !around.empty() && around.back() != Kind::Let && !inHead;
    if (kind == Kind::Equals && compares && symbols[token.symbol] == "=") token.kind = Kind::Sign;
    inHead = inHead && kind == Kind::Word;
  }
}

// Outside Python, `and` and `or` are the library's functions. They are signs where they lead a
// bracket of Scheme or of prefix signs, and between a comparison and another term.
void markConnectives(Tokens& tokens, const Symbols& symbols, bool scheme) {
  const Symbol both = declares(tokens, symbols, "and") ? kNone : symbols.find("and");
  const Symbol either = declares(tokens, symbols, "or") ? kNone : symbols.find("or");
  std::vector<bool> compared{false};  // by open bracket
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    Token& token = tokens.list[i];
    const bool followsTerm = tokens[i - 1].endsTerm();
    if (token.kind == Kind::Open) {
      compared.push_back(false);
    } else if (token.kind == Kind::Close) {
      if (compared.size() > 1) compared.pop_back();
    } else if (token.kind == Kind::Sign) {
      const Level level = operatorSpelt(symbols[token.symbol]).value_or(Operator{}).level;
      if (level <= Level::Comparison) compared.back() = level == Level::Comparison && followsTerm;
    } else if (!token.isName() || (token.startsLine && token.indent == 0)) {
      compared.back() = false;
    } else if (token.symbol == both || token.symbol == either) {
      const bool prefix = scheme || (tokens.is(i + 1, Kind::Open) && tokens.is(i + 2, Kind::Sign));
      if (tokens.is(i - 1, Kind::Open) ? prefix : followsTerm && compared.back())
        token.kind = Kind::Sign;
    }
  }
}

void markOperators(Tokens& tokens, const Symbols& symbols, Lexing how) {
  enum class Use : std::uint8_t { Unknown, Name, Sign };
  std::vector<Use> uses(symbols.size(), Use::Unknown);
  const auto isSign = [&](Symbol symbol) {
    const std::string_view text = symbols[symbol];
    if (!operatorSpelt(text) || (!how.python && listed(" and or not ", text))) return false;
    return !declares(tokens, symbols, text);
  };
  bool amongBinders = false;
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    Token& token = tokens.list[i];
    const bool raisedDot = token.kind == Kind::Dot && !amongBinders && symbols[token.symbol] == "·";
    amongBinders = token.kind == Kind::Lambda ||
                   (amongBinders && (token.isParameter() || token.kind == Kind::Comma));
    if (!token.isParameter() && !raisedDot) continue;
    Use& use = uses[token.symbol];
    if (use == Use::Unknown) use = raisedDot || isSign(token.symbol) ? Use::Sign : Use::Name;
    if (use == Use::Name) continue;
    token.kind = how.scheme && !tokens.is(i - 1, Kind::Open) ? Kind::SignAsName : Kind::Sign;
  }
}

// After a term a `-` subtracts, except among the operands of a sign that stands before them.
void joinNegatives(Tokens& tokens, Symbols& symbols, bool scheme) {
  std::vector<bool> prefixed{scheme};  // by open bracket
  std::uint32_t kept = 0;
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    Token token = tokens[i];
    const Token& next = tokens[i + 1];
    if (token.kind == Kind::Open)
      prefixed.push_back(scheme || (next.kind == Kind::Sign && tokens[i + 2].spaced));
    if (token.kind == Kind::Close && prefixed.size() > 1) prefixed.pop_back();
    const Token& before = tokens[kept - 1];
    const bool followsTerm =
        before.endsTerm() && (!token.startsLine || token.indent > before.indent);
    const bool isMinus = token.isKeyword() && symbols[token.symbol] == "-";
    if (isMinus && next.kind == Kind::Number && !next.spaced &&
        (!followsTerm || (token.spaced && prefixed.back()))) {
      token.kind = Kind::Number;
      token.symbol = symbols.intern(std::string("-").append(symbols[next.symbol]));
      token.span.end = next.span.end;
      ++i;
    }
    tokens.list[kept++] = token;
  }
  tokens.list.resize(kept);
}

}  // namespace

std::optional<Operator> operatorSpelt(std::string_view text) {
  for (const Spellings& spellings : kSpellings) {
    if (listed(spellings.list, text)) return spellings.means;
  }
  return std::nullopt;
}

void markSigns(Tokens& tokens, Symbols& symbols, Lexing how) {
  markEquals(tokens, symbols);
  markOperators(tokens, symbols, how);
  markConnectives(tokens, symbols, how.scheme);
  joinNegatives(tokens, symbols, how.scheme);
}

bool showsArithmetic(const Token& token, const Symbols& symbols) {
  const std::string_view text = symbols[token.symbol];
  if (token.kind == Kind::Number) return text.starts_with('-');
  return (token.kind == Kind::Sign || token.kind == Kind::SignAsName) &&
         !isAsciiLetter(static_cast<unsigned char>(text[0])) && !listed(" ! ¬ ∧ ∨ ", text);
}

std::optional<std::int64_t> numberSpelt(std::string_view digits) {
  const bool negative = digits.starts_with('-');
  std::optional<Constant> number = Constant{};
  for (const char digit : digits.substr(negative ? 1 : 0)) {
    if (number) number = calculate(Sign::Multiply, *number, {10});
    if (number) number = calculate(negative ? Sign::Subtract : Sign::Add, *number, {digit - '0'});
  }
  return number ? std::optional(number->value) : std::nullopt;
}

std::vector<std::string_view> partsOfDifference(std::string_view word) {
  if (word.find('-') == word.npos) return {};
  std::vector<std::string_view> parts;
  while (true) {
    const std::string_view part = word.substr(0, word.find('-'));
    const std::size_t letters = part.find_first_not_of("0123456789");
    if (part.empty() || (letters > 0 && letters != part.npos)) return {};
    parts.push_back(part);
    if (part.size() == word.size()) return parts;
    parts.push_back(word.substr(part.size(), 1));
    word.remove_prefix(part.size() + 1);
  }
}

}  // namespace rcam::syntax
