// What each example's note says, held against the machine.
import { afterAll, describe, expect, test } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { examples } from "../../web/app/features/examples/list.js";
import { betaSteps } from "../../web/rules/table.js";

const machine = await createMachine();
afterAll(() => machine.close());

const runs = examples.flatMap((example) => example.runs);
const runOf = (id) => runs.find((run) => run.id === id);

function send(request) {
  const reply = machine.send(request);
  expect(reply).toMatchObject({ ok: true });
  return reply;
}

const load = ({ source, options = {} }) => send({ op: "load", source, options });

/** The printed state at a step, and its view. */
function at(step) {
  send({ op: "seek", step });
  return { ...send({ op: "print", limit: 2000 }), view: send({ op: "view" }) };
}

const end = () => at(10_000);
const rules = () => send({ op: "outline" }).rules;
const cells = ({ active, evaluated }) => `${active}▲${evaluated}`;

/** The parameters of the functions that are called, in order. */
const called = () =>
  rules().flatMap((_, step) => {
    const { next, evaluated } = at(step).view;
    return evaluated.find(({ id }) => id === next.function?.id)?.bite.parameter.name ?? [];
  });

const betas = () => betaSteps(end().state.counts);
const uses = (name) =>
  Array.from({ length: Math.min(end().state.step, 400) }, (_, step) => at(step).view.next).filter(
    (next) => next.function?.name === name,
  ).length;

function endsLike(other, entry, previous) {
  const mine = end();
  expect(mine.state).toMatchObject({ step: runOf(other).step, status: "final" });
  expect(mine.history.startsWith(entry)).toBe(true);
  expect(at(1).active).toBe(`[*←${previous}]`);
  load(runOf(other));
  expect(cells(end())).toBe(cells(mine));
  expect(end().history).not.toBe(mine.history);
}

const claims = {
  paper() {
    expect(rules()).toEqual(["sea", "sea", "m1", "m2", "m2"]);
    end();
    expect(at(0).history).toBe("");
  },
  m1: () => expect(at(3)).toMatchObject({ state: { last: "m1" }, active: "[*←z₂ z₂]" }),
  m2: () => expect(at(3)).toMatchObject({ state: { last: "m2" }, active: "" }),
  unused() {
    const last = end();
    expect(last.term).not.toContain("b b");
    expect(last.evaluated).toContain("[z₄←λb.[*←b b]]");
    expect(last.view.history[0].names.map(({ name }) => name)).toContain("z₄");
    expect(at(last.state.step - 1).term).toContain("λb. b b");
  },
  "right-to-left"() {
    expect(at(0).active).toMatch(/λx.*λb\.\[\*←b\]\]$/);
    expect(called()).toEqual(["x", "f", "a"]);
  },
  "left-to-right"() {
    const [mine, row] = [rules(), at(0).active];
    expect(called()).toEqual(["f", "x", "a"]);
    load(runOf("right-to-left"));
    expect(rules()).toEqual(mine);
    expect(at(0).active).not.toBe(row);
  },
  "history-right": () => endsLike("history-left", "⟨I,z₁⟩", "I z₁"),
  "history-left": () => endsLike("history-right", "⟨z₁,I⟩", "z₁ I"),
  explosion() {
    const [before, last] = [at(41), end()];
    expect(last.state.lengths).toEqual({ active: 0, evaluated: 24 });
    expect(Number(last.cut.term)).toBeGreaterThan(6_000_000);
    // One call before the end, the result so far is half the size and one cell fewer.
    expect(before.view.next.function.name).toBe("double");
    expect(before.state.lengths.evaluated).toBe(23);
    expect(last.cut.term / before.cut.term).toBeCloseTo(2, 3);
  },
  omega() {
    expect(cells(at(4))).toBe(cells(at(3)));
    expect(cells(at(5000))).toBe(cells(at(3)));
    expect(at(5).history).toBe(`⟨z₂,z₂⟩:${at(4).history}`);
  },
  growing() {
    for (const step of [3, 4, 500, 499]) {
      expect(at(step).state).toMatchObject({ last: "m1", lengths: { active: step - 1 } });
    }
  },
  y() {
    for (let step = 0; step < 100; step++) {
      expect(at(step).view.next.function?.name).not.toBe("fact");
    }
    const waiting = (step) => at(step).active.split("←fact ").length;
    expect(waiting(60)).toBe(waiting(50) + 10);
  },
  z() {
    const calls = rules().filter((_, step) => at(step).view.next.function?.name === "fact");
    expect(calls).toHaveLength(4);
    expect(at(0).term).toContain("(λv. x x v)");
  },
  strict: () => expect(end().term).toBe(at(0).term),
  delayed: () => expect(end().state.counts).toMatchObject({ m1: 1, m2: 0 }),
  "dropped-by-name"() {
    expect(betas()).toBe(1);
    const suspended = end().view.evaluated.filter((cell) => cell.suspended);
    expect(suspended.map(({ bite }) => bite.kind)).toEqual(["apply"]);
  },
  "dropped-by-value": () => expect(at(500).term).toBe(at(0).term),
  "twice-by-name": () => expect([called(), betas()]).toEqual([["x", "y", "w", "y"], 4]),
  "twice-by-need"() {
    expect([called(), betas()]).toEqual([["x", "y", "w"], 3]);
    expect(at(1).active).toBe("[*←z₂ z₂]");
    load({ source: runOf("twice-by-need").source });
    expect(betas()).toBe(3);
  },
  "list-by-need": () => expect(uses("pair")).toBe(3),
  "list-by-value": () => expect([uses("pair"), uses("succ") > 3]).toEqual([0, true]),
  "y-by-need": () => expect(uses("fact")).toBeGreaterThan(0),
  "y-by-value": () => expect(uses("fact")).toBe(0),
  "normal-order"() {
    expect([betas(), end().term]).toEqual([6, "λf. λx. f (f x)"]);
    expect(betaSteps(at(rules().indexOf("enter")).state.counts)).toBe(2);
  },
  "weak-head"() {
    expect(betas()).toBe(2);
    expect(send({ op: "result" })).toMatchObject({
      value: expect.stringMatching(/^λf/),
      reducible: true,
    });
  },
  arithmetic() {
    const { counts } = end().state;
    const { value, normalForm } = send({ op: "result" });
    expect(counts.m1 + counts.m2).toBe(4);
    expect(value).toMatch(/^λ/);
    expect(value).not.toBe(normalForm);
    expect(normalForm).toBe("λf. λx. f (f (f (f (f (f x)))))");
  },
  "church-factorial"() {
    end();
    const [innermost] = send({ op: "calls", from: 3 }).calls;
    expect(innermost).toMatchObject({ name: "fact", arguments: ["0"], depth: 3 });
  },
  map() {
    end();
    expect(send({ op: "calls" }).calls.map(({ name }) => name)).toEqual(["map", "map", "square"]);
  },
  sort() {
    const start = at(0);
    expect(String(end().state.step)).toMatch(/^[2-9]\d\d$/);
    expect(at(0)).toEqual(start);
  },
  factorial() {
    expect(rules().slice(-6)).toEqual(["sea", ...Array(5).fill("delta")]);
    const { active, term } = at(end().state.step - 5);
    expect([active.match(/ \* /g).length, term]).toEqual([5, "5 * (4 * (3 * (2 * (1 * 1))))"]);
  },
  fibonacci: () => expect(end().state.counts.delta).toBe(36),
  "fibonacci-by-name": () => expect(end().state.counts.delta).toBe(83),
  gcd() {
    const step = rules().indexOf("delta", rules().indexOf("if"));
    const { left, right, sign, values } = at(step).view.next;
    expect([sign, values]).toEqual(["%", ["84", "36"]]);
    expect(at(step + 1).view.history[0].names).toEqual([left, right]);
  },
  count: () => expect(end().state.counts.delta).toBe(3),
  open() {
    expect(at(0).view.next).toMatchObject({ rule: "sea", inert: true, cell: { name: "z₂" } });
    expect(at(1).evaluated).toBe("[z₂←g a]");
    expect(at(2).view.next).toMatchObject({ rule: "m1", argument: { name: "z₂" } });
  },
  if() {
    const [entry] = end().view.history;
    expect([entry.rule, entry.names.length]).toEqual(["if", 3]);
  },
  stuck() {
    expect(end().view).toMatchObject({ state: { step: 3 }, next: { why: "tested-function" } });
    expect(at(0).state.status).toBe("running");
  },
};

test("every run has an id of its own, and its claim is checked here", () => {
  expect(runs.map(({ id }) => id)).toEqual(Object.keys(claims));
});

describe.each(runs)("$id", (run) => {
  test("gives what it says", () => {
    load(run);
    const { value, readings, missing } = send({ op: "result", budget: 200_000, limit: 200 });
    const unfinished = { budget: "no end", stuck: "stuck" }[missing];
    const got = value === null ? unfinished : (readings[0]?.text ?? value);
    expect(run.gives.endsWith("…") ? `${got.slice(0, run.gives.length - 1)}…` : got).toBe(
      run.gives,
    );
  });

  test("does what it says to watch", () => {
    load(run);
    claims[run.id]();
  });
});
