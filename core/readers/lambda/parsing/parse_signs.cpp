// Signs between and before their operands, and the conditionals of Python and JavaScript.
#include <utility>

#include "readers/lambda/parsing/parser.hpp"

namespace rcam::syntax {

Operator Parser::operatorAt(std::uint32_t token) const {
  return operatorSpelt(text(token)).value_or(Operator{});
}

void Parser::sign() {
  const Operator found = operatorAt(at_);
  // In `- x + 1` the `-` has its one operand.
  if (const Frame& frame = frames_.back();
      frame.construct == Construct::Prefix && frame.first != kNone && text(frame.token) == "-") {
    closeFrame();
  }
  if (found.negatesATest()) return open(Construct::Operand, at_++);
  if (frames_.back().term == kNone) {
    const Token& next = tokens_[at_ + 1];
    const bool negates = text(at_) == "-" && !next.spaced && next.kind != Kind::Close;
    return open(negates ? Construct::Operand : Construct::Prefix, at_++);
  }
  // `&&` and `||` group to the right, so that the first operand is tested once.
  const bool logical = found.level <= Level::And;
  closeOperands(logical || found.level == Level::Comparison
                    ? static_cast<Level>(static_cast<int>(found.level) + 1)
                    : found.level);
  if (found.level == Level::Comparison && levelOf(frames_.back()) == Level::Comparison) {
    return fail(at_, {"Comparisons do not chain. Write a < b && b < c."});
  }
  openAfterTerm(Construct::Operand);
}

// The term in hand becomes the first part of a construct that this token goes on with.
void Parser::openAfterTerm(Construct construct) {
  if (frames_.back().term == kNone) {
    return fail(at_, {"A term is missing before ", quoted(text(at_)), "."});
  }
  const Span before = frames_.back().extent;
  open(construct, at_++, std::exchange(frames_.back().term, kNone));
  frames_.back().before = before;
}

void Parser::conditional() {
  closeOperands(Level::Or);
  openAfterTerm(is(Kind::Question) ? Construct::IfThen : Construct::PostfixTest);
}

std::optional<Level> Parser::levelOf(const Frame& frame) const {
  if (frame.construct == Construct::Prefix) return Level::Unary;
  if (frame.construct != Construct::Operand) return std::nullopt;
  return frame.first == kNone && text(frame.token) == "-" ? Level::Unary
                                                          : operatorAt(frame.token).level;
}

void Parser::closeOperands(Level loosest) {
  while (frames_.back().term != kNone && levelOf(frames_.back()) >= loosest) closeFrame();
}

// True if the sign has all its operands, which `node` and `extent` then are with it. Straight after
// a bracket it takes any number, as in Scheme.
bool Parser::takeOperand(std::uint32_t& node, Span& extent) {
  Frame& frame = frames_.back();
  frame.extent = {tokens_[frame.token].span.begin, extent.end};
  if (frame.first == kNone) {
    frame.first = node;
    return false;
  }
  if (frame.term != kNone || frames_[frames_.size() - 2].construct == Construct::Prefix) {
    program_.operationsAreBinary = false;
  } else {
    program_.operations.push_back({frame.token, {}, {}, false, false});
  }
  node = operation(frame.token, frame.term == kNone ? frame.first : frame.term, node, frame.extent);
  extent = frame.extent;
  if (tokens_.is(frame.token - 1, Kind::Open) &&
      operatorAt(frame.token).level != Level::Comparison) {
    frame.term = node;
    return false;
  }
  pop();
  return true;
}

// a && b  is  if a then b else false,  and  a || b  is  if a then true else b.
std::uint32_t Parser::operation(std::uint32_t token, std::uint32_t left, std::uint32_t right,
                                Span span) {
  const Operator found = operatorAt(token);
  if (found.level == Level::And)
    return program_.add({NodeKind::If, left, right, constant(NodeKind::False), span});
  if (found.level == Level::Or)
    return program_.add({NodeKind::If, left, constant(NodeKind::True), right, span});
  const std::uint32_t node = program_.add(
      {NodeKind::Operation, left, right, static_cast<std::uint32_t>(found.sign), span});
  if (divides(found.sign)) program_.divisions.push_back({token, node});
  return node;
}

std::uint32_t Parser::constant(NodeKind kind) { return program_.add({kind, 0, 0, 0, {}}); }

// (+)  is  λx. λy. x + y,  and  (+ 1)  is  λy. 1 + y. An operand that is no name is passed to the
// first, so that it is computed once.
std::uint32_t Parser::waitingSign(std::uint32_t token, std::uint32_t left, Span span) {
  const auto lambda = [&](std::string_view parameter) {
    return program_.add({NodeKind::Lambda, symbols_.find(parameter), kNone, kNone, span});
  };
  const auto use = [&](std::uint32_t binder) {
    return program_.add({NodeKind::Bound, binder, 0, 0, {}});
  };
  const bool named = left != kNone && isName(left);
  const std::uint32_t outer = named ? kNone : lambda("x");
  const std::uint32_t inner = lambda("y");
  const std::uint32_t first = named ? left : use(outer);
  const std::uint32_t body = operation(token, first, use(inner), span);
  program_.nodes[inner].b = body;
  if (named) return inner;
  program_.nodes[outer].b = inner;
  return left == kNone ? outer : program_.add({NodeKind::Apply, outer, left, 0, span});
}

bool Parser::isName(std::uint32_t node) const {
  const NodeKind kind = program_.nodes[node].kind;
  return kind == NodeKind::Name || kind == NodeKind::Bound;
}

// `(1 +)` waits for its second operand as `(+ 1)` does.
bool Parser::mayLackOperand(const Frame& frame) const {
  if (frame.construct == Construct::Prefix)
    return frame.first != kNone || is(Kind::Close) || is(Kind::Comma) || at_ != frame.token + 1 ||
           tokens_.is(frame.token - 1, Kind::Equals);
  return frame.construct == Construct::Operand && frame.first != kNone && is(Kind::Close) &&
         frames_[frames_.size() - 2].construct == Construct::Group;
}

std::uint32_t Parser::buildSign(const Frame& frame, Span span) {
  const bool prefix = frame.construct == Construct::Prefix;
  const std::uint32_t token = frame.token;
  if (prefix && frame.term != kNone) return frame.term;
  if (prefix ? frame.first != kNone && text(token) == "-" : frame.first == kNone) {
    const std::uint32_t operand = prefix ? frame.first : frame.term;
    if (text(token) == "-") return operation(token, constant(NodeKind::Number), operand, span);
    const std::uint32_t no = constant(NodeKind::False);
    return program_.add({NodeKind::If, operand, no, constant(NodeKind::True), span});
  }
  if (frame.term == kNone) {
    if (prefix && frame.first != kNone) program_.waitingSigns.push_back({token, span});
    return waitingSign(token, frame.first, span);
  }
  const auto isAtom = [&](std::uint32_t node, Span extent) {
    const Span own = program_.nodes[node].span;
    return isName(node) || (own.begin > extent.begin && own.end < extent.end);
  };
  program_.operations.push_back({token, frame.before, frame.extent,
                                 isAtom(frame.first, frame.before),
                                 isAtom(frame.term, frame.extent)});
  return operation(token, frame.first, frame.term, span);
}

}  // namespace rcam::syntax
