// Numbers read-backs so that two get the same number exactly when they are α-equivalent.
//
// A term is stored as its constructor and the numbers of its parts, with de Bruijn indices for
// bound variables. Entries are compared in full; the hash only says where to start looking. Shared
// cells are read once, so the cost follows the state and not the size of the read-back.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "analysis/measures.hpp"

namespace rcam {

// It keeps what it has read of cells that stay as they are, so the machine must not go back while
// it is used. An opened λ is equal only to itself, with an equal body.
class TermTable {
 public:
  static constexpr std::size_t kBytesForAUnitOfWork = 64;

  TermTable(const Machine& machine, std::uint32_t work);

  // The number of the present read-back. Nothing once the work is used up.
  std::optional<std::uint32_t> readBack();
  [[nodiscard]] Size size(std::uint32_t term) const { return sizes_[term]; }
  // The step at which this was first called for `term`.
  std::uint32_t firstSeen(std::uint32_t term);
  [[nodiscard]] std::uint32_t spent() const { return spent_; }

 private:
  enum class Kind : std::uint8_t {
    // Terms
    Bound = 1,
    Free,
    Boolean,
    Lambda,
    Apply,
    If,
    Pair,  // a term, and those that follow it in a list of operands
    Opened,
    Digits,  // the low 60 bits of a number
    Number,
    Operation,
    // Notes
    Slot,    // the term that a slot stands for
    Binder,  // the number of λs around a body
    Seen,
  };

  struct Entry {
    std::uint64_t key = 0;
    std::uint32_t value = 0;
    std::uint32_t goodUntil = 0;  // the first step at which the value may be wrong
  };

  struct Visit {
    CellId slot{};
    std::uint32_t depth = 0;
  };

  Entry& entry(Kind kind, std::uint32_t a, std::uint32_t b = 0);
  std::uint32_t intern(Kind kind, std::uint32_t a, std::uint32_t b, Size size);
  std::uint32_t listOf(const SmallList<std::uint32_t>& terms, std::uint32_t first);
  std::optional<std::uint32_t> ofSlot(Visit visit);
  std::optional<std::uint32_t> ofVariable(CellId id, std::uint32_t depth);
  std::optional<std::uint32_t> ofBite(Visit visit);

  const Machine& machine_;
  std::uint32_t work_;
  std::uint32_t spent_ = 0;
  std::vector<Entry> entries_;
  std::vector<Size> sizes_;  // by term
  std::vector<Visit> path_;
};

}  // namespace rcam
