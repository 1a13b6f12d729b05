// What the library and the examples of the language reference compute.
#include "readers/lambda/library.hpp"

#include <fstream>
#include <nlohmann/json.hpp>
#include <optional>
#include <set>

#include "api/session.hpp"
#include "catch.hpp"

using namespace rcam;
using nlohmann::json;

namespace {

// Every reading, the normal form, and the codes of the notices or the error.
std::set<std::string> outcomesOf(const std::string& source, const json& options = json::object()) {
  Session session;
  const auto send = [&](const json& request) { return json::parse(session.send(request.dump())); };
  const json loaded = send({{"op", "load"}, {"source", source}, {"options", options}});
  if (loaded.at("ok") == false) return {loaded.at("error").at("code").get<std::string>()};
  std::set<std::string> outcomes;
  for (const json& notice : loaded.at("notices"))
    outcomes.insert(notice.at("code").get<std::string>());
  const json result = send({{"op", "result"}, {"budget", 200'000}});
  for (const json& reading : result.at("readings"))
    outcomes.insert(reading.at("text").get<std::string>());
  if (result.at("normalForm").is_string())
    outcomes.insert(result.at("normalForm").get<std::string>());
  if (result.at("value").is_null()) outcomes.insert("no value");
  return outcomes;
}

void checkGives(const std::string& source, const std::string& expected,
                const json& options = json::object()) {
  const std::set<std::string> outcomes = outcomesOf(source, options);
  INFO(source << " with " << options << " gives " << json(outcomes));
  CHECK(outcomes.contains(expected));
}

std::string textsOf(Booleans booleans) {
  std::string texts = "\n";
  for (const LibraryEntry& entry : library(booleans)) texts.append(entry.text) += '\n';
  return texts;
}

struct Example {
  std::string source, gives;
};

// Each starts with the name that it tests.
std::vector<Example> libraryExamples() {
  const std::string list = " (cons 1 (cons 2 (cons 3 nil)))";
  return {{"I a", "a"},
          {"K a b", "a"},
          {"S a b c", "a c (b c)"},
          {"B a b c", "a (b c)"},
          {"C a b c", "a c b"},
          {"W a b", "a b b"},
          {"Y (K 1)", "no value"},
          {"Z (λf n. if iszero n then 1 else mult n (f (pred n))) 4", "24"},
          {"omega", "no value"},
          {"true", "true"},
          {"false", "false"},
          {"not true", "false"},
          {"not false", "true"},
          {"and true true", "true"},
          {"and true false", "false"},
          {"and false true", "false"},
          {"or false false", "false"},
          {"or true false", "true"},
          {"or false true", "true"},
          {"succ 0", "1"},
          {"pred 3", "2"},
          {"pred 0", "0"},
          {"plus 2 3", "5"},
          {"add 4 0", "4"},
          {"minus 5 2", "3"},
          {"minus 2 5", "0"},
          {"sub 7 3", "4"},
          {"mult 3 4", "12"},
          {"mult 0 4", "0"},
          {"mul 2 3", "6"},
          {"pow 2 3", "8"},
          {"pow 2 0", "1"},
          {"pow 0 2", "0"},
          {"iszero 0", "true"},
          {"iszero 2", "false"},
          {"leq 2 3", "true"},
          {"leq 3 3", "true"},
          {"leq 4 3", "false"},
          {"eq 3 3", "true"},
          {"eq 2 3", "false"},
          {"eq 3 2", "false"},
          {"pair 1 true", "(1, true)"},
          {"fst (pair 1 2)", "1"},
          {"snd (pair 1 2)", "2"},
          {"nil", "[]"},
          {"cons 4" + list, "[4, 1, 2, 3]"},
          {"head" + list, "1"},
          {"head nil", "[]"},
          {"tail" + list, "[2, 3]"},
          {"tail nil", "[]"},
          {"isnil nil", "true"},
          {"isnil" + list, "false"},
          {"map succ" + list, "[2, 3, 4]"},
          {"fold f z (cons a (cons b nil))", "f a (f b z)"},
          {"fold plus 4" + list, "10"},
          {"length" + list, "3"},
          {"length nil", "0"}};
}

// A row of the reference ends in | `program` | `what it gives` |.
std::optional<Example> exampleInRow(const std::string& line) {
  if (!line.ends_with("` |")) return std::nullopt;
  const std::size_t between = line.rfind("` | `");
  const std::size_t start = line.rfind("| `", between) + 3;
  return Example{line.substr(start, between - start),
                 line.substr(between + 5, line.size() - between - 8)};
}

}  // namespace

TEST_CASE("the library's texts are fixed, since links count steps through them", "[library]") {
  const std::string combinators = R"(
I = λx. x
K = λx y. x
S = λx y z. x z (y z)
B = λf g x. f (g x)
C = λf x y. f y x
W = λf x. f x x
Y = λf. (λx. f (x x)) (λx. f (x x))
Z = λf. (λx. f (λv. x x v)) (λx. f (λv. x x v))
omega = (λx. x x) (λx. x x))";
  const std::string church = R"(
true = λt f. t
false = λt f. f
not = λb. b false true
and = λa b. a b false
or = λa b. a true b)";
  const std::string primitive = R"(
not = λb. if b then false else true
and = λa b. if a then b else false
or = λa b. if a then true else b)";
  const std::string data = R"(
succ = λn f x. f (n f x)
pred = λn f x. n (λg h. h (g f)) (λu. x) (λu. u)
plus = λm n f x. m f (n f x)
add = plus
minus = λm n. n pred m
sub = minus
mult = λm n f. m (n f)
mul = mult
pow = λm n f x. n m f x
iszero = λn. n (λx. false) true
leq = λm n. iszero (minus m n)
eq = λm n. and (leq m n) (leq n m)
pair = λa b s. s a b
fst = λp. p (λa b. a)
snd = λp. p (λa b. b)
nil = λc n. n
cons = λh t c n. c h (t c n)
head = λl. l (λh r. h) nil
tail = λl. fst (l (λh p. pair (snd p) (cons h (snd p))) (pair nil nil))
isnil = λl. l (λh r. false) true
map = λf l. l (λh r. cons (f h) r) nil
fold = λf z l. l f z
length = λl. l (λh r. succ r) (λf x. x)
)";
  CHECK(textsOf(Booleans::Church) == combinators + church + data);
  CHECK(textsOf(Booleans::Primitive) == combinators + primitive + data);
  std::string arithmetic;
  for (const LibraryEntry& entry : library(Booleans::Primitive, Numbers::Primitive)) {
    if (data.find(entry.text) == std::string::npos && entry.group >= "Lists")
      arithmetic.append("\n").append(entry.text);
  }
  CHECK(arithmetic == R"(
succ = λn. n + 1
pred = λn. n - 1
plus = λm n. m + n
minus = λm n. m - n
mult = λm n. m * n
pow = λm. Z (λself n. if n <= 0 then 1 else m * self (n - 1))
iszero = λn. n == 0
leq = λm n. m <= n
eq = λm n. m == n
zero? = iszero
add1 = succ
sub1 = pred
length = λl. l (λh r. r + 1) 0)");
}

TEST_CASE("every library definition computes what it should", "[library]") {
  std::set<std::string> tested;
  for (auto [source, gives] : libraryExamples()) {
    const std::string name = source.substr(0, source.find(' '));
    tested.insert(name);
    for (const char* booleans : {"church", "primitive"}) {
      checkGives(source, gives, {{"booleans", booleans}});
      checkGives(source, gives, {{"booleans", booleans}, {"definitions", "inline"}});
    }
    for (std::size_t i = 0; i < name.size(); ++i) source[i] = static_cast<char>(source[i] & ~' ');
    checkGives(source, gives);
  }
  for (const LibraryEntry& entry : library()) {
    INFO(entry.name);
    CHECK(tested.contains(std::string(entry.name)));
  }
}

TEST_CASE("the examples in the language reference give what it says", "[library]") {
  std::ifstream page(RCAM_SOURCE_DIR "/docs/language.md");
  std::vector<Example> examples;
  std::optional<std::string> block;
  for (std::string line; std::getline(page, line);) {
    if (line == "```" && block) {
      constexpr std::string_view kGives = "# gives ";
      examples.push_back({*block, block->substr(block->rfind(kGives) + kGives.size())});
      block.reset();
    } else if (line == "```") {
      block.emplace();
    } else if (block) {
      *block += "\n" + line;
    } else if (const std::optional<Example> example = exampleInRow(line)) {
      examples.push_back(*example);
    }
  }
  CHECK(examples.size() >= 35);
  for (const auto& [source, gives] : examples) checkGives(source, gives);
}
