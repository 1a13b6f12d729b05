#include "readers/lambda/library.hpp"

#include <array>

namespace rcam {
namespace {

// Step numbers in links depend on every text here.
constexpr auto kLibrary = std::to_array<LibraryEntry>({
    {"I", "Combinators", "I = λx. x", "Returns its argument."},
    {"K", "Combinators", "K = λx y. x", "Keeps the first of two arguments."},
    {"S", "Combinators", "S = λx y z. x z (y z)", "Hands z to both x and y."},
    {"B", "Combinators", "B = λf g x. f (g x)", "Composes two functions."},
    {"C", "Combinators", "C = λf x y. f y x", "Swaps a function's two arguments."},
    {"W", "Combinators", "W = λf x. f x x", "Passes one argument twice."},
    {"Y", "Combinators", "Y = λf. (λx. f (x x)) (λx. f (x x))",
     "The fixed point by name and by need. By value Y f never ends: use Z."},
    {"Z", "Combinators", "Z = λf. (λx. f (λv. x x v)) (λx. f (λv. x x v))",
     "The fixed point for call-by-value: Z (λself n. …) is a recursive function."},
    {"omega", "Combinators", "omega = (λx. x x) (λx. x x)", "Steps to itself for ever."},

    {"true", "Booleans", "true = λt f. t", "Chooses the first of two."},
    {"false", "Booleans", "false = λt f. f", "Chooses the second of two."},
    {"not", "Booleans", "not = λb. b false true", "The opposite boolean."},
    {"and", "Booleans", "and = λa b. a b false", "True if both are. Both arguments run."},
    {"or", "Booleans", "or = λa b. a true b", "True if either is. Both arguments run."},

    {"succ", "Numbers", "succ = λn f x. f (n f x)", "n + 1."},
    {"pred", "Numbers", "pred = λn f x. n (λg h. h (g f)) (λu. x) (λu. u)", "n − 1, and 0 for 0."},
    {"plus", "Numbers", "plus = λm n f x. m f (n f x)", "m + n."},
    {"add", "Numbers", "add = plus", "Another name for plus."},
    {"minus", "Numbers", "minus = λm n. n pred m", "m − n, and 0 if n is the larger."},
    {"sub", "Numbers", "sub = minus", "Another name for minus."},
    {"mult", "Numbers", "mult = λm n f. m (n f)", "m × n."},
    {"mul", "Numbers", "mul = mult", "Another name for mult."},
    {"pow", "Numbers", "pow = λm n f x. n m f x", "m to the power n."},
    {"iszero", "Numbers", "iszero = λn. n (λx. false) true", "Whether n is 0."},
    {"leq", "Numbers", "leq = λm n. iszero (minus m n)", "Whether m ≤ n."},
    {"eq", "Numbers", "eq = λm n. and (leq m n) (leq n m)", "Whether two numbers are equal."},

    {"pair", "Pairs", "pair = λa b s. s a b", "The pair (a, b)."},
    {"fst", "Pairs", "fst = λp. p (λa b. a)", "A pair's first part."},
    {"snd", "Pairs", "snd = λp. p (λa b. b)", "A pair's second part."},

    {"nil", "Lists", "nil = λc n. n", "The empty list."},
    {"cons", "Lists", "cons = λh t c n. c h (t c n)", "The list t with h in front."},
    {"head", "Lists", "head = λl. l (λh r. h) nil", "The first item, and nil for nil."},
    {"tail", "Lists", "tail = λl. fst (l (λh p. pair (snd p) (cons h (snd p))) (pair nil nil))",
     "All but the first item, and nil for nil."},
    {"isnil", "Lists", "isnil = λl. l (λh r. false) true", "Whether a list is empty."},
    {"map", "Lists", "map = λf l. l (λh r. cons (f h) r) nil", "Applies f to every item."},
    {"fold", "Lists", "fold = λf z l. l f z", "Folds from the right: f a (f b z) for [a, b]."},
    {"length", "Lists", "length = λl. l (λh r. succ r) (λf x. x)", "The number of items."},
});

// Each takes the place of the entry of its name, if there is one. The last three are Scheme's.
constexpr auto kArithmetic = std::to_array<LibraryEntry>({
    {"succ", "Numbers", "succ = λn. n + 1", "n + 1."},
    {"pred", "Numbers", "pred = λn. n - 1", "n − 1."},
    {"plus", "Numbers", "plus = λm n. m + n", "m + n."},
    {"minus", "Numbers", "minus = λm n. m - n", "m − n."},
    {"mult", "Numbers", "mult = λm n. m * n", "m × n."},
    {"pow", "Numbers", "pow = λm. Z (λself n. if n <= 0 then 1 else m * self (n - 1))",
     "m to the power n, and 1 if n is negative."},
    {"iszero", "Numbers", "iszero = λn. n == 0", "Whether n is 0."},
    {"leq", "Numbers", "leq = λm n. m <= n", "Whether m ≤ n."},
    {"eq", "Numbers", "eq = λm n. m == n", "Whether two numbers are equal."},
    {"length", "Lists", "length = λl. l (λh r. r + 1) 0", "The number of items."},
    {"zero?", "Numbers", "zero? = iszero", "Another name for iszero."},
    {"add1", "Numbers", "add1 = succ", "Another name for succ."},
    {"sub1", "Numbers", "sub1 = pred", "Another name for pred."},
});

void putArithmetic(std::vector<LibraryEntry>& entries) {
  for (const LibraryEntry& entry : kArithmetic) {
    auto place = entries.begin();
    while (place != entries.end() && place->name != entry.name) ++place;
    if (place != entries.end()) {
      *place = entry;
    } else {
      while (place[-1].group != entry.group) --place;
      entries.insert(place, entry);
    }
  }
}

// A primitive boolean cannot be applied, so these three test it instead.
std::string_view primitiveText(const LibraryEntry& entry) {
  if (entry.name == "not") return "not = λb. if b then false else true";
  if (entry.name == "and") return "and = λa b. if a then b else false";
  if (entry.name == "or") return "or = λa b. if a then true else b";
  return entry.text;
}

}  // namespace

std::vector<LibraryEntry> library(Booleans booleans, Numbers numbers) {
  std::vector<LibraryEntry> entries;
  for (LibraryEntry entry : kLibrary) {
    if (booleans == Booleans::Primitive || numbers == Numbers::Primitive) {
      if (entry.name == "true" || entry.name == "false") continue;
      entry.text = primitiveText(entry);
    }
    entries.push_back(entry);
  }
  if (numbers == Numbers::Primitive) putArithmetic(entries);
  return entries;
}

}  // namespace rcam
