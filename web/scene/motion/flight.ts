// A whole card leaves the row, passes the others in a lane of its own, and lands in another place.

import { isHatch } from "../cards/looks.js";
import { type Box, centre, lerp, lerpBox, phase, within } from "../geometry.js";
import { boxMark, faded, findBox, type Group, type Mark, placed } from "../marks.js";
import { isLink } from "../parts/arrows.js";
import type { Item, Scene } from "../scene.js";
import { biteOf, morph, type Shape, without } from "./morph.js";
import { reflowRow } from "./reflow.js";

/** The share of a column's width that its cards keep while one passes them. */
const kept = 0.56;
/** The share of a row's height that a passing card may claim from the cards under it. */
const claimed = 0.4;

/** The shape in a box of other proportions: its frame stretches, and the rest shrinks if it must. */
export function refitted(shape: Shape, box: Box): Shape {
  const from = shape.box;
  const [across, down] = [box.width / from.width, box.height / from.height];
  const isFrame = (mark: Mark): boolean => mark.key === "box" || isHatch(mark) || isLink(mark);
  const isBadge = ({ key }: Mark): boolean => /^badge:(?!label)/.test(key);
  const content = biteOf(shape).box;
  const scale = Math.min(1, down, (box.width * 0.96) / (content.x + content.width - from.x));
  const offset = { x: box.x - from.x * scale, y: centre(box).y - centre(from).y * scale };
  const corner = {
    x: box.x + box.width - (from.x + from.width) * scale,
    y: box.y - from.y * scale,
  };
  const marks = shape.marks.flatMap((mark): Mark[] => {
    // A card that narrows has no room for it.
    if (mark.key === "caption") return faded(placed([mark], corner, scale), phase(across, 0.85, 1));
    if (!isFrame(mark)) return placed([mark], isBadge(mark) ? corner : offset, scale);
    if (mark.kind === "box") return [boxMark(mark.key, box, mark)];
    if (mark.kind !== "curve" || !isHatch(mark)) return [mark];
    const points = mark.points.map(({ x, y }) => ({
      x: box.x + (x - from.x) * across,
      y: box.y + (y - from.y) * down,
    }));
    return [{ ...mark, points }];
  });
  return { box, marks };
}

/** The shape at `scale` of its size, with its top left corner at (x, y). */
function scaled({ box, marks }: Shape, x: number, y: number, scale: number): Shape {
  return {
    box: { x, y, width: box.width * scale, height: box.height * scale },
    marks: placed(marks, { x: x - box.x * scale, y: y - box.y * scale }, scale),
  };
}

/** How cards make way, and how the one that passes keeps to its lane, by `lift` from 0 to 1. */
interface Lane {
  yielding(card: Shape, lift: number): Shape;
  passing(card: Shape, lift: number): Shape;
}

/** In a column the cards narrow, and leave the right of the stage free. */
function laneBeside({ viewport, scale, cursor }: Scene): Lane {
  const x = cursor.box.x + cursor.box.width * kept + 8 * scale;
  const width = viewport.width - x - 4 * scale;
  return {
    yielding: (card, lift) =>
      refitted(card, { ...card.box, width: card.box.width * lerp(1, kept, lift) }),
    passing: (card, lift) => refitted(card, lerpBox(card.box, { ...card.box, x, width }, lift)),
  };
}

/** In a row the lane is over the cards, of which the tall ones duck. */
function laneAbove(a: Scene, b: Scene): Lane {
  const { room, scale } = b;
  const top = Math.min(...[...a.items, ...b.items].map(({ box }) => box.y));
  const ceiling = Math.max(top, room.y + Math.min(room.height * claimed, 100 * scale));
  const [high, low] = [room.y + 9 * scale, ceiling - 11 * scale];
  return {
    yielding(card, lift) {
      const { x, y, width, height } = card.box;
      const drop = Math.max(ceiling - y, 0) * lift;
      const share = Math.max(1 - drop / height, 0.3);
      return drop > 0 ? scaled(card, x + (width * (1 - share)) / 2, y + drop, share) : card;
    },
    passing(card, lift) {
      const { x, y, width, height } = card.box;
      const least = Math.min(1, (low - high) / height);
      const share = lerp(1, least, lift);
      return scaled(
        card,
        x + (width * (1 - share)) / 2,
        lerp(y, low - height * least, lift),
        share,
      );
    },
  };
}

export interface Flight {
  /** The card where it starts and where it lands. */
  from: Item;
  to: Item;
  /** The row as it is drawn at both ends, which includes a card that is only at one of them. */
  before: Item[];
  after: Item[];
}

/** The row, and the card in the air, as `t` goes from 0 to 1. */
export function fly(a: Scene, b: Scene, flight: Flight, t: number): [Group[], Shape] {
  const { from, to, before, after } = flight;
  const lift = phase(t, 0, 0.26) - phase(t, 0.74, 1);
  const travel = phase(t, 0.24, 0.76);
  const lane = b.viewport.column ? laneBeside(b) : laneAbove(a, b);
  const row = reflowRow(a, b, travel, before, after).flatMap((group): Group[] => {
    if (group.key === to.key) return [];
    if (group.key.startsWith("bracket:"))
      return [{ ...group, marks: faded(group.marks, 1 - 0.85 * lift) }];
    const box = group.target && findBox(group.marks, "box");
    if (!box || box.width * box.height === 0 || lift <= 0) return [group];
    return [{ ...group, marks: lane.yielding({ box, marks: group.marks }, lift).marks }];
  });
  const body = morph(without(from, isLink), without(to, isLink), travel);
  const card = lift > 0 ? lane.passing(body, lift) : body;
  const links = [
    ...faded(from.key === to.key ? from.marks.filter(isLink) : [], 1 - within(t, 0, 0.1)),
    ...faded(to.marks.filter(isLink), within(t, 0.9, 1)),
  ];
  return [row, { box: card.box, marks: [...links, ...card.marks] }];
}
