// How much notation an attempt at reading a text allows. attempts.hpp has their order.
#pragma once

#include <cstdint>

namespace rcam::syntax {

enum class Grammar : std::uint8_t {
  Plain,
  Conditionals,  // also `a if c else b` and `c ? a : b`
  Arithmetic,    // also signs, and numerals are numbers
};

}  // namespace rcam::syntax
