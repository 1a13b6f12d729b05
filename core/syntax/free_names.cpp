#include "syntax/free_names.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "syntax/diagnostics.hpp"
#include "syntax/keywords.hpp"
#include "syntax/names.hpp"
#include "syntax/utf8.hpp"

namespace rcam::syntax {
namespace {

constexpr std::size_t kLongestCompared = 64;  // bytes

// What other courses call things that are here under another name.
std::string_view synonymOf(std::string_view name) {
  constexpr auto kSynonyms = std::to_array<std::array<std::string_view, 2>>({
      {"zero", "0"},  {"one", "1"},     {"two", "2"},      {"three", "3"}, {"four", "4"},
      {"five", "5"},  {"six", "6"},     {"seven", "7"},    {"eight", "8"}, {"nine", "9"},
      {"ten", "10"},  {"id", "I"},      {"fix", "Z"},      {"Ω", "omega"}, {"times", "mult"},
      {"exp", "pow"}, {"first", "fst"}, {"second", "snd"}, {"+", "plus"},  {"-", "minus"},
      {"*", "mult"},  {"×", "mult"},    {"^", "pow"},      {"<=", "leq"},  {"≤", "leq"},
      {"==", "eq"},   {"=", "eq"},      {"&&", "and"},     {"∧", "and"},   {"||", "or"},
      {"∨", "or"},    {"!", "not"},     {"¬", "not"},      {"∘", "B"},
  });
  for (const auto& [theirs, ours] : kSynonyms) {
    if (theirs == name) return ours;
  }
  return {};
}

// Without the differences that are easy to overlook: case, and how a digit or prime is drawn.
std::u32string folded(std::string_view name) {
  std::u32string text;
  for (std::size_t at = 0; at < name.size(); at += codePointAt(name, at).bytes) {
    char32_t c = codePointAt(name, at).value;
    if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
    if (c >= U'₀' && c <= U'₉') c -= U'₀' - '0';
    if (c != '_') text += c == U'′' ? U'\'' : c;
  }
  return text;
}

// Insertions, deletions, changes and swaps of neighbours; anything over `bound` if there are more.
std::size_t editDistance(const std::u32string& a, const std::u32string& b, std::size_t bound) {
  if (a.size() > b.size() + bound || b.size() > a.size() + bound) return bound + 1;
  std::array<std::array<std::size_t, kLongestCompared + 1>, 3> rows;  // NOLINT(*-member-init)
  std::iota(rows[0].begin(), rows[0].begin() + static_cast<std::ptrdiff_t>(b.size() + 1), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    auto& row = rows[i % 3];
    const auto& above = rows[(i - 1) % 3];
    std::size_t least = row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t change = a[i - 1] == b[j - 1] ? 0 : 1;
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], rows[(i - 2) % 3][j - 2] + 1);
      }
      least = std::min(least, row[j]);
    }
    if (least > bound) return least;
  }
  return rows[a.size() % 3][b.size()];
}

// The nearest of the binders around it, the text's definitions and the library, in that order.
// A single letter is taken as meant, and two letters are too few to misspell.
std::string_view nearName(const Node& free, const Program& program, const Symbols& symbols) {
  const std::string_view name = symbols[free.a];
  const std::u32string wanted = folded(name);
  if (wanted.size() < 2 || name.size() > kLongestCompared) return synonymOf(name);
  std::size_t tooFar = 1 + (wanted.size() > 2 ? 1 : 0) + (wanted.size() > 5 ? 1 : 0);
  std::string_view nearest;
  std::vector<bool> seen(symbols.size());
  seen[free.a] = true;
  const auto consider = [&](Symbol symbol) {
    if (tooFar == 0 || seen[symbol] || symbols[symbol].size() > kLongestCompared) return;
    seen[symbol] = true;
    const std::size_t distance = editDistance(wanted, folded(symbols[symbol]), tooFar - 1);
    if (distance >= tooFar) return;
    tooFar = distance;
    nearest = symbols[symbol];
  };
  for (const Node& node : program.nodes) {
    const bool around = node.span.begin <= free.span.begin && free.span.end <= node.span.end;
    if (node.kind == NodeKind::Lambda && around) consider(node.a);
  }
  for (std::uint32_t i = program.firstOwn; i < program.endOwn; ++i) {
    if (program.statements[i].isDefinition()) consider(program.statements[i].name);
  }
  if (nearest.empty() && !synonymOf(name).empty()) return synonymOf(name);
  for (std::uint32_t i = 0; i < program.firstOwn; ++i) consider(program.statements[i].name);
  return nearest;
}

Diagnostic undefinedOperator(const Node& free, const Program& program, std::string_view name) {
  const std::string_view known = synonymOf(name);
  if (known.empty()) {
    return diagnostic("syntax", free.span,
                      {quoted(name),
                       " is not defined. Define it on a line of its own, as name = "
                       "term, and write it before its arguments."});
  }
  const Token& before = program.tokens[free.b - 1];
  const bool infix =
      (before.isName() || before.kind == TokenKind::Close) && !program.tokens[free.b].startsLine;
  return diagnostic("syntax", free.span,
                    {quoted(name), " is not defined. Write ", known,
                     " before its arguments, or define ", name, " = ", known, "."},
                    infix ? "" : known);
}

}  // namespace

std::optional<Diagnostic> checkFreeNames(const Program& program, const Symbols& symbols) {
  for (const Node& node : program.nodes) {
    if (node.kind != NodeKind::Free) continue;
    const std::string_view name = symbols[node.a];
    if (!isPlainWord(name)) return undefinedOperator(node, program, name);
    if (const std::string_view advice = strayKeywordAdvice(name); !advice.empty()) {
      return diagnostic("syntax", node.span, {quoted(name), advice});
    }
  }
  return std::nullopt;
}

std::vector<Diagnostic> freeVariableNotices(const Program& program, const Symbols& symbols) {
  std::vector<Diagnostic> notices;
  std::vector<bool> seen(symbols.size());
  std::size_t unreported = 0;
  for (const Node& node : program.nodes) {
    if (node.kind != NodeKind::Free || seen[node.a]) continue;
    seen[node.a] = true;
    if (notices.size() == kMaxNoticesOfAKind) {
      ++unreported;
      continue;
    }
    const std::string_view near = nearName(node, program, symbols);
    notices.push_back(
        diagnostic("free-variable", node.span,
                   {quoted(symbols[node.a]), " is not bound or defined, so it is a free variable.",
                    near.empty() ? "" : " Did you mean " + quoted(near) + "?"},
                   near));
  }
  if (unreported > 0) {
    notices.back().message += " Free names after it: " + std::to_string(unreported) + ".";
  }
  return notices;
}

}  // namespace rcam::syntax
