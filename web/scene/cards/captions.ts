// What the cards of a real program say in the program's own words.
import type { Call, ViewReply } from "../../../wasm/api/index.js";
import { callText, crumbs } from "../calls.js";
import { monoWidth } from "../metrics.js";
import { isValue } from "./bite-kinds.js";

export interface Captioning {
  /** By id, of the cells that are not still being worked on. */
  words: Record<string, string>;
  calls: NonNullable<ViewReply["calls"]>["stack"];
  /** The cell whose value decides the next rule, which shows its λ beside its words. */
  deciding?: number;
}

export function captioning({ words, active, calls }: ViewReply, deciding?: number): Captioning {
  const settled = { ...words };
  for (const { id, bite } of active) if (!isValue(bite)) delete settled[id];
  return { words: settled, calls: calls?.stack ?? [], deciding };
}

/** The start of a text, to the last word that fits in `ems`, with its brackets closed again. */
export function clipped(text: string, ems: number): string {
  const characters = Array.from(text);
  let shown = text;
  while (monoWidth(shown, 1) > ems && characters.pop()) {
    const start = characters.join("").replace(/(?<= )[^ ]*$/, "");
    const open = start.split("(").length - start.split(")").length;
    shown = `${start}…${")".repeat(Math.max(open, 0))}`;
  }
  return shown;
}

/** The open calls that the active cells before position `to` are part of, as `fact 3 › fact 2`. */
export function callsOver({ calls }: Captioning, to: number): string {
  const begun = calls.filter(({ position = to }) => position < to);
  const inner = begun.at(-1);
  const parts: (Call | number)[] = crumbs(begun, begun.length === 3 ? 3 : 2);
  // The view leaves out the middle of a deep stack.
  if (inner && (calls[begun.length]?.depth ?? 0) > inner.depth + 1) parts.push(0);
  const said = parts.map((part) => (typeof part === "number" ? "…" : clipped(callText(part), 8)));
  return said.join(" › ");
}
