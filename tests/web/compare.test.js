// The named strategies, and what the Compare tab and the offers find out about them.
import { describe, expect, test, vi } from "vitest";
import { Comparison } from "../../web/app/features/compare/comparison.js";
import { outcomeOf, ownMemory } from "../../web/app/features/compare/outcome.js";
import { findLazyWay } from "../../web/app/features/endless/lazy-way.js";
import {
  allStrategies,
  byName,
  byNeed,
  byValue,
  mannerOf,
  normalOrder,
  optionChoices,
  strategyOf,
} from "../../web/links/index.js";

/** The real machines, counted. */
const machines = vi.hoisted(() => ({ made: 0, open: 0 }));
vi.mock("../../wasm/index.js", async (original) => {
  const { createMachine } = await original();
  return {
    async createMachine() {
      const machine = await createMachine();
      machines.made++;
      machines.open++;
      const close = () => {
        machines.open--;
        machine.close();
      };
      return { ...machine, close };
    },
  };
});

const never = new AbortController().signal;
const question = (source, options = {}) => ({ source, options, unfold: false });
const outcome = (strategy, ...asked) => outcomeOf(question(...asked), strategy, never);
const twice = "(λx. x x) ((λy. y) λw. w)";
const growing = "(λx. x x x) λx. x x x";

async function table(source) {
  const comparison = new Comparison(allStrategies, () => {});
  comparison.ask(question(source));
  await comparison.settled;
  const told = ({ kind, beta, term }) => (kind === "ends" ? `${beta}: ${term}` : kind);
  return Object.fromEntries(
    [...comparison.outcomes].map(([strategy, found]) => [mannerOf(strategy), told(found)]),
  );
}

test("every choice of options has a name, and the order counts only by value", () => {
  const { strategy: strategies, reduce: reaches, order: orders } = optionChoices;
  const names = new Set();
  for (const strategy of strategies) {
    for (const reduce of reaches) {
      for (const order of orders) {
        const { name, options } = strategyOf({ strategy, reduce, order });
        expect(options).toEqual({
          strategy,
          reduce,
          order: strategy === "value" ? order : orders[0],
        });
        names.add(name);
      }
    }
  }
  expect(names.size).toBe(allStrategies.length);
  expect(strategyOf({})).toBe(byValue);
});

describe("a comparison", () => {
  test("counts the β-steps of each strategy", async () => {
    expect(await table(twice)).toEqual({
      "by value": "3: λw. w",
      "by value left to right": "3: λw. w",
      "by name": "4: λw. w",
      "by need": "3: λw. w",
      "in normal order": "4: λw. w",
      "in applicative order": "3: λw. w",
      "by value under λ": "3: λw. w",
      "by need under λ": "3: λw. w",
    });
  });

  test("counts the sums, which by name are done again at each use", async () => {
    const deltas = async (strategy) => (await outcome(strategy, "(λx. x * x) (1 + 2)")).deltas;
    expect([await deltas(byValue), await deltas(byName), await deltas(byNeed)]).toEqual([2, 3, 2]);
  });

  test("tells stopping at a λ from reaching the normal form, and from never ending", async () => {
    expect(await table("λk. (λd. k) omega")).toMatchObject({
      "by value": expect.stringMatching(/^0: λk\. \(λd\. k\)/),
      "in normal order": "1: λk. k",
      "in applicative order": "repeats",
      "by need under λ": "1: λk. k",
    });
  });

  test("goes on when only the strategy changes, and frees its machine when it is dropped", async () => {
    const changed = vi.fn();
    const comparison = new Comparison(allStrategies, changed);
    comparison.ask(question(twice));
    await comparison.settled;
    const { made } = machines;
    comparison.ask(question(twice, normalOrder.options));
    expect([machines.made, comparison.outcomes.size]).toEqual([made, 8]);

    changed.mockClear();
    comparison.ask(question(growing));
    const dropped = comparison.settled;
    await vi.waitUntil(() => machines.open > 0, { interval: 1 });
    comparison.ask(null);
    const reports = changed.mock.calls.length;
    await dropped;
    expect([machines.open, comparison.outcomes.size]).toEqual([0, 0]);
    expect(changed).toHaveBeenCalledTimes(reports);
  });
});

describe("an outcome", () => {
  test("has the reading of a value that is not yet normal", async () => {
    expect(await outcome(byName, "plus 2 3")).toMatchObject({
      beta: 2,
      normal: false,
      reading: "5",
    });
    expect(await outcome(normalOrder, "plus 2 3")).toMatchObject({ normal: true, reading: "5" });
  });

  test("is “never ends” only with a proof", async () => {
    expect(await outcome(byNeed, "omega")).toMatchObject({ kind: "repeats", period: 1 });
    expect(await outcome(byValue, growing)).toMatchObject({ kind: "unfinished" });
  });

  test("keeps the program’s other options, and the lower memory limit", async () => {
    expect(await outcome(byName, "true I", { booleans: "primitive" })).toMatchObject({
      kind: "stuck",
    });
    const memoryLimit = ownMemory / 256;
    expect(await outcome(byName, growing, { memoryLimit })).toMatchObject({
      kind: "out-of-memory",
      limit: memoryLimit,
    });
    expect(await outcome(byName, "λ.")).toMatchObject({ kind: "refused" });
  });
});

test("a lazy way is found where there is one, and reduces as far as was asked", async () => {
  const way = async (...asked) => (await findLazyWay(question(...asked), never))?.strategy.name;
  expect(await way("K I omega")).toBe("call by need");
  expect(await way("λk. K k omega", { reduce: "strong" })).toBe("normal order");
  expect(await way("λk. omega", { reduce: "strong" })).toBeUndefined();
  expect(await way("omega")).toBeUndefined();
});
