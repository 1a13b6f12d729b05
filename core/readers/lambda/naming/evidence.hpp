// What in a text speaks for reading its names as letters or as words.
#pragma once

#include <cstdint>

#include "readers/lambda/program.hpp"

namespace rcam::syntax {

struct Verdict {
  bool letters = false;
  // With letters, the free word that they explain. With words, a name that might as well be
  // letters, or kNone. An index into the tokens of the words reading.
  std::uint32_t token = kNone;
};

// `letters` is `words` with some tokens split; `pieces` says into how many each was.
Verdict weigh(const Program& words, const Program& letters,
              const std::vector<std::uint32_t>& pieces, const Symbols& symbols);

}  // namespace rcam::syntax
