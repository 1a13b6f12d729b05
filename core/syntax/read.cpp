// The plain grammar: λ, application, brackets and # comments.
#include "syntax/read.hpp"

#include <algorithm>
#include <cctype>
#include <unordered_map>

#include "syntax/highlight.hpp"
#include "syntax/names.hpp"
#include "syntax/positions.hpp"

namespace rcam {

bool isPrintableBinder(std::string_view name) { return name != "if" && name != "let"; }
std::vector<std::string_view> lettersOf(std::string_view word) { return {word}; }
std::string_view highlightName(HighlightKind) { return "free"; }
Highlighting highlight(std::string_view, const ReadOptions&) { return {}; }

Reading read(std::string_view source, const ReadOptions&) {
  constexpr std::uint32_t kNone = UINT32_MAX;
  struct Frame {
    std::uint32_t lambda, applied, begin;
  };
  Reading reading;
  auto& nodes = reading.term.nodes;
  std::unordered_map<std::string_view, std::uint32_t> ids;
  std::vector<std::vector<std::uint32_t>> scopes;
  std::vector<Frame> frames{{kNone, kNone, 0}};
  std::uint32_t at = 0;
  const auto fail = [&](const char* code, const char* message, std::uint32_t offset) {
    const Position position = Positions(source).at(offset);
    Reading failed;
    failed.error = Diagnostic{code, message, {offset, offset}, position.line, position.column, {}};
    return failed;
  };
  const auto add = [&](TermKind kind, std::uint32_t a, std::uint32_t b, Span span) {
    nodes.push_back({kind, a, b, 0, span, kNoName});
    return static_cast<std::uint32_t>(nodes.size() - 1);
  };
  const auto push = [&](std::uint32_t node) {
    std::uint32_t& f = frames.back().applied;
    f = f == kNone ? node : add(TermKind::Apply, f, node, {nodes[f].span.begin, at});
  };
  const auto closeLambdas = [&] {
    while (frames.back().lambda != kNone && frames.back().applied != kNone) {
      const Frame frame = frames.back();
      frames.pop_back();
      nodes[frame.lambda].b = frame.applied;
      nodes[frame.lambda].span.end = at;
      scopes[nodes[frame.lambda].a].pop_back();
      push(frame.lambda);
    }
    return frames.back().applied != kNone;
  };
  const auto inName = [&] {
    if (at == source.size() || source.substr(at).starts_with("λ")) return false;
    const auto c = static_cast<unsigned char>(source[at]);
    return c >= 0x80 || std::isalnum(c) != 0 || c == '_' || c == '\'';
  };
  bool binding = false;
  while (at < source.size()) {
    const std::uint32_t begin = at;
    if (inName()) {
      while (inName()) ++at;
      const auto [entry, fresh] = ids.try_emplace(source.substr(begin, at - begin), ids.size());
      if (fresh) {
        reading.term.names.emplace_back(entry->first);
        scopes.emplace_back();
      }
      auto& scope = scopes[entry->second];
      if (binding) {
        scope.push_back(add(TermKind::Lambda, entry->second, 0, {begin, at}));
        frames.push_back({scope.back(), kNone, begin});
      } else {
        push(scope.empty() ? add(TermKind::Free, entry->second, 0, {begin, at})
                           : add(TermKind::Bound, scope.back(), 0, {begin, at}));
      }
      continue;
    }
    const char c = source[at++];
    if (c == '\\' || c == "λ"[0]) {
      if (c != '\\') ++at;
      binding = true;
    } else if (c == '.' && binding) {
      binding = false;
    } else if (c == '(' && !binding) {
      frames.push_back({kNone, kNone, begin});
    } else if (c == ')') {
      if (!closeLambdas() || frames.size() == 1) return fail("syntax", "Unexpected ).", begin);
      const std::uint32_t node = frames.back().applied;
      frames.pop_back();
      push(node);
    } else if (c == '#') {
      while (at < source.size() && source[at] != '\n') ++at;
    } else if (std::isspace(c) == 0) {
      return fail("syntax", "Unexpected character.", begin);
    }
  }
  if (!closeLambdas()) return fail(nodes.empty() ? "empty" : "syntax", "A term is missing.", at);
  if (frames.size() > 1) return fail("syntax", "This ( is never closed.", frames.back().begin);
  reading.term.root = TermId{frames.back().applied};
  reading.terms.push_back({0, at});
  return reading;
}

}  // namespace rcam
