import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { test } from "vitest";

const seconds = Number(process.env.RCAM_FUZZ_SECONDS ?? 0);

/** Tests a property on one seeded batch, or for scripts/fuzz on new batches until time is up. */
export function fuzz(name, numRuns, property) {
  test(`fuzz: ${name}`, { timeout: (seconds + 120) * 1000 }, async () => {
    if (!seconds) return fc.assert(property, { seed: 4, numRuns });
    let runs = 0;
    for (const end = Date.now() + seconds * 1000; Date.now() < end; runs += numRuns) {
      await fc.assert(property, { numRuns });
      await setImmediate();
    }
    console.log(`${name}: ${runs} runs`);
  });
}
