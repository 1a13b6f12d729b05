// A card travels between the store and the cursor: the cell's own, or a twin of it.
import type { Demand } from "../../../wasm/api/index.js";
import { badgeMarks } from "../cards/badges.js";
import { smallPrint } from "../cards/looks.js";
import { phase, within } from "../geometry.js";
import { isTall } from "../layout.js";
import { faded, findBox, type Group, placed } from "../marks.js";
import { shortened } from "../metrics.js";
import { useArcs, usesKey, usesOf } from "../parts/uses.js";
import { cardOf, type Item, outlineOf, type Scene } from "../scene.js";
import type { Motion } from "./between.js";
import { type Flight, fly, refitted } from "./flight.js";
import { carried, type Shape } from "./morph.js";
import { push } from "./push.js";
import { drawnAs } from "./reflow.js";

const flightAt = (t: number): number => within(t, 0.2, 0.88);

/** The items, with the outline of its place where the card `home` is, and its words as far as `shown`. */
function vacated({ items }: Scene, home: Item, outline: Item, shown: number): Item[] {
  const frame = refitted(outline, home.box).marks.filter(({ key }) => key === "box");
  const words = outline.marks.filter(
    ({ kind, key }) => kind === "text" && !key.startsWith("badge:"),
  );
  const link = home.marks.filter(({ key }) => key.startsWith("link:"));
  const marks = [...link, ...frame, ...faded(carried(words, outline.box, home.box), shown)];
  return items.map((item) => (item === home ? { ...outline, box: home.box, marks } : item));
}

/** The cell's own card in flight, with the references from all its uses, as far as they are `shown`. */
function withUses(a: Scene, b: Scene, flight: Flight, t: number, shown: number): Group[] {
  const [row, card] = fly(a, b, flight, flightAt(t));
  const id = flight.to.cell?.id ?? 0;
  const cards = row.filter(({ target }) => target);
  const arcs = useArcs(t < 0.5 ? a : b, usesOf(id, cards), card.box, cards);
  return [...row, { key: usesKey(id), marks: faded(arcs, shown) }, drawnAs(flight.to, card)];
}

/** The card of `source` comes to the cursor, and leaves the outline of its place. */
export const lending =
  ({ source: { id } }: Demand): Motion =>
  (a, b, redex, t) => {
    const [from, to, outline] = [cardOf(a, id), cardOf(b, id), outlineOf(b, id)];
    if (!from || !to || !outline) return [];
    const [history, names] = push(a, b, redex, within(t, 0.04, 0.36));
    const before = vacated(a, from, outline, phase(t, 0.2, 0.3));
    const flight = { from, to, before, after: b.items };
    return [...history, ...withUses(a, b, flight, t, phase(t, 0.08, 0.2)), ...names];
  };

/** The card at the cursor goes back into its outline. */
export const returning: Motion = (a, b, from, t) => {
  const id = from.cell?.id ?? 0;
  const [to, outline] = [cardOf(b, id), outlineOf(a, id)];
  if (!to || !outline) return [];
  const [history, names] = push(a, b, from, within(t, 0.02, 0.36), ["name"]);
  const after = vacated(b, to, outline, 1 - phase(t, 0.78, 0.88));
  const flight = { from, to, before: a.items, after };
  return [...history, ...withUses(a, b, flight, t, 1 - phase(t, 0.9, 0.98)), ...names];
};

/** Says under a card in flight what it is. */
function tagged(card: Shape, word: string, { scale, viewport }: Scene): Group["marks"] {
  const badge = {
    word,
    size: smallPrint({ tall: isTall(viewport) }),
    fill: viewport.palette.text,
    ink: viewport.palette.surface,
  };
  return placed(badgeMarks("tag", badge, { x: 6, y: 0 }), card.box, scale);
}

/** A twin peels off the card of `source`, and only the one use follows it to the cursor. */
export const twinning =
  ({ source, operand }: Demand): Motion =>
  (a, b, redex, t) => {
    const [home, to] = [cardOf(a, source.id), b.items.findLast(({ side }) => side === "active")];
    if (!home || !to) return [];
    const [history, names] = push(a, b, redex, within(t, 0.04, 0.36));
    const from = { ...home, marks: home.marks.filter(({ key }) => !key.startsWith("badge:")) };
    const [row, card] = fly(a, b, { from, to, before: a.items, after: b.items }, flightAt(t));
    const cards = row.filter(({ target }) => target);
    const asking = cards.find(({ key }) => key === redex.key)?.marks ?? [];
    const [pill, box] = [findBox(asking, `${operand}:pill`), findBox(asking, "box")];
    const uses =
      pill && box ? [{ start: { x: pill.x + pill.width / 2, y: pill.y }, card: box }] : [];
    const aloft = phase(t, 0.22, 0.32) - phase(t, 0.8, 0.9);
    const twin = [
      ...faded(card.marks, phase(t, 0.2, 0.24)),
      ...faded(tagged(card, `copy of ${shortened(source.name, 8)}`, b), aloft),
    ];
    return [
      ...history,
      ...row,
      { key: "use", marks: faded(useArcs(b, uses, card.box, cards), aloft) },
      drawnAs(to, { ...card, marks: twin }),
      ...names,
    ];
  };
