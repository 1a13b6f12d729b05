#include "machine/stack.hpp"

#include <cstdlib>

namespace rcam {
namespace {

// A run leaves this much to the rest of the program, so a full machine can still be looked at.
constexpr std::size_t kHeadroom = std::size_t{16} << 20U;
constexpr std::uint32_t kChunksBetweenChecks = 32;

}  // namespace

// Without exceptions only malloc can report a refusal, so `new` is not used here.
Chunks::~Chunks() {
  shrinkTo(0);
  std::free(table_);
}

bool Chunks::growTo(std::uint32_t count) {
  if (count > tableSize_) {
    const std::uint32_t size = std::max(count, 2 * tableSize_);
    void* table = std::realloc(table_, size * sizeof(void*));
    if (table == nullptr) return false;
    table_ = static_cast<void**>(table);
    tableSize_ = size;
  }
  while (count_ < count) {
    if ((count_ + 1) % kChunksBetweenChecks == 0 && !hostHasRoom(kHeadroom)) return false;
    void* chunk = std::malloc(chunkBytes_);
    if (chunk == nullptr) return false;
    table_[count_++] = chunk;
  }
  return true;
}

void Chunks::shrinkTo(std::uint32_t count) {
  while (count_ > count) std::free(table_[--count_]);
}

}  // namespace rcam
