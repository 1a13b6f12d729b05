#include "readers/lambda/lexing/lexer.hpp"

#include <algorithm>

#include "readers/lambda/lexing/characters.hpp"
#include "readers/lambda/lexing/dialect.hpp"
#include "text/diagnostics.hpp"
#include "text/unicode.hpp"
#include "text/utf8.hpp"

namespace rcam::syntax {
namespace {

constexpr std::uint32_t kTabWidth = 8;

// The tokens of one character, which no operator includes.
std::optional<Kind> punctuation(char32_t c) {
  switch (c) {
    case '\\':
    case U'λ':
      return Kind::Lambda;
    case '.':
    case U'·':
    case U'•':
      return Kind::Dot;
    case U'→':
    case U'↦':
    case U'⇒':
    case U'⟶':
    case U'⟼':
    case U'⟹':
      return Kind::Arrow;
    case U'≡':
    case U'≜':
    case U'≔':
    case U'≝':
      return Kind::Equals;
    case ':':
      return Kind::Colon;
    case ',':
      return Kind::Comma;
    case ';':
      return Kind::Semicolon;
    case '(':
    case '[':
      return Kind::Open;
    case ')':
    case ']':
      return Kind::Close;
    default:
      return std::nullopt;
  }
}

Diagnostic strayCharacter(char32_t c, Span span) {
  if (c == kReplacement) {
    return diagnostic("syntax", span,
                      {"A character was lost here when the text was saved or copied. If it was a "
                       "λ, type \\ in its place."});
  }
  if (c == kUnknownCommand) {
    return diagnostic("syntax", span,
                      {"This LaTeX command is not known. Remove it, or write what it stands for."});
  }
  if (c == U'»') {
    return diagnostic("syntax", span,
                      {"“»” is not part of the language. “Î»” is what a λ becomes when UTF-8 is "
                       "read in another encoding: type \\ in its place."});
  }
  if (c == '{' || c == '}') {
    return diagnostic("syntax", span,
                      {"Braces go in pairs, around one term or around return and one term."});
  }
  if (c == '"' || c == '\'' || c == U'“' || c == U'”' || c == U'‘') {
    return diagnostic("syntax", span,
                      {"The λ-calculus has no strings. Remove the quotation marks."});
  }
  if (c < ' ' || (c >= 0x7F && c < 0xA0)) {
    constexpr std::string_view kHex = "0123456789ABCDEF";
    return diagnostic("syntax", span,
                      {"There is an invisible control character here (U+00", kHex.substr(c / 16, 1),
                       kHex.substr(c % 16, 1), "). Delete it."});
  }
  std::string text;
  appendUtf8(text, c);
  return diagnostic(
      "syntax", span,
      {quoted(text), classOf(c) == CharClass::Mark ? " cannot start a name. Put a letter before it."
                                                   : " is not part of the language. Remove it."});
}

class Lexer {
 public:
  Lexer(const Characters& characters, Symbols& symbols, Dialect dialect)
      : in_(characters), symbols_(symbols), dialect_(dialect) {}

  Lexed run() && {
    startLine();
    while (at_ < in_.size()) {
      if (skipLayout() || skipComment()) {
        next_.spaced = true;
      } else {
        token();
      }
    }
    const std::vector<Token>& list = out_.tokens.list;
    const std::uint32_t end = list.empty() ? 0 : list.back().span.end;
    out_.tokens.list.push_back({Kind::End, true, true, false, 0, symbols_.intern(""), {end, end}});
    out_.how.scheme = dialect_.scheme;
    out_.how.python = dialect_.python;
    return std::move(out_);
  }

 private:
  void fail(Diagnostic error) {
    if (!out_.error) out_.error = std::move(error);
  }

  void startLine() {
    next_.startsLine = true;
    next_.spaced = true;
    next_.indent = 0;
    for (; in_[at_] == ' ' || in_[at_] == '\t'; ++at_) {
      next_.indent += in_[at_] == ' ' ? 1 : kTabWidth - next_.indent % kTabWidth;
    }
  }

  bool skipLayout() {
    const char32_t c = in_[at_];
    if (in_.has(at_, U"```") || (next_.startsLine && in_.has(at_, U"~~~"))) {
      skipFence();
      return true;
    }
    if (c != '\n' && c != ' ' && c != '\t' && c != kGap && c != '`') return false;
    ++at_;
    if (c == '\n') startLine();
    return true;
  }

  // An opening fence may name a language, alone on the rest of its line.
  void skipFence() {
    const char32_t fence = in_[at_];
    while (in_[at_] == fence) ++at_;
    inFence_ = !inFence_;
    if (!inFence_) return;
    std::size_t end = at_;
    while (in_[end] == ' ') ++end;
    while (isAsciiLetter(in_[end]) || isDigit(in_[end]) || in_[end] == '-' || in_[end] == '+' ||
           in_[end] == '_' || (in_[end] == U'λ' && end == at_)) {
      ++end;
    }
    while (in_[end] == ' ') ++end;
    if (in_[end] == '\n') at_ = end;
  }

  [[nodiscard]] bool startsSignComment(std::size_t i) const {
    return in_.has(i, U"--") || (in_.has(i, U"//") && !dialect_.python) || in_.has(i, U"/*");
  }

  // The length of Scheme's `#t`, `#f`, `#true` or `#false` here, or 0.
  [[nodiscard]] std::size_t schemeBoolean() const {
    if (!dialect_.scheme || in_[at_] != '#') return 0;
    for (const std::u32string_view spelling : {U"#t", U"#f", U"#true", U"#false"}) {
      if (in_.has(at_, spelling) && !isAsciiLetter(in_[at_ + spelling.size()])) {
        return spelling.size();
      }
    }
    return 0;
  }

  bool skipComment() {
    if (in_.has(at_, U"/*")) return skipBlock(U"/*", U"*/");
    if (in_.has(at_, U"{-")) return skipBlock(U"{-", U"-}");
    if (dialect_.scheme && in_.has(at_, U"#|")) return skipBlock(U"#|", U"|#");
    if (in_.has(at_, U"(*") && !in_.has(at_, U"(*)") && !dialect_.definesStar && !isProduct()) {
      return skipBlock(U"(*", U"*)");
    }
    const bool semicolon = in_[at_] == ';' && (next_.startsLine || dialect_.scheme);
    const bool hash = in_[at_] == '#' && schemeBoolean() == 0;
    if (!semicolon && !hash && !startsSignComment(at_)) return false;
    std::size_t end = at_;
    while (in_[end] != '\n') ++end;
    comment(end);
    return true;
  }

  // Whether no `*)` closes the `(*` here. The whole text is matched once.
  bool isProduct() {
    if (!dialect_.arithmetic || dialect_.scheme) return dialect_.arithmetic;
    if (!products_) {
      std::vector<std::size_t>& open = products_.emplace();
      for (std::size_t i = at_; i < in_.size(); ++i) {
        if (in_.has(i, U"(*)")) {
          i += 2;
        } else if (in_.has(i, U"(*")) {
          open.push_back(i++);
        } else if (in_.has(i, U"*)") && !open.empty()) {
          open.pop_back();
        }
      }
    }
    return std::binary_search(products_->begin(), products_->end(), at_);
  }

  void comment(std::size_t end) {
    out_.comments.push_back(in_.span(at_, end));
    at_ = end;
  }

  // The index after the comment that opens here, or 0 if it never closes.
  [[nodiscard]] std::size_t blockEnd(std::u32string_view open, std::u32string_view close) const {
    std::size_t depth = 1;
    for (std::size_t i = at_ + 2; i < in_.size(); ++i) {
      if (in_.has(i, close)) {
        if (--depth == 0) return i + 2;
        ++i;
      } else if (nesting_ && in_.has(i, open)) {
        ++depth;
        ++i;
      }
    }
    return 0;
  }

  // Comments nest, but `/* /* */` closes as in C. A failed search is never repeated.
  bool skipBlock(std::u32string_view open, std::u32string_view close) {
    const bool star = open == U"(*";
    if (star && starUnclosed_) return false;
    std::size_t end = blockEnd(open, close);
    if (end == 0 && nesting_ && open == U"/*") {
      nesting_ = false;
      end = blockEnd(open, close);
    }
    if (end == 0) {
      std::string closer;
      for (const char32_t c : close) appendUtf8(closer, c);
      fail(diagnostic("syntax", in_.span(at_, at_ + 2),
                      {"This comment is never closed. End it with ", closer,
                       star ? ". To use * as a name, define it: * = mult." : "."}));
      // It may be no comment at all: a definition of `*` can still follow.
      starUnclosed_ = starUnclosed_ || star;
      if (star) return false;
      out_.how.commentUnclosed = true;
    }
    comment(end == 0 ? in_.size() : end);
    return true;
  }

  [[nodiscard]] std::size_t wordEnd() const {
    const auto alphanumeric = [&](std::size_t i) {
      return classOf(in_[i]) == CharClass::Letter || isDigit(in_[i]);
    };
    for (std::size_t end = at_ + 1;; ++end) {
      const char32_t c = in_[end];
      const CharClass kind = classOf(c);
      if (kind == CharClass::Letter || kind == CharClass::Mark || c == '_') continue;
      if (c == '?' && !dialect_.questions) continue;
      if (c == '-' && alphanumeric(end + 1)) continue;
      if (!dialect_.scheme) return end;
      if (in_.has(end, U"->") && alphanumeric(end + 2)) {
        ++end;
      } else if (c != '!' && c != '*') {
        return end;
      }
    }
  }

  void signs() {
    if (in_.has(at_, U"->") || in_.has(at_, U"=>")) return emit(Kind::Arrow, at_ + 2);
    std::size_t end = at_ + 1;
    while (classOf(in_[end]) == CharClass::Sign && !punctuation(in_[end]) &&
           !startsSignComment(end)) {
      ++end;
    }
    // In `2*-3` and `a&&!b` the last sign belongs to the operand.
    const bool touches = continuesName(in_[end]) || in_[end] == '(';
    if (dialect_.arithmetic && end > at_ + 1 && touches &&
        (in_[end - 1] == '-' || in_[end - 1] == '!'))
      --end;
    const bool equals = end == at_ + 1 && in_[at_] == '=' && !dialect_.scheme;
    emit(equals ? Kind::Equals : Kind::Operator, end);
  }

  void token() {
    const char32_t c = in_[at_];
    if (in_.has(at_, U":=")) return emit(Kind::Equals, at_ + 2);
    if (in_.has(at_, U"::=")) return emit(Kind::Equals, at_ + 3);
    if (in_.has(at_, U";;")) return emit(Kind::Semicolon, at_ + 2);
    if (const std::optional<Kind> kind = punctuation(c)) return emit(*kind, at_ + 1);
    if (classOf(c) == CharClass::Letter || c == '_') return emit(Kind::Word, wordEnd());
    if (classOf(c) == CharClass::Sign) return signs();
    if (isDigit(c)) {
      std::size_t end = at_;
      while (isDigit(in_[end])) ++end;
      return emit(Kind::Number, end);
    }
    if (const std::size_t length = schemeBoolean(); length > 0) {
      return emit(Kind::Word, at_ + length, in_[at_ + 1] == 't' ? "true" : "false");
    }
    if (!out_.error) fail(strayCharacter(c, in_.spans[at_]));
    ++at_;
  }

  void emit(Kind kind, std::size_t end) {
    std::string text;
    for (std::size_t i = at_; i < end; ++i) appendUtf8(text, in_[i]);
    emit(kind, end, text);
  }

  void emit(Kind kind, std::size_t end, std::string_view text) {
    next_.kind = kind;
    next_.symbol = symbols_.intern(text);
    next_.span = in_.span(at_, end);
    next_.backticked = in_[at_ - 1] == '`' && in_[end] == '`';
    out_.tokens.list.push_back(next_);
    next_.startsLine = false;
    next_.spaced = false;
    at_ = end;
  }

  const Characters& in_;
  Symbols& symbols_;
  Dialect dialect_;
  Lexed out_;
  Token next_;  // the layout before the coming token
  std::size_t at_ = 0;
  bool inFence_ = false;
  bool nesting_ = true;
  bool starUnclosed_ = false;
  std::optional<std::vector<std::size_t>> products_;
};

}  // namespace

Lexed lex(std::string_view source, Symbols& symbols) {
  return lex(normalise(source), symbols, false);
}

Lexed lex(const Characters& characters, Symbols& symbols, bool knownScheme, Grammar grammar) {
  const auto lexAs = [&](Dialect dialect) { return Lexer(characters, symbols, dialect).run(); };
  const auto holds = [&](std::u32string_view part) {
    return characters.text.find(part) != std::u32string::npos;
  };
  const bool arithmetic = grammar == Grammar::Arithmetic;
  Dialect dialect{.arithmetic = arithmetic,
                  .questions = grammar != Grammar::Plain && holds(U"=>") && holds(U":")};
  Lexed lexed = lexAs(dialect);
  // What a Scheme comment says is no evidence, so the text is judged as Scheme would read it.
  if (knownScheme || holds(U";") || holds(U"#") || isScheme(lexed.tokens, symbols)) {
    Lexed scheme = lexAs({.scheme = true, .arithmetic = arithmetic});
    dialect.scheme = knownScheme || characters.has(0, U"#lang ") || holds(U"\n#lang ") ||
                     isScheme(scheme.tokens, symbols) ||
                     (arithmetic && holds(U" ;") && isPrefixArithmetic(scheme.tokens));
    if (dialect.scheme) lexed = std::move(scheme);
  }
  dialect.definesStar = declares(lexed.tokens, symbols, "*");
  dialect.python = arithmetic && isPython(lexed.tokens, symbols);
  dialect.questions = dialect.questions && !dialect.scheme;
  if (dialect.definesStar || dialect.python) return lexAs(dialect);
  return lexed;
}

}  // namespace rcam::syntax
