// Division and powers give other results here than in the languages that a text may come from,
// mostly below zero. A trial run shows whether that matters; where it cannot, the text decides.
#include <algorithm>

#include "readers/lambda/lexing/dialect.hpp"
#include "readers/lambda/warnings/trial_run.hpp"
#include "readers/lambda/warnings/warnings.hpp"
#include "text/diagnostics.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

std::optional<std::int64_t> literalOf(const Node& node) {
  return node.kind == NodeKind::Number ? std::optional(fromHalves(node.a, node.b)) : std::nullopt;
}

bool isOperation(const Node& node, Sign sign) {
  return node.kind == NodeKind::Operation && static_cast<Sign>(node.c) == sign;
}

// A negative literal, or a subtraction that is not plainly at least 0.
bool looksNegative(const Program& program, const Node& node) {
  if (!isOperation(node, Sign::Subtract)) return literalOf(node).value_or(0) < 0;
  const std::optional<std::int64_t> left = literalOf(program.nodes[node.a]);
  const std::optional<std::int64_t> right = literalOf(program.nodes[node.b]);
  return !left || !right || *left < *right;
}

// A trial run, and what the text says about the steps that it did not show.
class Negatives {
 public:
  explicit Negatives(const Passage& passage)
      : program_(passage.program),
        trial_(trialRun(program_, passage.symbols)),
        seen_(program_.nodes.size()) {
    for (const NumberStep& step : trial_.steps) seen_[step.node] = true;
    for (const Node& node : program_.nodes) {
      const bool countsDown = node.kind == NodeKind::Operation &&
                              program_.nodes[node.a].kind == NodeKind::Bound &&
                              literalOf(program_.nodes[node.b]);
      inText_ = inText_ || (!node.span.empty() && !countsDown && looksNegative(program_, node));
    }
  }

  [[nodiscard]] const std::vector<NumberStep>& steps() const { return trial_.steps; }
  // Whether the trial showed all the numbers that reach the node.
  [[nodiscard]] bool settles(std::uint32_t node) const { return trial_.ended && seen_[node]; }
  // Whether this operand of the node may be negative in a step that the trial did not show.
  [[nodiscard]] bool mayReach(std::uint32_t node, std::uint32_t operand) const {
    const Node& given = program_.nodes[operand];
    if (settles(node)) return false;
    return looksNegative(program_, given) || (inText_ && !trial_.ended && !literalOf(given));
  }

 private:
  const Program& program_;
  Trial trial_;
  std::vector<bool> seen_;  // by node
  bool inText_ = false;
};

// Whether the node uses the library's function of one of these names.
bool usesLibrary(const Passage& passage, const Node& node, std::string_view names) {
  return node.kind == NodeKind::Use && node.a < passage.program.firstOwn &&
         listed(names, passage.symbols[passage.program.statements[node.a].name]);
}

// By node: those that are only compared with 0. Rounding does not change whether a remainder is 0.
std::vector<bool> testedForZero(const Passage& passage) {
  const std::vector<Node>& nodes = passage.program.nodes;
  std::vector<bool> tested(nodes.size());
  for (const Node& node : nodes) {
    if (isOperation(node, Sign::Equal) || isOperation(node, Sign::Unequal)) {
      if (literalOf(nodes[node.a]) == 0) tested[node.b] = true;
      if (literalOf(nodes[node.b]) == 0) tested[node.a] = true;
    }
    if (node.kind == NodeKind::Apply && usesLibrary(passage, nodes[node.a], " iszero zero? "))
      tested[node.b] = true;
  }
  return tested;
}

// The definitions of `floorMod` and `floorDiv`, to stand before the first statement.
Edit floorDefinitions(const Passage& passage, bool quotient) {
  const std::uint32_t at = passage.program.statements[passage.program.firstOwn].span.begin;
  const bool scheme = passage.program.scheme;
  const std::string end = scheme || at == 0 || passage.source[at - 1] == '\n' ? "\n" : "; ";
  std::string text = scheme ? "(define (floorMod a b) (remainder (+ (remainder a b) b) b))"
                            : "floorMod a b = rem (rem a b + b) b";
  if (quotient) {
    text += end + (scheme ? "(define (floorDiv a b) (quotient (- a (floorMod a b)) b))"
                          : "floorDiv a b = quot (a - floorMod a b) b");
  }
  return {{at, at}, text + end};
}

// Calls `floorMod` and `floorDiv` in place of these divisions, which come inner ones first.
std::vector<Edit> editsToRoundDown(const Passage& passage, const std::vector<Division>& divisions) {
  const Program& program = passage.program;
  if (passage.source.size() > kMaxBytesForOtherReadings) return {};
  for (const std::string_view name :
       {"floorMod", "floorDiv", "rem", "quot", "remainder", "quotient", "+", "-"}) {
    if (declares(passage.tokens, passage.symbols, name)) return {};
  }
  std::vector<WrittenOperation> bySign(passage.tokens.size());
  for (const WrittenOperation& each : program.operations) bySign[each.sign] = each;
  std::vector<Edit> edits;
  bool quotient = false;
  for (const Division& division : divisions) {
    const WrittenOperation& each = bySign[division.sign];
    if (!each.left.empty()) edits.push_back({{each.right.end, each.right.end}, ")"});
    quotient = quotient || isOperation(program.nodes[division.node], Sign::Divide);
  }
  // After a name, `-7` would subtract.
  for (std::uint32_t i = 1; i < passage.tokens.size() && !program.scheme; ++i) {
    const bool operand =
        passage.tokens[i - 1].endsTerm() ||
        (listed(" div mod modulo ", passage.text(i - 1)) && bySign[i - 1].left.empty());
    if (!operand || !passage.is(i, Kind::Number) || !passage.text(i).starts_with('-') ||
        passage.tokens[i].startsLine)
      continue;
    edits.push_back({passage.tokens[i].span, "(" + std::string(passage.text(i)) + ")"});
  }
  edits.insert(edits.begin(), floorDefinitions(passage, quotient));
  for (std::size_t i = divisions.size(); i-- > 0;) {
    const std::uint32_t sign = divisions[i].sign;
    const WrittenOperation& each = bySign[sign];
    const std::string name =
        isOperation(program.nodes[divisions[i].node], Sign::Divide) ? "floorDiv" : "floorMod";
    if (!each.left.empty()) {
      edits.push_back({{each.left.begin, each.left.begin}, name + " ("});
      edits.push_back({{each.left.end, each.right.begin}, ") ("});
      continue;
    }
    // A name cannot follow its operand, as in `(7 mod)`, nor be part of `+ mod a b c`.
    const bool plain = program.scheme || passage.is(sign - 1, Kind::Open) ||
                       (program.operationsAreBinary && !passage.is(sign + 1, Kind::Close));
    if (!plain) return {};
    edits.push_back(
        {passage.tokens[sign].span, name + (passage.tokens[sign + 1].spaced ? "" : " ")});
  }
  return edits;
}

Diagnostic fractionNotice(const Passage& passage, std::uint32_t sign) {
  return diagnostic("rounding", passage.tokens[sign].span,
                    {"Here division gives a whole number and rounds toward zero, so 7 / 2 is 3, "
                     "and -7 / 2 is -3."});
}

// `example` has operands whose signs differ, and a remainder.
Diagnostic roundingNotice(const Passage& passage, const Division& division, NumberStep example) {
  const bool quotient = isOperation(passage.program.nodes[division.node], Sign::Divide);
  const std::int64_t here = quotient ? example.left / example.right : example.left % example.right;
  return diagnostic(
      "rounding", passage.tokens[division.sign].span,
      {"Here ", quoted(passage.text(division.sign)), " rounds toward zero, so for ",
       std::to_string(example.left), " and ", std::to_string(example.right), " it gives ",
       std::to_string(here), ". Haskell, Python and Scheme round down, which gives ",
       std::to_string(quotient ? here - 1 : here + example.right), "."});
}

}  // namespace

// `div`, `mod`, `modulo` and Python's `//` and `%` round down in their own languages, and Python's
// and Scheme's `/` gives a fraction. `quot`, `rem`, `quotient` and `remainder` are as they are
// here.
std::optional<Diagnostic> otherRounding(const Passage& passage) {
  const Program& program = passage.program;
  const bool python = isPython(passage.tokens, passage.symbols);
  std::vector<Division> floored;
  std::vector<Division> exact;
  for (const Division& division : program.divisions) {
    const std::string_view sign = passage.text(division.sign);
    if (listed(" // div mod modulo ", sign) || (python && sign == "%")) floored.push_back(division);
    if ((python || program.scheme) && sign == "/") exact.push_back(division);
  }
  if (floored.empty() && exact.empty()) return std::nullopt;

  const Negatives negatives(passage);
  std::vector<bool> inexact(program.nodes.size());
  std::vector<const NumberStep*> differing(program.nodes.size());
  for (const NumberStep& step : negatives.steps()) {
    const std::optional<Constant> rest = calculate(Sign::Remainder, {step.left}, {step.right});
    if (!rest || rest->value == 0) continue;
    inexact[step.node] = true;
    if ((step.left < 0) != (step.right < 0) && differing[step.node] == nullptr)
      differing[step.node] = &step;
  }
  const std::vector<bool> tested = testedForZero(passage);
  for (const Division& division : floored) {
    const Node& node = program.nodes[division.node];
    const NumberStep* step = differing[division.node];
    if (tested[division.node] && isOperation(node, Sign::Remainder)) continue;
    if (step != nullptr || negatives.mayReach(division.node, node.a) ||
        negatives.mayReach(division.node, node.b)) {
      return offering(roundingNotice(passage, division,
                                     step != nullptr ? *step : NumberStep{.left = -7, .right = 2}),
                      {"Round down"}, editsToRoundDown(passage, floored));
    }
  }
  for (const Division& division : exact) {
    if (inexact[division.node] || !negatives.settles(division.node))
      return fractionNotice(passage, division.sign);
  }
  return std::nullopt;
}

std::optional<Diagnostic> negativeExponent(const Passage& passage) {
  const Program& program = passage.program;
  const auto isPow = [&](const Node& node) {
    return !node.span.empty() && usesLibrary(passage, node, " pow POW ");
  };
  const auto use = std::find_if(program.nodes.begin(), program.nodes.end(), isPow);
  if (use == program.nodes.end()) return std::nullopt;
  const auto notice = [&](Span span, const std::string& exponent) {
    return diagnostic(
        "negative-exponent", span,
        {"There are only whole numbers, so pow gives 1 for ", exponent, ", and not a fraction."});
  };

  const Negatives negatives(passage);
  const Statement& pow = program.statements[libraryStatement(program, passage.symbols, "pow")];
  for (const NumberStep& step : negatives.steps()) {
    if (step.right >= 0 || step.lambda < pow.firstNode || step.lambda >= pow.endNode) continue;
    // Of pow's parameters, the exponent is the last.
    if (program.nodes[program.nodes[step.lambda].b].kind != NodeKind::If) continue;
    const Span call = program.nodes[step.node].span;
    return notice(call.empty() ? use->span : call,
                  "the negative exponent " + std::to_string(step.right));
  }
  for (std::uint32_t i = 0; i < program.nodes.size(); ++i) {
    const Node& call = program.nodes[i];
    if (call.kind != NodeKind::Apply || program.nodes[call.a].kind != NodeKind::Apply) continue;
    if (isPow(program.nodes[program.nodes[call.a].a]) && negatives.mayReach(i, call.b)) {
      return notice(call.span, "a negative exponent");
    }
  }
  return std::nullopt;
}

}  // namespace rcam::syntax
