// The facts about a whole text that change what a comment or a word is.
#pragma once

#include "readers/lambda/lexing/tokens.hpp"

namespace rcam::syntax {

struct Dialect {
  bool scheme = false;       // `;` starts a comment anywhere
  bool definesStar = false;  // `(*` does not start one
  // These are set only for a grammar that has what they are about.
  bool arithmetic = false;  // a `(*` that is never closed starts a product
  bool python = false;      // `//` divides
  bool questions = false;   // `?` is no part of a word
};

// Whether these are the tokens of Scheme text. A definition by `=` says that they are not.
bool isScheme(const Tokens& tokens, const Symbols& symbols);

// Whether it is all like `(+ 1 (* 2 3))`.
bool isPrefixArithmetic(const Tokens& tokens);

// Whether it has `lambda x:` or `def f(x):`.
bool isPython(const Tokens& tokens, const Symbols& symbols);

// Whether the text defines or binds this name anywhere, judging by its tokens alone.
bool declares(const Tokens& tokens, const Symbols& symbols, std::string_view name);

// Whether token i is the `let`, `let*` or `letrec` of `(let ((x t) …) u)`.
bool isSchemeLet(const Tokens& tokens, const Symbols& symbols, std::uint32_t i);

}  // namespace rcam::syntax
