// The texts of a program's names, and new names that clash with none of them.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "terms/ids.hpp"

namespace rcam {

class Spelling {
 public:
  Spelling() = default;
  explicit Spelling(const std::vector<std::string>& names);

  // For a free variable or a definition: `name`, or a fresh variant if it is claimed already.
  NameId claim(NameId name);
  void claimBooleans();
  // For a parameter: `name`, or if that is claimed one variant for all such parameters.
  NameId unclaimed(NameId name);
  // A variant of `name` that nothing else has.
  NameId fresh(NameId name);
  // Call it last: cells are z₁, z₂, … unless one of the names has that form.
  void chooseCellLetter();

  const std::string& operator[](NameId name) const;
  [[nodiscard]] std::uint32_t count() const { return static_cast<std::uint32_t>(names_.size()); }
  [[nodiscard]] NameId boolean(bool value) const { return booleans_[value ? 1 : 0]; }
  // The name itself for 0, then x′, x′₂, x′₃, …, which are none of the names here.
  [[nodiscard]] std::string variant(NameId name, std::uint32_t number) const;
  [[nodiscard]] std::string cell(std::uint32_t number) const;
  // `kNoName` if there is no such name.
  [[nodiscard]] NameId find(const std::string& text) const;
  // Whether the source has this name, or one that differs only in how a last prime or subscript is
  // written: x' for x′, or x_1 for x₁.
  [[nodiscard]] bool isWritten(const std::string& text) const;

 private:
  struct Name {
    std::string text;
    bool claimed = false;
    NameId standIn = kNoName;
    std::uint32_t variants = 0;
  };

  NameId intern(const std::string& text);

  std::vector<Name> names_;
  std::uint32_t written_ = 0;  // the first so many are the source's
  std::unordered_map<std::string, NameId> ids_;
  std::array<NameId, 2> booleans_{kNoName, kNoName};
  std::string cellLetter_ = "z";
};

// x′ for 0, then x₁, x₂, …
std::string variantOf(std::string_view name, std::uint32_t number);

}  // namespace rcam
