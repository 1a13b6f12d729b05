import { link, linkInset, linkLength } from "./arrows.js";
import { rowCardHeight } from "./card.js";
import { line, type Point } from "./geometry.js";
import { curveMark, type Mark, textMark, triangle } from "./marks.js";
import type { Palette } from "./palette.js";

/** From the cursor to the first card on either side. */
export const cursorReach = { row: linkLength.row + 2, column: linkLength.column + 5 };
/** How far the captions under a row reach to either side, and below the cards. */
export const captionRoom = { across: 112, below: 34 };

/** The cut between the two environments, at the origin, with a link into each. */
export function cursorMarks(palette: Palette, column: number | null): Mark[] {
  const cut = column
    ? line({ x: 0, y: 0 }, { x: column, y: 0 })
    : line({ x: 0, y: -10 }, { x: 0, y: rowCardHeight + 12 });
  const [base, tip]: [Point, Point] = column
    ? [
        { x: -9, y: 0 },
        { x: 4, y: 0 },
      ]
    : [
        { x: 0, y: rowCardHeight + 27 },
        { x: 0, y: rowCardHeight + 12 },
      ];
  const look = { size: column ? 11 : 12, bold: true, font: "sans" } as const;
  const activeAt = column ? { x: 40, y: -10 } : { x: -18, y: rowCardHeight + 21 };
  const evaluatedAt = column ? { x: 40, y: 10 } : { x: 18, y: rowCardHeight + 21 };
  const anchor = column ? "start" : "end";
  const gap = column ? { x: 0, y: -5, width: 0, height: 10 } : { x: -2, y: 0, width: 4, height: 0 };
  const across = column ? linkInset.column : linkInset.row;
  return [
    { ...curveMark("cut", cut, palette.redex, 2), dashed: true },
    triangle("pointer", base, tip, palette.redex),
    textMark("active", "ACTIVE", activeAt, { ...look, fill: palette.active, anchor }),
    textMark("evaluated", "EVALUATED", evaluatedAt, { ...look, fill: palette.evaluated }),
    ...link(gap, "active", column !== null, across, palette.active),
    ...link(gap, "evaluated", column !== null, across, palette.evaluated),
  ];
}
