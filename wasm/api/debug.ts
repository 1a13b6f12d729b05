import type { Call } from "./calls.js";
import type { Integer, Range, Success } from "./common.js";
import type { Rule } from "./rules.js";
import type { Ref } from "./view.js";

/**
 * A site or its range, or a name that `definitions` gave. It holds in a state whose last
 * active cell is a copy of that application or `if`, applies that function, or picks that branch.
 * A branch that is an application or a λ needs its `kind`. A function's name holds just before
 * each step that gives it its last argument.
 */
export type Breakpoint = Site | Range | { definition: string };

/** Steps until a breakpoint holds. The state that it starts from is not tested. */
export interface RunRequest {
  op: "run";
  /** The most transitions to make. Negative goes back. */
  count: Integer;
  breakpoints?: Breakpoint[];
  /**
   * The id of a cell of the row. Forward, stop once it has crossed the cursor; backward, at the
   * step at which it first was the last active cell.
   */
  over?: Integer;
  /** The number of a call, which need not have begun. Going forward, stop at its end. */
  call?: Integer;
  /** As in `step`. Testing breakpoints counts too. */
  work?: Integer;
}

export type ComingCall = Pick<Call, "name" | "arguments" | "library">;

export interface RunReply extends Success {
  /** The breakpoints that stopped it, by index. */
  hits: Integer[];
  /** Whether the stop that `over` or `call` asks for has been reached. */
  done: boolean;
  /** With `hits`, if the next step gives a function its last argument. */
  coming?: ComingCall;
}

/** Finds the innermost application, `if`, branch or λ of the running program around a character. */
export interface SiteRequest {
  op: "site";
  at: Integer;
}

export interface Site extends Range {
  kind: "call" | "function" | "branch";
}

export interface SiteReply extends Success {
  site: Site | null;
}

export interface DefinitionsRequest {
  op: "definitions";
}

export interface DefinitionsReply extends Success {
  /** The definitions and numerals that the program uses, the library's too; 500 at most. */
  names: string[];
  /** The other names of functions, which a `let` gives; 500 at most. */
  local: string[];
}

/**
 * Where a cell, of the row or of a body, came from. It takes logarithmic time, and the state does
 * not change: `seek` to the step that it gives.
 */
export interface OriginRequest {
  op: "origin";
  cell: Integer;
}

export interface CellEvent {
  step: Integer;
  rule: Rule;
  /** The step's history entry. */
  names: Ref[];
  /** For a step that copies no body: the variable whose bite the cell got. */
  value?: Ref;
  /** For arithmetic: the constants that its `names` hold. */
  operands?: string[];
}

export interface OriginReply extends Success {
  name: string;
  /** Whether the cell is a shared definition. */
  definition: boolean;
  /** The step that copied it. Null for a cell of the initial state. */
  made: CellEvent | null;
  /** The last step that overwrote its bite, if any has. */
  changed: CellEvent | null;
}

/** From a cell to its text, or from a character of the text to its cell. */
export type LinkRequest = { op: "link"; cell: Integer } | { op: "link"; at: Integer };

export interface LinkReply extends Success {
  /** Null if no definition and no cell near the cursor has a text around `at`. */
  cell: Ref | null;
  /** The cell's text: that of its bite, and the uses of the definition that it holds. */
  ranges: Range[];
}
