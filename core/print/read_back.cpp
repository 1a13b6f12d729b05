#include "print/read_back.hpp"

#include <utility>

#include "print/cell_reader.hpp"
#include "readers/lambda/loadable_text.hpp"
#include "terms/building/term_writer.hpp"
#include "terms/printing/fitter.hpp"

namespace rcam {
namespace {

// A left spine prints nothing until its head is reached, so the limit alone does not bound it.
constexpr std::uint32_t kLongestSpineParts = 4'000'000;

// The read-back, down through operands and up through the active cells that name one another.
class ReadBackSource : public TermSource {
 public:
  // `top` is the position of `start` on the active side, or 0 if nothing is round it.
  ReadBackSource(Locator& locator, CellId start, std::uint32_t top, CellReader reader)
      : TermSource(start),
        locator_(locator),
        machine_(locator.machine()),
        reader_(std::move(reader)),
        top_(top) {
    term.insideMore = top > 0;
  }

  bool opensRoot = false;

  void fill(NodeId gap) override {
    addSubterms(term, gap, reader_.fill(term[gap], opensRoot && gap == term.root));
  }
  [[nodiscard]] std::int64_t lengthOf(const Part& part) const override {
    return reader_.lengthOf(part);
  }

  std::optional<Outer> outer() override {
    if (top_ == 0) return std::nullopt;
    user_ = locator_.userOf(top_);
    const CellId cell = machine_.active()[user_];
    return Outer{cell, machine_[cell].isVariable(), user_ == 0 ? kOuterLayers : 0};
  }
  bool stepOut() override { return (top_ = user_) > 0; }

  NamedTerm read(std::uint32_t characters, std::span<const NodeId> redexes = {}) {
    Fitter fitter(*this, kLambdaStyle, characters);
    fitter.queueOuterLayers();
    fitter.fill({term.root});
    fitter.fillQueued();
    noteSharedCellsOfGaps();
    return NamedTerm(term, redexes);
  }

 private:
  // So that pointing at a `…` finds the shared cell that it stands for.
  void noteSharedCellsOfGaps() {
    for (std::uint32_t i = 0; i < term.size(); ++i) {
      LoosePart part = term[NodeId{i}];
      if (part.kind != NodeKind::Gap) continue;
      reader_.fill(part);
      term[NodeId{i}].shown = part.shown;
    }
  }

  Locator& locator_;
  const Machine& machine_;
  CellReader reader_;
  std::uint32_t top_;
  std::uint32_t user_ = 0;  // the position of the cell that names the root
};

// Reads from left to right until more than `limit` characters are certain.
NamedTerm readBeginning(const Machine& machine, Unfold unfold, std::uint32_t limit) {
  struct Gap {
    CellId cell{};
    bool isBody = false;
    bool followsASpace = false;
  };
  CellReader reader(machine, unfold);
  TermWriter term;
  std::vector<Gap> gaps{{machine.initial().program.start}};
  std::int64_t certain = 0;
  while (!gaps.empty() && certain <= limit &&
         term.size() + gaps.size() < 2 * limit + kLongestSpineParts && term.canGrow(gaps.size())) {
    const Gap gap = gaps.back();
    gaps.pop_back();
    LoosePart part = LoosePart::gap(gap.cell, gap.isBody);
    const Layer layer = reader.fill(part);
    term.add(part);
    certain += gap.followsASpace ? 1 : 0;
    if (layer.subterms.count < 2) certain += reader.lengthOf(part);
    for (std::uint32_t i = layer.subterms.count; i-- > 0;)
      gaps.push_back({layer.subterms[i], layer.holdsBodies, i > 0});
  }
  for (; !gaps.empty(); gaps.pop_back()) term.add(LoosePart::gap(gaps.back().cell));
  return std::move(term).finish();
}

}  // namespace

Printed printReadBack(const Machine& machine, std::uint32_t limit, Unfold unfold) {
  NameTable names(machine.initial().spelling);
  Text text(limit);
  const bool whole = printLoadable(readBeginning(machine, unfold, limit), 0, names, text);
  return {text.take().text, !whole};
}

NamedTerm termRoundRedex(Locator& locator, std::uint32_t characters, Unfold unfold,
                         const std::vector<bool>& nameless) {
  const Machine& machine = locator.machine();
  const std::optional<std::uint32_t> position = findRedex(machine);
  const CellId start = position ? machine.active()[*position] : machine.initial().program.start;
  const NodeId redex{0};
  return ReadBackSource(locator, start, position.value_or(0), {machine, unfold, nameless})
      .read(characters, {&redex, position ? 1U : 0U});
}

NamedTerm termFromRoot(Locator& locator, std::uint32_t characters, Unfold unfold) {
  const Machine& machine = locator.machine();
  return ReadBackSource(locator, machine.initial().program.start, 0, {machine, unfold})
      .read(characters);
}

NamedTerm termOfDefinition(Locator& locator, CellId cell, std::uint32_t characters) {
  ReadBackSource source(locator, cell, 0, {locator.machine(), Unfold::No});
  source.opensRoot = true;
  return source.read(characters);
}

}  // namespace rcam
