// The figures of the machine itself, for one build.

import { strictEqual } from "node:assert";
import { ask, type Build, withProgram } from "./builds.js";
import { ackermann, chained, nested, programs } from "./programs.js";
import { type Figure, geometricMean, heading, row } from "./report.js";
import { medians, requestsFrom, seek, wholeRuns } from "./timing.js";

export async function run(build: Build): Promise<Figure[]> {
  heading(`Whole runs, ${build.name}`);
  row("", "forward ms", "back ms", "CEK ms", "forward/CEK", "back/fwd", "M steps/s");
  const toBaseline: number[] = [];
  const toForward: number[] = [];
  for (const program of programs) {
    const { steps, forward, back, baseline: cek } = await wholeRuns(build, program);
    strictEqual(steps, program.steps);
    toBaseline.push(forward / cek);
    toForward.push(back / forward);
    row(program.name, forward, back, cek, forward / cek, back / forward, steps / forward / 1000);
  }
  row("geometric mean", "", "", "", geometricMean(toBaseline), geometricMean(toForward));
  const backward = [
    ratio("Backward run to forward, mean", geometricMean(toForward), 1),
    ratio("Backward run to forward, worst", Math.max(...toForward), 1),
  ];
  if (build.name !== "wasm") return backward;
  return [ratio("Forward run to the CEK's, mean", geometricMean(toBaseline), 3), ...backward];
}

function ratio(name: string, value: number, most: number): Figure {
  return { name, value, most, unit: "×" };
}

/** The memory of a fresh engine that has loaded `source` and gone to `step`. */
function peakBytes(build: Build, source: string, step = 0): Promise<number> {
  return withProgram(build, source, async (engine) => {
    await seek(engine, step);
    return engine.peakBytes();
  });
}

export async function memory(build: Build): Promise<Figure[]> {
  heading(`Bytes a step, ${build.name}`);
  row("", "the stores", "everything");
  const all: number[] = [];
  for (const { name, source, steps } of programs) {
    await withProgram(build, source, async (engine) => {
      const { state } = (await ask(engine, { op: "seek", step: steps })).value;
      all.push(engine.peakBytes() / steps);
      row(name, state.bytes / steps, engine.peakBytes() / steps);
    });
  }
  row("geometric mean", "", geometricMean(all));
  return [{ name: "Memory a step, worst", value: Math.max(...all), most: 56, unit: " B" }];
}

interface Growth {
  time: number;
  memory: number;
}

function growth(name: string, ms: { small: number; large: number }, bytes: number): Growth {
  row(name, ms.small, ms.large, ms.large / ms.small, bytes);
  return { time: ms.large / ms.small, memory: bytes };
}

function growthFigures(what: string, growths: Growth[]): Figure[] {
  return (["time", "memory"] as const).map((cost) =>
    ratio(`Ten times the ${what}: ${cost}, mean`, geometricMean(growths.map((g) => g[cost])), 12),
  );
}

export async function scale(build: Build): Promise<Figure[]> {
  heading(`Ten times the steps, or the source, ${build.name}`);
  row("", "small ms", "large ms", "time ×", "memory ×");
  const runs: Growth[] = [];
  for (const { name, source, steps } of programs) {
    const tenth = Math.floor(steps / 10);
    const ms = await withProgram(build, source, (engine) => {
      const to = (step: number) => () => seek(engine, 0).then(() => seek(engine, step));
      return medians({ small: to(tenth), large: to(10 * tenth) }, 9);
    });
    const bytes = await peakBytes(build, source, 10 * tenth);
    runs.push(growth(name, ms, bytes / (await peakBytes(build, source, tenth))));
  }

  const loads: Growth[] = [];
  for (const [name, small, large] of [
    ["load, nested applications", nested(12_000), nested(120_000)],
    ["load, definitions", chained(3000), chained(30_000)],
  ] as const) {
    const ms = await withProgram(build, small, (engine) => {
      const load = (source: string) => async () => (await ask(engine, { op: "load", source })).ms;
      // The first load of a round also frees the large program, so it is not the one compared.
      return medians({ free: load(small), small: load(small), large: load(large) }, 5, 1);
    });
    loads.push(growth(name, ms, (await peakBytes(build, large)) / (await peakBytes(build, small))));
  }
  return [...growthFigures("steps", runs), ...growthFigures("source", loads)];
}

export async function view(build: Build): Promise<Figure[]> {
  heading(`view, with its default window, ${build.name}`);
  row("", "small ms", "large ms", "×");
  const figures: Figure[] = [];
  for (const [name, smallSource, smallStep, largeSource, largeStep] of [
    ["at step 5,000,000", ackermann.source, 500, ackermann.source, 5_000_000],
    ["with 100,000 active cells", nested(150), 40, nested(50_100), 40],
  ] as const) {
    const { small, large } = await withProgram(build, smallSource, (one) =>
      withProgram(build, largeSource, (other) =>
        medians(
          {
            small: requestsFrom(one, smallStep, { op: "view" }),
            large: requestsFrom(other, largeStep, { op: "view" }),
          },
          9,
        ),
      ),
    );
    row(name, small, large, large / small);
    figures.push(ratio(`view ${name} to a small state's`, large / small, 2));
  }
  return figures;
}
