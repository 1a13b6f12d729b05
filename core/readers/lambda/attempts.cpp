#include "readers/lambda/attempts.hpp"

#include <utility>

#include "readers/lambda/advice/causes.hpp"
#include "readers/lambda/advice/substitutions.hpp"
#include "readers/lambda/clues.hpp"
#include "readers/lambda/naming/words_or_letters.hpp"
#include "readers/lambda/pasted/pasted.hpp"

namespace rcam::syntax {
namespace {

Analysis withArithmetic(std::string_view source, const ReadOptions& options, bool pasted) {
  Analysis analysis = analyseAs(Grammar::Arithmetic, source, options, pasted);
  if (!analysis.program.error)
    analysis.program.error = substitutionAsArithmetic({analysis.words(), analysis.symbols, source});
  return analysis;
}

}  // namespace

Analysis analyse(std::string_view source, const ReadOptions& options) {
  if (options.numbers == Numbers::Primitive) return withArithmetic(source, options, false);
  Analysis plain = analyseAs(Grammar::Plain, source, options);
  const std::optional<Diagnostic> error = errorOf(plain);

  const bool mayBeArithmetic = options.numbers == Numbers::Auto &&
                               !(error && isNoArithmetic(*error, plain, source)) &&
                               (hasFreeDifference(plain) || (error && hasSign(source)));
  if (mayBeArithmetic) {
    Analysis other = withArithmetic(source, options, skipsMargin(plain, source, !error));
    const bool isArithmetic = error ? firstSign(other.program.tokens, other.symbols) != nullptr
                                    : hasSplitDifference(other) && !errorOf(other);
    if (isArithmetic) return other;
  }

  if (error && mayHaveConditional(source)) {
    Analysis other = analyseAs(Grammar::Conditionals, source, options);
    if (hasConditional(other)) return other;
  }
  return plain;
}

Analysis analyseAs(Grammar grammar, std::string_view source, const ReadOptions& asked,
                   bool pasted) {
  ReadOptions options = asked;
  options.numbers = grammar == Grammar::Arithmetic ? Numbers::Primitive : Numbers::Church;
  if (grammar == Grammar::Arithmetic) options.booleans = Booleans::Primitive;
  const Symbols& library = parsedLibrary(options.booleans, options.numbers).symbols;
  Analysis analysis{Symbols(&library), {}, {}, Names::Words, {}, std::nullopt, grammar};

  Pasted first = lexAsTyped(source, analysis.symbols, grammar);
  const Lexing how = first.lexed.how;
  analysis.notices = std::move(first.notices);
  parseAsWordsOrLetters(std::move(first.lexed), source, options, analysis);
  if (!pasted && !isMisspelt(analysis)) return analysis;

  if (std::optional<Pasted> second = lexAsPasted(source, analysis, how)) {
    analysis.notices = std::move(second->notices);
    analysis.labels = std::move(second->labels);
    parseAsWordsOrLetters(std::move(second->lexed), source, options, analysis);
  }
  return analysis;
}

}  // namespace rcam::syntax
