// α-conversion as a student writes it: a new name is one that is nowhere else in the line.
#pragma once

#include <cstdint>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "machine/crumble.hpp"
#include "terms/name_table.hpp"
#include "terms/named_term.hpp"

namespace rcam::steps {

class Renamer : public NameTable {
 public:
  explicit Renamer(const Crumble& initial) : NameTable(initial.spelling), initial_(initial) {}

  // Renames the binders that capture a variable. `isAsTyped` is as for `capturingBinders`.
  void mendCaptures(NamedTerm& term, bool isAsTyped = false);
  // Renames the binders that would capture a variable of the argument in the term's β-step.
  void prepareSubstitution(NamedTerm& term);

 private:
  void rename(NamedTerm& term, const std::vector<bool>& binders);
  NameId variant(NameId stem, std::uint32_t number);

  const Crumble& initial_;
  std::unordered_set<std::string_view> globals_;  // free variables and definitions
};

}  // namespace rcam::steps
