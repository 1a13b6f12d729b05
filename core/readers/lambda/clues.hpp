// What in a text, or in an attempt at reading it, speaks for another attempt.
#pragma once

#include <optional>
#include <string_view>

#include "readers/lambda/analysis.hpp"

namespace rcam::syntax {

// Why the text does not load as this attempt read it. Nothing if it loads.
std::optional<Diagnostic> errorOf(const Analysis& analysis);
// Whether it fails in a way that skipping labels, prompts and the like may mend.
bool isMisspelt(const Analysis& analysis);

// The first operator that is enough to switch arithmetic on, or null.
const Token* firstSign(const Tokens& tokens, const Symbols& symbols);
// Whether the text has one. It only makes tokens, which saves parsing a refused text again in vain.
bool hasSign(std::string_view source);
// Whether a free name, such as `n-1`, could be a subtraction.
bool hasFreeDifference(const Analysis& analysis);
// Whether an attempt with arithmetic has read such a name as one.
bool hasSplitDifference(const Analysis& analysis);
// Whether an attempt skipped text that arithmetic must skip too, since a bullet or a prompt would
// load as an operator in prefix form.
bool skipsMargin(const Analysis& plain, std::string_view source, bool loads);

// For `a if c else b` and `c ? a : b`: a quick look at the text, and what an attempt found.
bool mayHaveConditional(std::string_view source);
bool hasConditional(const Analysis& analysis);

}  // namespace rcam::syntax
