// A cache of the rows of a long list. It keeps those in sight and a few hundred on each side.
import { type Missing, SlicedJob } from "./sliced-job.js";

export interface Batch<Row> {
  /** In order, from the first that was asked for. */
  rows: Row[];
  missing?: Missing;
}

const keptEachSide = 200;

/** Drops the rows that are far from those between `from` and `to`. */
export function keepNear(
  rows: Map<number, unknown>,
  from: number,
  to: number,
  placeOf = (index: number): number => index,
): void {
  for (const index of rows.keys()) {
    const place = placeOf(index);
    if (place < from - keptEachSide || place >= to + keptEachSide) rows.delete(index);
  }
}

export class RowStore<Row> {
  private readonly rows = new Map<number, Row>();
  private readonly job: SlicedJob;

  /**
   * `ask` requests rows from the core, or returns null if this is not a good moment. `onRows` is
   * called when rows arrive after `want` has returned.
   */
  constructor(
    private readonly ask: (from: number, count: number) => Batch<Row> | null,
    onRows: () => void,
    signal: AbortSignal,
  ) {
    this.job = new SlicedJob(() => this.rows.size, onRows, signal);
  }

  get missing(): Missing {
    return this.job.missing;
  }

  get isEmpty(): boolean {
    return this.rows.size === 0;
  }

  get(index: number): Row | undefined {
    return this.rows.get(index);
  }

  clear(): void {
    this.job.stop();
    this.rows.clear();
  }

  /** Fetches the rows from `from` up to `to`, and stops fetching any that were wanted before. */
  want(from: number, to: number): void {
    keepNear(this.rows, from, to);
    this.job.run(() => this.askOnce(from, to));
  }

  private askOnce(from: number, to: number): Missing {
    let [first, end] = [from, to];
    while (first < end && this.rows.has(first)) first++;
    while (first < end && this.rows.has(end - 1)) end--;
    const batch = first < end ? this.ask(first, end - first) : null;
    for (const [offset, row] of batch?.rows.entries() ?? []) this.rows.set(first + offset, row);
    return batch?.missing;
  }
}
