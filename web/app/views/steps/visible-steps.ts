// What the list shows of a reduction, given where the machine is. In predict mode that leaves out
// the later rows, and anything else that would give the answer away. There is no DOM here.
import type { Counts, StepsLine, StepsRow } from "../../../../wasm/api/index.js";
import { does, rulesOf } from "../../../rules/table.js";
import type { RestingState } from "../../panels/resting-state.js";
import { lastIndexOf, Reduction } from "./reduction.js";

const reductionsOf = (counts: Counts): number =>
  rulesOf(counts).reduce((sum, rule) => sum + (does(rule, "reduces") ? (counts[rule] ?? 0) : 0), 0);

/** Just the term, without its underlined redex or its note. */
const withoutHints = ({ lines }: StepsRow): StepsLine[] =>
  lines.slice(0, 1).map((line) => ({ ...line, marks: [], note: "" }));

/**
 * A row has an *index*, which is the number of reductions before it, and a *place* in the list.
 * If the first row folds three reductions away, the second has index 4 and place 1.
 */
export class VisibleSteps {
  resting: RestingState | null = null;
  reduction = new Reduction(false);
  /** The row that the user chose. The machine's step is not enough, since η-steps share the last. */
  chosen: StepsRow | undefined;
  /** The index that the machine is at. */
  private currentIndex = 0;

  /** Drops every row, for when the program or the way of writing terms has changed. */
  clear(): void {
    this.reduction = new Reduction(this.resting?.written ?? false);
    this.chosen = undefined;
  }

  /** Finds the machine's row, and makes the list reach it. The run has at least `knownBetas` β-steps. */
  locate({ view: { state } }: RestingState, knownBetas: number): void {
    const { reduction } = this;
    if (this.chosen?.step !== state.step) this.chosen = undefined;
    this.currentIndex = this.chosen?.index ?? reductionsOf(state.counts);
    reduction.furthest = Math.max(reduction.furthest, this.currentIndex, knownBetas);
    if (reduction.end < this.currentIndex) reduction.last = undefined;
  }

  placeOf(index: number): number {
    return this.reduction.folds.placeOf(index);
  }

  indexAt(place: number): number {
    return this.reduction.folds.indexAt(place);
  }

  get currentPlace(): number {
    return this.placeOf(this.currentIndex);
  }

  get lastIndex(): number {
    return this.resting?.predicting ? this.currentIndex : this.reduction.end;
  }

  /** The number of rows in the list. */
  get count(): number {
    return this.placeOf(this.lastIndex) + 1;
  }

  /** Undefined until the row has arrived from the core. */
  rowAt(place: number): StepsRow | undefined {
    const { written, plain } = this.reduction.at(this.indexAt(place));
    return written ?? plain;
  }

  /** How many reductions the row folds away. In predict mode, only those already taken count. */
  foldedAt(place: number): number {
    const { written } = this.reduction.at(this.indexAt(place));
    return written ? Math.min(lastIndexOf(written), this.lastIndex) - written.index : 0;
  }

  linesOf(row: StepsRow | undefined): StepsLine[] {
    if (!row) return [];
    const isAsked = this.resting?.predicting && lastIndexOf(row) >= this.currentIndex;
    return isAsked ? withoutHints(row) : row.lines;
  }

  /**
   * The number in the row's margin. Plain rows count reductions. Rows as written would skip numbers
   * that way, so they show the machine's step, and the current row shows the same as the timeline.
   */
  numberAt(place: number): number | undefined {
    if (!this.reduction.isWritten) return this.indexAt(place);
    return place === this.currentPlace ? this.resting?.view.state.step : this.rowAt(place)?.step;
  }
}
