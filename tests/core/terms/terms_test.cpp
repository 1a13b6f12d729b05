#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "analysis/steps/excerpt.hpp"
#include "catch.hpp"
#include "readers/lambda/loadable_text.hpp"
#include "terms/capture.hpp"
#include "terms/comparison.hpp"
#include "terms/eta.hpp"
#include "terms/printing/fitter.hpp"
#include "terms/sketch.hpp"
#include "terms/term.hpp"

namespace rcam {
namespace {

constexpr std::array kLispBody{OperandForm{"body", ") "}};
constexpr std::array kLispHead{OperandForm{"function"}};
constexpr Style kLisp([](NodeKind kind) -> TermForm {
  if (kind == NodeKind::Lambda) return {Precedence::Atom, "(lambda (", kLispBody, ")"};
  if (kind == NodeKind::Apply) return {Precedence::Atom, "(", {kLispHead, {"argument", " "}}, ")"};
  return {};
});

// f applied to four copies of itself, and so on without end.
class EndlessSource : public TermSource {
 public:
  explicit EndlessSource(Sketch& sketch) : TermSource(kCall), sketch_(sketch) {}

  void fill(NodeId gap) override {
    const bool isCall = term[gap].cell == kCall;
    term[gap] = isCall ? Sketch::apply(4) : sketch_.free("f");
    for (std::uint32_t i = 0; isCall && i < 5; ++i) term.addChild(gap, i, i == 0 ? kHead : kCall);
  }
  [[nodiscard]] std::int64_t lengthOf(const Part& part) const override {
    return ownLength(part, part.hasName() ? 1 : 0, kLisp);
  }

 private:
  static constexpr CellId kCall{0};
  static constexpr CellId kHead{1};
  Sketch& sketch_;
};

}  // namespace

TEST_CASE("the printer writes one term in each style that it is given") {
  Sketch s;
  const NamedTerm term = Sketch::term({Sketch::apply(), s.lambda("x", 1), Sketch::apply(),
                                       Sketch::use(1), Sketch::use(1), s.free("y")});
  CHECK(s.text(term) == "(λx. x x) y");
  CHECK(s.text(term, kLisp) == "((lambda (x) (x x)) y)");
}

TEST_CASE("the printer renames nothing, and a text that must load renames what would be misread") {
  Sketch s;
  const auto loadable = [&](const NamedTerm& term) {
    Text text(100);
    printLoadable(term, 0, s.names, text);
    return text.take().text;
  };
  const NamedTerm captures = Sketch::term({s.lambda("x", 1), s.free("x")});
  CHECK(s.text(captures) == "λx. x");
  CHECK(loadable(captures) == "λx′. x");
  const NamedTerm splits = Sketch::term({s.lambda("x", 1), s.free("xs")});
  CHECK(s.text(splits) == "λx. xs");
  CHECK(loadable(splits) == "λx′. xs");

  // A `let` does not bind its name in its value, and a `let rec` does.
  const auto let = [&](NodeKind kind) {
    const LoosePart defined{{.kind = NodeKind::Defined, .name = s.names.named("go")}};
    return Sketch::term({s.binder(kind, "go", 1), defined, Sketch::use(1)});
  };
  CHECK(loadable(let(NodeKind::Let)) == "let go = go in go");
  CHECK(loadable(let(NodeKind::LetRec)) == "let rec go′ = go in go′");
  CHECK_FALSE(capturingBinders(let(NodeKind::Let), false)[0]);
  CHECK(capturingBinders(let(NodeKind::LetRec), false)[0]);
}

TEST_CASE("a part may have any number of children") {
  Sketch s;
  const auto wide = [&](const std::string& name, const LoosePart& last) {
    return Sketch::term({Sketch::apply(), s.lambda(name, 1), Sketch::apply(4), s.free("f"),
                         Sketch::use(1), s.free("b"), s.free("c"), last, s.free("a")});
  };
  NamedTerm term = wide("x", Sketch::use(1));
  CHECK(s.text(term, kLisp) == "((lambda (x) (f x b c x)) a)");
  CHECK(isAlphaEqual(term, wide("y", Sketch::use(1))));
  CHECK_FALSE(isAlphaEqual(term, wide("x", s.free("x"))));
  term[0].role = Role::Redex;
  CHECK(s.text(*term.reduced(s.spelling, 100), kLisp) == "(f a b c a)");

  // The same parts in the same order, but for how many children each has.
  const LoosePart f = s.free("f");
  CHECK_FALSE(isAlphaEqual(Sketch::term({Sketch::apply(2), f, Sketch::apply(1), f, f, f}),
                           Sketch::term({Sketch::apply(1), f, Sketch::apply(2), f, f, f})));
}

TEST_CASE("the fitter fills its room and no more, from a term with no end") {
  Sketch s;
  for (std::uint32_t characters = 1; characters < 150; ++characters) {
    EndlessSource source(s);
    Fitter fitter(source, kLisp, characters);
    fitter.fillQueued();
    const std::string text = s.text(NamedTerm(source.term), kLisp);
    CAPTURE(characters, text);
    CHECK(countCodePoints(text) + fitter.room() == characters);
    CHECK(fitter.room() >= 0);
    CHECK(fitter.room() < 10);  // which one more call would take
    if (characters == 25) CHECK(text == "(f (f … … … …) … … …)");
  }
}

TEST_CASE("a cut line keeps its marked part, and has no empty mark") {
  Sketch s;
  const LoosePart f = s.free("function");
  const NamedTerm term = Sketch::term({Sketch::apply(), f, Sketch::apply(), f, Sketch::apply(),
                                       Sketch::apply(), f, s.free("x"), f});
  const std::array<std::uint32_t, 2> marked{7, 8};
  CHECK(steps::printExcerpt(term, s.names, 0, 20, marked).printed.text == "… (function x …) …");
  for (std::uint32_t limit = 1; limit < 50; ++limit) {
    for (const TextRange mark : steps::printExcerpt(term, s.names, 0, limit, marked).marks)
      CHECK(mark.from < mark.to);
  }
}

TEST_CASE("η-reduction meets the redexes that it makes, and keeps the other variables bound") {
  Sketch s;
  // λg. λx. g g (λy. x y)
  NamedTerm term = Sketch::term({s.lambda("g", 1), s.lambda("x", 2), Sketch::apply(),
                                 Sketch::apply(), Sketch::use(1), Sketch::use(1), s.lambda("y", 3),
                                 Sketch::apply(), Sketch::use(2), Sketch::use(3)});
  CHECK(etaReduce(term) == 2);
  CHECK(s.text(term) == "λg. g g");
}

TEST_CASE("a list of operands may be of any length") {
  Term term;
  std::vector<TermId> ids;
  for (std::uint32_t length = 0; length < 10; ids.push_back(TermId{100 + length++})) {
    SmallList<TermId> list = term.list(term.addList(ids));
    CHECK(std::vector(list.begin(), list.end()) == ids);
    if (length == 0) continue;
    list.set(length - 1, TermId{7});
    CHECK(list[length - 1] == TermId{7});
    CHECK(std::equal(ids.begin(), ids.end() - 1, list.begin()));
  }
}

}  // namespace rcam
