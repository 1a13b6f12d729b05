#include "readers/lambda/advice/passage.hpp"

#include <algorithm>

#include "text/word_list.hpp"

namespace rcam::syntax {

std::uint32_t Passage::tokenAt(std::uint32_t offset) const {
  const auto earlier = [&](const Token& token) { return token.span.begin < offset; };
  const auto first = tokens.list.begin();
  return static_cast<std::uint32_t>(std::partition_point(first, tokens.list.end() - 1, earlier) -
                                    first);
}

std::uint32_t Passage::lineStart(std::uint32_t i) const {
  while (i > 0 && !tokens[i].startsLine) --i;
  return i;
}

std::uint32_t Passage::nextLine(std::uint32_t i) const {
  while (!tokens[i + 1].startsLine) ++i;
  return i + 1;
}

std::uint32_t Passage::find(Kind kind, std::uint32_t begin, std::uint32_t end) const {
  for (std::uint32_t i = begin; i < end; ++i) {
    if (is(i, kind)) return i;
  }
  return kNone;
}

std::uint32_t Passage::partner(std::uint32_t i) const {
  const bool forward = is(i, Kind::Open);
  for (int depth = 0; !is(i, Kind::End); i = forward ? i + 1 : i - 1) {
    if (is(i, Kind::Open)) ++depth;
    if (is(i, Kind::Close)) --depth;
    if (depth == 0) return i;
  }
  return kNone;
}

std::vector<ParameterUse> Passage::parameterUses() const {
  std::vector<ParameterUse> uses(tokens.size());
  for (const Node& node : program.nodes) {
    if (node.span.empty()) continue;
    if (node.kind == NodeKind::Lambda) uses[tokenAt(node.span.begin)].hides = node.c != kNone;
    if (node.kind == NodeKind::Bound) uses[tokenAt(program.nodes[node.a].span.begin)].used = true;
  }
  return uses;
}

std::uint32_t Passage::endOfSign(std::uint32_t i) const {
  if (tokens[i + 1].spaced || !listed(" α β η βη αβ _α _β _η _βη _ ", text(i + 1))) return i;
  return text(i + 1) == "_" ? i + 2 : i + 1;
}

Edit Passage::removal(std::uint32_t first, std::uint32_t last) const {
  const std::size_t next = source.find_first_not_of(" \t\r\n", tokens[last].span.end);
  return {{tokens[first].span.begin, static_cast<std::uint32_t>(std::min(next, source.size()))},
          ""};
}

}  // namespace rcam::syntax
