// The words under the picture: the equation of C that a step uses, and what it does here.
import type { DerivedCell } from "../../../../../wasm/api/index.js";
import { counted } from "../../../../scene/words.js";
import type { Derivation } from "./derivation.js";

export interface Caption {
  equation: string;
  words: string;
}

function explain(
  derivation: Derivation,
  { node, equation }: DerivedCell,
  lazy: boolean,
): [string, string] {
  const z = derivation.word(node);
  const { label, children } = derivation.node(node);
  const [first, second] = children.map((child) => derivation.word(child));
  switch (equation) {
    case "x y":
      return ["C(x y, z) = [z←x y]", `Both parts are variables, so ${z} holds them as they are.`];
    case "u y":
      return [
        "C(u y, z) = [z←a y] C(u, a)",
        `The function in ${z} is not a variable, so it gets the name ${first} and a cell to the right.`,
      ];
    case "x w":
      return [
        "C(x w, z) = [z←x b] C(w, b)",
        `The argument in ${z} is not a variable, so it gets the name ${second} and a cell to the right.`,
      ];
    case "u w": {
      const argumentFirst = derivation.reply.order === "right-to-left";
      const start = ` The ${argumentFirst ? "argument" : "function"} goes on the right, where the machine starts.`;
      return [
        `C(u w, z) = [z←a b] ${argumentFirst ? "C(u, a) C(w, b)" : "C(w, b) C(u, a)"}`,
        `Neither part of ${z} is a variable, so they get the names ${first} and ${second}.${lazy ? "" : start}`,
      ];
    }
    case "λx.y":
      return [
        "C(λx.y, z) = [z←λx.[*←y]]",
        `The body of ${label} is one variable, so ${z} is done at once.`,
      ];
    case "λx.t":
      return [
        "C(λx.t, z) = [z←λx.C(t, *)]",
        `${z} holds ${label}. The body becomes a row of its own inside, with its result in *.`,
      ];
    case "if":
      return [
        "C(if t then u else w, z) = [z←if a then b else c] …",
        `In ${z}, each part that is not a variable gets a name and a cell to the right.`,
      ];
    case "x + y":
      return [
        `C(u ${label} w, z) = [z←a ${label} b] …`,
        `A sign stands between two names. In ${z}, each operand that is not a variable gets a name and a cell to the right, also if it is a number.`,
      ];
    case "atom":
    case "omitted":
      return [`C(${label}, z) = [z←${label}]`, `${label} has no parts, so ${z} holds it as it is.`];
  }
}

export function captionAt(derivation: Derivation, stage: number, lazy: boolean): Caption {
  const step = derivation.steps[stage - 1];
  if (step) {
    const [equation, words] = explain(derivation, step, lazy);
    return { equation, words };
  }
  return {
    equation: `C(t, ${derivation.word(0)})`,
    words: `Crumbling cuts the tree into cells that each hold one value, or one operation on names, such as an application (@). C(t, z) means the cells for t, the first of them named z. Press Next cell to see the first of ${counted(derivation.steps.length, "step")}.`,
  };
}

export const lazyNote =
  "By name and by need the cells are the same as by value, but only * starts active. The rest wait in the store, where all but the values are suspended.";

export function orderNote(derivation: Derivation): string {
  const depends = derivation.steps.some(
    ({ node }) =>
      derivation.node(node).children.filter((child) => derivation.cell(child)).length > 1,
  );
  return depends
    ? "Switch the order: the same cells change places, and are numbered anew. The machine and its rules do not change. It always starts at the right end."
    : "The order matters only where two parts of one node both get cells. That does not happen in this tree, so both orders give this row.";
}
