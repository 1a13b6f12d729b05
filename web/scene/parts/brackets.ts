// The bracket of an opened λ, over its own card and those of its body.

import { type Box, type Point, rounded } from "../geometry.js";
import { curveMark, type Mark, textMark } from "../marks.js";
import { shortened } from "../metrics.js";
import { operandsOf } from "../notation/bites.js";
import type { Item, Piece, Scene } from "../scene.js";

type Stage = Pick<Scene, "items" | "scale" | "viewport">;

/** Brackets in brackets are drawn this many deep. Any further out share the last line. */
const mostLevels = 3;

export const bracketKey = (id: number): string => `bracket:${id}`;

/** Over the boxes of `cards`, or in a column to their left. `level` counts the brackets inside it. */
export function bracket(stage: Stage, cards: [Item, ...Item[]], level = 0): Piece {
  const { scale, viewport } = stage;
  const [{ box: first, cell, side }, { box: last }] = [cards[0], cards.at(-1) ?? cards[0]];
  const out = Math.min(level, mostLevels - 1) * scale;
  const top = Math.min(...cards.map(({ box }) => box.y)) - 13 * scale - 5 * out;
  const left = first.x - 5 * scale - 3 * out;
  const box: Box = viewport.column
    ? {
        x: left,
        y: first.y + 8 * scale,
        width: first.x - left,
        height: last.y + last.height - first.y - 14 * scale,
      }
    : {
        x: first.x + 6 * scale,
        y: top,
        width: last.x + last.width + 4 * scale + 3 * out - first.x - 6 * scale,
        height: first.y - top,
      };
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  // It grows out of the λ's card, and ends in a hook.
  const corners: Point[] = viewport.column
    ? [{ x: right, y: box.y }, box, { x: left, y: bottom }, { x: right, y: bottom }]
    : [
        { x: box.x, y: bottom },
        box,
        { x: right, y: top },
        { x: right, y: top + 14 * scale + 5 * out },
      ];
  const ink = viewport.palette[side];
  const marks: Mark[] = [curveMark("line", rounded(corners, 3 * scale), ink, 1.75 * scale)];
  if (!viewport.column && cell?.bite.kind === "opened") {
    const words = `under λ${shortened(cell.bite.parameter.name, 8)}`;
    const at = { x: box.x + 2 * scale, y: top - 8 * scale };
    marks.push(textMark("words", words, at, { size: 12 * scale, fill: ink, bold: true }));
  }
  return { key: bracketKey(cell?.id ?? 0), box, marks };
}

/** The index of the last item of the body of the opened λ at `start`. */
function bodyEnd(items: Item[], start: number): number {
  const named = new Set<number>();
  // Its body comes straight after it, and all that is active after it is part of that.
  let end = Math.min(start + 1, items.length - 1);
  for (const [index, { cell, side }] of items.entries()) {
    const inside = index > start && (side === "active" || (cell?.marked && named.has(cell.id)));
    if (index !== start && !inside) continue;
    end = Math.max(end, index);
    if (cell) for (const { ref } of operandsOf(cell.bite)) named.add(ref.id);
  }
  return end;
}

export function brackets(stage: Stage): Piece[] {
  const spans = stage.items.flatMap((item, start) =>
    item.cell?.bite.kind === "opened"
      ? { item, start, end: bodyEnd(stage.items, start), level: 0 }
      : [],
  );
  for (const span of spans.toReversed()) {
    const inner = spans.filter(({ start }) => span.start < start && start <= span.end);
    span.level = Math.max(0, ...inner.map(({ level }) => level + 1));
  }
  return spans.map(({ item, start, end, level }) => {
    const piece = bracket(stage, [item, ...stage.items.slice(start + 1, end + 1)], level);
    // The line of an outer bracket would run through an inner one's words.
    const outermost = !spans.some((outer) => outer.start < start && start <= outer.end);
    return outermost ? piece : { ...piece, marks: piece.marks.slice(0, 1) };
  });
}
