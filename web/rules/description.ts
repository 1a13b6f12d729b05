// All that the page knows of a rule. Each rule has a file that fills this in, and a line in table.ts.
import type { Next, Ref, Rule, State, ViewReply } from "../../wasm/api/index.js";
import type { Motion } from "../scene/motion/between.js";
import type { Ink } from "../scene/palette.js";
import type { Role } from "../scene/step-hints.js";
import type { Phrase } from "./words/phrases.js";

/** One transition by the rule `Name`, as a view tells it. */
export type Step<Name extends Rule = Rule> = Extract<Next, { rule: Name }>;

/** Which machine runs. A state will do. The paper's has neither field. */
export type Variant = Pick<State, "strategy" | "reduce">;

/** Whether arguments wait in the store until they are needed. */
export const isLazy = ({ strategy }: Variant): boolean =>
  strategy === "name" || strategy === "need";

export const isPapers = (variant: Variant): boolean =>
  !isLazy(variant) && variant.reduce !== "strong";

/** What a rule does. The rest of the page asks these, and never which rule it is. */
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

/** The rule in general, for the Rule tab. `{x}` is the variable x. The inverse is it read backward. */
export interface Equation {
  before: string;
  after: string;
  where: string;
  /** What it does, and what its inverse does. */
  forward: string;
  backward: string;
  /** What is on top of the history, and in V(x), exactly when the inverse applies; and that in words. */
  entry: string;
  holds?: string;
  toldBy: string;
}

/** What predict mode says of a rule. */
export interface Question<Of extends Step = Step> {
  /** When it applies, and what it leaves on the history, each to follow "which". */
  needs: string;
  leaves: string;
  /** Why it is next for `cell`, whose bite has this `head`. */
  whyNext(cell: string, head: Pick<Ref, "name" | "kind"> | undefined, step: Of): string;
  /** Why it was last, given its entry and the first name in that. */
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
  /** What the entry has before them, if it is a λ. */
  binder?: string;
  roles(step: Of): Role[];
  /** In the view after a step, the cell of the store that it turned to, which stays in sight. */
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
  /** Its line in a chart. Lines differ in more than colour. */
  line: { ink: Ink; stroke: "solid" | "band" | "dashed" | "dotted" };
}

/** A rule whose cell crosses in the paper's machine, as it is where the cell stays active. */
export const staying = <Of extends Step>(
  paper: Description<Of>,
  equation: Partial<Equation>,
): Description<Of> => ({
  ...paper,
  effects: { ...paper.effects, crosses: false },
  equation: { ...paper.equation, ...equation },
});
