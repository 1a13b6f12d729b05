// `Folder`, which is a `Resugarer` that works on a `Tree`.
#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "follow/resugarer.hpp"
#include "released/tree.hpp"

namespace rcam {

class Folder {
 public:
  Folder(Locator& locator, const Glossary& glossary, Chips& chips, CellId root, FoldOptions options)
      : tree(root),
        names_(locator.machine().initial().spelling),
        resugarer_(locator, glossary, chips, names_, root, options) {}

  Tree tree;
  std::vector<std::string> opens;  // by chip
  std::vector<CellId> computing;
  std::span<const HiddenCall> hidden;
  std::optional<CellId> hole;

  void fill(NodeId gap) {
    lend().fill(gap);
    takeBack();
  }
  [[nodiscard]] bool isComputing(CellId cell) const {
    return std::binary_search(computing.begin(), computing.end(), cell);
  }
  void addLets() {
    lend().addLets();
    takeBack();
  }

 private:
  friend class Filler;

  // The caller may have changed any of the fields above.
  Resugarer& lend() {
    resugarer_.term = tree.builder(&names_);
    resugarer_.computing = computing;
    resugarer_.hidden = hidden;
    resugarer_.hole = hole;
    return resugarer_;
  }

  void takeBack() {
    tree = Tree(resugarer_.term, &names_);
    opens.clear();
    for (std::uint32_t i = 0; i < tree.size(); ++i) {
      const Part& part = resugarer_.term[NodeId{i}];
      if (part.kind == NodeKind::Chip)
        opens.push_back(resugarer_.chipTerms[{part.source, part.name}]);
    }
  }

  NameTable names_;
  Resugarer resugarer_;
};

}  // namespace rcam
