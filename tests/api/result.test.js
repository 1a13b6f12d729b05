import { expect, test } from "vitest";
import { describeEachBuild } from "./builds.js";

describeEachBuild(({ ok, load }) => {
  async function resultOf(source, fields, options) {
    const state = await load(source, options);
    const reply = await ok("result", fields);
    expect(reply.state).toEqual(state);
    return reply;
  }

  test.each([
    ["100000", ["100000"]],
    ["pow 2 12", ["4096"]],
    ["fact n = if iszero n then 1 else mult n (fact (pred n))\nfact 7", ["5040"]],
    ["λa. λb. b", ["0", "false", "[]"]],
    ["λa. λb. a", ["true"]],
    ["map succ (cons 1 (cons 2 nil))", ["[2, 3]"]],
    ["cons true (cons false nil)", ["[true, false]", "[true, 0]"]],
    ["cons (cons 1 nil) (cons nil nil)", ["[[1], []]"]],
    ["pair (pair 1 true) (cons 2 nil)", ["((1, true), [2])"]],
    ["pair 1 nil", ["(1, 0)", "(1, false)", "(1, [])"]],
    ["pair a I", ["(a, λx. x)"]],
    ["λs. s s 1", []],
    ["λc. λn. c n n", []],
    ["λc. λn. c 1 (c n)", []],
    ["λf. λx. f (f f)", []],
    ["I", []],
  ])("%j reads as %j", async (source, texts) => {
    const { readings, missing } = await resultOf(source);
    expect(missing).toBeUndefined();
    expect(readings.map(({ text }) => text)).toEqual(texts);
  });

  test("primitive booleans are read, alone and inside", async () => {
    const primitive = { booleans: "primitive" };
    expect((await resultOf("not true", {}, primitive)).readings).toEqual([
      { kind: "boolean", text: "false" },
    ]);
    expect((await resultOf("pair (leq 1 2) 2", {}, primitive)).readings).toEqual([
      { kind: "pair", text: "(true, 2)" },
    ]);
  });

  test.each([
    ["map succ (cons 1 (cons 2 nil))", {}, 1, undefined],
    ["λu. pow 2 9 not true", {}, 100, undefined],
    ["λu. pow 2 9 not true", { budget: 300 }, 100, "budget"],
    ["(λx. x x) λx. x x", { budget: 5000 }, 100, "budget"],
  ])("in slices, %j with %j ends as it does in one call", async (source, fields, work, missing) => {
    const { state: _, ...whole } = await resultOf(source, fields);
    expect(whole.missing).toBe(missing);
    let [calls, reply] = [0, null];
    do {
      const { state } = await ok("seek", { step: calls++ % 3 });
      reply = await ok("result", { ...fields, work });
      expect(reply.state).toEqual(state);
    } while (reply.missing === "unfinished");
    expect(calls).toBeGreaterThan(2);
    expect(reply).toEqual({ ...whole, state: reply.state });
  });

  test("a search in slices counts its budget from the present step", async () => {
    await load("pow 2 6 not true");
    const { step } = (await ok("step", { count: 1e6 })).state;
    for (const [back, missing] of [
      [11, "budget"],
      [10, undefined],
    ]) {
      await ok("seek", { step: step - back });
      let reply;
      do reply = await ok("result", { budget: 10, work: 50 });
      while (reply.missing === "unfinished");
      expect(reply.value === null ? reply.missing : undefined).toBe(missing);
    }
  });

  test("the value is weak and the normal form is not", async () => {
    expect(await resultOf("succ 1", { keepNames: true })).toMatchObject({
      value: "λf. λx. f (1 f x)",
      normalForm: "λf. λx. f (f x)",
    });
  });

  test.each([
    ["omega", null, "budget"],
    ["λx. omega", "λx. (λx. x x) (λx. x x)", "budget"],
    ["true a", null, "stuck"],
    ["λx. true x", "λx. true x", "stuck"],
  ])("%s says what is missing", async (source, value, missing) => {
    const reply = await resultOf(source, { budget: 10_000 }, { booleans: "primitive" });
    expect(reply).toMatchObject({ value, normalForm: null, readings: [], missing });
  });

  test("the budget counts steps, and bounds the cells copied", async () => {
    expect((await resultOf("(λx. x) a", { budget: 2 })).normalForm).toBe("a");
    expect((await resultOf("(λx. x) a", { budget: 1 })).value).toBeNull();
    // Each step of this loop copies 5,000 cells: 1,000 of them would pass the memory limit.
    const loop = `(λw. w w) (λw. (λu. w w) (λv. ${"v ".repeat(5000)}))`;
    const reply = await resultOf(loop, { budget: 1000 }, { memoryLimit: 1_000_000 });
    expect(reply.missing).toBe("budget");
  });

  test("a cut term comes with its size, however great", async () => {
    // |λs. s t t| = 2|t| + 4, so n doublings of λi. i have 6·2ⁿ − 4 nodes.
    const doubled = (n) => resultOf(`${n} (λx. λs. s x x) (λi. i)`, { limit: 20, budget: 20_000 });
    expect((await doubled(5)).cut).toEqual({ value: "188", normalForm: "188" });
    expect(await doubled(128)).toMatchObject({ cut: { value: "2.04169e+39" }, missing: "budget" });
    expect((await doubled(2000)).cut.value).toBe("6.88878e+602");
  });
});
