// How a program fares under a strategy, found on a machine of its own. There is no DOM here.
import type {
  DeepRecursion,
  LoadRequest,
  Machine,
  Options,
  ResultReply,
  State,
} from "../../../../wasm/api/index.js";
import { createMachine } from "../../../../wasm/index.js";
import { yieldToPage } from "../../../export/run.js";
import { changedOptions, type NamedStrategy } from "../../../links/index.js";
import { workPerCall } from "../../../playback/player.js";
import { betaSteps, deltaSteps } from "../../../rules/table.js";

export interface Question {
  source: string;
  /** The strategy's own take the place of these. */
  options: Options;
  /** Whether the result spells definitions out. */
  unfold: boolean;
}

/** How far the run got. */
interface Reach {
  step: number;
  beta: number;
  /** The operations of arithmetic. */
  deltas: number;
}

export type Outcome = Reach &
  (
    | { kind: "ends"; term: string | null; normal: boolean; reading: string | null }
    /** Proved: the same term comes again every `period` β-steps. */
    | { kind: "repeats"; period: number }
    /** The work ran out. It may yet end. */
    | { kind: "unfinished"; recursion?: DeepRecursion }
    | { kind: "stuck"; cause?: string }
    | { kind: "out-of-memory"; limit: number }
    | { kind: "refused"; message: string }
  );

/** Small, because WebAssembly never gives memory back to the browser. */
export const ownMemory = 64 * 2 ** 20;

/** For a machine that runs beside the user's. */
export const ownMemoryLimit = ({ memoryLimit = ownMemory }: Options): number =>
  Math.min(memoryLimit, ownMemory);
const mostCalls = 40;
const resultBudget = 200_000;
const termLength = 200;

/** Equal for two questions that every strategy answers alike. */
export function sameQuestion(a: Question, b: Question): boolean {
  const rest = ({ options: { strategy, reduce, order, ...others } }: Question) =>
    String(changedOptions(others));
  return a.source === b.source && a.unfold === b.unfold && rest(a) === rest(b);
}

/** Each `yield` follows one short request. */
type Search<Found> = Generator<void, Found>;

function* ending(machine: Machine, unfold: boolean): Search<ResultReply | null> {
  for (;;) {
    const reply = machine.send({
      op: "result",
      limit: termLength,
      budget: resultBudget,
      work: workPerCall,
      keepNames: !unfold,
    });
    if (!reply.ok) return null;
    if (reply.missing !== "unfinished") return reply;
    yield;
  }
}

function* search(machine: Machine, load: LoadRequest, unfold: boolean): Search<Outcome> {
  const refused = (message: string): Outcome => ({
    kind: "refused",
    message,
    step: 0,
    beta: 0,
    deltas: 0,
  });
  const loaded = machine.send(load);
  if (!loaded.ok) return refused(loaded.error.message);

  let state: State = loaded.state;
  let recursion: DeepRecursion | undefined;
  const reach = (): Reach => ({
    step: state.step,
    beta: betaSteps(state.counts),
    deltas: deltaSteps(state.counts),
  });
  for (let call = 1; call <= mostCalls && state.status === "running"; call++) {
    yield;
    const moved = machine.send({ op: "step", count: workPerCall, work: workPerCall });
    if (!moved.ok) return refused(moved.error.message);
    state = moved.state;
    if (state.status !== "running" || (call > 1 && call < mostCalls)) continue;
    yield;
    const found = machine.send(
      call === 1 ? { op: "endless" } : { op: "endless", from: "here", ahead: 1 },
    );
    if (!found.ok) continue;
    if (found.cycle) return { kind: "repeats", period: found.cycle.betas, ...reach() };
    ({ recursion } = found);
  }

  if (state.status === "running") return { kind: "unfinished", recursion, ...reach() };
  if (state.status === "out-of-memory") {
    return { kind: "out-of-memory", limit: load.options?.memoryLimit ?? ownMemory, ...reach() };
  }
  yield;
  const result = yield* ending(machine, unfold);
  if (state.status === "stuck") return { kind: "stuck", cause: result?.cause, ...reach() };
  const term = result?.value ?? null;
  const reading =
    result?.readings.slice(0, 1).find(({ text }) => text !== result.normalForm)?.text ?? null;
  const normal = state.reduce === "strong" || (term !== null && !result?.reducible);
  return { kind: "ends", term, normal, reading, ...reach() };
}

/** Leaves the page its turns, and frees the machine. Null if `signal` aborted it. */
export async function outcomeOf(
  { source, options, unfold }: Question,
  strategy: NamedStrategy,
  signal: AbortSignal,
): Promise<Outcome | null> {
  const memoryLimit = ownMemoryLimit(options);
  const own = { ...options, ...strategy.options, memoryLimit };
  const machine = await createMachine();
  try {
    const steps = search(machine, { op: "load", source, options: own }, unfold);
    for (;;) {
      await yieldToPage({ signal });
      const { done, value } = steps.next();
      if (done) return value;
    }
  } catch (error) {
    if (signal.aborted) return null;
    throw error;
  } finally {
    machine.close();
  }
}
