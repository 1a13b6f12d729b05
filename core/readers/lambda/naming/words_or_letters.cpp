#include "readers/lambda/naming/words_or_letters.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "readers/lambda/lexing/keywords.hpp"
#include "readers/lambda/lexing/lexer.hpp"
#include "readers/lambda/lexing/signs.hpp"
#include "readers/lambda/naming/evidence.hpp"
#include "readers/lambda/naming/names.hpp"
#include "readers/lambda/parsing/foreign_forms.hpp"
#include "text/diagnostics.hpp"
#include "text/limited_text.hpp"
#include "text/unicode.hpp"
#include "text/utf8.hpp"

namespace rcam::syntax {
namespace {

struct Split {
  Tokens tokens;
  std::vector<std::uint32_t> pieces;  // how many tokens each of the original ones became
  std::uint32_t first = kNone;        // the first original token that became several
};

// `f x` for `fx`.
std::string spacedOut(std::string_view word) {
  std::string text;
  for (const std::string_view letter : lettersOf(word)) text.append(letter).append(" ");
  text.pop_back();
  return text;
}

// The paper's grammar has one-letter names, one binder to a λ, round brackets and nothing else.
bool fitsPapersGrammar(const Lexed& lexed, const Symbols& symbols) {
  const Tokens& tokens = lexed.tokens;
  if (!lexed.comments.empty() || lexed.error) return false;
  for (std::uint32_t i = 0; i + 1 < tokens.size(); ++i) {
    const std::string_view text = symbols[tokens[i].symbol];
    if (tokens.is(i, Kind::Lambda)) {
      if (!tokens.is(i + 1, Kind::Word) || !tokens.is(i + 2, Kind::Dot)) return false;
    } else if (tokens.is(i, Kind::Word)) {
      for (std::size_t at = 0; at < text.size(); at += codePointAt(text, at).bytes) {
        if (classOf(codePointAt(text, at).value) != CharClass::Letter) return false;
        if (at > 0 && tokens.is(i - 1, Kind::Lambda)) return false;
      }
    } else if (text != "(" && text != ")" && text != ".") {
      return false;
    }
  }
  return true;
}

bool isClosedOverItsOwnBinders(const Program& program) {
  for (std::uint32_t i = 0; i < program.tokens.size(); ++i) {
    const HighlightKind role = program.roles[i];
    if (program.tokens[i].isName() && role != HighlightKind::Binder &&
        role != HighlightKind::Bound) {
      return false;
    }
  }
  return !program.error;
}

// By token: the free words with a hyphen that nothing in the text binds or defines.
std::vector<bool> possibleDifferences(const Program& words, const Symbols& symbols) {
  const Tokens& tokens = words.tokens;
  std::vector<bool> known(symbols.size());
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    if (words.roles[i] != HighlightKind::Free) known[tokens[i].symbol] = true;
  }
  const Symbol minus = symbols.find("-");
  std::vector<bool> possible(tokens.size());
  for (std::uint32_t i = 0; i < tokens.size() && !known[minus]; ++i) {
    possible[i] = tokens.is(i, Kind::Word) && !known[tokens[i].symbol] &&
                  !partsOfDifference(symbols[tokens[i].symbol]).empty();
  }
  return possible;
}

// Takes out of `splits` the words with a part that is free or the library's. True if there was one.
bool dropUnbound(const Program& parts, std::vector<bool>& splits) {
  bool dropped = false;
  for (std::uint32_t i = 0; i < parts.tokens.size(); ++i) {
    const Token& token = parts.tokens[i];
    const HighlightKind role = parts.roles[i];
    if (token.kind != Kind::Word || token.difference == kNone) continue;
    if (role != HighlightKind::Free && role != HighlightKind::Library) continue;
    splits[token.difference] = false;
    dropped = true;
  }
  return dropped;
}

class Chooser {
 public:
  Chooser(std::string_view source, const ReadOptions& options, Analysis& analysis)
      : source_(source),
        options_(options),
        analysis_(analysis),
        symbols_(analysis.symbols),
        library_(parsedLibrary(options.booleans, options.numbers).program) {}

  void run(Lexed lexed) {
    analysis_.program = {};
    analysis_.unsplit.reset();
    analysis_.names = Names::Words;
    std::optional<Tokens> unmarked;
    if (options_.names != Names::Words && fitsPapersGrammar(lexed, symbols_)) {
      unmarked = lexed.tokens;
    }
    analysis_.comments = std::move(lexed.comments);
    library_.scheme = lexed.how.scheme;
    library_.error = lexed.error ? lexed.error : checkBrackets(lexed.tokens, symbols_);
    if (!library_.error) library_.error = checkForeignForms(lexed.tokens, symbols_);
    markKeywords(lexed.tokens, symbols_, analysis_.grammar);
    const bool arithmetic = analysis_.grammar == Grammar::Arithmetic;
    if (arithmetic) markSigns(lexed.tokens, symbols_, lexed.how);
    analysis_.program = reading(std::move(lexed.tokens));
    if (arithmetic && !lexed.how.scheme && readDifferences()) return;
    if (options_.names == Names::Letters) analysis_.names = Names::Letters;
    if (options_.names != Names::Words && !(unmarked && takeAsInThePaper(*unmarked))) chooseNames();
  }

 private:
  // `n-1` is a subtraction if that word is bound nowhere, and each part is bound or a number. Only
  // a reading of the parts can tell. False if there is no such word.
  bool readDifferences() {
    std::vector<bool> splits = possibleDifferences(analysis_.program, symbols_);
    if (std::find(splits.begin(), splits.end(), true) == splits.end()) return false;
    const Tokens tokens = analysis_.program.tokens;
    const std::size_t notices = analysis_.notices.size();
    for (int round = 0; round < 2; ++round) {
      analysis_.notices.resize(notices);
      analysis_.unsplit.reset();
      analysis_.names = options_.names == Names::Letters ? Names::Letters : Names::Words;
      analysis_.program = reading(splitDifferences(tokens, splits));
      if (options_.names != Names::Words) chooseNames();
      if (!dropUnbound(analysis_.program, splits)) break;
    }
    return true;
  }

  Tokens splitDifferences(const Tokens& tokens, const std::vector<bool>& splits) {
    Tokens result;
    for (std::uint32_t i = 0; i < tokens.size(); ++i) {
      result.list.push_back(tokens[i]);
      if (!splits[i]) continue;
      result.list.pop_back();
      const std::uint32_t first = result.size();
      splitWord(tokens[i], partsOfDifference(symbols_[tokens[i].symbol]), result);
      for (Token& part : std::span(result.list).subspan(first)) {
        const char start = symbols_[part.symbol][0];
        if (start == '-') part.kind = Kind::Sign;
        if (isDigit(static_cast<unsigned char>(start))) part.kind = Kind::Number;
        part.difference = i;
      }
    }
    return result;
  }

  Program reading(Tokens tokens) {
    Program program = parse(std::move(tokens), symbols_, library_);
    resolve(program, symbols_, options_.booleans, options_.lazy, options_.numbers);
    return program;
  }

  // `whole` is by Symbol.
  Split split(const Tokens& tokens, const std::vector<bool>& whole) {
    Split result;
    for (std::uint32_t i = 0; i < tokens.size(); ++i) {
      const Token& token = tokens[i];
      const std::size_t before = result.tokens.size();
      if (token.kind == Kind::Word && !whole[token.symbol]) {
        splitWord(token, lettersOf(symbols_[token.symbol]), result.tokens);
      } else {
        result.tokens.list.push_back(token);
      }
      result.pieces.push_back(static_cast<std::uint32_t>(result.tokens.size() - before));
      if (result.pieces.back() > 1) result.first = std::min(result.first, i);
    }
    return result;
  }

  // Each piece gets its own part of the word's span, unless the source spells the word with other
  // characters than it has, such as a ligature or a LaTeX brace.
  void splitWord(Token token, const std::vector<std::string_view>& parts, Tokens& into) {
    const Span span = token.span;
    const std::string_view word = symbols_[token.symbol];
    const bool aligned =
        countCodePoints(source_.substr(span.begin, span.end - span.begin)) == countCodePoints(word);
    std::uint32_t at = span.begin;
    for (const std::string_view letter : parts) {
      token.symbol = symbols_.intern(letter);
      if (aligned) {
        token.span.begin = at;
        for (auto left = countCodePoints(letter); left > 0; --left)
          at += codePointAt(source_, at).bytes;
        token.span.end = at;
      }
      into.list.push_back(token);
      token.startsLine = false;
      token.spaced = false;
    }
  }

  void noteSplit(const Token& word) {
    analysis_.names = Names::Letters;
    if (options_.names != Names::Auto) return;
    const std::string_view text = symbols_[word.symbol];
    analysis_.notices.push_back(
        diagnostic("split-names", word.span,
                   {"Each letter was read as a name of its own, so ", quoted(text), " means ",
                    quoted(spacedOut(text)), ". Read names as words to keep it whole."}));
  }

  // A closed term in the paper's grammar means that term, whatever words its letters spell and
  // wherever its lines break.
  bool takeAsInThePaper(const Tokens& tokens) {
    const Program& words = analysis_.program;
    const bool severalTerms = words.endOwn - words.firstOwn > 1;
    Split letters = split(tokens, std::vector<bool>(symbols_.size()));
    if (letters.first == kNone && !severalTerms) return true;
    for (Token& token : letters.tokens.list) token.startsLine = token.kind == Kind::End;
    Program paper = reading(std::move(letters.tokens));
    if (!isClosedOverItsOwnBinders(paper)) return false;
    if (letters.first != kNone) noteSplit(tokens[letters.first]);
    if (severalTerms) {
      analysis_.names = Names::Letters;
      analysis_.notices.push_back(diagnostic(
          "ambiguous-names", words.statements[words.firstOwn + 1].span,
          {"These lines form one closed term in the paper's grammar, and were read as that term. "
           "To keep them apart, end each with ; or read names as words."}));
    }
    analysis_.unsplit = std::exchange(analysis_.program, std::move(paper));
    return true;
  }

  void chooseNames() {
    const Program& words = analysis_.program;
    std::vector<bool> whole(symbols_.size());
    for (const Symbol name : words.declared) whole[name] = true;
    for (const std::string_view constant : {"true", "false", "TRUE", "FALSE"}) {
      if (const Symbol symbol = symbols_.find(constant); symbol != kNone) whole[symbol] = true;
    }
    Split parts = split(words.tokens, whole);
    if (parts.first == kNone) return;
    Program letters = reading(std::move(parts.tokens));
    const Verdict verdict = options_.names == Names::Letters
                                ? Verdict{true, parts.first}
                                : weigh(words, letters, parts.pieces, symbols_);
    if (verdict.letters) {
      noteSplit(words.tokens[parts.pieces[verdict.token] > 1 ? verdict.token : parts.first]);
      analysis_.unsplit = std::exchange(analysis_.program, std::move(letters));
    } else if (verdict.token != kNone) {
      const Token& word = words.tokens[verdict.token];
      const std::string_view text = symbols_[word.symbol];
      analysis_.notices.push_back(
          diagnostic("ambiguous-names", word.span,
                     {quoted(text), " was read as one name. Read names as letters if it means ",
                      quoted(spacedOut(text)), "."}));
    }
  }

  std::string_view source_;
  const ReadOptions& options_;
  Analysis& analysis_;
  Symbols& symbols_;
  Program library_;  // what each reading starts from, with any error that they share
};

}  // namespace

void parseAsWordsOrLetters(Lexed lexed, std::string_view source, const ReadOptions& options,
                           Analysis& analysis) {
  Chooser(source, options, analysis).run(std::move(lexed));
}

}  // namespace rcam::syntax
