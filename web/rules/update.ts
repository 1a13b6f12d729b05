import { returning } from "../scene/motion/fetch.js";
import type { Description, Step } from "./description.js";
import { inCell, phrase, valued } from "./words/phrases.js";

export const update = (): Description<Step<"update">> => ({
  name: "update",
  effects: { reduces: false, beta: false, crosses: false, copies: false },
  equation: {
    before: "E[{z}←v] ▲ V₁[{z}←·]V₂, H",
    after: "E ▲ V₁[{z}←v]V₂, ⟨{z}⟩:H",
    where: "v is a value, or inert",
    forward: "A lent cell has been computed. It returns to its place, where all its uses find it.",
    backward: "The cell that the entry names is lent again.",
    entry: "⟨{x}⟩",
    holds: "v, and the last active cell names x",
    toldBy:
      "One name could be take or update. The last active cell still names it, which it would not after take.",
  },
  letters: () => ({}),
  entry: ({ cell }) => [cell],
  roles: ({ cell }) => [{ ref: cell, word: "its place", ink: "evaluated" }],
  touched: ({ history }) => history[0]?.names[0],
  forward: (step, cell, view) =>
    phrase`${inCell(view, step.cell, "text")} ${step.inert ? "is inert" : valued(view, step.cell, "text") ? "is a value" : "holds a value"} now, so it returns to its place in the store. Every use of ${cell} shares the result.`,
  backward: (step, _, view) =>
    phrase`${inCell(view, step.cell, "text")} leaves its place in the store, and is lent again.`,
  question: {
    needs: "is for a lent cell with nothing left to compute",
    leaves: "leaves one name, which the cell at the cursor still uses",
    whyNext: (cell) =>
      `${cell} is lent and has nothing left to compute, so it returns to its place`,
    whyLast: (entry, first) =>
      `${entry} is one name, and the cell at the cursor still uses ${first}, so ${first} has just come back`,
  },
  duration: 1700,
  motion: () => returning,
  line: { ink: "active", stroke: "band" },
});
