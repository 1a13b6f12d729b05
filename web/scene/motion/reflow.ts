// The motion that every rule shares: things slide to their new places, and into and out of gaps.
import { type Box, centre, clamp } from "../geometry.js";
import type { Group } from "../marks.js";
import { type Item, itemAt, type Piece, type Scene } from "../scene.js";
import { absorbed, morph, type Shape } from "./morph.js";

/** `shape`, under the name of `piece`. */
export function drawnAs(piece: Group, shape: Shape): Group {
  const { key, target, label } = piece;
  return { key, target, label, marks: shape.marks };
}

const overlap = (a: Item, b: Item): number =>
  a.side === b.side ? Math.min(a.from + a.count, b.from + b.count) - Math.max(a.from, b.from) : 0;

/** A card or a gap in the scene before, in the scene after, or in both. */
type Pair = [Item, Item] | [Item, null] | [null, Item];

const comesFirst = (a: Item, b: Item): boolean =>
  a.side === b.side ? a.from < b.from === (a.side === "active") : a.side === "active";

/** In the order of the row, which no step changes. */
function paired(before: Item[], after: Item[]): Pair[] {
  const same = (old: Item, item: Item): boolean =>
    item.cell ? old.key === item.key : !old.cell && overlap(old, item) > 0;
  const pairs: Pair[] = [];
  const left = [...before];
  for (const item of after) {
    const partner = left.findIndex((old) => same(old, item));
    const goesBefore = (old: Item | undefined): boolean =>
      old !== undefined && comesFirst(old, item) && !after.some((other) => same(old, other));
    let passed = Math.max(partner, 0);
    while (partner < 0 && goesBefore(left[passed])) passed++;
    pairs.push(...left.splice(0, passed).map((old): Pair => [old, null]));
    const old = partner < 0 ? undefined : left.shift();
    pairs.push(old ? [old, item] : [null, item]);
  }
  return [...pairs, ...left.map((old): Pair => [old, null])];
}

/**
 * A box in `scene` for each pair. One that is not `present` there gets a box of no length between its
 * neighbours, as near as may be to the gap that hides it. So the boxes of both scenes lie in one
 * order, and none can run into another on its way.
 */
function boxesIn(scene: Scene, present: (Item | null)[], absent: (Item | null)[]): Box[] {
  const [along, length] = scene.viewport.column
    ? (["y", "height"] as const)
    : (["x", "width"] as const);
  let reached = Number.NEGATIVE_INFINITY;
  return present.map((item, index) => {
    const other = absent[index];
    let box = item?.box;
    if (!box) {
      const home = (other && itemAt(scene, other.side, other.from)?.box) ?? scene.cursor.box;
      const next = present.slice(index).find((one) => one !== null)?.box[along];
      const at = clamp(centre(home)[along], reached, next ?? Number.POSITIVE_INFINITY);
      box = { ...home, [along]: at, [length]: 0 };
    }
    reached = box[along] + box[length];
    return box;
  });
}

/** The cards and gaps at `t`. A rule may give other shapes for `before` and `after`. */
export function reflowItems(
  a: Scene,
  b: Scene,
  t: number,
  before = a.items,
  after = b.items,
): Group[] {
  const pairs = paired(before, after);
  const [olds, news] = [pairs.map(([old]) => old), pairs.map(([, item]) => item)];
  const [starts, ends] = [boxesIn(a, olds, news), boxesIn(b, news, olds)];
  return pairs.map(([old, item], index) => {
    if (old && item) return drawnAs(item, morph(old, item, t));
    if (!old) return drawnAs(item, absorbed(item, starts[index] ?? item.box, 1 - t));
    const renamed = old.cell ? old : { ...old, key: `old ${old.key}` };
    return drawnAs(renamed, absorbed(old, ends[index] ?? old.box, t));
  });
}

/** Captions, ends and history entries at `t`. One that is in a single scene fades where it is. */
export function reflowPieces(a: Piece[], b: Piece[], t: number): Group[] {
  const blank = (piece: Piece): Shape => ({ box: piece.box, marks: [] });
  const old = new Map(a.map((piece) => [piece.key, piece]));
  const groups = b.map((piece) => {
    const partner = old.get(piece.key);
    old.delete(piece.key);
    return drawnAs(piece, morph(partner ?? blank(piece), piece, t));
  });
  for (const piece of old.values()) groups.push(drawnAs(piece, morph(piece, blank(piece), t)));
  return groups;
}

/** The ε at each end, the brackets of opened λs, and the strip. */
export const movesWithRow = ({ key }: Piece): boolean => /^(end:|bracket:|strip)/.test(key);

/** As `reflowItems`, with the cursor and all else that moves with the cards. */
export function reflowRow(a: Scene, b: Scene, t: number, before?: Item[], after?: Item[]): Group[] {
  return [
    ...reflowPieces(a.pieces.filter(movesWithRow), b.pieces.filter(movesWithRow), t),
    drawnAs(b.cursor, morph(a.cursor, b.cursor, t)),
    ...reflowItems(a, b, t, before, after),
  ];
}
