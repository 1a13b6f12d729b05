// Prints a tree as a term that loads as the same term.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "print/tree.hpp"
#include "terms/spelling.hpp"
#include "text/limited_text.hpp"

namespace rcam {

// In UTF-16 code units.
struct TextRange {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
};

struct NodeRange {
  NodeId node{};
  TextRange range;  // with the node's brackets
};

// Whether a chip shows only a part of its data, as `[1, 2, …]` does.
inline bool isCutChip(std::string_view text) { return text.find("…") != std::string_view::npos; }

// A binder keeps its name unless it would capture. Every Bound node under `root` must have its
// binder there too. `ranges` gets one entry a node, outer ones first. False if anything is left
// out.
bool printTerm(const Tree& tree, NodeId root, const Spelling& spelling, Text& text,
               std::vector<NodeRange>* ranges = nullptr);

}  // namespace rcam
