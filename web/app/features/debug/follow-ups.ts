// After “where did this cell come from?”, the cells that the user may ask about next.
import type { CellEvent } from "../../../../wasm/api/index.js";
import { excerpt } from "../../ui/excerpt.js";

export interface FollowUp {
  /** The id of the cell to ask about. */
  id: number;
  label: string;
}

/** The cell whose value a step took, or the operands that it computed with, each once. */
export function followUpsOf({ value, names, operands }: CellEvent): FollowUp[] {
  const sources = operands ? names : value ? [value] : [];
  return sources.flatMap(({ id, name, kind }, at) => {
    if (kind !== "cell" || sources.findIndex((other) => other.id === id) < at) return [];
    return { id, label: `Follow ${excerpt(name, 16)}${operands ? ` = ${operands[at]}` : ""}` };
  });
}
