import type { NamedStrategy } from "../../../links/index.js";
import { type Outcome, outcomeOf, type Question, sameQuestion } from "./outcome.js";

/** The outcomes of one program at a time, strategy after strategy, so that one machine is alive. */
export class Comparison {
  /** Those found so far. */
  outcomes = new Map<NamedStrategy, Outcome>();
  /** Resolves when the latest question is answered or dropped. */
  settled: Promise<void> = Promise.resolve();

  private question: Question | null = null;
  private working = new AbortController();

  constructor(
    private readonly strategies: NamedStrategy[],
    private readonly onChange: () => void,
  ) {}

  /** Starts again, unless only the choice of strategy has changed. Null stops the work. */
  ask(question: Question | null): void {
    if (question && this.question && sameQuestion(question, this.question)) return;
    this.question = question;
    this.outcomes = new Map();
    this.working.abort();
    this.working = new AbortController();
    if (question) this.settled = this.answer(question, this.working.signal);
  }

  private async answer(question: Question, signal: AbortSignal): Promise<void> {
    for (const strategy of this.strategies) {
      const outcome = await outcomeOf(question, strategy, signal);
      if (!outcome || signal.aborted) return;
      this.outcomes.set(strategy, outcome);
      this.onChange();
    }
  }
}
