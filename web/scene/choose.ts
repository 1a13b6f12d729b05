// Decides which cells of a view get a card, and how much of each body shows.
import type { Cell, Side, ViewReply } from "../../wasm/api/index.js";
import { type CardStyle, type Drawing, drawCard, drawGap } from "./card.js";
import type { Role } from "./roles.js";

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

/** Widths for a body. */
const room = { none: 0, some: 215, most: 350, all: 600 };
/** A state that would fit whole at this share of the usual size is drawn whole. */
const smallestWhole = 0.85;
/** To fold one of so few cells would save little and hide much, so they may shrink further. */
const few = { cells: 4, smallestWhole: 0.65 };

/**
 * The cells of `roles` always get a card, whether or not `style` marks them. `length` measures a
 * choice along the row or column, and `space` is how much there is.
 */
export function choose(
  view: ViewReply,
  roles: Role[],
  style: CardStyle,
  length: (slots: Slots) => number,
  space: number,
): Slots {
  const drawn = new Map<string, Drawing>();
  const once = (key: string, draw: () => Drawing): Drawing => {
    const drawing = drawn.get(key) ?? draw();
    drawn.set(key, drawing);
    return drawing;
  };
  const card = (cell: Cell, side: Side, width: number): Drawing => {
    const folds = cell.bite.kind === "lambda" && !style.column;
    return once(`${cell.id} ${folds && width}`, () => drawCard(cell, side, style, width));
  };

  const sideSlots = (side: Side, chosen: Map<Cell, number>): Slot[] => {
    const slots: Slot[] = [];
    let above = view.state.lengths[side];
    const gapDownTo = (from: number): void => {
      const count = above - from;
      if (count === 0) return;
      const drawing = once(`${side} ${count}`, () => drawGap(count, side, style));
      slots.push({ side, from, count, cell: null, drawing });
    };
    for (const cell of view[side].toReversed()) {
      const width = chosen.get(cell);
      if (width === undefined) continue;
      gapDownTo(cell.position + 1);
      slots.push({ side, from: cell.position, count: 1, cell, drawing: card(cell, side, width) });
      above = cell.position;
    }
    gapDownTo(0);
    return slots;
  };
  const slotsOf = (chosen: Map<Cell, number>): Slots => ({
    active: sideSlots("active", chosen),
    evaluated: sideSlots("evaluated", chosen),
  });

  const { lengths } = view.state;
  const all = [...view.active, ...view.evaluated];
  if (all.length === lengths.active + lengths.evaluated) {
    const smallest = style.column && all.length <= few.cells ? few.smallestWhole : smallestWhole;
    for (const width of [room.all, room.most]) {
      const whole = slotsOf(new Map(all.map((cell) => [cell, cell.dead ? room.most : width])));
      if (length(whole) * smallest <= space) return whole;
    }
  }

  const [redex, ...waiting] = view.active.toReversed();
  const [newest, ...older] = view.evaluated.toReversed();
  const named = roles.flatMap(({ ref }) =>
    view.evaluated.filter((cell) => ref.kind === "cell" && cell.id === ref.id),
  );
  // In a final state the newest cell is the result.
  const subject = named[0] ?? redex ?? newest;
  let chosen = new Map<Cell, number>();
  for (const cell of [redex, newest, ...named]) if (cell) chosen.set(cell, room.none);

  const grant = (cell: Cell | undefined, width: number): boolean => {
    if (!cell) return false;
    if ((chosen.get(cell) ?? -1) >= width) return true;
    const wider = new Map(chosen).set(cell, width);
    const fits = length(slotsOf(wider)) <= Math.max(space, length(slotsOf(chosen)));
    if (fits) chosen = wider;
    return fits;
  };
  grant(subject, room.some);
  grant(waiting[0], room.none);
  grant(subject, room.most);
  if (view.next?.rule === "m1" || !redex) grant(subject, room.all);
  for (const cell of [...named, redex, newest]) grant(cell, room.some);

  // The sides grow so as to keep the cursor in its usual place. Dead cells get only what is left.
  const queues = { active: waiting, evaluated: older.filter((cell) => !cell.dead) };
  while (queues.active.length + queues.evaluated.length > 0) {
    const slots = slotsOf(chosen);
    const lopsided = length({ ...slots, evaluated: [] }) > length({ ...slots, active: [] }) * 0.7;
    const side =
      queues.active.length === 0 || (lopsided && queues.evaluated.length > 0)
        ? "evaluated"
        : "active";
    const cell = queues[side].shift();
    if (grant(cell, room.none)) grant(cell, room.some);
    else queues[side] = [];
  }
  for (const cell of [...chosen.keys()]) if (!cell.dead) grant(cell, room.most);
  for (const cell of older) if (cell.dead && !grant(cell, room.none)) break;
  return slotsOf(chosen);
}
