#include "readers/lambda/naming/evidence.hpp"

#include <algorithm>

namespace rcam::syntax {
namespace {

// How the text is written. People who write `xy` for `x y` use λ and dots, and few spaces.
struct Habits {
  bool programming = false;  // it spells λ as a programming language does
  bool spacesNames = false;  // a space parts two names
  bool spacesWords = false;  // and one of them could be split
  bool bindsWords = false;   // a binder is plainly a word
  bool spacesAny = false;    // a space parts two tokens of a line
  bool spacesDots = false;   // a space follows the dot of a λ
  bool spacesBound = false;  // a space parts a variable from another name
};

// `count`, but not `nfx` or `abcde`.
bool isPlainlyAWord(std::string_view name) {
  return name.size() > 3 && name.find_first_of("eio") != std::string_view::npos &&
         !std::is_sorted(name.begin(), name.end());
}

bool isVariable(HighlightKind role) {
  return role == HighlightKind::Binder || role == HighlightKind::Bound;
}

Habits habitsOf(const Program& words, const std::vector<std::uint32_t>& pieces,
                const Symbols& symbols) {
  Habits habits;
  const Tokens& tokens = words.tokens;
  for (std::uint32_t i = 0; i < tokens.size(); ++i) {
    const std::string_view text = symbols[tokens[i].symbol];
    if (text == "=>" || tokens[i].kind >= TokenKind::SchemeDefine ||
        (tokens.is(i, TokenKind::Lambda) && text != "λ" && text != "\\")) {
      habits.programming = true;
    }
    if (words.roles[i] == HighlightKind::Binder && pieces[i] > 1 && isPlainlyAWord(text)) {
      habits.bindsWords = true;
    }
    if (tokens[i].spaced && !tokens[i].startsLine) {
      habits.spacesAny = true;
      habits.spacesDots = habits.spacesDots || tokens.is(i - 1, TokenKind::Dot) ||
                          tokens.is(i - 1, TokenKind::Arrow);
    }
    const std::uint32_t before = tokens.is(i - 1, TokenKind::Comma) ? i - 2 : i - 1;
    if (tokens[i].isName() && tokens[before].isName() && !tokens[i].startsLine &&
        (tokens[i].spaced || before + 1 < i) && words.roles[before] != HighlightKind::Definition) {
      habits.spacesNames = true;
      habits.spacesBound = habits.spacesBound || isVariable(words.roles[before]);
      habits.spacesWords = habits.spacesWords || pieces[i] > 1 || pieces[before] > 1;
    }
  }
  return habits;
}

// The different letters of one word, in the letters reading.
struct Spelling {
  std::size_t explained = 0;  // bound or defined
  std::size_t free = 0;
  bool repeats = false;
  bool wordLike = false;  // it has a vowel that is seldom a variable, and nothing explains it
};

Spelling spellingOf(const Program& letters, std::uint32_t first, std::uint32_t count,
                    const Symbols& symbols) {
  Spelling spelling;
  std::vector<std::uint64_t> distinct;
  for (std::uint32_t i = first; i < first + count; ++i) {
    const HighlightKind role = letters.roles[i];
    const std::string_view text = symbols[letters.tokens[i].symbol];
    if (count > 2 && text.size() == 1 && std::string_view("eioEO").find(text) != text.npos &&
        (role == HighlightKind::Free || role == HighlightKind::Binder)) {
      spelling.wordLike = true;
    }
    distinct.push_back(letters.tokens[i].symbol * 2ULL + (role == HighlightKind::Free ? 1 : 0));
  }
  std::sort(distinct.begin(), distinct.end());
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  for (const std::uint64_t letter : distinct)
    ++(letter % 2 == 1 ? spelling.free : spelling.explained);
  spelling.repeats = distinct.size() < count;
  return spelling;
}

// `Succ` is a slip for `succ`, not S applied to three variables.
bool isCapitalisedLibraryName(std::string_view word, const Program& words, const Symbols& symbols) {
  std::string lower(word);
  lower[0] = static_cast<char>(lower[0] | ' ');
  const Symbol symbol = symbols.find(lower);
  for (std::uint32_t i = 0; i < words.firstOwn; ++i) {
    if (words.statements[i].name == symbol) return true;
  }
  return false;
}

// Letters explain a free word if they account for all of it, as in `SKK` and `λfx.f(fx)`. A part is
// enough, as in `λx.xy`, only if the text is not written in words, as `λf. foo f` is.
bool explains(const Spelling& spelling, const Habits& habits) {
  // In `λcount. cont` a letter is missing, and no spaces are.
  if (habits.bindsWords && spelling.explained + spelling.free > 2) return false;
  if (spelling.free == 0) return true;
  if (spelling.explained == 0 || spelling.wordLike || habits.programming) return false;
  if (spelling.explained > spelling.free) return true;
  return spelling.explained == spelling.free ? !habits.spacesWords : !habits.spacesNames;
}

// Nobody means `g o` by the `go` of `λgo. go`, nor `f n` by the `fn` of `λfn. fn (λx. x x)`.
bool isSpacedAsAWord(std::string_view word, const Habits& habits) {
  const bool vowel = word.find_first_of("eio") != std::string_view::npos;
  return vowel ? habits.spacesAny : habits.spacesDots && habits.spacesBound;
}

}  // namespace

Verdict weigh(const Program& words, const Program& letters,
              const std::vector<std::uint32_t>& pieces, const Symbols& symbols) {
  const Habits habits = habitsOf(words, pieces, symbols);
  bool favoursWords = habits.programming || habits.spacesWords;
  std::uint32_t doubtful = kNone;
  std::uint32_t first = 0;
  for (std::uint32_t i = 0; i < words.tokens.size(); first += pieces[i++]) {
    if (!words.tokens.is(i, TokenKind::Word)) continue;
    const auto doubt = [&] {
      if (!isSpacedAsAWord(symbols[words.tokens[i].symbol], habits))
        doubtful = std::min(doubtful, i);
    };
    if (words.roles[i] == HighlightKind::Free) {
      const Spelling spelling = spellingOf(letters, first, pieces[i], symbols);
      if (explains(spelling, habits) &&
          !isCapitalisedLibraryName(symbols[words.tokens[i].symbol], words, symbols)) {
        return {true, i};
      }
      // `(λx.λy.x)ab` is an exercise with two arguments as often as with one.
      const bool few = pieces[i] > 1 && pieces[i] < 4 && !spelling.wordLike;
      if (few && !words.tokens[i].spaced && !habits.spacesNames) doubt();
    } else if (words.roles[i] == HighlightKind::Binder && pieces[i] > 1) {
      const Spelling spelling = spellingOf(letters, first, pieces[i], symbols);
      favoursWords = favoursWords || spelling.repeats || spelling.wordLike;
      doubt();
    }
  }
  return {false, favoursWords ? kNone : doubtful};
}

}  // namespace rcam::syntax
