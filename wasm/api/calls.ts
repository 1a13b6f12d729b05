import type { Integer, Success } from "./common.js";

/**
 * A call starts at the β-step that gives a definition its last parameter, and lasts until that cell
 * has a value. A tail call is inside its caller, and ends with it. The parameters are those left of
 * `=` or, if there are none, the λs that the definition starts with. Functions made by `let`, `f =
 * Z (λself n. …)` and `f = Z F` have calls too.
 */
export interface Call {
  /** Calls count from 0, in the order in which they begin. */
  number: Integer;
  /** How many calls are open round it. */
  depth: Integer;
  name: string;
  /** As written, with the brackets that each needs after the name. */
  arguments: string[];
  /** As written. Null while the call is open. */
  result: string | null;
  /** The first step at which it is open: its β-step, or the one before if that also ends it. */
  from: Integer;
  /** The step at which it has its result. Null while it is open. */
  to: Integer | null;
  /** How many calls have begun inside it, at any depth. They have the next numbers. */
  inside: Integer;
  /** It is a call of one of the library's functions. */
  library?: true;
}

export interface CallsRequest {
  op: "calls";
  /** Default 0. */
  from?: Integer;
  /** Default 200, and 1,000 at most. */
  count?: Integer;
  /** Count the library's functions too, which changes the calls' numbers. Default false. */
  library?: boolean;
  /** The most calls in `stack`: half of them outermost, and the rest innermost. Default 1,000. */
  frames?: Integer;
  /** Characters an argument or a result. Default 200. */
  limit?: Integer;
  /** Give `calls` and `count` as they will be after this much more work. Default 0. */
  ahead?: Integer;
  /** Stop after about this much, with `missing: "unfinished"`. Ask again to go on. */
  work?: Integer;
}

/** Where Over and Out lead from the present step. Each is null if there is no such call. */
export interface CallMoves {
  /** For `run`'s `call`: the next call to begin or, if none will, this one. */
  over: Integer | null;
  /** Likewise: the innermost open call. */
  out: Integer | null;
  /** A step: the last end of a call before the present step or, with none, the last start. If a tail call has just ended, the step before. */
  backOver: Integer | null;
  /** A step: just before the β-step of the call that has just ended, or else of this one. */
  backOut: Integer | null;
}

export interface CallsReply extends Success {
  /** The open calls, outermost first. Where `frames` leaves some out, `depth` jumps. */
  stack: Call[];
  /** How many calls are open. */
  depth: Integer;
  /** Those begun so far, in order, from number `from`. */
  calls: Call[];
  /** How many have begun so far. */
  count: Integer;
  moves: CallMoves;
  /** The history has not been read to its end, and the rest of the reply is empty. */
  missing?: "unfinished" | "out-of-memory";
}

/** The calls round the present step, for a breadcrumb. */
export interface CallsInView {
  /** The 2 outermost and the 6 innermost open calls. Where some are left out, `depth` jumps. */
  stack: (Call & {
    /** By value: the position of its cell on the active side. */
    position?: Integer;
  })[];
  depth: Integer;
  /** The term that waits for the outermost open call, as written, with `□` in that call's place. */
  around?: string;
  /** How many have begun so far. */
  count: Integer;
  /** The call that ended last: of several that ended together, the outermost. */
  returned?: Call;
  /** The call that the next step begins, unless it is in `stack` already. */
  next?: { name: string; arguments: string[] };
  /** The recursive function whose Y or Z the next step works on. */
  unrolls?: string;
}

/** The calls as nested bars over the steps from 0 to `until`, as far as they are known. */
export interface BarsRequest {
  op: "bars";
  until: Integer;
  /** The most rows. Default 4, and 16 at most. */
  rows?: Integer;
  /** A call shorter than `until` / `columns` may be left out. Default 200, and 1,000 at most. */
  columns?: Integer;
}

export interface Bar {
  number: Integer;
  row: Integer;
  from: Integer;
  /** Null if it does not end in the known part of the run. */
  to: Integer | null;
  name: string;
  /** Absent for a bar too short to show them, and for one far ahead of the present step. */
  arguments?: string[];
  result?: string;
}

export interface BarsReply extends Success {
  /** The depth of each row. A deep run has only some of its depths. */
  depths: Integer[];
  /** Row by row, from the left. */
  bars: Bar[];
}
