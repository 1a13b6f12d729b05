// What a cell holds, in eight bytes.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "terms/arithmetic.hpp"
#include "terms/ids.hpp"

namespace rcam {

// A λ of the initial crumble. Every λ of a later state is a renamed copy of one.
enum class LambdaId : std::uint32_t {};

// Each is described in bite_forms.hpp. `Operation` comes last, since a bite adds its sign to it.
enum class BiteKind : std::uint8_t {
  Apply,
  Lambda,
  Variable,
  If,
  True,
  False,
  Opened,
  Number,
  Operation
};

// Two words. Each is a CellId or a tag, which has the top bit set, so a bite can be renamed word by
// word without a look at its kind.
class Bite {
 public:
  static constexpr std::uint32_t kMaxCells = 1U << 30U;

  Bite() = default;

  static constexpr Bite apply(CellId function, CellId argument) { return {function, argument}; }
  static constexpr Bite lambda(CellId body, LambdaId original, bool bodyIsVariable) {
    return {body, CellId{(bodyIsVariable ? kSelectorBits : kLambdaBits) | indexOf(original)}};
  }
  // λq.s, where q is a free variable and the cell s, in the next slot, is the body.
  static constexpr Bite opened(CellId parameter, LambdaId original) {
    return {parameter, CellId{kOpenedBits | indexOf(original)}};
  }
  static constexpr Bite variable(CellId target) { return {target, tag(BiteKind::Variable)}; }
  // Three variables do not fit: `operands` is a slot that holds the test as a variable, and the
  // next slot holds the two branches as an application. Neither is a cell, and neither changes.
  static constexpr Bite conditional(CellId operands) { return {operands, tag(BiteKind::If)}; }
  static constexpr Bite boolean(bool value) {
    const CellId word = tag(value ? BiteKind::True : BiteKind::False);
    return {word, word};
  }
  // x + y. `operands` is a slot that holds the two as an application, and never changes.
  static constexpr Bite operation(Sign sign, CellId operands) {
    return {operands, tag(BiteKind::Operation) + indexOf(sign)};
  }
  // Two tags have room for the low 52 bits of a number.
  static constexpr Bite narrow(std::int64_t number) {
    const auto bits = static_cast<std::uint64_t>(number);
    return {CellId{kTagBit | static_cast<std::uint32_t>(bits)}, numberTag(bits >> kFirstBits)};
  }
  // A wider one has the other 12, and names a slot that holds those as a narrow number.
  static constexpr Bite wide(std::int64_t number, CellId low) {
    return {low, numberTag(static_cast<std::uint64_t>(number) >> kNarrowBits)};
  }
  static constexpr bool isNarrow(std::int64_t number) {
    return narrow(number).narrowValue() == number;
  }

  [[nodiscard]] constexpr bool isApply() const { return indexOf(second_) < kTagBit; }
  [[nodiscard]] constexpr bool isLambda() const { return indexOf(second_) >= kLambdaBits; }
  // λp.[*←w]
  [[nodiscard]] constexpr bool isSelector() const { return indexOf(second_) >= kSelectorBits; }
  // Any other λ: m₁ copies its body.
  [[nodiscard]] constexpr bool isCopiedLambda() const {
    return indexOf(second_) - kLambdaBits < kSelectorBits - kLambdaBits;
  }
  [[nodiscard]] constexpr bool isOpened() const {
    return indexOf(second_) - kOpenedBits < kLambdaBits - kOpenedBits;
  }
  [[nodiscard]] constexpr bool isVariable() const { return second_ == tag(BiteKind::Variable); }
  [[nodiscard]] constexpr bool isIf() const { return second_ == tag(BiteKind::If); }
  [[nodiscard]] constexpr bool isTrue() const { return second_ == tag(BiteKind::True); }
  [[nodiscard]] constexpr bool isBoolean() const {
    return isTrue() || second_ == tag(BiteKind::False);
  }
  [[nodiscard]] constexpr bool isNumber() const {
    return (indexOf(second_) & (kSelectorBits | kKindMask)) == indexOf(tag(BiteKind::Number));
  }
  [[nodiscard]] constexpr bool isOperation() const {
    return second_ - tag(BiteKind::Operation) < kInfixSigns.size();
  }
  // The index of its kind, plus that of its sign if it has one.
  [[nodiscard]] constexpr std::uint32_t form() const {
    if (isApply()) return indexOf(BiteKind::Apply);
    if (isLambda()) return indexOf(BiteKind::Lambda);
    return isOpened() ? indexOf(BiteKind::Opened) : indexOf(second_) & kKindMask;
  }
  [[nodiscard]] constexpr BiteKind kind() const {
    return static_cast<BiteKind>(std::min(form(), indexOf(BiteKind::Operation)));
  }

  [[nodiscard]] constexpr CellId function() const { return first_; }
  [[nodiscard]] constexpr CellId argument() const { return second_; }
  [[nodiscard]] constexpr CellId body() const { return first_; }
  [[nodiscard]] constexpr LambdaId original() const {
    return LambdaId{indexOf(second_) & ~kSelectorBits};
  }
  [[nodiscard]] constexpr CellId parameter() const { return first_; }
  [[nodiscard]] constexpr CellId inside() const { return first_ + 1; }
  [[nodiscard]] constexpr CellId target() const { return first_; }
  [[nodiscard]] constexpr CellId operands() const { return first_; }
  [[nodiscard]] constexpr Sign sign() const {
    return static_cast<Sign>(second_ - tag(BiteKind::Operation));
  }
  // `cells` gives a CellId's bite.
  template <class Cells>
  [[nodiscard]] constexpr std::int64_t number(const Cells& cells) const {
    if (isTag(first_)) return narrowValue();
    return static_cast<std::int64_t>(payload() << kNarrowBits | cells[first_].narrowBits());
  }

  [[nodiscard]] constexpr std::array<CellId, 2> words() const { return {first_, second_}; }
  static constexpr bool isTag(CellId word) { return indexOf(word) >= kTagBit; }

  // A copy for the hot loops. A plain one is made in 64 bits, which takes time to pull apart.
  [[nodiscard]] constexpr Bite byWords() const { return {first_, second_}; }

  // `rename` must leave alone a word with the top bit set.
  template <class Rename>
  [[nodiscard]] constexpr Bite renamed(const Rename& rename) const {
    return {rename(first_), rename(second_)};
  }

  constexpr bool operator==(const Bite&) const = default;

 private:
  static constexpr std::uint32_t kTagBit = 0b100U << 29U;
  static constexpr std::uint32_t kOpenedBits = 0b101U << 29U;
  static constexpr std::uint32_t kLambdaBits = 0b110U << 29U;
  static constexpr std::uint32_t kSelectorBits = 0b111U << 29U;
  static constexpr CellId tag(BiteKind kind) { return CellId{kTagBit + indexOf(kind)}; }

  // A number's second word has its kind in the low byte, and then 21 of its bits.
  static constexpr std::uint32_t kKindBits = 8;
  static constexpr std::uint32_t kKindMask = (1U << kKindBits) - 1;
  static constexpr std::uint32_t kFirstBits = 31;
  static constexpr std::uint32_t kNarrowBits = 52;
  static constexpr CellId numberTag(std::uint64_t bits) {
    return tag(BiteKind::Number) + (static_cast<std::uint32_t>(bits << kKindBits) & ~kSelectorBits);
  }
  [[nodiscard]] constexpr std::uint64_t payload() const {
    return (indexOf(second_) - kTagBit) >> kKindBits;
  }
  [[nodiscard]] constexpr std::uint64_t narrowBits() const {
    return payload() << kFirstBits | (indexOf(first_) - kTagBit);
  }
  [[nodiscard]] constexpr std::int64_t narrowValue() const {
    constexpr std::uint64_t kSignBit = std::uint64_t{1} << (kNarrowBits - 1);
    return static_cast<std::int64_t>((narrowBits() ^ kSignBit) - kSignBit);
  }

  constexpr Bite(CellId first, CellId second) : first_(first), second_(second) {}

  CellId first_{};
  CellId second_{};
};

static_assert(sizeof(Bite) == 8);

}  // namespace rcam
