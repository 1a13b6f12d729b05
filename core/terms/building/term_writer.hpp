// Makes a term from its parts, given in the order they are printed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>

#include "terms/named_term.hpp"

namespace rcam {

class TermWriter {
 public:
  // A variable belongs to the latest binder with its `variable`. If there is none, its binder is
  // among the layers that were left out, and it becomes free.
  void add(const LoosePart& loose);

  void reserve(std::uint32_t parts) { term_.parts_.reserve(parts); }
  [[nodiscard]] std::uint32_t size() const { return term_.size(); }
  // Whether the host has the memory for one more construct and the `gaps` that are still to be
  // added, and for printing the term then.
  [[nodiscard]] bool canGrow(std::size_t gaps);

  // Every part must have got all its children.
  NamedTerm finish(bool insideMore = false) &&;

 private:
  NamedTerm term_;
  std::unordered_map<CellId, std::uint32_t> binders_;
};

}  // namespace rcam
