// Without exceptions, a container that is refused memory ends the program. So whatever may grow
// large asks first.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace rcam {

// Whether the host would grant `bytes` now.
[[nodiscard]] bool hostHasRoom(std::size_t bytes);

// Makes room for `more` items and a few, unless the host would refuse them with `bytesBesides` for
// each. A short list is not worth asking for.
template <class Item>
[[nodiscard]] bool makeRoomIn(std::vector<Item>& items, std::size_t more,
                              std::size_t bytesBesides) {
  constexpr std::size_t kShort = 1U << 14U;
  constexpr std::size_t kFew = 3;
  const std::size_t size = items.size() + more;
  if (size < kShort || size + kFew <= items.capacity()) return true;
  const std::size_t capacity = 2 * size;
  const std::size_t each = sizeof(Item) + bytesBesides;
  if (capacity > SIZE_MAX / each || !hostHasRoom(capacity * each)) return false;
  items.reserve(capacity);
  return true;
}

}  // namespace rcam
