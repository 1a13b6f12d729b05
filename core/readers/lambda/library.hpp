// The definitions that every program may use.
#pragma once

#include <string_view>
#include <vector>

#include "readers/reading.hpp"

namespace rcam {

// The views are of static text.
struct LibraryEntry {
  std::string_view name;
  std::string_view group;
  std::string_view text;  // the whole definition, `name = term`
  std::string_view summary;
};

// Each entry uses only earlier ones. With primitive booleans, `true` and `false` are constants and
// have no entry. With primitive numbers, the arithmetic is defined from the signs.
std::vector<LibraryEntry> library(Booleans booleans = Booleans::Church,
                                  Numbers numbers = Numbers::Church);

}  // namespace rcam
