import type { Integer, Success } from "./common.js";
import type { Bounded, Rule, Tally } from "./rules.js";
import type { ViewReply, ViewRequest } from "./view.js";

/**
 * Rows of the run. In the paper's machine, any step so far can be had with no replay, since its
 * evaluated cells and history are still in the state, and so can those within 200,000 units of work
 * ahead. With another strategy, a second machine goes to the rows.
 */
export interface TraceRequest {
  op: "trace";
  from: Integer;
  /** Default 20, and 200 at most. */
  count?: Integer;
  /** Characters a field, besides a leading `…`. Default 120, and 1,000 at most. */
  limit?: Integer;
  /** Characters of read-back, if not `limit`. */
  term?: Integer;
  /** Expand definitions in the read-back. Default false. */
  unfold?: boolean;
  /** Outside the paper's machine: stop after about this much, with `missing: "unfinished"`. */
  work?: Integer;
}

/** As in `print`, but a long text keeps the part that is near the cursor or the redex. */
export interface TraceRow {
  step: Integer;
  /** The rule that led here. */
  rule: Rule | null;
  active: string;
  evaluated: string;
  history: string;
  term: string;
}

export interface TraceReply extends Success {
  /** Fewer than asked for when the run ends, or the rest is too far ahead. */
  rows: TraceRow[];
  /** Outside the paper's machine, as in the reply to `steps`. */
  missing?: "unfinished" | "out-of-memory";
}

/** The `view` of a step nearby. */
export interface PeekRequest extends Omit<ViewRequest, "op"> {
  op: "peek";
  /** From −16 to 16. */
  by: Integer;
}

export interface PeekReply extends ViewReply {
  /** The step that is shown. `state` is still the machine's own. */
  step: Integer;
}

/** What the paper's bounds need to know of a program. */
export interface Constants {
  /** |t|, with each shared definition counted once. */
  termSize: Integer;
  /** The number of cells in C(t, *). */
  initialLength: Integer;
  /** L, the greatest number of cells in a body. */
  longestBody: Integer;
}

export interface CrumblingRequest {
  op: "crumbling";
  /**
   * Crumble in the order that was not loaded. A program of over 20,000 bytes or cells keeps its
   * own: see `order`.
   */
  swapOrder?: boolean;
  /** A shared definition, from 0. The default is the main term. */
  definition?: Integer;
  /** How much of the tree to give. Defaults 40 and 10. */
  nodes?: Integer;
  levels?: Integer;
}

export interface SyntaxNode {
  /** `@`, `λx`, `if`, a variable, a boolean, or `…` for a subterm that is left out. */
  label: string;
  children: Integer[];
}

/**
 * The left side of an equation of C, where `u` and `w` are not variables. An `atom` is a boolean,
 * or a variable that is a whole term or body.
 */
export type Equation =
  "x y" | "u y" | "x w" | "u w" | "λx.y" | "λx.t" | "if" | "x + y" | "atom" | "omitted";

export interface DerivedCell {
  node: Integer;
  name: string;
  equation: Equation;
  /** The node of the λ whose body has the cell. Absent for a cell of the row. */
  owner?: Integer;
}

export interface CrumblingReply extends Success {
  order: "right-to-left" | "left-to-right";
  /** The root first. They are the same in both orders. */
  nodes: SyntaxNode[];
  /** The row from left to right, and then each body in the same way. */
  cells: DerivedCell[];
  /** The names of the shared definitions: the first 100 of `definitionCount`. */
  definitions: string[];
  definitionCount: Integer;
  constants: Constants;
}

/**
 * Measures the run a slice at a time. Send it again until `done`. What has been measured is kept
 * until the next `load`.
 */
export interface CostRequest {
  op: "cost";
  /** The steps between snapshots. Default 4. A new value starts the measuring again. */
  every?: Integer;
  /** Measure up to this step too, looking at most 200,000 units of work ahead. */
  through?: Integer;
  /** Steps plus cells to measure now. Default 100,000. */
  work?: Integer;
}

/** "1234" when exact, and past 2^53 six digits, as in "3.40282e+38". */
export type Magnitude = string;

/** The account up to one step. */
export interface CostSample extends Tally {
  step: Integer;
  /** Pointers in the history. */
  history: Integer;
  /** The sum of the sizes of the active side, at step 0 and at every `every` steps. */
  snapshots: Magnitude;
  /**
   * The sum of the sizes of the redexes, read back. Absent outside the paper's machine, and once
   * the run has 2^21 slots, which keeps the table of sizes to 16 MiB.
   */
  redexes?: Magnitude;
  /**
   * The size of both sides. `x y` and `x + y` have size 2, a lone variable or a constant 1, an `if`
   * 3, and a λ 1 more than the bites of its body.
   */
  stateSize: Magnitude;
  /**
   * In the paper's machine, absent with `redexes` and while more than 4,096 cells are active.
   * Elsewhere, absent once the steps and the slots come to 2^19.
   */
  readBackSize?: Magnitude;
}

export interface CostReply extends Success {
  done: boolean;
  /** All of the run that has been measured, which may reach past the present. 202 at most. */
  samples: CostSample[];
  /** The present step, once it has been measured. */
  now?: CostSample;
  constants: Constants;
}

export interface InvariantsRequest {
  op: "invariants";
  /** Cells to look at on each side, nested ones included, from the cursor. Default 10,000. */
  budget?: Integer;
}

export interface Check {
  holds: boolean;
  /** How many things were looked at. */
  checked: Integer;
  /** The first cell at which it fails. */
  culprit?: string;
}

export interface InvariantsReply extends Success {
  /** Of cells: no name is in the row twice. */
  names: Check;
  /** Of variables: each is free, an enclosing parameter, or a cell to its right (by need, anywhere). */
  scopes: Check;
  /** Of evaluated cells: each is suspended, holds a value or is inert; a marked one is normal. */
  values: Check;
  /** Of the row's λs: each is one of the initial crumble's, up to renaming. */
  bodies: Check;
  /** Of active cells: what is left of each reads back to an evaluation context. */
  contexts: Check;
  bounds: Bounded & { holds: boolean };
  constants: Constants;
  /** Whether the budget reached every cell. */
  complete: boolean;
}
