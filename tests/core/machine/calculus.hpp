// Plotkin's calculus by plain substitution, and random terms: the reference for the machine. It
// shares no code with the machine, and recurses freely because its terms are small.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "machine/crumble.hpp"
#include "terms/term.hpp"

namespace rcam::calculus {

struct Plain;
using Ptr = std::shared_ptr<const Plain>;

// Bound variables are de Bruijn indices, so equal terms have equal texts.
struct Plain {
  TermKind kind = TermKind::True;
  std::uint32_t index = 0;
  std::string name;  // or a number's digits, or a sign
  std::vector<Ptr> parts;
  std::uint64_t size = 1;
};

inline Ptr make(TermKind kind, std::vector<Ptr> parts = {}, std::string name = "") {
  std::uint64_t size = 1;
  for (const Ptr& part : parts) size += part->size;
  return std::make_shared<Plain>(Plain{kind, 0, std::move(name), std::move(parts), size});
}

inline bool isBoolean(const Ptr& term) {
  return term->kind == TermKind::True || term->kind == TermKind::False;
}
inline bool isCompound(TermKind kind) {
  return kind == TermKind::Apply || kind == TermKind::If || kind == TermKind::Operation;
}
inline bool isClosedValue(const Ptr& term) {
  return term->kind == TermKind::Lambda || term->kind == TermKind::Number || isBoolean(term);
}

// In 128 bits, where nothing overflows. Null if there is no result.
inline Ptr compute(const std::string& sign, const Ptr& left, const Ptr& right) {
  __extension__ using Wide = __int128;
  const auto truth = [](bool holds) { return make(holds ? TermKind::True : TermKind::False); };
  if (isBoolean(left) && isBoolean(right) && (sign == "==" || sign == "!="))
    return truth((left->kind == right->kind) == (sign == "=="));
  if (left->kind != TermKind::Number || right->kind != TermKind::Number) return nullptr;
  const Wide a = std::stoll(left->name);
  const Wide b = std::stoll(right->name);
  const std::map<std::string, bool> tests{{"==", a == b}, {"!=", a != b}, {"<", a < b},
                                          {"<=", a <= b}, {">", a > b},   {">=", a >= b}};
  if (tests.contains(sign)) return truth(tests.at(sign));
  std::map<std::string, Wide> sums{{"+", a + b}, {"-", a - b}, {"*", a * b}};
  if (b != 0) sums.insert({{"/", a / b}, {"%", a % b}});
  if (!sums.contains(sign) || sums[sign] != static_cast<std::int64_t>(sums[sign])) return nullptr;
  return make(TermKind::Number, {}, std::to_string(static_cast<std::int64_t>(sums[sign])));
}

inline Ptr fromTerm(const Term& term, TermId id, std::vector<std::uint32_t>& binders) {
  const TermNode& node = term[id];
  const auto part = [&](std::uint32_t child) { return fromTerm(term, TermId{child}, binders); };
  switch (node.kind) {
    case TermKind::Bound: {
      std::uint32_t index = 0;
      while (binders[binders.size() - 1 - index] != node.a) ++index;
      return std::make_shared<Plain>(Plain{TermKind::Bound, index, "", {}});
    }
    case TermKind::Free:
      return std::make_shared<Plain>(Plain{TermKind::Free, 0, term[NameId{node.a}], {}});
    case TermKind::Defined:
      return fromTerm(term, term.definitions[node.a].root, binders);
    case TermKind::Lambda: {
      binders.push_back(indexOf(id));
      const Ptr body = part(node.b);
      binders.pop_back();
      return make(node.kind, {body});
    }
    case TermKind::Apply:
      return make(node.kind, {part(node.a), part(node.b)});
    case TermKind::If:
      return make(node.kind, {part(node.a), part(node.b), part(node.c)});
    case TermKind::Number:
      return make(node.kind, {}, std::to_string(fromHalves(node.a, node.b)));
    case TermKind::Operation:
      return make(node.kind, {part(node.a), part(node.b)},
                  std::string(textOf(static_cast<Sign>(node.c))));
    default:
      return make(node.kind);
  }
}

inline Ptr fromTerm(const Term& term) {
  std::vector<std::uint32_t> binders;
  return fromTerm(term, term.root, binders);
}

inline std::string show(const Ptr& term) {
  if (term->kind == TermKind::Bound) return "#" + std::to_string(term->index);
  if (term->kind == TermKind::Free || term->kind == TermKind::Number) return term->name;
  if (term->parts.empty()) return term->kind == TermKind::True ? "⊤" : "⊥";
  std::string text = term->kind == TermKind::Lambda ? "(λ" : "(" + term->name;
  for (const Ptr& part : term->parts) text += " " + show(part);
  return text + ")";
}

// Nothing reduces under a λ, so `value` has no loose indices and needs no shifting.
inline Ptr substitute(const Ptr& term, std::uint32_t depth, const Ptr& value) {
  if (term->kind == TermKind::Bound && term->index == depth) return value;
  if (term->parts.empty()) return term;
  std::vector<Ptr> parts;
  for (const Ptr& part : term->parts) {
    parts.push_back(substitute(part, depth + (term->kind == TermKind::Lambda ? 1 : 0), value));
  }
  return make(term->kind, std::move(parts), term->name);
}

struct Step {
  enum Kind : std::uint8_t { Normal, Beta, If, Delta, Stuck } kind = Normal;
  Ptr term;   // the whole term afterwards
  Ptr redex;  // what was contracted
};

inline Step reduce(const Ptr& term, Order order) {
  if (!isCompound(term->kind)) return {};
  std::vector<Ptr> parts = term->parts;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    Ptr& part = parts[order == Order::LeftToRight ? i : parts.size() - 1 - i];
    const Step inner = reduce(part, order);
    if (inner.kind == Step::Normal) continue;
    if (inner.kind == Step::Stuck) return {Step::Stuck, term, inner.redex};
    part = inner.term;
    return {inner.kind, make(term->kind, std::move(parts), term->name), inner.redex};
  }
  if (!isClosedValue(parts[0])) return {};
  if (term->kind == TermKind::Operation) {
    if (!isClosedValue(parts[1])) return {};
    const Ptr result = compute(term->name, parts[0], parts[1]);
    return result ? Step{Step::Delta, result, term} : Step{Step::Stuck, term, term};
  }
  const TermKind head = parts[0]->kind;
  const bool boolean = isBoolean(parts[0]);
  if (head == TermKind::Number || boolean != (term->kind == TermKind::If))
    return {Step::Stuck, term, term};
  if (boolean) return {Step::If, parts[head == TermKind::True ? 1 : 2], term};
  return {Step::Beta, substitute(parts[0]->parts[0], 0, parts[1]), term};
}

// An `if` with an inert term for a branch has no notation: typed in, its branches are delayed.
inline bool hasNotation(const Ptr& term) {
  for (std::size_t i = 0; i < term->parts.size(); ++i) {
    const TermKind kind = term->parts[i]->kind;
    const bool isBranch = term->kind == TermKind::If && i > 0;
    if (isBranch && isCompound(kind)) return false;
    if (!hasNotation(term->parts[i])) return false;
  }
  return true;
}

struct Features {
  bool open = false;
  bool definitions = false;
  bool booleans = false;
  bool numbers = false;
};

// Few names, some like those that the machine makes up, so that clashes are common.
class Generator {
 public:
  Generator(std::uint32_t seed, Features features) : random_(seed), features_(features) {}

  std::string program() {
    std::string text;
    for (std::size_t left = features_.definitions ? 1 + below(3) : 0; left > 0; --left) {
      const std::string name = pick({"d", "k", features_.numbers ? "n" : "*", "x", "z₂"});
      const std::string body = below(4) == 0 ? term(4) : lambda(5);
      text += name + " = " + body + ";\n";
      scope_.push_back(name);
    }
    if (features_.numbers && below(3) > 0) return text + arithmetic(6 + below(14));
    for (std::size_t left = 2 + below(3); left > 0; --left) text += term(3 + below(9)) + " ";
    return text;
  }

 private:
  // Not a standard distribution: those differ between libraries.
  std::size_t below(std::size_t bound) { return random_() % bound; }
  std::string pick(const std::vector<std::string>& choices) {
    return choices[below(choices.size())];
  }

  std::string lambda(std::size_t size) {
    const std::string name = below(3) == 0
                                 ? pick({"xs", "xs_", "ya", "of", "count", "succ", "def", "rec"})
                                 : pick({"x", "y", "x", "y", "a", "k", "z₁", "x′", "o"});
    scope_.push_back(name);
    const std::string body = term(size - 1);
    scope_.pop_back();
    return "(λ" + name + ". " + body + ")";
  }

  // Binders for all the letters of a word, around a use of that word.
  std::string spelling(std::size_t size) {
    const std::string word = features_.booleans ? pick({"true", "false", "ifthenls"}) : "foo";
    std::string text = "(λ";
    for (const char letter : word) text += {letter, ' '};
    if (word == "ifthenls") return text + ". if i then t else e)";
    return text + ". " + (features_.booleans || features_.open ? word : term(size - 1)) + ")";
  }

  std::string leaf() {
    if (features_.open && below(5) == 0) {
      return pick({"a", "y", "w₁", "z₃", "yy", "foo", "x", "xs", "s′", "t", "ax′", "val", "iff"});
    }
    if (features_.booleans && below(4) == 0) return pick({"true", "false"});
    if (features_.definitions && below(8) == 0) return pick({"2", "K", "succ"});
    if (scope_.empty()) return lambda(2);
    const std::string name = pick(scope_);
    return name == "*" ? "( * )" : name;
  }

  // Mostly well typed, or it would soon be stuck. The wide numbers are at the edges of a bite and
  // of 64 bits.
  std::string arithmetic(std::size_t size) {
    if (size <= 1) {
      if (below(3) == 0) return leaf();
      if (below(4) > 0) return pick({"0", "1", "2", "7", "(-1)", "(-3)"});
      return pick({"2251799813685247", "2251799813685248", "(-2251799813685249)", "3037000500",
                   "9223372036854775807", "(-9223372036854775808)"});
    }
    const std::size_t kind = below(8);
    const std::string first = kind == 0 && below(3) == 0 ? term(size / 2) : arithmetic(size / 2);
    if (kind < 2) {
      scope_.push_back(pick({"x", "n"}));
      const std::string function = "(λ" + scope_.back() + ". ";
      const std::string body = arithmetic(size / 2);
      scope_.pop_back();
      return "(" + function + body + ") " + first + ")";
    }
    const std::string sign = kind == 2 ? pick({" == ", " != ", " < ", " <= ", " > ", " >= "})
                                       : pick({" + ", " - ", " * ", " + ", " - ", " / ", " % "});
    std::string text = "(" + first + sign + arithmetic(size / 2) + ")";
    if (kind != 2) return text;
    text = "(if " + text + " then " + arithmetic(size / 3);
    return text + " else " + arithmetic(size / 3) + ")";
  }

  std::string term(std::size_t size) {
    if (features_.numbers && below(6) == 0) return arithmetic(size);
    if (size <= 1) return leaf();
    if (features_.booleans && below(5) == 0) {
      std::string text = "(if " + (below(2) == 0 ? pick({"true", "false"}) : term(size / 3));
      text += " then " + term(size / 3);
      return text + " else " + term(size / 3) + ")";
    }
    if (below(40) == 0) return spelling(size);
    if (below(5) < 2) return lambda(size);
    const std::size_t left = 1 + below(size - 1);
    const std::string function = term(left);
    return "(" + function + " " + term(size - left) + ")";
  }

  std::mt19937 random_;
  Features features_;
  std::vector<std::string> scope_;
};

}  // namespace rcam::calculus
