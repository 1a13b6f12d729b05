// Course material as it is pasted: what is read, and what is skipped.
#include "catch.hpp"
#include "readers/lambda/highlight.hpp"
#include "readers/show.hpp"

using namespace rcam;
using namespace rcam::test;

namespace {

struct Pasting {
  std::string_view source, term;
  std::size_t terms = 1;
};

// `code` is that of a notice which each gets once, or empty if none gets more than the usual ones.
void eachPastes(std::string_view code, std::initializer_list<Pasting> cases) {
  for (const Pasting& pasting : cases) {
    INFO(pasting.source);
    CHECK(shown(pasting.source) == pasting.term);
    CHECK(read(pasting.source).terms.size() == pasting.terms);
    CHECK(unusualCodes(pasting.source) == code);
  }
}

}  // namespace

TEST_CASE("a caret, a slash or an L before parameters is a λ", "[syntax][pasted]") {
  eachPastes("lambda-sign", {{"^p q. q", "λp.λq.q"},
                             {"^p^q.p", "λp.λq.p"},
                             {"^p -> p", "λp.p"},
                             {"k=^p.^q.p\nk u", "k u"},
                             {"^s.^z.s(sz)", "λs.λz.s (s z)"},
                             {"(^p.p)(\\q.q)", "(λp.p) (λq.q)"},
                             {"(/p.p)/q.q", "(λp.p) (λq.q)"},
                             {"/ p . / q . p q", "λp.λq.p q"},
                             {"Lp.Lq.p", "λp.λq.p"},
                             {"LpLq.p", "λp.λq.p"},
                             {"Lpq.qp", "λp.λq.q p"},
                             {"Lp.pLq.q", "λp.p (λq.q)"},
                             {"(L p. p) u.", "(λp.p) u"},
                             {"Litem.item", "λitem.item"},
                             {"LEFT = Lp.p\nLq.LEFT Lr.r", "λq.LEFT (λr.r)"}});
  CHECK(noticesOf("# ^a.\n𝐼 (^b.b)") == "lambda-sign 2:4");
}

TEST_CASE("the same signs are no λ in arithmetic, types or names", "[syntax][pasted]") {
  for (const std::string_view refused : {"2 ^ 3", "List.map f"}) {
    INFO(refused);
    CHECK(shown(refused).starts_with("syntax"));
  }
  CHECK(shown("λp. p / q.") == "λp.{p / q}");
  CHECK(shown("(/ a b)") == "{a / b}");
  CHECK(shown("λp^A. p") == "typed-term 1:3");
  CHECK(shown("^ = pow; ^ a b.") == "^ a b");
  CHECK(shown("L = λp. p; L L.") == "L L");
}

TEST_CASE("where no λ has a dot, each takes one parameter", "[syntax][pasted]") {
  eachPastes("missing-dot", {{"λp p", "λp.p"},
                             {"\\s\\z s (s z)", "λs.λz.s (s z)"},
                             {"λp[p p]", "λp.p p"},
                             {"(lambda p p) u", "(λp.p) u"},
                             {"\\p,q p", "λp.λq.p"},
                             {"k = \\p \\q p\nk u", "k u"},
                             {"\\p q (p q)", "λp.q (p q)"}});
  CHECK(unusualCodes("(^p (p p))") == "lambda-sign missing-dot");
  CHECK(shown("(\\p -> p) (\\q q)") == "syntax 1:12");
  CHECK(shown("\\p") == "syntax 1:1");
}

TEST_CASE("other punctuation needs no notice", "[syntax][pasted]") {
  eachPastes("", {{"\\p.q.r. q", "λp.λq.λr.q"},
                  {"λp ⋅ λq∙p", "λp.λq.p"},
                  {"(λp.q.p) u.", "(λp.λq.p) u"},
                  {"T = λp.λq.p, F = λp.λq.q,\nT F,", "T F"},
                  {"let p = u,\n    q = p in q", "(λp.(λq.q) p) u"},
                  {"{λp. {p p}} {u v}", "(λp.p p) (u v)"},
                  {"λp_{1}. p_{1}", "λp_1.p_1"},
                  {R"(\{\lambda p. p\} u)", "(λp.p) u"},
                  {"p => { return p; }", "λp.p"},
                  {"function k(p, q) {\n  return p;\n}\nk(u, v)", "k u v"},
                  {"function (p) { return function (q) { return p } }(u)", "(λp.λq.p) u"}});
  CHECK(shown("λp.p. u") == "syntax 1:5");
  CHECK(shown("{u v)") == "syntax 1:1");
  CHECK(shown("function k(p) { p }") == "syntax 1:15");
}

TEST_CASE("list labels are skipped, and each item is a term", "[syntax][pasted]") {
  eachPastes("skipped-text",
             {{"12. u v", "u v"},
              {"1.(λp.p)u", "(λp.p) u"},
              {"1. (λp.p)\n2. (λq.q)", "λq.q", 2},
              {" 9) u\n10) v", "v", 2},
              {"a. λp.p\nb. λq.q q", "λq.q q", 2},
              {"i. u\nii. v\niii. w", "w", 3},
              {"I. λp.p\nII. λq.q", "λq.q", 2},
              {"• u\n• v", "v", 2},
              {"- (λp.p) u\n- (λq.q) v", "(λq.q) v", 2},
              {"Exercise 2.4 u v", "u v"},
              {"a) u b) K v c) I w", "I w", 3},
              {"1. T = λp.λq.p\n2. T u", "T u"},
              {"1. Find each normal form:\n   (a) I u\n   (b) K\n         v\n"
               "2. (3 points) Draw this λ-term.\n   a) I w",
               "I w", 3},
              {"\\item $(\\lambda p.p)\\,u$\n\\item[b)] $(\\lambda q.q)\\,v$", "(λq.q) v", 2}});
  CHECK(shown("a) (λp.p u\nb) v") == "syntax 1:4");
  CHECK(shown("f. f u") == "syntax 1:2");
  CHECK(shown("1. (I\n a) u") == "I a u");
  CHECK(shown("- 3 1") == "{3 - 1}");
}

TEST_CASE("what is for another tool is skipped", "[syntax][pasted]") {
  eachPastes("skipped-text",
             {{"p/; q /;\np;\nlambda r. q;", "λr.q", 2},
              {":set order lazy\n:l lib/*.lam\nI u\n:q", "I u"},
              {":let k = \\p q. p\n:eval k u", "k u"},
              {"import Some.Lists (a, b)\ninclude \"it's.lam\";\nfrom m import *\nI u", "I u"},
              {"(require some/lists)\n((lambda (p) p) u) ; done (", "(λp.p) u"},
              {"Welcome!\nλ> k = \\p q. p\nλ> k u\n\\q. u\nλ> k v\n\\q. v", "k v", 2},
              {"import a.b; (λp.p) u", "(λp.p) u"},
              {">>> (lambda p: p)(u)\nu", "(λp.p) u"},
              {"load = \\p. p\n:q\nload u", "load u"}});
  CHECK(shown("import a.b\n:q") == "empty 1:1");
  CHECK(shown("I u /* open\n:q") == "syntax 1:5");
}

TEST_CASE("of an eval block, the first term runs", "[syntax][pasted]") {
  eachPastes("skipped-text",
             {{"eval one : I u =d> (\\p -> p) u =b> u", "I u"},
              {"eval one :\nI u\n=*> u\neval two :\nI v\n=~> v", "I v", 2},
              {"I u\n  =b> u", "I u"},
              {"eval one:\n  I u =b>\n  u\nI v", "I v", 2},
              {"eval one :\n  I u\n  =d> (\\p -> p) -- why\n        u\n\nlet k = \\p q -> p\n"
               "conf two_2 :\n  k\n  v w\n  =n*> v\n  =b:w> v",
               "k v w", 2}});
}

TEST_CASE("a formula that came twice is read once", "[syntax][pasted]") {
  eachPastes(
      "skipped-text",
      {{R"(( λ p . λ q . p ) u v {\displaystyle (\lambda p.\lambda q.p)uv})", "(λp.λq.p) u v"},
       {R"(λ p q . p q {\displaystyle \lambda pq.pq})", "λp.λq.p q"},
       {R"(λp.p{\textstyle \lambda p.p})", "λp.p"},
       {R"(λ p . p {\displaystyle \lambda p.p} \lambda p.p)", "λp.p"},
       {R"(λ λ p 1 . p 1 {\displaystyle \lambda p_{1}.p_{1}})", "λp_1.p_1"},
       {R"(λ p ′ . p ′ {\displaystyle \lambda p'.p'})", "λp'.p'"},
       {R"(S K K {\displaystyle SKK})", "S K K"},
       {"\n    λ\n    p\n    .\n    p\n  \n  {\\displaystyle \\lambda p.p}\n  \n.", "λp.p"},
       {"ONE := λ s . s {\\displaystyle \\operatorname {ONE} :=\\lambda s.s}\n"
        "ONE \u2061 u {\\displaystyle \\operatorname {ONE} u}",
        "ONE u"}});
  CHECK(shown(R"(u {\displaystyle \lambda p.p})") == "u (λp.p)");
  CHECK(shown("# p {\\displaystyle p}\n\\to. to") == "λto.to");
}

TEST_CASE("a letter is the same in each of its Unicode forms", "[syntax][pasted]") {
  eachPastes("", {{"λ\u00E9. e\u0301", "λ\u00E9.\u00E9"},
                  {"λe\u0301. \u00E9", "λe\u0301.e\u0301"},
                  {"λ\u1EC7. e\u0302\u0323 \u00EA\u0323", "λ\u1EC7.\u1EC7 \u1EC7"},
                  {"λ\u00C5. \u212B", "λ\u00C5.\u00C5"},
                  {"λ\u0439. \u0438\u0306", "λ\u0439.\u0439"},
                  {"λ\u304C. \u304B\u3099", "λ\u304C.\u304C"},
                  {"λ\uD55C. \u1112\u1161\u11AB", "λ\uD55C.\uD55C"},
                  {"λ\u00E9. e\u0300", "λ\u00E9.e\u0300"}});
  CHECK(noticesOf("λ\u00E9. e\u0301 u") == "free-variable 1:8");
}

TEST_CASE("places and highlights refer to the text as pasted", "[syntax][pasted]") {
  const std::string_view source = ":q\n1. (^p.p) 𝑢 # c";
  CHECK(noticesOf(source) == "skipped-text 1:1, lambda-sign 2:5, free-variable 2:11");
  CHECK(highlighted(source) ==
        ":q:comment 1.:comment ^:lambda p:binder p:bound 𝑢:free # c:comment ");
  CHECK(shown("1. u\n2. (λp.) u") == "syntax 2:7");
}

TEST_CASE("a megabyte of pasted text costs no stack", "[syntax][pasted][limits]") {
  const auto nodes = [](const std::string& source) { return read(source).term.nodes.size(); };
  CHECK(nodes(repeated("^p.", 300'000) + "p") == 300'001);
  CHECK(nodes(repeated("{", 400'000) + "p" + repeated("}", 400'000)) == 1);
  CHECK(nodes(repeated("(\\p ", 200'000) + "p" + repeated(")", 200'000)) == 200'001);
  CHECK(nodes(repeated("(λp.p ", 100'000) + "u" + repeated(")", 100'000)) == 300'001);
  CHECK(shown(repeated("a) u b) ", 100'000)).starts_with("syntax"));
  CHECK(unusualCodes(repeated(":q\n1. u\n", 100'000)) == "skipped-text");
}
