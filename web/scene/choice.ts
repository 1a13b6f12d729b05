// The cards chosen so far for a view, and the ways to add to them within the space there is.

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

/** What a choice has to fit in, in the cards' units at their usual size. */
export interface Space {
  /** Along the row or column. */
  length: number;
  /** The height that a bite may have in a row that is drawn at `share` of its usual size. */
  heightAt(share: number): number;
  lengthOf(slots: Slots): number;
  /** How long the active side should be, against the other. */
  balance: number;
}

/** The room of a body that gets a line. */
const brief: Size = { width: 215, height: lineHeight };

const columnRooms = [lineHeight, 60, 90, 120, 160, 210, 270].map((height) => ({
  ...brief,
  height,
}));
const rowWidths = [120, 165, 215, 290, 380, 500, 680, 900];

/** Rooms for a body in a row of this height, each longer than the last. */
export const rowRooms = (height: number): Size[] =>
  rowWidths.map((width) => ({ width, height: Math.min(height, width * 1.2) }));

export class Choice {
  readonly rooms: Size[];
  /** The share of their usual size to which the cards may shrink for any addition. */
  leastShare = 1;

  private chosen = new Map<Cell, Drawing>();
  /** Of the row as it is chosen. 0 before the first card. */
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

  /** Gives the cells that room, if the row then fits at `share` of its size or grows no longer. */
  take(cells: Cell[], room: Size, share = 1): boolean {
    const { space } = this;
    const wider = new Map(this.chosen);
    for (const cell of cells) wider.set(cell, this.card(cell, room));
    const length = space.lengthOf(this.slots(wider));
    const fits = length <= Math.max(space.length / Math.min(share, this.leastShare), this.length);
    if (fits) [this.chosen, this.length] = [wider, length];
    return fits;
  }

  /** Gives a folded card to each that has none. With a `share` of 0 they always fit. */
  admit(cells: (Cell | undefined)[], share = 1): boolean {
    const missing = cells.flatMap((cell) => (cell && !this.chosen.has(cell) ? cell : []));
    return missing.length === 0 || this.take(missing, folded, share);
  }

  /** Gives a card more and more room, up to the first `sizes`, while it `lacks` something and it fits. */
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

  /** Shows a live body whole in one of the first `sizes` rooms, or else what changed in it, or a line. */
  spell(cell: Cell | undefined, sizes: number): void {
    if (!cell || cell.dead || !this.drawingOf(cell)?.folded) return;
    const whole = this.rooms.slice(0, sizes).find((room) => !this.card(cell, room).folded);
    if (whole && this.take([cell], whole)) return;
    this.grow(cell, "hides");
    if (this.drawingOf(cell) === this.card(cell, folded)) this.take([cell], brief);
  }

  /** The cells that are a gap by themselves, as far as the view has them. */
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
