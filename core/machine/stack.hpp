// A stack with random access that grows by chunks: it never moves its items, never holds much more
// memory than it uses, and reports a refused allocation instead of aborting.
#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>

#include "terms/host_memory.hpp"

namespace rcam {

// Equal blocks of raw memory.
class Chunks {
 public:
  explicit Chunks(std::size_t chunkBytes) : chunkBytes_(chunkBytes) {}
  Chunks(const Chunks&) = delete;
  Chunks& operator=(const Chunks&) = delete;
  ~Chunks();

  // False if the host refuses, or would be left with too little to build a reply.
  [[nodiscard]] bool growTo(std::uint32_t count);
  void shrinkTo(std::uint32_t count);

  [[nodiscard]] std::uint32_t count() const { return count_; }
  [[nodiscard]] void* const* table() const { return table_; }

 private:
  void** table_ = nullptr;
  std::uint32_t count_ = 0;
  std::uint32_t tableSize_ = 0;
  std::size_t chunkBytes_;
};

template <class Item, std::uint32_t kChunk = 32768 / sizeof(Item)>
class Stack {
  static_assert(std::is_trivially_copyable_v<Item> && (kChunk & (kChunk - 1)) == 0);

 public:
  // Random access through one pointer. Good until the next `reserve`.
  struct Items {
    void* const* table;

    Item& operator[](std::uint32_t index) const {
      return static_cast<Item*>(table[index / kChunk])[index % kChunk];
    }
  };

  // The top of the stack as one pointer, which must stay in its chunk: `roomAbove` and
  // `itemsBelow` say how far that is. The stack learns of its moves from `follow`.
  struct Top {
    Item* end;

    [[nodiscard]] Item& top() const { return end[-1]; }
    void push(Item item) { *end++ = item; }
    Item pop() { return *--end; }
    void drop(std::uint32_t count) { end -= count; }
  };

  [[nodiscard]] Items items() { return {chunks_.table()}; }
  [[nodiscard]] Top openTop() { return {empty() ? nullptr : address(size_ - 1) + 1}; }
  void follow(Top moved) { size_ += static_cast<std::uint32_t>(moved.end - openTop().end); }
  [[nodiscard]] std::uint32_t roomAbove() const { return (0U - size_) % kChunk; }
  [[nodiscard]] std::uint32_t itemsBelow() const { return empty() ? 0 : kChunk - roomAbove(); }
  // How many items from `index` on lie side by side in memory.
  static std::uint32_t adjacentFrom(std::uint32_t index) { return kChunk - index % kChunk; }

  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] std::uint64_t bytes() const { return std::uint64_t{size_} * sizeof(Item); }

  Item& operator[](std::uint32_t index) { return *address(index); }
  const Item& operator[](std::uint32_t index) const { return *address(index); }
  [[nodiscard]] const Item& top() const { return *address(size_ - 1); }

  // The items from `index` on that lie side by side in memory, `most` at most.
  std::span<Item> run(std::uint32_t index, std::uint32_t most) {
    return {address(index), std::min(most, adjacentFrom(index))};
  }

  // Makes room for `more` items. `push` and `extend` rely on it.
  [[nodiscard]] bool reserve(std::uint32_t more) {
    return (__builtin_constant_p(more) && more == 0) || size_ + more <= chunks_.count() * kChunk ||
           chunks_.growTo(chunksFor(size_ + more));
  }
  void push(Item item) { *address(size_++) = item; }
  void extend(std::uint32_t count) { size_ += count; }
  Item pop() {
    const Item item = top();
    --size_;
    return item;
  }
  void drop(std::uint32_t count) {
    assert(count <= size_);
    size_ -= count;
  }
  // It may also bring back items that were cut off, if their chunks have not been trimmed.
  void truncate(std::uint32_t size) {
    assert(chunksFor(size) <= chunks_.count());
    size_ = size;
  }

  // Gives back the chunks that `spare` more items would not need, but for one, which saves
  // stepping to and fro from allocating.
  void trim(std::uint32_t spare = 0) { chunks_.shrinkTo(chunksFor(size_ + spare) + 1); }

 private:
  static std::uint32_t chunksFor(std::uint32_t items) { return (items + kChunk - 1) / kChunk; }

  [[nodiscard]] Item* address(std::uint32_t index) const {
    assert(index < size_ && index / kChunk < chunks_.count());
    return &Items{chunks_.table()}[index];
  }

  Chunks chunks_{kChunk * sizeof(Item)};
  std::uint32_t size_ = 0;
};

}  // namespace rcam
