// Fills a folder's tree for as long as it prints within a number of characters: first on the way
// down to the redex, and then breadth first beside that way.
#pragma once

#include <cstdint>
#include <vector>

#include "follow/folder.hpp"

namespace rcam {

class Filler {
 public:
  Filler(Folder& folder, const Spelling& spelling, std::int64_t characters)
      : folder_(folder), tree_(folder.tree), spelling_(spelling), room_(characters - 1) {}

  bool isWhole = true;

  [[nodiscard]] std::int64_t room() const { return room_; }

  // The node that shows the redex, or has it folded inside.
  NodeId descendTo(CellId redex);
  void fillRest();

 private:
  struct Gap {
    NodeId node{};
    NodeKind parent = NodeKind::Lambda;
    std::uint32_t index = 0;
  };

  void drain();
  std::int64_t fillHead(NodeId node, std::uint32_t arguments);
  [[nodiscard]] std::int64_t ownLength(const Node& node) const;
  std::int64_t measure(NodeId top, std::uint32_t firstNew);
  bool fill(Gap gap, std::uint32_t arguments = 0);

  Folder& folder_;
  Tree& tree_;
  const Spelling& spelling_;
  std::int64_t room_;
  std::vector<Gap> gaps_;
};

}  // namespace rcam
