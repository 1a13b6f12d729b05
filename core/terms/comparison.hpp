// α-equality: where two terms differ, apart from the names of their binders. A gap is taken to be
// anything.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "terms/named_term.hpp"

namespace rcam {

// A part of the first term, and the part in the same place of the second.
struct Counterparts {
  std::uint32_t before = 0;
  std::uint32_t after = 0;
};

class Comparison {
 public:
  // Finds the outermost places that differ. A redex or a unit of `before` is one place, however
  // little of it has changed.
  Comparison(const NamedTerm& before, const NamedTerm& after);

  // From left to right. None if the terms are α-equivalent.
  [[nodiscard]] const std::vector<Counterparts>& places() const { return places_; }

  // The same, as parts of the first term.
  [[nodiscard]] std::vector<std::uint32_t> changedParts() const;

  // The binders outside those places.
  [[nodiscard]] const std::vector<Counterparts>& commonBinders() const { return common_; }

  // The first parts that differ inside one of those places. The two terms may have been rewritten
  // since, inside it and to its right.
  std::optional<Counterparts> firstDifference(const NamedTerm& before, const NamedTerm& after,
                                              Counterparts place);

 private:
  bool matches(const NamedTerm& before, const NamedTerm& after, Counterparts at);

  std::vector<Counterparts> places_;
  std::vector<Counterparts> common_;
  std::vector<std::uint32_t> binders_;  // by binder of the second term: its counterpart
};

inline bool isAlphaEqual(const NamedTerm& a, const NamedTerm& b) {
  return Comparison(a, b).places().empty();
}

}  // namespace rcam
