import { describe, expect, test } from "vitest";
import { between, sceneOf } from "../../web/rules/picture.js";
import { plainText } from "../../web/rules/words/phrases.js";
import { sentence } from "../../web/rules/words/sentence.js";
import { still } from "../../web/scene/motion/between.js";
import { variablesOf } from "../../web/scene/notation/bites.js";
import { light } from "../../web/scene/palette.js";
import { cardOf } from "../../web/scene/scene.js";
import { captioned, inside, overlap, runs, textBox, viewports, views } from "./scene-helpers.js";

describe.each(Object.entries({ ...viewports, ...captioned }))("on a %s stage", (_, viewport) => {
  const screen = { x: 0, y: 0, ...viewport };

  test.each(Object.entries(runs))("%s is whole, apart and on screen", (_, run) => {
    for (const view of run) {
      const scene = sceneOf(view, viewport);
      const faults = scene.items.flatMap((item, index) => [
        !inside(item.box, screen) && `${item.key} is off screen`,
        scene.items.slice(0, index).some((other) => overlap(item.box, other.box)) &&
          `${item.key} overlaps`,
        ...item.marks
          .filter((mark) => mark.kind === "text" && !/^(badge|caption)/.test(mark.key))
          .map((mark) => !inside(textBox(mark), item.box) && `${mark.text} leaves ${item.key}`),
      ]);
      expect(faults.filter(Boolean), `step ${view.state.step}`).toEqual([]);
      for (const side of ["active", "evaluated"]) {
        const items = scene.items.filter((item) => item.side === side);
        expect(items.reduce((sum, item) => sum + item.count, 0)).toBe(view.state.lengths[side]);
      }
      const named = Object.values(view.next ?? {}).filter((ref) => ref?.kind === "cell");
      const needed = view.next?.rule === "if" ? [view.next.test, view.next.value] : named;
      expect(needed.filter((ref) => !cardOf(scene, ref.id))).toEqual([]);
    }
  });
});

/** How often a card spells out the variable `id`, apart from its binder and from any fold. */
const written = (card, id) =>
  card.marks.filter(({ ref, key }) => ref === id && !/(parameter|:text)$/.test(key)).length;
const used = (cell, id) => variablesOf([cell.bite]).filter((ref) => ref.id === id).length;

describe.each(Object.entries(viewports))("a substitution on a %s stage", (_, viewport) => {
  const programs = ["plus 2 3", "arithmetic", "fact 3", "the middle of fact 3"];

  test.each(programs)("shows every use of the parameter in %s", (name) => {
    const calls = runs[name].filter(({ next }) => next?.rule === "m1");
    expect(calls.length).toBeGreaterThan(1);
    for (const view of calls) {
      const card = cardOf(sceneOf(view, viewport), view.next.function.id);
      const { id } = view.next.parameter;
      expect(written(card, id), `step ${view.state.step}`).toBe(used(card.cell, id));
    }
  });

  test("shows the argument in its place afterwards", () => {
    const [before, after] = runs["plus 2 3"];
    const card = cardOf(sceneOf(after, viewport), before.next.cell.id);
    expect(written(card, before.next.argument.id)).toBe(1);
  });

  test("finds the one use at the far end of a long body", async () => {
    const [, view] = await views(`(λx. ${"f (".repeat(90)}x${")".repeat(90)}) λy. y`, { from: 1 });
    const card = cardOf(sceneOf(view, viewport), view.next.function.id);
    expect([written(card, view.next.parameter.id), card.target.folded]).toEqual([1, true]);
  });

  test("no gap hides one cell behind a count, and none hides * alone", () => {
    const scenes = Object.values(runs).flatMap((run) => run.map((view) => sceneOf(view, viewport)));
    const lone = scenes.flatMap(({ items }) => items.filter((i) => !i.cell && i.count === 1));
    const words = lone.map(({ marks }) => marks[1].text);
    expect(words.filter((word) => /^1( cell)?$/.test(word))).toEqual([]);
    const hidden = runs["plus 2 3"].flatMap((view) =>
      sceneOf(view, viewport).items.filter((item) => item.side === "active" && !item.cell),
    );
    expect(hidden).toEqual([]);
  });
});

test.each([
  ["fifteen parameters", "(λa b c d e f g h i j k l m n o. a o) I", 1],
  ["twenty uses", "20 (λx. x x)", 20],
])("a low row makes room for %s", async (_, source, uses) => {
  const view = (await views(source)).find(({ next }) => next.rule === "m1");
  const card = cardOf(sceneOf(view, { ...viewports.wide, height: 270 }), view.next.function.id);
  expect(written(card, view.next.parameter.id)).toBe(uses);
});

test("a body wraps into the height that a stage has", () => {
  const [view] = runs["plus 2 3"];
  const scene = sceneOf(view, viewports.projector);
  const card = cardOf(scene, view.next.function.id);
  expect(card.target.folded).toBe(false);
  expect(card.box.height).toBeGreaterThan(scene.items[0].box.height * 1.4);
});

test.each(["wide", "projector"])("a reference passes over the cards of a %s row", (name) => {
  const bezier = ([a, b, c, d], t) => {
    const at = (axis) =>
      (1 - t) ** 3 * a[axis] +
      3 * t * (1 - t) * ((1 - t) * b[axis] + t * c[axis]) +
      t ** 3 * d[axis];
    return { x: at("x"), y: at("y"), width: 0, height: 0 };
  };
  for (const view of Object.values(runs).flat()) {
    const { arcs, items, room } = sceneOf(view, viewports[name]);
    for (const { curve } of arcs) {
      const points = curve.flatMap((_, at) =>
        at % 3 || at === 0 ? [] : [0.2, 0.4, 0.6, 0.8].map((t) => bezier(curve.slice(at - 3), t)),
      );
      const start = { ...curve[0], width: 0, height: 0 };
      const others = items.filter(({ box }) => !inside(start, box));
      const crossed = others.filter(({ box }) => points.some((point) => overlap(point, box)));
      expect(
        crossed.map(({ key }) => key),
        `step ${view.state.step}`,
      ).toEqual([]);
      expect(points.filter((point) => !inside(point, room))).toEqual([]);
      const badges = items.flatMap(({ marks }) =>
        marks.filter(({ key }) => /^badge:\w+$/.test(key)),
      );
      const first = Array.from({ length: 30 }, (_, at) => bezier(curve.slice(3), at / 30));
      expect(badges.filter((badge) => first.some((point) => overlap(point, badge)))).toEqual([]);
    }
  }
});

test("only a redex is green: not the cursor, and not a cell that sea will move", () => {
  const greens = (view, viewport) =>
    still(sceneOf(view, viewport))
      .groups.filter(({ marks }) => marks.some((m) => [m.fill, m.stroke].includes(light.redex)))
      .map(({ key }) => key);
  for (const view of Object.values(runs).flat()) {
    const fires = ["m1", "m2", "if", "delta"].includes(view.next?.rule);
    expect(greens(view, viewports.wide)).toEqual(fires ? [`cell:${view.next.cell.id}`] : []);
    expect(sentence(view).what.some((part) => part.ink === "redex")).toBe(fires);
    expect(greens(view, { ...viewports.phone, conceal: true })).toEqual([]);
  }
});

test("a stage with height to spare draws a long run larger", () => {
  const [view] = runs["a long ackermann"];
  const [low, tall] = [260, 640].map((height) =>
    sceneOf(view, { width: 1024, height, palette: light }),
  );
  expect(tall.scale).toBeGreaterThan(low.scale * 1.2);
});

test.each([
  ["the paper's example", 0, "z₂ crosses back over the cursor as it is."],
  ["the paper's example", 2, "The copy of the body is dropped, and * applies z₁ to z₂ again."],
  ["the paper's example", 3, "z₄ drops its value, crosses back, and applies z₂ to z₂ again."],
])("the way back in %s to step %i is told", (name, step, words) => {
  expect(plainText(sentence(runs[name][step], true).what)).toBe(words);
});

describe("the paper's example", () => {
  const scenes = runs["the paper's example"].map((view) => sceneOf(view, viewports.wide));
  const group = (frame, key) => frame.groups.find((one) => one.key === key);
  const words = (one) => one.marks.filter((mark) => mark.kind === "text").map(({ text }) => text);

  test("an animation starts and ends on the still pictures", () => {
    expect(between(scenes[2], scenes[3], 0)).toEqual(still(scenes[2]));
    expect(between(scenes[2], scenes[3], 1)).toEqual(still(scenes[3]));
  });

  test("sea carries a cell over the cursor and turns its link", () => {
    const [early, late] = [0.1, 0.75].map((t) => between(scenes[0], scenes[1], t));
    const side = (frame) => {
      const { marks } = frame.groups.find(({ target }) => target?.name === "z₂");
      const box = marks.find(({ key }) => key === "box");
      const [tail, , , tip] = marks.find(({ key }) => key === "link").points;
      const cursor = group(frame, "cursor").marks[0].points[0].x;
      return [Math.sign(box.x + box.width / 2 - cursor), Math.sign(tip.x - tail.x)];
    };
    expect([side(early), side(late)]).toEqual([
      [-1, -1],
      [1, 1],
    ]);
  });

  test("m₁ lifts a copy of the body, and turns x into z₂", () => {
    const [lifted, renamed] = [0.31, 0.6].map((t) => between(scenes[2], scenes[3], t));
    expect(words(group(lifted, "copy:1"))).toEqual(["z₃", "←", "x", "x"]);
    const copy = renamed.groups.find(({ target }) => target?.name === "z₄");
    expect(words(copy)).toEqual(["z₄", "←", "z₂", "z₂"]);
    expect(copy.marks[0].y).toBeLessThan(scenes[2].items[1].box.y);
  });

  test("m₂ carries the value from its cell to the redex", () => {
    const places = [0.2, 0.38, 0.56].map((t) => group(between(scenes[3], scenes[4], t), "value"));
    expect(words(places[1]).join("")).toBe("λy.*←y");
    const xs = places.map(({ marks }) => marks[0].x);
    expect(xs).toEqual(xs.toSorted((a, b) => b - a));
    expect(xs[0] - xs[2]).toBeGreaterThan(300);
  });

  test("the function's cell is dimmed once only the history needs it", () => {
    const dimmed = (scene) =>
      scene.items.filter((item) => words(item).includes("kept for undo")).map((i) => i.cell.name);
    expect([dimmed(scenes[2]), dimmed(scenes[3])]).toEqual([[], ["z₁"]]);
  });

  test("each sentence uses the real names", () => {
    expect(scenes.map(({ view }) => plainText(sentence(view).what))).toEqual([
      "z₂ already holds a value, so it crosses the cursor as it is.",
      "z₁ already holds a value, so it crosses the cursor as it is.",
      "z₁ holds a function. Its body is copied into *, with z₂ in place of x.",
      "z₂ just returns its argument, so z₄ takes the value of z₂ and crosses.",
      "z₂ just returns its argument, so * takes the value of z₄ and crosses.",
      "Nothing is left to evaluate. After 3 β-steps, * holds the result.",
    ]);
  });
});

test("a stuck state says what is stuck and why", () => {
  const { tag, what } = sentence(runs["a stuck term"].at(-1));
  expect(tag).toBe("stuck");
  expect(plainText(what)).toMatch(/^\* applies \S+, which holds a boolean\./);
});
