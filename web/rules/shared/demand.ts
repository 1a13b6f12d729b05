// What the rules that turn to a cell of the store have in common.
import type { Demand, Ref, ViewReply } from "../../../wasm/api/index.js";
import type { Ink } from "../../scene/palette.js";
import type { Role } from "../../scene/step-hints.js";
import { inCell, named, type Phrase, phrase, valued } from "../words/phrases.js";

const inkOf = ({ operand }: Demand): Ink =>
  ["function", "test", "left"].includes(operand) ? "function" : "argument";

export const demandEntry = ({ names }: Demand): Ref[] => names;

export const demandRoles = (step: Demand): Role[] => [
  { ref: step.source, word: "needed", ink: inkOf(step), place: step.operand },
];

export const demandLetters = (step: Demand): Record<string, Ink> => ({ x: inkOf(step) });

export const sourceName = (step: Demand): Phrase => named(step.source, inkOf(step));

export const sourceWords = (step: Demand, view: ViewReply): Phrase[] =>
  inCell(view, step.source, inkOf(step));

/** Says who needs the suspended cell. */
export const needed = (step: Demand, cell: Phrase, view: ViewReply): Phrase[] =>
  valued(view, step.source, inkOf(step))
    ? phrase`${sourceWords(step, view)} is suspended, and ${cell} needs it.`
    : phrase`${cell} needs ${sourceName(step)}, which is suspended.`;
