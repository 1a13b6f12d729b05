// The texts of a term's names: the program's, and those that renaming and data have added.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>

#include "terms/spelling.hpp"

namespace rcam {

// Two names with one text have one id. The ids of added names follow the program's.
class NameTable {
 public:
  explicit NameTable(const Spelling& spelling) : spelling_(spelling) {}

  std::string_view operator[](NameId name) const;
  // The name with this text, which is added if need be.
  NameId named(const std::string& text);
  [[nodiscard]] const Spelling& spelling() const { return spelling_; }

 private:
  const Spelling& spelling_;
  std::deque<std::string> added_;  // a text stays where it is
  std::unordered_map<std::string, NameId> ids_;
};

}  // namespace rcam
