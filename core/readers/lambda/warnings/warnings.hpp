// Text that loads, and keeps its meaning, but that another course would read otherwise. Each
// warning is given once, at its first place, and its other reading mends every place.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "readers/lambda/advice/passage.hpp"
#include "readers/lambda/analysis.hpp"

namespace rcam::syntax {

// `main` is the statement that runs.
std::vector<Diagnostic> warnings(const Analysis& analysis, std::string_view source,
                                 std::uint32_t main);

// `suspect-definition`: in `lazy same = t`, a keyword is taken for the name.
std::optional<Diagnostic> keywordAsName(const Passage& passage);
bool isForeignKeyword(std::string_view word);

// `suspect-definition`: a `let` with no `rec` uses its own name.
std::optional<Diagnostic> letUsingItself(const Passage& passage);

// `suspect-definition`: the claim `S K K = I` defines S, and `len nil = 0` matches no pattern.
std::optional<Diagnostic> equationAsDefinition(const Passage& passage);

// `bracketed-application`: `(λa.a λb.b)`.
std::optional<Diagnostic> bracketedApplication(const Passage& passage);

// `joined-numerals`: `M01`.
std::optional<Diagnostic> joinedNumerals(const Passage& passage);

// `library-name`: the `B` of `K A B`.
std::optional<Diagnostic> libraryCapital(const Passage& passage);

// `suspect-text`: `(a)` or `import lists` is read as a term. If none of it runs, `skipped-text`.
std::optional<Diagnostic> textAsTerm(const Passage& passage, std::uint32_t main);

// `suspect-answer`: the line under an item of a list is read as the item's argument.
std::optional<Diagnostic> answerAsArgument(const Passage& passage, const std::vector<Span>& labels);

// `missing-dot`: in `λf. λx f λy. y`, the second `f` is a parameter.
std::optional<Diagnostic> bodyAsParameters(const Passage& passage);

// `lambda-sign`: in `(L a (a a))`, the `L` is a free variable.
std::optional<Diagnostic> lambdaAsName(const Passage& passage);

// `empty-call`: Scheme's `(f)` is `f`.
std::optional<Diagnostic> emptyCall(const Passage& passage);

// `suspect-list`: `[5]` is `5`.
std::optional<Diagnostic> listAsGroup(const Passage& passage);

// These are for a text that is read with arithmetic.
std::optional<Diagnostic> waitingSign(const Passage& passage);
std::optional<Diagnostic> impliedProduct(const Passage& passage);
std::optional<Diagnostic> negativeArgument(const Passage& passage);
std::optional<Diagnostic> otherRounding(const Passage& passage);
std::optional<Diagnostic> negativeExponent(const Passage& passage);

}  // namespace rcam::syntax
