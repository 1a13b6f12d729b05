// What the names and chips in a line of Steps stand for.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <unordered_map>

#include "analysis/steps/renaming.hpp"
#include "follow/written.hpp"

namespace rcam::steps {

class Meanings {
 public:
  // A definition is read up to `characters`, with gaps for the rest. If the run may have changed
  // it, it is read from a second machine, which is kept in `atStart` and stays at step 0.
  Meanings(Machine& machine, const Glossary& glossary, std::unique_ptr<Machine>& atStart,
           Renamer& names, std::uint32_t characters)
      : machine_(machine),
        glossary_(glossary),
        atStart_(atStart),
        names_(names),
        characters_(characters) {}

  // Notes where the names and chips of a term of the machine's present state were read from.
  NamedTerm adopt(NamedTerm term);

  // The closed term that a name or a chip stands for, in which a recursion still names itself. Null
  // for any other part, and if there is no memory or time to find it. The machine must not have
  // gone back since the part was adopted.
  const NamedTerm* of(const Part& part);
  // What a test says, if it is a boolean or a name for one.
  std::optional<bool> truthOf(const NamedTerm& term, std::uint32_t test);

 private:
  [[nodiscard]] NamedTerm withoutUnreadChips(NamedTerm term) const;
  std::optional<NamedTerm> find(const Part& part);
  NamedTerm readDefinition(Machine& machine, CellId cell);

  Machine& machine_;
  const Glossary& glossary_;
  std::unique_ptr<Machine>& atStart_;
  Renamer& names_;
  std::uint32_t characters_;
  std::unordered_map<NameId, CellId> cells_;  // where each local function or chip was last seen
  std::unordered_map<NameId, std::optional<NamedTerm>> known_;
};

}  // namespace rcam::steps
