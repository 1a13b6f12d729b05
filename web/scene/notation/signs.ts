// How the binary operators, which the API calls signs, are drawn and read aloud.
import type { Sign } from "../../../wasm/api/index.js";

/** Multiplication is drawn as `×`, because `*` is the name of the cell that holds the result. */
export const drawnSign = (sign: string): string => (sign === "*" ? "×" : sign);

const spokenSigns: Record<Sign, string> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "divided by",
  "%": "modulo",
  "==": "equals",
  "!=": "differs from",
  "<": "is less than",
  "<=": "is at most",
  ">": "is greater than",
  ">=": "is at least",
};

export const spokenSign = (sign: Sign): string => spokenSigns[sign];
