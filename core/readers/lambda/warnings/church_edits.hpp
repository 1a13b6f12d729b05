// The way back from arithmetic to Church numerals.
#pragma once

#include <vector>

#include "readers/lambda/advice/passage.hpp"

namespace rcam::syntax {

// `a + b * c` becomes `plus a (mult b c)`. Edits at one place are made in the order they are
// listed. There are none if the library's names cannot say the same.
std::vector<Edit> editsToChurch(const Passage& passage);

}  // namespace rcam::syntax
