// The spellings of λ, `let` and `if`.
#include "readers/lambda/parsing/parser.hpp"

namespace rcam::syntax {

void Parser::lambda() {
  const std::uint32_t start = at_++;
  const bool bracketed = is(Kind::Open);
  if (bracketed) ++at_;
  if (is(Kind::Number)) {
    return fail(at_, {"A parameter must be a name, not a number. Write λx. body."});
  }
  if (!tokens_[at_].isParameter()) {
    return fail(start, {"This λ has no parameter. Put a name after it, as in λx. x."});
  }
  bind(Construct::Body, start, at_++);
  for (; tokens_[at_].isParameter() || is(Kind::Comma); ++at_) {
    if (!bracketed && endsStatement(at_) && startsDefinition(at_)) break;
    if (text(at_) == "^" && !tokens_[at_].spaced) return typed(at_);
    if (!is(Kind::Comma)) bind(Construct::Body, at_, at_);
  }
  afterBinders(start, bracketed);
}

void Parser::afterBinders(std::uint32_t start, bool bracketed) {
  if (bracketed) {
    if (is(Kind::Colon)) return typed(at_);
    if (!is(Kind::Close)) return fail(at_, {"Only names may stand in a list of parameters."});
    ++at_;
  }
  if (is(Kind::Colon) && (text(start) != "lambda" || typeFollows(at_ + 1))) return typed(at_);
  if (is(Kind::Dot) || is(Kind::Arrow) || is(Kind::Colon)) {
    ++at_;
  } else if (!bracketed && !is(Kind::Lambda)) {
    fail(start, {"This λ needs a dot between its parameters and its body, as in λx. x."});
  }
}

// Tells `lambda x: Bool. x` from Python's `lambda x: x`.
bool Parser::typeFollows(std::uint32_t i) const {
  for (int depth = 0; depth >= 0 && !tokens_[i].startsLine; ++i) {
    if (tokens_.is(i, Kind::Dot)) return depth == 0 && !endsStatement(i + 1);
    if (tokens_.is(i, Kind::Open)) {
      ++depth;
    } else if (tokens_.is(i, Kind::Close)) {
      --depth;
    } else if (!tokens_[i].isName() && !tokens_.is(i, Kind::Arrow)) {
      break;
    }
  }
  return false;
}

void Parser::typed(std::uint32_t colon) {
  if (!program_.error) {
    program_.fail(diagnostic("typed-term", tokens_[colon].span,
                             {"This looks like a type, and the machine runs untyped terms. Leave "
                              "the types out: write λx. x for λx:T. x."}));
  }
  failed_ = true;
}

// `x => t` and `(x, y) => t`.
void Parser::arrowFunction(std::uint32_t arrow) {
  const std::uint32_t start = at_;
  // After a term, as in `(λx. x) y → y`, other arrows are steps of a reduction.
  if (frames_.back().term != kNone && text(arrow) != "=>" && text(arrow) != "↦") {
    at_ = arrow;
    return unexpected();
  }
  const std::size_t outside = frames_.size();
  for (; at_ < arrow; ++at_) {
    if (!tokens_[at_].isParameter()) continue;
    bind(Construct::Body, frames_.size() == outside ? start : at_, at_);
    program_.declared.push_back(tokens_[at_].symbol);
  }
  if (frames_.size() == outside) {
    return fail(start, {"A function needs a parameter. Write _ => body if it uses none."});
  }
  ++at_;
}

void Parser::openRecursive(std::uint32_t name) {
  bind(Construct::Recursive, name, name);
  program_.recursions.push_back({tokens_[name].symbol, tokens_[name].span});
}

// `rec f x y =`, after `let` or after the binding before.
void Parser::letBinding(std::uint32_t start) {
  const bool recursive = is(Kind::Rec) || text(start) == "letrec";
  if (is(Kind::Rec)) ++at_;
  const std::uint32_t name = definedName();
  if (failed_) return;
  open(Construct::LetValue, start, name);
  if (recursive) openRecursive(name);
  parametersAndEquals(name);
}

// let a = s; b = t in u  is  (λa. (λb. u) t) s
void Parser::endLetBinding() {
  if (!closeUpTo(Construct::LetValue)) return;
  const Frame binding = pop();
  program_.letBindings.push_back({binding.token, binding.first, at_});
  bind(Construct::LetBody, binding.token, binding.first, binding.term);
  if (is(Kind::Semicolon)) ++at_;
  if (is(Kind::In)) {
    ++at_;
  } else {
    letBinding(at_);
  }
}

void Parser::schemeLet() {
  const std::uint32_t let = at_++;
  if (!is(Kind::Open)) ++at_;  // the star of `let *`
  ++at_;
  schemeBinding(let, static_cast<std::uint32_t>(parallel_.size()));
}

// `(name`, or the bracket that ends the bindings.
void Parser::schemeBinding(std::uint32_t let, std::uint32_t firstParallel) {
  if (is(Kind::Close)) {
    for (std::size_t i = firstParallel; i < parallel_.size(); ++i) {
      bind(Construct::LetBody, let, parallel_[i].name, parallel_[i].value);
    }
    parallel_.resize(firstParallel);
    ++at_;
    return;
  }
  if (!is(Kind::Open) || !tokens_[at_ + 1].isName()) {
    return fail(at_, {"Each binding is a name and a value in brackets: (let ((x value)) body)."});
  }
  ++at_;
  const std::uint32_t name = definedName();
  open(Construct::SchemeValue, let, name, firstParallel);
  if (text(let) != "letrec") return;
  if (const std::uint32_t use = lastUse_[tokens_[name].symbol]; use > let) {
    program_.fail(diagnostic("circular-definitions", tokens_[use].span,
                             {quoted(text(use)),
                              " is bound later in this letrec. A binding may use only itself and "
                              "those before it, so two cannot use each other."}));
  }
  openRecursive(name);
}

// The values of a plain `let` do not see each other's names; those of `let*` and `letrec` do.
void Parser::endSchemeBinding() {
  const Frame binding = pop();
  program_.letBindings.push_back({binding.token, binding.first, at_});
  if (text(binding.token) == "let" && tokens_.is(binding.token + 1, Kind::Open)) {
    parallel_.push_back({binding.first, binding.term});
  } else {
    bind(Construct::LetBody, binding.token, binding.first, binding.term);
  }
  ++at_;
  schemeBinding(binding.token, binding.second);
}

// At `then` or `else`.
void Parser::branch(Construct from, Construct to) {
  if (!closeUpTo(from)) return;
  const Frame part = pop();
  if (from == Construct::IfTest) {
    open(to, part.token, part.term);
  } else if (from == Construct::PostfixTest) {
    open(to, part.token, part.term, part.first);
  } else {
    open(to, part.token, part.first, part.term);
  }
  frames_.back().before = part.before;
  ++at_;
}

}  // namespace rcam::syntax
