import { opening } from "../scene/motion/open.js";
import { type Description, isLazy, type Step, type Variant } from "./description.js";
import { inCell, named, phrase } from "./words/phrases.js";

export const enter = (variant: Variant): Description<Step<"enter">> => ({
  name: "enter",
  effects: { reduces: false, beta: false, crosses: false, copies: false },
  equation: {
    before: "E[{z}←λ{p}.[*←b]E₁]↓ ▲ V, H",
    after: `E[{z}←λ{q}.s]↓[s←b′]↓${isLazy(variant) ? " ▲ E′" : "E′ ▲ "}V, ⟨λ{p}⟩:H`,
    where: `[s←b′]E′ is a fresh copy of [*←b]E₁ with a new free variable {q} for {p}${isLazy(variant) ? ", and what is still to compute in E′ is suspended" : ""}; if b only names a cell, b′ is taken from that`,
    forward: "The machine goes under the λ: its body’s cells join the row, to be reduced there.",
    backward: "The body’s cells are dropped, and the entry restores the λ.",
    entry: "⟨λ{p}⟩",
    toldBy: "Only enter pushes a λ.",
  },
  letters: () => ({ p: "argument", q: "argument" }),
  entry: ({ parameter }) => [parameter],
  binder: "λ",
  roles: ({ value }) =>
    value ? [{ ref: value, word: "body", ink: "evaluated", place: "0/variable" }] : [],
  forward: ({ parameter, cell }, _, view) =>
    phrase`${inCell(view, cell, "text")} is a λ, and its normal form is wanted. It opens: its body steps out to be reduced, with ${named(parameter, "argument")} as a free variable.`,
  backward: ({ parameter }, cell) =>
    phrase`The body’s cells step back in, and ${cell} closes its λ${named(parameter, "argument")} again.`,
  question: {
    needs: "needs a λ that is marked ↓ and not yet opened",
    leaves: "leaves a λ",
    whyNext: (cell) => `${cell} is marked ↓ and holds a λ, so the machine goes under it`,
    whyLast: (entry) => `${entry} is a λ, so that λ was opened`,
  },
  happened: ([parameter = ""]) => phrase`the λ of ${parameter} was opened`,
  duration: 1600,
  motion: () => opening,
  line: { ink: "function", stroke: "band" },
});
