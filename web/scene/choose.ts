// Decides which cells of a view get a card, and how much of each body shows.
import type { Cell, ViewReply } from "../../wasm/api/index.js";
import type { CardStyle } from "./cards/card.js";
import { Choice, rowRooms, type Slots, type Space } from "./choice.js";
import { rowIndex } from "./parts/strip.js";
import type { StepHints } from "./step-hints.js";

/** The share of their usual size to which the cards shrink so as to show… */
const smallest = {
  /** …every cell of the state; */
  whole: 0.85,
  /** …a cell whose gap would save little and hide much: a lone active one, or any of `few`; */
  few: 0.65,
  /** …each place where the argument goes. */
  substitution: 0.62,
};
const few = 4;

/** Tries to show every live cell whole, in as few lines as fit. It returns whether it could. */
function spellAll(choice: Choice, all: Cell[], leastShare: number): boolean {
  for (const share of [1, leastShare]) {
    for (const room of choice.rooms.toReversed()) {
      if (all.some((cell) => !cell.dead && choice.card(cell, room).folded)) break;
      if (choice.take(all, room, share)) return true;
    }
  }
  return false;
}

function showSubstitution(choice: Choice, subject: Cell | undefined, column: boolean): void {
  choice.grow(subject, "hides", smallest.substitution);
  // A stage that is too low shrinks the cards, just as one that is too narrow does.
  for (const share of column ? [] : [smallest.whole, smallest.substitution]) {
    if (!subject || !choice.drawingOf(subject)?.hides) return;
    const rooms = rowRooms(choice.space.heightAt(share));
    const higher = rooms.find((room) => !choice.card(subject, room).hides);
    if (higher) choice.take([subject], higher, smallest.substitution);
  }
}

function fillLoneGaps(choice: Choice): void {
  for (const cell of choice.lone("active")) choice.admit([cell], smallest.few);
  for (const cell of choice.lone("evaluated")) choice.admit([cell]);
}

/**
 * Adds cells from `active` and `evaluated`, in the order that keeps the cursor in its usual place.
 */
function addNeighbours(choice: Choice, active: Cell[], evaluated: Cell[], spelled: boolean): void {
  const { lengthOf, balance } = choice.space;
  while (active.length + evaluated.length > 0) {
    const slots = choice.slots();
    const lopsided =
      lengthOf({ ...slots, evaluated: [] }) > lengthOf({ ...slots, active: [] }) * balance;
    const queue = active.length === 0 || (lopsided && evaluated.length > 0) ? evaluated : active;
    const cell = queue.shift();
    if (!choice.admit([cell])) queue.length = 0;
    else if (spelled) choice.spell(cell, 3);
  }
}

/** As many cells as fit round a place in the row. */
export function chooseAround(
  view: ViewReply,
  place: number,
  style: CardStyle,
  space: Space,
): Slots {
  const choice = new Choice(view, style, space);
  const cells = (["active", "evaluated"] as const).flatMap((side) =>
    view[side].map((cell) => ({
      cell,
      far: Math.abs(rowIndex(view.state, side, cell.position) - place),
    })),
  );
  cells.sort((a, b) => a.far - b.far).every(({ cell, far }) => choice.admit([cell], far ? 1 : 0));
  return choice.slots();
}

/** The cells that `hints` names always get a card, even if `style` does not highlight them. */
export function choose(view: ViewReply, hints: StepHints, style: CardStyle, space: Space): Slots {
  const choice = new Choice(view, style, space);
  const column = style.column !== null;
  const all = [...view.active, ...view.evaluated];
  const small = all.length === view.state.lengths.active + view.state.lengths.evaluated;
  const leastWhole = column && all.length <= few ? smallest.few : smallest.whole;
  // With captions, many small cards tell the reader more than a few cards with their bodies open.
  const brief = style.captions !== undefined;
  if (small && !brief && spellAll(choice, all, leastWhole)) return choice.slots();

  const [redex, ...waiting] = view.active.toReversed();
  const [newest, ...older] = view.evaluated.toReversed();
  const named = hints.roles.flatMap(({ ref }) =>
    view.evaluated.filter((cell) => ref.kind === "cell" && cell.id === ref.id),
  );
  const touched = view.evaluated.find(({ id }) => id === hints.touched);
  // In a final state the newest cell is the result.
  const subject = named[0] ?? redex ?? newest;

  choice.admit([redex, hints.crossed || !redex ? newest : undefined, ...named, touched], 0);
  // The cell that asked for another is part of the step.
  if (touched) choice.admit([waiting[0]], 0);
  if (brief) {
    choice.admit([waiting[0]]);
    choice.grow(subject, "hides", 1, named[0] ? 5 : 3);
    // The place of a lent cell says nothing. Dead cells come last, and hold the cursor steady.
    const evaluated = view.evaluated
      .filter(({ lent }) => !lent)
      .reverse()
      .sort((a, b) => (a.dead ? 1 : 0) - (b.dead ? 1 : 0));
    addNeighbours(choice, waiting, evaluated, false);
    for (const cell of [subject, ...choice.cells]) choice.spell(cell, small ? 5 : 3);
    return choice.slots();
  }
  showSubstitution(choice, subject, column);
  choice.admit([waiting[0]]);
  choice.grow(waiting[0], "hides", smallest.whole);
  fillLoneGaps(choice);
  choice.grow(subject, "folded");
  choice.admit([view.evaluated.find(({ id }) => id === redex?.id)]);
  if (!newest?.dead) choice.admit([newest]);
  if (small && choice.admit(all, leastWhole)) choice.leastShare = smallest.whole;
  for (const cell of [...named, redex, touched, newest]) choice.spell(cell, 4);

  const live = older.filter((cell) => !cell.dead);
  addNeighbours(choice, waiting, live, !column);
  fillLoneGaps(choice);
  for (const cell of choice.cells) choice.spell(cell, 5);
  // Dead cells get only what is left.
  for (const cell of view.evaluated.toReversed()) if (cell.dead && !choice.admit([cell])) break;
  fillLoneGaps(choice);
  return choice.slots();
}
