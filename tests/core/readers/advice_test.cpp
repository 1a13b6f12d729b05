// The real cause of an error, warnings, and the other readings that they offer.
#include "catch.hpp"
#include "readers/lambda/library.hpp"
#include "readers/show.hpp"

using namespace rcam;
using namespace rcam::test;

namespace {

// What the first other reading on offer means, with every definition that it uses.
std::string meantBy(std::string_view source) {
  Reading reading = read(source);
  if (reading.error) reading.notices.push_back(*reading.error);
  for (const Diagnostic& diagnostic : reading.notices) {
    if (diagnostic.other) return shownInFull(edited(source, diagnostic.other->edits));
  }
  return {};
}

std::string meaningOf(std::string_view meant) { return meant.empty() ? "" : shownInFull(meant); }

}  // namespace

TEST_CASE("an error names the notation that caused it", "[syntax][pasted]") {
  struct Case {
    std::string_view source, place, cause;
    std::string_view meant = {};
  };
  const std::initializer_list<Case> cases = {
      {"Example: K", "syntax 1:8", "no colon", "K"},
      {"Reduce the term below:\n  (λp. p) u", "syntax 1:22", "heading", "(λp. p) u"},
      {"Evaluate, in normal order: S K K", "syntax 1:26", "no colon", "S K K"},
      {"Problem 1: I u\nProblem 2: I v", "syntax 1:10", "no colon", "I v"},
      {"k: λp q. p\nk u", "syntax 1:2", "k = term", "k = λp q. p; k u"},
      {"TRUE: λp q. p", "syntax 1:5", "TRUE = term", "TRUE p q = p"},
      {"Do \x1b[2J\xFF] it: K", "syntax 1:13", "“Do  [2J\uFFFD] it:”", "K"},
      {"λp: λq: p", "syntax 1:3", "not a colon", "λp. λq. p"},
      {"p:ps", "syntax 1:2", "cons a b"},
      {"def k(p):\n  q = p\n  return q", "syntax 1:9", "return term"},
      {"\\p:t -> p", "typed-term 1:3", "type"},
      {"k : A -> B -> A", "typed-term 1:3", "type"},
      {"p : Bool;", "typed-term 1:3", "type"},
      {"let p : t = u in p", "typed-term 1:7", "type"},
      {"def k(p: int): return p", "typed-term 1:8", "type"},
      {"1. ^p.p : Nat", "typed-term 1:9", "type"},
      {"λ.λ.1 0", "syntax 1:1", "de Bruijn"},
      {"I (\\ 0)", "syntax 1:4", "de Bruijn"},
      {"λ (λ 1) (λ 2 1)", "syntax 1:1", "de Bruijn"},
      {"(λq. p)[p := λr. r]", "syntax 1:8", "substitution", "(λp. λq. p) (λr. r)"},
      {"u p[v w/p]", "syntax 1:4", "substitution", "u ((λp. p) (v w))"},
      {"[u/p](λq. p)", "syntax 1:1", "substitution", "(λp. λq. p) u"},
      {"(p p){u/p}", "syntax 1:6", "substitution", "(λp. p p) u"},
      {R"((\lambda q.p)[p \leftarrow u])", "syntax 1:14", "substitution", "(λp. λq. p) u"},
      {"p[p := u] = u", "syntax 1:2", "substitution"},
      {"λp.p = λq.q", "syntax 1:6", "two terms", "λq.q"},
      {"(λp.p) u =β u v", "syntax 1:10", "“=β”", "u v"},
      {"(λp.p) == (λq.q)", "syntax 1:8", "two terms", "λq.q"},
      {R"(\lambda p.p \neq \lambda q.q q)", "syntax 1:13", "two terms", "λq.q q"},
      {"plus 1 2 = 3", "syntax 1:10", "two terms", "3"},
      {"k = λp.p j = λq.q", "syntax 1:12", "new line"},
      {"-- (λp.p) u", "empty 1:1", "“--” starts one", "(λp.p) u"},
      {"#k = λp.p\n#k #k", "empty 1:1", "comment", "k = λp.p; k k"},
      {"/* λp.p */", "empty 1:1", "comment"},
      {"k() = 1", "syntax 1:2", "no parameter"},
      {"let k () = 1 in k ()", "syntax 1:7", "no parameter"},
      {"function k() { return 1 }", "syntax 1:11", "no parameter"},
      {"lambda: 1", "syntax 1:1", "no parameter"},
      {"fun () -> 1", "syntax 1:1", "no parameter"},
      {"K(1)()", "syntax 1:5", "needs a parameter"},
  };
  for (const Case& expected : cases) {
    INFO(expected.source);
    checkError(expected.source, expected.place, expected.cause);
    CHECK(meantBy(expected.source) == meaningOf(expected.meant));
  }
}

TEST_CASE("a warning leaves the meaning, and offers the other", "[syntax][pasted]") {
  struct Case {
    std::string_view source, code, term, meant;
  };
  const std::initializer_list<Case> cases = {
      {"lazy k = λp. p\nlazy j = k\nj u", "suspect-definition", "j u", "k = λp. p; j = k; j u"},
      {"rec go n = go n\ngo 1", "suspect-definition", "go 1", "go n = go n; go 1"},
      {"def rec f n = f n\nf 1", "suspect-definition", "f 1", "f n = f n; f 1"},
      {"export const k = p => p\nk(u)", "suspect-definition", "k u", "k p = p; k u"},
      {"soit succ = λp. p\nsucc u", "suspect-definition", "succ u", "succ p = p; succ u"},
      {"let p = u\nand next = v in next", "suspect-definition", "(λp.(λand.next) (λnext.v)) u",
       "let p = u; next = v in next"},
      {"let go n = go n in go", "suspect-definition", "(λgo.go) (λn.go n)",
       "let rec go n = go n in go"},
      {"let p = u; go = λn. go p in go", "suspect-definition", "(λp.(λgo.go) (λn.go p)) u",
       "let p = u in let rec go n = go p in go"},
      {"let length l = length l in length", "suspect-definition", "(λlength.length) (λl.length l)",
       "let rec length l = length l in length"},
      {"(let ((go (lambda (n) (go n)))) go)", "suspect-definition", "(λgo.go) (λn.go n)",
       "let rec go n = go n in go"},
      {"S K K = I", "suspect-definition", "S:(λK.λK.I)", "I"},
      {"((λp.λq.(q p) λr.r) λs.s)", "bracketed-application", "(λp.λq.q p (λr.r)) (λs.s)",
       "(λp.λq.q p) (λr.r) (λs.s)"},
      {"(λp.p (λq.q u))", "bracketed-application", "λp.p (λq.q u)", "(λp.p) ((λq.q) u)"},
      {"def k = λp.p\n(λs.(s s) k)", "bracketed-application", "λs.s s k", "k = λp.p; (λs.s s) k"},
      {"(λq.p)[p ↦ u]", "suspect-substitution", "(λq.p) (λp.u)", "(λp.λq.p) u"},
      {"M = λp.λq.p\nM01", "joined-numerals", "M01", "M = λp.λq.p; M 0 1"},
      {"MUL = λxyz.x(yz)\nMUL23", "joined-numerals", "M U L23", "MUL x y z = x (y z); MUL 2 3"},
      {"plus23 (succ10)", "joined-numerals", "plus23 succ10", "plus 2 3 (succ 10)"},
      {"(λp.λq.p) A B", "library-name", "(λp.λq.p) A B", "(λp.λq.p) A B'"},
      {"(λpq.p)AB", "library-name", "(λp.λq.p) A B", "(λp.λq.p) A B'"},
      {"X Y Z Y'", "library-name", "X Y Z Y'", "X Y'' Z'' Y'"},
      {"K A C", "library-name", "K A C", "K A C'"},
      {"(a) (λp.p)\n(b) (λq.q)", "suspect-text", "b (λq.q)", "λq.q"},
      {"eval (λp.p) u", "suspect-text", "eval (λp.p) u", "(λp.p) u"},
      {"I u\nquit", "suspect-text", "quit", "I u"},
      {"import lists\nI u", "skipped-text", "I u", "I u"},
      {"\\p q (p q)", "missing-dot", "λp.q (p q)", "λp q. p q"},
  };
  for (const Case& expected : cases) {
    INFO(expected.source);
    CHECK(shown(expected.source) == expected.term);
    CHECK(unusualCodes(expected.source) == expected.code);
    CHECK(meantBy(expected.source) == shownInFull(expected.meant));
  }
}

TEST_CASE("ordinary programs get no warning", "[syntax][pasted]") {
  for (const std::string_view source : {"(λx. x x)",
                                        "((λx. x x) (λx. x x))",
                                        "(λf. f (λx. x))",
                                        "(λx. x y) z",
                                        "(λx.xy)",
                                        "((λx. (x y)) z)",
                                        "first = (λp. p true)",
                                        "and p q = p q p\nand true false",
                                        "false x y = y\ntrue x y",
                                        "set key value = value\nset 1 2",
                                        "two succ zero = succ (succ zero)",
                                        "let succ = succ 1 in succ",
                                        "λf. let f = f f in f",
                                        "λx. x1 S2",
                                        "B K S X",
                                        "B C W",
                                        "A K",
                                        "B = λx. x; A B",
                                        "load x = x; load 1",
                                        "f [x -> x]"}) {
    INFO(source);
    CHECK(unusualCodes(source).empty());
  }
  std::string all;
  for (const LibraryEntry& entry : library()) all.append(entry.text).append("\n");
  CHECK(unusualCodes(all).empty());
}

TEST_CASE("a reading that would not load is not offered", "[syntax][pasted]") {
  const std::string_view mutual = "let rec even n = odd n\nand odd n = even n\neven 2";
  CHECK(unusualCodes(mutual) == "suspect-definition");
  CHECK(meantBy(mutual).empty());

  const std::string longest = "K A B" + std::string(kMaxBytesForOtherReadings - 5, ' ');
  CHECK(meantBy(longest) == shownInFull("K A B'"));
  CHECK(unusualCodes(longest + " ") == "library-name");
  CHECK(meantBy(longest + " ").empty());
}

TEST_CASE("a text that is spaced like words is not asked about letters", "[syntax][pasted]") {
  for (const std::string_view words :
       {"λgo. go", "(λgo.go) u", "(λx. x) (go)", "λfn. fn (λx. x x)"}) {
    INFO(words);
    CHECK(noticesOf(words).find("names") == std::string::npos);
  }
  for (const std::string_view doubtful : {"λgo.go", "λxy. xy", "(λxy.xy) a b"}) {
    INFO(doubtful);
    CHECK(noticesOf(doubtful).starts_with("ambiguous-names"));
  }
}
