// Writes a history entry: `⟨⟩`, `⟨x,y⟩`, `⟨x+y⟩` or `⟨λx⟩`, with any number of names.
import type { Entry, Ref } from "../../../wasm/api/index.js";
import { drawnSign } from "./signs.js";

export interface EntryParts extends Pick<Entry, "names" | "sign"> {
  /** What stands before the names. It is `λ` in the entry of a step that goes under a λ. */
  binder?: string;
}

/** `key` is unique in the entry, and is the key of the token's drawing. */
export type EntryToken = { key: string } & ({ text: string } | { ref: Ref; index: number });

export function entryTokens({ names, sign, binder = "" }: EntryParts): EntryToken[] {
  const separator = sign ? drawnSign(sign) : ",";
  const inside = names.flatMap((ref, index): EntryToken[] => {
    const name = { key: `name:${index}`, ref, index };
    return index > 0 ? [{ key: `comma:${index}`, text: separator }, name] : [name];
  });
  return [{ key: "open", text: `⟨${binder}` }, ...inside, { key: "close", text: "⟩" }];
}

/** The entry on one line, with each name as `write` gives it. */
export const entryText = <Name>(
  entry: EntryParts,
  write: (ref: Ref, index: number) => Name,
): (Name | string)[] =>
  entryTokens(entry).map((token) => ("ref" in token ? write(token.ref, token.index) : token.text));

/** For a screen reader and a tooltip: whole names, with spaces between them. */
export const spokenEntry = ({ names, sign, binder = "" }: EntryParts): string =>
  `⟨${binder}${names.map((ref) => ref.name).join(sign ? ` ${sign} ` : ", ")}⟩`;
