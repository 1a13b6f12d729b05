#include "readers/lambda/dependencies.hpp"

#include "text/diagnostics.hpp"

namespace rcam::syntax {
namespace {

struct Visit {
  std::uint32_t statement = 0;
  std::uint32_t node = 0;  // the next of its nodes to look at
};

// `path` ends in a statement that uses `first`, which is on it.
Diagnostic cycle(const std::vector<Visit>& path, std::uint32_t first, const Program& program,
                 const Symbols& symbols) {
  constexpr std::size_t kMostNamed = 8;
  const auto nameOf = [&](std::uint32_t statement) {
    return quoted(symbols[program.statements[statement].name]);
  };
  std::size_t start = 0;
  while (path[start].statement != first) ++start;
  std::string names;
  for (std::size_t i = start; i < path.size() && i < start + kMostNamed; ++i) {
    names += nameOf(path[i].statement) + " → ";
  }
  if (path.size() - start > kMostNamed) names += "… → ";
  return diagnostic("circular-definitions", program.statements[first].nameSpan,
                    {"These definitions use each other in a circle: ", names, nameOf(first),
                     ". A definition may use itself, so merge them into one, or pass one to the "
                     "other as an argument."});
}

}  // namespace

std::vector<std::uint32_t> orderStatements(Program& program, const Symbols& symbols) {
  enum class Seen : std::uint8_t { Never, OnPath, Done };
  std::vector<Seen> seen(program.statements.size(), Seen::Never);
  std::vector<std::uint32_t> order;
  std::vector<Visit> path;
  const auto enter = [&](std::uint32_t statement) {
    if (seen[statement] != Seen::Never) return;
    seen[statement] = Seen::OnPath;
    path.push_back({statement, program.statements[statement].firstNode});
  };
  for (std::uint32_t root = 0; root < program.statements.size(); ++root) {
    enter(root);
    while (!path.empty()) {
      Visit& visit = path.back();
      if (visit.node == program.statements[visit.statement].endNode) {
        seen[visit.statement] = Seen::Done;
        order.push_back(visit.statement);
        path.pop_back();
        continue;
      }
      const Node& node = program.nodes[visit.node++];
      if (node.kind != NodeKind::Use) continue;
      if (seen[node.a] == Seen::OnPath) {
        program.fail(cycle(path, node.a, program, symbols));
        return {};
      }
      enter(node.a);
    }
  }
  return order;
}

}  // namespace rcam::syntax
