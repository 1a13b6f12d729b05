// The term as written: in `print`, in `view` and in `steps`.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { fuzz } from "../fuzz/property.js";
import { describeEachBuild, PAPER_EXAMPLE } from "./builds.js";
import { randomProgram } from "./random-programs.js";
import { canonicalTerm } from "./renaming.js";

const CHURCH = "fact n = if iszero n then 1 else mult n (fact (pred n))\n";
const FACT = "fact n = if n == 0 then 1 else n * fact (n - 1)\n";
const MAP = "map f l = if isnil l then nil else cons (f (head l)) (map f (tail l))\n";
const slice = (text, { from, to }) => text.slice(from, to);

const [machine, other] = [await createMachine(), await createMachine()];

describe("folding never lies", () => {
  const normalFormOf = (source, options, budget) => {
    const loaded = other.send({ op: "load", source, options });
    expect(loaded.error, source).toBeUndefined();
    const { normalForm } = other.send({ op: "result", budget });
    return normalForm && canonicalTerm(normalForm);
  };

  /** Returns how many different texts were compared. */
  function check({ definitions, main, options }, shares) {
    const source = `${definitions}\n${main}`;
    const wanted = normalFormOf(source, options, 200_000);
    machine.send({ op: "load", source, options });
    const { state } = machine.send({ op: "step", count: 5000 });
    if (!wanted || state.status !== "final") return 0;
    const compared = new Set();
    const steps = [0, 1, ...shares].map((share) => Math.round(share * state.step));
    for (const step of new Set(steps)) {
      machine.send({ op: "seek", step });
      const opened = machine.send({ op: "print", written: true, openChips: true, limit: 20_000 });
      const { written } = machine.send({ op: "print", written: true, limit: 20_000 });
      if (opened.cut?.written !== undefined) continue;
      // A numeral loads as it is. A pair or a list does not.
      for (const text of written.includes(",") || written.includes("[")
        ? [opened.written]
        : [opened.written, written]) {
        if (compared.has(text)) continue;
        // A text has lost the state's sharing, so it may take longer than the program.
        const found = normalFormOf(`${definitions}\n${text}`, options, 20_000_000);
        expect(found, `${source}\nstep ${step}: ${text}`).toBe(wanted);
        compared.add(text);
      }
    }
    return compared.size;
  }

  const shares = fc.array(
    fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000),
    { minLength: 8, maxLength: 8 },
  );
  fuzz(
    "the written term loads, and has the program's normal form",
    250,
    fc.property(randomProgram, shares, (program, at) => fc.pre(check(program, at) > 0)),
  );

  const everyStep = Array.from({ length: 200 }, (_, index) => index / 200);
  test.each([
    ["a shadowed definition", "f x = succ x\ng x = f x\nf x = pred x", "g (f 2)"],
    [
      "a shadowed library",
      "pair a = a\nZ = 1\nI = 2\nf n = if iszero n then I else f (pred n)",
      "cons (f Z) (tail (cons 1 nil))",
    ],
    ["a parameter named after a definition", "two = λx. 2\nk y = λtwo. y two", "k two 1"],
    ["a let named after a definition", "f x = succ x\nk g = let f = 1 in g f", "k f"],
    [
      "lets at the head",
      "",
      "let d x = plus x x in let rec g n = if iszero n then 1 else d (g (pred n)) in g 2",
    ],
    ["a let that uses its old name", "", "let a = 1 in let a = succ a in let f f = f in f a"],
    ["a numeral as a test", "", "(if 1 then λx. x else 2) 1"],
    [
      "Scott lists",
      "none = λn c. n\nsome h t = λn c. c h t\nlen l = l 0 (λh t. succ (len t))",
      "len (some 1 (some 2 none))",
    ],
    ["free variables", "twice f x = f (f x)", "twice (λy. pair y a) b"],
  ])("with %s", (_, definitions, main) => {
    for (const strategy of ["value", "name", "need"]) {
      for (const reduce of ["weak", "strong"])
        expect(
          check({ definitions, main, options: { strategy, reduce } }, everyStep),
        ).toBeGreaterThan(0);
    }
  });
});

describeEachBuild(({ ok, load }) => {
  const written = async () => (await ok("print", { written: true })).written;
  async function lines(source, options) {
    await load(source, options);
    const { rows } = await ok("steps", { written: true, count: 200 });
    return rows.flatMap((row) => row.lines.map(({ term }) => term));
  }

  test("Steps reads as a blackboard", async () => {
    expect(await lines(`${FACT}fact 1`)).toEqual([
      "fact 1",
      "if 1 == 0 then 1 else 1 * fact (1 - 1)",
      "if false then 1 else 1 * fact (1 - 1)",
      "1 * fact (1 - 1)",
      "1 * fact 0",
      "1 * (if 0 == 0 then 1 else 0 * fact (0 - 1))",
      "1 * (if true then 1 else 0 * fact (0 - 1))",
      "1 * 1",
      "1",
    ]);
    const { rows } = await ok("steps", { written: true, from: 10, count: 2 });
    expect(rows[0]).toMatchObject({
      index: 8,
      folded: 3,
      lines: [{ by: "delta", note: "call fact 0" }],
    });
    expect(slice(rows[0].lines[0].term, rows[0].lines[0].marks[0])).toBe("fact 0");
    expect(rows[1].index).toBe(12);
  });

  test.each([{}, { strategy: "need" }, { strategy: "name", reduce: "strong" }])(
    "a row is the same from wherever it is asked for, with %j",
    async (options) => {
      await load(`${CHURCH}fact 1`, options, 20);
      const { rows, state } = await ok("steps", { written: true, count: 200 });
      expect(state.step).toBe(20);
      expect(rows.at(-1).ending).toBeDefined();
      let from = 0;
      for (const row of rows) {
        expect(row.index).toBe(from);
        for (; from <= row.index + (row.folded ?? 0); from++)
          expect((await ok("steps", { written: true, from, count: 1 })).rows).toEqual([row]);
      }
      expect((await ok("steps", { written: true, from })).rows).toEqual([]);
    },
  );

  test("a long call of the library's is one row, however little work is allowed", async () => {
    await load(`${CHURCH}fact 8`);
    const { rows } = await ok("steps", { written: true, count: 200 });
    const longest = rows.toSorted((a, b) => (b.folded ?? 0) - (a.folded ?? 0))[0];
    expect(longest.folded).toBeGreaterThan(100);
    const from = longest.index + 60;
    expect((await ok("steps", { written: true, from, count: 1, work: 1 })).rows).toEqual([longest]);
  });

  test("each call of a loop is a row", async () => {
    await load("loop x = loop x; loop 1");
    const { rows } = await ok("steps", { written: true, from: 100, count: 3 });
    const said = rows.map(({ folded, lines: [line] }) => [folded, line.term, line.note]);
    expect(said).toEqual(Array(3).fill([3, "loop 1", "call loop 1"]));
  });

  test("a definition that only builds a value keeps its name while it is built", async () => {
    const all = await lines(
      "zero = λf x. x; suc = λn f x. f (n f x); two = suc (suc zero); f a b = a; f two two",
    );
    expect(all).toEqual(["f two two", "two", "2"]);
  });

  test("a value that a constructor of the user's has built is written as its call", async () => {
    await load(
      "nil = λn c. n; cons h t = λn c. c h t; len l = l 0 (λh t. 1 + len t); len (cons 7 (cons 8 nil))",
      {},
      1e6,
    );
    const { calls } = await ok("calls");
    expect(calls.find(({ name }) => name === "len").arguments).toEqual(["(cons 7 (cons 8 nil))"]);
  });

  test("a local recursion has its name on the page, and is spelt out where it must load", async () => {
    const all = await lines(
      "sum n = let rec go i = if i == 0 then n else go (i - 1) in go n; sum 1",
    );
    expect(all).toContain("go 0");
    await ok("seek", { step: 25 });
    expect(await written()).toContain("Z (λgo.");
  });

  test("a picked branch has no function and argument marked", async () => {
    await load(`${CHURCH}fact 3`, {}, 60);
    const { term } = await ok("view", { written: true });
    expect([slice(term.text, term.redex), term.function]).toEqual([
      "(mult 2 (fact (pred 2)))",
      undefined,
    ]);
  });

  test("a library call under way is marked whole, since the redex in it has other parts", async () => {
    const marked = async (step) => {
      await load("f n = iszero n; f 2", {}, step);
      const { term } = await ok("view", { written: true });
      return [term.redex, term.function, term.argument].map((at) => at && slice(term.text, at));
    };
    await marked(1e9);
    const { from } = (await ok("calls", { library: true })).calls[1];
    expect(await marked(from - 1)).toEqual(["iszero 2", "iszero", "2"]);
    expect(await marked(from)).toEqual(["iszero 2", undefined, undefined]);
  });

  test.each([
    ["pair 1 2", "(1, 2)"],
    ["cons 1 (cons 2 nil)", "[1, 2]"],
    ["cons (1 + 1) nil", "[2]"],
    ["minus 1 1", "0"],
    ["length nil", "0"],
    ["mult 3", "mult 3"],
    ["pair a 1", "pair a 1"],
    ["K I", "K I"],
    ["k x y = x; id x = x; k id", "k id"],
    ["(λx. λy. x) (λz. z)", "λy. λz. z"],
    ["six = mult 2 3; six", "6"],
    ["l = cons 1 nil; pair l", "pair l"],
    [`${FACT}I fact`, "fact"],
  ])("%s ends as %s", async (source, end) => {
    await load(source, {}, 1e6);
    expect(await written()).toBe(end);
  });

  test.each([
    "let f x y = x + y in f 1 2",
    "let rec f n = if n < 1 then 0 else if n < 2 then 1 else f (n - 1) in f 2",
    "let a = 1 in let a = a + 1 in a",
    PAPER_EXAMPLE.replace("λy. y", "(λy. y)"),
  ])("%s starts as itself, in every strategy", async (source) => {
    for (const strategy of ["value", "name", "need"]) {
      await load(source, { strategy });
      expect(await written()).toBe(source);
    }
  });

  test("the library's work on data is not shown in a program that has functions", async () => {
    for (const strategy of ["value", "need"]) {
      const all = await lines(
        `${MAP}double x = x * 2\nfold plus 0 (map double (cons 1 (cons 2 nil)))`,
        { strategy },
      );
      expect(all.filter((line) => line.includes("λ"))).toEqual([]);
    }
    expect(await lines("iszero 1")).toContain("1 (λx. false) true");
  });

  test("by need, a chip does not show what is still suspended", async () => {
    const all = await lines("double x = x * 2; fold plus 0 (cons (double 1) nil)", {
      strategy: "need",
    });
    expect(all.slice(1, 4)).toEqual([
      "fold plus 0 (cons (1 * 2) nil)",
      "fold plus 0 (cons 2 nil)",
      "fold plus 0 [2]",
    ]);
  });

  test("a stream keeps its name", async () => {
    const all = await lines("ones = pair 1 ones; fst (snd ones) + 1", { strategy: "need" });
    expect(all.filter((line) => /\bY\b|x x/.test(line))).toEqual([]);
    expect(all.at(-1)).toBe("2");
  });

  test("a view marks the redex and the chips, and says what the cells are", async () => {
    await load(`${CHURCH}fact 3`, {}, 122);
    const { term, words, next, active, evaluated, source } = await ok("view", {
      written: true,
      follow: true,
    });
    expect(slice(term.text, term.redex)).toBe("iszero 0");
    expect(term.chips.map((chip) => slice(term.text, chip)).join(" ")).toBe("3 2 1 0 1 0 0");
    expect(term.chips[1].opens).toBe("λf. λx. f (f x)");
    expect([words[next.function.id], words[next.argument.id]]).toEqual(["iszero", "0"]);
    expect(active.at(-1).caption).toBe("iszero n");
    const captions = evaluated.map(({ caption }) => caption);
    expect(captions.slice(-2)).toEqual(["else mult n (fact (pred n))", "then 1"]);
    expect(active.at(-3).caption).toMatch(/^if iszero n then/);
    await ok("step", { count: 5 });
    const inside = (await ok("view", { follow: true })).source;
    expect([inside.redex, inside.within]).toEqual([undefined, source.redex]);
  });

  test("a recursive call stays marked in the text while it is unrolled", async () => {
    const text = `${FACT}fact 2`;
    const marked = new Set();
    await load(text, {}, 1e6);
    const [, { from }] = (await ok("calls")).calls;
    for (let step = from - 6; step < from; step++) {
      await ok("seek", { step });
      marked.add(slice(text, (await ok("view", { follow: true })).source.within));
    }
    expect([...marked]).toEqual(["fact (n - 1)"]);
  });

  test("a deep term is cut round its redex", async () => {
    await load("sum n = if n == 0 then 0 else n + sum (n - 1); sum 5000", {}, 40_000);
    const { term } = await ok("view", { written: true, term: 120 });
    expect(term.text).toMatch(/^… \(\d+ \+ \(\d+ \+ .*sum.*\) …$/);
    expect([...term.text].length).toBeLessThanOrEqual(120);
    expect(term.redex).toBeDefined();
  });
});
