// How an entry gets onto the history: the redex's names leave their cell, or ⟨⟩ drops from the cursor.
import { bump, centre, phase } from "./geometry.js";
import { entryKey } from "./history.js";
import { boxMark, faded, findBox, findText, type Group, type Mark } from "./marks.js";
import { absorbed, morph, type Shape, shifted, without } from "./morph.js";
import { drawnAs, reflowPieces } from "./reflow.js";
import type { Item, Piece, Scene } from "./scene.js";

const isEnd = (piece: Piece): boolean => piece.key.startsWith("end:");

/** A card without its bite: what stays behind when the names have left. */
export function emptied(card: Shape): Shape {
  return without(card, ({ key }) => !/^(box|name|link:.*)$/.test(key));
}

/** The ε at each end, which move with the row. */
export function ends(a: Scene, b: Scene, t: number): Group[] {
  return reflowPieces(a.pieces.filter(isEnd), b.pieces.filter(isEnd), t);
}

function namePlaces(redex: Item): string[] {
  return redex.cell?.bite.kind === "if" ? ["test", "ifTrue", "ifFalse"] : ["function", "argument"];
}

/** The pill at `place` in the redex, on its way to being the entry's name number `index`. */
function travellingName(
  redex: Item,
  place: string,
  entry: Shape,
  index: number,
  t: number,
): Mark[] {
  const pill = findBox(redex.marks, `${place}:pill`);
  const text = findText(redex.marks, place);
  if (!pill || !text) return [];
  const start = { box: pill, marks: [pill, text] };
  const landed = findText(entry.marks, `name:${index}`);
  if (!landed) return absorbed(start, entry.box, t).marks;
  const width = (pill.width - pill.height / 2) * (landed.size / text.size);
  const box = { x: landed.x, y: landed.y - landed.size / 2, width, height: landed.size };
  const marks = [boxMark(pill.key, box, { ...pill, ...box }), { ...landed, key: place }];
  return morph(start, { box, marks }, t).marks.flatMap((mark) =>
    mark.kind === "box" ? faded([mark], 1 - phase(t, 0.8, 1)) : [mark],
  );
}

/**
 * The history while `b`'s newest entry arrives, as `t` goes from 0 to 1: what lies on the stage,
 * and what flies over it. `redex` is the card whose names it records, if it records any.
 */
export function push(a: Scene, b: Scene, redex: Item | null, t: number): [Group[], Group[]] {
  const key = entryKey(b.view.state.step);
  const entry = b.pieces.find((piece) => piece.key === key);
  const staying = (scene: Scene): Piece[] =>
    scene.pieces.filter((piece) => !isEnd(piece) && piece.key !== key);
  const rest = reflowPieces(staying(a), staying(b), phase(t, 0, 0.6));
  // With the history hidden, the names sink out of the stage.
  const below = { x: a.cursor.box.x, y: a.viewport.height, width: 0, height: 0 };
  const landing: Shape = entry ?? { box: below, marks: [] };

  if (!redex) {
    if (!entry) return [rest, []];
    const cursor = centre(b.cursor.box);
    const home = centre(entry.box);
    // Under a row it appears below the captions, so as not to cross them.
    const drop = b.viewport.column ? cursor.y - home.y : -0.45 * entry.box.height;
    const flying = shifted(entry, {
      x: (cursor.x - home.x) * (1 - phase(t, 0.1, 0.95)),
      y: drop * (1 - phase(t, b.viewport.column ? 0.1 : 0.7, 1)),
    });
    return [rest, [drawnAs(entry, { ...flying, marks: faded(flying.marks, phase(t, 0, 0.15)) })]];
  }

  const names = namePlaces(redex).map((place, index): Group => {
    const way = phase(t, index * 0.05, 0.9 + index * 0.05);
    const marks = travellingName(redex, place, landing, index, way);
    // They drop first and then run along under the cards, so as to cross none of them.
    const sag = b.viewport.column ? 0 : bump(way) * 0.24 * (landing.box.y - redex.box.y);
    const flying = shifted({ box: redex.box, marks }, { x: 0, y: sag });
    return { key: `name:${index}`, marks: t >= 1 ? [] : flying.marks };
  });
  const words = redex.marks.filter((mark) => mark.key.startsWith("word:"));
  names.push({ key: "keywords", marks: faded(words, 1 - phase(t, 0, 0.3)) });
  if (!entry) return [rest, names];
  const frame = t >= 1 ? entry : without(entry, (mark) => mark.key.startsWith("name:"));
  const marks = faded(frame.marks, phase(t, 0.45, 0.8));
  return [[...rest, drawnAs(entry, { ...frame, marks })], names];
}
