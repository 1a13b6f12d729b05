// The references to one card from all its uses. They end on its rim wherever it is, so they can follow it.

import {
  type Box,
  type Curve,
  centre,
  grown,
  lerpPoint,
  meet,
  type Point,
  rounded,
  trimmed,
} from "../geometry.js";
import { curveMark, findBox, type Group, type Mark, triangle } from "../marks.js";
import type { Scene } from "../scene.js";
import { headLength, variableTop } from "./arrows.js";

type Stage = Pick<Scene, "scale" | "viewport" | "cursor">;

const mostUses = 5;

/** The top of a variable, and the card that it is in. */
export interface Use {
  start: Point;
  card: Box;
}

export const usesKey = (id: number): string => `uses:${id}`;

/** Where these cards spell out the variable `id`, in the order of the row. */
export function usesOf(id: number, cards: Group[]): Use[] {
  return cards.flatMap((group) => {
    const card = findBox(group.marks, "box");
    return group.marks.flatMap((mark) => {
      const start = mark.kind === "text" && mark.ref === id && variableTop(group, mark.key);
      return start && card ? { start, card } : [];
    });
  });
}

const tipOf = (curve: Curve): Point => curve.at(-1) ?? { x: 0, y: 0 };

/** The part of `way` before it first comes into `box`, where it ends. */
function upTo(way: Curve, box: Box): Curve {
  let [outside, inside] = [0, 1];
  for (let halvings = 0; halvings < 14; halvings++) {
    const share = (outside + inside) / 2;
    if (meet({ ...tipOf(trimmed(way, share)), width: 0, height: 0 }, box)) inside = share;
    else outside = share;
  }
  return trimmed(way, outside);
}

/** From a use into the card `to`. In a row it passes over `ceiling`, the top of the cards between. */
function wayInto(
  stage: Stage,
  { start, card }: Use,
  to: Box,
  lane: number,
  ceiling: number,
): Curve {
  const { scale, cursor } = stage;
  if (stage.viewport.column) {
    const x = cursor.box.x + cursor.box.width + (14 + 3 * lane) * scale;
    const y = card.y - (4 + 2 * lane) * scale;
    const end = { x: centre(to).x, y: to.y + Math.min((8 + 7 * lane) * scale, to.height * 0.9) };
    return rounded([start, { x: start.x, y }, { x, y }, { x, y: end.y }, end], 8 * scale);
  }
  const end = { x: to.x + Math.min((12 + 10 * lane) * scale, to.width * 0.8), y: centre(to).y };
  const y = Math.min(ceiling - 22 * scale, end.y + 6 * scale) - 5 * lane * scale;
  return rounded([start, { x: start.x, y }, { x: end.x, y }, end], 40 * scale);
}

/** An arc from each use to the card `to`, over the `cards` between. Nearer uses take the inner lanes. */
export function useArcs(stage: Stage, uses: Use[], to: Box, cards: Group[]): Mark[] {
  const { scale, viewport } = stage;
  const boxes = cards.flatMap(({ marks }) => findBox(marks, "box") ?? []);
  const ceiling = Math.min(...boxes.map(({ y }) => y));
  const ink = viewport.palette.muted;
  return uses
    .slice(0, mostUses)
    .toReversed()
    .flatMap((use, lane) => {
      const way = wayInto(stage, use, to, lane, ceiling);
      const shaft = upTo(way, grown(to, headLength * scale));
      const [foot, rim] = [tipOf(shaft), tipOf(upTo(way, to))];
      const reach = Math.hypot(rim.x - foot.x, rim.y - foot.y);
      const tip = lerpPoint(foot, rim, Math.min(1, (1.2 * headLength * scale) / (reach || 1)));
      return [
        curveMark(`curve:${lane}`, shaft, ink, 1.5 * scale),
        triangle(`head:${lane}`, foot, tip, ink),
      ];
    });
}

/** A lent cell at the cursor shows who is waiting for it. */
export function lentUses(stage: Stage & Pick<Scene, "items">): Group[] {
  const last = stage.items.findLast(({ side }) => side === "active");
  if (!last?.cell?.lent) return [];
  const { id } = last.cell;
  return [
    { key: usesKey(id), marks: useArcs(stage, usesOf(id, stage.items), last.box, stage.items) },
  ];
}
