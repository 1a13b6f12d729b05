#include "follow/data/data_reader.hpp"

#include <array>
#include <utility>

#include "readers/reading.hpp"
#include "text/limited_text.hpp"

namespace rcam {
namespace {

void printNumeral(std::int64_t number, Text& text) {
  text << "λf. λx. ";
  for (std::int64_t i = 1; i < number && !text.cut(); ++i) text << "f (";
  text << "f x";
  for (std::int64_t i = 1; i < number && !text.cut(); ++i) text << ")";
}

}  // namespace

LazyDataReader::LazyDataReader(const Machine& machine, Evaluator& evaluator, CellId cell)
    : machine_(machine),
      evaluator_(evaluator),
      hasNumbers_(machine.initial().hasNumbers),
      hasBooleans_(hasNumbers_ || machine.initial().spelling.boolean(true) != kNoName),
      next_(evaluator.cell(cell)) {}

bool LazyDataReader::readUpTo(std::uint32_t items) {
  while (next_ || !open_.empty()) {
    if (const std::optional<Ref> item = std::exchange(next_, std::nullopt)) {
      if (!readItem(*item)) return false;
    } else if (tokens_[open_.back().start].mark == Mark::Pair && open_.back().items == 2) {
      tokens_.push_back({Mark::PairEnd});
      open_.pop_back();
    } else if (items_ >= items) {
      break;
    } else if (!readRest(open_.back())) {
      return false;
    }
  }
  return true;
}

// An item that mentions a binder of its pair or list has a head that is not its own, and so fails.
bool LazyDataReader::readItem(Ref term) {
  using Kind = Evaluator::Kind;
  if (!open_.empty()) ++items_;
  Evaluator::Value value = evaluator_.force(term);
  if (value.kind == Kind::Number || value.kind == Kind::Boolean) {
    tokens_.push_back({value.kind == Kind::Number ? Mark::Number : Mark::Boolean, value.count});
    return true;
  }
  if (!value.isFunction()) return false;
  std::string_view binder;
  if (value.kind == Kind::Lambda)
    binder = machine_.initial()
                 .spelling[machine_.initial().info(machine_[CellId{value.head}]).parameter];
  const Ref outer = evaluator_.variable();
  const Ref inner = evaluator_.variable();
  value = evaluator_.apply(value, outer);
  const bool hasTwoBinders = value.isFunction();
  if (hasTwoBinders) value = evaluator_.apply(value, inner);
  const std::uint32_t around = open_.empty() ? 0 : open_.back().start;
  if (value.kind == Kind::Node && value.head == outer) {
    if (hasTwoBinders && !open_.empty()) tokens_[around].number = 1;
    open_.push_back({static_cast<std::uint32_t>(tokens_.size()), value.second, outer, inner});
    tokens_.push_back({hasTwoBinders ? Mark::List : Mark::Pair});
    next_ = value.first;
    return true;
  }
  std::int64_t count = 0;
  value = evaluator_.skipApplications(value, outer, count);
  if (!hasTwoBinders || value.kind != Kind::Variable) return false;
  if (count == 0) {
    const bool isFirst = value.head == outer;
    seenFirst_ = seenFirst_ || isFirst;
    tokens_.push_back({isFirst ? Mark::First : Mark::Second, around, binder});
    return isFirst ? !hasBooleans_ : value.head == inner;
  }
  seenNumeral_ = true;
  tokens_.push_back({Mark::Numeral, count});
  return value.head == inner && count <= kMaxNumeral && !hasNumbers_;
}

bool LazyDataReader::readRest(Open& open) {
  using Kind = Evaluator::Kind;
  if (tokens_[open.start].mark == Mark::Pair) {
    tokens_.push_back({Mark::PairComma, open.items++});
    next_ = open.rest;
    return true;
  }
  const Evaluator::Value tail = evaluator_.force(open.rest);
  if (tail.kind == Kind::Variable && tail.head == open.nil) {
    tokens_.push_back({Mark::ListEnd, open.items});
    open_.pop_back();
    return true;
  }
  tokens_.push_back({Mark::ListComma, open.items++});
  open.rest = tail.second;
  next_ = tail.first;
  return tail.kind == Kind::Node && tail.head == open.cons;
}

std::vector<LazyDataReader::Token> LazyDataReader::allTokens() const {
  std::vector<Token> tokens = tokens_;
  for (std::size_t i = open_.size(); i-- > 0;) {
    const Open& open = open_[i];
    const Mark ofPair = open.items == 2 ? Mark::PairEnd : Mark::PairCut;
    tokens.push_back({tokens_[open.start].mark == Mark::List ? Mark::ListCut : ofPair, open.items});
  }
  return tokens;
}

// λa. λb. b is 0, false and []. Its first binder tells what made it, or nothing. In a pair or a
// list the other items then hint at it.
std::string_view LazyDataReader::spellingOf(const Token& second) const {
  if (second.binder == "c") return "[]";
  if (second.binder == "t" && !hasBooleans_) return "false";
  if ((second.binder == "f" || second.binder == "s") && !hasNumbers_) return "0";
  const Token& around = tokens_[static_cast<std::size_t>(second.number)];
  if (around.mark == Mark::Second) return "";
  if (hasNumbers_ || (around.mark == Mark::List && around.number > 0)) return "[]";
  return seenFirst_ && !seenNumeral_ ? "false" : "0";
}

std::string LazyDataReader::text() const {
  // From `Mark::Pair` on.
  constexpr std::array<std::string_view, 8> kPunctuation{"(", "[",    ", ", ", ",
                                                         "]", ", …]", ")",  ", …)"};
  if (tokens_.front().mark == Mark::First && tokens_.front().binder != "t") return "";
  std::string text;
  for (const Token& token : allTokens()) {
    if (token.mark >= Mark::Pair) {
      text += kPunctuation[indexOf(token.mark) - indexOf(Mark::Pair)];
    } else if (token.mark == Mark::Second) {
      text += spellingOf(token);
    } else if (token.mark == Mark::First) {
      text += "true";
    } else {
      text += textOf({token.number, token.mark == Mark::Boolean});
    }
  }
  return text;
}

std::string LazyDataReader::normalForm(std::uint32_t limit) const {
  Text text(limit);
  std::uint32_t depth = 0;
  for (const Token& token : allTokens()) {
    const bool isConstant = token.mark <= Mark::Boolean;
    const bool isBracketed = !isConstant || token.number < 0;
    if (token.mark <= Mark::List && depth++ > 0 && isBracketed) text << "(";
    switch (token.mark) {
      case Mark::Number:
      case Mark::Boolean:
        text << textOf({token.number, token.mark == Mark::Boolean});
        break;
      case Mark::Numeral:
        printNumeral(token.number, text);
        break;
      case Mark::First:
        text << "λt. λf. t";
        break;
      case Mark::Second: {
        const std::string_view meant = spellingOf(token);
        text << (meant == "0" ? "λf. λx. x" : meant == "[]" ? "λc. λn. n" : "λt. λf. f");
        break;
      }
      case Mark::Pair:
        text << "λs. s ";
        continue;
      case Mark::List:
        text << "λc. λn. c ";
        continue;
      case Mark::PairComma:
        text << " ";
        continue;
      case Mark::ListComma:
        text << " (c ";
        continue;
      case Mark::ListEnd:
      case Mark::ListCut:
        text << (token.mark == Mark::ListEnd ? " n" : " …");
        for (std::int64_t i = 1; i < token.number; ++i) text << ")";
        break;
      case Mark::PairCut:
        text << " …";
        break;
      case Mark::PairEnd:
        break;
    }
    if (--depth > 0 && isBracketed) text << ")";
  }
  return text.take().text;
}

}  // namespace rcam
