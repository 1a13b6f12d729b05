// The loop over a term's tokens, application and brackets.
#include <algorithm>

#include "readers/lambda/parsing/parser.hpp"

namespace rcam::syntax {

void Parser::term() {
  while (!failed_ && !finished_) {
    const bool newLine = tokens_[at_].startsLine && at_ != frames_.front().token;
    const bool complete = (frames_.back().term != kNone || mayLackOperand(frames_.back())) &&
                          awaited() == Construct::Statement;
    if (newLine && startsDefinition(at_)) {
      beforeDefinition();
    } else if (complete && endsStatement(at_)) {
      finishStatement();
    } else {
      step();
    }
  }
}

// However it is indented, a line that starts a definition ends the term before it.
void Parser::beforeDefinition() {
  if (awaited() == Construct::LetValue) return endLetBinding();
  if (awaited() == Construct::Statement || awaited() == Construct::IfThen) return finishStatement();
  fail(at_, {"A definition cannot start inside another term. Finish that term first, or write let "
             "x = value in body."});
}

void Parser::step() {
  switch (tokens_[at_].kind) {
    case Kind::Word:
    case Kind::Operator:
    case Kind::Number:
      return tokens_.is(at_ + 1, Kind::Arrow) && is(Kind::Word) ? arrowFunction(at_ + 1) : name();
    case Kind::Lambda:
      return lambda();
    case Kind::Open:
      return openBracket();
    case Kind::Close:
      return closeBracket();
    case Kind::Comma:
      return comma();
    case Kind::Dot:
      return dot();
    case Kind::Colon:
      return typed(at_);
    case Kind::Let:
      return letBinding(at_++);
    case Kind::In:
      return endLetBinding();
    case Kind::Semicolon:
      return awaited() == Construct::LetValue ? endLetBinding() : finishStatement();
    case Kind::End:
      return finishStatement();
    case Kind::If:
      return open(Construct::IfTest, at_++);
    case Kind::Then:
      return branch(Construct::IfTest, Construct::IfThen);
    case Kind::Else:
      return branch(awaited() == Construct::PostfixTest ? awaited() : Construct::IfThen,
                    Construct::IfElse);
    case Kind::PostfixIf:
    case Kind::Question:
      return conditional();
    case Kind::Sign:
      return sign();
    case Kind::SignAsName:
      append(waitingSign(at_, kNone, tokens_[at_].span), tokens_[at_].span);
      ++at_;
      return;
    case Kind::SchemeIf:
      return open(Construct::SchemeIf, at_++);
    case Kind::SchemeLet:
      return schemeLet();
    default:
      return unexpected();
  }
}

void Parser::name() {
  const Token& token = tokens_[at_];
  const std::uint32_t binder = binderOf_[token.symbol];
  lastUse_[token.symbol] = at_;
  if (binder != kNone) program_.roles[at_] = HighlightKind::Bound;
  append(program_.add(binder != kNone ? Node{NodeKind::Bound, binder, 0, 0, token.span}
                                      : Node{NodeKind::Name, token.symbol, at_, 0, token.span}),
         token.span);
  ++at_;
}

void Parser::openBracket() {
  const std::uint32_t after = tokens_.afterNameList(at_);
  if (tokens_.is(after, Kind::Arrow)) return arrowFunction(after);
  const bool called = frames_.back().term != kNone || frames_.back().construct == Construct::Prefix;
  const bool call = called && !tokens_[at_].spaced && text(at_) == "(";
  open(call ? Construct::Arguments : Construct::Group, at_++);
}

void Parser::closeBracket() {
  if (!closeOpenEnded()) return;
  const Construct construct = frames_.back().construct;
  if (construct == Construct::SchemeValue) return endSchemeBinding();
  if (construct != Construct::Group && construct != Construct::Arguments &&
      construct != Construct::SchemeDefine) {
    return unexpected();
  }
  const Frame group = pop();
  append(group.term, {tokens_[group.token].span.begin, tokens_[at_++].span.end});
  finished_ = construct == Construct::SchemeDefine;
}

// `f(a, b)` is `f a b`.
void Parser::comma() {
  if (!closeUpTo(Construct::Arguments)) return;
  const Frame argument = pop();
  append(argument.term, argument.extent);
  open(Construct::Arguments, at_++);
}

// A full stop may close a statement.
void Parser::dot() {
  const bool closing = endsStatement(at_ + 1) || tokens_.is(at_ + 1, Kind::Semicolon);
  if (!closing || awaited() != Construct::Statement) return unexpected();
  finishStatement();
  ++at_;
}

void Parser::finishStatement() { finished_ = closeUpTo(Construct::Statement); }

void Parser::open(Construct construct, std::uint32_t token, std::uint32_t first,
                  std::uint32_t second) {
  const std::uint32_t waiting = construct < Construct::Body
                                    ? static_cast<std::uint32_t>(frames_.size())
                                    : frames_.back().waiting;
  frames_.push_back({construct, token, first, second, waiting, kNone, {}});
}

// Opens a construct that starts at `token`, and in which `name` is a variable.
void Parser::bind(Construct construct, std::uint32_t token, std::uint32_t name,
                  std::uint32_t second) {
  const Symbol symbol = tokens_[name].symbol;
  binderOf_[symbol] =
      program_.add({NodeKind::Lambda, symbol, kNone, binderOf_[symbol], tokens_[name].span});
  if (construct == Construct::LetBody) program_.nodes.back().sugar = Sugar::Let;
  if (construct == Construct::Recursive) program_.nodes.back().sugar = Sugar::Self;
  program_.roles[name] = HighlightKind::Binder;
  open(construct, token, binderOf_[symbol], second);
  frames_.back().outerUse = lastUse_[symbol];
}

Parser::Frame Parser::pop() {
  const Frame frame = frames_.back();
  frames_.pop_back();
  if (frame.construct >= Construct::Body && frame.construct <= Construct::LetBody) {
    const Node& lambda = program_.nodes[frame.first];
    binderOf_[lambda.a] = lambda.c;
    lastUse_[lambda.a] = frame.outerUse;
  }
  return frame;
}

void Parser::append(std::uint32_t node, Span extent) {
  while (frames_.back().construct == Construct::Prefix) {
    if (!takeOperand(node, extent)) return;
  }
  Frame& frame = frames_.back();
  if (frame.construct == Construct::SchemeIf) {
    if (frame.term != kNone) return missingTerm();
    if (frame.second == kNone) {
      (frame.first == kNone ? frame.first : frame.second) = node;
      return;
    }
  }
  if (frame.term == kNone) {
    frame.term = node;
    frame.extent = extent;
  } else {
    frame.extent.end = extent.end;
    frame.term = program_.add({NodeKind::Apply, frame.term, node, 0, frame.extent});
  }
}

void Parser::closeFrame() {
  const Frame frame = pop();
  const Span start = tokens_[frame.token].span;
  const Span span{frame.before.empty() ? start.begin : frame.before.begin,
                  std::max(frame.extent.end, start.end)};
  append(build(frame, span), span);
}

// Ends every construct that reaches up to here. True if a term is then in hand.
bool Parser::closeOpenEnded() {
  while (!failed_) {
    if (frames_.back().term == kNone && !mayLackOperand(frames_.back())) {
      missingTerm();
    } else if (frames_.back().construct < Construct::Body) {
      return true;
    } else {
      closeFrame();
    }
  }
  return false;
}

bool Parser::closeUpTo(Construct construct) {
  if (closeOpenEnded() && frames_.back().construct != construct) unexpected();
  return !failed_;
}

std::uint32_t Parser::build(const Frame& frame, Span span) {
  if (frame.construct >= Construct::Operand) return buildSign(frame, span);
  if (frame.construct == Construct::IfElse || frame.construct == Construct::SchemeIf) {
    return program_.add({NodeKind::If, frame.first, frame.second, frame.term, span});
  }
  program_.nodes[frame.first].b = frame.term;
  program_.nodes[frame.first].span = span;
  if (frame.construct == Construct::Body) return frame.first;
  if (frame.construct == Construct::LetBody) {
    return program_.add({NodeKind::Apply, frame.first, frame.second, 0, span});
  }
  const std::uint32_t fix = program_.add({NodeKind::Fix, 0, 0, 0, {}});
  return program_.add({NodeKind::Apply, fix, frame.first, 0, span});
}

void Parser::missingTerm() {
  const Frame& frame = frames_.back();
  if (frame.construct == Construct::SchemeIf) {
    return fail(frame.token, {"This if needs a test and two branches. Write if test then this else "
                              "that, or (if test this that)."});
  }
  if (at_ == frames_.front().token) return unexpected();
  if (tokens_.is(at_ - 1, Kind::Open) && is(Kind::Close)) {
    return fail(at_ - 1, {"These brackets are empty",
                          frame.construct == Construct::Arguments
                              ? ", but a function needs a parameter and a call an argument"
                              : "",
                          ". Put a term between them, or remove them."});
  }
  if (frame.construct == Construct::Body && !tokens_.is(at_ - 1, Kind::Equals)) {
    return fail(at_ - 1, {"This function has no body. Write a term after ", quoted(text(at_ - 1)),
                          ", as in λx. x."});
  }
  fail(at_ - 1, {"A term is missing after ", quoted(text(at_ - 1)), "."});
}

void Parser::unexpected() {
  const Frame& waiting = frames_[frames_.back().waiting];
  switch (tokens_[at_].kind) {
    case Kind::Dot:
      if (text(at_ - 1).starts_with("Λ") || text(at_ - 2) == "Λ") return typed(at_ - 1);
      if (text(at_ - 1).starts_with("ë") || text(at_ - 2) == "ë") {
        return fail(at_,
                    {"This dot follows no λ. An ë is what a λ becomes in a file that was saved in "
                     "a Greek code page: save it as UTF-8, or type \\ in its place."});
      }
      if (text(at_ - 2) == "?") {
        return fail(at_ - 2,
                    {"This ? looks like a λ that was lost when the text was saved. Type "
                     "\\ in its place, or save the file as UTF-8."},
                    "λ");
      }
      if (tokens_.is(at_ + 1, Kind::Number) &&
          (tokens_.is(at_ - 1, Kind::Number) ||
           (tokens_[at_].spaced && !tokens_[at_ + 1].spaced))) {
        return fail(at_, {"This is a decimal fraction, and there are only whole numbers."});
      }
      if (tokens_.is(at_ - 1, Kind::Sign) && !tokens_[at_].spaced) {
        return fail(at_, {"This is a sign for fractions, and there are only whole numbers. Leave "
                          "out the dot."});
      }
      return fail(at_, {"This dot follows no λ. Write a function as λx. body or \\x. body."});
    case Kind::Arrow:
      return fail(at_, {"This arrow follows no parameter. Write a function as \\x -> body, and "
                        "leave out the steps of a reduction."});
    case Kind::Comma:
      return fail(at_, {"A comma only parts arguments, as in f(a, b). For a pair write pair a b, "
                        "and for a list cons a (cons b nil)."});
    case Kind::Equals:
      return fail(at_,
                  {"Only a name and its parameters may stand before ", text(at_),
                   ". Start each definition on a new line; to compare numbers, write a == b."});
    case Kind::Declare:
      return fail(at_, {"A definition inside a term needs in. Write let x = value in body."});
    case Kind::SchemeDefine:
      return fail(at_, {"A define must stand at the top level. Inside a term, use let."});
    default:
      break;
  }
  if (waiting.construct == Construct::IfThen) {
    return fail(waiting.token, {"This if has no else. Write if test then this else that."});
  }
  if (is(Kind::Semicolon) && waiting.construct != Construct::IfTest) {
    return fail(at_, {"A ; cannot end a statement inside brackets. Close them first."});
  }
  fail(at_, {quoted(text(at_)), " does not belong here. Finish the term before it."});
}

}  // namespace rcam::syntax
