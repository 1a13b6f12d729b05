// Reads cells back into the user's own words, undoing what the reader expanded: names, data, `if`
// and `let`.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "follow/applications.hpp"
#include "follow/data/chips.hpp"
#include "machine/layer.hpp"
#include "terms/name_table.hpp"
#include "terms/printing/fitter.hpp"

namespace rcam {

struct FoldOptions {
  bool openChips = false;
  // The term must load beside the program's definitions, so it gets those of the main term's `let`s
  // that it names. Otherwise their names stand alone, like a definition's, and so does a local
  // recursion's.
  bool withLets = false;
  bool isResult = false;  // the root is not to be named after the definition that it was made for
  // The term is a line of a reduction, so nothing is folded that a later line would have to take
  // back: a definition loses its name for good once it is computed, and a value that the user's
  // code has made stays as it was made.
  bool isLine = false;
  bool isAsTyped = false;    // nothing has been computed yet, so every definition has its name
  bool unfoldsRoot = false;  // the root is a definition or a function, to be shown without its name
};

// A call of the library's that is under way in a cell, and is shown as it began.
struct HiddenCall {
  CellId cell{};
  Application call;
};

// The λ-term of each chip, by its `source` and its name.
using ChipTerms = std::map<std::pair<CellId, NameId>, std::string>;

class Resugarer : public TermSource {
 public:
  // The texts of chips and of local functions are added to `names`.
  Resugarer(Locator& locator, const Glossary& glossary, Chips& chips, NameTable& names, CellId root,
            FoldOptions options);

  ChipTerms chipTerms;
  std::vector<CellId> computing;  // the redex and the cells that wait for it, sorted
  std::span<const HiddenCall> hidden;
  std::optional<CellId> hole;  // is shown as `□`

  // It may add filled nodes as well as gaps.
  void fill(NodeId gap) override;
  [[nodiscard]] std::int64_t lengthOf(const Part& part) const override;
  [[nodiscard]] bool isComputing(CellId cell) const;
  // Puts the `let`s that the term needs round it, with gaps in their values. Call it once.
  void addLets();

  // Fills the gaps on the way to `goal`. Gives the node that shows it, or has it folded inside.
  NodeId descendTo(Fitter& fitter, CellId goal) const;
  // Fills the other gaps as far as they fit, and adds the `let`s.
  void fillRest(Fitter& fitter);
  // For a term with no place of special interest: as much as fits, from the root down.
  NamedTerm read(std::int64_t characters);

 private:
  struct Binder {
    NameId name{};
    CellId variable{};
  };

  void fillLayer(NodeId gap, const Layer& layer);
  void fillConstruct(NodeId gap, Bite bite);
  void fillName(NodeId gap, NodeKind kind, NameId name);
  void fillBound(NodeId gap, CellId parameter);
  void fillChip(NodeId gap, const Chip& chip);
  void fillApplication(NodeId gap, const Application& application,
                       std::optional<Bite> outermost = std::nullopt);
  void fillLambda(NodeId gap, Bite lambda, NodeKind kind);
  void fillLet(NodeId gap, Bite binder, CellId value, std::optional<Bite> functional);
  void fillValue(NodeId gap, CellId cell, bool inRow);
  void fillDefinition(NodeId gap, CellId cell);
  bool foldData(NodeId gap, CellId cell);
  bool isUntouched(CellId cell, const Origin& origin);
  bool foldDefinition(NodeId gap, CellId cell, const Origin& origin);
  bool foldRecursion(NodeId gap, CellId cell);
  bool isStillATest(CellId cell, Bite shown);
  bool foldChoice(NodeId gap, Bite bite);
  bool foldLet(NodeId gap, Bite bite);
  std::optional<CellId> skipNames(NodeId gap, CellId cell, bool isBody);
  Bite shownBite(CellId cell);
  bool canName(const Naming& naming, std::optional<Bite> outermost);
  std::optional<Bite> asApply(CellId operand);
  std::optional<Bite> lambdaOf(CellId operand, Sugar sugar);
  [[nodiscard]] bool isParameter(CellId id) const { return parameters_.contains(id); }

  Locator& locator_;
  const Machine& machine_;
  const Crumble& initial_;
  const Glossary& glossary_;
  Chips& chips_;
  NameTable& names_;
  FoldOptions options_;
  std::unordered_map<CellId, std::uint32_t> parameters_;  // an index into `binders_`
  std::vector<Binder> binders_;
  std::uint32_t letsNeeded_ = 0;
  std::optional<CellId> self_;  // the parameter by which an unfolded recursion names itself
  std::string selfName_;
};

}  // namespace rcam
