// Calls: the list and the stack, Over and Out, the bars, and breakpoints on a branch.
import fc from "fast-check";
import { expect, test } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { callText, callWithResult } from "../../web/scene/calls.js";
import { fuzz } from "../fuzz/property.js";
import { describeEachBuild, PAPER_EXAMPLE } from "./builds.js";
import { randomProgram } from "./random-programs.js";

const SUM = "sum n = if iszero n then 1 else plus n (sum (pred n)); sum 3";
const FIB = "fib n = if n < 2 then n else fib (n-1) + fib (n-2); fib ";
const DEEP = "sum n = if n == 0 then 0 else n + sum (n - 1); sum ";
const END = 1e9;

const machine = await createMachine();
fuzz(
  "at any step, the calls are those of the whole run, cut there",
  150,
  fc.property(
    randomProgram,
    fc.boolean(),
    fc.nat(),
    ({ definitions, main, options }, library, seed) => {
      const source = `${definitions}\n${main}`;
      const ask = () => machine.send({ op: "calls", library, count: 1000, limit: 10 });
      machine.send({ op: "load", source, options });
      const { state } = machine.send({ op: "step", count: 2000 });
      const all = ask().calls;
      fc.pre(state.status === "final" && all.length > 0);
      for (const call of all) {
        const inside = all.filter((other) => other.number > call.number && other.from < call.to);
        expect(inside.length).toBe(call.inside);
        expect(inside.every((other) => other.to <= call.to && other.depth > call.depth)).toBe(true);
        expect(call.from).toBeLessThan(call.to);
      }
      const { from, to } = all[seed % all.length];
      for (const step of [from - 1, from, to - 1, to, seed % state.step].filter(
        (each) => each >= 0,
      )) {
        // A new load has not seen the future.
        if (seed % 2 === 0) machine.send({ op: "load", source, options });
        machine.send({ op: "seek", step });
        const { calls, stack, depth, moves } = ask();
        const times = (list) =>
          list.map((call) => [call.name, call.from, call.to <= step ? call.to : null]);
        expect(times(calls)).toEqual(times(all.filter((call) => call.from <= step)));
        expect(stack).toEqual(calls.filter((call) => call.result === null));
        expect(stack.map((call) => call.depth)).toEqual([...Array(depth).keys()]);
        const ends = all.map((call) => call.to).filter((end) => end < step);
        if (all.filter((call) => call.to === step).length > 1) ends.push(step - 1);
        if (ends.length > 0) expect(moves.backOver).toBe(Math.max(...ends));
        expect(moves.backOut ?? -1).toBeLessThan(step);
        const around = machine.send({ op: "view", follow: true }).calls?.around ?? "";
        expect([...around].length).toBeLessThanOrEqual(depth > 0 ? 28 : 0);
      }
    },
  ),
);

describeEachBuild(({ ok, load }) => {
  const listed = async (fields) => (await ok("calls", fields)).calls.map(callWithResult);

  test.each([
    ["add x = λy. x + y; add 1 2", {}, ["add 1 → λy. 1 + y"]],
    ["add = λx y. x + y; add 1 2", {}, ["add 1 2 → 3"]],
    ["first a b = a; id x = x; first (id 1) (0 - 2)", {}, ["id 1 → 1", "first 1 (-2) → 1"]],
    [
      "add a b = a + b; twice f x = f (f x); twice (add 1) 0",
      {},
      ["twice (add 1) 0 → 2", "add 1 0 → 1", "add 1 1 → 2"],
    ],
    ["let rec f n = if n < 1 then 0 else f (n - 1) in f 1", {}, ["f 1 → 0", "f 0 → 0"]],
    ["f = Z (λself n. if n < 1 then 0 else self (n - 1)); f 1", {}, ["f 1 → 0", "f 0 → 0"]],
    [
      "F g n = if n < 1 then 0 else g (n - 1); f = Y F; f 1",
      { strategy: "need" },
      ["f 1 → 0", "f 0 → 0"],
    ],
    ["sq x = x * x; sq (1 + 2)", { strategy: "name" }, ["sq (1 + 2) → 9"]],
    ["sq x = x * x; sq (1 + 2)", { strategy: "need" }, ["sq 3 → 9"]],
    ["sq x = x * x; sq 3", { definitions: "inline" }, ["sq 3 → 9"]],
    ["id x = x; λy. id y", { reduce: "strong" }, ["id y → y"]],
    ["f x = 1 / x; f 0", {}, ["f 0"]],
    [PAPER_EXAMPLE, {}, []],
  ])("%s, with %j", async (source, options, calls) => {
    await load(source, options, END);
    expect(await listed()).toEqual(calls);
  });

  test("by need, an argument changes once, when it has its value", async () => {
    const source =
      "last l = if isnil (tail l) then head l else last (tail l); last (cons 1 (cons 2 nil))";
    const seen = new Set();
    for (let { status } = await load(source, { strategy: "need" }); status === "running"; ) {
      const { calls, state } = await ok("calls", { from: 1 });
      if (calls.length > 0) seen.add(callText(calls[0]));
      status = state.status;
      await ok("step");
    }
    expect([...seen]).toEqual(["last (tail [1, 2])", "last [2]"]);
  });

  test("the library's functions count only on request", async () => {
    await load("f n = succ n + 1; f 1", {}, END);
    expect(await listed({ library: true })).toEqual(["f 1 → 3", "succ 1 → 2"]);
    expect(await listed()).toEqual(["f 1 → 3"]);
  });

  test.each([{}, { strategy: "name" }, { strategy: "need" }])(
    "a view tells unrolling from calling, with %j",
    async (options) => {
      const told = [];
      for (let { status } = await load(`${DEEP}1`, options); status === "running"; ) {
        const { calls } = await ok("view", { follow: true });
        const word = calls.unrolls
          ? `unroll ${calls.unrolls}`
          : calls.next && `call ${calls.next.name}`;
        if (word && word !== told.at(-1)) told.push(word);
        ({ status } = (await ok("step")).state);
      }
      expect(told).toEqual(["unroll sum", "call sum", "unroll sum", "call sum"]);
    },
  );

  const SQUARE = "sq x = x * x; ";
  const MAP = "map f l = if isnil l then nil else cons (f (head l)) (map f (tail l)); ";
  test.each([
    [`${SQUARE}sq (sq 3)`, {}, ["sq □", undefined]],
    [`${SQUARE}let y = sq 2 in y + 1`, {}, ["let y = □ in y + 1"]],
    [`${SQUARE}a = sq 2; a + sq 3`, {}, ["a + □", "□ + 9"]],
    [`${SQUARE}${"1 + (".repeat(500)}sq 2${")".repeat(500)}`, {}, ["… (1 + (1 + (1 + □))) …"]],
    ["id x = x; λy. y (id y)", { reduce: "strong" }, ["λy. y □"]],
    [`${MAP}head (map succ (cons 1 nil))`, { strategy: "need" }, ["head □"]],
    // By name, the call stands in the library's own code.
    [`${MAP}head (map succ (cons 1 nil))`, { strategy: "name" }, [undefined]],
  ])(
    "a view has the term that waits for the outermost call, %#",
    async (source, options, wanted) => {
      const seen = [];
      for (let { status } = await load(source, options); status === "running"; ) {
        const { calls } = await ok("view", { follow: true, active: 0, evaluated: 0, term: 0 });
        if (calls.depth === 0) expect(calls.around).toBeUndefined();
        else seen.push(calls.around);
        ({ status } = (await ok("step")).state);
      }
      expect([...new Set(seen)]).toEqual(wanted);
    },
  );

  test("a result that is cut keeps the functions of its applications", async () => {
    await load(`${SQUARE}${MAP}isnil (map sq (cons 1 (cons 2 nil)))`, { strategy: "need" }, END);
    const resultIn = async (limit) => (await ok("calls", { limit })).calls[0].result;
    expect(await resultIn(24)).toBe("cons (sq …) (map sq …)");
    for (let limit = 1; limit < 60; limit++) expect(await resultIn(limit)).not.toMatch(/(^|\()… /);
  });

  test("load says what there is to follow", async () => {
    const flags = async (source) => {
      const { folds, functions } = await ok("load", { source });
      return [folds, functions];
    };
    expect(await flags(PAPER_EXAMPLE)).toEqual([undefined, undefined]);
    expect(await flags("unused x = x; plus 1 2")).toEqual([true, undefined]);
    expect(await flags(SUM)).toEqual([true, true]);
  });

  test("`ahead` tells the future, and leaves the machine where it is", async () => {
    await load(SUM);
    const { calls, stack, state } = await ok("calls", { ahead: 100_000 });
    expect(calls.map(callWithResult)).toEqual(["sum 3 → 7", "sum 2 → 4", "sum 1 → 2", "sum 0 → 1"]);
    expect([stack, state.step]).toEqual([[], 0]);
  });

  test("going back, Over stops at every result and Out skips a call", async () => {
    await load(SUM, {}, END);
    const { calls, moves } = await ok("calls");
    expect(moves).toMatchObject({ over: null, out: null, backOut: calls[0].from - 1 });
    const seen = [];
    for (let count = 0; count < 4; count++) {
      await ok("seek", { step: (await ok("calls")).moves.backOver });
      seen.push(callWithResult((await ok("view", { follow: true })).calls.returned));
    }
    expect(seen).toEqual(["sum 3 → 7", "sum 2 → 4", "sum 1 → 2", "sum 0 → 1"]);
    await ok("seek", { step: (await ok("calls")).moves.backOut });
    const { next, stack } = (await ok("view", { follow: true })).calls;
    expect([callText(next), stack.length]).toEqual(["sum 0", 3]);
  });

  test("going back, Over steps into a tail call", async () => {
    await load("dbl x = x + x + 1; f x = dbl (x + 1); f 2", {}, END);
    await ok("seek", { step: (await ok("calls")).moves.backOver });
    expect((await ok("calls")).stack.map(callText)).toEqual(["f 2", "dbl 3"]);
  });

  test.each([
    ["let sq x = x * x in sq 2 + sq 3", "sq", ["sq 3", "sq 2"]],
    ["let sq = λx. x * x in sq 2", "sq", ["sq 2"]],
    [
      "let rec gcd a b = if b = 0 then a else gcd b (a % b) in gcd 12 8",
      "gcd",
      ["gcd 12 8", "gcd 8 4", "gcd 4 0"],
    ],
  ])("a breakpoint on the name in %s stops at its calls", async (source, name, wanted) => {
    await load(source);
    const { site } = await ok("site", { at: source.indexOf(name) });
    const calls = [];
    while ((await ok("run", { count: END, breakpoints: [site] })).hits.length > 0)
      calls.push(callText((await ok("view", { follow: true })).calls.next));
    expect(calls).toEqual(wanted);
  });

  test("`run` goes to the end of a call that is far ahead, in slices", async () => {
    await load(`${FIB}20`, {}, 30);
    const { over, out } = (await ok("calls")).moves;
    const runTo = async (call, breakpoints = []) => {
      let reply;
      do reply = await ok("run", { count: END, call, breakpoints, work: 20_000 });
      while (!reply.done && reply.hits.length === 0);
      return reply;
    };
    expect((await runTo(over, [{ definition: "fib" }])).hits).toEqual([0]);
    for (const call of [over, out]) {
      const { state } = await runTo(call);
      expect((await ok("calls", { from: call, count: 1 })).calls[0].to).toBe(state.step);
    }
  });

  test("a deep stack folds, and its history is read in slices", async () => {
    await load(`${DEEP}100000`, {}, END);
    expect((await ok("calls", { work: 1000 })).missing).toBe("unfinished");
    const [last] = (await ok("calls", { from: 100_000 })).calls;
    await ok("seek", { step: last.from });
    const { stack, depth } = await ok("calls", { frames: 4, count: 0 });
    expect(stack.map(callText)).toEqual(["sum 100000", "sum 99999", "sum 1", "sum 0"]);
    expect(depth).toBe(100_001);
    expect((await ok("view", { follow: true })).calls.stack).toHaveLength(8);
    expect((await ok("bars", { until: last.to })).depths.at(-1)).toBeGreaterThan(70_000);
  });

  test("the bars of a short run are all its calls", async () => {
    const { step } = await load(`${FIB}3`, {}, END);
    const { calls } = await ok("calls");
    await load(`${FIB}3`);
    const { bars } = await ok("bars", { until: step });
    const shape = (call) => [call.row ?? call.depth, call.from, call.to, callWithResult(call)];
    expect(bars.toSorted((a, b) => a.number - b.number).map(shape)).toEqual(calls.map(shape));
  });

  test.each([
    ["if iszero n then 0 else n", {}],
    ["if iszero n then 0 else n", { strategy: "need" }],
    ["if iszero n then 0 else n", { strategy: "name" }],
    ["if n == 0 then 0 else n", {}],
    ["if n == 0 then 0 else n", { strategy: "need" }],
    ["if n == 0 then 0 else n + 0", {}],
    ["if iszero n then 0 else plus n (I 0)", {}],
  ])("a breakpoint sits on one branch of %s, with %j", async (body, options) => {
    const source = `f n = ${body}; plus (f 0) (plus (f 1) (f 2))`;
    const stopsAt = async (word) => {
      await load(source, { ...options, reduce: "strong" });
      const { site } = await ok("site", { at: source.indexOf(word) });
      const calls = new Set();
      while ((await ok("run", { count: END, breakpoints: [site] })).hits.length > 0)
        calls.add(callText((await ok("calls")).stack.at(-1)));
      return [source.slice(site.from, site.to), [...calls].sort()];
    };
    expect(await stopsAt("then ")).toEqual(["0", ["f 0"]]);
    expect(await stopsAt("else ")).toEqual([body.split("else ")[1], ["f 1", "f 2"]]);
  });
});
