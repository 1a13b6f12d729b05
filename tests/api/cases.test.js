import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { examples } from "../../web/app/features/examples/list.js";
import { callText, callWithResult } from "../../web/scene/calls.js";
import { describeEachBuild } from "./builds.js";
import { canonicalState, canonicalTerm } from "./renaming.js";

const files = readdirSync(fromRoot("tests/cases")).filter((name) => name.endsWith(".jsonl"));
const casesIn = (file) =>
  readFileSync(fromRoot(`tests/cases/${file}`), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const expectTerm = (got, wanted) => expect(canonicalTerm(got)).toBe(canonicalTerm(wanted));
const texts = ({ readings }) => readings.map(({ text }) => text);

/** For each field of a case, what it asks of the replies to `load`, `print` and the final `result`. */
const CHECKS = {
  notice: (code, { loaded }) => expect(loaded.notices.map((each) => each.code)).toContain(code),
  term: (term, { first }) => expectTerm(first.term, term),
  status: (status, { result }) => expect(result.state.status).toBe(status),
  beta: (beta, { result }) => expect(result.state.counts.m1 + result.state.counts.m2).toBe(beta),
  value: (value, { result }) => expectTerm(result.value, value),
  normalForm: (term, { result }) => expectTerm(result.normalForm, term),
  reads: (text, { result }) => expect(texts(result)).toContain(text),
  readsNot: (text, { result }) => expect(texts(result)).not.toContain(text),
};

test("the comparison ignores names, and nothing else", () => {
  expect(canonicalTerm("λx. λx. x (λy. a)")).toBe(canonicalTerm("λa′. (λb. b (λc. a))"));
  expect(canonicalTerm("λx. λy. x")).not.toBe(canonicalTerm("λx. λx. x"));
  expect(canonicalTerm("a (b c)")).not.toBe(canonicalTerm("a b c"));
  const state = (active, evaluated, history) => canonicalState({ active, evaluated, history });
  const one = state("[*←a b]", "[a←λx.[*←x c][c←x b]][b←λx.[*←x]]", "⟨a,b⟩");
  expect(state("[*←b a]", "[b←λy.[*←y d][d←y a]][a←λz.[*←z]]", "⟨b,a⟩")).toBe(one);
  expect(state("[*←a b]", "[a←λx.[*←x c][c←x b]][b←λx.[*←x]]", "⟨b,a⟩")).not.toBe(one);
  expect(state("[*←a b]", "[a←λb.[*←b c][c←b b]][b←λx.[*←x]]", "⟨a,b⟩")).not.toBe(one);
});

describeEachBuild(({ send, ok }) => {
  async function checkTrace(rules, states = []) {
    const prints = [await ok("print")];
    for (const _ of rules) {
      await ok("step");
      prints.push(await ok("print"));
    }
    expect(prints.slice(1).map(({ state }) => state.last)).toEqual(rules);
    expect(prints.at(-1).state.status).toBe("final");
    for (const [step, state] of states.entries()) {
      expect(canonicalState(prints[step]), `step ${step}`).toBe(canonicalState(state));
      expectTerm(prints[step].term, state.term);
    }
    await checkWayBack(prints);
  }

  async function checkSteps(steps) {
    const prints = [await ok("print")];
    const terms = [canonicalTerm(prints[0].term)];
    while (prints.at(-1).state.status === "running" && terms.length <= steps.length) {
      await ok("step");
      prints.push(await ok("print"));
      const { state, term } = prints.at(-1);
      if (["m1", "m2", "if", "delta"].includes(state.last)) terms.push(canonicalTerm(term));
      expect(canonicalTerm(term), `step ${state.step}`).toBe(terms.at(-1));
    }
    expect(terms).toEqual(steps.map((term) => canonicalTerm(term)));
    await checkWayBack(prints);
  }

  async function checkWayBack(prints) {
    for (const earlier of prints.slice(0, -1).reverse()) {
      await ok("step", { count: -1 });
      expect(await ok("print")).toEqual(earlier);
    }
  }

  async function checkPasses(passes) {
    const left = [...passes];
    for (let running = true; running && left.length > 0; await ok("step")) {
      const { written, state } = await ok("print", { written: true });
      if (written === left[0]) left.shift();
      running = state.status === "running";
    }
    expect(left, "never written").toEqual([]);
    await ok("seek", { step: 0 });
  }

  async function checkCalls(wanted, stack) {
    await ok("step", { count: 50_000_000 });
    const { calls } = await ok("calls");
    expect(calls.map(callWithResult)).toEqual(wanted);
    await ok("seek", { step: calls.at(-1).from });
    if (stack) expect((await ok("calls")).stack.map(callText)).toEqual(stack);
    await ok("seek", { step: 0 });
  }

  test("no ordinary program is offered another reading", async () => {
    const all = files.filter((file) => file !== "pasted.jsonl").flatMap(casesIn);
    const cases = all.filter(({ error }) => !error);
    for (const { source, options } of [...cases, ...examples.flatMap(({ runs }) => runs)]) {
      const { notices } = await ok("load", { source, options });
      expect(
        notices.filter(({ code, other }) => other && code !== "primitive-numbers"),
        source,
      ).toEqual([]);
    }
  });

  describe.each(files)("%s", (file) => {
    test.each(casesIn(file))("$name", async (example) => {
      const {
        name: _,
        source,
        options,
        error,
        errorSays,
        rules,
        states,
        steps,
        passes,
        calls,
        stack,
        ...wanted
      } = example;
      const loaded = await send({ op: "load", source, options });
      if (errorSays) expect(loaded.error?.message).toMatch(new RegExp(errorSays, "i"));
      if (error) return expect(loaded.error).toMatchObject(error);
      expect(loaded.error).toBeUndefined();
      const replies = { loaded, first: await ok("print") };
      if (rules !== undefined) await checkTrace(rules.split(" ").filter(Boolean), states);
      if (steps) await checkSteps(steps);
      if (passes) await checkPasses(passes);
      if (calls) await checkCalls(calls, stack);
      if (Object.keys(wanted).some((field) => field !== "notice" && field !== "term")) {
        wanted.status ??= "final";
        await ok("step", { count: 50_000_000 });
        replies.result = await ok("result");
      }
      for (const [field, value] of Object.entries(wanted)) CHECKS[field](value, replies);
    });
  });
});
