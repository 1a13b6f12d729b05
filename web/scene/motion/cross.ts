// A cell crosses the cursor as it is. Or a value travels into it, and it crosses or stays.

import type { Ref, Taking } from "../../../wasm/api/index.js";
import { lineHeight } from "../cards/card.js";
import {
  type Box,
  bump,
  centre,
  grown,
  lerp,
  lerpBox,
  lerpPoint,
  type Point,
  phase,
  within,
} from "../geometry.js";
import { boxMark, faded, findBox, type Group, type Mark } from "../marks.js";
import { mix } from "../palette.js";
import { isLink, straightArrow } from "../parts/arrows.js";
import { cardOf, type Item, type Scene } from "../scene.js";
import type { Motion } from "./between.js";
import { biteOf, carried, morph, type Shape, shifted, without } from "./morph.js";
import { emptied, push } from "./push.js";
import { drawnAs, reflowRow } from "./reflow.js";

/** The shape moved `distance` units out of the row: up as far as there is room, or in a column right. */
function aside(shape: Shape, scene: Scene, distance: number): Shape {
  const pixels = distance * scene.scale;
  if (scene.viewport.column) return shifted(shape, { x: pixels * 0.45, y: 0 });
  const headroom = Math.max(shape.box.y - scene.room.y - 10 * scene.scale, 0);
  // Nearing the top it slows down, where a plain limit would stop it dead.
  return shifted(shape, { x: 0, y: headroom > 0 ? -headroom * Math.tanh(pixels / headroom) : 0 });
}

function linkEnds(card: Item): [Point, Point] | undefined {
  const [shaft, head] = card.marks.filter(isLink);
  if (shaft?.kind !== "curve" || head?.kind !== "polygon") return undefined;
  const [tail, tip] = [shaft.points[0], head.points[0]];
  return tail && tip && [tail, tip];
}

/** The cell's link swings round the underside of its card, from pointing back to pointing on. */
function turningLink(from: Item, to: Item, card: Box, scene: Scene, t: number): Mark[] {
  const [old, fresh] = [linkEnds(from), linkEnds(to)];
  if (!old || !fresh || t <= 0 || t >= 1) return (t <= 0 ? from : to).marks.filter(isLink);
  const { column, palette } = scene.viewport;
  const reach = ([tail, tip]: [Point, Point]): number => Math.hypot(tip.x - tail.x, tip.y - tail.y);
  const length = lerp(reach(old), reach(fresh), t) * (1 + 0.3 * bump(t));
  const [along, out] = [-Math.cos(Math.PI * t), Math.sin(Math.PI * t)];
  const rest = lerpPoint(old[0], fresh[0], t);
  const resting = lerpBox(from.box, to.box, t);
  const middle = centre(card);
  const onRim = Math.min(1, out * 2.5);
  const tail = column
    ? {
        x: lerp(rest.x + card.x - resting.x, card.x, onRim),
        y: middle.y + (along * card.height) / 2,
      }
    : {
        x: middle.x + (along * card.width) / 2,
        y: lerp(rest.y + card.y - resting.y, card.y + card.height, onRim),
      };
  const tip = column
    ? { x: tail.x - out * length, y: tail.y + along * length }
    : { x: tail.x + along * length, y: tail.y + out * length };
  const ink = mix(palette.active, palette.evaluated, phase(t, 0.35, 0.65));
  return straightArrow("link", tail, tip, ink, scene.scale);
}

/** The row while the card `from`, holding what `loaded` shows, crosses and becomes `to`. */
function crossing(a: Scene, b: Scene, from: Item, loaded: Shape, to: Item, t: number): Group[] {
  const body = morph(without(loaded, isLink), without(to, isLink), t);
  const card = aside(body, b, 44 * bump(t));
  // The link would swing through the caption.
  const own = card.marks.flatMap((mark) =>
    mark.key === "caption" ? faded([mark], 1 - 1.4 * bump(t)) : mark,
  );
  const marks = [...turningLink(from, to, card.box, b, t), ...own];
  return [
    ...reflowRow(a, b, t).filter(({ key }) => key !== to.key),
    drawnAs(to, { box: card.box, marks }),
  ];
}

export const crossed = (b: Scene, from: Item): Item | undefined =>
  b.items.find(({ key }) => key === from.key);

export function search(a: Scene, b: Scene, from: Item, t: number): Group[] {
  const to = crossed(b, from);
  if (!to) return [];
  const [history, flying] = push(a, b, null, within(t, 0.35, 1));
  return [...history, ...crossing(a, b, from, from, to, phase(t, 0, 0.82)), ...flying];
}

/** Where a variable is written: at a place in the redex, or as the whole body of a function. */
type Written = { place: string } | { body: Ref };

/** The value where it starts: in its own card, or for a bare variable wherever that is written. */
function valueAtSource(
  a: Scene,
  redex: Item,
  to: Item,
  { value, bare }: Taking,
  written: Written,
): Shape {
  const source = value.kind === "cell" && !bare ? cardOf(a, value.id) : undefined;
  const { box, marks } = biteOf(source ?? to);
  if (source) return { box, marks };
  const holder = "body" in written ? cardOf(a, written.body.id) : redex;
  const key = "body" in written ? "0/box" : `${written.place}:pill`;
  const start = findBox(holder?.marks ?? [], key) ?? redex.box;
  return { box: start, marks: carried(marks, box, start) };
}

export const sharing =
  (taking: Taking, written: Written): Motion =>
  (a, b, from, t) => {
    const to = crossed(b, from);
    return to ? share(a, b, from, to, valueAtSource(a, from, to, taking, written), t) : [];
  };

/** A value where the names of the card `from` were, shrunk to fit. The card grows round it afterwards. */
export function carriedIn(a: Scene, from: Item, value: Shape, centred = false): Shape {
  const slot = { ...biteOf(from).box };
  const spare = centred ? slot.width : 0;
  if (a.viewport.column) slot.width = from.box.x + from.box.width - slot.x - 10 * a.scale;
  const headroom = lineHeight * a.scale;
  const fit = Math.min(1, slot.width / value.box.width, headroom / value.box.height);
  const [width, height] = [value.box.width * fit, value.box.height * fit];
  const x = slot.x + Math.max(spare - width, 0) / 2;
  const box = { x, y: centre(slot).y - height / 2, width, height };
  return { box, marks: carried(value.marks, value.box, box) };
}

/** The row while the card `from`, holding what `loaded` shows, becomes `to` on either side. */
export function settling(
  a: Scene,
  b: Scene,
  from: Item,
  loaded: Shape,
  to: Item,
  t: number,
): Group[] {
  if (to.side !== "active") return crossing(a, b, from, loaded, to, t);
  return reflowRow(
    a,
    b,
    t,
    a.items.map((item) => (item === from ? { ...from, ...loaded } : item)),
  );
}

/** A value on a plate, over the row. */
export function valueInFlight(a: Scene, source: Shape, landed: Shape, travel: number): Mark[] {
  const moved = morph(source, landed, phase(travel, 0.1, 0.9));
  const lift = phase(travel, 0, 0.3) * (1 - phase(travel, 0.7, 1));
  const flying = aside(moved, a, 84 * lift);
  const plate = boxMark("plate", grown(flying.box, 7 * a.scale), {
    fill: a.viewport.palette.evaluatedFill,
    stroke: a.viewport.palette.evaluated,
    strokeWidth: 1.5 * a.scale,
    radius: 10 * a.scale,
  });
  return [...faded([plate], phase(lift, 0, 0.3)), ...faded(flying.marks, phase(travel, 0, 0.1))];
}

function share(a: Scene, b: Scene, from: Item, to: Item, source: Shape, t: number): Group[] {
  const [history, names] = push(a, b, from, within(t, 0.04, 0.4));
  const landed = carriedIn(a, from, source);
  const travel = within(t, 0.18, 0.62);
  const marks = [...emptied(from).marks, ...(travel >= 1 ? landed.marks : [])];
  const row = settling(a, b, from, { box: from.box, marks }, to, phase(t, 0.62, 0.9));
  if (travel <= 0 || travel >= 1) return [...history, ...row, ...names];
  const value = { key: "value", marks: valueInFlight(a, source, landed, travel) };
  return [...history, ...row, ...names, value];
}
