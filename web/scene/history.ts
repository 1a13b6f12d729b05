// The history stack along the foot of the stage, newest entry first.

import type { Entry, ViewReply } from "../../wasm/api/index.js";
import type { Briefing } from "./briefing.js";
import { separatorOf } from "./cards/bite-kinds.js";
import type { Box } from "./geometry.js";
import { boxMark, type Mark, placed, textMark } from "./marks.js";
import { monoWidth, shortened } from "./metrics.js";
import type { Palette } from "./palette.js";
import type { Piece, Viewport } from "./scene.js";
import { byteSize, counted, grouped } from "./words.js";

export const historyHeight = { row: 38, column: 60 };
const chipHeight = 28;
const size = 15;
const margin = 16;
/** Beside the strip, the total has this much at the end of the line. */
const totalWidth = 106;
const entryBytes = 8;

export const entryKey = (step: number): string => `entry:${step}`;

/** The words beside what lies along the foot. */
export const footLabel = (palette: Palette) =>
  ({ size: 12, fill: palette.muted, font: "sans" }) as const;

/**
 * Where the newest entry starts. In a row that is under the cursor's usual place, with the captions
 * before it, and the strip if there is one.
 */
export function historyStart({ width, column, strip }: Viewport, scale: number): number {
  return column ? margin : Math.max((width / scale) * (strip ? 0.6 : 0.3), 290);
}

function chip(entry: Entry, binder: string, palette: Palette): { marks: Mark[]; width: number } {
  const marks: Mark[] = [];
  let x = 6;
  const write = (key: string, text: string, fill: string): void => {
    marks.push(textMark(key, text, { x, y: chipHeight / 2 }, { size, fill }));
    x += monoWidth(text, size);
  };
  write("open", `⟨${binder}`, palette.muted);
  entry.names.forEach((ref, index) => {
    if (index > 0) write(`comma:${index}`, separatorOf(entry), palette.muted);
    write(`name:${index}`, shortened(ref.name, 10), palette.text);
  });
  write("close", "⟩", palette.muted);
  const width = x + 6;
  const fill = entry.names.length > 0 ? palette.sunken : palette.surface;
  const frame = { fill, stroke: palette.border, radius: 6 };
  marks.unshift(boxMark("box", { x: 0, y: 0, width, height: chipHeight }, frame));
  return { marks, width };
}

function summary({ state }: ViewReply, brief?: boolean): string {
  const entries = counted(state.step, "entry", "entries");
  // The entry of a test has a third name, so the plain product would be wrong.
  return brief || state.counts.if ? entries : `${entries} · ${byteSize(state.step * entryBytes)}`;
}

export function historyPieces(
  view: ViewReply,
  { ruleOf }: Briefing,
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
    const { name, binder = "" } = ruleOf(entry.rule);
    const { marks, width } = chip(entry, binder, palette);
    const restWidth = older > 1 ? monoWidth(`+${grouped(older - 1)}`, 12) + 8 : 0;
    if (x + width + (shared ? totalWidth : restWidth) > end && older < view.state.step) break;
    const names = entry.names.map((ref) => ref.name).join(entry.sign ? ` ${entry.sign} ` : ", ");
    const rule = viewport.conceal ? "" : `${name} `;
    pieces.push({
      ...piece(entryKey(entry.step), { ...corner, x, width }, marks),
      target: { kind: "entry", step: entry.step },
      label: `Go back to before step ${grouped(entry.step)}: ${rule}⟨${binder}${names}⟩`,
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
