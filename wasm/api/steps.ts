import type { Integer, Range, Success } from "./common.js";
import type { Move } from "./rules.js";

/**
 * The reduction as a student hands it in. Row n has the term after n reductions. Rows far from the
 * machine's step are found by a second machine.
 */
export interface StepsRequest {
  op: "steps";
  /** Default 0. */
  from?: Integer;
  /** Default 20, and 200 at most. */
  count?: Integer;
  /** Characters a term. Default 2,000, or 600 for LaTeX; 100,000 at most. */
  limit?: Integer;
  /** Expand every definition. By default a name stays until it is needed. */
  unfold?: boolean;
  /**
   * Give the term as written. A row may then stand for several reductions, and the first row is the
   * one that has `from`. `unfold` and `eta` have no effect.
   */
  written?: boolean;
  /** Follow a normal form with its η-steps. Default false. */
  eta?: boolean;
  /** Also give the rows as a `document`. Default none. */
  format?: "none" | "text" | "latex";
  /** In LaTeX, make the `document` a part to paste, with no preamble. Default false. */
  fragment?: boolean;
  /** Stop after about this much, with `missing: "unfinished"`. */
  work?: Integer;
}

export interface StepsLine {
  /** Absent on the first line. */
  by?: Move;
  /** What `by` did, which is the `note` of the line above. Show it beside the arrow. */
  reason?: string;
  /** How many steps `by` stands for, if more than one: in turn, or by need on copies of one redex. */
  count?: Integer;
  /** Absent on the last line. */
  next?: Move;
  term: string;
  /** Whether `…` stands for parts that are far from the marks. */
  cut: boolean;
  /**
   * What `next` acts on, from left to right: each copy of the redex, the binders to rename, or the
   * names to unfold. On the last line, where the run is stuck.
   */
  marks: Range[];
  /** What `next` does, as in `x := λy. y`, or what the last line is. */
  note: string;
}

export interface StepsRow {
  index: Integer;
  /** The step just after the row's reduction, or the run's last if no reduction follows. */
  step: Integer;
  /** The term, and then the lines that make it ready for the next reduction. */
  lines: StepsLine[];
  /**
   * As written: how many of the plain rows after this one it stands for too.
   */
  folded?: Integer;
  /** On the last row. `value` and `weak-head` are for terms not known to be normal forms. */
  ending?: "normal-form" | "value" | "weak-head" | "stuck" | "out-of-memory";
  /** On the last row, if `eta` would give more. */
  hasEtaRedex?: true;
}

export interface StepsReply extends Success {
  rows: StepsRow[];
  /** Why there are fewer rows than asked for, unless the run ends. After `unfinished`, ask for the rest. */
  missing?: "unfinished" | "out-of-memory";
  /** With `format`, if there are rows. `closing` is for a document that stops after these. */
  document?: { opening: string; rows: string; closing: string };
}
