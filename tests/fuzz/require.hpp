#pragma once

#include <cstdio>
#include <cstdlib>

// libFuzzer keeps the input that made the process abort.
inline void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "Broken: %s\n", promise);
  std::abort();
}
