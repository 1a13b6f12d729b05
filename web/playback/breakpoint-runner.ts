// Moves the machine during Run and Play, and stops it at breakpoints.
import type {
  Breakpoint,
  ComingCall,
  Reply,
  Request,
  RunRequest,
  State,
} from "../../wasm/api/index.js";

/** The debugger implements this, to supply the breakpoints and to hear when one is hit. */
export interface BreakpointWatcher {
  /** Called before each request, so breakpoints may change during a run. */
  breakpoints(): Breakpoint[];
  /** The machine has stopped in `state`. `hits` are indices into the last list of breakpoints. */
  stopped(hits: number[], state: State, coming?: ComingCall): void;
}

type RunOptions = Omit<RunRequest, "op" | "breakpoints">;

export class BreakpointRunner {
  watcher: BreakpointWatcher | null = null;
  /** Whether the machine has stayed at step 0 since a breakpoint there was reported. */
  private stoppedAtStart = false;

  constructor(private readonly send: <R extends Request>(request: R) => Reply<R>) {}

  /** Call when the machine is shown past step 0, or has a new program. */
  leftStart(): void {
    this.stoppedAtStart = false;
  }

  /**
   * Takes steps from the state `here`, and returns the state that it reaches. It returns null if the
   * run should not go on: it hit a breakpoint, reached the goal of `over` or `call`, or failed.
   */
  advance(here: State | null, options: RunOptions): State | null {
    const breakpoints = this.watcher?.breakpoints() ?? [];
    const plain = options.over === undefined && options.call === undefined;
    if (plain && breakpoints.length === 0) {
      const reply = this.send({ op: "step", ...options });
      return reply.ok ? reply.state : null;
    }
    // The core tests breakpoints only in the states that it arrives at, so going forward it would
    // miss one at step 0. We take a step and run back over it, to arrive at step 0.
    const leaving = plain && options.count > 0 && here?.step === 0 && !this.stoppedAtStart;
    if (leaving && this.send({ op: "step" }).ok && !this.run({ count: -1 }, breakpoints))
      return null;
    return this.run(options, breakpoints);
  }

  private run(options: RunOptions, breakpoints: Breakpoint[]): State | null {
    const reply = this.send({ op: "run", breakpoints, ...options });
    if (!reply.ok) return null;
    const { hits, done, state, coming } = reply;
    if (hits.length > 0) this.watcher?.stopped(hits, state, coming);
    this.stoppedAtStart = hits.length > 0 && state.step === 0;
    return hits.length > 0 || done ? null : state;
  }
}
