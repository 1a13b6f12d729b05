// Phase 3: which words are keywords, and whether the brackets match.
#pragma once

#include <optional>
#include <string_view>

#include "readers/lambda/grammar.hpp"
#include "readers/lambda/lexing/tokens.hpp"
#include "readers/reading.hpp"

namespace rcam::syntax {

// A word is a keyword only where its construct is around it, so `fn`, `in` and `if` stay usable as
// names: people define their own `if`, and `λfn.fn` has no keyword in it.
void markKeywords(Tokens& tokens, const Symbols& symbols, Grammar grammar = Grammar::Plain);

// What to say of a keyword that was left as a word and that nothing binds. Empty for other words.
std::string_view strayKeywordAdvice(std::string_view word);

// The first closing bracket that does not match, or else the innermost that is never closed.
std::optional<Diagnostic> checkBrackets(const Tokens& tokens, const Symbols& symbols);

}  // namespace rcam::syntax
