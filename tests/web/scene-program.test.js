// The picture of a real program: captions, values in words, and the strip.
import { describe, expect, test } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { stageWindow } from "../../web/playback/views.js";
import { sceneOf } from "../../web/rules/picture.js";
import { clipped } from "../../web/scene/cards/captions.js";
import { findText } from "../../web/scene/marks.js";
import { monoWidth } from "../../web/scene/metrics.js";
import { still } from "../../web/scene/motion/between.js";
import { rowIndex, rowLength, stretchesAround } from "../../web/scene/parts/strip.js";
import { cardOf } from "../../web/scene/scene.js";
import {
  by,
  captioned,
  fact,
  inside,
  overlap,
  runs,
  textBox,
  texts,
  views,
} from "./scene-helpers.js";

const low = captioned["captioned low"];
const bare = (viewport) => ({ ...viewport, captions: false, strip: false });
const stripOf = (scene) => scene.pieces.find(({ key }) => key === "strip");
const cards = (scene) => scene.items.filter(({ cell }) => cell);
const said = (item) => item.marks.flatMap((mark) => mark.text ?? []);

const factorial = await views(fact, { count: 185 });
const atZero = factorial.findLast(
  ({ next, words }) => next?.function?.name === "iszero" && words[next.argument.id] === "0",
);

test("the paper's example stays as plain as it is", () => {
  for (const view of runs["the paper's example"]) {
    expect(still(sceneOf(view, low))).toEqual(still(sceneOf(view, bare(low))));
  }
});

test("with the flags off, a view's words and calls change nothing", () => {
  const { words, calls, ...plain } = atZero;
  expect(still(sceneOf(atZero, bare(low)))).toEqual(still(sceneOf(plain, bare(low))));
});

test.each(["value", "name", "need"])("by %s the strip comes once, and stays", async (strategy) => {
  const run = await views("mult 2 (plus 1 2) succ 0", { ...by(strategy, "strong"), count: 120 });
  const shown = run.map((view) => Number(stripOf(sceneOf(view, low)) !== undefined));
  expect(shown.join("")).toMatch(/^0*1+$/);
});

test("fact 3 has the strip at every step, and more cards, all of one size", () => {
  const count = (scenes) => scenes.flatMap(cards).length;
  const scenes = factorial.map((view) => sceneOf(view, low));
  expect(scenes.every(stripOf)).toBe(true);
  expect(count(scenes) / scenes.length).toBeGreaterThan(6);
  expect(new Set(scenes.map(({ scale }) => scale)).size).toBe(1);
});

test("in iszero 0 the cards say what they are, where they came from, and what waits", () => {
  const scene = sceneOf(atZero, low);
  const [redex, argument, callee] = ["cell", "argument", "function"].map((part) =>
    cardOf(scene, atZero.next[part].id),
  );
  expect(said(redex).slice(1)).toEqual(["iszero", "0", "iszero n"]);
  expect(findText(argument.marks, "words").text).toBe("0");
  expect(said(callee)).toEqual(expect.arrayContaining(["iszero", "n", "library"]));
  expect(said(scene.items[0]).join(" ")).toMatch(/^\d+ cells wait in fact 3 › /);
});

test("on a 4:3 projector the labels of fact 3 are over 14 px at most steps, and never under 11.5", async () => {
  const onNumbers = "fact n = if n == 0 then 1 else n * fact (n - 1); fact 3";
  for (const run of [factorial, await views(onNumbers, { count: 70 })]) {
    const smallest = run.map((view) => {
      const frame = still(sceneOf(view, captioned["captioned 4:3"]));
      return Math.min(...texts(frame).map(({ size }) => size));
    });
    expect(Math.min(...smallest)).toBeGreaterThan(11.5);
    expect(smallest.filter((size) => size > 14).length / run.length).toBeGreaterThan(0.75);
  }
});

const narrow = { ...low, width: 660, history: false };

describe.each(Object.entries({ ...captioned, narrow }))("on a %s stage", (_, viewport) => {
  test.each(Object.entries(runs))("the captions and the strip of %s are clear", (_, run) => {
    for (const view of run) {
      const scene = sceneOf(view, viewport);
      const marks = still(scene).groups.flatMap((group) => group.marks);
      const captions = marks.filter(({ key }) => key === "caption");
      const words = marks.filter(({ kind }) => kind === "text");
      const strip = stripOf(scene)?.box;
      const faults = [
        ...captions.filter((one) => !inside(textBox(one), scene.room)),
        ...captions.filter((a) => words.some((b) => a !== b && overlap(textBox(a), textBox(b)))),
        ...words.filter((one) => strip && overlap(textBox(one), strip)),
      ];
      expect(faults, `step ${view.state.step}`).toEqual([]);
    }
  });
});

test("predicting, the strip has no colour of the next rule's", () => {
  const { function: callee, argument, redex } = low.palette;
  const tells = (viewport) =>
    stripOf(sceneOf(atZero, viewport)).marks.filter(({ fill }) =>
      [callee, argument, redex].includes(fill),
    );
  expect([tells(low).length, tells({ ...low, conceal: true }).length]).toEqual([3, 0]);
});

test("the strip of over 1,000,000 cells has a few marks, and leads to any cell", async () => {
  const machine = await createMachine();
  machine.send({ op: "load", source: "(λx. x x x) (λx. x x x)" });
  const { state } = machine.send({ op: "seek", step: 1_100_000 });
  expect(rowLength(state)).toBeGreaterThan(1_000_000);
  for (const browsing of [0, 500_000, rowLength(state) - 1]) {
    const stretches = stretchesAround(state, browsing);
    const scene = sceneOf(machine.send({ ...stageWindow, stretches }), { ...low, browsing });
    const places = cards(scene).map(({ side, from }) => rowIndex(state, side, from));
    expect(places).toContain(browsing);
    expect(places.length).toBeGreaterThan(4);
    expect(stripOf(scene).marks.length).toBeLessThan(20);
  }
  machine.close();
});

test.each([
  ["mult n (fact (pred n))", 22, "mult n (fact (pred n))"],
  ["mult n (fact (pred n))", 16, "mult n (fact …)"],
  ["accumulator", 6, "accum…"],
  ["😀😀😀😀", 5, "😀😀…"],
])("%s in the room of %i characters is %s", (text, room, shown) => {
  expect(clipped(text, monoWidth("x", room) + 0.01)).toBe(shown);
});
