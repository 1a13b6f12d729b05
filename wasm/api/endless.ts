import type { Edit, Integer, Success } from "./common.js";

/** Looks at a bounded stretch of the run for signs that it does not end. The state is kept. */
export interface EndlessRequest {
  op: "endless";
  /**
   * Where the stretch begins. The default, `start`, uses a second machine, so it works from any
   * step and past a small `memoryLimit`. It acts as `here` if the program has more cells than
   * `work`. When memory has run out, `here` examines the steps just behind.
   */
  from?: "start" | "here";
  /**
   * Bounds the steps, the cells read and the memory. Default 100,000; 4,000,000 at most. The
   * default may miss a cycle of thousands of β-steps, and cannot read a term of 20,000 distinct
   * cells.
   */
  work?: Integer;
  /**
   * Also run this much `work` at full speed, to see whether the run ends there and to find its
   * `recursion`. Default 0; 4,000,000 at most.
   */
  ahead?: Integer;
  /** Give a cycle's `written` too. Default false. */
  written?: boolean;
}

/** The read-backs at the steps `from` and `to` are α-equivalent. */
export interface Cycle {
  from: Integer;
  to: Integer;
  betas: Integer;
  /** The read-back before each of its β-steps; the first 8 at most, each cut to 160 characters. */
  terms: { step: Integer; text: string }[];
  /** The term as written at `from`, in at most 160 characters. */
  written?: string;
}

/**
 * One of the program's functions whose calls pile up: at `step`, at least 16 are `open`, and those
 * are a tenth or more of all its calls.
 */
export interface DeepRecursion {
  name: string;
  open: Integer;
  step: Integer;
}

export interface EndlessReply extends Success {
  /** Only `repeats` proves that the run never ends. One that `grows` may yet end. */
  verdict: "unknown" | "ends" | "repeats" | "grows";
  cycle?: Cycle;
  /** Sought only with `ahead`, and in the first 8,000,000 steps. */
  recursion?: DeepRecursion;
  /** The read-back's size at some counts of β-steps: "1234", or past 2^53 as "3.40282e+38". */
  sizes: { beta: Integer; size: string }[];
  /** Present if the run is caught in a Y combinator: the edits of the source that make it Z. */
  toZ?: Edit[];
}
