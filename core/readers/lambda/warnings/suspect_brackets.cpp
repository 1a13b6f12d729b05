// Brackets only group here. In other languages they also call a function, or make a list.
#include "readers/lambda/pasted/passes.hpp"
#include "readers/lambda/warnings/warnings.hpp"
#include "text/diagnostics.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

struct BracketPair {
  std::uint32_t open = 0;
  std::uint32_t close = 0;
  std::uint32_t items = 0;  // the tokens and the inner pairs that it holds
  bool hasSign = false;     // among those
};

// In the order in which they open.
std::vector<BracketPair> bracketPairs(const Passage& passage) {
  std::vector<BracketPair> pairs;
  std::vector<std::size_t> open;
  for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
    if (!open.empty() && passage.is(i, Kind::Close)) {
      pairs[open.back()].close = i;
      open.pop_back();
    } else if (!open.empty()) {
      ++pairs[open.back()].items;
      pairs[open.back()].hasSign |= passage.is(i, Kind::Sign);
    }
    if (passage.is(i, Kind::Open)) {
      open.push_back(pairs.size());
      pairs.push_back({i});
    }
  }
  return pairs;
}

// `(a) K` is a label, and `f(x)` and `f[x]` pass an argument.
bool isLabelOrArgument(const Passage& passage, const BracketPair& pair) {
  const Token& open = passage.tokens[pair.open];
  if (!open.spaced && passage.tokens[pair.open - 1].isName()) return true;
  const Token& next = passage.tokens[pair.close + 1];
  return open.startsLine && !next.startsLine &&
         (next.isName() || next.kind == Kind::Open || next.kind == Kind::Lambda) &&
         looksLikeLabel(passage.text(pair.open + 1));
}

// Whether the bracket at `open` is the last argument of one of the library's list functions.
bool standsForList(const Passage& passage, std::uint32_t open) {
  const auto isAt = [&](std::uint32_t distance, std::string_view names) {
    return passage.plays(open - distance, HighlightKind::Library) &&
           listed(names, passage.text(open - distance));
  };
  if (!passage.tokens[open - 1].isName()) return false;
  return isAt(1, " head tail isnil length ") || isAt(2, " cons map ") || isAt(3, " fold ");
}

// `[5]`, `length [succ 1]` or `f n = [n + 1]`, but not `2 * [n + 1]` or `f [n + 1]`.
bool looksLikeList(const Passage& passage, const BracketPair& pair) {
  if (isLabelOrArgument(passage, pair)) return false;
  const Token& before = passage.tokens[pair.open - 1];
  const Token& after = passage.tokens[pair.close + 1];
  const bool touches = (before.kind == Kind::Close && !passage.tokens[pair.open].spaced) ||
                       (!after.spaced && (after.isName() || after.kind == Kind::Open));
  if (touches) return false;
  if (pair.items == 1) return true;
  if (standsForList(passage, pair.open)) {
    return pair.hasSign ||
           listed(" succ pred plus add minus sub mult mul pow ", passage.text(pair.open + 1));
  }
  const bool argument = before.endsTerm() && !passage.tokens[pair.open].startsLine;
  return pair.hasSign && !argument && before.kind != Kind::Sign && before.kind != Kind::Dot &&
         before.kind != Kind::If && after.kind != Kind::Sign;
}

}  // namespace

std::optional<Diagnostic> emptyCall(const Passage& passage) {
  std::vector<bool> takesNothing(passage.symbols.size());
  std::vector<Edit> edits;
  for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
    if (!passage.plays(i, HighlightKind::Definition) || !passage.is(i + 1, Kind::Close)) continue;
    if (!passage.is(i - 1, Kind::Open)) continue;
    takesNothing[passage.tokens[i].symbol] = true;
    edits.push_back({passage.after(i), " _"});
  }
  const bool defines = !edits.empty();
  if (!defines && !passage.program.scheme) return std::nullopt;
  std::optional<Span> first;
  for (const BracketPair& pair : bracketPairs(passage)) {
    const std::uint32_t before = pair.open - 1;
    const bool bindings = passage.is(before, Kind::SchemeLet) ||
                          (passage.text(before) == "*" && passage.is(before - 1, Kind::SchemeLet));
    if (pair.items != 1 || bindings || passage.is(before, Kind::Lambda)) continue;
    const std::uint32_t item = pair.open + 1;
    if (passage.program.roles[item] == HighlightKind::Definition) continue;
    const bool calls = takesNothing[passage.tokens[item].symbol] ||
                       (passage.program.scheme && !isLabelOrArgument(passage, pair));
    if (!calls) continue;
    if (!first) first = passage.span(pair.open, pair.close);
    edits.push_back({passage.before(pair.close), " 0"});
  }
  if (!first) return std::nullopt;
  if (!defines) edits.clear();
  return offering(diagnostic("empty-call", *first,
                             {quoted(passage.typed(*first)),
                              " is no call here: with no argument, the brackets only group. Every "
                              "function needs a parameter, and every call an argument."}),
                  {"Add an unused argument"}, std::move(edits));
}

std::optional<Diagnostic> listAsGroup(const Passage& passage) {
  if (passage.program.scheme) return std::nullopt;
  std::vector<Edit> edits;
  std::optional<BracketPair> first;
  for (const BracketPair& pair : bracketPairs(passage)) {
    // Braces and JavaScript's blocks have become this token too.
    if (!listed(" [ ［ ", passage.typed(passage.tokens[pair.open].span))) continue;
    // A text that has `[λx. t]` or `λx[t]` groups with square brackets.
    const Token& before = passage.tokens[pair.open - 1];
    const bool tightBody =
        before.kind == Kind::Dot && (before.span.empty() || !passage.tokens[pair.open].spaced);
    if (passage.is(pair.open + 1, Kind::Lambda) || tightBody) return std::nullopt;
    if (!looksLikeList(passage, pair)) continue;
    if (!first) first = pair;
    const bool atom = pair.items == 1 && !passage.text(pair.open + 1).starts_with('-');
    edits.push_back({passage.tokens[pair.open].span, atom ? "(cons " : "(cons ("});
    edits.push_back({passage.tokens[pair.close].span, atom ? " nil)" : ") nil)"});
  }
  if (!first) return std::nullopt;
  const Span span = passage.span(first->open, first->close);
  return offering(
      diagnostic("suspect-list", span,
                 {"Square brackets only group, so ", quoted(passage.typed(span)), " is ",
                  quoted(passage.typed(passage.span(first->open + 1, first->close - 1))),
                  ", and no list. For a list of one item, write cons item nil."}),
      {"Make it a list"}, std::move(edits));
}

}  // namespace rcam::syntax
