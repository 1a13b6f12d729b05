#include "analysis/steps/renaming.hpp"

#include <algorithm>
#include <utility>

#include "readers/lambda/naming/names.hpp"

namespace rcam::steps {
namespace {

// A number for each name, which is 0 at first.
using ByName = std::unordered_map<std::uint32_t, std::uint32_t>;

}  // namespace

std::string_view Renamer::operator[](NameId name) const {
  const std::uint32_t count = initial_.spelling.count();
  return indexOf(name) < count ? initial_.spelling[name] : added_[indexOf(name) - count];
}

NameId Renamer::named(const std::string& text) {
  const Spelling& spelling = initial_.spelling;
  if (const NameId name = spelling.find(text); name != kNoName) return name;
  if (const auto known = ids_.find(text); known != ids_.end()) return NameId{known->second};
  const std::uint32_t id = spelling.count() + static_cast<std::uint32_t>(added_.size());
  return NameId{ids_[added_.emplace_back(text)] = id};
}

void Renamer::mendCaptures(NamedTerm& term, bool isAsTyped) {
  std::vector<bool> captures(term.size());
  std::vector<std::uint32_t> hidden(term.size());  // by binder: what `latest` was before it
  ByName latest;                                   // 1 + the place of a binder
  std::vector<std::uint32_t> waiting;  // a plain `let` does not bind its name in its value
  const auto enterScope = [&](std::uint32_t binder) {
    hidden[binder] = std::exchange(latest[indexOf(term[binder].name)], binder + 1);
  };
  for (std::uint32_t i = 0; i < term.size(); ++i) {
    const Part& part = term[i];
    if (!waiting.empty() && term.child(waiting.back(), 1) == i) {
      enterScope(waiting.back());
      waiting.pop_back();
    }
    if (part.kind == NodeKind::Defined && !isAsTyped) {
      for (const std::uint32_t let : waiting)
        captures[let] = captures[let] || (term[let].name == part.name && binds(term[let + 1].kind));
    }
    if (part.kind == NodeKind::Let) {
      waiting.push_back(i);
    } else if (binds(part.kind)) {
      enterScope(i);
    } else if (part.isName() && (part.kind != NodeKind::Bound || !captures[part.binder])) {
      std::uint32_t& top = latest[indexOf(term.nameAt(i))];
      for (; top > 0 && top - 1 != part.binder; top = hidden[top - 1]) {
        captures[top - 1] = captures[top - 1] || term[top - 1].end > i;
      }
    }
  }
  rename(term, captures);
}

void Renamer::prepareSubstitution(NamedTerm& term) {
  std::vector<bool> captures(term.size());
  ByName freeIn;  // the argument in which the name was last seen free
  for (const std::uint32_t redex : term.redexes()) {
    const auto [binder, body, argument] = term.substitutionAt(redex);
    if (binder == kNowhere) continue;
    for (std::uint32_t i = argument; i < term[argument].end; ++i) {
      const bool isLocal = term[i].kind == NodeKind::Bound && term[i].binder >= argument;
      if (term[i].isName() && !isLocal) freeIn[indexOf(term.nameAt(i))] = argument;
    }
    std::uint32_t nextUse = kNowhere;  // of the parameter
    for (std::uint32_t i = term[body].end - 1; i >= body; --i) {
      if (term[i].binder == binder) nextUse = i;
      captures[i] =
          binds(term[i].kind) && nextUse < term[i].end && freeIn[indexOf(term[i].name)] == argument;
    }
  }
  rename(term, captures);
}

// Each gets the first of x′, x₁, x₂, … that is nowhere in the term.
void Renamer::rename(NamedTerm& term, const std::vector<bool>& binders) {
  if (std::find(binders.begin(), binders.end(), true) == binders.end()) return;
  ByName taken;
  ByName tried;  // by stem
  for (std::uint32_t i = 0; i < term.size(); ++i) taken[indexOf(term[i].name)] = 1;
  taken[indexOf(kNoName)] = 1;
  for (std::uint32_t i = 0; i < term.size(); ++i) {
    if (!binders[i]) continue;
    Part& binder = term[i];
    do {
      binder.name = variant(binder.stem, tried[indexOf(binder.stem)]++);
    } while (taken[indexOf(binder.name)]++ > 0);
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
