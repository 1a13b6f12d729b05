import { expect, onTestFinished, test } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { film, frameMs } from "../../web/export/film.js";
import { formats } from "../../web/export/formats.js";
import { gifFrames } from "../../web/export/gif/frames.js";
import { Run } from "../../web/export/run.js";
import { idle, omega, paper, usual } from "./export-helpers.js";

async function collect(items, field) {
  const all = [];
  for await (const item of items) all.push(item[field]);
  return all;
}

/** The delays of a GIF's frames, and how many moments of motion the stage's pace would give it. */
async function plan(source, from, to) {
  const machine = await createMachine();
  onTestFinished(() => machine.close());
  const [run, order] = [new Run(machine, source), { ...usual, from, to }];
  const delays = await collect(gifFrames(run, order, idle()), "ms");
  const steps = await collect(film(run, order, order, true, idle()), "step");
  return {
    delays,
    motion: delays.filter((ms) => ms < 1000),
    moments: steps.filter((step) => step === null).length,
  };
}

const last = formats.gif.limit - 1;

test.each([
  [0, last],
  [last, 0],
])(
  "steps %i to %i fit Google Slides' 1,000 frames, with every state and at the same pace",
  async (from, to) => {
    const { delays, motion, moments } = await plan(omega, from, to);
    expect(moments).toBeGreaterThan(1000);
    expect(delays.length).toBeLessThanOrEqual(1000);
    expect(delays.length - motion.length).toBe(last + 1);
    const motionMs = motion.reduce((sum, ms) => sum + ms);
    expect(Math.abs(motionMs - moments * frameMs)).toBeLessThanOrEqual(motion[0]);
  },
);

test("a short range loses no frame", async () => {
  const { motion, moments } = await plan(paper, 0, 5);
  expect(motion).toEqual(Array(moments).fill(frameMs));
});
