// The history stack along the foot of the stage, newest entry first.

import type { ViewReply } from "../../../wasm/api/index.js";
import type { Box } from "../geometry.js";
import { boxMark, type Mark, placed, textMark } from "../marks.js";
import { monoWidth, shortened } from "../metrics.js";
import { type EntryParts, entryTokens, spokenEntry } from "../notation/entries.js";
import type { Palette } from "../palette.js";
import type { Piece, Viewport } from "../scene.js";
import type { StepHints } from "../step-hints.js";
import { byteSize, counted, grouped } from "../words.js";

export const historyHeight = { row: 38, column: 60 };
const chipHeight = 28;
const size = 15;
const margin = 16;
/** The room kept for the count of entries at the end of the line, when the strip shares that line. */
const totalWidth = 106;
const entryBytes = 8;

export const entryKey = (step: number): string => `entry:${step}`;

/** The text style of the small labels along the foot of the stage. */
export const footLabel = (palette: Palette) =>
  ({ size: 12, fill: palette.muted, font: "sans" }) as const;

/**
 * The x at which the newest entry starts. In the row layout this is below the usual place of the
 * cursor, which leaves room on the left for the label and the strip.
 */
export function historyStart({ width, column, strip }: Viewport, scale: number): number {
  return column ? margin : Math.max((width / scale) * (strip ? 0.6 : 0.3), 290);
}

function chip(entry: EntryParts, palette: Palette): { marks: Mark[]; width: number } {
  const marks: Mark[] = [];
  let x = 6;
  const write = (key: string, text: string, fill: string): void => {
    marks.push(textMark(key, text, { x, y: chipHeight / 2 }, { size, fill }));
    x += monoWidth(text, size);
  };
  for (const token of entryTokens(entry)) {
    if ("ref" in token) write(token.key, shortened(token.ref.name, 10), palette.text);
    else write(token.key, token.text, palette.muted);
  }
  const width = x + 6;
  const fill = entry.names.length > 0 ? palette.sunken : palette.surface;
  const frame = { fill, stroke: palette.border, radius: 6 };
  marks.unshift(boxMark("box", { x: 0, y: 0, width, height: chipHeight }, frame));
  return { marks, width };
}

function summary({ state }: ViewReply, brief?: boolean): string {
  const entries = counted(state.step, "entry", "entries");
  // The entry of an `if` has a third name, so `entryBytes` for each entry would be too few.
  return brief || state.counts.if ? entries : `${entries} · ${byteSize(state.step * entryBytes)}`;
}

export function historyPieces(
  view: ViewReply,
  { ruleOf }: StepHints,
  viewport: Viewport,
  scale: number,
): Piece[] {
  const { palette, column, strip } = viewport;
  const shared = strip && !column;
  const width = viewport.width / scale;
  // In a column the captions go under the entries, out of the way of the names that land there.
  const top = viewport.height / scale - chipHeight - (column ? 26 : shared ? 6 : 10);
  const under = chipHeight + 13;
  const piece = (key: string, box: Box, marks: Mark[]): Piece => ({
    key,
    marks: placed(marks, { x: box.x * scale, y: box.y * scale }, scale),
    box: {
      x: box.x * scale,
      y: box.y * scale,
      width: box.width * scale,
      height: box.height * scale,
    },
  });
  const start = historyStart(viewport, scale);
  const caption = footLabel(palette);
  const [titleAt, orderAt] = column
    ? [
        { x: 0, y: under },
        { x: 66, y: under },
      ]
    : [
        { x: -14, y: 6 },
        { x: -14, y: 22 },
      ];
  const anchor = column ? "start" : "end";
  const corner = { x: start, y: top, width: 0, height: chipHeight };
  const pieces = [
    piece("history", corner, [
      textMark("title", "HISTORY", titleAt, { ...caption, anchor, bold: true }),
      textMark("order", "newest first", orderAt, { ...caption, anchor, size: 11 }),
    ]),
  ];

  const end = width - margin;
  let x = start;
  let older = view.state.step;
  for (const entry of view.history) {
    const { name, binder } = ruleOf(entry.rule);
    const parts = { ...entry, binder };
    const { marks, width } = chip(parts, palette);
    const restWidth = older > 1 ? monoWidth(`+${grouped(older - 1)}`, 12) + 8 : 0;
    if (x + width + (shared ? totalWidth : restWidth) > end && older < view.state.step) break;
    const rule = viewport.conceal ? "" : `${name} `;
    pieces.push({
      ...piece(entryKey(entry.step), { ...corner, x, width }, marks),
      target: { kind: "entry", step: entry.step },
      label: `Go back to before step ${grouped(entry.step)}: ${rule}${spokenEntry(parts)}`,
    });
    x += width + 4;
    older--;
  }
  const middle = { x: 2, y: chipHeight / 2 };
  if (older > 0 && !shared) {
    const rest = textMark("count", `+${grouped(older)}`, middle, { size: 12, fill: palette.muted });
    pieces.push(piece("older", { ...corner, x }, [rest]));
  }
  if (view.state.step === 0) {
    const empty = textMark("ε", "ε", middle, { size: 19, fill: palette.muted });
    pieces.push(piece("empty", corner, [empty]));
  }
  const totalAt = column ? { x: 0, y: under } : middle;
  const totalLook = { ...caption, size: 11, anchor: column || shared ? "end" : "start" } as const;
  const total = textMark("total", summary(view, shared), totalAt, totalLook);
  pieces.push(piece("total", { ...corner, x: column || shared ? end : margin }, [total]));
  return pieces;
}
