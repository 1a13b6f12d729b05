// What a scene needs to know about the steps before and after its state. The scene knows no rule,
// so web/rules/picture.ts works these out for it.
import type { Ref, Rule } from "../../wasm/api/index.js";
import type { Ink } from "./palette.js";

/** The part that a variable, and the cell it names, plays in the next step. */
export interface Role {
  ref: Ref;
  /** The word on the cell's badge. */
  word: string;
  ink: Ink;
  /** The operand's place in the redex's bite. Absent for a variable in the function's body. */
  place?: string;
}

export interface StepHints {
  roles: Role[];
  /** The colour of the cell at the cursor. */
  ink: Ink;
  /** Whether the last step brought the newest evaluated cell over the cursor. */
  crossed: boolean;
  /** The id of the argument that the last step has put into active cells. */
  substituted?: number;
  /** The id of a cell of the store that the last step turned to or handed back. */
  touched?: number;
  /** How a rule's history entries are labelled. `binder` is the `λ` of `⟨λx⟩`. */
  ruleOf(rule: Rule): { name: string; binder?: string };
}
