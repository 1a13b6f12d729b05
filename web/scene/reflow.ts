// The motion that every rule shares: things slide to their new places, and into and out of gaps.
import type { Box } from "./geometry.js";
import type { Group } from "./marks.js";
import { absorbed, morph, type Shape } from "./morph.js";
import { type Item, itemAt, type Piece, type Scene } from "./scene.js";

/** `shape`, under the name of `piece`. */
export function drawnAs(piece: Group, shape: Shape): Group {
  const { key, target, label } = piece;
  return { key, target, label, marks: shape.marks };
}

const overlap = (a: Item, b: Item): number =>
  a.side === b.side ? Math.min(a.from + a.count, b.from + b.count) - Math.max(a.from, b.from) : 0;

/** Where the cells of `item` are in the other scene, as a box for it to shrink into. */
function home(item: Item, other: Scene): Box {
  const found = itemAt(other, item.side, item.from);
  return found?.box ?? { ...other.cursor.box, width: 0, height: 0 };
}

/** The cards and gaps at `t`, but for those in `skip`, which a rule moves in its own way. */
export function reflowItems(a: Scene, b: Scene, t: number, skip: Set<string>): Group[] {
  const leaving = new Set(a.items.filter((item) => !skip.has(item.key)));
  const [under, over]: [Group[], Group[]] = [[], []];
  for (const item of b.items) {
    if (skip.has(item.key)) continue;
    const partner = [...leaving].find((old) =>
      item.cell ? old.key === item.key : !old.cell && overlap(old, item) > 0,
    );
    if (partner) {
      leaving.delete(partner);
      over.push(drawnAs(item, morph(partner, item, t)));
    } else {
      under.push(drawnAs(item, absorbed(item, home(item, a), 1 - t)));
    }
  }
  for (const item of leaving) {
    const renamed = item.cell ? item : { ...item, key: `old ${item.key}` };
    under.push(drawnAs(renamed, absorbed(item, home(item, b), t)));
  }
  return [...under, ...over];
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
