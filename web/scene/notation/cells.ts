// Writes a cell on one line in the paper's notation, such as `[z₁←λx.[*←x x]]`. The result is a list
// of strings and names, so that a caller can colour the names.
import type { Bite, BodyCell, Cell, Ref } from "../../../wasm/api/index.js";
import { type Token, tokensOf } from "./bites.js";
import { drawnSign } from "./signs.js";

/** What differs between the places that write cells. */
export interface TextStyle<Name> {
  /** `place` is the operand's place in its bite, or "parameter" for a binder. */
  variable(ref: Ref, place: string): Name;
  /** The name before `←`. By default it is written whole, as a string. */
  cellName?(cell: BodyCell): Name;
  /**
   * How many cells of a body to write, by depth; the rest become `…`. With `[2]`, the outer body
   * shows two cells and the bodies in those show none. By default all are written.
   */
  cellsPerBody?: number[];
}

// This recurses into bodies. The `nested` field of a view request bounds their depth.
function tokenText<Name>(token: Token, style: TextStyle<Name>): (Name | string)[] {
  if ("ref" in token) return [style.variable(token.ref, token.place)];
  if ("binder" in token) return ["λ", style.variable(token.binder, "parameter"), "."];
  if ("keyword" in token) return [token.keyword];
  if ("constant" in token) return [token.constant];
  if ("sign" in token) return [drawnSign(token.sign)];
  const { cells, length } = token.body;
  const shown = style.cellsPerBody ? cells.slice(0, style.cellsPerBody[0] ?? 0) : cells;
  const inner = { ...style, cellsPerBody: style.cellsPerBody?.slice(1) };
  return [...shown.flatMap((cell) => cellText(cell, inner)), shown.length < length ? "…" : ""];
}

/**
 * A space separates each two tokens, except after a binder: `x + y`, but `λx.y`. All the text
 * between two names comes as one string.
 */
export function biteText<Name>(bite: Bite, style: TextStyle<Name>): (Name | string)[] {
  const parts = tokensOf(bite).flatMap((token, index, tokens) => {
    const before = tokens[index - 1];
    const text = tokenText(token, style);
    return before && !("binder" in before) ? [" ", ...text] : text;
  });
  const joined: (Name | string)[] = [];
  for (const part of parts) {
    const continues = typeof part === "string" && typeof joined.at(-1) === "string";
    joined.push(continues ? `${joined.pop()}${part}` : part);
  }
  return joined;
}

/** A suspended cell is written `[z←b]?`, and a marked one `[z←b]↓`. */
export function cellText<Name>(
  cell: BodyCell & Pick<Cell, "suspended" | "marked">,
  style: TextStyle<Name>,
): (Name | string)[] {
  const end = cell.suspended ? "]?" : cell.marked ? "]↓" : "]";
  return ["[", style.cellName?.(cell) ?? cell.name, "←", ...biteText(cell.bite, style), end];
}

/** `[z←·]`: the place that the store keeps for a cell while it is being computed. */
export const lentPlaceText = <Name>(name: Name): (Name | string)[] => ["[", name, "←·]"];
