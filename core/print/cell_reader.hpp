// Reads one part of the read-back from a cell: a variable, a definition's name or a construct.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

#include "machine/layer.hpp"
#include "machine/locator.hpp"
#include "print/read_back.hpp"

namespace rcam {

class CellReader {
 public:
  // `nameless` is as for `termRoundRedex`.
  CellReader(const Machine& machine, Unfold unfold, std::vector<bool> nameless = {})
      : machine_(machine),
        initial_(machine.initial()),
        locator_(machine),
        unfold_(unfold),
        nameless_(std::move(nameless)) {}

  // Fills the gap, and gives the layer whose subterms are its children. With `opensDefinition`, a
  // definition that is a λ does not keep its name.
  Layer fill(LoosePart& gap, bool opensDefinition = false);
  // As `ownLength`, with the name that the part will most likely be printed with.
  [[nodiscard]] std::int64_t lengthOf(const Part& part) const;

 private:
  [[nodiscard]] bool keepsName(CellId definition) const;
  CellId endOfNames(CellId first);
  Layer fillBound(LoosePart& gap, CellId parameter);

  const Machine& machine_;
  const Crumble& initial_;
  Locator locator_;
  Unfold unfold_;
  std::vector<bool> nameless_;
  std::unordered_map<CellId, NameId> parameters_;  // of every λ read so far
  std::unordered_map<CellId, CellId> ends_;        // what `endOfNames` has found
};

}  // namespace rcam
