#include "analysis/steps/excerpt.hpp"

#include "terms/printing/fitter.hpp"
#include "terms/printing/lambda_style.hpp"
#include "terms/printing/printer.hpp"

namespace rcam::steps {
namespace {

// A term that has been read already. The `cell` of a gap is the index of a part.
class LineSource : public TermSource {
 public:
  // It starts at `focus`, and goes no further out than `root`.
  LineSource(const NamedTerm& line, const NameTable& names, std::uint32_t root, std::uint32_t focus)
      : TermSource(CellId{focus}),
        line_(line),
        names_(names),
        path_{{root}},
        insideMore_(root == 0 && line.insideMore()) {
    term.insideMore = insideMore_ || focus != root;
    while (path_.back().part != focus) {
      const std::uint32_t parent = path_.back().part;
      Place child{parent + 1, line[parent].kind};
      for (; line[child.part].end <= focus; ++child.index) child.part = line[child.part].end;
      path_.push_back(child);
    }
  }

  [[nodiscard]] Fitter::Gap placeOfTop() const {
    return {NodeId{0}, path_.back().parent, path_.back().index};
  }

  void fill(NodeId gap) override {
    const std::uint32_t index = indexOf(term[gap].cell);
    Part& part = term[gap];
    part = line_[index];
    part.cell = CellId{index};
    std::uint32_t number = 0;
    for (std::uint32_t child = index + 1; child < line_[index].end; child = line_[child].end) {
      const NodeId added = term.addChild(gap, number++, CellId{child});
      term[added].hidesParameter = line_[child].kind == NodeKind::Parameter;
    }
  }

  [[nodiscard]] std::int64_t lengthOf(const Part& part) const override {
    if (!part.hasName()) return ownLength(part, 0, kLambdaStyle);
    const std::uint32_t index = indexOf(part.cell);
    const std::int64_t length =
        ownLength(part, countCodePoints(names_[line_.nameAt(index)]), kLambdaStyle);
    return isFollowedByParameter(index) ? length - 2 : length;  // a space, in place of " = "
  }

  // The top has been paid for with the brackets that it has in its place.
  std::optional<Outer> outer() override {
    if (path_.size() == 1) return std::nullopt;
    const Place& parent = path_[path_.size() - 2];
    return Outer{CellId{parent.part}, false,
                 std::int64_t{bracketsOf(path_.back())} - bracketsOf(parent)};
  }
  bool stepOut() override {
    path_.pop_back();
    return insideMore_ || path_.size() > 1;
  }

 private:
  struct Place {
    std::uint32_t part = 0;
    NodeKind parent = NodeKind::Lambda;
    std::uint32_t index = 0;
  };

  // Not if the `let` is left out, since its parameters are then printed as λs.
  [[nodiscard]] bool isFollowedByParameter(std::uint32_t index) const {
    if (!binds(line_[index].kind) || line_[index + 1].kind != NodeKind::Parameter) return false;
    while (index > path_.back().part && line_[index].kind == NodeKind::Parameter) --index;
    return isLet(line_[index].kind);
  }

  [[nodiscard]] std::uint32_t bracketsOf(const Place& place) const {
    return kLambdaStyle.needsBrackets(place.parent, place.index, line_[place.part].kind) ? 2 : 0;
  }

  const NamedTerm& line_;
  const NameTable& names_;
  std::vector<Place> path_;  // from the root down to the top of what has been read
  bool insideMore_;
};

// Prints the subterm of `shown` at `root`. `shown` is the line, or what has been fitted of it.
Excerpt print(const NamedTerm& line, const NameTable& names, const NamedTerm& shown,
              std::uint32_t root, Text& text, std::span<const std::uint32_t> marked,
              Marking marking) {
  const auto inLine = [&](std::uint32_t i) { return &shown == &line ? i : indexOf(shown[i].cell); };
  const auto nameAt = [&](std::uint32_t i) { return names[line.nameAt(inLine(i))]; };
  std::vector<Placement> placements;
  const bool isWhole = printSubterm(shown, root, nameAt, kLambdaStyle, text, &placements);
  Excerpt excerpt{{text.take().text, !isWhole}, {}};
  if (marked.empty()) return excerpt;
  std::vector<bool> isMarked(line.size());
  for (const std::uint32_t index : marked) isMarked[index] = true;
  for (std::uint32_t i = 0; i < placements.size(); ++i) {
    const TextRange range =
        marking == Marking::Binders ? placements[i].head : placements[i].subterm;
    if (isMarked[inLine(root + i)] && range.from < range.to) excerpt.marks.push_back(range);
  }
  return excerpt;
}

}  // namespace

Excerpt printExcerpt(const NamedTerm& term, const NameTable& names, std::uint32_t root,
                     std::uint32_t limit, std::span<const std::uint32_t> marked, Marking marking) {
  Text whole(limit);
  Excerpt excerpt = print(term, names, term, root, whole, marked, marking);
  if (!whole.cut()) return excerpt;

  LineSource source(term, names, root, marked.empty() ? root : marked.front());
  Fitter fitter(source, kLambdaStyle, limit);
  fitter.fillAnyway(source.placeOfTop());
  fitter.queueOuterLayers();
  fitter.fillQueued();
  Text text(limit);
  return print(term, names, NamedTerm(source.term), 0, text, marked, marking);
}

}  // namespace rcam::steps
