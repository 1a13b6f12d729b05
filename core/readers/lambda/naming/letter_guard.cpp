#include "readers/lambda/naming/letter_guard.hpp"

#include <algorithm>

#include "readers/lambda/naming/names.hpp"

namespace rcam::syntax {

LetterGuard::LetterGuard(const NamedTerm& term, const NameTable& names, std::uint32_t root,
                         std::uint32_t end)
    : term_(term) {
  std::vector<std::uint32_t> open;
  for (std::uint32_t i = root; i < end; ++i) {
    for (; !open.empty() && term[open.back()].end <= i; open.pop_back())
      countBinder(names[term[open.back()].name], -1);
    const Part& part = term[i];
    switch (caseOf(part.kind)) {
      case rcam::NodeKind::Free:
        noteFreeWord(names[part.name], i);
        break;
      case rcam::NodeKind::Defined:
      case rcam::NodeKind::True:
      case rcam::NodeKind::False:
        noteKnownWords({names[part.name]}, i);
        break;
      case rcam::NodeKind::Let:
      case rcam::NodeKind::LetRec:
        noteKnownWords({"let", "in"}, i);
        break;
      case rcam::NodeKind::If:
      case rcam::NodeKind::Choice:
        noteKnownWords({"if", "then", "else"}, i);
        break;
      case rcam::NodeKind::Gap:
      case rcam::NodeKind::Bound:
      case rcam::NodeKind::Lambda:
      case rcam::NodeKind::Parameter:
      case rcam::NodeKind::Apply:
      case rcam::NodeKind::Number:
      case rcam::NodeKind::Negative:
      case rcam::NodeKind::Chip:
      case rcam::NodeKind::Operation:
        break;
    }
    if (!binds(part.kind)) continue;
    countBinder(names[part.name], 1);
    open.push_back(i);
  }
}

void LetterGuard::countBinder(std::string_view name, std::int32_t change) {
  if (name.size() == 1) binders_[static_cast<unsigned char>(name[0])] += change;
}

// Under λx, the free word `xs` would load as `x s`, and under λxs the free `x` would be bound. A
// longer word with a free e, i or o in it is never split, so there only those must stay free.
void LetterGuard::noteFreeWord(std::string_view word, std::uint32_t index) {
  const auto isVowel = [](std::string_view c) { return c == "e" || c == "i" || c == "o"; };
  const std::vector<std::string_view> letters = lettersOf(word);
  const bool wordLike = letters.size() > 2 && std::any_of(letters.begin(), letters.end(), isVowel);
  for (const std::string_view letter : letters) {
    if (!wordLike || isVowel(letter)) keptFree_[letter].push_back(index);
  }
}

// A boolean, a defined name or the keywords of one construct are split only when every letter is
// bound, as in the paper's λo.λr.or. One free letter prevents that.
void LetterGuard::noteKnownWords(std::initializer_list<std::string_view> words,
                                 std::uint32_t index) {
  const auto isBound = [&](char c) { return binders_[static_cast<unsigned char>(c)] > 0; };
  for (const std::string_view word : words) {
    if (!std::all_of(word.begin(), word.end(), isBound)) return;
  }
  keptFree_[words.begin()->substr(0, 1)].push_back(index);
}

bool LetterGuard::forbids(std::uint32_t binder, std::string_view name) const {
  if (keptFree_.empty()) return false;
  const std::vector<std::string_view> letters = lettersOf(name);
  return std::any_of(letters.begin(), letters.end(), [&](std::string_view letter) {
    const auto uses = keptFree_.find(letter);
    if (uses == keptFree_.end()) return false;
    const auto next = std::upper_bound(uses->second.begin(), uses->second.end(), binder);
    return next != uses->second.end() && *next < term_[binder].end;
  });
}

}  // namespace rcam::syntax
