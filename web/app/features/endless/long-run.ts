// Follows a run that has no end in sight much further, on a machine of its own. There is no DOM here.
import type { DeepRecursion } from "../../../../wasm/api/index.js";
import { strategyOf } from "../../../links/index.js";
import { type Outcome, outcomeOf, type Question } from "../compare/outcome.js";
import { findLazyWay, type LazyWay } from "./lazy-way.js";

export interface LongRun {
  /** Under the program's own strategy, with as much work as the lazy way had. */
  outcome: Outcome;
  /** Sought only if the run itself has not ended. */
  lazyWay: LazyWay | null;
  /** It has ended, or it is by name and the run by need has, which may be far shorter. */
  mustEnd: boolean;
  recursion?: DeepRecursion;
}

/**
 * Without a proof that the run is endless, a lazy one counts only if it is this many times shorter.
 * Otherwise the two may be alike in length, with the end of the work falling between them.
 */
const clearlyShorter = 10;

/** `isEndless` says that this has been proved. Null if `signal` aborted it. */
export async function followLongRun(
  question: Question,
  isEndless: boolean,
  signal: AbortSignal,
): Promise<LongRun | null> {
  const strategy = strategyOf(question.options);
  const outcome = await outcomeOf(question, strategy, signal);
  if (!outcome) return null;
  if (outcome.kind === "ends" || outcome.kind === "stuck")
    return { outcome, lazyWay: null, mustEnd: true };

  const lazyWay = await findLazyWay(question, signal);
  if (signal.aborted) return null;
  if (lazyWay && strategy.options.strategy === "name") return { outcome, lazyWay, mustEnd: true };
  const proved = isEndless || outcome.kind === "repeats";
  const helps = lazyWay && (proved || lazyWay.outcome.step * clearlyShorter <= outcome.step);
  const recursion = outcome.kind === "unfinished" ? outcome.recursion : undefined;
  return { outcome, lazyWay: helps ? lazyWay : null, mustEnd: false, recursion };
}
