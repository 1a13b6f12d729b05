#include "terms/host_memory.hpp"

#include <cstdlib>

namespace rcam {

bool hostHasRoom(std::size_t bytes) {
  void* volatile block = std::malloc(bytes);  // volatile, or the compiler drops the pair of calls
  const bool granted = block != nullptr;
  std::free(block);
  return granted;
}

}  // namespace rcam
