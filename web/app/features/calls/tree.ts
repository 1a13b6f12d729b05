// The calls of a run as the rows of a tree, of which only a window is ever fetched.
import type { Call, CallsRequest, Reply } from "../../../../wasm/api/index.js";
import { workPerCall } from "../../../playback/player.js";
import { Folds } from "../../panels/rows/folds.js";
import type { Batch } from "../../panels/rows/row-store.js";
import type { Missing } from "../../panels/rows/sliced-job.js";

/** As much work as the timeline looks ahead by. */
const lookAhead = 100_000;
const limit = 80;

export class CallTree {
  readonly folds = new Folds();
  /** The innermost open call. */
  running: Call | undefined;
  /** The number of the call to keep in sight: the running one or, between calls, the latest. */
  topical = 0;
  private calls = 0;
  private ahead = 0;
  /** Folded calls whose end has not been seen. Each hides all that follows it. */
  private readonly unended = new Set<number>();

  constructor(
    private readonly send: (request: CallsRequest) => Reply<CallsRequest>,
    readonly library: boolean,
  ) {}

  /** How many rows there are. */
  get length(): number {
    return this.calls && this.folds.placeOf(this.calls - 1) + 1;
  }

  /** Call at each new step, until it is no longer unfinished. */
  survey(looksAhead: boolean): Missing {
    this.ahead = looksAhead ? lookAhead : 0;
    for (const from of this.unended) {
      const { rows, missing } = this.ask(from, 1);
      if (missing) return missing;
      if (rows[0]) this.close(rows[0]);
    }
    const { missing, reply } = this.ask(0, 0);
    if (!reply) return missing;
    [this.calls, this.running] = [reply.count, reply.stack.at(-1)];
    // At the end, the outermost results matter most.
    const between = !this.running && reply.state.status === "running";
    const begun = between ? (this.ask(0, 0, 0).reply?.count ?? 0) : 0;
    this.topical = this.running?.number ?? Math.max(begun - 1, 0);
    return undefined;
  }

  /** The rows from a place on. A fold cuts the batch short, and leaves it unfinished. */
  rows(place: number, count: number): Batch<Call> {
    const from = this.folds.indexAt(place);
    let run = 1;
    while (run < count && !this.folds.has(from + run - 1)) run++;
    const { rows, missing } = this.ask(from, run);
    return { rows, missing: rows.length === run && run < count ? "unfinished" : missing };
  }

  toggle(call: Call): void {
    if (this.folds.has(call.number)) {
      this.folds.open(call.number);
      this.unended.delete(call.number);
    } else if (call.inside > 0) {
      this.close(call);
    }
  }

  private close({ number, inside, to }: Call): void {
    this.folds.close(number, to === null ? Number.POSITIVE_INFINITY : inside);
    if (to === null) this.unended.add(number);
    else this.unended.delete(number);
  }

  private ask(from: number, count: number, ahead = this.ahead) {
    const { library } = this;
    const options = { library, ahead, limit, frames: 2, work: 4 * workPerCall };
    const reply = this.send({ op: "calls", from, count, ...options });
    const missing: Missing = reply.ok ? reply.missing : "out-of-memory";
    return reply.ok && !missing ? { rows: reply.calls, reply } : { rows: [], missing };
  }
}
