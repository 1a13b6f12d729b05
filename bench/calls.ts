// What following a program costs in a long run, against a short one.

import { strictEqual } from "node:assert";
import type { Request } from "../wasm/api/index.js";
import { ask, type Build, type Engine, withProgram } from "./builds.js";
import { manyCalls } from "./programs.js";
import { type Figure, heading, row } from "./report.js";
import { medians, requestsFrom } from "./timing.js";

const SMALL = 300;

/** Runs to the end, and gives the milliseconds to read its calls and the step of the last one. */
async function lastCall(engine: Engine, depth: number): Promise<{ ms: number; step: number }> {
  await ask(engine, { op: "step", count: 1e9 });
  const { ms, value } = await ask(engine, { op: "calls", from: depth });
  strictEqual(value.count, depth + 1);
  return { ms, step: value.calls[0]?.from ?? 0 };
}

export async function calls(build: Build): Promise<Figure[]> {
  heading(`Following calls, ${build.name}`);
  row("", "small ms", "large ms", "×");
  const figures: Figure[] = [];
  for (const { name, source, depth } of manyCalls) {
    await withProgram(build, source(SMALL), (one) =>
      withProgram(build, source(depth), async (other) => {
        const [near, far] = [await lastCall(one, SMALL), await lastCall(other, depth)];
        row(`reading ${name}`, near.ms, far.ms);
        const requests: Record<string, (last: number) => Request> = {
          view: () => ({ op: "view", written: true, follow: true }),
          calls: (last) => ({ op: "calls", from: last - 40, count: 20, frames: 8 }),
        };
        for (const [op, request] of Object.entries(requests)) {
          const timings = {
            small: requestsFrom(one, near.step - 40, request(SMALL)),
            large: requestsFrom(other, far.step - 40, request(depth)),
          };
          const { small, large } = await medians(timings, 9);
          row(`${op} at ${name}`, small, large, large / small);
          figures.push({
            name: `${op} at ${name} to ${SMALL}`,
            value: large / small,
            most: 2,
            unit: "×",
          });
        }
      }),
    );
  }
  return figures;
}
