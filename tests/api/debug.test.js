// Breakpoints, stepping over, origins and the links between cells and text.
import { expect, test } from "vitest";
import { describeEachBuild, PAPER_EXAMPLE } from "./builds.js";

const FAR = 1e9;
const FACTORIAL = "fact n = if iszero n then 1 else mult n (fact (pred n))\nfact 3";
const SAMPLES = [
  [PAPER_EXAMPLE, {}],
  ["twice = λf x. f (f x)\ntwice twice (λy. y y) I", { order: "left-to-right" }],
  ["mult 2 3 (λb. if b then false else (λc. c) true) true", { booleans: "primitive" }],
  ["(λx. x (f x) (K x)) (λy. y) (g I)", { definitions: "inline" }],
];

describeEachBuild(({ send, ok, load }) => {
  const wholeView = () => ok("view", { active: 2000, evaluated: 2000, nested: 0, term: 0 });
  const textOf = (source, range) => range && source.slice(range.from, range.to);

  async function siteAt(source, text) {
    const { site } = await ok("site", { at: source.indexOf(text) });
    return { from: site.from, to: site.to };
  }

  /** The steps at which a run from here stops at a breakpoint, in rising order. */
  async function stops(count, breakpoints, work = FAR) {
    const steps = [];
    for (;;) {
      const { state, hits } = await ok("run", { count, breakpoints, work });
      if (hits.length > 0) steps.push(state.step);
      if (count > 0 ? state.status !== "running" : state.step === 0) break;
    }
    return steps.sort((a, b) => a - b);
  }

  test("a site is the innermost application or λ, counted in UTF-16", async () => {
    const source = "# 𝜆𝜆\nunused = λu. u u\n(λx. x (x x)) λy. y";
    await load(source);
    const at = async (text) => {
      const { site } = await ok("site", { at: source.indexOf(text) });
      return site && [site.kind, textOf(source, site)];
    };
    expect(await at("x x")).toEqual(["call", "x x"]);
    expect(await at("x (x")).toEqual(["call", "x (x x)"]);
    expect(await at("λy")).toEqual(["function", "λy. y"]);
    expect(await at("(λx")).toEqual(["call", PAPER_EXAMPLE]);
    expect(await at("u u")).toBeNull();
    expect((await ok("site", { at: FAR })).site).toBeNull();
  });

  test.each(SAMPLES)("every site of %s is hit where its cell is next", async (source, options) => {
    await load(source, options);
    const views = [await wholeView()];
    while (views.at(-1).next) {
      await ok("step");
      views.push(await wholeView());
    }
    const sites = new Map();
    for (let at = 0; at < source.length; at++) {
      const { site } = await ok("site", { at });
      // calls.test.js has the branches.
      if (site && site.kind !== "branch") sites.set(`${site.from} ${site.to}`, site);
    }
    let total = 0;
    for (const { kind, ...range } of sites.values()) {
      const isHit = ({ active, evaluated }) => {
        const cell = active.at(-1);
        if (!["apply", "if"].includes(cell?.bite.kind)) return false;
        const called = evaluated.find(({ id }) => id === cell.bite.function?.id);
        const { from, to } = (kind === "call" ? cell : called)?.source ?? {};
        return from === range.from && to === range.to;
      };
      const expected = views.filter(isHit).map(({ state }) => state.step);
      await ok("seek", { step: 0 });
      expect(await stops(FAR, [range])).toEqual(expected.filter((step) => step > 0));
      expect(await stops(-FAR, [range], 60)).toEqual(expected);
      total += expected.length;
    }
    expect(total).toBeGreaterThan(2);
  });

  test.each([
    [FACTORIAL, "fact", 4],
    [FACTORIAL, "mult", 3],
    ["down = Z (λself n. if iszero n then n else self (pred n))\ndown 2", "down", 3],
    ["six = mult 2 3\nK six (I six)", "six", 2],
    ["PLUS 1 (plus 1 1)", "PLUS", 1],
    ["plus 1 1", "absent", 0],
  ])("in %s, %s is hit %i times either way", async (source, definition, times) => {
    for (const definitions of ["shared", "inline"]) {
      await load(`${source} I I`, { definitions }, 0);
      expect((await ok("definitions")).names.includes(definition)).toBe(times > 0);
      const forward = await stops(FAR, [{ definition }]);
      const backward = await stops(-FAR, [{ definition }]);
      expect(backward).toHaveLength(times);
      expect(forward).toEqual(backward.filter((step) => step > 0));
    }
  });

  test("the reply names each breakpoint that holds, and work bounds a run", async () => {
    await load(PAPER_EXAMPLE);
    const breakpoints = [];
    for (const text of ["λy", "λx", "x x"]) breakpoints.push(await siteAt(PAPER_EXAMPLE, text));
    const run = () => ok("run", { count: FAR, breakpoints });
    expect(await run()).toMatchObject({ hits: [1], state: { step: 2 } });
    expect(await run()).toMatchObject({ hits: [0, 2], state: { step: 3 } });

    await load("omega");
    const { state } = await ok("run", { count: FAR, work: 1000, breakpoints });
    expect(state.step).toBeGreaterThan(0);
    expect(state.step).toBeLessThan(1000);
  });

  test.each(SAMPLES)("stepping over each cell of %s, and back", async (source, options) => {
    const { step: last } = await load(source, options, FAR);
    const firstAtCursor = new Map();
    for (let step = 0; step < last; step++) {
      const { lengths } = (await ok("seek", { step })).state;
      const over = (await wholeView()).next.cell.id;
      if (!firstAtCursor.has(over)) firstAtCursor.set(over, step);
      expect((await ok("run", { count: FAR, over })).done).toBe(true);
      const { evaluated, state } = await wholeView();
      expect([evaluated.at(-1).id, state.lengths.active]).toEqual([over, lengths.active - 1]);
      let reply;
      do reply = await ok("run", { count: -FAR, over, work: 20 });
      while (!reply.done);
      expect(reply.state.step).toBe(firstAtCursor.get(over));
    }
  });

  test.each(SAMPLES)(
    "origins in %s are those seen by watching the run",
    async (source, options) => {
      await load(source, options);
      const seen = new Map();
      let before;
      for (let step = 0; before?.next !== null; step++) {
        await ok("seek", { step });
        const view = await wholeView();
        if (before && before.next.rule !== "sea") {
          const { rule, cell, value } = before.next;
          seen.get(cell.id).changed = { step, rule, names: view.history[0].names };
          if (value) seen.get(cell.id).changed.value = value;
        }
        for (const { id, name } of [...view.active, ...view.evaluated]) {
          if (!seen.has(id)) seen.set(id, { name, made: step ? { step } : null, changed: null });
          expect(await ok("origin", { cell: id })).toMatchObject(seen.get(id));
        }
        before = view;
      }
    },
  );

  test("a cell inside a body has an origin and a text too", async () => {
    const source = "(λx y. x (x y)) I";
    const { step } = await load(source, {}, FAR);
    const [head, inner] = (await ok("view")).evaluated.at(-1).bite.body;
    const made = { step: step - 1, rule: "m1" };
    expect(await ok("origin", { cell: head.id })).toMatchObject({ name: "*", made, changed: null });
    const { cell, ranges } = await ok("link", { cell: inner.id });
    expect([cell.kind, textOf(source, ranges[0])]).toEqual(["local", "x y"]);
  });

  test("a cell leads to its text, and the text back to the cell", async () => {
    const source = "id = λx. x\nid (succ (succ 1))";
    await load(source);
    const link = async (text) => {
      const { cell, ranges } = await ok("link", { at: source.lastIndexOf(text) });
      expect((await ok("link", { cell: cell.id })).ranges).toEqual(ranges);
      return [cell.name, ...ranges.map((range) => textOf(source, range))];
    };
    expect(await link("succ")).toEqual(["succ", "succ", "succ"]);
    expect(await link("id")).toEqual(["id", "λx. x", "id"]);
    expect(await link(" 1")).toEqual(["z₂", "succ 1"]);
    await ok("step", { count: 2 });
    expect(await link(" 1")).toEqual(["z₂", "succ 1"]);
    expect(await ok("link", { at: FAR })).toMatchObject({ cell: null, ranges: [] });
  });

  test.each([
    ["plus 2 3", 0, [0, 4], [5, 6]],
    ["plus 2 3", 1, [0, 6], [7, 8]],
    ["plus 2 (plus 2 2)", 0, [8, 12], [13, 14]],
    ["(λf. f 1) succ", 1, [10, 14], [7, 8]],
    ["2 succ 0", 2, [2, 6], [7, 8]],
  ])("in %s after %i β-steps, library values are marked", async (source, count, ...expected) => {
    await load(source);
    await ok("step", { count, unit: "beta" });
    const marks = (await ok("view")).source;
    expect([marks.function, marks.argument].map(({ from, to }) => [from, to])).toEqual(expected);
  });

  test.each([
    [{ op: "run" }, '"count" is missing'],
    [{ op: "run", count: 1, over: 999 }, "not the id of a cell"],
    [{ op: "run", count: 1, breakpoints: [{ from: 1 }] }, "is missing"],
    [{ op: "run", count: 1, breakpoints: [{ definition: 1 }] }, "must be a string"],
    [{ op: "site", at: -1 }, "must be an integer"],
    [{ op: "origin", cell: 2 ** 40 }, "not the id of a cell"],
    [{ op: "run", count: 1, over: 3 }, "not a cell of the row"],
    [{ op: "link" }, '"cell" is missing'],
    [{ op: "link", at: 0, cell: 0 }, "cell"],
  ])("%j is refused", async (request, words) => {
    await load(PAPER_EXAMPLE, {}, 2);
    const { error } = await send(request);
    expect(error).toMatchObject({ code: "bad-request", message: expect.stringContaining(words) });
    expect((await ok("print")).state.step).toBe(2);
  });
});
