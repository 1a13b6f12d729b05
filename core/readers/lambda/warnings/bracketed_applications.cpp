// Some courses have the grammar  t ::= x | λx.t | (t t),  where a body does not reach to the right.
#include <algorithm>

#include "readers/lambda/warnings/warnings.hpp"
#include "text/diagnostics.hpp"

namespace rcam::syntax {
namespace {

class BracketedGrammar {
 public:
  explicit BracketedGrammar(const Passage& passage)
      : passage_(passage), binders_(passage.symbols.size()) {}

  std::optional<Diagnostic> run() {
    const Program& program = passage_.program;
    bool allFit = true;
    for (std::uint32_t i = program.firstOwn; i < program.endOwn; ++i) {
      const std::size_t before = functions_.size();
      if (statement(program.statements[i])) continue;
      functions_.resize(before);
      allFit = false;
    }
    const auto telling = [&](const Function& function) {
      return function.telling || (allFit && function.inTerm);
    };
    const auto first = std::find_if(functions_.begin(), functions_.end(), telling);
    if (first == functions_.end()) return std::nullopt;
    std::vector<Edit> edits;
    for (const Function& function : functions_) {
      edits.push_back({passage_.before(function.first), "("});
      edits.push_back({passage_.after(function.last), ")"});
    }
    const Span span = passage_.span(first->first, first->last);
    return offering(diagnostic("bracketed-application", span,
                               {"A body reaches as far right as it can, so what follows ",
                                quoted(passage_.typed(span)),
                                " is inside it. If it is the argument, put the λ in brackets."}),
                    {"Read it as an application"}, std::move(edits));
  }

 private:
  // A λ that this grammar applies to what follows it.
  struct Function {
    std::uint32_t first = 0;
    std::uint32_t last = 0;
    bool telling = false;  // it is not how people who let a body reach to the right would write
    bool inTerm = false;   // and not in a definition
  };

  // An open bracket or a λ, by its token.
  struct Unfinished {
    std::uint32_t token = 0;
    bool hasFunction = false;
  };

  // Whether it fits the grammar, with every variable still under its binder.
  bool statement(const Statement& statement) {
    at_ = passage_.tokenAt(statement.span.begin);
    const std::uint32_t end = passage_.tokenAt(statement.span.end);
    inTerm_ = !statement.isDefinition();
    if (statement.isDefinition()) {
      const std::uint32_t equals = passage_.find(Kind::Equals, at_, end);
      if (equals == kNone) return false;
      for (; at_ <= equals; ++at_) {
        if (passage_.plays(at_, HighlightKind::Binder)) bind();
      }
    }
    const bool fits = term() && at_ == end;
    while (!scope_.empty()) unbind();
    unfinished_.clear();
    return fits;
  }

  void bind() {
    scope_.push_back(passage_.tokens[at_].symbol);
    ++binders_[scope_.back()];
  }

  void unbind() {
    --binders_[scope_.back()];
    scope_.pop_back();
  }

  bool term() {
    do {
      if (passage_.text(at_) == "(") {
        unfinished_.push_back({at_++, false});
      } else if (passage_.is(at_, Kind::Lambda) && passage_.is(at_ + 2, Kind::Dot)) {
        unfinished_.push_back({at_++, false});
        bind();
        at_ += 2;
      } else if (!name()) {
        return false;
      }
    } while (!unfinished_.empty());
    return true;
  }

  // Takes a name, and ends all that ends with it.
  bool name() {
    const Token& token = passage_.tokens[at_];
    if (!token.isName()) return false;
    if (passage_.plays(at_++, HighlightKind::Bound) && binders_[token.symbol] == 0) return false;
    for (; !unfinished_.empty(); unfinished_.pop_back()) {
      Unfinished& top = unfinished_.back();
      if (passage_.is(top.token, Kind::Lambda)) {
        unbind();
      } else if (top.hasFunction) {
        if (!passage_.is(at_++, Kind::Close)) return false;
      } else {
        top.hasFunction = true;
        return !passage_.is(top.token + 1, Kind::Lambda) || applied(top.token + 1);
      }
    }
    return true;
  }

  bool applied(std::uint32_t lambda) {
    const bool telling = passage_.is(at_, Kind::Lambda) || passage_.is(at_ - 1, Kind::Close);
    functions_.push_back({lambda, at_ - 1, telling, inTerm_});
    return telling || passage_.tokens[at_].spaced;
  }

  const Passage& passage_;
  std::uint32_t at_ = 0;
  bool inTerm_ = false;
  std::vector<Unfinished> unfinished_;
  std::vector<Symbol> scope_;
  std::vector<std::uint32_t> binders_;  // by Symbol: how often it is in `scope_`
  std::vector<Function> functions_;
};

}  // namespace

std::optional<Diagnostic> bracketedApplication(const Passage& passage) {
  return BracketedGrammar(passage).run();
}

}  // namespace rcam::syntax
