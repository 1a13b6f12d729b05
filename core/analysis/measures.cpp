#include "analysis/measures.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <vector>

#include "machine/layer.hpp"

namespace rcam {
namespace {

constexpr double kGreatestPlain = 1e300;
constexpr double kGreatestExact = 9007199254740991.0;

// A size for each slot, zero at first, in pages that are made when they are first needed.
class SizeTable {
 public:
  explicit SizeTable(std::uint32_t slots) : pages_(slots / kPage + 1) {}

  [[nodiscard]] Size get(CellId id) const {
    const auto& page = pages_[indexOf(id) / kPage];
    return page ? (*page)[indexOf(id) % kPage] : Size();
  }

  [[nodiscard]] bool set(CellId id, Size size) {
    auto& page = pages_[indexOf(id) / kPage];
    if (!page) {
      if (++made_ % kPagesBetweenChecks == 0 && !hostHasRoom(kHeadroom)) return false;
      page = std::make_unique<Page>();
    }
    (*page)[indexOf(id) % kPage] = size;
    return true;
  }

 private:
  static constexpr std::uint32_t kPage = 4096;
  static constexpr std::uint32_t kPagesBetweenChecks = 32;
  using Page = std::array<Size, kPage>;
  static constexpr std::size_t kHeadroom = std::size_t{4} * kPagesBetweenChecks * sizeof(Page);

  std::vector<std::unique_ptr<Page>> pages_;
  std::uint32_t made_ = 0;
};

}  // namespace

Size Size::operator+(Size other) const {
  Size sum;
  sum.value_ = value_ + other.value_;
  if (value_ >= 0 && other.value_ >= 0 && sum.value_ < kGreatestPlain) return sum;
  const double high = std::max(log2(), other.log2());
  const double low = std::min(log2(), other.log2());
  sum.value_ = -(high + std::log2(1 + std::exp2(low - high)));
  return sum;
}

double Size::log2() const { return value_ < 0 ? -value_ : std::log2(value_); }

std::string Size::text() const {
  if (value_ >= 0 && value_ <= kGreatestExact) {
    return std::to_string(static_cast<std::uint64_t>(value_));
  }
  const double log2Of10 = std::log2(10.0);
  auto exponent = static_cast<std::uint64_t>(log2() / log2Of10);
  const double mantissa = std::exp2(log2() - static_cast<double>(exponent) * log2Of10);
  std::string digits = std::to_string(std::lround(mantissa * 1e5));
  exponent += digits.size() - 6;  // rounding may have carried into a seventh digit
  digits.resize(6);
  digits.insert(digits.begin() + 1, '.');
  return digits.append("e+").append(std::to_string(exponent));
}

std::uint64_t sideSize(const Machine& machine, Side side) {
  const Stack<CellId>& cells = cellsOf(machine, side);
  std::uint64_t size = 0;
  for (std::uint32_t i = 0; i < cells.size(); ++i) {
    const bool isAway = side == Side::Evaluated && machine.mode(cells[i]) == Mode::Lent;
    if (!isAway) size += machine.initial().size(machine[cells[i]]);
  }
  return size;
}

// A slot counts 1 while it is being measured. That is right, since the only way back to it is as a
// variable: a body's parameter has the id of its `*`, and a free variable holds itself.
std::optional<Size> readBackSize(const Machine& machine) {
  const CellId root = machine.initial().program.start;
  SizeTable sizes(machine.slotCount());
  Stack<CellId> path;
  const auto enter = [&](CellId id) {
    if (!path.reserve(1)) return false;
    path.push(id);
    return sizes.set(id, Size(1));
  };
  if (!enter(root)) return std::nullopt;
  while (!path.empty()) {
    const Layer layer = layerOf(machine, machine[path.top()]);
    const Operands& parts = layer.subterms;
    const auto* unknown =
        std::find_if(parts.begin(), parts.end(), [&](CellId id) { return sizes.get(id).isZero(); });
    if (unknown != parts.end()) {
      if (!enter(*unknown)) return std::nullopt;
      continue;
    }
    Size size(layer.ownSize());
    for (const CellId part : parts) size = size + sizes.get(part);
    if (!sizes.set(path.pop(), size)) return std::nullopt;
  }
  return sizes.get(root);
}

}  // namespace rcam
