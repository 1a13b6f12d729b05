// The two kinds of arrow: links between neighbours, and references from a variable to its cell.
import type { Side } from "../../../wasm/api/index.js";
import {
  type Box,
  centre,
  clamp,
  lerpPoint,
  line,
  type Point,
  phase,
  rounded,
  trimmed,
} from "../geometry.js";
import { curveMark, faded, findBox, type Group, type Mark, triangle } from "../marks.js";
import { type Arc, cardOf, type Item, type Scene } from "../scene.js";
import type { Role } from "../step-hints.js";

export const linkLength = { row: 24, column: 17 };
/** How far a link is under the middle of a row, or from the left of a column. */
export const linkInset = { row: 15, column: 24 };
/** The least room for references: above a row's cards, or to the right of a column. */
export const arcRoom = { row: 44, column: 40 };
export const headLength = 9;

export function straightArrow(key: string, from: Point, to: Point, ink: string, scale = 1): Mark[] {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const base = lerpPoint(to, from, Math.min(1, (headLength * scale) / length));
  return [
    curveMark(key, line(from, base), ink, 1.75 * scale),
    triangle(`${key}:head`, base, to, ink),
  ];
}

/** The link that leaves `box` for its neighbour. `across` is where links run. */
export function link(box: Box, side: Side, column: boolean, across: number, ink: string): Mark[] {
  const [start, extent] = column ? [box.y, box.height] : [box.x, box.width];
  const reach = (column ? linkLength.column : linkLength.row) - 2;
  const [from, to] =
    side === "active" ? [start, start - reach] : [start + extent, start + extent + reach];
  const at = (along: number): Point => (column ? { x: across, y: along } : { x: along, y: across });
  return straightArrow(`link:${side}`, at(from), at(to), ink);
}

export const isLink = (mark: Mark): boolean => mark.key.startsWith("link:");

type Stage = Pick<Scene, "viewport" | "scale" | "room" | "items">;

/** A reference from the variable at `start`, in the card `source`, to `end`, along a lane. */
export function route(stage: Stage, source: Item, start: Point, end: Point, lane: number): Point[] {
  const { scale } = stage;
  if (!stage.viewport.column) {
    const [left, right] = [Math.min(start.x, end.x), Math.max(start.x, end.x)];
    const under = stage.items.filter(({ box }) => box.x <= right && left <= box.x + box.width);
    const top = Math.min(source.box.y, ...under.map(({ box }) => box.y));
    const rise = Math.min((top - stage.room.y) / arcRoom.row, 1.6 * scale);
    const y = top - (23 + 10 * lane) * rise;
    const foot = { x: end.x, y: end.y - headLength * scale };
    // Beside a card that is much higher than its ends, a wide turn would cut that card's corner.
    const climb = (Math.max(source.box.y, end.y) - top) / scale;
    const radius = clamp(125 - climb, 55, 110) * scale;
    return rounded([start, { x: start.x, y }, { x: end.x, y }, foot], radius);
  }
  const y = source.box.y - (5 + 3.5 * lane) * scale;
  const x = source.box.x + source.box.width + (20 + 8 * lane) * scale;
  const foot = { x: end.x + headLength * scale, y: end.y };
  return rounded([start, { x: start.x, y }, { x, y }, { x, y: end.y }, foot], 12 * scale);
}

/** The top middle of the variable whose text has this key. */
export function variableTop(item: Group, key: string): Point | undefined {
  const path = key.slice(0, key.lastIndexOf("/") + 1);
  const around = findBox(item.marks, path ? `${path}box` : `${key}:pill`);
  const text = item.marks.find((mark) => mark.key === key);
  if (!around || text?.kind !== "text") return undefined;
  return { x: path ? text.x + text.size * 0.4 : centre(around).x, y: around.y };
}

/** The references that the next step follows. A longer one takes an outer lane. */
export function redexArcs(scene: Omit<Scene, "arcs" | "uses">, roles: Role[]): Arc[] {
  const whole = { ...scene, arcs: [], uses: [] };
  const { column, palette } = scene.viewport;
  const ends = roles.flatMap((role, index) => {
    const holder = role.place ? scene.view.next?.cell : roles[0]?.ref;
    const source = holder && cardOf(whole, holder.id);
    const target = role.ref.kind === "cell" ? cardOf(whole, role.ref.id) : undefined;
    const start = source && variableTop(source, role.place ?? "0/variable");
    const badge = target && findBox(target.marks, `badge:${role.word}`);
    if (!source || !start || !target || !badge) return [];
    const end = column
      ? {
          x: target.box.x + target.box.width + 2 * scene.scale,
          y: centre(target.box).y + (7 - 13 * index) * scene.scale,
        }
      : { x: centre(badge).x, y: badge.y };
    return [{ role, source, start, end, span: Math.abs(end.x - start.x + end.y - start.y) }];
  });
  return ends
    .toSorted((a, b) => a.span - b.span)
    .map(({ role, source, start, end }, lane) => ({
      key: `arc:${role.word}`,
      curve: route(scene, source, start, end, lane),
      ink: palette[role.ink],
      width: 2.25 * scene.scale,
    }));
}

/** An arc drawn along `share` of its length. */
export function arcGroup(arc: Arc, scene: Stage, share = 1): Group {
  const foot = arc.curve.at(-1);
  if (share <= 0 || !foot) return { key: arc.key, marks: [] };
  const reach = headLength * scene.scale;
  const tip = scene.viewport.column
    ? { x: foot.x - reach, y: foot.y }
    : { x: foot.x, y: foot.y + reach };
  const stroke = curveMark("curve", trimmed(arc.curve, share), arc.ink, arc.width);
  const head = faded([triangle("head", foot, tip, arc.ink)], phase(share, 0.92, 1));
  return { key: arc.key, marks: [stroke, ...head] };
}
