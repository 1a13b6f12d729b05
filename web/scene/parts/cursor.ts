// The cut between the two environments, with a caption for each and a link into each.

import { line, type Point } from "../geometry.js";
import { curveMark, type Mark, placed, textMark, triangle } from "../marks.js";
import type { Palette } from "../palette.js";
import { link, linkInset, linkLength } from "./arrows.js";

/** From the cursor to the first card on either side. */
export const cursorReach = { row: linkLength.row + 2, column: linkLength.column + 5 };
/** A row's captions have a band of this height at the top of the stage, which nothing enters. */
export const captionRoom = { across: 104, height: 27 };

const bold = { bold: true, font: "sans" } as const;

function links(column: boolean, palette: Palette): Mark[] {
  const gap = column ? { x: 0, y: -5, width: 0, height: 10 } : { x: -2, y: 0, width: 4, height: 0 };
  const across = linkInset[column ? "column" : "row"];
  return (["active", "evaluated"] as const).flatMap((side) =>
    link(gap, side, column, across, palette[side]),
  );
}

/**
 * In pixels. It runs from the captions, drawn at `captionScale`, past `origin` to `foot`. `right` is
 * what the side after it is called.
 */
export function rowCursor(
  palette: Palette,
  right: string,
  origin: Point,
  scale: number,
  foot: number,
  captionScale: number,
): Mark[] {
  const look = { ...bold, size: 12 };
  const head = [
    triangle("pointer", { x: 0, y: 10 }, { x: 0, y: 22 }, palette.text),
    textMark(
      "active",
      "ACTIVE",
      { x: -15, y: 16 },
      { ...look, fill: palette.active, anchor: "end" },
    ),
    textMark(
      "evaluated",
      right.toUpperCase(),
      { x: 15, y: 16 },
      { ...look, fill: palette.evaluated },
    ),
  ];
  const { x } = origin;
  const cut = line({ x, y: 24 * captionScale }, { x, y: foot });
  return [
    { ...curveMark("cut", cut, palette.muted, 1.5 * captionScale), dashed: true },
    ...placed(head, { x, y: 0 }, captionScale),
    ...placed(links(false, palette), origin, scale),
  ];
}

/** At the origin, across cards of this width. */
export function columnCursor(palette: Palette, right: string, width: number): Mark[] {
  const look = { ...bold, size: 11 };
  const cut = line({ x: 0, y: 0 }, { x: width, y: 0 });
  return [
    { ...curveMark("cut", cut, palette.muted, 1.5), dashed: true },
    triangle("pointer", { x: -9, y: 0 }, { x: 4, y: 0 }, palette.text),
    textMark("active", "ACTIVE", { x: 40, y: -8 }, { ...look, fill: palette.active }),
    textMark(
      "evaluated",
      right.toUpperCase(),
      { x: 40, y: 9 },
      { ...look, fill: palette.evaluated },
    ),
    ...links(true, palette),
  ];
}
