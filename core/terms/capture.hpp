// Which binders capture a variable that is not theirs, and so need another name. What that name is
// depends on who will read the term, and is left to the caller.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "terms/named_term.hpp"

namespace rcam {

// These two give a flag for each part.

// `let f x = f x`, with the program's own `f` on the right, only seems to capture. It is flagged
// unless the term `isAsTyped`.
std::vector<bool> capturingBinders(const NamedTerm& term, bool isAsTyped);
// Those that would capture a variable of the argument when the marked redexes are reduced.
std::vector<bool> bindersInTheWay(const NamedTerm& term);

// Lets a caller try names for the binders of a closed subterm, one binder after another from the
// left. The term itself stays as it is.
class BinderNames {
 public:
  // It looks only at the parts from `root` up to `end`.
  BinderNames(const NamedTerm& term, std::uint32_t root, std::uint32_t end);

  // For the first binder that has no name yet.
  [[nodiscard]] bool wouldCapture(std::uint32_t binder, NameId name);
  void give(std::uint32_t binder, NameId name);

  // The name to print for a part.
  [[nodiscard]] NameId operator[](std::uint32_t index) const;

 private:
  // What a name in the text stands for: a binder, a free variable, a definition or a boolean.
  struct Referent {
    NameId name = kNoName;
    std::uint32_t nextUse = kNowhere;  // the first that has not been passed
    std::uint32_t hidden = kNowhere;   // what the name stands for outside this binder
  };

  std::uint32_t& inScope(NameId name) { return scope_.try_emplace(name, kNowhere).first->second; }
  void moveTo(std::uint32_t binder);

  const NamedTerm& term_;
  std::uint32_t root_;
  std::uint32_t position_;
  std::vector<Referent> referents_;
  // By part from the root on. A binder has its referent, and a name has its own next use.
  std::vector<std::uint32_t> links_;
  std::unordered_map<NameId, std::uint32_t> scope_;
  std::vector<std::uint32_t> waiting_;  // binders whose scope has not begun
  std::vector<std::uint32_t> open_;
};

}  // namespace rcam
