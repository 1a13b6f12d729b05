// A list of any length that needs no memory of its own for up to three items.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace rcam {

// Write a short one as `{{first, second}, 2}`, and make a longer one with `of` or `add`.
template <class Id>
struct SmallList {
  static constexpr std::uint32_t kInPlace = 3;

  std::array<Id, kInPlace> ids{};
  std::uint32_t count = 0;
  std::vector<Id> all = {};  // takes the place of `ids` once there are more

  static SmallList of(std::span<const Id> items) {
    SmallList list{{}, static_cast<std::uint32_t>(items.size())};
    if (items.size() > kInPlace) list.all.assign(items.begin(), items.end());
    for (std::size_t i = 0; i < items.size() && i < kInPlace; ++i) list.ids[i] = items[i];
    return list;
  }

  [[nodiscard]] const Id* begin() const { return count > kInPlace ? all.data() : ids.data(); }
  [[nodiscard]] const Id* end() const { return begin() + count; }
  Id operator[](std::uint32_t index) const { return count > kInPlace ? all[index] : ids[index]; }

  void set(std::uint32_t index, Id id) { (count > kInPlace ? all[index] : ids[index]) = id; }
  void add(Id id) {
    if (count == kInPlace) all.assign(ids.begin(), ids.end());
    if (count >= kInPlace) all.emplace_back();
    ++count;
    set(count - 1, id);
  }
};

}  // namespace rcam
