import { twinning } from "../scene/motion/fetch.js";
import { operandsOf } from "../scene/notation/bites.js";
import type { Description, Step, Variant } from "./description.js";
import {
  demandEntry,
  demandLetters,
  demandRoles,
  needed,
  sourceName,
  sourceWords,
} from "./shared/demand.js";
import { takeMeans } from "./shared/taking.js";
import { phrase } from "./words/phrases.js";

/** By name it fetches what a bite needs, and under λ the parts of a marked cell. */
function cases<Text>({ strategy, reduce }: Variant, suspended: Text, part: Text): Text[] {
  return [...(strategy === "name" ? [suspended] : []), ...(reduce === "strong" ? [part] : [])];
}

export const copy = (variant: Variant): Description<Step<"copy">> => ({
  name: "copy",
  effects: { reduces: false, beta: false, crosses: false, copies: false },
  equation: {
    before: "E[{z}←b] ▲ V, H",
    after: "E[{z}←b′][{x}′←take({x})] ▲ V, ⟨b⟩:H",
    where: `${cases(
      variant,
      "b needs the suspended {x}",
      "{z} is marked ↓ and {x} is the first part of b that may not be normal, and then {x}′ is marked too",
    ).join(", or ")}; b′ is b with a fresh {x}′ for that one {x}; ${takeMeans(variant)}`,
    forward: "One use of a cell gets a copy of its own to work on. The original stays as it is.",
    backward: "The copy is dropped, and the entry restores the bite that named the original.",
    entry: "⟨{x},…⟩",
    holds: cases(variant, "suspended", "inert, or x is free").join(", "),
    toldBy: `The machine asks which rule that bite fires. ${cases(
      variant,
      "One that needs a suspended cell fires copy.",
      "In a marked cell, one that is no redex fires copy.",
    ).join(" ")}`,
  },
  letters: demandLetters,
  entry: demandEntry,
  roles: demandRoles,
  // The original is the name in the entry that the bite no longer has.
  touched({ history, active }) {
    const bite = active.at(-2)?.bite;
    const now = bite ? operandsOf(bite) : [];
    return history[0]?.names.find(({ id }, index) => id !== now[index]?.ref.id);
  },
  forward(step, cell, view) {
    const source = sourceWords(step, view);
    if (!step.marks) {
      return phrase`${needed(step, cell, view)} This use gets its own copy to compute, and ${sourceName(step)} stays as it is.`;
    }
    return step.bare
      ? phrase`${cell} is no redex itself, so its part ${source} is next. A new cell, marked ↓, asks for its normal form.`
      : phrase`${cell} is no redex itself, so its part ${source} is next. A copy of it, marked ↓, goes on to normal form.`;
  },
  backward: (step, cell, view) =>
    phrase`The copy is dropped, and ${cell} names the original, ${sourceWords(step, view)}, again.`,
  question: {
    needs: cases(
      variant,
      "is for a cell that needs a suspended one",
      "is for a marked cell that is no redex and has a part still to do",
    ).join(", or "),
    leaves: `leaves a bite ${cases(variant, "that needs a suspended cell", "that is no redex").join(", or ")}`,
    whyNext: (cell, _, { marks, source }) =>
      marks
        ? `${cell} is marked and is no redex itself, so its part ${source.name} is copied and marked`
        : `${cell} needs ${source.name}, which is suspended, and by name each use gets a copy`,
    whyLast: (entry) =>
      `${entry} is a bite that was no redex yet, and the cell at the cursor is a copy of one of its parts`,
  },
  happened: () => phrase`one use of a cell got a copy of its own`,
  duration: 1700,
  motion: twinning,
  line: { ink: "function", stroke: "dashed" },
});
