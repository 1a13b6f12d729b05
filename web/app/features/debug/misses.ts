// Finds the breakpoints that a run does not reach, on a machine of its own. There is no DOM here.
import type { Breakpoint, State } from "../../../../wasm/api/index.js";
import { createMachine } from "../../../../wasm/index.js";
import { yieldToPage } from "../../../export/run.js";
import { BreakpointRunner } from "../../../playback/breakpoint-runner.js";
import { type Program, workPerCall } from "../../../playback/player.js";
import { ownMemoryLimit } from "../compare/outcome.js";

export interface Misses {
  /** The breakpoints that the run did not hit up to `step`. */
  breakpoints: Breakpoint[];
  step: number;
  /** Whether the run ends there, so that it never reaches them. */
  ended: boolean;
}

/** About a second of work in all. */
const mostCalls = 500;

/** Works in short slices, so the page stays responsive. Null if `signal` aborts or the machine fails. */
export async function findMisses(
  { source, options }: Pick<Program, "source" | "options">,
  wanted: Breakpoint[],
  signal: AbortSignal,
): Promise<Misses | null> {
  const memoryLimit = ownMemoryLimit(options);
  const machine = await createMachine();
  try {
    await yieldToPage({ signal });
    const loaded = machine.send({ op: "load", source, options: { ...options, memoryLimit } });
    if (!loaded.ok) return null;
    let breakpoints = wanted;
    let state: State = loaded.state;
    const runner = new BreakpointRunner((request) => machine.send(request));
    runner.watcher = {
      breakpoints: () => breakpoints,
      stopped(hits, there) {
        breakpoints = breakpoints.filter((_, index) => !hits.includes(index));
        state = there;
      },
    };
    // A hit ends a request early. Each breakpoint is hit at most once, so allow one more for each.
    let calls = mostCalls + wanted.length;
    while (calls-- > 0 && breakpoints.length > 0 && state.status === "running") {
      await yieldToPage({ signal });
      state = runner.advance(state, { count: workPerCall, work: workPerCall }) ?? state;
    }
    const ended = state.status === "final" || state.status === "stuck";
    return { breakpoints, step: state.step, ended };
  } catch (error) {
    if (signal.aborted) return null;
    throw error;
  } finally {
    machine.close();
  }
}
