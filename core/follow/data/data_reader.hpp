// Reads a value as data from left to right, and evaluates no more of it than it has read. It knows
// the same data as analysis/data_readings.hpp, which needs the whole normal form.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "follow/data/evaluator.hpp"

namespace rcam {

class LazyDataReader {
 public:
  // For a cell that holds a λ.
  LazyDataReader(const Machine& machine, Evaluator& evaluator, CellId cell);

  // Reads on, until it has had so many items of lists and pairs in all. False if what it meets is
  // no data, or takes too long to evaluate.
  bool readUpTo(std::uint32_t items);
  [[nodiscard]] bool isWhole() const { return open_.empty(); }

  // In both, `…` stands for what has not been read. The first is empty for a λa. λb. a or a
  // λa. λb. b that may be meant as a function.
  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::string normalForm(std::uint32_t limit) const;

 private:
  using Ref = Evaluator::Ref;

  enum class Mark : std::uint8_t {
    Number,   // a primitive one
    Boolean,  // the same
    Numeral,  // from 1 on
    First,    // λa. λb. a
    Second,   // λa. λb. b; `number` is the place of the token that starts its pair or list
    Pair,
    List,  // `number` is 1 if one of its items is a list
    PairComma,
    ListComma,  // for this and the next two, `number` is how many items came before
    ListEnd,
    ListCut,
    PairEnd,
    PairCut,
  };

  struct Token {
    Mark mark = Mark::Number;
    std::int64_t number = 0;
    std::string_view binder = {};  // First and Second: the name of the a
  };

  // A pair or a list whose end is still to come.
  struct Open {
    std::uint32_t start = 0;  // the place of its first token
    Ref rest = 0;             // the second item, or the tail
    Ref cons = 0;             // a list's two binders
    Ref nil = 0;
    std::int64_t items = 1;
  };

  bool readItem(Ref term);
  bool readRest(Open& open);
  [[nodiscard]] std::vector<Token> allTokens() const;
  [[nodiscard]] std::string_view spellingOf(const Token& second) const;

  const Machine& machine_;
  Evaluator& evaluator_;
  // Beside primitive ones, a Church numeral or boolean cannot be written as a number or a boolean.
  bool hasNumbers_;
  bool hasBooleans_;
  std::vector<Token> tokens_;
  std::vector<Open> open_;
  std::optional<Ref> next_;  // the item to read
  std::uint32_t items_ = 0;
  bool seenFirst_ = false;
  bool seenNumeral_ = false;
};

}  // namespace rcam
