// How a cell gets the bite of another outside the paper's machine, where it then stays active.
import type { Taking, ViewReply } from "../../../wasm/api/index.js";
import type { Ink } from "../../scene/palette.js";
import type { Variant } from "../description.js";
import { inCell, named, type Phrase, phrase, valued } from "../words/phrases.js";

/** What take(x) is, to end a rule's conditions. */
export const takeMeans = ({ strategy }: Variant): string =>
  `take(u) is V(u), or u itself if u is free${strategy === "need" ? " or suspended" : ""}`;

/** To follow "so". `ink` is that of the value. */
export function gets({ value, bare }: Taking, cell: Phrase, ink: Ink, view: ViewReply): Phrase[] {
  const name = named(value, ink);
  if (bare)
    return phrase`${cell} now just names ${inCell(view, value, ink)}, which is suspended and stays shared.`;
  if (value.kind === "free") return phrase`${cell} now holds the free variable ${name}.`;
  return phrase`${cell} gets ${valued(view, value, ink) ?? phrase`what ${name} holds`}.`;
}
