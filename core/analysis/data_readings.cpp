#include "analysis/data_readings.hpp"

#include <algorithm>
#include <optional>
#include <string_view>
#include <variant>

#include "readers/lambda/loadable_text.hpp"

namespace rcam {
namespace {

using Index = std::uint32_t;  // of a part

// What one part is, without a look into its items.
struct Shape {
  enum class Kind : std::uint8_t { Other, Second, Number, True, False, Pair, List };

  Kind kind = Kind::Other;  // Second: λa. λb. b
  std::int64_t number = 0;
  std::vector<Index> items = {};
};

class DataReader {
 public:
  DataReader(const NamedTerm& term, const Spelling& spelling, std::uint32_t limit)
      : term_(term), names_(spelling), limit_(limit), uses_(term.size()) {
    for (std::uint32_t i = 0; i < term.size(); ++i) {
      if (term[i].kind == NodeKind::Bound) ++uses_[term[i].binder];
    }
  }

  std::vector<DataReading> read(bool primitiveNumbers) {
    onlyLists_ = primitiveNumbers;
    switch (shapeOf(0).kind) {
      case Shape::Kind::Second:
        if (onlyLists_) return {{DataKind::List, print("[]")}};
        return {{DataKind::Number, print("0")},
                {DataKind::Boolean, print("false")},
                {DataKind::List, print("[]")}};
      case Shape::Kind::Number:
        return {{DataKind::Number, print("")}};
      case Shape::Kind::True:
      case Shape::Kind::False:
        return {{DataKind::Boolean, print("")}};
      case Shape::Kind::Pair:
        return readCompound(DataKind::Pair);
      case Shape::Kind::List:
        return readCompound(DataKind::List);
      case Shape::Kind::Other:
        break;
    }
    return {};
  }

 private:
  // The other items hint at what λa. λb. b is meant to be.
  std::vector<DataReading> readCompound(DataKind kind) {
    std::vector<DataReading> found{{kind, print(onlyLists_ ? "[]" : "0")}};
    if (!seenSecond_ || onlyLists_) return found;
    found.insert(seenTrue_ && !seenNumber_ ? found.begin() : found.end(), {kind, print("false")});
    if (kind == DataKind::Pair) found.push_back({kind, print("[]")});
    return found;
  }

  [[nodiscard]] bool isUse(Index part, Index binder) const { return term_[part].binder == binder; }

  // The a of `binder a b`.
  [[nodiscard]] std::optional<Index> firstOfTwo(Index part, Index binder) const {
    const bool fits = term_[part].kind == NodeKind::Apply &&
                      term_[part + 1].kind == NodeKind::Apply && isUse(part + 2, binder);
    return fits ? std::optional(term_.child(part + 1, 1)) : std::nullopt;
  }

  // Counting a binder's uses shows that no item mentions it.
  Shape shapeOf(Index outer) {
    const NodeKind kind = term_[outer].kind;
    if (kind == NodeKind::True) return {Shape::Kind::True};
    if (kind == NodeKind::False) return {Shape::Kind::False};
    if (isNumber(kind)) return {Shape::Kind::Number, term_[outer].number};
    if (kind != NodeKind::Lambda) return {};
    const Index inner = outer + 1;
    if (const auto first = firstOfTwo(inner, outer)) {
      if (uses_[outer] != 1) return {};
      return {Shape::Kind::Pair, 0, {*first, term_.child(inner, 1)}};
    }
    return term_[inner].kind == NodeKind::Lambda ? shapeOfFold(outer, inner) : Shape{};
  }

  Shape shapeOfFold(Index outer, Index inner) {
    Index rest = inner + 1;
    if (isUse(rest, outer)) return {Shape::Kind::True};
    if (isUse(rest, inner)) return {Shape::Kind::Second};
    Shape shape;
    for (; term_[rest].kind == NodeKind::Apply; rest = term_.child(rest, 1)) {
      if (const auto item = firstOfTwo(rest, outer)) {
        shape.items.push_back(*item);
      } else if (isUse(rest + 1, outer)) {
        ++shape.number;
      } else {
        return {};
      }
    }
    if (!isUse(rest, inner) || uses_[inner] != 1) return {};
    if (shape.items.empty()) return {Shape::Kind::Number, shape.number};
    if (uses_[outer] != shape.items.size()) return {};
    shape.kind = Shape::Kind::List;
    return shape;
  }

  std::string print(std::string_view second) {
    Text text(limit_);
    pending_ = {Index{0}};
    while (!pending_.empty() && !text.cut()) {
      const auto next = pending_.back();
      pending_.pop_back();
      if (const auto* id = std::get_if<Index>(&next)) {
        const Shape shape = shapeOf(*id);
        if (shape.items.empty()) {
          printAtom(*id, shape, second, text);
        } else {
          queueItems(shape);
        }
      } else {
        text << *std::get_if<std::string_view>(&next);
      }
    }
    return text.take().text;
  }

  // Beside a list in a list, λa. λb. b can only be the empty list.
  void queueItems(const Shape& shape) {
    const bool isList = shape.kind == Shape::Kind::List;
    const bool ofLists =
        isList && std::any_of(shape.items.begin(), shape.items.end(),
                              [&](Index id) { return shapeOf(id).kind == Shape::Kind::List; });
    pending_.emplace_back(isList ? "]" : ")");
    for (std::size_t i = shape.items.size(); i-- > 0;) {
      if (ofLists && shapeOf(shape.items[i]).kind == Shape::Kind::Second) {
        pending_.emplace_back("[]");
      } else {
        pending_.emplace_back(shape.items[i]);
      }
      if (i > 0) pending_.emplace_back(", ");
    }
    pending_.emplace_back(isList ? "[" : "(");
  }

  void printAtom(Index id, const Shape& shape, std::string_view second, Text& text) {
    seenSecond_ = seenSecond_ || shape.kind == Shape::Kind::Second;
    seenNumber_ = seenNumber_ || shape.kind == Shape::Kind::Number;
    seenTrue_ = seenTrue_ || shape.kind == Shape::Kind::True;
    if (shape.kind == Shape::Kind::Other) {
      printLoadable(term_, id, names_, text);
    } else if (shape.kind == Shape::Kind::Number) {
      text << std::to_string(shape.number);
    } else if (shape.kind == Shape::Kind::Second) {
      text << second;
    } else {
      text << (shape.kind == Shape::Kind::True ? "true" : "false");
    }
  }

  const NamedTerm& term_;
  NameTable names_;
  std::uint32_t limit_;
  std::vector<std::uint32_t> uses_;                             // by binder
  std::vector<std::variant<Index, std::string_view>> pending_;  // to print, last first
  bool onlyLists_ = false;
  bool seenSecond_ = false;
  bool seenNumber_ = false;
  bool seenTrue_ = false;
};

}  // namespace

std::vector<DataReading> readings(const NamedTerm& normalForm, const Spelling& spelling,
                                  std::uint32_t limit, bool primitiveNumbers) {
  return DataReader(normalForm, spelling, limit).read(primitiveNumbers);
}

}  // namespace rcam
