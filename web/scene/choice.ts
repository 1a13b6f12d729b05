// The cards that have been chosen for a view, with methods that add or enlarge one if there is
// space. A *room* is the most width and height that a card's bite may take.

import type { Cell, Side, ViewReply } from "../../wasm/api/index.js";
import { type CardStyle, type Drawing, drawCard, folded, lineHeight } from "./cards/card.js";
import { drawGap } from "./cards/gap.js";
import type { Size } from "./geometry.js";
import { isFlat } from "./notation/bites.js";

/** A card, or a gap that stands for `count` cells from the position `from` up. */
export interface Slot {
  side: Side;
  from: number;
  count: number;
  cell: Cell | null;
  drawing: Drawing;
}

/** Each side from the cursor outward. */
export type Slots = Record<Side, Slot[]>;

/** The space that the cards must fit in, measured as if they were drawn at their usual size. */
export interface Space {
  /** Along the row or column. */
  length: number;
  /** The height that a bite may have in a row that is drawn at `share` of its usual size. */
  heightAt(share: number): number;
  lengthOf(slots: Slots): number;
  /** How long the active side should be, against the other. */
  balance: number;
}

/** The room for a body that is shown on one line. */
const brief: Size = { width: 215, height: lineHeight };

const columnRooms = [lineHeight, 60, 90, 120, 160, 210, 270].map((height) => ({
  ...brief,
  height,
}));
const rowWidths = [120, 165, 215, 290, 380, 500, 680, 900];

/** The rooms to try for a body in a row of this height, from the narrowest to the widest. */
export const rowRooms = (height: number): Size[] =>
  rowWidths.map((width) => ({ width, height: Math.min(height, width * 1.2) }));

export class Choice {
  readonly rooms: Size[];
  /** Any addition may shrink the cards to this share of their usual size. */
  leastShare = 1;

  private chosen = new Map<Cell, Drawing>();
  /** The length of the row with the cards chosen so far. It is 0 before the first card. */
  private length = 0;
  private readonly drawn = new Map<string, Drawing>();

  constructor(
    private readonly view: ViewReply,
    private readonly style: CardStyle,
    readonly space: Space,
  ) {
    this.rooms = style.column ? columnRooms : rowRooms(space.heightAt(1));
  }

  get cells(): Cell[] {
    return [...this.chosen.keys()];
  }

  drawingOf(cell: Cell | undefined): Drawing | undefined {
    return cell && this.chosen.get(cell);
  }

  /** How the cell would look in that room. */
  card(cell: Cell, room: Size): Drawing {
    const side = this.view.active.includes(cell) ? "active" : "evaluated";
    // A flat bite looks the same in any room, so one drawing of it serves.
    const key = `${side} ${cell.id} ${isFlat(cell.bite) || `${room.width} ${room.height}`}`;
    const drawing = this.drawn.get(key) ?? drawCard(cell, side, this.style, room);
    this.drawn.set(key, drawing);
    return drawing;
  }

  slots(chosen = this.chosen): Slots {
    return { active: this.side("active", chosen), evaluated: this.side("evaluated", chosen) };
  }

  /**
   * Draws `cells` in `room`, and returns true, if the row then fits when scaled by `share` or is no
   * longer than before. Otherwise it changes nothing.
   */
  take(cells: Cell[], room: Size, share = 1): boolean {
    const { space } = this;
    const wider = new Map(this.chosen);
    for (const cell of cells) wider.set(cell, this.card(cell, room));
    const length = space.lengthOf(this.slots(wider));
    const fits = length <= Math.max(space.length / Math.min(share, this.leastShare), this.length);
    if (fits) [this.chosen, this.length] = [wider, length];
    return fits;
  }

  /**
   * Gives a folded card to each of these cells that has no card yet. With a `share` of 0 they
   * always fit.
   */
  admit(cells: (Cell | undefined)[], share = 1): boolean {
    const missing = cells.flatMap((cell) => (cell && !this.chosen.has(cell) ? cell : []));
    return missing.length === 0 || this.take(missing, folded, share);
  }

  /**
   * Enlarges a card through the first `sizes` rooms, while its drawing has the flag `lacks` and the
   * row still fits.
   */
  grow(cell: Cell | undefined, lacks: "hides" | "folded", share = 1, sizes?: number): void {
    for (const room of this.rooms.slice(0, sizes)) {
      const present = this.drawingOf(cell);
      if (!cell || !present?.[lacks]) return;
      const larger = this.card(cell, room);
      const smaller = larger.width < present.width && larger.height <= present.height;
      if (smaller || (larger.hides && !present.hides)) continue;
      if (!this.take([cell], room, share)) return;
    }
  }

  /**
   * Shows the whole body of a live cell if it fits in one of the first `sizes` rooms. Failing that,
   * it shows the part that a step changes, or else one line.
   */
  spell(cell: Cell | undefined, sizes: number): void {
    if (!cell || cell.dead || !this.drawingOf(cell)?.folded) return;
    const whole = this.rooms.slice(0, sizes).find((room) => !this.card(cell, room).folded);
    if (whole && this.take([cell], whole)) return;
    this.grow(cell, "hides");
    if (this.drawingOf(cell) === this.card(cell, folded)) this.take([cell], brief);
  }

  /** The cells that are alone in a gap, if the view has them. */
  lone(side: Side): Cell[] {
    return this.side(side, this.chosen).flatMap(({ cell, count, from }) =>
      cell || count > 1 ? [] : (this.cellAt(side, from) ?? []),
    );
  }

  private cellAt(side: Side, position: number): Cell | undefined {
    return this.view[side].find((cell) => cell.position === position);
  }

  private side(side: Side, chosen: Map<Cell, Drawing>): Slot[] {
    const slots: Slot[] = [];
    let above = this.view.state.lengths[side];
    const gapDownTo = (from: number): void => {
      const count = above - from;
      if (count === 0) return;
      const name = count === 1 ? this.cellAt(side, from)?.name : undefined;
      slots.push({
        side,
        from,
        count,
        cell: null,
        drawing: drawGap({ side, from, count }, this.style, name),
      });
    };
    for (const cell of this.view[side].toReversed()) {
      const drawing = chosen.get(cell);
      if (!drawing) continue;
      gapDownTo(cell.position + 1);
      slots.push({ side, from: cell.position, count: 1, cell, drawing });
      above = cell.position;
    }
    gapDownTo(0);
    return slots;
  }
}
