// Where statements start and end, and the heads of definitions.
#include <algorithm>

#include "readers/lambda/parsing/parser.hpp"

namespace rcam::syntax {

Program parse(Tokens tokens, const Symbols& symbols, Program library) {
  Program program = std::move(library);
  program.tokens = std::move(tokens);
  program.roles.assign(program.tokens.size(), HighlightKind::Free);
  program.firstOwn = static_cast<std::uint32_t>(program.statements.size());
  Parser(program, symbols).run();
  program.endOwn = static_cast<std::uint32_t>(program.statements.size());
  return program;
}

Parser::Parser(Program& program, const Symbols& symbols)
    : program_(program),
      tokens_(program.tokens),
      symbols_(symbols),
      binderOf_(symbols.size(), kNone),
      lastUse_(symbols.size()) {}

void Parser::run() {
  while (!is(Kind::End)) {
    if (is(Kind::Semicolon)) {
      ++at_;
    } else {
      statement();
    }
  }
}

void Parser::fail(std::uint32_t token, Message message, std::string_view suggestion) {
  if (!program_.error)
    program_.fail(diagnostic("syntax", tokens_[token].span, message, suggestion));
  failed_ = true;
}

void Parser::statement() {
  const std::uint32_t start = at_;
  Statement statement;
  statement.firstNode = static_cast<std::uint32_t>(program_.nodes.size());
  indent_ = tokens_[start].indent;
  failed_ = false;
  finished_ = false;
  open(Construct::Statement, start);
  if (is(Kind::Open) && tokens_.is(at_ + 1, Kind::SchemeDefine)) {
    schemeDefinitionHead(statement);
  } else if (is(Kind::Declare) || startsDefinition(at_)) {
    definitionHead(statement);
  }
  term();
  if (failed_) {
    recover(start);
    statement.span = {tokens_[start].span.begin, tokens_[at_ - 1].span.end};
  } else {
    statement.root = frames_.back().term;
    statement.span = {tokens_[start].span.begin, frames_.back().extent.end};
  }
  while (!frames_.empty()) pop();
  parallel_.clear();
  statement.endNode = static_cast<std::uint32_t>(program_.nodes.size());
  program_.statements.push_back(statement);
}

void Parser::recover(std::uint32_t start) {
  at_ = std::min(std::max(at_, start + 1), tokens_.size() - 1);
  while (!is(Kind::Semicolon) && !endsStatement(at_)) ++at_;
}

// Indentation counts from the statement's own, so a program may be indented as a whole.
bool Parser::endsStatement(std::uint32_t i) const {
  return tokens_[i].startsLine && (tokens_[i].indent <= indent_ || startsDefinition(i));
}

// `f x y =`, `f(x, y) =` or `(+) =`, on one line but for the sign.
bool Parser::startsDefinition(std::uint32_t i) const {
  if (tokens_.is(i, Kind::Declare)) return true;
  if (tokens_.is(i, Kind::Open)) {
    if (tokens_.is(i + 1, Kind::SchemeDefine)) return true;
    if (!tokens_.is(i + 1, Kind::Operator) || !tokens_.is(i + 2, Kind::Close)) return false;
  } else if (!tokens_[i].isName()) {
    return false;
  }
  for (++i; !tokens_.is(i, Kind::Equals); ++i) {
    if (!tokens_[i].fitsHead() || tokens_[i].startsLine) return false;
  }
  return true;
}

// Takes `name` or `(+)`, and returns the name's token.
std::uint32_t Parser::definedName() {
  const bool section =
      is(Kind::Open) && tokens_.is(at_ + 1, Kind::Operator) && tokens_.is(at_ + 2, Kind::Close);
  const std::uint32_t name = section ? at_ + 1 : at_;
  if (!tokens_[name].isName()) {
    fail(at_, {"A name is missing here. Write name = term."});
    return kNone;
  }
  at_ += section ? 3 : 1;
  program_.roles[name] = HighlightKind::Definition;
  program_.declared.push_back(tokens_[name].symbol);
  return name;
}

void Parser::definitionHead(Statement& statement) {
  statement.saysRec = text(at_) == "letrec" || tokens_.is(at_ + 1, Kind::Rec);
  if (is(Kind::Declare)) ++at_;
  if (is(Kind::Rec)) ++at_;
  const std::uint32_t name = definedName();
  if (failed_) return;
  statement.name = tokens_[name].symbol;
  statement.nameSpan = tokens_[name].span;
  parametersAndEquals(name);
}

void Parser::declareParameter() {
  bind(Construct::Body, at_, at_);
  program_.nodes.back().sugar = Sugar::Parameter;
}

void Parser::parametersAndEquals(std::uint32_t name) {
  for (int depth = 0; !is(Kind::Equals) || depth > 0; ++at_) {
    if (is(Kind::Colon)) return typed(at_);
    if (is(Kind::Number)) {
      return fail(at_, {"A parameter must be a name: there is no matching on numbers. Write one "
                        "definition, and test with if n == 0 then … else …."});
    }
    if (is(Kind::Open) && tokens_.is(at_ + 1, Kind::Close)) {
      return fail(at_, {quoted(text(name)),
                        " has no parameter, and every function needs one. Name one between the "
                        "brackets, or leave them out here and at each call."});
    }
    if (is(Kind::Operator) && depth == 0 && tokens_.is(at_ + 2, Kind::Equals) && at_ == name + 1) {
      return fail(at_, {"An operator comes before its parameters. Write ", text(at_), " a b = …."});
    }
    if (tokens_[at_].isParameter() && !tokens_[at_].startsLine) {
      declareParameter();
    } else if (is(Kind::Open) && depth == 0 && tokens_[at_ + 1].isParameter()) {
      ++depth;
    } else if (is(Kind::Close) && depth > 0) {
      --depth;
    } else if (!is(Kind::Comma)) {
      return fail(name, {"The definition of ", quoted(text(name)),
                         " needs = after its name and parameters."});
    }
  }
  ++at_;
  if (is(Kind::Return)) ++at_;
}

// `(define name`, `(define (name x y)` or `(define ((name x) y)`.
void Parser::schemeDefinitionHead(Statement& statement) {
  open(Construct::SchemeDefine, at_);
  at_ += 2;
  int depth = 0;
  for (; is(Kind::Open); ++at_) ++depth;
  const std::uint32_t name = definedName();
  if (failed_) return;
  statement.name = tokens_[name].symbol;
  statement.nameSpan = tokens_[name].span;
  for (; depth > 0; ++at_) {
    if (is(Kind::Close)) {
      --depth;
    } else if (tokens_[at_].isParameter()) {
      declareParameter();
    } else {
      return fail(at_, {"A parameter must be a name. Write (define (f x y) body)."});
    }
  }
}

}  // namespace rcam::syntax
