#include "terms/name_table.hpp"

namespace rcam {

std::string_view NameTable::operator[](NameId name) const {
  const std::uint32_t count = spelling_.count();
  return indexOf(name) < count ? spelling_[name] : added_[indexOf(name) - count];
}

NameId NameTable::named(const std::string& text) {
  if (const NameId name = spelling_.find(text); name != kNoName) return name;
  const NameId next{spelling_.count() + static_cast<std::uint32_t>(added_.size())};
  const auto [entry, isNew] = ids_.try_emplace(text, next);
  if (isNew) added_.push_back(text);
  return entry->second;
}

}  // namespace rcam
