// The passes of the second reading, in the order in which they run. Each takes linear time.
#pragma once

#include <optional>
#include <string_view>

#include "readers/lambda/pasted/sheet.hpp"

namespace rcam::syntax {

// `eval name :` and `conf name :`, and the steps from `=b>` on. The first term of a block stays.
void skipEvalBlocks(Sheet& sheet);

// Prompts and the replies to them, commands, imports, and declarations such as `x/;`.
void skipCommands(Sheet& sheet);

// List numbers, letters and bullets, and the sentences among the items.
void skipListLabels(Sheet& sheet);

// `^`, `/` and `L` before parameters and a dot. Gives the notice `lambda-sign`.
std::optional<Diagnostic> readLambdaSigns(Sheet& sheet);

// A pair of braces becomes a pair of square brackets.
void readBraces(Sheet& sheet);

// If no λ has a dot, each takes one parameter. Gives the notice `missing-dot`.
std::optional<Diagnostic> supplyDots(Tokens& tokens, Symbols& symbols);

// `\a.b. t` is `\a,b. t`, and a comma may end a statement. True if it has changed a token.
bool readPunctuation(Tokens& tokens, const Symbols& symbols);

// The whole of its line is for another tool: `import`, `quit`.
bool isCommandWord(std::string_view word);

// A term follows it: `eval`, `reduce`.
bool isCommandVerb(std::string_view word);

// After such a verb, it shows that a sentence follows and no term: `the`, `each`.
bool isSentenceWord(std::string_view word);

// `3`, `3a`, an early letter or a small Roman numeral.
bool looksLikeLabel(std::string_view name);

}  // namespace rcam::syntax
