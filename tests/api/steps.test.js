import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { createMachine } from "../../wasm/index.js";
import { writeDocument } from "../../web/app/views/steps/document.js";
import { fuzz } from "../fuzz/property.js";
import { assertValid, describeEachBuild, RCAM } from "./builds.js";
import { GROWS_FOR_EVER, HOSTILE, OTHER_STRATEGIES } from "./hostile.js";
import { hasEtaRedex, hasRedex, markRows, nameless, parse } from "./marker.js";
import { canonicalTerm, SIGNS } from "./renaming.js";

const NORMAL_ORDER = { strategy: "name", reduce: "strong" };
const STRATEGIES = [{}, ...OTHER_STRATEGIES];
const FACT = "fact n = if iszero n then 1 else mult n (fact (pred n)); fact 3";
const cases = readFileSync(fromRoot("tests/cases/strategies.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

describeEachBuild(({ ok, load }) => {
  /** Asks again for as long as the reply is unfinished. */
  async function rowsOf(op, from, count, fields = {}) {
    const rows = [];
    for (let more = true; more; ) {
      const rest = { from: from + rows.length, count: count - rows.length };
      const reply = await ok(op, { ...rest, ...fields });
      rows.push(...reply.rows);
      const isFull = reply.rows.length === 200 && rows.length < count && !rows.at(-1).ending;
      more = reply.missing === "unfinished" || isFull;
    }
    return rows;
  }

  async function written(source, options, fields) {
    await load(source, options);
    const { rows } = await ok("steps", fields);
    return rows.flatMap(({ lines }) => lines.map(({ by, term, note }) => [by, term, note]));
  }

  test("by need, every copy of the shared redex is marked", async () => {
    const state = await load("(λx. x x) ((λy. y) λw. w)", { strategy: "need" }, 2);
    const reply = await ok("steps", { format: "text" });
    expect(reply.state).toEqual(state);
    expect(reply.rows.map(({ step }) => step)).toEqual([0, 1, 3, 6]);
    expect(reply.document.rows.split("\n")).toEqual([
      "    (λx. x x) ((λy. y) (λw. w))",
      "    ‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾",
      "→β  (λy. y) (λw. w) ((λy. y) (λw. w))    -- x := (λy. y) (λw. w)",
      "    ‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾  ‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾",
      "↠β  (λw. w) (λw. w)    -- 2 steps: y := λw. w",
      "    ‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾",
      "→β  λw. w    -- w := λw. w; a normal form",
      "",
    ]);
  });

  test("a binder is renamed on a line of its own, and keeps its new name", async () => {
    expect(await written("(λx. λy. (λd. y) x) y", NORMAL_ORDER)).toEqual([
      [undefined, "(λx. λy. (λd. y) x) y", "rename y to y′"],
      ["alpha", "(λx. λy′. (λd. y′) x) y", "x := y"],
      ["beta", "λy′. (λd. y′) y", "d := y"],
      ["beta", "λy′. y′", "a normal form"],
    ]);
    const lines = await written("(λx. λy. λy'. x y y') (y y₁)", {
      names: "words",
      strategy: "name",
    });
    expect(lines[0][2]).toBe("rename y to y₂");
  });

  test("a definition is unfolded on a line of its own, where it is applied", async () => {
    expect(await written("twice f x = f (f x); twice I a", {})).toEqual([
      [undefined, "twice I a", "unfold twice"],
      ["unfold", "(λf. λx. f (f x)) I a", "f := I"],
      ["beta", "(λx. I (I x)) a", "x := a"],
      ["beta", "I (I a)", "unfold I"],
      ["unfold", "I ((λx. x) a)", "x := a"],
      ["beta", "I a", "unfold I"],
      ["unfold", "(λx. x) a", "x := a"],
      ["beta", "a", "a normal form"],
    ]);
    expect((await written("I a", {}, { unfold: true }))[0][1]).toBe("(λx. x) a");
  });

  test.each(["name", "need"])("by %s, the first line is the program", async (strategy) => {
    expect((await written("a = K I; a b", { strategy })).slice(0, 3)).toEqual([
      [undefined, "a b", "unfold a"],
      ["unfold", "K I b", "unfold K"],
      ["unfold", "(λx. λy. x) I b", "x := I"],
    ]);
  });

  test("a binder that would capture a name of a definition is renamed first", async () => {
    expect((await written("g = λu. y u; λy. g y", NORMAL_ORDER)).slice(0, 3)).toEqual([
      [undefined, "λy. g y", "rename y to y′"],
      ["alpha", "λy′. g y′", "unfold g"],
      ["unfold", "λy′. (λu. y u) y′", "u := y′"],
    ]);
  });

  test.each([
    ["λx. I x", {}, "value", "a value, with a redex under λ"],
    ["f (λx. I x)", {}, "value", "a weak normal form, with a redex under λ"],
    [
      "f (I a)",
      { strategy: "name" },
      "weak-head",
      "a weak head normal form that still has a redex",
    ],
    ["K", { strategy: "need" }, "normal-form", "a normal form"],
    ["λx. f x", {}, "normal-form", "a β-normal form"],
    ["true a", { booleans: "primitive" }, "stuck", "stuck: a boolean is not a function"],
    ["if I then a else b", { booleans: "primitive" }, "stuck", "stuck: the test is not a boolean"],
    ["omega", { memoryLimit: 300 }, "out-of-memory", "out of memory"],
  ])("the last line of %s says what it is", async (source, options, ending, note) => {
    await load(source, options);
    const last = (await ok("steps", { count: 200 })).rows.at(-1);
    expect([last.ending, last.lines.at(-1).note]).toEqual([ending, note]);
  });

  test("η-steps follow a normal form on request, and result has where they end", async () => {
    expect((await written("I λx. λy. f x y", {}, { eta: true })).slice(2)).toEqual([
      ["beta", "λx. λy. f x y", "y is only passed on"],
      ["eta", "λx. f x", "x is only passed on"],
      ["eta", "f", "a βη-normal form"],
    ]);
    expect((await ok("steps")).rows.at(-1)).toMatchObject({ index: 1, hasEtaRedex: true });
    expect((await ok("steps", { from: 3, eta: true })).rows).toMatchObject([{ index: 3 }]);
    expect((await ok("steps", { from: 4, eta: true })).rows).toEqual([]);
    expect(await ok("result")).toMatchObject({ normalForm: "λx. λy. f x y", etaNormalForm: "f" });
    await load("λx. x x");
    expect(await ok("result")).not.toHaveProperty("etaNormalForm");
    await load(`${"λx. f (".repeat(30_000)}a${") x".repeat(30_000)}`, NORMAL_ORDER);
    const deep = await ok("result", { limit: 9 });
    expect([deep.etaNormalForm, deep.cut.etaNormalForm]).toEqual(["f (f (f …", "60001"]);
  });

  test("the cases' steps are the rows, and each line follows from the one before", async () => {
    for (const { name, source, options, steps } of cases.filter((each) => each.steps)) {
      await load(source, options);
      const rows = await rowsOf("steps", 0, steps.length, { unfold: true });
      const terms = rows.map(({ lines }) => canonicalTerm(lines[0].term));
      expect(terms, name).toEqual(steps.map(canonicalTerm));
      markRows(rows);
    }
  });

  test.each(STRATEGIES)("a row is the same however it is reached: %j", async (strategy) => {
    await load(`f = λx. x; ${FACT}`, strategy);
    const all = await rowsOf("steps", 0, 140);
    for (const [step, from, work] of [
      [0, 130, 1],
      [1e6, 65, 5000],
      [300, 3, 300],
    ]) {
      const state = await load(`f = λx. x; ${FACT}`, strategy, step);
      expect(await rowsOf("steps", from, 6, { work })).toEqual(all.slice(from, from + 6));
      expect(await rowsOf("steps", from - 2, 3, { work })).toEqual(all.slice(from - 2, from + 1));
      expect((await ok("steps", { from: 2 ** 40, count: 0 })).state).toEqual(state);
    }
  });

  test("lines still follow each other where the names start afresh", async () => {
    await load("(λx. λy. (λd. omega) x) y", NORMAL_ORDER);
    const rows = await rowsOf("steps", 998, 5, { unfold: true });
    markRows(rows);
    expect(rows[2].lines.map(({ note }) => note)[0]).toBe("rename y′ to y");
    await load("(λx. λy. (λd. omega) x) y", NORMAL_ORDER);
    expect(await rowsOf("steps", 1001, 2, { unfold: true })).toEqual(rows.slice(3));
  });

  test.each([{}, { strategy: "need" }])("far rows come in slices: %j", async (strategy) => {
    const state = await load("omega", strategy, 5);
    const first = await ok("steps", { from: 400_000, work: 50_000 });
    expect(first).toMatchObject({ rows: [], missing: "unfinished", state });
    const [row] = await rowsOf("steps", 400_000, 1, { work: 50_000 });
    expect(await ok("steps", { from: 400_000, count: 1 })).toMatchObject({ rows: [row], state });
    const { counts, last } = (await ok("seek", { step: row.step })).state;
    expect([counts.m1 + counts.m2, last]).toEqual([400_000, "m1"]);
    expect((await ok("steps", { count: 1 })).rows[0]).toMatchObject({ index: 0, step: 0 });
    await load("omega", { ...strategy, memoryLimit: 10_000 });
    expect(await ok("steps", { from: 400_000 })).toMatchObject({ missing: "out-of-memory" });
  });

  test("a long term is cut round its redex", async () => {
    await load(`f ${"a ".repeat(200)}((λx. x) b)${" c".repeat(200)}`, NORMAL_ORDER);
    const [{ term, cut, marks }] = (await ok("steps", { limit: 40 })).rows[0].lines;
    expect([cut, term.slice(marks[0].from, marks[0].to)]).toEqual([true, "(λx. x) b"]);
    expect(term).toMatch(/^… \(… (a )+\(\(λx\. x\) b\)( c)+\) …$/);
    for (const strategy of STRATEGIES) {
      await load(FACT, strategy);
      for (const { lines } of (await ok("steps", { count: 60, limit: 50 })).rows) {
        for (const { next, marks } of lines) expect(marks.length > 0).toBe(next !== undefined);
      }
    }
    await load(GROWS_FOR_EVER);
    for (const limit of [1, 2, 7, 30]) {
      for (const { lines } of (await ok("steps", { from: 5000, count: 2, limit })).rows) {
        expect(lines[0].term.length).toBeLessThanOrEqual(limit);
        for (const { from, to } of lines[0].marks) expect(from <= to && to <= limit).toBe(true);
      }
    }
  });

  test.each(HOSTILE)("the first rows of %s are short", async (_, source) => {
    await load(source, { strategy: "need" });
    const { rows } = await ok("steps", { count: 3, limit: 80 });
    expect(rows.length).toBeGreaterThan(0);
    for (const { lines } of rows) expect(lines.at(-1).term.length).toBeLessThanOrEqual(80);
  });

  test.each(OTHER_STRATEGIES)("trace has each state, near or far: %j", async (strategy) => {
    await load("(λx. x x) ((λy. y) λw. I w)", strategy, 4);
    const rows = await rowsOf("trace", 0, 200, { work: 1, limit: 1000, unfold: true });
    for (const { step, rule, term, history } of rows) {
      const { state } = await ok("seek", { step });
      expect(await ok("print")).toMatchObject({ term, history });
      expect([state.last, state.status === "final"]).toEqual([rule, step === rows.length - 1]);
    }
    const state = await load("omega", strategy, 300_000);
    const near = await rowsOf("trace", 299_990, 20);
    await ok("seek", { step: 0 });
    const far = await ok("trace", { from: 299_990, work: 1000 });
    expect(far).toMatchObject({ rows: [], missing: "unfinished" });
    expect(await rowsOf("trace", 299_990, 20, { work: 50_000 })).toEqual(near);
    expect(near[10]).toMatchObject({ step: 300_000, rule: state.last });
  });
});

// Few names, bound and free alike, so that captures are common.
const DEFINITIONS = { I: "λx. x", g: "λx. λy. y x", h: "λz. g (x z)", y: "λx. λg. g x x" };
const binder = fc.constantFrom("x", "y", "z", "g");
const { term } = fc.letrec((tie) => {
  const lambda = fc.tuple(binder, tie("term")).map(([name, body]) => `(λ${name}. ${body})`);
  const apply = (first) => fc.tuple(first, tie("term")).map((parts) => `(${parts.join(" ")})`);
  const test = fc.oneof(fc.constantFrom("true", "false"), tie("term"));
  const operand = fc.oneof(fc.constantFrom("x", "1", "5"), tie("term"));
  const sum = fc.tuple(operand, fc.constantFrom(...SIGNS.flat()), operand);
  const choice = fc.tuple(test, tie("term"), tie("term"));
  return {
    term: fc.oneof(
      { maxDepth: 5, depthSize: "large" },
      { weight: 5, arbitrary: fc.constantFrom("x", "y", "z", "x", "z", "g", "h") },
      { weight: 6, arbitrary: lambda },
      { weight: 3, arbitrary: apply(tie("term")) },
      { weight: 5, arbitrary: apply(lambda) },
      { weight: 1, arbitrary: fc.constantFrom("0", "2", "(-3)", "(1 < 2)", "(7 - 9 / 2)") },
      { weight: 1, arbitrary: sum.map((parts) => `(${parts.join(" ")})`) },
      { weight: 1, arbitrary: choice.map(([a, b, c]) => `(if ${a} then ${b} else ${c})`) },
    ),
  };
});

const machine = await createMachine();
const preamble = ["g", "h", "y"].map((name) => `${name} = ${DEFINITIONS[name]};`);

fuzz(
  "every derivation would get full marks",
  400,
  fc.property(term, fc.constantFrom(...STRATEGIES), fc.boolean(), (main, strategy, unfold) => {
    const options = { ...strategy, names: "words", numbers: "primitive" };
    expect(machine.send({ op: "load", source: preamble.join(" ") + main, options }).ok).toBe(true);
    const { rows } = machine.send({ op: "steps", count: 25, limit: 1000, unfold, eta: true });
    const cut = rows.findIndex(({ lines }) => lines.some((line) => line.cut));
    markRows(cut < 0 ? rows : rows.slice(0, cut), DEFINITIONS);
    const { ending, lines } = rows.at(-1);
    if (cut >= 0 || !ending || ending === "stuck") return;
    const last = lines.at(-1).term;
    if (unfold) expect(hasRedex(last)).toBe(ending !== "normal-form");
    const { value, normalForm, etaNormalForm } = machine.send({ op: "result", budget: 1000 });
    const answer = ending === "normal-form" ? (etaNormalForm ?? normalForm) : value;
    if (answer === null) return;
    expect(nameless(parse(last), DEFINITIONS)).toBe(nameless(parse(answer)));
    if (ending === "normal-form") expect(hasEtaRedex(last)).toBe(false);
  }),
);

test.each(STRATEGIES)("all of a factorial on numbers would get full marks: %j", (options) => {
  const source = "fact n = if n == 0 then 1 else n * fact (n - 1); fact 3";
  machine.send({ op: "load", source, options });
  const { rows } = machine.send({ op: "steps", count: 200, limit: 20_000 });
  markRows(rows);
  expect(rows.at(-2).lines.at(-1).note).toBe("3 * 2 = 6");
});

test.each(STRATEGIES)("the start of a factorial would get full marks: %j", (options) => {
  machine.send({ op: "load", source: FACT, options });
  markRows(machine.send({ op: "steps", count: 60, limit: 20_000 }).rows);
});

test.each([
  ["plus 1 0", NORMAL_ORDER, { eta: true }, 0],
  ["plus 1 0", { strategy: "need" }, { unfold: true }, 0],
  ["omega", {}, {}, 3],
])("rcam --steps prints what the tab copies: %s %j", async (source, options, fields, status) => {
  const flags = [...Object.entries(options), ...Object.keys(fields).map((name) => [name])];
  const args = [
    "--steps",
    "-e",
    source,
    ...flags.flatMap(([name, ...rest]) => [`--${name}`, ...rest]),
  ];
  const rcam = (format) => spawnSync(RCAM, [...args, "--format", format], { encoding: "utf8" });
  machine.send({ op: "load", source, options });
  for (const format of ["text", "latex"]) {
    const copy = await writeDocument((request) => machine.send(request), { format, ...fields });
    expect(rcam(format)).toMatchObject({ status, stdout: copy.text });
    expect(copy.whole).toBe(status === 0);
    expect(copy.text.includes("It is cut here, after 1000 steps.")).toBe(!copy.whole);
  }
  const { rows } = JSON.parse(rcam("json").stdout);
  assertValid("#/definitions/StepsRow", rows.at(-1));
  expect(rows.slice(0, 20)).toEqual(machine.send({ op: "steps", ...fields }).rows);
});
