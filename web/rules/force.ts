import { lending } from "../scene/motion/fetch.js";
import type { Description, Step } from "./description.js";
import {
  demandEntry,
  demandLetters,
  demandRoles,
  needed,
  sourceName,
  sourceWords,
} from "./shared/demand.js";
import { phrase } from "./words/phrases.js";

export const force = (): Description<Step<"force">> => ({
  name: "force",
  effects: { reduces: false, beta: false, crosses: false, copies: false },
  equation: {
    before: "E[{z}←b] ▲ V₁[{x}←c]?V₂, H",
    after: "E[{z}←b][{x}←c] ▲ V₁[{x}←·]V₂, ⟨b⟩:H",
    where: "b needs {x}: it calls it, tests it, computes with it, or is just {x}",
    forward:
      "A suspended cell is needed at last. It is lent to the active side, and keeps its place.",
    backward: "The lent cell goes back to its place, suspended as it was.",
    entry: "⟨{x},…⟩",
    holds: "·",
    toldBy: "The cell that this bite needs is lent, and only force lends a cell.",
  },
  letters: demandLetters,
  entry: demandEntry,
  roles: demandRoles,
  touched: ({ active }) => active.at(-1),
  forward: (step, cell, view) =>
    phrase`${needed(step, cell, view)} So ${sourceName(step)} itself comes to the cursor, to be computed once for all its uses.`,
  backward: (step, cell, view) =>
    phrase`${sourceWords(step, view)} goes back to its place, suspended again, and ${cell} has yet to ask for it.`,
  question: {
    needs: "is for a cell that needs a suspended one",
    leaves: "leaves a bite that needs a lent cell",
    whyNext: (cell, head) =>
      `${cell} needs ${head?.name}, which is suspended, and by need the cell itself is computed`,
    whyLast: (entry, first) => `${entry} needed ${first}, which is now lent and at the cursor`,
  },
  duration: 1700,
  motion: lending,
  line: { ink: "active", stroke: "dashed" },
});
