// A formula copied from Wikipedia comes as its signs, on one line or one to a line, and then again
// as `{\displaystyle …}`.
#pragma once

#include "readers/lambda/lexing/characters.hpp"

namespace rcam::syntax {

// Keeps the LaTeX, since only that tells `x_1` from `x 1`, and lists the rest in `copies`. True if
// the text holds such LaTeX, with a copy or without.
bool dropCopies(Characters& characters);

}  // namespace rcam::syntax
