import type {
  Integer,
  OtherReading,
  Place,
  Range,
  Reduce,
  Status,
  Strategy,
  Success,
} from "./common.js";
import type { Rule } from "./rules.js";

export interface Options {
  strategy?: Strategy;
  reduce?: Reduce;
  /** It matters only by value. */
  order?: "right-to-left" | "left-to-right";
  definitions?: "shared" | "inline";
  booleans?: "church" | "primitive";
  /**
   * `auto` is `primitive` if the text uses an operator that it does not define. Then booleans are
   * primitive too.
   */
  numbers?: "auto" | "church" | "primitive";
  names?: "auto" | "words" | "letters";
  /** Which top-level term runs, from 0. The default is the last. */
  main?: Integer;
  /** In bytes. More than 4 GiB is lowered to that, with a notice. */
  memoryLimit?: Integer;
}

/**
 * What a notice is about, with a text that causes it. The program still loads. A reply has at most
 * 20 notices with the same code.
 *
 * - `split-names`: words were split into letters. `SKK`
 * - `ambiguous-names`: a word was kept whole, but could be letters. `λxy.xy`
 * - `free-variable`: a name is not bound or defined. A similar name may be suggested. `suc 2`
 * - `recursive-definition`: a definition uses itself. `f n = f n; 1`
 * - `earlier-definition`: a redefined name uses the definition before it. `f = I; f n = f n; f 1`
 * - `infix`: the user's own operator, or a name in backticks, is between two terms. `+ = plus; 1 +
 *   2`
 * - `boolean-comment`: `#t` or `#f` starts a comment outside Scheme. `not #t`
 * - `several-terms`: only one of the terms runs. `1; 2`
 * - `no-main-term`: the last definition runs. `k x y = x`
 * - `memory-limit`: `memoryLimit` was lowered to 4 GiB.
 * - `encoding`: a file is neither UTF-8 nor UTF-16, and was decoded as Windows-1252.
 * - `lambda-sign`: `^`, `/` or `L` was taken as λ, or may have been meant as λ. `L a a`
 * - `missing-dot`: a λ has no dot. `λx x λy. y`
 * - `skipped-text`: labels, commands or prompts were skipped. `3. (λx. x) 1`
 * - `suspect-text`: what looks like a label or a command was parsed as a term. `(a) K 1 2`
 * - `suspect-definition`: a claim, a pattern or another language's keyword was parsed as a
 *   definition, or a plain `let` uses itself. `lazy id = λx. x; id 1`
 * - `suspect-substitution`: what looks like a substitution was parsed as a function. `x[x ↦ y]`
 * - `bracketed-application`: the brackets may mean that the λ is applied. `(λa.a λb.b)`
 * - `joined-numerals`: a free name is a defined name followed by numerals. `plus23`
 * - `library-name`: the library's `B`, `C`, `W`, `Y` or `Z` is beside a free capital. `K A B`
 * - `primitive-numbers`: an operator switched primitive numbers on. `1 + 2`
 * - `waiting-sign`: Haskell would give this section its operands in the other order. `(< 3)`
 * - `division-comment`: `//` starts a comment in a Python text. `lambda n: n // 2`
 * - `minus-comment`: `--` between two numbers starts a comment. `5--3`
 * - `implied-product`: a number touches what follows it. `(λx. 2x + 1) 3`
 * - `negative-argument`: `-` subtracts from a function. `succ -3`
 * - `rounding`: the text's own language would round differently. `(modulo (- 0 1) 5)`
 * - `suspect-answer`: an indented answer was parsed as part of the numbered exercise above it.
 * - `suspect-list`: square brackets only group, and make no list. `[5]`
 * - `empty-call`: a Scheme call has no argument. `(define (f) 1) (f)`
 * - `hash-name`: a `#` inside a name starts a comment. `x#1 = I`
 * - `negative-exponent`: `pow` gives 1 for a negative exponent. `pow 2 (0 - 1)`
 */
export type NoticeCode =
  | "split-names"
  | "ambiguous-names"
  | "free-variable"
  | "recursive-definition"
  | "earlier-definition"
  | "infix"
  | "boolean-comment"
  | "several-terms"
  | "no-main-term"
  | "memory-limit"
  | "encoding"
  | "lambda-sign"
  | "missing-dot"
  | "skipped-text"
  | "suspect-text"
  | "suspect-definition"
  | "suspect-substitution"
  | "bracketed-application"
  | "joined-numerals"
  | "library-name"
  | "primitive-numbers"
  | "waiting-sign"
  | "division-comment"
  | "minus-comment"
  | "implied-product"
  | "negative-argument"
  | "rounding"
  | "suspect-answer"
  | "suspect-list"
  | "empty-call"
  | "hash-name"
  | "negative-exponent";

export interface Notice extends Place {
  code: NoticeCode;
  message: string;
  /** Text to put in place of the range. */
  suggestion?: string;
  other?: OtherReading;
}

export interface LoadRequest {
  op: "load";
  source: string;
  options?: Options;
}

export interface LoadReply extends Success {
  notices: Notice[];
  /** Whether `xy` was parsed as one name or as two. */
  names: "words" | "letters";
  /** Absent with Church numerals. */
  numbers?: "primitive";
  /** The top-level terms that the option `main` can pick, and the one that runs. */
  terms: Range[];
  main: Integer;
  /** The program has a definition, a numeral, an `if` or a `let`, so the term as written may differ from the read-back. */
  folds?: true;
  /** It uses a function that it defines, so it may have calls. */
  functions?: true;
}

export interface StepRequest {
  op: "step";
  /** Default 1. Negative goes back. */
  count?: Integer;
  /**
   * `beta` goes to just after the next β-step, or back to just before the last one. `reduction`
   * counts arithmetic and `if` too.
   */
  unit?: "transition" | "beta" | "reduction";
  /** Stop early after about this many transitions plus cells copied, but never before one. */
  work?: Integer;
}

export interface SeekRequest {
  op: "seek";
  step: Integer;
  /** As in `step`. */
  work?: Integer;
}

/** Looks ahead and comes back: the state does not change. */
export interface OutlineRequest {
  op: "outline";
  /** As in `step`. Default 100,000. */
  work?: Integer;
}

export interface OutlineReply extends Success {
  /** Where the look-ahead stopped. The status is `running` if it did not reach the end. */
  reach: { step: Integer; beta: Integer; status: Status };
  /** The run's first rules, from step 0, as far as they are known and 256 at most. */
  rules: Rule[];
}

export interface PrintRequest {
  op: "print";
  /** Characters a field. Default 100,000. */
  limit?: Integer;
  /** Also give the term as written. Default false. */
  written?: boolean;
  /** With `written`: show each value that reads as data as its λ-term. Default false. */
  openChips?: boolean;
}

/**
 * The true size of a text that was cut: "1234" when exact, and past 2^53 six digits, as in
 * "3.40282e+38". It may be beyond a JavaScript number. Null if there was no memory to measure it.
 */
export type TrueSize = string | null;

export interface PrintReply extends Success {
  active: string;
  evaluated: string;
  history: string;
  /**
   * The read-back. Loaded as a program, it is the same term, so a parameter is renamed if it would
   * capture, even when words are split into letters: `(λa. λxs. a) x` gives `λxs_. x`. There are
   * two exceptions. A primitive `if` whose branch has become an inert term has no notation, since a
   * typed `if` delays its branches. And a free name is never renamed, so one such as `Kx` may need
   * `names: "words"` to stay whole.
   */
  term: string;
  /**
   * If it was asked for: the read-back with the program's own names, `if`, `let` and data put back.
   * With `openChips`, it can be pasted under the program's definitions, and has the same normal
   * form.
   *
   * A form is used only if no later step would have to take it back. So these stay as λ-terms:
   * - a definition whose name a later one, or a primitive boolean, has taken, and one such as `c =
   *   1 + 1` once it is being computed;
   * - a value that holds the user's own λs and, under λ, one that is not yet normal;
   * - `λa. λb. b` and `λa. λb. a`, unless the first parameter's name tells what made them: `f` or
   *   `s` for 0, `t` for a boolean, `c` for `[]`;
   * - a value with a free variable or a function in it, or one that takes too long to decode;
   * - by name and by need, a value that holds a part of the program that has not run yet.
   *
   * `&&`, `||` and `!` are shown as the `if` that they stand for.
   */
  written?: string;
  /** The fields that were cut: the paper's size of a side or a term, and the history's entries. */
  cut?: {
    active?: TrueSize;
    evaluated?: TrueSize;
    history?: TrueSize;
    term?: TrueSize;
    written?: null;
  };
}

/**
 * If the run has not ended, looks ahead within the budget. The state does not change.
 *
 * With `work`, the search runs on a second machine with the same `memoryLimit`, so the first can
 * step between the requests. Its budget counts from the step of the first request. `load` drops the
 * search, and so does a `result` with other fields.
 */
export interface ResultRequest {
  op: "result";
  limit?: Integer;
  /**
   * The steps for the run and its normal form together. Default 5,000,000. Steps, copied cells and
   * nodes read may add up to five times this, plus 1,000.
   */
  budget?: Integer;
  /** Print definitions under their names. Default false. */
  keepNames?: boolean;
  /** Stop after about this much, with `missing: "unfinished"`. The same request then goes on. */
  work?: Integer;
}

export interface ResultReply extends Success {
  /** Null if the run is stuck or does not end within the budget. */
  value: string | null;
  normalForm: string | null;
  /** The search for the normal form by value ran out, and it was found by need. */
  byNeed?: true;
  /** Whether `value` still has a redex, under a λ or in an argument. */
  reducible?: true;
  /** The η-normal form, if the normal form has an η-redex. */
  etaNormalForm?: string;
  /**
   * The data that the normal form encodes. `λa. λb. b` is 0, false and [] alike, and each entry
   * takes it one way throughout: (0, false) gives (0, 0), (false, false) and ([], []). With
   * primitive numbers it is only []. An item that is no data is shown as a term.
   */
  readings: { kind: "number" | "boolean" | "pair" | "list"; text: string }[];
  /** Why `value` is null, or else why `normalForm` is. Absent when both are there. */
  missing?: "stuck" | "budget" | "out-of-memory" | "too-large" | "unfinished";
  /** With `missing: "stuck"`, why, in a few words: "division by zero". */
  cause?: string;
  /** The fields that were cut, each with its term's size. */
  cut?: { value?: TrueSize; normalForm?: TrueSize; etaNormalForm?: TrueSize };
}
