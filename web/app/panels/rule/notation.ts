// Writes the core's cells in the paper's notation, as pieces that can be coloured.
import { html, type TemplateResult } from "lit";
import type { Bite, BodyCell, Ref } from "../../../../wasm/api/index.js";
import { shortened } from "../../../scene/metrics.js";
import type { Ink } from "../../../scene/palette.js";
import type { Phrase } from "../../../scene/sentence.js";

/** The colour of a variable. `place` is its field in the bite. */
export type Colouring = (ref: Ref, place: string) => Ink | undefined;

export const named = (ref: Pick<Ref, "name">, ink?: Ink): Phrase =>
  ink ? { name: shortened(ref.name, 24), ink } : shortened(ref.name, 24);

export function biteText(bite: Bite, colouring: Colouring): Phrase[] {
  const name = (ref: Ref, place: string): Phrase => named(ref, colouring(ref, place));
  switch (bite.kind) {
    case "apply":
      return [name(bite.function, "function"), " ", name(bite.argument, "argument")];
    case "variable":
      return [name(bite.variable, "variable")];
    case "boolean":
      return [String(bite.value)];
    case "if": {
      const [ifTrue, ifFalse] = [name(bite.ifTrue, "ifTrue"), name(bite.ifFalse, "ifFalse")];
      return ["if ", name(bite.test, "test"), " then ", ifTrue, " else ", ifFalse];
    }
    default: {
      const body = bite.body.flatMap((cell) => cellText(cell, colouring));
      const rest = bite.body.length < bite.length ? "…" : "";
      return ["λ", name(bite.parameter, "parameter"), ".", ...body, rest];
    }
  }
}

export const cellText = (cell: BodyCell, colouring: Colouring, ink?: Ink): Phrase[] => [
  "[",
  named(cell, ink),
  "←",
  ...biteText(cell.bite, colouring),
  "]",
];

/** A general rule as it is written here: `{x}` is the variable x, in the colour that `inks` gives. */
export const schema = (text: string, inks: Record<string, Ink>): Phrase[] =>
  text.split(/[{}]/).map((part, index) => (index % 2 ? named({ name: part }, inks[part]) : part));

export const written = (phrases: Phrase[]): (string | TemplateResult)[] =>
  phrases.map((part) =>
    typeof part === "string" ? part : html`<b class="ink-${part.ink}">${part.name}</b>`,
  );
