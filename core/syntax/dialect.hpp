// The two facts about a whole text that change what a comment is.
#pragma once

#include "syntax/tokens.hpp"

namespace rcam::syntax {

struct Dialect {
  bool scheme = false;       // `;` starts a comment anywhere
  bool definesStar = false;  // `(*` does not start one
};

// Whether these are the tokens of Scheme text. A definition by `=` says that they are not.
bool isScheme(const Tokens& tokens, const Symbols& symbols);

// Whether the text defines or binds this name anywhere, judging by its tokens alone.
bool declares(const Tokens& tokens, const Symbols& symbols, std::string_view name);

// Whether token i is the `let`, `let*` or `letrec` of `(let ((x t) …) u)`.
bool isSchemeLet(const Tokens& tokens, const Symbols& symbols, std::uint32_t i);

}  // namespace rcam::syntax
