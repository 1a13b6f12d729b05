import type { GoodReply, Machine, Options, Request } from "../../wasm/api/index.js";
import { canMove } from "../playback/player.js";
import { grouped } from "../scene/words.js";

/** Both ends count. With `to` before `from`, the run is shown going back. */
export interface StepRange {
  from: number;
  to: number;
}

export const stateCount = ({ from, to }: StepRange): number => Math.abs(to - from) + 1;

export function stepsOf(range: StepRange): number[] {
  const direction = Math.sign(range.to - range.from);
  return Array.from({ length: stateCount(range) }, (_, index) => range.from + index * direction);
}

/** Lets the user cancel a long export, and lets the export report its progress. */
export interface Task {
  signal: AbortSignal;
  report(doing: string, fraction: number): void;
}

/** About a millisecond of the machine's time. */
const workPerCall = 50_000;
const sliceMs = 10;
let yieldedAt = 0;

/** Lets the page draw and take input if it has waited for `sliceMs`. Throws if the task is cancelled. */
export async function yieldToPage({ signal }: Pick<Task, "signal">): Promise<void> {
  if (performance.now() - yieldedAt > sliceMs) {
    // Unlike a timer, a message is not held back in a hidden tab.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    port1.close();
    yieldedAt = performance.now();
  }
  signal.throwIfAborted();
}

/** A program on a machine that serves exports alone. Failed requests throw their message. */
export class Run {
  constructor(
    private readonly machine: Machine,
    readonly source: string,
    readonly options: Options = {},
  ) {
    this.ask({ op: "load", source, options });
  }

  ask<R extends Request>(request: R): GoodReply<R> {
    const reply = this.machine.send(request);
    if (!reply.ok) throw new Error(reply.error.message);
    return reply;
  }

  /** Goes to `step` and sends `request` at once, before another task can move the machine. */
  async askAt<R extends Request>(step: number, request: R, task: Task): Promise<GoodReply<R>> {
    for (;;) {
      await yieldToPage(task);
      const { state } = this.ask({ op: "seek", step, work: workPerCall });
      if (state.step === step) return this.ask(request);
      if (!canMove(state, step - state.step)) {
        const why = state.status === "out-of-memory" ? "fills its memory" : "ends";
        throw new Error(`The run ${why} at step ${grouped(state.step)}.`);
      }
      const fraction = Math.min(state.step / step, step / state.step);
      task.report(`Going to step ${grouped(step)}`, fraction);
    }
  }

  /** Throws unless the run has every step of the range. */
  async check({ from, to }: StepRange, task: Task): Promise<void> {
    await this.askAt(Math.max(from, to), { op: "step", count: 0 }, task);
  }
}
