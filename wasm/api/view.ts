import type { CallsInView } from "./calls.js";
import type { Integer, Range, Success } from "./common.js";
import type { Next, Rule, Sign } from "./rules.js";

/** Outside the paper's machine, the side `evaluated` is called the store. */
export type Side = "active" | "evaluated";

/** Cells of one side, by position. */
export interface Stretch {
  side: Side;
  from: Integer;
  count: Integer;
}

/**
 * A bounded window on the state. Whatever is asked, it holds the last active cell and every
 * evaluated cell that `next` names. Outside the paper's machine it also holds the place of a lent
 * last active cell, and the cell that the last step turned to or handed back.
 */
export interface ViewRequest {
  op: "view";
  /** How many cells next to the cursor, on each side. Default 12. */
  active?: Integer;
  evaluated?: Integer;
  /** How many of the newest entries. Default 12. */
  history?: Integer;
  /** More cells, by position. */
  stretches?: Stretch[];
  /** More cells, by id. Ids of cells that are not in the row are ignored. */
  cells?: Integer[];
  /** Nested cells to spell out in each cell, outer ones first. Default 16. */
  nested?: Integer;
  /** The same, for a function that the next step copies and a copy that the last one made. Default `nested`. */
  copied?: Integer;
  /** Also give each cell that would be left out alone, so that every gap has two or more. */
  lone?: boolean;
  /** Characters of read-back. Default 400; 0 leaves it out. */
  term?: Integer;
  /** Expand definitions in the read-back. Default false. */
  unfold?: boolean;
  /** Give the term as written in place of the read-back. Default false. */
  written?: boolean;
  /**
   * Also give `calls`, `words`, `source.within` and captions. Once a view has asked for this, every
   * move also updates the log of calls.
   */
  follow?: boolean;
}

/** A variable. Its id is that of the cell, parameter or free variable it means. */
export interface Ref {
  id: Integer;
  name: string;
  /** `cell` is a cell of the row, and `local` a cell of an enclosing body. */
  kind: "cell" | "local" | "parameter" | "free";
  /** The free variable is the parameter of an opened λ. */
  opened?: true;
  /**
   * For a variable that is an operand of an operator in the row: the number that its cell holds.
   */
  number?: string;
}

export interface LambdaBite {
  kind: "lambda";
  parameter: Ref;
  /** The number of cells in the body. */
  length: Integer;
  /**
   * The body's first cells, left to right: fewer than `length` when `nested` runs out. After a step
   * that takes another cell's value, the two share one body and its ids. After a step that copies a
   * body by value, the new active cells are copies of the function's `body[1…]`, in order.
   */
  body: BodyCell[];
}

export type Bite =
  | LambdaBite
  /** λq.s: the machine has gone under this λ, and `inside` is the cell of the row that is its body. */
  | { kind: "opened"; parameter: Ref; inside: Ref }
  | { kind: "apply"; function: Ref; argument: Ref }
  | { kind: "variable"; variable: Ref }
  | { kind: "boolean"; value: boolean }
  /** In decimal, since it may be beyond 2⁵³. */
  | { kind: "number"; value: string }
  | { kind: "operation"; sign: Sign; left: Ref; right: Ref }
  | { kind: "if"; test: Ref; ifTrue: Ref; ifFalse: Ref };

export interface BodyCell {
  /** Unique in a state, and the same whenever the run comes by again. */
  id: Integer;
  name: string;
  bite: Bite;
  /**
   * The name of the definition or numeral that the value is, or else the number or boolean that it
   * is found to encode within a few hundred steps.
   */
  label?: string;
  /** The text that the bite comes from, unless that is library code. */
  source?: Range;
}

export interface Cell extends BodyCell {
  /** The place in its side's stack. 0 is farthest from the cursor, so no step changes it. */
  position: Integer;
  /** An evaluated application or test that is headed by a free variable. */
  inert?: true;
  /** A cell of the store that nobody has asked for yet. */
  suspended?: true;
  /**
   * It is being computed. A lent cell is on both sides, under one id: on the active side, and in
   * the store, where only its place is kept.
   */
  lent?: true;
  /** Its normal form is wanted or, in the store, has been found. */
  marked?: true;
  /**
   * Only the history still needs the cell. Worked out while the machine holds at most 8,192 bites.
   */
  dead?: true;
  /**
   * With `follow`: the text that the cell came from, on one line and shortened to 60 characters.
   * Absent for a cell of the library's code.
   */
  caption?: string;
}

export interface Entry {
  /** The step that pushed it, from 1. */
  step: Integer;
  rule: Rule;
  /** The variables of the bite. For a λ, written `⟨λx⟩`, it is the parameter. */
  names: Ref[];
  /** The bite's operator, which is shown between the two names: `⟨x+y⟩`. */
  sign?: Sign;
}

/**
 * The next redex of the read-back, also while searches are still on their way to it. It is found
 * only within 4,096 cells of the cursor.
 */
export interface RedexRanges {
  redex?: Range;
  function?: Range;
  argument?: Range;
}

/** The read-back, with `…` for parts far from the redex when it is too long. */
export interface MarkedTerm extends RedexRanges {
  text: string;
  cut: boolean;
  /** The stretches that stand for cells of the row, outer ones first. */
  cells: (Range & { id: Integer })[];
  /** By need: the cells still to be computed that the text shows more than once, outer ones first. */
  shared?: { id: Integer; name: string; ranges: Range[] }[];
  /** By need: the other stretches that are the same cell as `redex`, and are reduced with it. */
  twins?: Range[];
  /**
   * As written: the values that are shown as data, such as `2` or `[1, 2]`, from the left. The page
   * draws each in a box, and `opens` is the λ-term that a click shows.
   */
  chips?: (Range & { opens: string })[];
}

export interface ViewReply extends Success {
  /** Each side by rising position. */
  active: Cell[];
  evaluated: Cell[];
  /** Newest first. */
  history: Entry[];
  /** Null in a final state. */
  next: Next | null;
  term?: MarkedTerm;
  /**
   * Where the redex, and the values of its function and argument, were written. For a value from
   * the library, that is where the text names it, or else the operand that it is the value of.
   */
  source: RedexRanges & {
    /** With `follow`: the redex or, in the library's code, the text that is being computed. */
    within?: Range;
  };
  /** With `follow`, in a program that has `functions`. */
  calls?: CallsInView;
  /**
   * With `follow`, by id: what a cell is as written, such as `fact`, `2` or `mult 3`, if that is
   * short and has no λ. It has the 64 cells of each side that are nearest the cursor, and those that they and `next` name.
   */
  words?: Record<string, string>;
}
