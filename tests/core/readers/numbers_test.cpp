// Arithmetic as courses write it. A sum is shown in braces.
#include "readers/show.hpp"

namespace rcam::test {
namespace {

// With no delayed branches in the way.
std::string sum(std::string_view source, Numbers numbers = Numbers::Auto) {
  return shown(source, {.main = {}, .lazy = true, .numbers = numbers});
}

std::string otherReading(std::string_view source, std::string_view code) {
  for (const Diagnostic& notice : read(source).notices) {
    if (notice.code == code) return notice.other ? edited(source, notice.other->edits) : "none";
  }
  return "no notice";
}

}  // namespace

TEST_CASE("Signs bind as in a programming language, and less tightly than application") {
  CHECK(sum("1 + 2 * 3 - 4 / 5 % 6") == "{{1 + {2 * 3}} - {{4 / 5} % 6}}");
  CHECK(sum("f x * g 2 < 3 + 1") == "{{f x * g 2} < {3 + 1}}");
  CHECK(sum("a < 1 || b > 2 && c || d") ==
        "if {a < 1} then #t else if if {b > 2} then c else #f then #t else d");
  CHECK(sum("1 + λx. x + 2") == "{1 + λx.{x + 2}}");
  CHECK(sum("if a then 1 else 2 + 3") == "if a then 1 else {2 + 3}");
  CHECK(sum("(λx·x·x) 3 × 2 − 1 ≥ 0") == "{{{(λx.{x * x}) 3 * 2} - 1} >= 0}");
  CHECK(sum("1 +\n2\n  * 3") == "{1 + {2 * 3}}");
  for (const std::string sign : {"!=", "<>", "≠", "/=", "!=="})
    CHECK(sum("1 " + sign + " 2") == "{1 != 2}");
}

TEST_CASE("A sign with no term before it is prefix, and a minus negates") {
  CHECK(sum("+ x 1") == "{x + 1}");
  CHECK(sum("+ 1 * 2 3") == "{1 + {2 * 3}}");
  CHECK(sum("(* 2 3 -1)") == "{{2 * 3} * -1}");
  CHECK(sum("(- n 1)") == "{n - 1}");
  CHECK(sum("(*)") == "λx.λy.{x * y}");
  CHECK(sum("(+ 1)") == "λy.{1 + y}");
  CHECK(sum("(1 +)") == "λy.{1 + y}");
  CHECK(sum("(+ (f 1))") == "(λx.λy.{x + y}) (f 1)");
  CHECK(unusualCodes("(< 3)") == "primitive-numbers waiting-sign");
  CHECK(sum("2*-3 - -x") == "{{2 * -3} - {0 - x}}");
  CHECK(sum("- x + 1") == "{{0 - x} + 1}");
  CHECK(sum("-f x * 2") == "{{0 - f x} * 2}");
  CHECK(sum("f -1") == "{f - 1}");
  CHECK(sum("-9223372036854775808") == "-9223372036854775808");
  CHECK(sum("(* (* 2 3) 4) (* a comment *)") == "{{2 * 3} * 4}");
}

TEST_CASE("= compares in a test and inside brackets, and defines elsewhere") {
  CHECK(sum("if a + b = c then 1 else 2") == "if {{a + b} == c} then 1 else 2");
  CHECK(sum("if a &&\nb = 0 then 1 else 2") == "if if a then {b == 0} else #f then 1 else 2");
  CHECK(sum("(let x = 1; y = 2 in x = y)") == "(λx.(λy.{x == y}) 2) 1");
  CHECK(sum("f x=-x\nf") == "f:(λx.{0 - x})");
}

TEST_CASE("n-1 is a subtraction only if it is no name, and its parts are bound") {
  CHECK(sum("λn. n-1") == "λn.{n - 1}");
  CHECK(sum("λa b. a-b-1") == "λa.λb.{{a - b} - 1}");
  CHECK(sum("λxy.x-y") == "λx.λy.{x - y}");
  CHECK(sum("λn. f-1 (n-1)") == "λn.f-1 {n - 1}");
  for (const std::string_view name :
       {"(λn. n) n-1", "λn n-1. n-1", "x-y", "λn. succ-n", "λn. n-2x", "· λy. n-x"}) {
    CHECK(read(name).numbers == Numbers::Church);
    CHECK(shown(name) == shown(name, {.main = {}, .numbers = Numbers::Church}));
  }
}

TEST_CASE("Each dialect has its arithmetic and its conditional") {
  const std::string choice = "λn.if {n == 0} then 1 else {n * f {n - 1}}";
  CHECK(sum("(lambda (n) (if (= n 0) 1 (* n (f (- n 1)))))") == choice);
  CHECK(sum("lambda n: 1 if n == 0 else n * f(n - 1)") == choice);
  CHECK(sum("n => n===0?1:n*f(n-1)") == choice);
  CHECK(sum("function (n) { return n == 0 ? 1 : n * f(n - 1); }") == choice);
  CHECK(sum("fun n -> if n = 0 then 1 else n * f (n - 1) (* OCaml *)") == choice);
  CHECK(sum("\\n -> if n == 0 then 1 else n * f (n-1) -- Haskell") == choice);
  CHECK(sum(R"($\lambda n.\, n \times 2 \cdot 3 \le 4 \% 3$)") == "λn.{{{n * 2} * 3} <= {4 % 3}}");
  CHECK(sum(R"(2 \times 3)") == "{2 * 3}");
  CHECK(sum("(if (= 1 1) 2 3)") == "if {1 == 1} then 2 else 3");
  CHECK(sum("(lambda (l) (f + -1 l))") == "λl.f (λx.λy.{x + y}) -1 l");
  CHECK(sum("1 + a `div` b mod c") == "{1 + {{a / b} % c}}");
  CHECK(sum("(lambda n: not n // 2 > 1 or True)") ==
        "λn.if if {{n / 2} > 1} then #f else #t then #t else #t");
  CHECK(sum("lambda n: 1 if n < 0 else 2 if n > 0 else 3") ==
        "λn.if {n < 0} then 1 else if {n > 0} then 2 else 3");
  CHECK(sum("x => !x && 1 < 2 ? a ? 1 : 2 : 3") ==
        "λx.if if if x then #f else #t then {1 < 2} else #f then if a then 1 else 2 else 3");
}

TEST_CASE("A conditional alone leaves numerals as they are") {
  CHECK(shown("lambda b: 1 if b else 0") == shown("λb. if b then 1 else 0"));
  CHECK(shown("b => b ? 1 : 0") == shown("λb. if b then 1 else 0"));
}

TEST_CASE("Arithmetic is switched on by a sign that the text does not define") {
  CHECK(noticesOf("λx. x + 1") == "primitive-numbers 1:7");
  CHECK(sum("2", Numbers::Primitive) == "2");
  CHECK(read("1 + 1", {.main = {}, .numbers = Numbers::Primitive}).notices.empty());
  CHECK(sum("1 + 1", Numbers::Church) == "syntax 1:3");
  for (const std::string_view own :
       {"+ = plus; + 1 2", "λ+. + 1 2", "mod 7 2", "f = lambda n: n // 2"})
    CHECK(read(own).numbers == Numbers::Church);
  CHECK(sum("+ = K; + 1 2 * 3") == "{+ 1 2 * 3}");
  CHECK(otherReading("f = lambda n: n // 2", "division-comment") == "f = lambda n: n / 2");
  CHECK(sum("- (λx. x + 1) 2") == "(λx.{x + 1}) 2");
  CHECK(sum("> 1 + 2") == "{1 + 2}");
  CHECK(highlighted("1 + -2") == "1:numeral +:keyword -2:numeral ");
}

TEST_CASE("The way back to Church numerals writes the library's names") {
  const auto church = [](std::string_view source) {
    return otherReading(source, "primitive-numbers");
  };
  CHECK(church("f n = if n == 0 then 1 else n * f (n-1)") ==
        "f n = if eq n 0 then 1 else mult n (f (minus n 1))");
  CHECK(church("1+2*3 <= (4)") == "leq (plus 1 (mult 2 3)) (4)");
  CHECK(church("(* (+ 1 2) 3)") == "(mult (plus 1 2) 3)");
  for (const std::string_view source :
       {"1 / 2", "-1", "(+ 1 2 3)", "+ 1 * 2 3", "(+ 1)", "1000000 + 1", "true == true",
        "IF (= 1 2) 3 4", "(* 2 3) ; six", "plus = λa b. a + b; plus 1 2"})
    CHECK(church(source) == "none");
}

TEST_CASE("and and or are signs after a comparison and in Scheme, and else the library's") {
  CHECK(sum("a = 1; a > 0 and a < 5 or b") == sum("a = 1; a > 0 && a < 5 || b"));
  CHECK(sum("1 < 2 andalso b orelse c") == sum("1 < 2 && b || c"));
  CHECK(sum("(lambda (x) (or (= x 0) a b))") == sum("λx. (x == 0 || a) || b"));
  CHECK(sum("(and (< 1 2) a b)") == sum("(1 < 2 && a) && b"));
  CHECK(sum("f or (1 < 2) and") == "f or {1 < 2} and");
  CHECK(sum("and a b = a; 1 < f and 2") == "{1 < f and 2}");
}

TEST_CASE("Prefix arithmetic may have Scheme's comments, and a textbook's IF") {
  CHECK(sum("(+ 1 (* 2 -3)) ; => -5") == "{1 + {2 * -3}}");
  CHECK(read("(+ 1 2); (+ 3 4)").terms.size() == 2);
  CHECK(read("(1 + 2) ; (3 + 4)").terms.size() == 2);
  for (const std::string word : {"if", "IF"})
    CHECK(sum("λn. " + word + " (= n 0) 1 (* n 2)") == "λn.if {n == 0} then 1 else {n * 2}");
  CHECK(sum("if (- 1) < 0 then 1 else 2") == "if {{0 - 1} < 0} then 1 else 2");
}

TEST_CASE("Arithmetic that means something else gets a notice") {
  CHECK(otherReading("λx. 2x + 3(x - 1)", "implied-product") == "λx. 2 * x + 3 * (x - 1)");
  for (const std::string_view source : {"1e3 + 1", "1_000 + 1", "0x10 + 1"})
    CHECK(otherReading(source, "implied-product") == "none");
  for (const std::string_view source : {"λx.+1x", "λx. 2x", "2 3 + 1"})
    CHECK(otherReading(source, "implied-product") == "no notice");
  CHECK(otherReading("(λx. x + 1) -3", "negative-argument") == "(λx. x + 1) (-3)");
  CHECK(otherReading("f n = f n; f -3", "negative-argument") == "f n = f n; f (-3)");
  CHECK(otherReading("n = 5; n -3", "negative-argument") == "no notice");
  CHECK(otherReading("5--3", "minus-comment") == "5 - -3");
  CHECK(otherReading("5 --3", "minus-comment") == "no notice");
  CHECK(otherReading("7 // 2", "division-comment") == "7 / 2");
  CHECK(otherReading("def f(n): return n // 2", "division-comment") == "def f(n): return n / 2");
  CHECK(otherReading("succ 1 // 2", "division-comment") == "no notice");
  CHECK(otherReading("lambda x: x / 2", "rounding") == "none");
  CHECK(otherReading("(lambda x: x % 3)(-7)", "rounding").ends_with("floorMod (x) (3))(-7)"));
  CHECK(otherReading("-7 `div` 2", "rounding").ends_with("floorDiv (-7) (2)"));
  for (const std::string_view source : {"-7 / 2", "-7 % 2", "7 mod 2 + 1"})
    CHECK(otherReading(source, "rounding") == "no notice");
}

TEST_CASE("A language's other ways to choose are refused by name") {
  checkError("f n\n  | n == 0 = 1\n  | otherwise = n * 2\nf 5", "syntax 2:3", "no guard");
  checkError("let f n = match n with 0 -> 1 | n -> n * 2 in f 5", "syntax 1:11", "no match");
  checkError("f n = case n of 0 -> 1", "syntax 1:7", "no case");
  checkError("console.log(1 + 2);", "syntax 1:1", "no console");
  checkError("function f(n) { if (n === 0) return 1; return n * 2; }", "syntax 1:30",
             "if statement");
}

TEST_CASE("Bad arithmetic is refused with its cause") {
  checkError("9223372036854775808 + 0", "too-large 1:1", "64 bits");
  checkError("1 + -9223372036854775809", "too-large 1:5", "64 bits");
  checkError("2.5 - 1", "syntax 1:2", "decimal fraction");
  checkError("(λx. x * 1.5) 2", "syntax 1:11", "decimal fraction");
  checkError(".5 + 1", "syntax 1:1", "decimal fraction");
  checkError("fun x -> x *. 2", "syntax 1:13", "whole numbers");
  checkError("(λn. n!) 3", "syntax 1:7", "factorial");
  checkError("1 < 2 < 3", "syntax 1:7", "do not chain");
  checkError("1 + 2 *", "syntax 1:7", "missing after “*”");
  checkError("2 ** 3 + 1", "syntax 1:3", "Write pow");
  checkError("(λx. x + 1)[2/x]", "syntax 1:12", "substitution");
  checkError("2 + 2 = 4", "syntax 1:7", "compares two terms");
}

TEST_CASE("Long and deep sums are read without recursion") {
  for (const std::string& source :
       {repeated("1 + ", 200'000) + "1", repeated("+ 1 ", 200'000) + "1",
        repeated("-(", 200'000) + "x" + repeated(")", 200'000),
        repeated("(* 2 ", 100'000) + "1" + repeated(")", 100'000),
        "λn. " + repeated("n-", 200'000) + "1"}) {
    const Reading reading = read(source);
    CHECK(!reading.error);
    CHECK(reading.term.nodes.size() > 200'000);
  }
}

}  // namespace rcam::test
