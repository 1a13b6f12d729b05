// Tokens, and the table of their spellings.
#pragma once

#include <cstdint>
#include <forward_list>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "terms/term.hpp"

namespace rcam::syntax {

// An index into Symbols.
using Symbol = std::uint32_t;

// No token, node, symbol or statement.
inline constexpr std::uint32_t kNone = UINT32_MAX;

// Each spelling once. The views it hands out last as long as it does.
class Symbols {
 public:
  Symbols() = default;
  // Starts with the symbols of `base`, which must outlive it and not change.
  explicit Symbols(const Symbols* base) : texts_(base->texts_), base_(base) {}
  Symbols(Symbols&&) = default;

  Symbol intern(std::string_view text) {
    if (const Symbol known = find(text); known != kNone) return known;
    const auto symbol = static_cast<Symbol>(texts_.size());
    ids_.emplace(texts_.emplace_back(storage_.emplace_front(text)), symbol);
    return symbol;
  }
  [[nodiscard]] Symbol find(std::string_view text) const {
    for (const Symbols* table = this; table != nullptr; table = table->base_) {
      const auto entry = table->ids_.find(text);
      if (entry != table->ids_.end()) return entry->second;
    }
    return kNone;
  }
  std::string_view operator[](Symbol symbol) const { return texts_[symbol]; }
  [[nodiscard]] std::size_t size() const { return texts_.size(); }

 private:
  std::vector<std::string_view> texts_;
  const Symbols* base_ = nullptr;
  std::forward_list<std::string> storage_;
  std::unordered_map<std::string_view, Symbol> ids_;
};

enum class TokenKind : std::uint8_t {
  Word,
  Operator,
  Number,
  Lambda,
  Dot,
  Arrow,
  Colon,
  Comma,
  Semicolon,
  Equals,
  Open,
  Close,
  End,
  // Words that `markKeywords` finds to be keywords where they stand.
  Declare,  // leads a definition: `const`, `def` and the like, or `let` with no `in`
  Let,
  Rec,
  Return,
  In,
  If,
  Then,
  Else,
  PostfixIf,  // of `a if c else b`
  Question,   // of `c ? a : b`, whose colon is an Else
  Sign,
  SignAsName,  // in Scheme, one that does not lead its bracket
  SchemeDefine,
  SchemeIf,
  SchemeLet,
};
using Kind = TokenKind;

struct Token {
  TokenKind kind = TokenKind::End;
  bool startsLine = false;
  bool spaced = false;       // something parts it from the token before
  bool backticked = false;   // a backtick touches it on each side
  std::uint32_t indent = 0;  // of its line
  Symbol symbol = 0;
  Span span;
  std::uint32_t difference = kNone;  // for a part of `n-1`, the token that it was split from

  [[nodiscard]] bool isParameter() const {
    return kind == TokenKind::Word || kind == TokenKind::Operator;
  }
  [[nodiscard]] bool isName() const { return isParameter() || kind == TokenKind::Number; }
  [[nodiscard]] bool endsTerm() const { return isName() || kind == TokenKind::Close; }
  // Whether it can stand before the = of a definition.
  [[nodiscard]] bool fitsHead() const {
    return isName() || kind == TokenKind::Comma || kind == TokenKind::Open ||
           kind == TokenKind::Close;
  }
  [[nodiscard]] bool isKeyword() const { return kind > TokenKind::End; }
};

// The last token is End, and so is every one past it or before the first.
struct Tokens {
  std::vector<Token> list;

  const Token& operator[](std::size_t i) const { return i < list.size() ? list[i] : list.back(); }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(list.size()); }
  [[nodiscard]] bool is(std::size_t i, TokenKind kind) const { return (*this)[i].kind == kind; }

  // The index after the names and commas that start at i.
  [[nodiscard]] std::uint32_t afterNames(std::uint32_t i) const {
    while ((*this)[i].isParameter() || is(i, TokenKind::Comma)) ++i;
    return i;
  }
  // The index after `(a, b)` or `(a b)` at i, or kNone.
  [[nodiscard]] std::uint32_t afterNameList(std::uint32_t i) const {
    if (!is(i, TokenKind::Open)) return kNone;
    const std::uint32_t close = afterNames(i + 1);
    return is(close, TokenKind::Close) ? close + 1 : kNone;
  }
};

}  // namespace rcam::syntax
