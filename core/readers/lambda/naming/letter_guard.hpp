// The reader takes `xs` for `x s` where that is likelier. A printed term must not be open to such a
// guess, so some letters must stay free: this says which binders would bind one of them.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "terms/name_table.hpp"
#include "terms/named_term.hpp"

namespace rcam::syntax {

class LetterGuard {
 public:
  // It looks only at the parts from `root` up to `end`.
  LetterGuard(const NamedTerm& term, const NameTable& names, std::uint32_t root, std::uint32_t end);

  // Whether `name`, read as letters, would bind one that must stay free under this binder.
  [[nodiscard]] bool forbids(std::uint32_t binder, std::string_view name) const;

 private:
  void countBinder(std::string_view name, std::int32_t change);
  void noteFreeWord(std::string_view word, std::uint32_t index);
  void noteKnownWords(std::initializer_list<std::string_view> words, std::uint32_t index);

  const NamedTerm& term_;
  std::unordered_map<std::string_view, std::vector<std::uint32_t>> keptFree_;  // letter → parts
  std::array<std::int32_t, 256> binders_{};  // by ASCII letter: how many are round the part in hand
};

}  // namespace rcam::syntax
