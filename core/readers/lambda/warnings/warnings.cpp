#include "readers/lambda/warnings/warnings.hpp"

#include "readers/lambda/advice/hash_names.hpp"
#include "readers/lambda/advice/substitutions.hpp"

namespace rcam::syntax {
namespace {

// `and true x = x` defines `true` after OCaml's `let`, and is a claim about `and` elsewhere. Of two
// warnings about one word, this drops the less likely.
void dropOneOf(std::optional<Diagnostic>& keyword, std::optional<Diagnostic>& claim,
               const Passage& passage) {
  if (!keyword || !claim) return;
  const std::uint32_t word = passage.tokenAt(keyword->span.begin);
  const std::uint32_t subject = passage.tokenAt(claim->span.begin);
  if (passage.text(word) != passage.text(subject)) return;
  const bool claims = claim->other && passage.find(Kind::Declare, 0, word) == kNone &&
                      (word == subject || !isForeignKeyword(passage.text(word)));
  (claims ? keyword : claim).reset();
}

}  // namespace

std::vector<Diagnostic> warnings(const Analysis& analysis, std::string_view source,
                                 std::uint32_t main) {
  const Passage words{analysis.words(), analysis.symbols, source};
  const Passage taken{analysis.program, analysis.symbols, source};
  std::vector<Diagnostic> notices;
  const auto add = [&](std::optional<Diagnostic> warning) {
    if (warning) notices.push_back(std::move(*warning));
  };
  add(textAsTerm(words, main));
  add(answerAsArgument(words, analysis.labels));
  add(hashNameWarning(words, analysis.comments));
  std::optional<Diagnostic> keyword = keywordAsName(words);
  std::optional<Diagnostic> claim = equationAsDefinition(taken);
  dropOneOf(keyword, claim, words);
  add(std::move(keyword));
  add(std::move(claim));
  add(lambdaAsName(words));
  for (const auto warning : {letUsingItself, bracketedApplication, substitutionWarning,
                             libraryCapital, bodyAsParameters, emptyCall, listAsGroup}) {
    add(warning(taken));
  }
  // `MUL23` is a word and numerals, and `SM01` is letters and numerals.
  std::optional<Diagnostic> joined = joinedNumerals(words);
  add(joined || !analysis.unsplit ? std::move(joined) : joinedNumerals(taken));
  return notices;
}

}  // namespace rcam::syntax
