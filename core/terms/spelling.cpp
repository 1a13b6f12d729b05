#include "terms/spelling.hpp"

#include <unordered_set>

namespace rcam {
namespace {

constexpr std::string_view kPrime = "′";
constexpr std::string_view kSubscripts = "₀₁₂₃₄₅₆₇₈₉";
constexpr std::size_t kDigitBytes = kSubscripts.size() / 10;

std::string subscript(std::uint32_t number) {
  std::string text;
  for (const char digit : std::to_string(number)) {
    text += kSubscripts.substr(static_cast<std::size_t>(digit - '0') * kDigitBytes, kDigitBytes);
  }
  return text;
}

std::string_view withoutSubscript(std::string_view name) {
  while (name.size() >= kDigitBytes &&
         kSubscripts.find(name.substr(name.size() - kDigitBytes)) != std::string_view::npos) {
    name.remove_suffix(kDigitBytes);
  }
  return name;
}

// x' for x′, and x_12 for x₁₂.
std::string withAsciiEnding(std::string_view name) {
  if (name.ends_with(kPrime)) return std::string(name.substr(0, name.size() - kPrime.size())) + "'";
  std::string text(withoutSubscript(name));
  name.remove_prefix(text.size());
  if (!name.empty()) text += '_';
  for (; !name.empty(); name.remove_prefix(kDigitBytes))
    text += static_cast<char>('0' + kSubscripts.find(name.substr(0, kDigitBytes)) / kDigitBytes);
  return text;
}

}  // namespace

std::string variantOf(std::string_view name, std::uint32_t number) {
  return std::string(name) + (number == 0 ? std::string(kPrime) : subscript(number));
}

Spelling::Spelling(const std::vector<std::string>& names) {
  for (const std::string& name : names) intern(name);
  written_ = count();
  names_[indexOf(intern("*"))].claimed = true;
}

NameId Spelling::intern(const std::string& text) {
  const auto [entry, added] = ids_.try_emplace(text, NameId{count()});
  if (added) names_.push_back({text});
  return entry->second;
}

NameId Spelling::claim(NameId name) {
  const NameId granted = names_[indexOf(name)].claimed ? fresh(name) : name;
  names_[indexOf(granted)].claimed = true;
  return granted;
}

void Spelling::claimBooleans() {
  if (booleans_[0] == kNoName) booleans_ = {claim(intern("false")), claim(intern("true"))};
}

NameId Spelling::unclaimed(NameId name) {
  if (!names_[indexOf(name)].claimed) return name;
  if (names_[indexOf(name)].standIn == kNoName) {
    const NameId standIn = fresh(name);
    names_[indexOf(name)].standIn = standIn;
  }
  return names_[indexOf(name)].standIn;
}

NameId Spelling::fresh(NameId name) {
  Name& base = names_[indexOf(name)];
  std::string text = variantOf(base.text, base.variants++);
  while (ids_.contains(text) || isWritten(text)) text = variantOf(base.text, base.variants++);
  return intern(text);
}

void Spelling::chooseCellLetter() {
  std::unordered_set<std::string_view> stems;
  for (const Name& name : names_) {
    const std::string_view stem = withoutSubscript(name.text);
    if (stem.size() < name.text.size()) stems.insert(stem);
  }
  for (const char* letter : {"z", "w", "c", "u", "v"}) {
    cellLetter_ = letter;
    if (!stems.contains(cellLetter_)) return;
  }
  while (stems.contains(cellLetter_)) cellLetter_ += 'z';
}

const std::string& Spelling::operator[](NameId name) const { return names_[indexOf(name)].text; }

std::string Spelling::variant(NameId name, std::uint32_t number) const {
  if (number == 0) return (*this)[name];
  const auto isTaken = [&](const std::string& text) {
    return ids_.contains(text) || isWritten(text);
  };
  std::string text = variantOf((*this)[name], 0);
  if (number > 1 || isTaken(text)) text = variantOf(text, number);
  while (isTaken(text)) text = variantOf(text, 0);
  return text;
}

std::string Spelling::cell(std::uint32_t number) const { return cellLetter_ + subscript(number); }

NameId Spelling::find(const std::string& text) const {
  const auto found = ids_.find(text);
  return found == ids_.end() ? kNoName : found->second;
}

bool Spelling::isWritten(const std::string& text) const {
  return indexOf(find(text)) < written_ || indexOf(find(withAsciiEnding(text))) < written_;
}

}  // namespace rcam
