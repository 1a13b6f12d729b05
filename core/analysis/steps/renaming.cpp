#include "analysis/steps/renaming.hpp"

#include <algorithm>
#include <unordered_map>

#include "readers/lambda/naming/names.hpp"
#include "terms/capture.hpp"

namespace rcam::steps {

void Renamer::mendCaptures(NamedTerm& term, bool isAsTyped) {
  rename(term, capturingBinders(term, isAsTyped));
}

void Renamer::prepareSubstitution(NamedTerm& term) { rename(term, bindersInTheWay(term)); }

// Each gets the first of x′, x₁, x₂, … that is nowhere in the term.
void Renamer::rename(NamedTerm& term, const std::vector<bool>& binders) {
  if (std::find(binders.begin(), binders.end(), true) == binders.end()) return;
  std::unordered_set<NameId> taken{kNoName};
  std::unordered_map<NameId, std::uint32_t> tried;  // by stem
  for (std::uint32_t i = 0; i < term.size(); ++i) taken.insert(term[i].name);
  for (std::uint32_t i = 0; i < term.size(); ++i) {
    if (!binders[i]) continue;
    Part& binder = term[i];
    do {
      binder.name = variant(binder.stem, tried[binder.stem]++);
    } while (!taken.insert(binder.name).second);
  }
}

// No name if the program has that one, for a binder or for something that may yet be unfolded.
NameId Renamer::variant(NameId stem, std::uint32_t number) {
  const Spelling& spelling = initial_.spelling;
  if (globals_.empty()) {
    for (std::uint32_t slot = 0; slot < indexOf(initial_.program.start); ++slot) {
      const NameId name = initial_.slots[slot].name;
      if (name != kNoName) globals_.insert(spelling[name]);
    }
  }
  if (number == 0 && spelling[stem].ends_with('\'')) return kNoName;  // two kinds of prime
  const std::string text =
      variantOf(isPrintableBinder(spelling[stem]) ? (*this)[stem] : "x", number);
  return spelling.isWritten(text) || globals_.contains(text) ? kNoName : named(text);
}

}  // namespace rcam::steps
