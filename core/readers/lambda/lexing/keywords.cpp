#include "readers/lambda/lexing/keywords.hpp"

#include "readers/lambda/lexing/dialect.hpp"
#include "text/diagnostics.hpp"

namespace rcam::syntax {
namespace {

class Marker {
 public:
  Marker(Tokens& tokens, const Symbols& symbols, Grammar grammar)
      : tokens_(tokens),
        symbols_(symbols),
        ownIf_(declares(tokens, symbols, "if")),
        ownDefine_(declares(tokens, symbols, "define")),
        arithmetic_(grammar == Grammar::Arithmetic),
        capitalIf_(arithmetic_ && !declares(tokens, symbols, "IF")),
        conditionals_(grammar != Grammar::Plain),
        questions_(conditionals_ && !declares(tokens, symbols, "?")) {}

  void run() {
    bool amongBinders = false;
    for (std::uint32_t i = 0; i < tokens_.size(); ++i) {
      if (text(i) == "lambda") mark(i, Kind::Lambda);
      if (tokens_.is(i, Kind::Word) && !amongBinders) word(i);
      if (questions_) question(i);
      const Kind kind = tokens_[i].kind;
      if (kind == Kind::Open) waiting_.push_back(i);
      if (kind == Kind::Close) leaveBracket();
      if (text(i) == ";;") waiting_.clear();
      amongBinders = kind == Kind::Lambda ||
                     (amongBinders && (tokens_[i].isParameter() || kind == Kind::Comma ||
                                       (kind == Kind::Open && tokens_.is(i - 1, Kind::Lambda))));
    }
    for (const std::string_view leader :
         {"const", "def", "val", "fun", "var", "define", "Definition", "Let"}) {
      markLeader(leader);
    }
  }

 private:
  [[nodiscard]] std::string_view text(std::uint32_t i) const { return symbols_[tokens_[i].symbol]; }
  void mark(std::uint32_t i, Kind kind) { tokens_.list[i].kind = kind; }

  [[nodiscard]] bool startsStatement(std::uint32_t i) const {
    return tokens_[i].startsLine || tokens_.is(i - 1, Kind::Semicolon);
  }

  void leaveBracket() {
    while (!waiting_.empty()) {
      const bool open = tokens_.is(waiting_.back(), Kind::Open);
      waiting_.pop_back();
      if (open) return;
    }
  }

  // Pops and returns the latest keyword in this bracket that waits for its partner, if it is one of
  // these. A `let` that gets no `in` is a definition, and an `if` that gets no `then` is a name.
  std::uint32_t partner(std::string_view first, std::string_view second = {}) {
    if (waiting_.empty()) return kNone;
    const std::uint32_t latest = waiting_.back();
    if (text(latest) != first && text(latest) != second) return kNone;
    waiting_.pop_back();
    return latest;
  }

  // An `if` that is the user's own function waits for nothing.
  void dropPlainIfs() {
    while (partner("if") != kNone) {
    }
  }

  void word(std::uint32_t i) {
    if (tokens_.is(i + 1, Kind::Equals)) return;
    const std::string_view spelling = text(i);
    const bool bracketed = tokens_.is(i - 1, Kind::Open);
    if (spelling == "fun" || spelling == "fn") {
      if (hasParameters(i)) mark(i, Kind::Lambda);
    } else if (isSchemeLet(tokens_, symbols_, i)) {
      mark(i, Kind::SchemeLet);
    } else if (spelling == "let" || spelling == "letrec") {
      if (!tokens_[i + 1].isName() && !tokens_.is(i + 1, Kind::Open)) return;
      mark(i, Kind::Declare);
      waiting_.push_back(i);
    } else if (spelling == "rec") {
      const bool valRec = text(i - 1) == "val" && startsStatement(i - 1) && leadsDefinition(i);
      if (tokens_.is(i - 1, Kind::Declare) || valRec) mark(i, Kind::Rec);
    } else if (spelling == "define") {
      if (bracketed && !ownDefine_) mark(i, Kind::SchemeDefine);
    } else if (spelling == "if") {
      const bool scheme = bracketed && !tokens_.is(i + 1, Kind::Close);
      if (!ownIf_ && (scheme || isPrefixIf(i))) mark(i, Kind::SchemeIf);
      waiting_.push_back(i);
    } else if (spelling == "IF") {
      if (capitalIf_ && isPrefixIf(i)) mark(i, Kind::SchemeIf);
    } else {
      secondWord(i);
    }
  }

  // `IF (= n 0) a b`, as textbooks write it.
  [[nodiscard]] bool isPrefixIf(std::uint32_t i) const {
    return arithmetic_ && tokens_.is(i + 1, Kind::Open) &&
           (tokens_.is(i + 2, Kind::Operator) || tokens_.is(i + 2, Kind::Equals));
  }

  void secondWord(std::uint32_t i) {
    const std::string_view spelling = text(i);
    if (spelling == "then") {
      const std::uint32_t test = partner("if");
      if (test == kNone) return;
      mark(test, Kind::If);
      mark(i, Kind::Then);
      waiting_.push_back(i);
    } else if (spelling == "else") {
      if (conditionals_ && postfixIf(i)) return;
      if (ownIf_) dropPlainIfs();
      if (partner("then") != kNone) mark(i, Kind::Else);
    } else if (spelling == "in") {
      while (partner("if", "then") != kNone) {
      }
      const std::uint32_t let = partner("let", "letrec");
      if (let == kNone) return;
      mark(let, Kind::Let);
      mark(i, Kind::In);
    }
  }

  // At the `else` of `a if c else b`.
  bool postfixIf(std::uint32_t i) {
    if (waiting_.empty() || text(waiting_.back()) != "if") return false;
    const Token& before = tokens_[waiting_.back() - 1];
    if (!before.endsTerm()) return false;
    mark(partner("if"), Kind::PostfixIf);
    mark(i, Kind::Else);
    return true;
  }

  // `c ? a : b`
  void question(std::uint32_t i) {
    if (text(i) == "?") waiting_.push_back(i);
    const std::uint32_t sign = tokens_.is(i, Kind::Colon) ? partner("?") : kNone;
    if (sign == kNone) return;
    mark(sign, Kind::Question);
    mark(i, Kind::Else);
  }

  // `fun x y ->` or `fn (x, y) =>`.
  bool hasParameters(std::uint32_t i) {
    std::uint32_t end = tokens_.afterNameList(i + 1);
    if (end == kNone) {
      if (!tokens_[i + 1].isParameter() || tokens_[i + 1].startsLine) return false;
      if (namesEnd_ <= i) namesEnd_ = tokens_.afterNames(i + 1);
      end = namesEnd_;
    }
    return tokens_.is(end, Kind::Arrow) || tokens_.is(end, Kind::Colon) ||
           (tokens_.is(end, Kind::Dot) && !tokens_[end + 1].startsLine);
  }

  // These words lead definitions unless the text also uses them as names: `const x y = x`.
  void markLeader(std::string_view leader) {
    const Symbol symbol = symbols_.find(leader);
    std::vector<std::uint32_t> leading;
    bool usedAsName = false;
    for (std::uint32_t i = 0; i < tokens_.size(); ++i) {
      if (tokens_[i].symbol != symbol || !tokens_.is(i, Kind::Word)) continue;
      if (startsStatement(i) && leadsDefinition(i)) {
        leading.push_back(i);
      } else {
        usedAsName = true;
      }
    }
    for (const std::uint32_t i : leading) {
      const bool bareParameters = tokens_[i + 2].isName() && !tokens_.is(i + 1, Kind::Rec);
      if (!usedAsName || !bareParameters) mark(i, Kind::Declare);
    }
  }

  // Also turns Python's `def f(x): return t` into `def f(x) = t`.
  bool leadsDefinition(std::uint32_t i) {
    const std::uint32_t name = tokens_.is(i + 1, Kind::Rec) ? i + 2 : i + 1;
    if (!tokens_[name].isName() || tokens_[name].startsLine) return false;
    std::uint32_t end = name + 1;
    while (!tokens_[end].startsLine && tokens_[end].fitsHead()) ++end;
    if (tokens_.is(end, Kind::Colon) && text(end + 1) == "return") {
      mark(end, Kind::Equals);
      mark(end + 1, Kind::Return);
    }
    return tokens_.is(end, Kind::Equals);
  }

  Tokens& tokens_;
  const Symbols& symbols_;
  bool ownIf_;
  bool ownDefine_;
  bool arithmetic_;
  bool capitalIf_;
  bool conditionals_;
  bool questions_;
  std::vector<std::uint32_t> waiting_;  // open brackets, and `let`, `if` and `then` within them
  std::uint32_t namesEnd_ = 0;          // of the last run of names measured
};

}  // namespace

void markKeywords(Tokens& tokens, const Symbols& symbols, Grammar grammar) {
  Marker(tokens, symbols, grammar).run();
}

std::string_view strayKeywordAdvice(std::string_view word) {
  if (word == "fun" || word == "fn") return " starts a function. Write fun x -> body.";
  if (word == "define") return " starts a definition. Write (define name term).";
  if (word == "let" || word == "letrec" || word == "in") {
    return " is part of a local definition. Write let x = value in body.";
  }
  if (word == "if" || word == "then" || word == "else") {
    return " is part of a choice. Write if test then this else that.";
  }
  return {};
}

std::optional<Diagnostic> checkBrackets(const Tokens& tokens, const Symbols& symbols) {
  std::vector<std::uint32_t> open;
  const auto opener = [&] { return symbols[tokens[open.back()].symbol]; };
  const auto closer = [&] { return opener() == "(" ? ")" : "]"; };
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    if (tokens.is(i, Kind::Open)) open.push_back(i);
    if (!tokens.is(i, Kind::Close)) continue;
    const std::string_view found = symbols[tokens[i].symbol];
    if (open.empty()) {
      return diagnostic(
          "syntax", tokens[i].span,
          {"This ", found, " closes nothing. Remove it, or add its opening bracket."});
    }
    if (found != closer()) {
      return diagnostic("syntax", tokens[i].span,
                        {"This ", found, " does not match the ", opener(), " before it. Write ",
                         closer(), " instead."},
                        closer());
    }
    open.pop_back();
  }
  if (open.empty()) return std::nullopt;
  return diagnostic(
      "syntax", tokens[open.back()].span,
      {"This ", opener(), " is never closed. Add ", closer(), " where its term ends."});
}

}  // namespace rcam::syntax
