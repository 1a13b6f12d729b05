// load, step, seek, outline and print.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { describeEachBuild, PAPER_EXAMPLE } from "./builds.js";

const OMEGA3 = "(λx. x x x) (λx. x x x)";
const PRIMITIVE = { booleans: "primitive" };
const length = (text) => [...text].length;

describeEachBuild(({ ok, load }) => {
  const step = async (fields) => (await ok("step", fields)).state;

  test("the paper's example prints as in the paper", async () => {
    const [F, I] = ["λx.[*←x z₃][z₃←x x]", "λy.[*←y]"];
    await load(PAPER_EXAMPLE);
    for (const [active, evaluated, history] of [
      [`[*←z₁ z₂][z₁←${F}][z₂←${I}]`, "", ""],
      [`[*←z₁ z₂][z₁←${F}]`, `[z₂←${I}]`, "⟨⟩"],
      ["[*←z₁ z₂]", `[z₁←${F}][z₂←${I}]`, "⟨⟩:⟨⟩"],
      ["[*←z₂ z₄][z₄←z₂ z₂]", `[z₁←${F}][z₂←${I}]`, "⟨z₁,z₂⟩:⟨⟩:⟨⟩"],
      ["[*←z₂ z₄]", `[z₄←${I}][z₁←${F}][z₂←${I}]`, "⟨z₂,z₂⟩:⟨z₁,z₂⟩:⟨⟩:⟨⟩"],
      ["", `[*←${I}][z₄←${I}][z₁←${F}][z₂←${I}]`, "⟨z₂,z₄⟩:⟨z₂,z₂⟩:⟨z₁,z₂⟩:⟨⟩:⟨⟩"],
    ]) {
      expect(await ok("print")).toMatchObject({ active, evaluated, history });
      await step();
    }
  });

  test("stepping past either end stops there", async () => {
    const start = await load(PAPER_EXAMPLE);
    expect(await step({ count: 2 ** 53 - 1 })).toMatchObject({
      step: 5,
      status: "final",
      last: "m2",
      next: null,
      counts: { sea: 2, m1: 1, m2: 2 },
    });
    expect(await step({ count: -99 })).toEqual(start);
    expect(await step({ count: 0 })).toEqual(start);
  });

  test("a β-step ends just after a β, and going back just before one", async () => {
    await load(PAPER_EXAMPLE);
    const steps = [];
    for (const count of [1, 2, 1, -1, -2, -1])
      steps.push((await step({ count, unit: "beta" })).step);
    expect(steps).toEqual([3, 5, 5, 4, 2, 0]);
  });

  test("`work` stops a long request early, but never before one step", async () => {
    await load(OMEGA3);
    expect((await step({ count: 1000, work: 0 })).step).toBe(1);
    const { state } = await ok("seek", { step: 1e6, work: 1000 });
    expect(state.step).toBeGreaterThan(400);
    expect(state.step).toBeLessThan(600);
    expect((await ok("seek", { step: 0, work: 100 })).state.step).toBe(state.step - 100);
  });

  test("`outline` looks ahead and comes back", async () => {
    const state = await load(PAPER_EXAMPLE, {}, 1);
    expect(await ok("outline")).toEqual({
      ok: true,
      state,
      reach: { step: 5, beta: 3, status: "final" },
      rules: ["sea", "sea", "m1", "m2", "m2"],
    });
    await load(OMEGA3);
    const { reach, rules } = await ok("outline", { work: 5000 });
    expect([reach.status, rules.length]).toEqual(["running", 256]);
  });

  test("`if` pushes three names and is undone", async () => {
    const start = await load("if false then a else b", PRIMITIVE);
    const { active } = await ok("print");
    expect(active).toBe("[*←if z₁ then a else b][z₁←false]");
    expect(await step({ count: 2 })).toMatchObject({ last: "if", counts: { sea: 1, if: 1 } });
    expect(await ok("print")).toMatchObject({
      evaluated: "[*←b][z₁←false]",
      history: "⟨z₁,a,b⟩:⟨⟩",
    });
    expect(await step({ count: -2 })).toEqual(start);
    expect((await ok("print")).active).toBe(active);
  });

  test.each([
    ["(λz₁. z₁) a", "[*←w₁ a][w₁←λz₁.[*←z₁]]", ""],
    ["(λu. λa. u) a", "[*←z₁ a][z₁←λu.[*←λa′.[*←u]]]", ""],
    ["λx. λx. x", "[*←λx.[*←λx.[*←x]]]", ""],
    ["* = λx. x\n* a", "[*←*′ a]", "[*′←λx.[*←x]]"],
    ["k = λx. x\nj = λu. k\nk = λy. j\nk a", "[*←k a]", "[k←λy.[*←j]][j←λu.[*←k′]][k′←λx.[*←x]]"],
    ["k = λx. x\n(λu. λk. u) k", "[*←z₁ k][z₁←λu.[*←λk′.[*←u]]]", "[k←λx.[*←x]]"],
  ])("names in cells do not clash: %j", async (source, active, evaluated) => {
    await load(source);
    expect(await ok("print")).toMatchObject({ active, evaluated });
  });

  test.each([
    ["(λu. λa. u) a", "λa′. a"],
    ["(λu. λa. λa′. u a) a", "λa₁. λa′. a a₁"],
    ["(λu. λx. u) xs", "λx′. xs"],
    ["(λu. λf. u) foo", "λf. foo"],
    ["(λa. λxs. a) x", "λxs_. x"],
    ["(λa. λxs. a) s", "λxs′. s"],
    ["(λa. λof. a) foo", "λof_. foo"],
    ["(λa. λxs. a xs) y", "λxs. y xs"],
    ["(λu. λx. λx. u) λx. x", "λx. λx. λx. x"],
  ])("a binder is renamed only if it would capture: %s", async (source, term) => {
    await load(source, { names: "words" }, 99);
    expect((await ok("print")).term).toBe(term);
  });

  test.each([
    ["λt r u e. true", "λt′. λr. λu. λe. true"],
    ["λr u e. true", "λr. λu. λe. true"],
  ])("binders do not spell a boolean: %s", async (source, term) => {
    await load(source, { names: "words", booleans: "primitive" });
    expect((await ok("print")).term).toBe(term);
  });

  test("`val rec` is two names, unless it leads a definition", async () => {
    await load("val rec x (val rec)");
    expect((await ok("print")).term).toBe("val rec x (val rec)");
    await load("val rec f = fn n => if iszero n then 7 else f (pred n);\nf 2");
    expect((await ok("result")).readings).toEqual([{ kind: "number", text: "7" }]);
  });

  test("text is cut at the limit, with its true size", async () => {
    await load(PAPER_EXAMPLE, {}, 3);
    expect(await ok("print", { limit: 8 })).toMatchObject({
      active: "[*←z₂ z…",
      history: "⟨z₁,z₂⟩…",
      term: "(λy. y)…",
      cut: { active: "4", evaluated: "7", history: "3", term: "8" },
    });
    const whole = await ok("print");
    expect(await ok("print", { limit: length(whole.evaluated) })).toEqual(whole);
    expect(whole.cut).toBeUndefined();
  });

  test("at the memory limit the state is whole, and going back works", async () => {
    const start = await load(OMEGA3, { memoryLimit: 1_000_000 });
    const full = await step({ count: 1e9 });
    expect(full.status).toBe("out-of-memory");
    expect(1_000_000 - full.bytes).toBeGreaterThanOrEqual(0);
    expect(1_000_000 - full.bytes).toBeLessThan(64);
    expect((await ok("view")).term.redex).toBeDefined();
    expect((await ok("result")).missing).toBe("out-of-memory");
    expect((await step({ count: -1 })).status).toBe("running");
    expect(await step()).toEqual(full);
    expect(await step({ count: -1e9 })).toEqual(start);
  });

  test.each([
    ["parity", 3_670_060, 2_097_172, "true"],
    ["factorial", 1_086_060, 660_910, "true"],
    ["ackermann", 6_982_380, 4_188_197, "false"],
    ["fibonacci", 2_920_152, 1_501_521, "true"],
    ["sort", 1_881_767, 1_019_797, "false"],
  ])(
    "%s takes its known steps, in 56 bytes each, and goes back",
    async (name, steps, beta, text) => {
      await load(readFileSync(fromRoot(`bench/programs/${name}.lam`), "utf8"));
      const start = await ok("print");
      const end = await step({ count: 1e9 });
      expect([end.status, end.step, end.counts.m1 + end.counts.m2]).toEqual(["final", steps, beta]);
      expect(end.bytes / steps).toBeLessThanOrEqual(56);
      expect((await ok("result")).readings).toContainEqual({ kind: "boolean", text });
      await step({ count: -steps });
      expect(await ok("print")).toEqual(start);
    },
  );
});
