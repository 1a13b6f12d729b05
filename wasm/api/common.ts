import type { Counts, Rule } from "./rules.js";

/** @asType integer */
export type Integer = number;

export type Status = "running" | "final" | "stuck" | "out-of-memory";

export type Strategy = "value" | "name" | "need";

/** `strong` also reduces under λ, to the normal form. */
export type Reduce = "weak" | "strong";

/** Depends only on the program and the step, never on the way there. */
export interface State {
  step: Integer;
  status: Status;
  /** The rule on top of the history. */
  last: Rule | null;
  next: Rule | null;
  counts: Counts;
  /** Both are absent in the paper's machine, which is by value and weak, and present in any other. */
  strategy?: Strategy;
  reduce?: Reduce;
  lengths: { active: Integer; evaluated: Integer };
  /** The cells, both stacks, the history and its side tables. */
  bytes: Integer;
}

/** A stretch of text, in UTF-16 code units from 0, as JavaScript counts. */
export interface Range {
  from: Integer;
  to: Integer;
}

/** A place in the source as typed. Lines and columns count from 1, in code points. */
export interface Place extends Range {
  line: Integer;
  column: Integer;
}

/** Text to put in place of a range. */
export interface Edit extends Range {
  insert: string;
}

/**
 * Another meaning that the author may have intended. The edits are in order and do not overlap, and
 * the edited text loads. Only a source of at most 64 KiB is offered one.
 */
export interface OtherReading {
  /** For a button. */
  label: string;
  edits: Edit[];
}

export type ErrorCode =
  | "empty"
  | "syntax"
  | "typed-term"
  | "circular-definitions"
  | "too-large"
  | "out-of-memory"
  | "internal"
  | "bad-request"
  | "no-program";

export interface ApiError extends Partial<Place> {
  code: ErrorCode;
  message: string;
  /** Text to put in place of the range. */
  suggestion?: string;
  other?: OtherReading;
}

export interface Failure {
  ok: false;
  error: ApiError;
}

export interface Success {
  ok: true;
  state: State;
}
