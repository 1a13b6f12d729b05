import type { Cell, Side } from "../../../wasm/api/index.js";
import { spokenBite } from "../notation/bites.js";
import { isOutline } from "../scene.js";

/** A cell in words, for a screen reader and a tooltip. */
export function cellLabel(cell: Cell, side: Side): string {
  if (isOutline(cell, side)) return `the place of ${cell.name}, which is lent and comes back here`;
  const notes = [
    cell.label && `which is ${cell.label}`,
    cell.suspended && "suspended",
    cell.lent && "lent by the store",
    cell.marked && (side === "active" ? "marked: its normal form is wanted" : "in normal form"),
    cell.inert && "inert",
    cell.dead && "needed only by the history",
  ];
  return [`${cell.name} holds ${spokenBite(cell.bite)}`, ...notes].filter(Boolean).join(", ");
}
