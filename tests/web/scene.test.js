import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { stageWindow } from "../../web/element/views.js";
import { between, still } from "../../web/scene/between.js";
import { layout } from "../../web/scene/layout.js";
import { monoWidth } from "../../web/scene/metrics.js";
import { light } from "../../web/scene/palette.js";
import { cardOf } from "../../web/scene/scene.js";
import { plainText, sentence } from "../../web/scene/sentence.js";

const paper = "(λx. x (x x)) λy. y";
const bench = (name) => readFileSync(`bench/programs/${name}.lam`, "utf8");

const viewports = {
  wide: { width: 1230, height: 300, palette: light },
  narrow: { width: 660, height: 220, palette: light },
  projector: { width: 1900, height: 800, palette: light },
  phone: { width: 334, height: 410, column: true, palette: light },
  "no history": { width: 900, height: 220, history: false, palette: light },
};

/** The views of `count` steps from step `from`, or as many as there are. */
async function views(source, { options, from = 0, count = 30 } = {}) {
  const machine = await createMachine();
  expect(machine.send({ op: "load", source, options }).ok).toBe(true);
  machine.send({ op: "seek", step: from });
  const seen = [machine.send(stageWindow)];
  while (seen.length <= count && seen.at(-1).state.status === "running") {
    machine.send({ op: "step" });
    seen.push(machine.send(stageWindow));
  }
  machine.close();
  return seen;
}

const runs = {
  "the paper's example": await views(paper),
  arithmetic: await views("mult 2 (plus 1 2) succ 0"),
  "an open term": await views("(λx. λk. k x x) (a ((λi. i) b)) ((λu. c) d)"),
  "primitive if": await views("if not true then a else (if b then 1 else 2)", {
    options: { booleans: "primitive" },
  }),
  "a stuck term": await views("(λx. x x) true", { options: { booleans: "primitive" } }),
  "a long body": await views(`(λf. ${"f (".repeat(40)}f${")".repeat(40)}) λy. y`),
  "long names": await views(
    "(λ名前名前名前名前名前名前名前名前名前. 名前名前名前名前名前名前名前名前名前 a) λy. y y",
  ),
  "a long sort": await views(bench("sort"), { from: 1_000_000 }),
  "a long ackermann": await views(bench("ackermann"), { from: 5_000_000 }),
};

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const inside = (box, outer) =>
  box.x >= outer.x - 0.5 &&
  box.y >= outer.y - 0.5 &&
  box.x + box.width <= outer.x + outer.width + 0.5 &&
  box.y + box.height <= outer.y + outer.height + 0.5;

function textBox(mark) {
  const width = monoWidth(mark.text, mark.size);
  const x = mark.x - { start: 0, middle: width / 2, end: width }[mark.anchor];
  return { x, y: mark.y - mark.size / 2, width, height: mark.size };
}

const texts = (frame) =>
  frame.groups.flatMap(({ marks }) => marks.filter((m) => m.kind === "text"));

describe.each(Object.entries(viewports))("on a %s stage", (_, viewport) => {
  const screen = { x: 0, y: 0, ...viewport };

  test.each(Object.entries(runs))("%s is whole, apart and on screen", (_, run) => {
    for (const view of run) {
      const scene = layout(view, viewport);
      const faults = scene.items.flatMap((item, index) => [
        !inside(item.box, screen) && `${item.key} is off screen`,
        scene.items.slice(0, index).some((other) => overlap(item.box, other.box)) &&
          `${item.key} overlaps`,
        ...item.marks
          .filter((mark) => mark.kind === "text" && !mark.key.startsWith("badge"))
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

describe.each(["wide", "phone"])("in motion on a %s stage", (name) => {
  const viewport = viewports[name];
  const frames = 90;
  const stride = viewport.width / 8 + 20;

  /** The texts in full view in one frame that are nowhere near in the other. */
  function strays(here, there) {
    const near = (a, b) => a.text === b.text && Math.hypot(a.x - b.x, a.y - b.y) < stride;
    return here.filter((mark) => mark.opacity > 0.9 && !there.some((other) => near(mark, other)));
  }

  test.each(Object.entries(runs))("no text of %s jumps, appears or vanishes", (_, run) => {
    const scenes = run.slice(0, 8).map((view) => layout(view, viewport));
    for (const [index, after] of scenes.slice(1).entries()) {
      const film = Array.from({ length: frames + 1 }, (_, frame) =>
        texts(between(scenes[index], after, frame / frames)),
      );
      const jumps = film
        .slice(1)
        .flatMap((now, frame) =>
          [...strays(film[frame], now), ...strays(now, film[frame])].map(
            ({ text }) => `${text} at frame ${frame}`,
          ),
        );
      expect(jumps, `step ${after.view.state.step}`).toEqual([]);
    }
  });
});

test("on a phone a long copy takes several rows, and can be read", async () => {
  const source = "fact n = if iszero n then 1 else mult n (fact (pred n)); fact 2";
  const run = await views(source, { from: 8, count: 1 });
  const [before, after] = run.map((view) => layout(view, viewports.phone));
  const { groups } = between(before, after, 0.34);
  const [tray] = groups.find(({ key }) => key === "tray").marks;
  const copies = groups.filter(({ key }) => key.startsWith("copy:"));
  const boxes = copies.map(({ marks }) => marks[0]);
  expect(boxes).toHaveLength(6);
  expect(inside(tray, { x: 0, y: 0, ...viewports.phone })).toBe(true);
  expect(boxes.filter((box) => !inside(box, tray))).toEqual([]);
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  expect(Math.min(...texts({ groups: copies }).map(({ size }) => size))).toBeGreaterThan(9);
});

test("on a phone the copy leaves the argument's cell in sight", async () => {
  const run = await views("plus 2 3", { count: 1 });
  const [before, after] = run.map((view) => layout(view, viewports.phone));
  const [tray] = between(before, after, 0.4).groups.find(({ key }) => key === "tray").marks;
  expect(overlap(tray, cardOf(before, run[0].next.argument.id).box)).toBe(false);
});

test("a stage with height to spare draws a long run larger", () => {
  const [view] = runs["a long ackermann"];
  const [low, tall] = [260, 640].map((height) =>
    layout(view, { width: 1024, height, palette: light }),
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
  const scenes = runs["the paper's example"].map((view) => layout(view, viewports.wide));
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
    const [lifted, renamed] = [0.34, 0.6].map((t) => between(scenes[2], scenes[3], t));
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
      scene.items.filter((item) => words(item).includes("history only")).map((i) => i.cell.name);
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
