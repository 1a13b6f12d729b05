// Functions that load with other parameters than their author meant, or as no function at all.
#include <algorithm>

#include "readers/lambda/naming/names.hpp"
#include "readers/lambda/warnings/warnings.hpp"
#include "text/diagnostics.hpp"
#include "text/unicode.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

enum class Known : std::uint8_t { No, Parameter, Defined };

// Where a dot is likely missing from the parameters (lambda, end) that run into the next λ. It goes
// before the first parameter that is unused or hides another name, or into the unused word of
// `λxfλy.`.
std::optional<std::uint32_t> placeOfDot(const Passage& passage,
                                        const std::vector<ParameterUse>& uses,
                                        const std::vector<Known>& known, std::uint32_t lambda,
                                        std::uint32_t end) {
  for (std::uint32_t i = lambda + 2; i < end; ++i) {
    if (passage.text(i).starts_with('_')) continue;
    if (uses[i].hides || !uses[i].used || known[passage.tokens[i].symbol] == Known::Defined)
      return passage.tokens[i - 1].span.end;
  }
  const Span word = passage.tokens[lambda + 1].span;
  if (end > lambda + 2 || uses[lambda].used || passage.typed(word) != passage.text(lambda + 1))
    return std::nullopt;
  const std::vector<std::string_view> letters = lettersOf(passage.text(lambda + 1));
  const auto isVariable = [&](std::string_view letter) {
    const Symbol symbol = passage.symbols.find(letter);
    return letter == letters[0] || (symbol != kNone && known[symbol] != Known::No);
  };
  if (letters.size() < 2 || !std::all_of(letters.begin(), letters.end(), isVariable))
    return std::nullopt;
  return word.begin + static_cast<std::uint32_t>(letters[0].size());
}

}  // namespace

std::optional<Diagnostic> bodyAsParameters(const Passage& passage) {
  const std::vector<ParameterUse> uses = passage.parameterUses();
  std::vector<Known> known(passage.symbols.size());
  for (const Statement& statement : passage.program.statements) {
    if (statement.isDefinition()) known[statement.name] = Known::Defined;
  }
  std::vector<Edit> edits;
  Span first;
  for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
    Known& name = known[passage.tokens[i].symbol];
    if (name == Known::No && passage.plays(i, HighlightKind::Binder)) name = Known::Parameter;
    if (!passage.is(i, Kind::Lambda)) continue;
    std::uint32_t end = i + 1;
    while (passage.tokens[end].isParameter()) ++end;
    if (!passage.is(end, Kind::Lambda)) continue;
    const std::optional<std::uint32_t> dot = placeOfDot(passage, uses, known, i, end);
    if (!dot) continue;
    if (edits.empty()) first = passage.span(i, end - 1);
    edits.push_back({{*dot, *dot}, "."});
  }
  if (edits.empty()) return std::nullopt;
  const std::string head = quoted(passage.typed({first.begin, edits[0].span.begin}));
  return offering(
      diagnostic("missing-dot", first,
                 {quoted(passage.typed(first)),
                  " has no dot, so all of it was read as parameters. If the body starts "
                  "after ",
                  head, ", put a dot there."}),
      {"Add the dot"}, std::move(edits));
}

std::optional<Diagnostic> lambdaAsName(const Passage& passage) {
  const Tokens& tokens = passage.tokens;
  std::vector<std::uint32_t> lastUse(passage.symbols.size());
  for (std::uint32_t i = 0; i < tokens.size(); ++i) lastUse[tokens[i].symbol] = i;
  std::vector<Edit> edits;
  Span shown;
  std::string_view sign;
  std::string_view parameter;
  bool binds = false;
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    if (!passage.plays(i, HighlightKind::Free)) continue;
    const std::string_view word = passage.text(i);
    const bool joined =
        word.size() == 2 && word[0] == 'L' && isAsciiSmall(static_cast<unsigned char>(word[1]));
    if (!joined && !listed(" L Λ lam Lam lamda Lambda LAMBDA ", word)) continue;
    const std::uint32_t last = joined ? i : i + 1;
    const std::string_view name = joined ? word.substr(1) : passage.text(last);
    // It is a variable in `K L x x`, where it is an argument, and in `L x`, where it has no body.
    const bool argument = edits.empty() && tokens[i - 1].endsTerm() && !tokens[i].startsLine;
    const bool body = tokens[last + 1].isName() || passage.is(last + 1, Kind::Open);
    if (argument || !body || !passage.plays(last, HighlightKind::Free)) return std::nullopt;
    if (edits.empty()) {
      shown = tokens[i].span;
      sign = joined ? "L" : word;
      parameter = name;
    }
    const Symbol symbol = passage.symbols.find(name);
    binds = binds || (symbol != kNone && lastUse[symbol] > last);
    edits.push_back({passage.span(i, last), "λ" + std::string(name) + "."});
    shown.end = tokens[last].span.end;
  }
  if (!binds) return std::nullopt;
  if (sign.size() < 3 && passage.find(Kind::Lambda, 0, tokens.size()) != kNone) return std::nullopt;
  return offering(diagnostic("lambda-sign", shown,
                             {quoted(sign),
                              " was read as a name, and binds nothing. If it stands for λ, write ",
                              quoted("λ" + std::string(parameter) + "."), " before the body."}),
                  {"Read it as λ"}, std::move(edits));
}

}  // namespace rcam::syntax
