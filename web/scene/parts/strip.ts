// The whole row, small, with a frame round the cells that have cards. Its cost does not grow with the row.
import type { Side, State, Stretch } from "../../../wasm/api/index.js";
import { type Box, grown } from "../geometry.js";
import { boxMark, findBox, type Mark, placed, textMark } from "../marks.js";
import { mix } from "../palette.js";
import type { Piece, Scene } from "../scene.js";
import { counted } from "../words.js";
import { footLabel, historyHeight, historyStart } from "./history.js";

export const stripHeight = 24;
/** Beyond this many cells each side is one bar. */
const mostTicks = 120;
const widestTick = 16;

export const rowLength = ({ lengths }: State): number => lengths.active + lengths.evaluated;

/** A cell's place in the row, from the left. Given that of a cell after the cursor, its position. */
export const rowIndex = (state: State, side: Side, position: number): number =>
  side === "active" ? position : rowLength(state) - 1 - position;

/** The cells that may get a card round a place in the row. */
export const stretchesAround = (state: State, place: number): Stretch[] =>
  (["active", "evaluated"] as const).map((side) => ({
    side,
    from: Math.max(rowIndex(state, side, place) - 12, 0),
    count: 24,
  }));

/** The piece's box is the track, which has the same length for each cell. */
export function stripPiece(
  { view: { state }, viewport, items }: Pick<Scene, "view" | "viewport" | "items">,
  scale: number,
): Piece {
  const { palette, column, history = true, browsing } = viewport;
  const [width, height] = [viewport.width / scale, viewport.height / scale];
  const total = rowLength(state);
  const left = column ? 18 : 46 + 6.5 * counted(total, "cell").length;
  const right = column ? width - 18 : history ? historyStart(viewport, scale) - 110 : width - 130;
  const pitch = Math.min((right - left) / total, widestTick);
  const y = height - (column ? (history ? historyHeight.column : stripHeight) + 19 : 26);
  const span = (from: number, count: number, least = 3): Box => {
    const spare = Math.max(count * pitch - Math.min(pitch / 4, 3), least);
    return { x: left + (from + count / 2) * pitch - spare / 2, y, width: spare, height: 12 };
  };
  const tick = (key: string, box: Box, fill: string): Mark =>
    boxMark(key, box, { fill, radius: 1.5, strokeWidth: 0 });

  const marks: Mark[] = [];
  for (const side of ["active", "evaluated"] as const) {
    const count = state.lengths[side];
    const fill = mix(palette.surface, palette[side], 0.28);
    if (total > mostTicks) {
      if (count) marks.push(tick(side, span(side === "active" ? 0 : total - count, count), fill));
    } else {
      for (let at = 0; at < count; at++) {
        marks.push(tick(`${side}:${at}`, span(rowIndex(state, side, at), 1, 1), fill));
      }
    }
  }
  const frames: Box[] = [];
  // Frames are numbered from the one at the cursor, which so stays itself through a step.
  let atCursor = 0;
  for (const item of items.filter(({ cell }) => cell)) {
    const box = span(rowIndex(state, item.side, item.from), 1);
    marks.push(tick(item.key, box, findBox(item.marks, "box")?.stroke ?? palette.text));
    // Frames that would touch are one.
    const last = frames.at(-1);
    if (last && box.x < last.x + last.width + 7) last.width = box.x + box.width - last.x;
    else frames.push(box);
    if (item.side === "active") atCursor = frames.length - 1;
  }
  const rim = { fill: "none", stroke: palette.text, strokeWidth: 1.25, radius: 4 };
  marks.push(...frames.map((box, at) => boxMark(`frame:${at - atCursor}`, grown(box, 3), rim)));
  if (!column) {
    const look = { ...footLabel(palette), anchor: "end" } as const;
    const note = browsing === undefined ? counted(total, "cell") : "Esc returns";
    marks.push(
      textMark("title", "ROW", { x: left - 14, y: y - 2 }, { ...look, bold: true }),
      textMark("count", note, { x: left - 14, y: y + 14 }, { ...look, size: 11 }),
    );
  }
  const box = { x: left * scale, y: y * scale, width: total * pitch * scale, height: 12 * scale };
  return { key: "strip", box, marks: placed(marks, { x: 0, y: 0 }, scale) };
}
