// The parser's state, shared by the files parse_*.cpp. It keeps
// a stack of unfinished constructs in place of recursion.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "readers/lambda/lexing/signs.hpp"
#include "readers/lambda/program.hpp"
#include "text/diagnostics.hpp"

namespace rcam::syntax {

class Parser {
 public:
  Parser(Program& program, const Symbols& symbols);

  void run();

 private:
  enum class Construct : std::uint8_t {
    // These wait for a token of their own.
    Statement,
    Group,
    Arguments,  // `f(a, b)`
    SchemeDefine,
    LetValue,     // first: the name's token
    SchemeValue,  // first: the name's token, second: where its `let` starts in `parallel_`
    IfTest,
    IfThen,       // first: the test
    PostfixTest,  // first: the branch before it
    // These reach as far right as they can.
    Body,       // first: the Lambda
    Recursive,  // first: the Lambda that the fixed point is applied to
    LetBody,    // first: the Lambda, second: the value
    IfElse,     // first: the test, second: the other branch
    SchemeIf,   // the same, filled in by the first two terms
    Operand,    // after a sign; first: the operand before it, if there is one
    Prefix,     // a sign before its operands; first: the first of them
  };

  struct Frame {
    Construct construct = Construct::Statement;
    std::uint32_t token = 0;  // where it starts
    std::uint32_t first = kNone;
    std::uint32_t second = kNone;
    std::uint32_t waiting = 0;   // the nearest frame, this or below, that waits for a token
    std::uint32_t term = kNone;  // the application so far
    Span extent;                 // of `term`, with its brackets
    std::uint32_t outerUse = 0;  // `lastUse_` of the name that it hides
    Span before = {};            // of its first part, if that stands before `token`
  };

  struct Binding {
    std::uint32_t name = 0;  // its token
    std::uint32_t value = 0;
  };

  // parse_statements.cpp
  void statement();
  void definitionHead(Statement& statement);
  void schemeDefinitionHead(Statement& statement);
  std::uint32_t definedName();
  void parametersAndEquals(std::uint32_t name);
  void declareParameter();
  [[nodiscard]] bool startsDefinition(std::uint32_t i) const;
  [[nodiscard]] bool endsStatement(std::uint32_t i) const;
  void recover(std::uint32_t start);

  // parse_terms.cpp
  void term();
  void beforeDefinition();
  void step();
  void name();
  void openBracket();
  void closeBracket();
  void comma();
  void dot();
  void finishStatement();
  void open(Construct construct, std::uint32_t token, std::uint32_t first = kNone,
            std::uint32_t second = kNone);
  void bind(Construct construct, std::uint32_t token, std::uint32_t name,
            std::uint32_t second = kNone);
  void append(std::uint32_t node, Span extent);
  void closeFrame();
  bool closeOpenEnded();
  bool closeUpTo(Construct construct);
  std::uint32_t build(const Frame& frame, Span span);
  Frame pop();
  void missingTerm();
  void unexpected();

  // parse_forms.cpp
  void lambda();
  void afterBinders(std::uint32_t start, bool bracketed);
  [[nodiscard]] bool typeFollows(std::uint32_t i) const;
  void arrowFunction(std::uint32_t arrow);
  void letBinding(std::uint32_t start);
  void endLetBinding();
  void schemeLet();
  void schemeBinding(std::uint32_t let, std::uint32_t firstParallel);
  void endSchemeBinding();
  void branch(Construct from, Construct to);
  void openRecursive(std::uint32_t name);
  void typed(std::uint32_t colon);

  // parse_signs.cpp
  void sign();
  void conditional();
  void openAfterTerm(Construct construct);
  void closeOperands(Level loosest);
  bool takeOperand(std::uint32_t& node, Span& extent);
  std::uint32_t buildSign(const Frame& frame, Span span);
  std::uint32_t operation(std::uint32_t token, std::uint32_t left, std::uint32_t right, Span span);
  std::uint32_t waitingSign(std::uint32_t token, std::uint32_t left, Span span);
  std::uint32_t constant(NodeKind kind);
  [[nodiscard]] Operator operatorAt(std::uint32_t token) const;
  [[nodiscard]] std::optional<Level> levelOf(const Frame& frame) const;
  [[nodiscard]] bool mayLackOperand(const Frame& frame) const;
  [[nodiscard]] bool isName(std::uint32_t node) const;

  void fail(std::uint32_t token, Message message, std::string_view suggestion = {});
  [[nodiscard]] bool is(TokenKind kind) const { return tokens_.is(at_, kind); }
  [[nodiscard]] std::string_view text(std::uint32_t i) const { return symbols_[tokens_[i].symbol]; }
  [[nodiscard]] Construct awaited() const { return frames_[frames_.back().waiting].construct; }

  Program& program_;
  const Tokens& tokens_;
  const Symbols& symbols_;
  std::uint32_t at_ = 0;
  std::uint32_t indent_ = 0;  // of the statement's first line
  bool failed_ = false;       // in this statement
  bool finished_ = false;
  std::vector<Frame> frames_;
  std::vector<std::uint32_t>
      binderOf_;  // by Symbol: the Lambda in scope, whose `c` is the outer one
  std::vector<std::uint32_t> lastUse_;  // by Symbol: the last token that meant what it means here
  std::vector<Binding> parallel_;       // of Scheme's `let`, which are not yet in scope
};

}  // namespace rcam::syntax
