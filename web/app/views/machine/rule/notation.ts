// Gives the names in a rule, or in a cell, the colours that they have on the stage.
import { html, type TemplateResult } from "lit";
import type { Bite, Cell, Ref } from "../../../../../wasm/api/index.js";
import type { Phrase } from "../../../../rules/words/phrases.js";
import { shortened } from "../../../../scene/metrics.js";
import { biteText, cellText, type TextStyle } from "../../../../scene/notation/cells.js";
import type { Ink } from "../../../../scene/palette.js";

/** The colour of a variable. `place` is its field in the bite. */
export type Colouring = (ref: Ref, place: string) => Ink | undefined;

export const named = (ref: Pick<Ref, "name">, ink?: Ink): Phrase =>
  ink ? { name: shortened(ref.name, 24), ink } : shortened(ref.name, 24);

const styleOf = (colouring: Colouring, inked?: Cell, ink?: Ink): TextStyle<Phrase> => ({
  variable: (ref, place) => named(ref, colouring(ref, place)),
  cellName: (cell) => named(cell, cell === inked ? ink : undefined),
});

export const colouredBite = (bite: Bite, colouring: Colouring): Phrase[] =>
  biteText(bite, styleOf(colouring));

/** `ink` is the colour of the cell's own name. The names of its nested cells stay plain. */
export const colouredCell = (cell: Cell, colouring: Colouring, ink?: Ink): Phrase[] =>
  cellText(cell, styleOf(colouring, cell, ink));

/** Colours the equation of a rule. In `text`, `{x}` is the variable x, and `inks` gives its colour. */
export const schema = (text: string, inks: Record<string, Ink>): Phrase[] =>
  text.split(/[{}]/).map((part, index) => (index % 2 ? named({ name: part }, inks[part]) : part));

export const written = (phrases: Phrase[]): (string | TemplateResult)[] =>
  phrases.map((part) =>
    typeof part === "string" ? part : html`<b class="ink-${part.ink}">${part.name}</b>`,
  );
