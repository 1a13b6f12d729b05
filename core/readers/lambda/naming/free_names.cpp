#include "readers/lambda/naming/free_names.hpp"

#include <array>

#include "readers/lambda/lexing/keywords.hpp"
#include "readers/lambda/lexing/signs.hpp"
#include "readers/lambda/naming/names.hpp"
#include "text/diagnostics.hpp"
#include "text/utf8.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

constexpr std::size_t kLongestCompared = 40;  // bytes

// What other courses call things that are here under another name.
std::string_view synonymOf(std::string_view name) {
  constexpr auto kSynonyms = std::to_array<std::array<std::string_view, 2>>({
      {"zero", "0"},  {"one", "1"},     {"two", "2"},      {"three", "3"}, {"four", "4"},
      {"five", "5"},  {"six", "6"},     {"seven", "7"},    {"eight", "8"}, {"nine", "9"},
      {"ten", "10"},  {"id", "I"},      {"fix", "Z"},      {"Ω", "omega"}, {"times", "mult"},
      {"exp", "pow"}, {"first", "fst"}, {"second", "snd"}, {"+", "plus"},  {"-", "minus"},
      {"*", "mult"},  {"×", "mult"},    {"^", "pow"},      {"**", "pow"},  {"<=", "leq"},
      {"≤", "leq"},   {"==", "eq"},     {"=", "eq"},       {"&&", "and"},  {"∧", "and"},
      {"||", "or"},   {"∨", "or"},      {"!", "not"},      {"¬", "not"},   {"∘", "B"},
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

// Whether at most `edits` insertions, deletions, changes or swaps of neighbours turn a into b.
// It recurses on `edits`, which is at most 2.
bool withinEdits(std::u32string_view a, std::u32string_view b, std::size_t edits) {
  if (a.size() > b.size() + edits || b.size() > a.size() + edits) return false;
  while (!a.empty() && !b.empty() && a.front() == b.front()) {
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  if (a.empty() || b.empty()) return true;
  if (edits-- == 0) return false;
  const bool swapped = a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0];
  return withinEdits(a.substr(1), b, edits) || withinEdits(a, b.substr(1), edits) ||
         withinEdits(a.substr(1), b.substr(1), edits) ||
         (swapped && withinEdits(a.substr(2), b.substr(2), edits));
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
    const std::u32string candidate = folded(symbols[symbol]);
    for (; tooFar > 0 && withinEdits(wanted, candidate, tooFar - 1); --tooFar) {
      nearest = symbols[symbol];
    }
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
  if (known.empty() && operatorSpelt(name)) {
    return diagnostic(
        "syntax", free.span,
        {quoted(name), " is not defined for Church numerals. Make numbers primitive."});
  }
  if (known.empty()) {
    return diagnostic("syntax", free.span,
                      {quoted(name),
                       " is not defined. Define it on a line of its own, as name = "
                       "term, and write it before its arguments."});
  }
  const std::string_view orPrimitive =
      operatorSpelt(name) && known != "not" ? ", or make numbers primitive." : ".";
  const Token& before = program.tokens[free.b - 1];
  if (name == "==" && before.isName() && before.startsLine) {
    return diagnostic("syntax", free.span, {"A definition has a single =."}, "=");
  }
  if (name == "!" && !program.tokens[free.b].spaced && before.isName()) {
    return diagnostic("syntax", free.span,
                      {"There is no sign for the factorial. Define it: fact n = if n == 0 then 1 "
                       "else n * fact (n - 1)."});
  }
  const bool infix = before.endsTerm() && !program.tokens[free.b].startsLine;
  if (infix) {
    return diagnostic("syntax", free.span,
                      {quoted(name), " is not defined, and is not infix here. Write ", known,
                       " before its arguments", orPrimitive});
  }
  return diagnostic("syntax", free.span,
                    {quoted(name), " is not defined. Write ", known, ", or define ", name, " = ",
                     known, orPrimitive},
                    known);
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
    const std::string_view name = symbols[node.a];
    const bool arithmetic = listed(" mod div quot quotient rem remainder modulo add1 sub1 ", name);
    const std::string_view near = arithmetic ? "" : nearName(node, program, symbols);
    notices.push_back(
        diagnostic("free-variable", node.span,
                   {quoted(name), " is not bound or defined, so it is a free variable.",
                    arithmetic ? " To compute with it, make numbers primitive." : "",
                    near.empty() ? "" : " Did you mean " + quoted(near) + "?"},
                   near));
  }
  if (unreported > 0) {
    notices.back().message += " Free names after it: " + std::to_string(unreported) + ".";
  }
  return notices;
}

}  // namespace rcam::syntax
