// How an entry gets onto the history: the redex's names leave their cell, or ⟨⟩ drops from the cursor.

import { type Box, centre, grown, lerp, type Point, phase } from "../geometry.js";
import {
  boxMark,
  faded,
  findBox,
  findText,
  type Group,
  type Mark,
  type TextMark,
} from "../marks.js";
import { monoWidth } from "../metrics.js";
import { operandsOf } from "../notation/bites.js";
import { entryKey } from "../parts/history.js";
import type { Item, Piece, Scene } from "../scene.js";
import { absorbed, centredOn, morph, type Shape, without } from "./morph.js";
import { drawnAs, movesWithRow, reflowPieces } from "./reflow.js";

/** A card without its bite: what stays behind when the names have left. */
export function emptied(card: Shape): Shape {
  return without(
    card,
    ({ key }) => !/^(box|name|note|caption|link:.*|badge:(↓|lent).*)$/.test(key),
  );
}

/**
 * The way from `from` to `landing` in the history, at `t`. In a row it drops to the lane under the cards,
 * runs along that and drops again, so as to cross neither another card nor a caption.
 */
function wayDown(scene: Scene, from: Point, landing: Box, t: number): Point {
  const to = centre(landing);
  if (scene.viewport.column) {
    return { x: lerp(from.x, to.x, phase(t, 0, 0.8)), y: lerp(from.y, to.y, phase(t, 0, 1)) };
  }
  const floor = scene.room.y + scene.room.height;
  const lane = floor - landing.height / 2 - scene.scale;
  const y = lerp(lerp(from.y, lane, phase(t, 0, 0.36)), to.y, phase(t, 0.78, 1));
  return { x: lerp(from.x, to.x, phase(t, 0.26, 0.86)), y };
}

const boxOf = ({ x, y, text, size }: TextMark): Box => ({
  x,
  y: y - size / 2,
  width: monoWidth(text, size),
  height: size,
});

/** The name at `place` in the redex, on its way to being the entry's name number `index`. */
function travellingName(
  scene: Scene,
  redex: Item,
  place: string,
  entry: Mark[],
  index: number,
  t: number,
): Mark[] {
  const text = findText(redex.marks, place);
  if (!text || t >= 1) return [];
  const { surface, muted } = scene.viewport.palette;
  const look = { fill: surface, stroke: muted, radius: text.size, opacity: phase(t, 0, 0.15) };
  const pill =
    findBox(redex.marks, `${place}:pill`) ??
    boxMark("pill", grown(boxOf(text), text.size * 0.2), look);
  const start = { box: pill, marks: [pill, text] };
  const landed = findText(entry, `name:${index}`);
  // With the history hidden, the names sink out of the stage.
  if (!landed) return absorbed(start, { ...pill, y: scene.viewport.height }, phase(t, 0, 1)).marks;
  const box = boxOf(landed);
  const { height } = box;
  const plate = grown(box, height * 0.2);
  const marks = [boxMark(pill.key, plate, { ...pill, radius: height }), { ...landed, key: place }];
  const shape = morph(start, { box, marks }, phase(t, 0, 0.4));
  return centredOn(shape, wayDown(scene, centre(pill), plate, t)).marks.flatMap((mark) =>
    mark.kind === "box" ? faded([mark], 1 - phase(t, 0.8, 1)) : [mark],
  );
}

/**
 * The history while `b`'s newest entry arrives, as `t` goes from 0 to 1: what lies on the stage,
 * and what flies over it. `redex` is the card whose names it records, if it records any. They are
 * its operands, unless `places` gives other keys.
 */
export function push(
  a: Scene,
  b: Scene,
  redex: Item | null,
  t: number,
  places?: string[],
): [Group[], Group[]] {
  const key = entryKey(b.view.state.step);
  const entry = b.pieces.find((piece) => piece.key === key);
  const staying = (scene: Scene): Piece[] =>
    scene.pieces.filter((piece) => !movesWithRow(piece) && piece.key !== key);
  const rest = reflowPieces(staying(a), staying(b), phase(t, 0, 0.6));

  if (!redex) {
    if (!entry) return [rest, []];
    const { x, y } = centre(b.cursor.box);
    // In a row it starts from the cursor's foot.
    const start = { x, y: b.viewport.column ? y : b.room.y + b.room.height - entry.box.height };
    const flying = centredOn(entry, wayDown(b, start, entry.box, t));
    return [rest, [drawnAs(entry, { ...flying, marks: faded(flying.marks, phase(t, 0, 0.15)) })]];
  }

  const operands = redex.cell ? operandsOf(redex.cell.bite) : [];
  const names = (places ?? operands.map(({ place }) => place)).map((place, index): Group => {
    const marks = travellingName(a, redex, place, entry?.marks ?? [], index, t);
    return { key: `name:${index}`, marks };
  });
  const words = redex.marks.filter(({ key }) => key.startsWith("word:") || key.includes(":number"));
  names.push({ key: "keywords", marks: faded(words, 1 - phase(t, 0, 0.3)) });
  if (!entry) return [rest, names];
  const frame = t >= 1 ? entry : without(entry, (mark) => mark.key.startsWith("name:"));
  const marks = faded(frame.marks, phase(t, 0.45, 0.8));
  return [[...rest, drawnAs(entry, { ...frame, marks })], names];
}
