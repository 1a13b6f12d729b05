// What Steps and Calls show of a run, through a window and with rows folded away.
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { indentsFor } from "../../web/app/features/calls/indents.js";
import { CallTree } from "../../web/app/features/calls/tree.js";
import { Folds } from "../../web/app/panels/rows/folds.js";
import { writeDocument } from "../../web/app/views/steps/document.js";
import { Reduction } from "../../web/app/views/steps/reduction.js";
import { callWithResult } from "../../web/scene/calls.js";

const machine = await createMachine();
afterAll(() => machine.close());
const send = (request) => machine.send(request);
const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);

const fact = "fact n = if n == 0 then 1 else n * fact (n - 1); fact 3";
const fib = (n) => `fib n = if n < 2 then n else fib (n - 1) + fib (n - 2); fib ${n}`;

test("folds give places to just the rows that no fold hides", () => {
  const folding = fc.uniqueArray(fc.tuple(fc.nat(40), fc.nat(8)), { selector: ([head]) => head });
  fc.assert(
    fc.property(folding, (closed) => {
      const folds = new Folds();
      for (const [head, hidden] of closed) folds.close(head, hidden);
      const hiddenUnder = new Map(closed);
      for (let [index, place] = [0, 0]; index < 60; place++) {
        const next = index + 1 + (hiddenUnder.get(index) ?? 0);
        expect(folds.indexAt(place)).toBe(index);
        for (; index < next; index++) expect(folds.placeOf(index)).toBe(place);
      }
    }),
  );
});

describe("Steps as written", () => {
  /** Fetches the missing rows from the place `top()` on, as the tab does. */
  function fill(reduction, top, length) {
    for (;;) {
      const end = reduction.last ? reduction.folds.placeOf(reduction.end) + 1 : Infinity;
      const places = range(top(), Math.min(top() + length, end));
      const wanted = reduction.firstWanted(places);
      if (!wanted) return places.map((place) => reduction.at(reduction.folds.indexAt(place)));
      reduction.learn(wanted, send({ op: "steps", ...wanted }).rows);
    }
  }
  const termsOf = (entries) => entries.map(({ written }) => written.lines[0].term);

  test("the lines are the same when they are found from the end", () => {
    send({ op: "load", source: fact });
    const forward = new Reduction(true);
    const lines = termsOf(fill(forward, () => 0, 100));
    expect([lines[0], lines.at(-1)]).toEqual(["fact 3", "6"]);
    expect(new Set(lines).size).toBe(lines.length);

    const backward = new Reduction(true);
    const top = () => backward.folds.placeOf(forward.end) - 7;
    expect(termsOf(fill(backward, top, 8))).toEqual(lines.slice(-8));
  });

  test("a fold opens to its plain rows, and closes again", () => {
    send({ op: "load", source: fact });
    const reduction = new Reduction(true);
    const closed = fill(reduction, () => 0, 3);
    const { folded } = closed[0].written;
    reduction.toggle(0);
    const opened = fill(reduction, () => 0, folded + 2);
    expect(opened.map(({ plain }) => plain?.index)).toEqual([...range(0, folded + 1), undefined]);
    expect([opened[0].written, opened.at(-1).written]).toEqual([
      closed[0].written,
      closed[1].written,
    ]);
    reduction.toggle(0);
    expect(fill(reduction, () => 0, 3)).toEqual(closed);
  });

  test("a copy that takes several requests has each line once", async () => {
    send({ op: "load", source: fib(8) });
    const { text, whole } = await writeDocument(send, { format: "text", written: true });
    const rows = fill(new Reduction(true), () => 0, 1000);
    expect(rows.length).toBeGreaterThan(200);
    expect([whole, text.match(/^→/gm).length]).toEqual([true, rows.length - 1]);
    const latex = await writeDocument(send, { format: "latex", written: true });
    expect(latex.text.match(/^\\rcamstep\{\\to/gm)).toHaveLength(rows.length - 1);
  });
});

describe("the tree of calls", () => {
  function treeAt(step, looksAhead, tree = new CallTree(send, false)) {
    send({ op: "seek", step });
    while (tree.survey(looksAhead) === "unfinished");
    return tree;
  }
  function rowsOf(tree, from = 0, to = tree.length) {
    const rows = [];
    while (from + rows.length < to) {
      rows.push(...tree.rows(from + rows.length, to - from - rows.length).rows);
    }
    return rows;
  }
  const texts = (tree) => rowsOf(tree).map(callWithResult);

  test("it has the calls ahead, unless it may not look", () => {
    send({ op: "load", source: fact });
    const rows = rowsOf(treeAt(0, true));
    expect(rows.map(callWithResult)).toEqual([
      "fact 3 → 6",
      "fact 2 → 2",
      "fact 1 → 1",
      "fact 0 → 1",
    ]);
    const blind = treeAt(rows[1].from, false);
    expect(texts(blind)).toEqual(["fact 3", "fact 2"]);
    expect(blind.running.number).toBe(1);
  });

  test("between calls it keeps to the latest, and at the end to the first", () => {
    send({ op: "load", source: "double x = x + x; 1 + double (double (double 1))" });
    const { to } = rowsOf(treeAt(0, true)).at(-1);
    expect(treeAt(to, true)).toMatchObject({ running: undefined, topical: 2 });
    expect(treeAt(1000, true).topical).toBe(0);
  });

  test("a call that was folded while it ran hides just its own calls once it has ended", () => {
    send({ op: "load", source: fib(4) });
    const [, first] = rowsOf(treeAt(0, true));
    const tree = treeAt(first.to - 1, false);
    tree.toggle(rowsOf(tree)[1]);
    expect(tree.length).toBe(2);
    treeAt(1_000_000, false, tree);
    expect(rowsOf(tree).filter(({ depth }) => depth === 1)).toHaveLength(2);
    expect(tree.length).toBe(9 - first.inside);
    tree.toggle(first);
    expect(tree.length).toBe(9);
  });

  test("a window far down a deep recursion has few levels of indent", () => {
    send({ op: "load", source: "sum n = if n == 0 then 0 else n + sum (n - 1); sum 100000" });
    const tree = treeAt(100_000_000, true);
    const rows = rowsOf(tree, tree.length - 5);
    expect(callWithResult(rows.at(-2))).toBe("sum 1 → 1");
    const depths = rows.map(({ depth }) => depth);
    expect(depths.map(indentsFor(depths).levelOf)).toEqual([0, 1, 2, 3, 4]);
    expect([3, 5].map(indentsFor([3, 5]).levelOf)).toEqual([3, 5]);
  });
});
