import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { describeEachBuild, PAPER_EXAMPLE } from "./builds.js";

const bench = (name) => readFileSync(fromRoot(`bench/programs/${name}.lam`), "utf8");
const programs = [
  ["the paper's example", PAPER_EXAMPLE, {}],
  ["definitions", "mult 3 (pred 3) succ 0", {}],
  ["the other order", "mult 3 (pred 3) succ 0", { order: "left-to-right", definitions: "inline" }],
  ["an open term", "(λx. f (x a) ((λy. b) x)) (λz. z z)", {}],
  ["if", "(λb. if b then (λx. x) a else not b) (iszero (pred 1))", { booleans: "primitive" }],
  ["a stuck run", "(λx. x x) true", { booleans: "primitive" }],
];

describeEachBuild(({ ok, send, load }) => {
  const rowAt = async (from) => (await ok("trace", { from, count: 1 })).rows[0];

  async function expectTrueRows(rows) {
    for (const row of rows) {
      await ok("seek", { step: row.step });
      expect(await rowAt(row.step)).toEqual(row);
    }
  }

  test("trace gives the paper's rows, from any step, and moves nothing", async () => {
    for (const step of [0, 3, 5]) {
      const state = await load(PAPER_EXAMPLE, {}, step);
      const reply = await ok("trace", { from: 0 });
      expect(reply.state).toEqual(state);
      expect(reply.rows.map(({ rule }) => rule)).toEqual([null, "sea", "sea", "m1", "m2", "m2"]);
      expect(reply.rows[3]).toEqual({
        step: 3,
        rule: "m1",
        active: "[*←z₂ z₄][z₄←z₂ z₂]",
        evaluated: "[z₁←λx.[*←x z₃][z₃←x x]][z₂←λy.[*←y]]",
        history: "⟨z₁,z₂⟩:⟨⟩:⟨⟩",
        term: "(λy. y) ((λy. y) (λy. y))",
      });
    }
  });

  test.each(programs)("every past row is the state that was there: %s", async (_, ...program) => {
    await load(...program, 1e6);
    const before = await ok("print");
    const { rows } = await ok("trace", { from: 0, count: 200 });
    expect(rows.length).toBe(Math.min(before.state.step + 1, 200));
    expect(await ok("print")).toEqual(before);
    await expectTrueRows(rows);
  });

  test.each([
    ["a million steps", bench("factorial"), 1_000_000],
    ["an active side that grows", "(λx. x x x) (λx. x x x)", 20_000],
    ["a deep recursion", bench("ackermann"), 300_000],
  ])("so are rows far back, after %s", async (_, source, end) => {
    await load(source, {}, end);
    const rows = [];
    for (let step = end - 1; step > 0; step = Math.floor(step * 0.83)) rows.push(await rowAt(step));
    await expectTrueRows(rows);
  });

  test("trace looks only a bounded way ahead, and cuts long rows", async () => {
    await load("(λx. x x x) (λx. x x x)");
    expect((await ok("trace", { from: 5_000_000 })).rows).toEqual([]);
    const [row] = (await ok("trace", { from: 1000, count: 1, limit: 40, term: 25 })).rows;
    expect(row.term).toMatch(/^….{10,24}$/u);
    expect(row.active).toMatch(/^…\[.{1,39}$/u);
    expect(row.history).toMatch(/^.{39}…$/u);
  });

  test("peek is the view of a step nearby", async () => {
    await load(PAPER_EXAMPLE, {}, 3);
    const view = await ok("view", { nested: 1 });
    const { state } = await ok("seek", { step: 2 });
    expect(await ok("peek", { by: 1, nested: 1 })).toEqual({ ...view, step: 3, state });
    expect((await ok("peek", { by: -16 })).step).toBe(0);
  });

  test("crumbling gives the tree, and the equation for each cell", async () => {
    await load(PAPER_EXAMPLE, {}, 5);
    const { nodes, cells } = await ok("crumbling");
    expect(nodes.map(({ label }) => label).join(" ")).toBe("@ λx λy @ y x @ x x");
    expect(cells.map(({ name, equation, owner }) => [name, equation, owner])).toEqual([
      ["*", "u w", undefined],
      ["z₁", "λx.t", undefined],
      ["z₂", "λx.y", undefined],
      ["*", "x w", 1],
      ["z₃", "x y", 1],
      ["*", "atom", 2],
    ]);
  });

  test.each(programs)("the other order has the same tree: %s", async (_, source, options) => {
    await load(source, options, 1e6);
    const own = await ok("crumbling");
    const { order, nodes, cells } = await ok("crumbling", { swapOrder: true });
    expect(order).not.toBe(own.order);
    expect(nodes).toEqual(own.nodes);
    await load(source, { ...options, order });
    expect(await ok("crumbling")).toMatchObject({ order, nodes, cells });
  });

  test("crumbling is bounded, and takes definitions one at a time", async () => {
    await load(`succ (${"f (".repeat(30_000)}x${")".repeat(30_000)})`);
    const top = await ok("crumbling", { nodes: 9, swapOrder: true });
    expect(top).toMatchObject({ order: "right-to-left", definitions: ["succ"] });
    expect(top.nodes).toHaveLength(9);
    expect(top.cells.at(-1).equation).toBe("omitted");
    expect((await ok("crumbling", { levels: 2 })).nodes).toHaveLength(3);
    const { cells } = await ok("crumbling", { definition: 0 });
    expect(cells[0]).toEqual({ node: 0, name: "succ", equation: "λx.t" });
  });

  test("cost adds up the paper's example", async () => {
    await load(PAPER_EXAMPLE, {}, 3);
    const { samples, now, constants } = await ok("cost", { through: 5, every: 2 });
    const column = (field) => samples.map((sample) => Number(sample[field]));
    expect(constants).toEqual({ termSize: 9, initialLength: 3, longestBody: 2 });
    expect(now).toEqual(samples[3]);
    expect(column("history")).toEqual([0, 2, 4, 6, 8, 10]);
    expect(column("redexes")).toEqual([0, 0, 0, 9, 14, 19]);
    expect(column("snapshots")).toEqual([9, 9, 11, 11, 13, 13]);
    expect(column("seaBound")).toEqual([9, 9, 9, 18, 27, 36]);
    expect(column("activeBound")).toEqual([3, 2, 1, 3, 5, 7]);
  });

  /** `print` measures a state in its own way, and gives the sizes of what it cuts. */
  async function expectTrueSample(sample) {
    await ok("seek", { step: sample.step });
    const { cut, state } = await ok("print", { limit: 0 });
    expect(sample).toMatchObject({
      ...state.counts,
      active: state.lengths.active,
      readBackSize: cut.term,
      stateSize: String(Number(cut.active ?? 0) + Number(cut.evaluated ?? 0)),
    });
  }

  test.each(programs)("cost agrees with the states themselves: %s", async (_, ...program) => {
    await load(...program, 1e6);
    for (const sample of (await ok("cost")).samples) await expectTrueSample(sample);
  });

  test("cost goes past 2^64 in a size explosion", async () => {
    await load("100 (λx. λy. y x x) (λz. z)", {}, 1e6);
    const { now } = await ok("cost", { work: 1e7 });
    expect(Number(now.readBackSize)).toBeGreaterThan(2 ** 100);
    expect(Number(now.redexes)).toBeGreaterThan(2 ** 99);
    expect(Number(now.stateSize)).toBeLessThan(2000);
    await expectTrueSample(now);
  });

  test("cost measures a long run in slices, and keeps few samples", async () => {
    const state = await load(bench("parity"), {}, 1e7);
    let reply = await ok("cost");
    expect(reply).toMatchObject({ done: false, state });
    expect(reply.now).toBeUndefined();
    while (!reply.done) reply = await ok("cost", { work: 2e6 });
    expect(reply.samples.length).toBeLessThanOrEqual(202);
    expect(reply.now).toMatchObject({ step: 3_670_060, ...state.counts });
    expect(reply.now.redexes).toBeUndefined();
    await ok("seek", { step: 54_321 });
    await expectTrueSample((await ok("cost")).now);
  });

  test("invariants gives each check with its numbers", async () => {
    await load(PAPER_EXAMPLE, {}, 3);
    expect(await ok("invariants")).toMatchObject({
      names: { holds: true, checked: 4 },
      scopes: { holds: true, checked: 9 },
      values: { holds: true, checked: 2 },
      bodies: { holds: true, checked: 2 },
      contexts: { holds: true, checked: 2 },
      bounds: { holds: true, active: 2, activeBound: 3, sea: 2, seaBound: 18 },
      complete: true,
    });
    expect(await ok("invariants", { budget: 1 })).toMatchObject({ complete: false });
  });

  test.each([
    { op: "trace" },
    { op: "trace", from: -1 },
    { op: "peek", by: 17 },
    { op: "peek", by: 1, depth: 2 },
    { op: "crumbling", definition: 0 },
    { op: "cost", every: 0 },
    { op: "invariants", budget: "all" },
  ])("%j is refused, and moves nothing", async (request) => {
    const state = await load(PAPER_EXAMPLE, {}, 2);
    expect((await send(request)).error.code).toBe("bad-request");
    expect((await ok("print")).state).toEqual(state);
  });
});
