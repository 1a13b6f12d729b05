// Phase 2: characters → tokens. Keywords are still words.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "readers/lambda/lexing/characters.hpp"
#include "readers/lambda/lexing/tokens.hpp"
#include "readers/reading.hpp"

namespace rcam::syntax {

// How a text was taken.
struct Lexing {
  bool scheme = false;
  bool commentUnclosed = false;  // the last one
  bool python = false;
};

struct Lexed {
  Tokens tokens;
  std::vector<Span> comments;
  std::optional<Diagnostic> error;  // the first; lexing goes on past it
  Lexing how = {};
};

Lexed lex(std::string_view source, Symbols& symbols);

// With `knownScheme`, the text is Scheme whatever its tokens look like.
Lexed lex(const Characters& characters, Symbols& symbols, bool knownScheme,
          Grammar grammar = Grammar::Plain);

}  // namespace rcam::syntax
