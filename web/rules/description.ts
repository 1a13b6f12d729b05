// All that the page knows of a rule. Each rule has a file that fills this in, and a line in table.ts.
import type { Next, Ref, Rule, State, ViewReply } from "../../wasm/api/index.js";
import type { Motion } from "../scene/motion/between.js";
import type { Ink } from "../scene/palette.js";
import type { Role } from "../scene/step-hints.js";
import type { Phrase } from "./words/phrases.js";

/** One transition by the rule `Name`, as a view tells it. */
export type Step<Name extends Rule = Rule> = Extract<Next, { rule: Name }>;

/**
 * Which strategy runs. A `State` can be passed as one. For the paper's machine both fields are
 * absent.
 */
export type Variant = Pick<State, "strategy" | "reduce">;

/** Whether arguments wait in the store until they are needed. */
export const isLazy = ({ strategy }: Variant): boolean =>
  strategy === "name" || strategy === "need";

export const isPapers = (variant: Variant): boolean =>
  !isLazy(variant) && variant.reduce !== "strong";

/** What a rule does. The rest of the page looks at these effects, and never at the rule's name. */
export interface Effects {
  /** It contracts a redex, so the term changes. Otherwise it is a search. */
  reduces: boolean;
  /** It counts as a β-step. */
  beta: boolean;
  /** The cell at the cursor crosses it. */
  crosses: boolean;
  /** A body is copied into the row, with the entry's second name for its parameter. */
  copies: boolean;
}

/**
 * The rule as the Rule tab states it. `{x}` is the variable x. Read backward, it states the
 * inverse.
 */
export interface Equation {
  before: string;
  after: string;
  where: string;
  /** What it does, and what its inverse does. */
  forward: string;
  backward: string;
  /**
   * The inverse applies exactly when `entry` is on top of the history and V(x) is `holds`. `toldBy`
   * says so in words.
   */
  entry: string;
  holds?: string;
  toldBy: string;
}

/** What predict mode says of a rule. */
export interface Question<Of extends Step = Step> {
  /** When the rule applies, and what it leaves on the history. Each completes "Not m₁, which …". */
  needs: string;
  leaves: string;
  /** Why this rule is the next for `cell`. `head` is the operand whose value decides that. */
  whyNext(cell: string, head: Pick<Ref, "name" | "kind"> | undefined, step: Of): string;
  /** Why this rule was the last, given its history entry and the first name in the entry. */
  whyLast(entry: string, first?: string): string;
}

export interface Description<Of extends Step = Step> {
  name: string;
  effects: Effects;
  equation: Equation;
  /** The colours that a step gives to the equation's letters, besides the cell's own. */
  letters(step: Of): Record<string, Ink>;
  /** The names that a step leaves on the history. */
  entry(step: Of): Ref[];
  /** What stands before the names, if the overwritten bite is a λ: the `λ` of `⟨λx⟩`. */
  binder?: string;
  roles(step: Of): Role[];
  /** The cell of the store that the step copied, forced or updated. The stage keeps it in sight. */
  touched?(after: ViewReply): { id: number } | undefined;
  /**
   * The sentence on a step, and on its undoing. `cell` is the name of the cell at the cursor, and
   * `view` is the state before the step, which has the words for values.
   */
  forward(step: Of, cell: Phrase, view: ViewReply): Phrase[];
  backward(step: Of, cell: Phrase, view: ViewReply): Phrase[];
  question: Question<Of>;
  /** What a past step did to a cell, for a rule that writes one. `value` is what the cell got. */
  happened?(names: Phrase[], value: Phrase): Phrase[];
  /** Milliseconds at the usual pace. */
  duration: number;
  motion(step: Of): Motion;
  /**
   * The rule's line in a chart. `stroke` tells lines apart for those who cannot see the colours.
   */
  line: { ink: Ink; stroke: "solid" | "band" | "dashed" | "dotted" };
}

/**
 * Adapts a rule of the paper, whose cell crosses the cursor, to a strategy in which the cell stays
 * active.
 */
export const staying = <Of extends Step>(
  paper: Description<Of>,
  equation: Partial<Equation>,
): Description<Of> => ({
  ...paper,
  effects: { ...paper.effects, crosses: false },
  equation: { ...paper.equation, ...equation },
});
