// Phase 6: is `xy` one name or two? Parses a text both ways and picks one way for all of it.
#pragma once

#include <string_view>

#include "readers/lambda/analysis.hpp"
#include "readers/lambda/lexing/lexer.hpp"

namespace rcam::syntax {

// Runs phases 3 to 6 on the tokens. It replaces the program in `analysis`, and adds to its notices.
void parseAsWordsOrLetters(Lexed lexed, std::string_view source, const ReadOptions& options,
                           Analysis& analysis);

}  // namespace rcam::syntax
