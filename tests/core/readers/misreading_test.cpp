// Texts that load as something other than their author meant, and errors with a hidden cause.
#include "catch.hpp"
#include "readers/show.hpp"

namespace rcam::test {
namespace {

struct Misreading {
  std::string_view source;
  std::string_view says;         // a part of the message
  std::string_view mended = {};  // the text after the edits, if some are offered
};

std::optional<Diagnostic> diagnosticOf(std::string_view source, std::string_view code) {
  Reading reading = read(source);
  if (reading.error) reading.notices.push_back(*reading.error);
  for (const Diagnostic& each : reading.notices) {
    if (each.code == code) return each;
  }
  return std::nullopt;
}

void eachGets(std::string_view code, std::initializer_list<Misreading> cases) {
  for (const Misreading& expected : cases) {
    INFO(expected.source);
    const std::optional<Diagnostic> found = diagnosticOf(expected.source, code);
    REQUIRE(found);
    INFO(found->message);
    CHECK(found->message.find(expected.says) != std::string::npos);
    CHECK((found->other ? edited(expected.source, found->other->edits) : "") == expected.mended);
  }
}

void noneGets(std::string_view code, std::initializer_list<std::string_view> sources) {
  for (const std::string_view source : sources) {
    INFO(source);
    CHECK(!read(source).error);
    CHECK(!diagnosticOf(source, code));
  }
}

}  // namespace

TEST_CASE("a claim that is read as a definition is reported", "[syntax][misreading]") {
  eachGets("suspect-definition",
           {{"not (not true) = true", "new definition of “not”", "not (not true); true"},
            {"and true false = false", "new definition of “and”", "and true false; false"},
            {"fst (pair a b) = a", "“fst”", "fst (pair a b); a"},
            {"map f nil = nil", "“map”", "map f nil; nil"},
            {"iszero zero = true", "“iszero”", "iszero zero; true"},
            {"B K f x = K (f x)", "“B”", "B K f x; K (f x)"},
            {"SKK = I", "“SKK”", "SKK; I"},
            {"K a b =β a", "“K a b =β”", "K a b; a"},
            {"xor a b = a (not b) b\nxor p p = false", "“xor p p =”",
             "xor a b = a (not b) b\nxor p p; false"},
            {"id x = x; two = 2; id two = two", "“id two =”", "id x = x; two = 2; id two; two"},
            {"t = K; f = K I; and t f = f", "“and t f =”", "t = K; f = K I; and t f; f"},
            {"neg True = False; neg False = True; neg True", "no matching on patterns"},
            {"first (cons h t) = h; first nil", "no matching on patterns"},
            {"let true = λx y. x\nand false = λx y. y\nfalse", "not a keyword",
             "let true = λx y. x\nfalse = λx y. y\nfalse"}});
  CHECK(shown("not (not true) = true") == "not:(λnot.λtrue.true)");
  CHECK(unusualCodes("and true false = false") == "suspect-definition");
  noneGets("suspect-definition",
           {"pair fst snd pick = pick fst snd", "nil cons nil = nil", "fst pair = pair true",
            "not b true false = b false true", "succ N S Z = S (N S Z)", "K x _ _ = x", "KI = K I",
            "k(succ, b) = succ; k(1, 2)", "x = 3; f x = x + 1; f x = x + 2; f 1",
            "list = cons 1 nil; head list = list K nil; head list", "Y f = f (Y f)"});
}

TEST_CASE("a body that runs into the parameters is reported", "[syntax][misreading]") {
  eachGets("missing-dot", {{"(λf. λx f λy. y) a", "“λx f” has no dot", "(λf. λx. f λy. y) a"},
                           {R"(\f. \x f x \y. y)", R"(after “\x”)", R"(\f. \x. f x \y. y)"},
                           {"λx y x λz. y", "after “λx y”", "λx y. x λz. y"},
                           {"λx succ λy. succ y", "after “λx”", "λx. succ λy. succ y"},
                           {"λf.λxfλy.y", "“λxf”", "λf.λx.fλy.y"}});
  CHECK(shown("(λf. λx f λy. y) a") == "(λf.λx.λf.λy.y) a");
  noneGets("missing-dot", {R"(\x\y. x)", "λx y λz. x y z", "λx _ λz. x", "λf. λx f. f x"});
}

TEST_CASE("a Scheme call with no argument is reported", "[syntax][misreading]") {
  eachGets("empty-call", {{"(define (spin) (spin)) (spin)", "“(spin)” is no call",
                           "(define (spin _) (spin 0)) (spin 0)"},
                          {"(define (f) 1) (define (run g) (g)) (run f)", "“(g)”",
                           "(define (f _) 1) (define (run g) (g 0)) (run f)"},
                          {"k = K\n(define (five) 5)\n(five)", "“(five)”",
                           "k = K\n(define (five _) 5)\n(five 0)"},
                          {"(define (f n) (if (= n 0) (1) n)) (f 0)", "“(1)”"},
                          {"(define (k x) (lambda (y) x)) ((k 1))", "“((k 1))”"}});
  noneGets("empty-call",
           {"((lambda (x) x) 1)", "(let ((x 1)) x)", "(let* ([x 1]) x)", "(λx. (x))"});
}

TEST_CASE("a list of one item is reported", "[syntax][misreading]") {
  eachGets("suspect-list", {{"[v]", "“[v]” is “v”", "(cons v nil)"},
                            {"cons 1 [2]", "“[2]”", "cons 1 (cons 2 nil)"},
                            {"[[1]]", "“[[1]]”", "(cons (cons 1 nil) nil)"},
                            {"head [-1]", "“[-1]”", "head (cons (-1) nil)"},
                            {"length [succ 1]", "“[succ 1]”", "length (cons (succ 1) nil)"},
                            {"f n = [n + 1]; f 2", "“[n + 1]”", "f n = (cons (n + 1) nil); f 2"}});
  CHECK(shown("[v]") == "v");
  noneGets("suspect-list", {"succ [succ 0]", "2 * [1 + 2]", "succ [1 + 2]", "head [tail l]",
                            "λx[x]", "[λx. x] [y]", "{x}", "function (x) { return x; }"});
}

TEST_CASE("rounding is reported where it changes a result", "[syntax][misreading]") {
  const std::string mod = "floorMod a b = rem (rem a b + b) b\n";
  const std::string div = mod + "floorDiv a b = quot (a - floorMod a b) b\n";
  eachGets(
      "rounding",
      {{"(define (prev i) (modulo (- i 1) 5))\n(prev 0)",
        "for -1 and 5 it gives -1. Haskell, Python and Scheme round down, which gives 4",
        "(define (floorMod a b) (remainder (+ (remainder a b) b) b))\n"
        "(define (prev i) (floorMod (- i 1) 5))\n(prev 0)"},
       {"half n = n `div` 2; half (1 - 8)", "which gives -4",
        div + "half n = floorDiv (n) (2); half (1 - 8)"},
       {"mod 7 (pred (pred 0 + 0))", "for 7 and -2", mod + "floorMod 7 (pred (pred 0 + 0))"},
       {"(modulo -7 2)", "which gives 1", mod + "(floorMod (-7) 2)"},
       {"(lambda x: x % 3)(2 - 9)", "which gives 2", mod + "(lambda x: floorMod (x) (3))(2 - 9)"},
       {"((lambda (x) (/ x 2)) 7)", "7 / 2 is 3"}});
  noneGets("rounding",
           {"(define (prev i) (modulo (- i 1) 5)) (prev 3)", "tri n = div (n * (n - 1)) 2; tri 5",
            "even n = mod n 2 == 0; even (0 - 3)", "quot (0 - 7) 2", "(remainder (- 0 7) 2)",
            "div (0 - 8) 2", "((lambda (x) (/ x 2)) 8)", "mod (0 - 7) 0",
            "(-9223372036854775808) div (-1)"});
}

TEST_CASE("where a trial run cannot tell, the text decides on rounding", "[syntax][misreading]") {
  const std::string slow = "down n = if n == 0 then 0 else down (n - 1); f x = mod x 7; ";
  for (const std::string& source :
       {std::string("(modulo (- i 1) 5)"), std::string("λi. div (i - 1) 2"),
        slow + "f (down 1000000 - 1)"}) {
    INFO(source);
    CHECK(diagnosticOf(source, "rounding"));
  }
  noneGets("rounding", {slow + "f (down 1000000)", "λi. mod (i + 1) 5", "mod (omega + 1) 2"});
}

TEST_CASE("a negative exponent is reported", "[syntax][misreading]") {
  eachGets("negative-exponent", {{"pow 2 (0 - 1)", "gives 1 for the negative exponent -1"},
                                 {"f n = pow 2 (n - 3); f 1", "exponent -2"},
                                 {"map (pow 2) (cons (-1) nil)", "exponent -1"},
                                 {"λn. pow 2 (0 - n)", "a negative exponent"}});
  noneGets("negative-exponent", {"pow (0 - 2) 3", "f n = pow 2 (n - 1); f 1", "pow 2 (minus 0 1)",
                                 "pow a b = a; pow 2 (0 - 1)"});
}

TEST_CASE("an answer under its exercise is reported", "[syntax][misreading]") {
  eachGets("suspect-answer", {{"1. (λx. x) y\n   y\n2. K a b\n   a", "“y” is indented",
                               "1. (λx. x) y\n   # y\n2. K a b\n   # a"},
                              {"(a) K u v\n    (λy. u) v\n    u", "“(λy. u) v",
                               "(a) K u v\n    # (λy. u) v\n    # u"},
                              {"1. (λx. x) y\n   => y", "“=> y”", "1. (λx. x) y\n   # => y"},
                              {"1. K a b\n   - a", "“- a”", "1. K a b\n   # - a"}});
  CHECK(shown("1. (λx. x) y\n   y") == "(λx.x) y y");
  noneGets("suspect-answer", {"K a\n  b", "1. (λx. x)\n   y", "1. (K a\n   b)", "1. K a b\n2. a",
                              "1. let a = K b in\n   a", "1. k = K a\n   b"});
}

TEST_CASE("a name that stands for λ is reported", "[syntax][misreading]") {
  eachGets("lambda-sign", {{"(L a L b (a b) c)", "write “λa.”", "(λa. λb. (a b) c)"},
                           {"(La (a a))", "“L” was read as a name", "(λa. (a a))"},
                           {"(lam x (x x)) y", "“lam”", "(λx. (x x)) y"}});
  noneGets("lambda-sign", {"M N L", "L a b", "S K L x x", "L = K; L a a", "(λy. y) (L a a)"});
}

TEST_CASE("another tool's sign for a definition is no comparison", "[syntax][misreading]") {
  eachGets("syntax", {{R"(w != \x. x x)", "“!=” does not define", R"(w = \x. x x)"},
                      {"i <- λx. x\nj <- i\nj j", "“i = term”", "i = λx. x\nj = i\nj j"},
                      {"K != λx y. x\nK a b", "“K = term”", "K = λx y. x\nK a b"},
                      {"I != λx. x", "compares two terms", "I; λx. x"},
                      {"x != y", "compares two terms", "x; y"}});
}

TEST_CASE("a name with # is named as the cause", "[syntax][misreading]") {
  eachGets("empty", {{R"(#id = \x. x)", "A name cannot have #", R"(id = \x. x)"},
                     {"#id = λx. x #note\n#id #id", "“#id”", "id = λx. x #note\nid id"}});
  eachGets("syntax",
           {{"#id = λx. x\n(#id y)", "“#id”", "id = λx. x\n(id y)"}, {"λ#x. #x", "“#x”", "λx. x"}});
  eachGets("hash-name", {{"#id = λx. x\nK #id", "“#id”", "id = λx. x\nK id"},
                         {"x#1 = λx. x", "“#1”", "x1 = λx. x"}});
  noneGets("hash-name", {"#id = λx. x\n#id 3\nK", "x = 2 #x = 1\nx", "K #note"});
}

TEST_CASE("a remark after a term is no type", "[syntax][misreading]") {
  eachGets("syntax", {{"1. `λa.aa`: Closed", "“Closed” looks like a remark", "1. `λa.aa` # Closed"},
                      {"1. `x y`: Open\n2. λa.ab: not closed", "“Open”",
                       "1. `x y` # Open\n2. λa.ab # not closed"}});
  eachGets("typed-term", {{"`λx. x`: A -> A", "type"}, {"1. `λx. x`: Bool", "type"}});
}

TEST_CASE("an image or a link is named as the cause", "[syntax][misreading]") {
  eachGets("syntax", {{"1. ![term](a.png)\n2. K a b", "an image", "\n2. K a b"},
                      {"- K a b\n- ![t](https://e.org/svg?f(x))", "an image", "- K a b\n"},
                      {"1. K a b ![t](img/a.png)", "an image", "1. K a b "},
                      {"<img src=\"a.png\">\nK a b", "an image", "\nK a b"},
                      {"K a b [see](https://e.org)", "link", "K a b "},
                      {"![a](b.png)", "an image"},
                      {"# ![a](b.png)\n[a](λb.b", "never closed"}});
  CHECK(shown("1. K a b\n2. ![t](a.png)") == "syntax 2:4");
}

}  // namespace rcam::test
