// The rows of Steps that have been fetched, and their folds. A row as written may fold away many plain
// reductions. We learn of a fold only when its row arrives, so until then each reduction has a row.
import type { StepsRow } from "../../../../wasm/api/index.js";
import { Folds } from "../../panels/rows/folds.js";
import { keepNear } from "../../panels/rows/row-store.js";

/** Rows to ask the core for. */
export interface WantedRows {
  from: number;
  count: number;
  written: boolean;
}

/** What a row shows. The first row of an opened fold has both forms, and any other has one. */
export interface Entry {
  written?: StepsRow;
  plain?: StepsRow;
}

export const lastIndexOf = ({ index, folded = 0 }: StepsRow): number => index + folded;

export class Reduction {
  readonly folds = new Folds();
  /** The furthest index known, and the last row once it is seen. */
  furthest = 0;
  last: StepsRow | undefined;
  private readonly written = new Map<number, StepsRow>();
  private readonly plain = new Map<number, StepsRow>();
  /** The first and last index of each fold that the user has opened. */
  private readonly opened = new Map<number, number>();

  constructor(readonly isWritten: boolean) {}

  get size(): number {
    return this.written.size + this.plain.size;
  }

  /** The last index that the list has. */
  get end(): number {
    return this.last ? lastIndexOf(this.last) : this.furthest;
  }

  at(index: number): Entry {
    return {
      written: this.showsWritten(index) ? this.written.get(index) : undefined,
      plain: this.showsPlain(index) ? this.plain.get(index) : undefined,
    };
  }

  isOpen(index: number): boolean {
    return this.opened.has(index);
  }

  /** Does nothing to a row that has no fold. */
  toggle(index: number): void {
    const folded = this.at(index).written?.folded;
    if (!folded) return;
    if (this.opened.delete(index)) {
      this.folds.close(index, folded);
    } else {
      this.opened.set(index, index + folded);
      this.folds.open(index);
    }
  }

  /** The next request to make for the rows at these places, or undefined if all have arrived. */
  firstWanted(places: number[]): WantedRows | undefined {
    const indices = places.map((place) => this.folds.indexAt(place));
    const written = indices.filter((index) => this.showsWritten(index) && !this.written.has(index));
    const plain = indices.filter((index) => this.showsPlain(index) && !this.plain.has(index));
    const wanted = written.length > 0 ? written : plain;
    const [from] = wanted;
    if (from === undefined) return undefined;
    if (wanted === written) return { from, count: wanted.length, written: true };
    const count = wanted.filter((index, at) => index === from + at).length;
    return { from, count, written: false };
  }

  learn({ from, written }: WantedRows, rows: StepsRow[]): void {
    for (const row of rows) {
      if (written) this.learnWritten(row, from);
      else this.plain.set(row.index, row);
    }
    const final = rows.at(-1);
    if (!final || written !== this.isWritten) return;
    // Unless a written row ends the reduction, another follows it, so the list must reach that one.
    const promised = written && !final.ending ? 1 : 0;
    this.furthest = Math.max(this.furthest, lastIndexOf(final) + promised);
    if (final.ending) this.last = final;
  }

  /** Forgets the text of rows that are far from these places. Their folds stay. */
  keepNear(from: number, to: number): void {
    for (const rows of [this.written, this.plain]) {
      keepNear(rows, from, to, (index) => this.folds.placeOf(index));
    }
  }

  forgetText(): void {
    this.written.clear();
    this.plain.clear();
  }

  /**
   * The core splits a very long fold into pieces, so a new piece may overlap one that we have.
   * Then the new piece is cut to start at `from`.
   */
  private learnWritten(row: StepsRow, from: number): void {
    const { folds } = this;
    const hidden = folds.indexAt(folds.placeOf(row.index)) !== row.index;
    const taken = row.index < from && (hidden || !this.showsWritten(row.index));
    const index = taken ? from : row.index;
    const folded = lastIndexOf(row) - index;
    this.written.set(index, { ...row, index, folded });
    if (folded > 0 && !this.opened.has(index)) folds.close(index, folded);
  }

  private showsPlain(index: number): boolean {
    return !this.isWritten || [...this.opened].some(([head, end]) => head <= index && index <= end);
  }

  private showsWritten(index: number): boolean {
    return this.opened.has(index) || !this.showsPlain(index);
  }
}
