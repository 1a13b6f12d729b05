// Errors, notices, limits and encodings.
#include "catch.hpp"
#include "readers/lambda/highlight.hpp"
#include "readers/show.hpp"
#include "text/encoding.hpp"
#include "text/positions.hpp"

using namespace rcam;
using namespace rcam::test;
using namespace std::string_view_literals;

namespace {

// The number of nodes, or the error's code.
std::string sizeOf(std::string_view source, const ReadOptions& options = {}) {
  const Reading reading = read(source, options);
  return reading.error ? reading.error->code : std::to_string(reading.term.nodes.size());
}

std::string utf16(std::u16string_view text, Encoding encoding) {
  std::string bytes;
  for (const char16_t unit : text) {
    const auto low = static_cast<char>(unit & 0xFFU);
    const auto high = static_cast<char>(unit >> 8U);
    bytes += encoding == Encoding::Utf16Le ? std::string{low, high} : std::string{high, low};
  }
  return bytes;
}

}  // namespace

TEST_CASE("an error has a code, a place and advice", "[syntax]") {
  struct Case {
    std::string_view source, place, advice;
  };
  const std::initializer_list<Case> cases = {
      {"", "empty 1:1", "no term"},
      {" # c\n```\n```", "empty 1:1", "no term"},
      {"a = (x\nb = (y)", "syntax 1:5", "never closed"},
      {"(𝜆𝑥.𝑥))", "syntax 1:7", "closes nothing"},
      {"\uFEFF(x]", "syntax 1:3", "Write ) instead"},
      {"x\r\n\r\u2028 /* c", "syntax 4:2", "End it with */"},
      {"(* a comment", "syntax 1:1", "never closed"},
      {"(λx.) a", "syntax 1:4", "no body"},
      {"f = λx.\ng = a", "syntax 1:7", "no body"},
      {"λ.x", "syntax 1:1", "no parameter"},
      {"λ1.1", "syntax 1:2", "not a number"},
      {"λx x (λy. y)", "syntax 1:1", "needs a dot"},
      {"(lambda (x (y)) x)", "syntax 1:12", "Only names"},
      {"() => x", "syntax 1:1", "needs a parameter"},
      {"fun x x", "syntax 1:1", "fun x -> body"},
      {"x.x", "syntax 1:2", "follows no λ"},
      {"ëx.x", "syntax 1:3", "Greek code page"},
      {"?x.x", "syntax 1:1", "λ that was lost"},
      {"2 -> x", "syntax 1:3", "follows no parameter"},
      {"(λx.x) y → y", "syntax 1:10", "steps of a reduction"},
      {"(λx.x) (y) -> y", "syntax 1:12", "steps of a reduction"},
      {"λx^A.x", "typed-term 1:3", "Leave the types out"},
      {"3.14", "syntax 1:2", "whole numbers"},
      {"f ()", "syntax 1:3", "empty"},
      {"fst (1, 2)", "syntax 1:7", "pair a b"},
      {"(a; b)", "syntax 1:3", "inside brackets"},
      {"(a\nb = c)", "syntax 2:1", "inside another term"},
      {"Î»x.x", "syntax 1:2", "what a λ becomes"},
      {"k =", "syntax 1:3", "missing after"},
      {"(λx. x) = y", "syntax 1:9", "two terms"},
      {"k == λx. x", "syntax 1:3", "single ="},
      {"fact 0 = 1", "syntax 1:6", "if n == 0"},
      {"a + b = a", "syntax 1:3", "before its parameters"},
      {"let x in x", "syntax 1:5", "needs ="},
      {"λx. let y = x", "syntax 1:5", "needs in"},
      {"x in x", "syntax 1:3", "let x = value in body"},
      {"f 2 where f x = x", "syntax 1:5", "no where"},
      {"f y where g = y", "syntax 1:5", "no where"},
      {"main = f 2 where\n  f x = x", "syntax 1:12", "no where"},
      {"f 2\n  where f (x) = x", "syntax 2:3", "no where"},
      {"let val x = 1 val y = x in y end", "syntax 1:5", "let x = value in body"},
      {"let\n  fun f x = x\nin f 1 end", "syntax 2:3", "let rec f x = value in body"},
      {"(let ((x 1) y) x)", "syntax 1:13", "a name and a value"},
      {"(f (define x 1))", "syntax 1:5", "top level"},
      {"if a then b", "syntax 1:1", "no else"},
      {"if a b c", "syntax 1:1", "then this else"},
      {"(if a b)", "syntax 1:2", "two branches"},
      {"(if a b c d)", "syntax 1:2", "two branches"},
      {"2 ^ 3", "syntax 1:3", "Write pow before"},
      {"a <$> b", "syntax 1:3", "not defined"},
      {"x => { x", "syntax 1:6", "Braces"},
      {"f \"a\"", "syntax 1:3", "no strings"},
      {"₁x", "syntax 1:1", "cannot start a name"},
      {"a § b", "syntax 1:3", "“§”"},
      {"a \0 b"sv, "syntax 1:3", "U+0000"},
      {"λx.\xFF", "syntax 1:4", "was lost"},
      {"x \xED\xA0\x80", "syntax 1:3", "was lost"},
      {"λx:Bool. x", "typed-term 1:3", "Leave the types out"},
      {"lambda f:(A->B). f", "typed-term 1:9", "types"},
      {"fun (x : int) -> x", "typed-term 1:8", "types"},
      {"(x: Int) => x", "typed-term 1:3", "types"},
      {"id :: a -> a", "typed-term 1:4", "types"},
      {"ΛX. λx. x", "typed-term 1:1", "types"},
      {"z = a\na = b\nb = c\nc = a\nI", "circular-definitions 2:1", "“a” → “b” → “c” → “a”"},
      {"(letrec ((a (f b)) (b (f a))) a)", "circular-definitions 1:16", "bound later"},
      {"(λ (b) (letrec ((a (b (λ (b) b))) (b a)) a))", "circular-definitions 1:21", "bound later"},
      {R"(\lambda x. \frac{x}{x})", "syntax 1:12", "LaTeX command"},
      {R"(\lambda x. \ulcorner 2\urcorner)", "syntax 1:12", "LaTeX command"},
      {"succ 99999999999999999999", "too-large 1:6", "100000"},
  };
  for (const Case& expected : cases) {
    checkError(expected.source, expected.place, expected.advice);
  }
}

TEST_CASE("a free variable is reported once, with a near name", "[syntax]") {
  CHECK(noticesOf("λx. y x\n  y") == "free-variable 1:5");
  CHECK(noticesOf("suc 2") == "free-variable 1:1 succ");
  CHECK(noticesOf("lenght nil") == "free-variable 1:1 length");
  CHECK(noticesOf("True") == "free-variable 1:1 true");
  CHECK(noticesOf("succ two") == "free-variable 1:6 2");
  CHECK(noticesOf("λx₁. x1") == "free-variable 1:6 x₁");
  CHECK(noticesOf("factorial = I; fatcorail") == "free-variable 1:16 factorial");
  CHECK(noticesOf("(λcount. count) cont") == "free-variable 1:17 cons");
  CHECK(noticesOf("k") == "free-variable 1:1");
}

TEST_CASE("notices say what runs", "[syntax]") {
  CHECK(noticesOf("k = I\nk").empty());
  CHECK(noticesOf("k = I\nj = k") == "no-main-term 2:1");
  CHECK(noticesOf("1\nf n = f n") == "recursive-definition 2:1");
  CHECK(noticesOf("let rec f = f in f") == "recursive-definition 1:9");
  CHECK(noticesOf("I 1\nI 2") == "several-terms 2:1");

  ReadOptions options;
  options.main = 0;
  CHECK(shown("I 1\nI 2", options) == "I 1");
  options.main = 2;
  CHECK(shown("I 1\nI 2", options) == "bad-request 1:1");
}

TEST_CASE("what may have been meant otherwise gets a notice", "[syntax]") {
  CHECK(noticesOf("+ = plus; 1 + 2 + 3") == "infix 1:13");
  CHECK(noticesOf("+ = plus; λa. (succ a) + a") == "infix 1:24");
  CHECK(noticesOf("1 `plus` 2") == "infix 1:4");
  CHECK(noticesOf("f = I\nf n = f n\nf 1") == "earlier-definition 2:7");
  CHECK(noticesOf("K #t #f") == "boolean-comment 1:3 true");
  CHECK(noticesOf("not #f") == "boolean-comment 1:5 false");
  CHECK(noticesOf("(λx.λy.x)ab") == "ambiguous-names 1:10, free-variable 1:10");
  for (const std::string_view plain :
       {"+ = plus; + 1 2", "+ = plus; fold + 0 nil", "`K` `I` `I`", "`plus 1 2`", "I #true to form",
        "f = I; f = K; f", "(not #t)"}) {
    INFO(plain);
    CHECK(noticesOf(plain).empty());
  }
  CHECK(noticesOf("Z = let rec f = I in f; 1") == "recursive-definition 1:13");
}

TEST_CASE("notices and highlights are capped", "[syntax]") {
  std::string source;
  for (int i = 0; i < 25'000; ++i) source += " name" + std::to_string(i);
  const Reading reading = read(source);
  REQUIRE(reading.notices.size() == kMaxNoticesOfAKind);
  CHECK(reading.notices.back().message.ends_with("24980."));
  CHECK(highlight(source).tokens.size() == kMaxHighlights);
}

TEST_CASE("each limit holds at its value and refuses one more", "[syntax][limits]") {
  const std::string largest = "x" + std::string(kMaxSourceBytes - 1, ' ');
  CHECK(sizeOf(largest) == "1");
  CHECK(sizeOf(largest + " ") == "too-large");

  CHECK(sizeOf("100000") == "200003");
  CHECK(sizeOf("100001") == "too-large");

  // Each numeral n and the application around it have 2n + 4 nodes.
  const std::string numerals = "x" + repeated(" 99998", 19) + " 99997";
  CHECK(sizeOf("λa. " + numerals, withInlineDefinitions()) == "4000000");
  CHECK(sizeOf("λa b. " + numerals, withInlineDefinitions()) == "too-large");
  CHECK(sizeOf(numerals) == "400037");
}

TEST_CASE("a term that would be too large is never built", "[syntax][limits]") {
  std::string doubling = "d0 = I I\n";
  for (int i = 1; i <= 200; ++i) {
    const std::string last = " d" + std::to_string(i - 1);
    doubling += "d" + std::to_string(i) + " =" + last + last + "\n";
  }
  CHECK(shown(doubling + "d200") == "too-large 202:1");
  CHECK(sizeOf(doubling + "d1") == "9");

  std::string numerals;
  for (int i = 0; i < 50'000; ++i) numerals += " " + std::to_string(i);
  CHECK(sizeOf(numerals) == "too-large");
}

TEST_CASE("depth and length cost no stack", "[syntax][limits]") {
  CHECK(sizeOf(repeated("(", 400'000) + "x" + repeated(")", 400'000)) == "1");
  CHECK(sizeOf(repeated("\\x.", 300'000) + "x") == "300001");
  CHECK(sizeOf(repeated("x ", 100'000)) == "199999");
  CHECK(sizeOf(repeated("x(", 99'999) + "x" + repeated(")", 99'999)) == "199999");
  CHECK(sizeOf(repeated("let a=b in ", 30'000) + "a") == "90001");

  std::string chain = "d0\n";
  for (int i = 0; i < 30'000; ++i) {
    chain += "d" + std::to_string(i) + " x = d" + std::to_string(i + 1) + "\n";
  }
  CHECK(sizeOf(chain) == "60000");
  CHECK(sizeOf(chain, withInlineDefinitions()) == "30001");
  CHECK(sizeOf(chain + "d30000 = d0") == "circular-definitions");
}

TEST_CASE("every encoding and line end gives the same program", "[syntax]") {
  const std::string expected = "é = λx.x; é é";
  for (const std::string end : {"\n", "\r\n", "\r"}) {
    const std::u16string wideEnd(end.begin(), end.end());
    const std::string utf8 = "é = λ𝑥.𝑥" + end + "é" + end + " é";
    const std::u16string wide = u"é = λ𝑥.𝑥" + wideEnd + u"é" + wideEnd + u" é";
    const std::initializer_list<std::pair<std::string, Encoding>> files = {
        {utf8, Encoding::Utf8},
        {"\uFEFF" + utf8, Encoding::Utf8},
        {utf16(wide, Encoding::Utf16Le), Encoding::Utf16Le},
        {utf16(wide, Encoding::Utf16Be), Encoding::Utf16Be},
        {utf16(u"\uFEFF" + wide, Encoding::Utf16Le), Encoding::Utf16Le},
        {utf16(u"\uFEFF" + wide, Encoding::Utf16Be), Encoding::Utf16Be}};
    for (const auto& [bytes, encoding] : files) {
      const Decoded decoded = decode(bytes);
      CHECK(decoded.source == utf8);
      CHECK(decoded.encoding == encoding);
      CHECK(decoded.notices.empty());
      CHECK(shownInFull(decoded.source) == expected);
    }

    const Decoded legacy = decode(end + "\xE9 = \\x.\xA0x" + end + "\xE9 \xE9 # \x80\x9F");
    CHECK(encodingName(legacy.encoding) == "windows-1252");
    CHECK(legacy.source.ends_with("€Ÿ"));
    CHECK(place(legacy.notices.at(0)) == "encoding 2:1");
    CHECK(shownInFull(legacy.source) == expected);
  }
}

TEST_CASE("short and damaged files decode", "[syntax]") {
  CHECK(decode("").source.empty());
  CHECK(decode("I\0"sv).source == "I");
  CHECK(decode(utf16(u"λα.α", Encoding::Utf16Be)).source == "λα.α");
  CHECK(decode(utf16(u"λ名.名", Encoding::Utf16Le)).source == "λ名.名");
  CHECK(decode("succ 2\0"sv).encoding == Encoding::Utf8);
  CHECK(decode("\xFF\xFEx\0\x00\xD8y\0z"sv).source == "x\uFFFDy\uFFFD");
}

TEST_CASE("positions count lines, code points and UTF-16 units", "[syntax]") {
  const std::string_view line = "𝜆é.x\r\n";
  const std::string source = repeated(line, 100);
  const Positions positions(source);
  for (std::uint32_t i = 0; i < 100; ++i) {
    const Position dot = positions.at(i * static_cast<std::uint32_t>(line.size()) + 6);
    CHECK(std::tuple(dot.line, dot.column, dot.utf16) == std::tuple(i + 1, 3U, i * 7 + 3));
  }
  CHECK(positions.at(UINT32_MAX).utf16 == 700);
}
