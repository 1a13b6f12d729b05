import type { Ref, ViewReply } from "../../../wasm/api/index.js";
import { shortened } from "../../scene/metrics.js";
import type { Ink } from "../../scene/palette.js";

/** Plain words, or a name in the colour it has on the stage. */
export type Phrase = string | { name: string; ink: Ink };

export const named = (ref: Ref, ink: Ink): Phrase => ({ name: shortened(ref.name, 24), ink });

/**
 * A cell's value as the program would write it, such as `mult 3`. Undefined if the view has none,
 * or if it is just the cell's name.
 */
export function valued({ words }: ViewReply, ref: Ref, ink: Ink): Phrase | undefined {
  const name = words?.[ref.id];
  return name && name !== ref.name ? { name, ink } : undefined;
}

/** The cell's value as written, or else its name. */
export const worded = (view: ViewReply, ref: Ref, ink: Ink): Phrase =>
  valued(view, ref, ink) ?? named(ref, ink);

/**
 * The value and then the name, as in "pred 3 (in z₇)", for a sentence that is also about the cell.
 */
export function inCell(view: ViewReply, ref: Ref, ink: Ink): Phrase[] {
  const [words, name] = [valued(view, ref, ink), named(ref, ink)];
  return words ? phrase`${words} (in ${name})` : [name];
}

/** `phrase\`${name} holds…\`` keeps the names apart from the words round them. */
export function phrase(words: TemplateStringsArray, ...parts: (Phrase | Phrase[])[]): Phrase[] {
  return words.flatMap((text, index) => [text, parts[index] ?? ""].flat()).filter(Boolean);
}

export function plainText(phrases: Phrase[]): string {
  return phrases.map((part) => (typeof part === "string" ? part : part.name)).join("");
}
