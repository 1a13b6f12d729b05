// The rules, and what follows from their effects. A rule that is missing here is a compile error.
import type { Counts, Rule } from "../../wasm/api/index.js";
import type { EntryParts } from "../scene/notation/entries.js";
import type { Ink } from "../scene/palette.js";
import { copy } from "./copy.js";
import { delta } from "./delta.js";
import type { Description, Effects, Step, Variant } from "./description.js";
import { enter } from "./enter.js";
import { force } from "./force.js";
import { ifRule } from "./if.js";
import { m1 } from "./m1.js";
import { m2 } from "./m2.js";
import { sea } from "./sea.js";
import { take } from "./take.js";
import { update } from "./update.js";

/** In the order of predict mode's keys, and of every list. */
const table: { [Name in Rule]: (variant: Variant) => Description<Step<Name>> } = {
  sea,
  m1,
  m2,
  if: ifRule,
  delta,
  copy,
  force,
  update,
  take,
  enter,
};

export const allRules = Object.keys(table) as Rule[];

const described = new Map<string, Description>();

/**
 * The rule as it is under one strategy. Leave `variant` out if you need only the name, the line, the
 * duration or `effects.reduces`, which are the same under every strategy.
 */
export function ruleOf(rule: Rule, variant: Variant = {}): Description {
  const key = `${rule} ${variant.strategy} ${variant.reduce}`;
  const description: Description = described.get(key) ?? table[rule](variant);
  described.set(key, description);
  return description;
}

/** The history entry that a step pushes. */
export function entryOf(step: Step, variant: Variant): EntryParts {
  const rule = ruleOf(step.rule, variant);
  const sign = "sign" in step ? step.sign : undefined;
  return { names: rule.entry(step), sign, binder: rule.binder };
}

export const ruleName = (rule: Rule): string => ruleOf(rule).name;

export const inverseName = (rule: Rule): string => `${ruleName(rule)}ᵇ`;

/** Whether the rule has this effect. False if there is no rule, as before the first step. */
export const does = (
  rule: Rule | null | undefined,
  effect: keyof Effects,
  variant?: Variant,
): boolean => (rule ? ruleOf(rule, variant).effects[effect] : false);

export const isSearch = (rule: Rule | null | undefined): boolean =>
  rule ? !does(rule, "reduces") : false;

/** The length of the animation. If there is no rule, it is that of sea, which is the shortest. */
export const durationOf = (rule: Rule | null): number => ruleOf(rule ?? "sea").duration;

/** The colour of the cell at the cursor. Green is reserved for a redex, and a search has none. */
export const inkOf = (rule: Rule): Ink => (isSearch(rule) ? "text" : "redex");

/** The rules that a run can use. Its counts lack those that its options rule out. */
export const rulesOf = (counts: Counts): Rule[] =>
  allRules.filter((rule) => counts[rule] !== undefined);

export const betaSteps = (counts: Counts): number =>
  allRules.reduce((sum, rule) => sum + (does(rule, "beta") ? (counts[rule] ?? 0) : 0), 0);

export const deltaStep = `${ruleName("delta")}-step`;

export const deltaSteps = (counts: Counts): number => counts.delta ?? 0;

/** The names of the rules that `fit`, as in "a, b or c". */
export function listed(fit: (rule: Rule) => boolean, joint: "or" | "and" = "or"): string {
  const names = allRules.filter(fit).map(ruleName);
  const last = names.pop() ?? "";
  return names.length > 0 ? `${names.join(", ")} ${joint} ${last}` : last;
}
