import { describe, expect, test } from "vitest";
import { between, sceneOf } from "../../web/rules/picture.js";
import { headed } from "../../web/scene/motion/heading.js";
import { cardOf } from "../../web/scene/scene.js";
import {
  captioned,
  fact,
  inside,
  overlap,
  runs,
  textBox,
  texts,
  viewports,
  views,
} from "./scene-helpers.js";

const times = Array.from({ length: 39 }, (_, frame) => (frame + 1) / 40);
const seen = ({ opacity }) => opacity > 0.1;
const shrunk = ({ x, y, width, height }) => ({
  x: x + 0.5,
  y: y + 0.5,
  width: width - 1,
  height: height - 1,
});

/** Calls `check` on frames of each step of a run, and gives what it finds, with the step and time. */
function faultsInMotion(run, viewport, check) {
  const scenes = run.slice(0, 17).map((view) => sceneOf(view, viewport));
  return scenes.slice(1).flatMap((after, index) =>
    times.flatMap((t) => {
      const before = scenes[index];
      const frame = headed(between(before, after, t), viewport, t, 1);
      return check(frame, before, t).map((fault) => `${before.view.state.step} at ${t}: ${fault}`);
    }),
  );
}

function coveredCaptions(frame, { view, viewport }) {
  const right = view.state.strategy ? "STORE" : "EVALUATED";
  const captions = ["ACTIVE", right, ...(viewport.history === false ? [] : ["HISTORY"])];
  const marks = frame.groups.flatMap((group) => group.marks).filter(seen);
  const shown = marks.filter(({ text }) => captions.includes(text));
  // Only a column's cursor, which every card crosses, lets its captions go.
  if (shown.length < (viewport.column ? 1 : captions.length)) return ["a caption is gone"];
  const boxes = marks.filter(({ kind, key }) => kind === "box" && !key.startsWith("veil"));
  return shown.flatMap((caption) =>
    boxes
      .filter((box) => overlap(shrunk(box), textBox(caption)))
      .map(({ key }) => `${key} covers ${caption.text}`),
  );
}

function collisions(frame, { view }, t) {
  const old = new Set([...view.active, ...view.evaluated].map(({ id }) => id));
  // New cells start inside the card that they are copied from. Those of m₁ then fly over the row.
  const until = { m1: 0.9, enter: 0.62, copy: 0.38 }[view.next.rule] ?? 0;
  const flying = ({ kind, id }) => kind === "cell" && !old.has(id) && t < until;
  // A lent card lies on its own outline as it leaves it, and as it returns.
  const same = (a, b) => a.id !== undefined && a.id === b.id;
  const cards = frame.groups.flatMap(({ key, marks, target }) => {
    const box = marks.find((mark) => mark.key === "box");
    const inRow = ["cell", "gap"].includes(target?.kind) && !flying(target);
    return inRow && box && seen(box) ? { ...shrunk(box), key, id: target.id } : [];
  });
  return cards.flatMap((a, index) =>
    cards
      .slice(0, index)
      .flatMap((b) => (overlap(a, b) && !same(a, b) ? `${a.key} meets ${b.key}` : [])),
  );
}

const stages = { ...viewports, ...captioned };

describe.each(Object.entries(stages))("in mid-motion on a %s stage", (_, viewport) => {
  test.each(Object.entries(runs))("in %s no caption is covered and no cards meet", (_, run) => {
    const check = (...moment) => [...coveredCaptions(...moment), ...collisions(...moment)];
    expect(faultsInMotion(run, viewport, check)).toEqual([]);
  });
});

describe.each(Object.entries(viewports))("a step on a %s stage", (_, viewport) => {
  test("the copy in plus 2 3 shows m, and then 2 in its place", () => {
    const [before, after] = runs["plus 2 3"].map((view) => sceneOf(view, viewport));
    const copy = (t) => {
      const { groups } = between(before, after, t);
      return texts({ groups: groups.filter(({ key }) => key.startsWith("copy:")) });
    };
    const [parameter] = copy(0.42).filter(({ text, opacity }) => text === "m" && opacity === 1);
    const there = copy(0.6).filter(({ x, y }) => x === parameter.x && y === parameter.y);
    expect(there.map(({ text }) => text)).toEqual(["2"]);
    expect(inside(textBox(parameter), before.room)).toBe(true);
  });

  test("a sign says which way the step runs", () => {
    const [before, after] = runs["plus 2 3"].map((view) => sceneOf(view, viewport));
    const sign = (direction) => {
      const { groups } = headed(between(before, after, 0.5), viewport, 0.5, direction);
      const [box, words] = groups.find(({ key }) => key === "heading").marks;
      expect(inside(box, { x: 0, y: 0, ...viewport })).toBe(true);
      return words.text;
    };
    expect([sign(1), sign(-1)]).toEqual(["Forward ▶", "◀ Back"]);
  });
});

describe.each(["wide", "phone", "captioned low", "captioned phone"])(
  "in motion on a %s stage",
  (name) => {
    const viewport = stages[name];
    const frames = 90;
    const stride = viewport.width / 8 + 20;

    /** The texts in full view in one frame that are nowhere near in the other. */
    function strays(here, there) {
      const near = (a, b) => a.text === b.text && Math.hypot(a.x - b.x, a.y - b.y) < stride;
      return here.filter((mark) => mark.opacity > 0.9 && !there.some((other) => near(mark, other)));
    }

    test.each(Object.entries(runs))("no text of %s jumps, appears or vanishes", (_, run) => {
      const scenes = run.slice(0, 8).map((view) => sceneOf(view, viewport));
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
  },
);

test("on a phone a long copy takes several rows, and can be read", async () => {
  const run = await views(fact, { from: 8, count: 1 });
  const [before, after] = run.map((view) => sceneOf(view, viewports.phone));
  const { groups } = between(before, after, 0.34);
  const [tray] = groups.find(({ key }) => key === "tray").marks;
  const copies = groups.filter(({ key }) => key.startsWith("copy:"));
  const boxes = copies.map(({ marks }) => marks[0]);
  expect(new Set(boxes.map(({ y }) => y)).size).toBeGreaterThan(1);
  expect(texts({ groups: copies }).filter(({ text }) => text === "n")).toHaveLength(3);
  expect(inside(tray, { x: 0, y: 0, ...viewports.phone })).toBe(true);
  expect(boxes.filter((box) => !inside(box, tray))).toEqual([]);
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  expect(Math.min(...texts({ groups: copies }).map(({ size }) => size))).toBeGreaterThan(9);
});

test("on a phone the copy leaves the argument's cell in sight", async () => {
  const run = await views("plus 2 3", { count: 1 });
  const [before, after] = run.map((view) => sceneOf(view, viewports.phone));
  const [tray] = between(before, after, 0.4).groups.find(({ key }) => key === "tray").marks;
  expect(overlap(tray, cardOf(before, run[0].next.argument.id).box)).toBe(false);
});
