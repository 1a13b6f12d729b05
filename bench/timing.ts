import { deepStrictEqual, ok, strictEqual } from "node:assert";
import type { Request } from "../wasm/api/index.js";
import { betaSteps } from "../web/rules/table.js";
import { ask, type Build, type Engine, withProgram } from "./builds.js";
import type { Program } from "./programs.js";
import { median } from "./report.js";

type Timings = Record<string, () => Promise<number>>;

/** Takes the timings in turn, round after round, so that a slow moment costs them all alike. */
export async function medians<Named extends Timings>(timings: Named, rounds = 15, warmUp = 3) {
  const series = Object.entries(timings).map(([name, time]) => ({
    name,
    time,
    ms: [] as number[],
  }));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const { time, ms } of series) ms.push(await time());
  }
  const entries = series.map(({ name, ms }) => [name, median(ms.slice(warmUp))]);
  return Object.fromEntries(entries) as Record<keyof Named, number>;
}

export async function seek(engine: Engine, step: number): Promise<number> {
  const { ms, value } = await ask(engine, { op: "seek", step });
  strictEqual(value.state.step, step);
  return ms;
}

/** Consecutive states differ in what their windows hold, so a timing is the mean of many. */
export function requestsFrom(
  engine: Engine,
  first: number,
  request: Request,
): () => Promise<number> {
  const states = 40;
  return async () => {
    let sum = 0;
    for (let step = first; step < first + states; step++) {
      await seek(engine, step);
      sum += (await ask(engine, request)).ms;
    }
    return sum / states;
  };
}

/** The milliseconds of a run forward, of one back and of the baseline's. Throws if any is wrong. */
export function wholeRuns(build: Build, program: Program, rounds?: number) {
  const { name, source, options, betas, value } = program;
  return withProgram(build, { source, options }, async (engine) => {
    const loaded = await engine.loadBaseline(`${options.strategy} ${options.reduce} ${source}`);
    ok(loaded, `The baseline cannot run ${name}.`);
    const { state } = (await ask(engine, { op: "step", count: 1e9 })).value;
    deepStrictEqual([name, state.status, betaSteps(state.counts)], [name, "final", betas]);
    const timings = {
      back: () => seek(engine, 0),
      async baseline() {
        const run = await engine.runBaseline();
        deepStrictEqual(
          [name, run.value, await engine.baselineValue()],
          [name, betas, Number(value)],
        );
        return run.ms;
      },
      forward: () => seek(engine, state.step),
    };
    return { steps: state.step, ...(await medians(timings, rounds)) };
  });
}
