// A run is called endless only with a proof.
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { describeEachBuild } from "./builds.js";
import { canonicalTerm } from "./renaming.js";

const LOOP = "(λself n. if iszero n then 0 else self (pred n))";

/** Rich in self-application, so that many do not end. A name that no λ binds is free. */
const { term } = fc.letrec((tie) => {
  const name = fc.constantFrom("x", "x", "y");
  return {
    term: fc.oneof({ maxDepth: 4 }, name, tie("lambda"), tie("apply"), tie("apply")),
    lambda: fc.tuple(name, tie("term")).map(([x, body]) => `(λ${x}. ${body})`),
    apply: fc.tuple(tie("term"), tie("term")).map(([t, u]) => `(${t} ${u})`),
  };
});
const programs = fc.tuple(term, term).map(([t, u]) => `(λx. x x ${t}) (λx. λy. ${u})`);
const selfApplied = term.map((t) => `(λx. x x) (λx. ${t})`);

describeEachBuild(({ send, ok, load }) => {
  async function outlook(source, options, fields) {
    await load(source, options);
    return ok("endless", fields);
  }
  test.each(["start", "here"])("a cycle from %s has its term as written", async (from) => {
    await load("loop n = loop (n + 0); loop 3", {}, 50_000);
    expect((await ok("endless", { from })).cycle.written).toBeUndefined();
    const { cycle, state } = await ok("endless", { from, written: true });
    expect(state.step).toBe(50_000);
    expect(cycle.written).toMatch(/^loop (3|\(3 \+ 0\))$/);
    await ok("seek", { step: cycle.from });
    expect((await ok("print", { written: true })).written).toBe(cycle.written);
  });

  async function termAt(step) {
    await ok("seek", { step });
    return canonicalTerm((await ok("print")).term);
  }

  test.each([
    ["(λx. x x) (λy. y y)", 0, 1],
    ["K I omega", 0, 1],
    ["(λx. I x x) (λx. I x x)", 0, 2],
    ["free (omega other)", 0, 1],
    ["(λa. (λx. x x) (λy. y y)) I", 1, 1],
    ["K 10000 omega", 0, 1],
    ["loop n = loop n\nloop 0", 4, 4],
  ])("%s repeats", async (source, lead, betas) => {
    const { verdict, cycle, toZ } = await outlook(source);
    expect([verdict, cycle.betas, cycle.terms.length]).toEqual(["repeats", betas, betas]);
    expect(toZ).toBeUndefined();
    const { counts } = (await ok("seek", { step: cycle.from })).state;
    expect(counts.m1 + counts.m2).toBeLessThanOrEqual(lead);
    expect(await termAt(cycle.to)).toBe(await termAt(cycle.from));
  });

  test("a cycle is found behind a long lead, and in a term too large to print", async () => {
    expect((await outlook("(λn. omega) (pow 2 11 not true)")).verdict).toBe("repeats");
    expect((await outlook("(λn. K n omega) (100 (λx. pair x x) I)")).verdict).toBe("repeats");
    const late = "(λn. omega) (pow 2 17 not true)";
    expect((await outlook(late)).verdict).not.toBe("repeats");
    const { state } = await ok("seek", { step: 2_000_000 });
    expect(await ok("endless", { from: "here" })).toMatchObject({ verdict: "repeats", state });
  });

  test("a long cycle is given as one turn", async () => {
    const turn = async (n) => (await outlook(`f n = f (K n (${n} I I))\nf 0`)).cycle.betas;
    expect([await turn(20), await turn(200)]).toEqual([28, 208]);
  });

  test("Y is found in a program too large to read", async () => {
    expect((await outlook("Y I 100000")).toZ).toEqual([{ from: 0, to: 1, insert: "Z" }]);
  });

  test("random terms repeat exactly when their printed read-backs do", async () => {
    const verdicts = { unknown: 0, ends: 0, repeats: 0, grows: 0 };
    const sources = fc.sample(fc.oneof(programs, selfApplied), { seed: 5, numRuns: 300 });
    for (const [index, source] of sources.entries()) {
      const order = index % 2 ? "left-to-right" : "right-to-left";
      const { verdict, cycle } = await outlook(source, { order }, { work: 20_000 });
      verdicts[verdict]++;
      const terms = [];
      for (let running = true; running && terms.length < 8; ) {
        const printed = await ok("print", { limit: 2000 });
        const beta = printed.state.counts.m1 + printed.state.counts.m2;
        running = beta === terms.length && !printed.cut?.term;
        if (running) terms.push(canonicalTerm(printed.term));
        await ok("step", { unit: "beta" });
      }
      if (new Set(terms).size < terms.length) expect(verdict, source).toBe("repeats");
      const { status } = (await ok("seek", { step: 50_000, work: 200_000 })).state;
      if (verdict === "ends") expect(status, source).toBe("final");
      if (verdict !== "repeats") continue;
      expect(status, source).toBe("running");
      expect(await termAt(cycle.to), source).toBe(await termAt(cycle.from));
    }
    for (const seen of ["ends", "repeats", "grows"]) expect(verdicts[seen]).toBeGreaterThan(5);
  });

  const benchmarks = readdirSync(fromRoot("bench/programs")).filter((file) =>
    file.endsWith(".lam"),
  );
  test.each(benchmarks)("%s never repeats", async (file) => {
    let state = await load(readFileSync(fromRoot("bench/programs", file), "utf8"));
    const { step: last } = (await ok("seek", { step: 1e9 })).state;
    for (let part = 0; part <= 8; part++) {
      ({ state } = await ok("seek", { step: Math.floor((last * part) / 8) }));
      const reply = await ok("endless", { from: part === 0 ? "start" : "here" });
      expect(reply.verdict).not.toBe("repeats");
      expect(reply.toZ).toBeUndefined();
      expect(reply.state).toEqual(state);
    }
    expect(state.status).toBe("final");
  });

  test.each([
    // Each passes through terms that differ only in a binder, a free name or a boolean.
    ["(λx y. x) (λx y. y) (λx y. x) I I", {}],
    ["500 (λp. pair (snd p) (fst p)) (pair a b)", {}],
    ["500 not true", { booleans: "primitive" }],
    ["true I", { booleans: "primitive" }],
    [`K I Y (Z ${LOOP} 3)`, {}],
  ])("%s ends", async (source, options) => {
    const reply = await outlook(source, options, { work: 1_000_000 });
    expect([reply.verdict, reply.toZ]).toEqual(["ends", undefined]);
  });

  test("growth comes with true sizes, and is not blamed on Y", async () => {
    const { verdict, sizes, toZ } = await outlook("(λx. x x x) (λx. x x x)");
    expect([verdict, toZ]).toEqual(["grows", undefined]);
    expect(sizes.length).toBeGreaterThan(3);
    for (const { beta, size } of sizes) expect(size).toBe(String(13 + 7 * beta));
    const doubling = await outlook("Z (λself x. self (pair x x)) I");
    expect(doubling.sizes.at(-1).size).toMatch(/^\d\.\d{5}e\+\d+$/);
  });

  test.each([
    [`Y ${LOOP} 2`, `Z ${LOOP} 2`],
    [`fix = Y\nfix ${LOOP} 2`, `fix = Y\nZ ${LOOP} 2`],
    [`(λZ. Y ${LOOP} 2) I`, `(λZ. (λf. (λx. f (λv. x x v)) (λx. f (λv. x x v))) ${LOOP} 2) I`],
    [
      `Z g = (λv. g (v v)) (λw. g [w w])\nZ ${LOOP} (Z ${LOOP} 2)`,
      `Z g = (λv. g (λw. v v w)) (λw. g [(λv. w w v)])\nZ ${LOOP} (Z ${LOOP} 2)`,
    ],
    ["(λf.(λx.xx)(λx.f(xx)))(λab.b)", "(λf.(λx.xx)(λx.f(λv. xx v)))(λab.b)"],
    [
      "((lambda (f) ((lambda (x) (f (x x))) (lambda (x) (f (x x))))) K)",
      "((lambda (f) ((lambda (x) (f (λv. x x v))) (lambda (x) (f (λv. x x v))))) K)",
    ],
  ])("the Y in %s is found by its shape, and mended", async (source, mended) => {
    for (const options of [{}, { definitions: "inline", order: "left-to-right" }]) {
      const { verdict, toZ } = await outlook(source, options);
      expect(verdict).toBe("grows");
      const edited = toZ
        .toSorted((a, b) => b.from - a.from)
        .reduce(
          (text, edit) => text.slice(0, edit.from) + edit.insert + text.slice(edit.to),
          source,
        );
      expect(edited).toBe(mended);
      expect((await outlook(edited, options)).verdict).toBe("ends");
    }
  });

  test.each([
    ["omega", { verdict: "repeats" }],
    ["Y K", { toZ: [{ from: 0, to: 1, insert: "Z" }] }],
  ])("%s is explained when it has run out of memory", async (source, expected) => {
    const state = await load(source, { memoryLimit: 100_000 }, 1e9);
    expect(state.status).toBe("out-of-memory");
    for (const from of ["start", "here"]) {
      expect(await ok("endless", { from })).toMatchObject({ ...expected, state });
    }
  });

  test("too little work gives no verdict, and a wrong field is refused", async () => {
    for (const work of [0, 1, 9]) {
      expect((await outlook("omega", {}, { work })).verdict).toBe("unknown");
    }
    expect((await send({ op: "endless", from: "end" })).error.code).toBe("bad-request");
  });
});
