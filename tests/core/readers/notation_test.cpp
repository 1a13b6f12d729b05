// What texts mean: notations, pasted text, programs, and one name or two.
#include "catch.hpp"
#include "readers/lambda/highlight.hpp"
#include "readers/lambda/naming/names.hpp"
#include "readers/show.hpp"

using namespace rcam;
using namespace rcam::test;

namespace {

using Sources = std::initializer_list<std::string_view>;
using Pairs = std::initializer_list<std::pair<std::string_view, std::string_view>>;

void allRead(std::string_view expected, Sources sources) {
  for (const std::string_view source : sources) {
    INFO(source);
    CHECK(shown(source) == expected);
  }
}

void eachReads(Pairs cases, const ReadOptions& options = {}) {
  for (const auto& [source, expected] : cases) {
    INFO(source);
    CHECK(shown(source, options) == expected);
  }
}

}  // namespace

TEST_CASE("every spelling of λ gives the same term", "[syntax]") {
  allRead("λa.λb.a", {R"(\a.\b.a)",
                      "λa b. a",
                      "λ a . λ b . a",
                      R"(\a,b. a)",
                      R"(\a\b. a)",
                      R"(\a b -> a)",
                      "λa b → a",
                      "λa ↦ λb ↦ a",
                      "lambda a. lambda b. a",
                      "lambda a: lambda b: a",
                      "lambda a, b: a",
                      "fun a b -> a",
                      "fn a => fn b => a",
                      "fn (a, b) => a",
                      "a => b => a",
                      "(a) => (b) => a",
                      "(a, b) => a",
                      "a ↦ b ↦ a",
                      "(lambda (a b) a)",
                      "(λ (a) (λ [b] a))",
                      "λ(a).λ(b).a",
                      "[λa.[λb.a]]",
                      "λa·λb·a",
                      "λab.a"});
}

TEST_CASE("application groups to the left and bodies reach to the right", "[syntax]") {
  eachReads({{"a b c", "a b c"},
             {"a (b c)", "a (b c)"},
             {R"(a \x. x b)", "a (λx.x b)"},
             {"f(a, g(b, c))(d)", "f a (g b c) d"},
             {"f(x => x, a)", "f (λx.x) a"}});
}

TEST_CASE("pasted text reads as what it shows", "[syntax]") {
  allRead("λh.h x",
          {"𝜆ℎ.ℎ 𝑥", "𝛌𝐡.𝐡 𝘹", "（λｈ．ｈ　ｘ）", "\uFEFFλh.\u00A0h\u2009x", "λ\u200Bh.h\u200D x",
           "`λh.h x`", "```\nλh.h x\n```", "```haskell\r\nλh.h x\r\n```\r\n", "```λh.h x```",
           "~~~ text\nλh.h x\n~~~", "λh.h x.", "λh.h x.\n", "λh −> h x", "λh.h\u2061x"});
  eachReads({{"λﬁ.ﬁ", "λfi.fi"}, {"λx’.x'", "λx'.x'"}, {"λ𝛼.α", "λα.α"}, {"succ 𝟐", "succ 2"}});
}

TEST_CASE("LaTeX layout is dropped", "[syntax]") {
  allRead("λf.λx.f (f x)",
          {R"($\lambda f.\,\lambda x.\;f\ (f~x)$)", R"(\(\lambda f x. f \left(f x\right)\))",
           R"(\[ \lambda{f}.\lambda{x}.{f}\bigl({f}{x}\bigr) \] % two)", R"(\lambda fx.f(fx))",
           R"(\\lambda f. \x. f (f x))", R"(\lambda f x \to f\quad(f x))"});
  eachReads({{R"(\lambda x_{1}. x_1)", "λx_1.x_1"},
             {R"(\lambda x^\prime. \mathit{x}')", "λx'.x'"},
             {R"(\lambda \mathit{acc}. \mathsf{succ}\mathit{acc})", "λacc.succ acc"},
             {R"(\lambda \alpha\beta. \beta\alpha)", "λα.λβ.β α"},
             {R"(k \stackrel{\text{def}}{=} \lambda x. x; k\,\bar{2})", "k 2"},
             {R"(\neg \equiv \lambda x. x; \neg\neg)", "¬ ¬"},
             {R"(\begin{align*} k &\equiv \lambda x. x \\ k\,k \end{align*})", "k k"}});
}

TEST_CASE("a LaTeX accent makes another name, and brackets a term", "[syntax]") {
  allRead("λx.λx\u0304.x x\u0304", {R"(\lambda x.\lambda\bar{x}.x\,\overline{x})",
                                    R"(\lambda x.\lambda\bar x.\underline{x}\bar{\mathit{x}})"});
  eachReads({{R"(\lambda\hat{x}_1.\hat{x_1})", "λx\u0302_1.x\u0302_1"},
             {R"(\lambda\tilde{\alpha}.\overline{succ}\,\hat 2)", "λα\u0303.succ 2"},
             {R"(\underline{\lambda x.x}\,2)", "(λx.x) 2"},
             {R"(z\,\underline{(\lambda x_{1}.x_{1})\,y})", "z ((λx_1.x_1) y)"},
             {R"(\underline{\lambda x}.\underline{\lambda y.}x)", "λx.λy.x"},
             {R"({\lambda x.x} y)", "λx.x y"},
             {R"(\lambda a.\acc b. acc)", "λa.λacc.λb.acc"}});
}

TEST_CASE("comments", "[syntax]") {
  allRead("a b", {"a b # c", "a b -- c", "a b// c", "a /* c\n */ b", "a (* c (* d *) e *) b",
                  "a /* c /* d */ e */ b", "a /* c /* d */ b", "a {- c -} b", "; c (\na b",
                  "(* c\n * f x = y\n *)\na b", "# c\ra b", "# c\u2028a b", "a b — c",
                  "#lang racket\n(a #| c |# b) ; d (", "(define c a) ; (\n(a b) ; e"});
  allRead("* 2 3", {"* = mult\n(* 2 3)", "(* 2 3)\n* = mult", "(*) = mult; (*) 2 3",
                    "(define (* a b) a)\n(* 2 3)"});
}

TEST_CASE("Scheme is recognised whatever its comments say and wherever they stand", "[syntax]") {
  allRead("λx.λy.x", {"(lambda (x y) ; keeps x.\n x)", "(lambda (x ; kept\n y) x)",
                      "(lambda ; a = b\n (x y) x)"});
  allRead("k k", {"(k k) ; first.\n(define k I)", "(k k) ; /*\n(define k I)",
                  "; note\n#lang racket\n(k k) ; c", "```\n#lang racket\n(k k) ; c\n```"});
  eachReads({{"(let ; c\n ((x a)) x)", "(λx.x) a"}, {"(and #t #f)", "and true false"}});
}

TEST_CASE("a Scheme λ may stand in a program that is not Scheme", "[syntax]") {
  allRead("k k", {"k = (lambda (x y) x)\nk k", "k := (λ (x) x); k k"});
  CHECK(shown("let f = (lambda (x) x); g = f in g") == "(λf.(λg.g) f) (λx.x)");
}

TEST_CASE("names take any script and their marks", "[syntax]") {
  for (const std::string name : {"x'", "x′", "x₁", "xᵢ", "n_1", "_", "add-one?", "значение", "名前",
                                 "नाम", "e\u0301", "𐐀"}) {
    CHECK(shown("\\" + name + " y. " + name) == "λ" + name + ".λy." + name);
    CHECK(isPrintableBinder(name));
  }
  for (const char* name :
       {"", "if", "in", "fun", "lambda", "true", "+", "2", "a->b", "a-", "a b"}) {
    CHECK_FALSE(isPrintableBinder(name));
  }
  eachReads({{"λx₁ x1. x₁", "λx₁.λx1.x₁"}, {R"(\x->x--c)", "λx.x"}, {"λx.xλy.y", "λx.x (λy.y)"}});
}

TEST_CASE("a keyword is a name outside its construct", "[syntax]") {
  eachReads({{R"(\fn x. fn x)", "λfn.λx.fn x"},
             {"fn => fn(x => x)", "λfn.fn (λx.x)"},
             {"if p a b = p a b\n(if true 1 2)", "if true 1 2"},
             {"if p a b = p a b\nif a then if b c d else e", "a (λ_.if b c d) (λ_.e) I"},
             {"const x y = x\nconst 1 2", "const 1 2"},
             {"var id = x => x; id(1)", "id 1"},
             {"Definition k x := x.\nk 1", "k 1"},
             {"var n = n\nvar 1", "var 1"},
             {"k = I\nwhere x = x\nwhere 1", "where 1"},
             {"let val x = x in val 1", "(λval.val 1) (λx.x)"},
             {"let val = 1 in where", "(λval.where) 1"}});
}

TEST_CASE("let is a redex", "[syntax]") {
  allRead("(λa.(λb.b) a) 1",
          {"let a = 1; b = a in b", "let a = 1; b = a; in b", "let a = 1 in\nlet b = a in\nb",
           "let\n  a = 1\n  b = a\nin\n  b", "(let* ([a 1] [b a]) b)"});
  allRead("(λf.f 1) (Z (λf.λn.f n))", {"let rec f n = f n in f 1", "letrec f = \\n. f n in f 1",
                                       "(letrec ((f (lambda (n) (f n)))) (f 1))"});
  CHECK(shown("(letrec ((a (λ (b) b)) (b a)) b)") == "(λa.(λb.b) (Z (λb.a))) (Z (λa.λb.b))");
  CHECK(shown("let f x y = x in f") == "(λf.f) (λx.λy.x)");
  CHECK(noticesOf("let f = f in f") == "suspect-definition 1:9, free-variable 1:9");
  CHECK(noticesOf("(let ((a 1) (b a)) b)") == "free-variable 1:16");
}

TEST_CASE("if delays its branches", "[syntax]") {
  allRead("c (λ_.t) (λ_.u) I", {"if c then t else u", "if c\nthen t\nelse u", "(if c t u)"});
  eachReads({{"if a then if b then c else d else e", "a (λ_.b (λ_.c) (λ_.d) I) (λ_.e) I"},
             {"(if #t 1 #f)", "true (λ_.1) (λ_.false) I"}});
  eachReads({{"if TRUE then 1 else K", "if #t then 1 else K"},
             {"if f x then false else y", "if f x then #f else y"},
             {"if c then f x else y", "(if c then λ_.f x else λ_.y) I"},
             {"d = f x; if c then y else d", "(if c then λ_.y else λ_.d:(f x)) I"},
             {"true = K; true a", "true a"}},
            withPrimitiveBooleans());
}

TEST_CASE("every spelling of a definition gives the same program", "[syntax]") {
  for (const char* definition :
       {"k = λx y. x", "k := λx y. x;", "k ≡ λx y. x.", "k ≜ λx y. x", "k x y = x", "k(x, y) = x",
        "let k x y = x;;", "const k = (x, y) => x;", "def k x = λy. x", "val k = fn x => fn y => x",
        "fun k x y = x", "def k(x, y):\n    return x", "(define k (lambda (x y) x))",
        "(define (k x y) x)", "(define ((k x) y)\nx)", "k =\nλx.\nλy. x", "k x\n  = λy. x"}) {
    INFO(definition);
    CHECK(shownInFull(definition + std::string("\nk k")) == "k = λx.λy.x; k k");
  }
}

TEST_CASE("lines end statements unless they are indented or unfinished", "[syntax]") {
  allRead("a b", {"c\na b", "a\n b", "a\n\n\tb", "(a\nb)", "c; a b", "c\u2028a b", "c\ra b",
                  "    c\n    a b", "c = d\n    e = f\n    a b", "let c = d\na b"});
}

TEST_CASE("definitions are shared under the names they were used by", "[syntax]") {
  CHECK(shownInFull("two = 2; SUCC two 02") ==
        "SUCC = λn.λf.λx.f (n f x); two = λf.λx.f (f x); 02 = λf.λx.f (f x); SUCC two 02");
  CHECK(shownInFull("a = λx. b; b = λy. y; unused = λz. z; a a") == "b = λy.y; a = λx.b; a a");
  CHECK(shownInFull("add") == "add:(λm.λn.λf.λx.m f (n f x))");
  CHECK(shownInFull("d = f x; e = d; d e") == "d:(f x) e:(f x)");
  CHECK(shownInFull("I 1", withInlineDefinitions()) == "I:(λx.x) 1:(λf.λx.f x)");
}

TEST_CASE("a use sees the latest definition above, or else the first below", "[syntax]") {
  eachReads({{"k = a; k = b; k c; k = d", "b c"},
             {"k c; k = a; k = b", "a c"},
             {"succ c; succ = a", "a c"},
             {"k = a; k = k b; k c", "k:(a b) c"},
             {"k = a; let rec k = k b; k", "k:(Z (λk.k b))"},
             {"k = a; λk. k", "λk.k"}});
}

TEST_CASE("generated terms and the library keep their meaning", "[syntax]") {
  CHECK(shownInFull("I = a; if b then I else c") == "I = λx.x; b (λ_.a) (λ_.c) I");
  CHECK(shown("Z = a; f x = f Z; f") == "f:(Z (λf.λx.f a))");
  CHECK(shownInFull("true = a; not true") ==
        "true = λt.λf.t; false = λt.λf.f; not = λb.b false true; not a");
}

TEST_CASE("xy is two names when that explains the text", "[syntax]") {
  const Pairs letters = {{"λf.(λx.f(xx))(λx.f(xx))", "λf.(λx.f (x x)) (λx.f (x x))"},
                         {R"(\f.\n.\i.fn(if)(in))", "λf.λn.λi.f n (i f) (i n)"},
                         {R"(\o.\r.or)", "λo.λr.o r"},
                         {"λfn.f(fn)", "λf.λn.f (f n)"},
                         {"λfi.f(if)", "λf.λi.f (i f)"},
                         {"λmn.m succ n", "λm.λn.m succ n"},
                         {"λabcde.edcba", "λa.λb.λc.λd.λe.e d c b a"},
                         {"λx₁x'.x'x₁", "λx₁.λx'.x' x₁"},
                         {"λx.λy.x yx", "λx.λy.x y x"},
                         {"SKK", "S K K"},
                         {"Kab", "K a b"},
                         {"(λx.xy)z", "(λx.x y) z"},
                         {"(λx.xyz)", "λx.x y z"},
                         {"id = λx.x; λxy.id(yx)", "λx.λy.id (y x)"}};
  eachReads(letters);
  for (const auto& [source, term] : letters) {
    CHECK(read(source).names == Names::Letters);
    CHECK(noticesOf(source).starts_with("split-names"));
  }
}

TEST_CASE("words stay whole otherwise", "[syntax]") {
  for (const char* source :
       {"true yes no", "λx.foo x", "λf.foo f", "λs.yes", "λx1.λx2.x1", "plus two three", "suc 2",
        "Succ 2", "λcount.cont", "λacc.λxs.xs acc", "λn.even n", "xy"}) {
    CHECK(shown(source) == source);
    CHECK(read(source).names == Names::Words);
    CHECK(noticesOf(source).find("names") == std::string::npos);
  }
  CHECK(shown("true YES NO") == "true YES NO");
  CHECK(shown("f => fx(f)") == "λf.fx f");
}

TEST_CASE("a doubtful reading is reported, and the option settles it", "[syntax]") {
  CHECK(noticesOf("λxy.xy") == "ambiguous-names 1:2");
  CHECK(shown("λxy.xy") == "λxy.xy");
  CHECK(shown("λxy.xy", withNames(Names::Letters)) == "λx.λy.x y");
  CHECK(shown("λx.xx", withNames(Names::Words)) == "λx.xx");
  CHECK(noticesOf("λxy.xy", withNames(Names::Words)).empty());

  const std::string_view twoLines = "(λx.x)\n(λy.y)";
  CHECK(shown(twoLines) == "(λx.x) (λy.y)");
  CHECK(noticesOf(twoLines) == "ambiguous-names 2:1");
  CHECK(shown(twoLines, withNames(Names::Words)) == "λy.y");
}

TEST_CASE("nodes point at the text as typed", "[syntax]") {
  const std::string_view source = "k = (𝜆𝑥𝑦.𝑦𝑥) omega\nk (2)";
  const Reading reading = read(source);
  std::string spans;
  for (const TermNode& node : reading.term.nodes) {
    if (!node.span.empty()) spans.append(spanned(source, node.span)) += '|';
  }
  CHECK(spans == "k (2)|(𝜆𝑥𝑦.𝑦𝑥) omega|𝜆𝑥𝑦.𝑦𝑥|𝑦.𝑦𝑥|𝑦𝑥|𝑦|𝑥|omega|2|");
  CHECK(spanned(source, reading.terms.at(0)) == "k (2)");
}

TEST_CASE("highlighting knows each kind of token, and goes on after an error", "[syntax]") {
  CHECK(highlighted("k x = x # c\nlet a = k in succ 2 y") ==
        "k:definition x:binder x:bound # c:comment let:keyword a:binder k:defined in:keyword "
        "succ:library 2:numeral y:free ");
  CHECK(highlighted("λfx.fx f") == "λ:lambda f:binder x:binder f:bound x:bound f:bound ");
  CHECK(highlighted("a = (λx. x\nb = a") ==
        "a:definition λ:lambda x:binder x:bound b:definition a:defined ");

  const std::string_view source = "k x =\n  x\nk";
  const Highlighting highlighting = highlight(source);
  REQUIRE(highlighting.definitions.size() == 1);
  CHECK(highlighting.definitions[0].name == "k");
  CHECK(spanned(source, highlighting.definitions[0].span) == "k x =\n  x");
}
