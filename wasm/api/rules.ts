// The only types of the API that name a rule.
import type { Integer } from "./common.js";
import type { Ref } from "./view.js";

export type Rule =
  "sea" | "m1" | "m2" | "if" | "copy" | "force" | "update" | "take" | "enter" | "delta";

/**
 * What leads from one line of `steps` to the next: a reduction, a renaming, or a definition put for its name.
 * The rest are only in rows as written: a `call` of one of the program's functions, a `let`, several steps of `mixed`
 * kinds, and two terms that are equal by β alone (`reading`) or by β, arithmetic and `if` (`equal`).
 */
export type Move =
  | "beta"
  | "if"
  | "delta"
  | "eta"
  | "alpha"
  | "unfold"
  | "call"
  | "let"
  | "mixed"
  | "reading"
  | "equal";

/** A binary operator on primitive numbers. */
export type Sign = "+" | "-" | "*" | "/" | "%" | "==" | "!=" | "<" | "<=" | ">" | ">=";

/** The steps so far, by rule. A rule that the options rule out is absent. */
export interface Counts {
  sea: Integer;
  m1: Integer;
  m2: Integer;
  /** With primitive booleans. */
  if?: Integer;
  /** By name, and under λ. */
  copy?: Integer;
  /** These three by need. */
  force?: Integer;
  update?: Integer;
  take?: Integer;
  /** Under λ. */
  enter?: Integer;
  /** With primitive numbers. */
  delta?: Integer;
}

/** The field of a bite that holds one of its variables. */
export type Operand =
  "function" | "argument" | "test" | "ifTrue" | "ifFalse" | "variable" | "left" | "right";

/** How a step gives a cell the bite of another. */
export interface Taking {
  value: Ref;
  /** The cell gets the bare variable, because `value` is suspended and must not be computed twice. */
  bare?: true;
}

/** A step that turns to the cell `source`, which the bite names as its `operand`. */
export interface Demand {
  source: Ref;
  operand: Operand;
  /** The bite's variables, which the step pushes. */
  names: Ref[];
  sign?: Sign;
}

/** An operator, and the values of its operands as text. A number may be beyond 2⁵³. */
export interface Sum {
  sign: Sign;
  values: [string, string];
}

export type WhyStuck =
  | "applied-boolean"
  | "applied-number"
  | "tested-function"
  | "tested-number"
  | "function-operand"
  | "boolean-operand"
  | "division-by-zero"
  | "overflow";

/**
 * What the next transition does to the last active cell, `cell`. Outside the paper's machine the
 * cell stays active after m₂, `if` and δ, and by name and by need a copied body's other cells go to the store.
 */
export type Next =
  /** `normal`: the cell is marked, and all of it is in normal form. */
  | { rule: "sea"; cell: Ref; inert: boolean; normal?: true }
  | { rule: "m1"; cell: Ref; function: Ref; argument: Ref; parameter: Ref }
  /** `identity`: the body is `[*←parameter]`. */
  | ({ rule: "m2"; cell: Ref; function: Ref; argument: Ref; identity: boolean } & Taking)
  | ({ rule: "if"; cell: Ref; test: Ref; ifTrue: Ref; ifFalse: Ref; holds: boolean } & Taking)
  /** `marks`: the new cell's normal form is wanted, not just its value. `bare` is as in `Taking`. */
  | ({ rule: "copy"; cell: Ref; marks: boolean; bare?: true } & Demand)
  | ({ rule: "force"; cell: Ref } & Demand)
  | { rule: "update"; cell: Ref; inert: boolean }
  | { rule: "take"; cell: Ref; value: Ref }
  /** `value` is there if the body is one variable that names a cell. */
  | ({ rule: "enter"; cell: Ref; parameter: Ref } & Partial<Taking>)
  | ({ rule: "delta"; cell: Ref; left: Ref; right: Ref; result: string } & Sum)
  /** The bite names `culprit` as its `operand`. There are `values` if both operands are constants. */
  | ({ rule: "stuck"; cell: Ref; culprit: Ref; operand: Operand; why: WhyStuck } & Partial<Sum>);

/**
 * The two quantities that the paper bounds, and their bounds. Another strategy has bounds of its own,
 * from the number of cells that were made active: by name and by need n = 1 + #copy + #enter, and by
 * value under λ n = len(initial) + (p + #enter)·L + #copy.
 */
export interface Bounded {
  sea: Integer;
  /** (p + 1)·|t|, or else n. */
  seaBound: Integer;
  /** The number of active cells. */
  active: Integer;
  /** len(initial) + p·L − #sea, or else n + #force − #update − #sea. */
  activeBound: Integer;
}

export interface Tally extends Bounded, Counts {
  if: Integer;
}
