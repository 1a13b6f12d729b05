// Finds the breakpoints that a run does not reach, on a machine of its own. There is no DOM here.
import type { Breakpoint, State } from "../../../wasm/api/index.js";
import { createMachine } from "../../../wasm/index.js";
import { breathe } from "../../export/run.js";
import { Brake } from "../../playback/brake.js";
import { type Program, workPerCall } from "../../playback/player.js";
import { ownMemoryLimit } from "../compare/outcome.js";

export interface Misses {
  /** Those of the given breakpoints that no state up to `step` holds. */
  breakpoints: Breakpoint[];
  step: number;
  /** Whether the run ends there, so that it never reaches them. */
  ended: boolean;
}

/** About a second of work in all. */
const mostCalls = 500;

/** Leaves the page its turns. Null if `signal` aborted it, or the machine failed. */
export async function findMisses(
  { source, options }: Pick<Program, "source" | "options">,
  wanted: Breakpoint[],
  signal: AbortSignal,
): Promise<Misses | null> {
  const memoryLimit = ownMemoryLimit(options);
  const machine = await createMachine();
  try {
    await breathe({ signal });
    const loaded = machine.send({ op: "load", source, options: { ...options, memoryLimit } });
    if (!loaded.ok) return null;
    let breakpoints = wanted;
    let state: State = loaded.state;
    const brake = new Brake((request) => machine.send(request));
    brake.watch = {
      breakpoints: () => breakpoints,
      stopped(hits, there) {
        breakpoints = breakpoints.filter((_, index) => !hits.includes(index));
        state = there;
      },
    };
    // A stop cuts a call short, and each breakpoint makes one at most.
    let calls = mostCalls + wanted.length;
    while (calls-- > 0 && breakpoints.length > 0 && state.status === "running") {
      await breathe({ signal });
      state = brake.travel(state, { count: workPerCall, work: workPerCall }) ?? state;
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
