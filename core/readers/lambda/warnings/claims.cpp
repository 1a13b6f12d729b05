// Every `names = term` is a definition, though its author may have meant a claim about two terms,
// such as `not (not true) = true`, or a pattern, such as `len (cons h t) = …`.
#include <algorithm>

#include "readers/lambda/warnings/warnings.hpp"
#include "text/diagnostics.hpp"
#include "text/unicode.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

class ClaimFinder {
 public:
  explicit ClaimFinder(const Passage& passage)
      : passage_(passage), uses_(passage.parameterUses()), names_(passage.symbols.size()) {
    for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
      Name& name = names_[passage.tokens[i].symbol];
      if (passage.plays(i, HighlightKind::Definition)) ++name.definitions;
      if (passage.plays(i, HighlightKind::Defined)) name.used = true;
    }
  }

  std::optional<Diagnostic> run() {
    const Program& program = passage_.program;
    for (std::uint32_t i = 0; i < program.endOwn; ++i) {
      const Statement& statement = program.statements[i];
      if (!statement.isDefinition()) continue;
      if (i >= program.firstOwn) judge(statement);
      names_[statement.name].defined = true;
      names_[statement.name].own = i >= program.firstOwn;
    }
    if (!first_) return std::nullopt;
    return offering(std::move(*first_), {"Make them two terms"}, std::move(edits_));
  }

 private:
  struct Name {
    std::uint32_t definitions = 0;  // in all of the text
    bool used = false;
    // These are about the statements above.
    bool defined = false;
    bool own = false;                   // by the text, and not only by the library
    bool byPatterns = false;            // its first definition was reported as a pattern
    std::uint32_t parameterOf = kNone;  // the name in whose head it last stood, as a token
  };

  // By its tokens.
  struct Equation {
    std::uint32_t name = 0;
    std::uint32_t sign = 0;
    std::uint32_t end = 0;
  };

  [[nodiscard]] const Name& nameAt(std::uint32_t i) const {
    return names_[passage_.tokens[i].symbol];
  }

  void judge(const Statement& statement) {
    const std::uint32_t name = passage_.tokenAt(statement.nameSpan.begin);
    const std::uint32_t end = passage_.tokenAt(statement.span.end);
    const Equation equation{name, passage_.find(Kind::Equals, name, end), end};
    if (equation.sign == kNone || passage_.is(name - 1, Kind::Open)) return;
    const bool declared =
        statement.span.begin != statement.nameSpan.begin || passage_.text(equation.sign) == ":=";
    Name& subject = names_[statement.name];
    const bool isNew = !subject.defined || subject.byPatterns;
    if (!declared && (signIsClaim(equation) || joinsCombinators(equation) ||
                      (!isNew && (hasCall(equation) || hasArgument(equation))))) {
      reportClaim(equation);
    } else if (hasCall(equation) || (subject.definitions > 1 && hasConstant(equation))) {
      subject.byPatterns = true;
      reportPattern(equation);
    }
    for (std::uint32_t i = name + 1; i < equation.sign; ++i) {
      names_[passage_.tokens[i].symbol].parameterOf = name;
    }
  }

  // `two =β …`
  [[nodiscard]] bool signIsClaim(const Equation& equation) const {
    const std::uint32_t last = passage_.endOfSign(equation.sign);
    return last > equation.sign && last + 1 < equation.end &&
           passage_.plays(last, HighlightKind::Free);
  }

  // `SKK = I`, but not `KI = K I`.
  [[nodiscard]] bool joinsCombinators(const Equation& equation) const {
    const std::string_view word = passage_.text(equation.name);
    const std::size_t variables = std::min(word.find_first_not_of("IKS"), word.size());
    return variables > 1 && word.find_first_not_of("abcfgxyz", variables) == word.npos &&
           !nameAt(equation.name).used && equation.end == equation.sign + 2;
  }

  // `not (not true)`: brackets that start with a function's name, and hold no comma after it.
  [[nodiscard]] bool hasCall(const Equation& equation) const {
    for (std::uint32_t i = equation.name + 1; i < equation.sign; ++i) {
      if (!passage_.is(i, Kind::Open) || !passage_.is(i + 2, Kind::Word)) continue;
      if (nameAt(i + 1).defined || nameAt(i + 1).definitions > 0) return true;
    }
    return false;
  }

  // Whether the body shows that parameter i is not one: it is unused, or it is the whole body.
  [[nodiscard]] bool isIdle(const Equation& equation, std::uint32_t i) const {
    return !uses_[i].used || equation.end == equation.sign + 2;
  }

  // `and x false = false`, but not the encodings `nil cons nil = nil` and `true true false = true`.
  [[nodiscard]] bool hasConstant(const Equation& equation) const {
    bool found = false;
    for (std::uint32_t i = equation.name + 1; i < equation.sign; ++i) {
      const std::string_view word = passage_.text(i);
      if (listed(" I K S ", word) && isIdle(equation, i)) return true;
      if (word == passage_.text(equation.name)) return false;
      const bool constant = listed(" true false nil TRUE FALSE NIL True False Nil ", word);
      const bool numeral = listed(" zero one two three ", word) && !uses_[i].used;
      found = found || numeral || (constant && isIdle(equation, i));
    }
    return found;
  }

  // `B K f x = …`, but not `succ N S Z = …`, which has all its parameters in capitals.
  [[nodiscard]] bool hasCombinator(const Equation& equation) const {
    bool found = false;
    for (std::uint32_t i = equation.name + 1; i < equation.sign; ++i) {
      const std::string_view word = passage_.text(i);
      if (listed(" I K S ", word)) {
        found = true;
      } else if (isAsciiCapital(static_cast<unsigned char>(word[0]))) {
        return false;
      }
    }
    return found;
  }

  // Whether a parameter of a name that is defined again is likelier an argument.
  [[nodiscard]] bool hasArgument(const Equation& equation) const {
    if (hasConstant(equation) || hasCombinator(equation)) return true;
    const Symbol subject = passage_.tokens[equation.name].symbol;
    const bool sameHead = passage_.tokens[equation.sign + 1].symbol == subject;
    bool allDefined = equation.sign > equation.name + 1;
    bool allOwn = allDefined;
    bool anyUsed = false;
    for (std::uint32_t i = equation.name + 1; i < equation.sign; ++i) {
      if (!passage_.is(i, Kind::Word)) continue;
      const std::string_view word = passage_.text(i);
      const Name& name = nameAt(i);
      if (uses_[i].hides && word != "_") return true;  // `xor a a`
      // A text that has `x = 3` may still name a parameter x, and may repeat a head to replace it.
      const bool variable = word.size() == 1 && isAsciiSmall(static_cast<unsigned char>(word[0]));
      const bool repeated = passage_.tokens[name.parameterOf].symbol == subject;
      if (name.own && !variable && !repeated && (isIdle(equation, i) || sameHead)) return true;
      allDefined = allDefined && name.defined && !repeated;
      allOwn = allOwn && name.own && !repeated;
      anyUsed = anyUsed || uses_[i].used;
    }
    return (allDefined && !anyUsed) || (allOwn && equation.end == equation.sign + 2);
  }

  void reportClaim(const Equation& equation) {
    const std::uint32_t last =
        signIsClaim(equation) ? passage_.endOfSign(equation.sign) : equation.sign;
    const Span span = passage_.span(equation.name, last);
    edits_.push_back({{passage_.tokens[equation.sign - 1].span.end, span.end}, ";"});
    if (first_) return;
    first_ = diagnostic(
        "suspect-definition", span,
        {quoted(passage_.typed(span)), " starts a new definition of ",
         quoted(passage_.text(equation.name)),
         equation.sign > equation.name + 1 ? ", and the other names are its parameters" : "",
         ". To compare two terms, run each side."});
  }

  void reportPattern(const Equation& equation) {
    if (first_) return;
    const Span span = passage_.span(equation.name, equation.sign);
    first_ = diagnostic(
        "suspect-definition", span,
        {"In ", quoted(passage_.typed(span)), " every name after ",
         quoted(passage_.text(equation.name)), " is a parameter: there is no matching on patterns.",
         " Write one definition, and test with if."});
  }

  const Passage& passage_;
  std::vector<ParameterUse> uses_;
  std::vector<Name> names_;  // by Symbol
  std::optional<Diagnostic> first_;
  std::vector<Edit> edits_;
};

}  // namespace

std::optional<Diagnostic> equationAsDefinition(const Passage& passage) {
  return ClaimFinder(passage).run();
}

}  // namespace rcam::syntax
