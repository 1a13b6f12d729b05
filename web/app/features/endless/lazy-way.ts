// Looks for a lazy strategy that ends where the program's own may not. There is no DOM here.
import {
  byNeed,
  byNeedUnderLambda,
  type NamedStrategy,
  normalOrder,
  strategyOf,
} from "../../../links/index.js";
import { type Outcome, outcomeOf, type Question } from "../compare/outcome.js";

export interface LazyWay {
  strategy: NamedStrategy;
  outcome: Extract<Outcome, { kind: "ends" }>;
}

/** It reduces as far as the question's own options do. By need ends whenever by name does, and no later. */
export async function findLazyWay(
  question: Question,
  signal: AbortSignal,
): Promise<LazyWay | null> {
  const strong = question.options.reduce === "strong";
  const lazier = strong ? [normalOrder, byNeedUnderLambda] : [byNeed];
  for (const strategy of lazier.slice(lazier.indexOf(strategyOf(question.options)) + 1)) {
    const outcome = await outcomeOf(question, strategy, signal);
    if (outcome?.kind === "ends") return { strategy, outcome };
  }
  return null;
}
