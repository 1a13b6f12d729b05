// Definitions that define something other than their author meant.
#include <algorithm>

#include "readers/lambda/warnings/warnings.hpp"
#include "text/diagnostics.hpp"
#include "text/unicode.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

constexpr std::string_view kForeignKeywords =
    " lazy strict rec and func function fn defn defun macro set local global export static public"
    " private inline alias term assign bind declare abbrev where Def DEF Define DEFINE LET "
    "Fixpoint ";

// How the text uses one name.
struct Usage {
  std::uint32_t heads = 0;  // definitions that it starts
  bool called = false;      // as something that the text defines or binds
  bool free = false;
  bool known = false;  // as the library's, or another definition's
};

// For each token, the next word of the same spelling that `wanted` accepts, or kNone.
std::vector<std::uint32_t> nextOfEach(const Passage& passage, bool (*wanted)(HighlightKind)) {
  std::vector<std::uint32_t> next(passage.tokens.size());
  std::vector<std::uint32_t> latest(passage.symbols.size(), kNone);
  for (std::uint32_t i = passage.tokens.size(); i-- > 0;) {
    const Token& token = passage.tokens[i];
    next[i] = latest[token.symbol];
    if (token.kind == Kind::Word && wanted(passage.program.roles[i])) latest[token.symbol] = i;
  }
  return next;
}

// The names of definitions and `let` bindings whose first parameter stands bare after a space.
std::vector<std::uint32_t> headsWithParameters(const Passage& passage) {
  std::vector<bool> isHead(passage.tokens.size());
  for (const LetBinding& binding : passage.program.letBindings) isHead[binding.name] = true;
  std::vector<std::uint32_t> heads;
  for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
    const bool head = isHead[i] || passage.plays(i, HighlightKind::Definition);
    if (head && !passage.is(i - 1, Kind::Open) && passage.plays(i + 1, HighlightKind::Binder)) {
      heads.push_back(i);
    }
  }
  return heads;
}

// Whether the name at `head` is likelier a keyword, and its first parameter the name.
bool isKeyword(const Passage& passage, std::uint32_t head, const std::vector<Usage>& usage,
               bool parameterUnused) {
  const Usage& word = usage[passage.tokens[head].symbol];
  const Usage& meant = usage[passage.tokens[head + 1].symbol];
  const std::string_view name = passage.text(head + 1);
  const bool nameLike = name.size() > 1 || isAsciiCapital(static_cast<unsigned char>(name[0]));
  const bool foreign = isForeignKeyword(passage.text(head));
  // `and` may be a function and a keyword in one text.
  if (word.called) return foreign && nameLike && parameterUnused && meant.free;
  if (passage.text(head) == "rec") return nameLike || meant.free;
  if (foreign) return meant.free ? nameLike || parameterUnused : nameLike && parameterUnused;
  const bool wanted = meant.free || (meant.known && parameterUnused);
  return wanted && (word.heads > 1 || (nameLike && parameterUnused));
}

// Only a function is likely to call itself, and `let succ = succ 1` means the library's.
bool bindsFunction(const Passage& passage, const LetBinding& binding) {
  const std::uint32_t next = binding.name + 1;
  if (!passage.is(next, Kind::Equals))
    return !passage.is(binding.start, Kind::SchemeLet) || passage.is(next + 1, Kind::Lambda);
  return passage.is(next + 1, Kind::Lambda) || passage.is(next + 2, Kind::Lambda) ||
         passage.is(next + 2, Kind::Arrow);
}

Edit madeRecursive(const Passage& passage, const LetBinding& binding) {
  const std::uint32_t start = binding.start;
  if (passage.is(start, Kind::SchemeLet)) {
    return {passage.span(start, passage.is(start + 1, Kind::Open) ? start : start + 1), "letrec"};
  }
  if (passage.is(start, Kind::Let)) return {passage.after(start), " rec"};
  // Only the first binding of a `let` can have `rec`, so this one starts another.
  if (passage.is(start - 1, Kind::Semicolon)) {
    return {passage.tokens[start - 1].span,
            passage.tokens[start].spaced ? " in let rec" : " in let rec "};
  }
  return {passage.before(start), "in let rec "};
}

}  // namespace

bool isForeignKeyword(std::string_view word) { return listed(kForeignKeywords, word); }

std::optional<Diagnostic> keywordAsName(const Passage& passage) {
  const std::vector<std::uint32_t> heads = headsWithParameters(passage);
  if (heads.empty()) return std::nullopt;
  std::vector<Usage> usage(passage.symbols.size());
  for (const std::uint32_t head : heads) ++usage[passage.tokens[head].symbol].heads;
  for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
    Usage& name = usage[passage.tokens[i].symbol];
    const bool defined = passage.plays(i, HighlightKind::Defined);
    name.called |= defined || passage.plays(i, HighlightKind::Bound);
    name.free |= passage.plays(i, HighlightKind::Free);
    name.known |= defined || passage.plays(i, HighlightKind::Library);
  }
  const std::vector<std::uint32_t> next = nextOfEach(passage, [](HighlightKind) { return true; });
  std::vector<Edit> edits;
  std::uint32_t first = kNone;
  for (const std::uint32_t head : heads) {
    const bool unused = !passage.plays(next[head + 1], HighlightKind::Bound);
    if (!isKeyword(passage, head, usage, unused)) continue;
    first = std::min(first, head);
    const bool inner = !passage.plays(head, HighlightKind::Definition);
    const bool recursive =
        inner && !passage.is(head - 1, Kind::Let) && !passage.is(head - 1, Kind::Rec) && !unused;
    edits.push_back(passage.removal(head, head));
    if (recursive) edits.back().text = "in let rec ";
  }
  if (first == kNone) return std::nullopt;
  const std::string keyword = quoted(passage.text(first));
  const std::string name = quoted(passage.text(first + 1));
  return offering(
      diagnostic("suspect-definition", passage.tokens[first].span,
                 {keyword, " is not a keyword here, so this defines ", keyword,
                  " with the parameter ", name, ". To define ", name, ", leave it out."}),
      {"Define ", name}, std::move(edits));
}

std::optional<Diagnostic> letUsingItself(const Passage& passage) {
  if (passage.program.letBindings.empty()) return std::nullopt;
  const std::vector<std::uint32_t> next = nextOfEach(passage, [](HighlightKind role) {
    return role == HighlightKind::Free || role == HighlightKind::Library;
  });
  std::vector<Edit> edits;
  std::uint32_t first = kNone;
  std::vector<bool> mended(passage.tokens.size());
  for (const LetBinding& binding : passage.program.letBindings) {
    const std::uint32_t use = next[binding.name];
    if (use >= binding.end || mended[binding.start]) continue;
    if (passage.plays(use, HighlightKind::Library) && !bindsFunction(passage, binding)) continue;
    first = std::min(first, use);
    mended[binding.start] = true;
    edits.push_back(madeRecursive(passage, binding));
  }
  if (first == kNone) return std::nullopt;
  return offering(
      diagnostic(
          "suspect-definition", passage.tokens[first].span,
          {"A plain let does not see its own name, so this ", quoted(passage.text(first)),
           passage.plays(first, HighlightKind::Free) ? " is a free variable" : " is the library’s",
           ". For recursion, write let rec."}),
      {"Make it recursive"}, std::move(edits));
}

}  // namespace rcam::syntax
