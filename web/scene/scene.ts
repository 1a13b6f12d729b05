import type { Cell, Side, ViewReply } from "../../wasm/api/index.js";
import type { Box, Curve, Size } from "./geometry.js";
import type { Group } from "./marks.js";
import type { Palette } from "./palette.js";

export interface Viewport extends Size {
  palette: Palette;
  /** Cells from top to bottom instead of left to right. */
  column?: boolean;
  /** Default true. */
  history?: boolean;
  /** For a real program: each card's source text, and its value in the program's own words. */
  captions?: boolean;
  /** For a real program: the whole row, small, under the cards. */
  strip?: boolean;
  /** The place in the row round which cells get cards, while the user looks away from the cursor. */
  browsing?: number;
  /** Leaves out every badge, arc, accent and label that tells which rule is next or was last. */
  conceal?: boolean;
}

/** A group that moves as one thing. */
export interface Piece extends Group {
  box: Box;
}

/** A card or a gap, which stands for the `count` cells of its side from the position `from` up. */
export interface Item extends Piece {
  side: Side;
  from: number;
  count: number;
  cell: Cell | null;
}

/** A reference from a variable to its cell. */
export interface Arc {
  key: string;
  curve: Curve;
  ink: string;
  width: number;
}

/** One state, laid out in the pixels of its viewport. */
export interface Scene {
  view: ViewReply;
  viewport: Viewport;
  /** Pixels to one unit of the cards' own measures. */
  scale: number;
  /** Where cards, and whatever leaves them, may be: clear of a row's captions and of the history. */
  room: Box;
  /** In the order of the row. */
  items: Item[];
  cursor: Piece;
  /** Captions, the history's entries, the brackets of opened λs and the ε at each end. */
  pieces: Piece[];
  arcs: Arc[];
  /** The references to a lent cell at the cursor. */
  uses: Group[];
}

/** A lent cell is on both sides. In the store it is only the outline of its place. */
export const isOutline = (cell: Cell | null, side: Side): boolean =>
  cell?.lent === true && side === "evaluated";

export const cardKey = (cell: Cell, side: Side): string =>
  `${isOutline(cell, side) ? "place" : "cell"}:${cell.id}`;

export function cardOf(scene: Scene, id: number): Item | undefined {
  return scene.items.find(({ cell, side }) => cell?.id === id && !isOutline(cell, side));
}

export function outlineOf(scene: Scene, id: number): Item | undefined {
  return scene.items.find(({ cell, side }) => cell?.id === id && isOutline(cell, side));
}

/** The card of the cell at a position, or the gap that hides it. */
export function itemAt(scene: Scene, side: Side, position: number): Item | undefined {
  return scene.items.find(
    (item) => item.side === side && item.from <= position && position < item.from + item.count,
  );
}
