// What the cards of a real program say in the program's own words.
import type { Call, CallsInView, Cell, Side, ViewReply } from "../../../wasm/api/index.js";
import { callText, crumbs } from "../calls.js";
import type { Box } from "../geometry.js";
import { type Mark, textMark } from "../marks.js";
import { monoWidth } from "../metrics.js";
import { isValue } from "../notation/bites.js";
import { type Block, word } from "./blocks.js";

export const captionSize = 13;

export interface Captioning {
  /** By id, of the cells that are not still being worked on. */
  words: Record<string, string>;
  calls: CallsInView["stack"];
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

/** What a card shows in place of its bite. A λ that is to be opened has to show its body. */
export const valueWords = (cell: Cell, side: Side, { words }: Captioning): string | undefined =>
  isValue(cell.bite) && !(cell.marked && side === "active") ? words[cell.id] : undefined;

export function valueBlock(words: string, fill: string, column: boolean): Block {
  const size = words.length > 7 ? 20 : column ? 22 : 27;
  return word("words", clipped(words, column ? 8 : 11), { size, fill });
}

/** As much of a caption as fits on a line, or nothing if that is too little to read. */
export function captionMarks(
  text: string,
  { x, y, width }: Omit<Box, "height">,
  fill: string,
  anchor: "middle" | "end",
): Mark[] {
  if (!text || width < 50) return [];
  const at = { x: x + (anchor === "end" ? width : width / 2), y };
  return [
    textMark("caption", clipped(text, width / captionSize), at, {
      size: captionSize,
      fill,
      anchor,
    }),
  ];
}

/** The open calls that the active cells before position `to` are part of, outermost first. */
export function callsOver({ calls }: Captioning, to: number): string[] {
  const begun = calls.filter(({ position = to }) => position < to);
  const inner = begun.at(-1);
  const parts: (Call | number)[] = crumbs(begun, begun.length === 3 ? 3 : 2);
  // The view leaves out the middle of a deep stack.
  if (inner && (calls[begun.length]?.depth ?? 0) > inner.depth + 1) parts.push(0);
  return parts.map((part) => (typeof part === "number" ? "…" : clipped(callText(part), 8)));
}
