// Unicode spells `é` as one code point or as two, and a pasted text may hold both.
#pragma once

#include "readers/lambda/lexing/characters.hpp"

namespace rcam::syntax {

// Each letter takes the form in which the text first has it, so a text in one form is unchanged.
void unifyLetters(Characters& characters);

}  // namespace rcam::syntax
