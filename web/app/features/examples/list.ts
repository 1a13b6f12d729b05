import type { Options } from "../../../../wasm/api/index.js";
import { paperExample } from "./paper-example.js";

export interface Run {
  /** The value of `example` in a link. */
  id: string;
  /** Tells the runs of one example apart. */
  label?: string;
  source: string;
  options?: Options;
  step?: number;
  watch: string;
  /** A reading of the result or else its value, "no end" or "stuck". */
  gives: string;
}

export interface Example {
  title: string;
  /** One, or a few to compare. */
  runs: [Run, ...Run[]];
}

type Variant = Omit<Run, "source">;
type Variants = [Variant, ...Variant[]];

const twoCalls = "((λf. f) λa. a) ((λx. x) λb. b)";
const factorial = "fact self n =\n  if iszero n then 1\n  else mult n (self (pred n))\n";
const primitive: Options = { booleans: "primitive" };

const one = (title: string, run: Run): Example => ({ title, runs: [run] });
const pair = (title: string, first: Run, second: Run): Example => ({
  title,
  runs: [first, second],
});

const rules = [
  one("The paper’s example", {
    id: "paper",
    source: paperExample.source,
    watch:
      "All three rules in five steps. Go to the end and back, and watch the history empty again.",
    gives: "λy. y",
  }),
  pair(
    "m₁ against m₂",
    {
      id: "m1",
      label: "m₁",
      source: "(λx. x x) λy. y",
      watch: "The body x x has work to do, so step 3 copies it into *, which stays active.",
      gives: "λy. y",
    },
    {
      id: "m2",
      label: "m₂",
      source: "(λx. x) λy. y",
      watch: "The body is just x, so step 3 copies no body: * takes the value and crosses at once.",
      gives: "λy. y",
    },
  ),
  one("An unused argument", {
    id: "unused",
    source: "(λx y. x) (λa. a) (λb. b b)",
    watch: "The last step drops λb. b b from the term, but its cell z₄ stays: going back needs it.",
    gives: "λa. a",
  }),
  pair(
    "The two orders",
    {
      id: "right-to-left",
      label: "Right to left",
      source: twoCalls,
      watch: "The argument’s cells are nearest the cursor, so λx. x is called before λf. f.",
      gives: "λb. b",
    },
    {
      id: "left-to-right",
      label: "Left to right",
      source: twoCalls,
      options: { order: "left-to-right" },
      watch: "The same rules run on another row of cells, and now λf. f is called before λx. x.",
      gives: "λb. b",
    },
  ),
  pair(
    "Same cells, two histories",
    {
      id: "history-right",
      label: "I (I I)",
      source: "I (I I)",
      step: 2,
      watch:
        "Both runs end in these very cells. Only the entry ⟨I,z₁⟩ says that Back leads to I z₁.",
      gives: "λx. x",
    },
    {
      id: "history-left",
      label: "(I I) I",
      source: "(I I) I",
      step: 2,
      watch:
        "Both runs end in these very cells. Only the entry ⟨z₁,I⟩ says that Back leads to z₁ I.",
      gives: "λx. x",
    },
  ),
];

const long = [
  one("Size explosion", {
    id: "explosion",
    source: "double = λx k. k x x\n20 double I",
    watch:
      "Each call of double doubles the term and adds one cell. At the end, 24 cells stand for a term of size over 6 million.",
    gives: "λk. k (λk. k (…",
  }),
  one("Ω, the endless loop", {
    id: "omega",
    source: "(λx. x x) λx. x x",
    watch: "From step 3 on the cells never change. Only the history grows, by ⟨z₂,z₂⟩ a step.",
    gives: "no end",
  }),
  one("A term that grows for ever", {
    id: "growing",
    source: "(λx. x x x) λx. x x x",
    watch: "Each m₁ leaves one more active cell waiting, and each step back takes one away.",
    gives: "no end",
  }),
  pair(
    "Y against Z",
    {
      id: "y",
      label: "Y",
      source: `${factorial}Y fact 3`,
      watch:
        "Arguments go first, so Y unfolds x x for ever: calls of fact pile up, and none is made.",
      gives: "no end",
    },
    {
      id: "z",
      label: "Z",
      source: `${factorial}Z fact 3`,
      watch: "Z keeps x x inside a λ, where it waits until fact needs to call itself.",
      gives: "6",
    },
  ),
  pair(
    "By value, arguments always run",
    {
      id: "strict",
      label: "Bare",
      source: "(λx. λy. y) omega",
      watch:
        "The function never uses x, but its argument must be a value first, so it is never called.",
      gives: "no end",
    },
    {
      id: "delayed",
      label: "Inside a λ",
      source: "(λx. λy. y) λu. omega",
      watch: "A λ is a value whatever its body, so omega never runs and one β-step is enough.",
      gives: "λy. y",
    },
  ),
];

/** One program under several strategies. */
const compared = (title: string, source: string, ...[first, ...rest]: Variants): Example => ({
  title,
  runs: [{ source, ...first }, ...rest.map((run) => ({ source, ...run }))],
});

const strategies = [
  compared(
    "A dropped Ω",
    "(λx. λy. y) ((λx. x x) λx. x x)",
    {
      id: "dropped-by-name",
      label: "By name",
      options: { strategy: "name" },
      watch: "The call comes first and drops its argument, so Ω stays suspended and never runs.",
      gives: "λy. y",
    },
    {
      id: "dropped-by-value",
      label: "By value",
      watch: "The argument comes first, and it is Ω, so the call that would drop it is never made.",
      gives: "no end",
    },
  ),
  compared(
    "An argument used twice",
    "(λx. x x) ((λy. y) λw. w)",
    {
      id: "twice-by-name",
      label: "By name",
      options: { strategy: "name" },
      watch:
        "Each use of x gets its own copy of the argument, so λy. y is called twice: 4 β-steps.",
      gives: "λw. w",
    },
    {
      id: "twice-by-need",
      label: "By need",
      options: { strategy: "need" },
      watch: "Both uses of x are the one cell z₂, so λy. y is called once: 3 β-steps, as by value.",
      gives: "λw. w",
    },
  ),
  compared(
    "An endless list",
    "from n = pair n (from (succ n))\nfst (snd (snd (from 0)))",
    {
      id: "list-by-need",
      label: "By need",
      options: { strategy: "need" },
      watch:
        "from 0 is all the numbers, each in a pair with the rest. Only the three pairs that are looked at are ever made.",
      gives: "2",
    },
    {
      id: "list-by-value",
      label: "By value",
      watch:
        "pair waits for the whole rest of the list, so from calls itself for ever and no pair is made.",
      gives: "no end",
    },
  ),
  compared(
    "Y needs a lazy call",
    `${factorial}Y fact 3`,
    {
      id: "y-by-need",
      label: "By need",
      options: { strategy: "need" },
      watch: "Y’s x x is an argument, so it waits until fact calls itself. There is no need for Z.",
      gives: "6",
    },
    {
      id: "y-by-value",
      label: "By value",
      watch: "Y’s x x is an argument, so it runs first, and gives another x x to run.",
      gives: "no end",
    },
  ),
  compared(
    "On to the normal form",
    "(λm n f x. m f (n f x)) (λf x. f x) (λf x. f x)",
    {
      id: "normal-order",
      label: "Normal order",
      options: { strategy: "name", reduce: "strong" },
      watch:
        "This is 1 + 1. After 2 β-steps the machine goes under λf and λx, and 4 more give the numeral.",
      gives: "2",
    },
    {
      id: "weak-head",
      label: "By name",
      options: { strategy: "name" },
      watch:
        "The same first 2 β-steps give a λ, and call by name stops there with redexes left inside.",
      gives: "2",
    },
  ),
];

const programs = [
  one("Church arithmetic", {
    id: "arithmetic",
    source: "mult 2 (plus 1 2)",
    watch:
      "The machine stops at a λ after only 4 β-steps. It is the normal form that looks like a numeral.",
    gives: "6",
  }),
  one("Factorial on Church numerals", {
    id: "church-factorial",
    source: "fact n =\n  if iszero n then 1 else mult n (fact (pred n))\nfact 3",
    watch: "Three products wait for fact 0. In the Calls tab, click a result to go to its step.",
    gives: "6",
  }),
  one("Mapping over a list, by need", {
    id: "map",
    source: `map f xs = if isnil xs then nil
  else cons (f (head xs)) (map f (tail xs))
square n = n * n
head (tail (map square (cons 2 (cons 3 (cons 4 nil)))))`,
    options: { strategy: "need" },
    watch: "Only the second item is asked for, so map is called twice and square only once.",
    gives: "9",
  }),
  one("Sorting a list", {
    id: "sort",
    source: `insert x list =
  if isnil list then cons x nil
  else if leq x (head list) then cons x list
  else cons (head list) (insert x (tail list))
fold insert nil (cons 3 (cons 1 (cons 2 nil)))`,
    watch:
      "Drag the timeline to and fro: hundreds of steps are undone from 8 bytes of history each.",
    gives: "[1, 2, 3]",
  }),
];

const numbers = [
  one("Factorial", {
    id: "factorial",
    source: "fact n =\n  if n == 0 then 1\n  else n * fact (n - 1)\nfact 5",
    watch: "Five products pile up on the active side. Then each takes one δ-step, the last first.",
    gives: "120",
  }),
  compared(
    "Fibonacci",
    "fib n =\n  if n < 2 then n\n  else fib (n - 1) + fib (n - 2)\nfib 5",
    {
      id: "fibonacci",
      label: "By value",
      watch: "Each argument is computed once, before its call: there are 36 δ-steps.",
      gives: "5",
    },
    {
      id: "fibonacci-by-name",
      label: "By name",
      options: { strategy: "name" },
      watch: "n stands for a chain of subtractions, done again at each use: there are 83 δ-steps.",
      gives: "5",
    },
  ),
  one("Greatest common divisor", {
    id: "gcd",
    source: "gcd a b =\n  if b = 0 then a\n  else gcd b (a % b)\ngcd 84 36",
    watch: "A remainder cannot be run backward. δ needs only the names of 84 and 36 to undo it.",
    gives: "12",
  }),
  one("Counting a Church numeral", {
    id: "count",
    source: "three = λf x. f (f (f x))\nthree (λn. n + 1) 0",
    watch: "A Church numeral applies its f so many times. Here that is three δ-steps, from 0.",
    gives: "3",
  }),
];

const extensions = [
  one("An open term", {
    id: "open",
    source: "(λx. f x x) (g a)",
    watch:
      "g is free, so g a is inert: its cell z₂ crosses as it is, and is passed on like a value.",
    gives: "f (g a) (g a)",
  }),
  one("Primitive if", {
    id: "if",
    source: "(λb. if b then false else true) true",
    options: primitive,
    watch:
      "The last step is a fourth rule, if. Its history entry has three names: the test and both branches.",
    gives: "false",
  }),
  one("Getting stuck", {
    id: "stuck",
    source: "if (λx. x) then true else false",
    options: primitive,
    watch:
      "After three steps if finds a function where it needs a boolean. Going back still works.",
    gives: "stuck",
  }),
];

export const exampleGroups: { title: string; examples: Example[] }[] = [
  { title: "The rules", examples: rules },
  { title: "Long and endless runs", examples: long },
  { title: "Why strategies matter", examples: strategies },
  { title: "Programs", examples: programs },
  { title: "Numbers", examples: numbers },
  { title: "Beyond closed terms", examples: extensions },
];

export const examples = exampleGroups.flatMap((group) => group.examples);
