// Far rows take the core many short calls, between which the page runs.

/** Why some of the rows that are wanted have not come. */
export type Missing = "unfinished" | "out-of-memory" | undefined;

const sliceMs = 6;

export class Errand {
  missing: Missing;
  private deadline: number | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `onNews` is for what happens after `run` returns: `progress` changes, or the errand ends. */
  constructor(
    private readonly progress: () => unknown,
    private readonly onNews: () => void,
    signal: AbortSignal,
  ) {
    signal.addEventListener("abort", () => this.stop());
  }

  /** Repeats `attempt` for as long as it is unfinished, in place of the one before. */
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

  /** Rows that come may scroll the list and start another errand, so all in one task share a slice. */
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

/** What stands in for a row that has not come. */
export const excuseFor = ({ missing }: { missing: Missing }): string | undefined =>
  missing &&
  {
    unfinished: "On its way…",
    "out-of-memory": "There is not enough memory to look this far. Go nearer on the timeline.",
  }[missing];
