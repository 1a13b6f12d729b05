// The files in snapshots/ are pictures: open them. After a change that is meant, run Vitest with -u.
import { expect, test } from "vitest";
import { between, placed, sceneOf, svgFile } from "./product.js";
import { captioned, fact, runs, viewports, views } from "./scene-helpers.js";

const times = [0, 0.25, 0.45, 0.7, 1];
const spacing = 12;

/** A row's frames go one under another, and a column's side by side. */
function sheet(description, frames, { width, height, column, palette }) {
  const [across, down] = column ? [width + spacing, 0] : [0, height + spacing];
  const marks = frames.flatMap(({ groups }, index) =>
    groups.flatMap((group) => placed(group.marks, { x: across * index, y: down * index })),
  );
  const last = frames.length - 1;
  const size = { width: width + across * last, height: height + down * last };
  return svgFile({ ...size, marks, lines: [], background: palette.surface, description }, "");
}

const steps = [
  ["sea", "the paper's example", "sea"],
  ["m1", "plus 2 3", "m1"],
  ["m2", "the paper's example", "m2"],
  ["if", "primitive if", "if"],
  ["long-row", "the middle of fact 3", "m2"],
  ["copy", "twice by name", "copy"],
  ["force", "twice by need", "force"],
  ["update", "twice by need", "update"],
  ["take", "a bare variable by need", "take"],
  ["enter", "a body by value", "enter"],
  ["delta", "a product", "delta"],
  ["m1-lazy", "plus 2 3 in normal order", "m1"],
  ["m2-staying", "twice by need", "m2"],
  ["if-staying", "primitive if by name", "if"],
];

test.each(["wide", "phone"].flatMap((stage) => steps.map((step) => [...step, stage])))(
  "%s, in %s, by %s, on a %s stage",
  async (file, run, rule, stage) => {
    const at = runs[run].findIndex(({ next }) => next?.rule === rule);
    const [before, after] = runs[run].slice(at, at + 2).map((v) => sceneOf(v, viewports[stage]));
    const frames = times.map((t) => between(before, after, t));
    const svg = sheet(`${rule} in ${run}, at five moments`, frames, viewports[stage]);
    await expect(svg).toMatchFileSnapshot(`snapshots/${file}-${stage}.svg`);
  },
);

test.each(["low", "phone"])("iszero 0 in fact 3, with captions on a %s stage", async (stage) => {
  const viewport = captioned[`captioned ${stage}`];
  const run = await views(fact, { from: 122, count: 1 });
  const [before, after] = run.map((view) => sceneOf(view, viewport));
  const frames = times.map((t) => between(before, after, t));
  const svg = sheet("iszero 0 in fact 3, at five moments", frames, viewport);
  await expect(svg).toMatchFileSnapshot(`snapshots/captions-${stage}.svg`);
});
