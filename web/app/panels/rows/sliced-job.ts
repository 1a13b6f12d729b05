// Rows that are far from the current step take the core many short calls. This makes the calls in
// slices of a few milliseconds, between which the page can draw and take input.

/** Why some of the rows that are wanted have not come. */
export type Missing = "unfinished" | "out-of-memory" | undefined;

const sliceMs = 6;

export class SlicedJob {
  missing: Missing;
  private deadline: number | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** After `run` has returned, `onNews` is called whenever `progress()` changes, and when the job ends. */
  constructor(
    private readonly progress: () => unknown,
    private readonly onNews: () => void,
    signal: AbortSignal,
  ) {
    signal.addEventListener("abort", () => this.stop());
  }

  /** Cancels any earlier run, and calls `attempt` again and again while it returns "unfinished". */
  run(attempt: () => Missing): void {
    this.stop();
    const deadline = this.deadlineOfTask();
    this.missing = "unfinished";
    while (this.missing === "unfinished" && performance.now() < deadline) this.missing = attempt();
    if (this.missing !== "unfinished") return;
    this.timer = setTimeout(() => {
      const before = this.progress();
      this.run(attempt);
      if (this.progress() !== before || this.missing !== "unfinished") this.onNews();
    });
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  /** New rows may scroll the list, which calls `run` again. So all runs in one task share a deadline. */
  private deadlineOfTask(): number {
    if (this.deadline === undefined) {
      this.deadline = performance.now() + sliceMs;
      setTimeout(() => {
        this.deadline = undefined;
      });
    }
    return this.deadline;
  }
}

/** The text to show in place of a row that has not arrived. */
export const missingRowText = ({ missing }: { missing: Missing }): string | undefined =>
  missing &&
  {
    unfinished: "On its way…",
    "out-of-memory": "There is not enough memory to look this far. Go nearer on the timeline.",
  }[missing];
