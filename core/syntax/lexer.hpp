// Phase 2: characters → tokens. Keywords are still words.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "syntax/read.hpp"
#include "syntax/tokens.hpp"

namespace rcam::syntax {

struct Lexed {
  Tokens tokens;
  std::vector<Span> comments;
  std::optional<Diagnostic> error;  // the first; lexing goes on past it
};

Lexed lex(std::string_view source, Symbols& symbols);

}  // namespace rcam::syntax
