// What a printer must know about names for its text to load as the same term.
#pragma once

#include <string_view>
#include <vector>

namespace rcam {

// Whether `λname. name` may be printed as it stands. False for keywords, `true`, `false`, numerals
// and operator signs: print such a binder under another name. `_` is an ordinary name.
// Every Free name of a Term may be printed as it stands.
bool isPrintableBinder(std::string_view name);

// The names that a word is when read as letters: `fx₁` is `f`, `x₁`. A word that cannot be split
// is its own only letter. A printed term always loads as itself with `Names::Words`. For `Auto` as
// well, let no binder share a letter with a free name in its body: `λxs. x` reads as `λx. λs. x`.
std::vector<std::string_view> lettersOf(std::string_view word);

namespace syntax {

// Whether it is one word in every dialect: no operator, numeral, or name that only Scheme has.
bool isPlainWord(std::string_view name);

}  // namespace syntax
}  // namespace rcam
