import { search } from "../scene/motion/cross.js";
import type { Description, Step, Variant } from "./description.js";
import { inCell, phrase } from "./words/phrases.js";

const paper: Description<Step<"sea">> = {
  name: "sea",
  effects: { reduces: false, beta: false, crosses: true, copies: false },
  equation: {
    before: "E[{z}←v] ▲ V, H",
    after: "E ▲ [{z}←v]V, ⟨⟩:H",
    where: "v is a value, or inert",
    forward: "The cell has nothing to compute, so it crosses the cursor.",
    backward: "The first evaluated cell moves back.",
    entry: "⟨⟩",
    toldBy: "It is empty, so nothing was overwritten.",
  },
  letters: () => ({}),
  entry: () => [],
  roles: () => [],
  forward: (step, _, view) =>
    step.inert
      ? phrase`${inCell(view, step.cell, "text")} is inert: it waits on a free variable, so it crosses the cursor as it is.`
      : phrase`${inCell(view, step.cell, "text")} ${view.words?.[step.cell.id] ? "is already" : "already holds"} a value, so it crosses the cursor as it is.`,
  backward: (step, _, view) =>
    phrase`${inCell(view, step.cell, "text")} crosses back over the cursor as it is.`,
  question: {
    needs: "is for a cell with nothing to compute",
    leaves: "leaves an empty entry",
    whyNext: (cell, head) =>
      head
        ? `${cell} is inert, because ${head.name} ${head.kind === "free" ? "is" : "waits on"} a free variable, so it only crosses`
        : `${cell} already holds a value, so it only crosses`,
    whyLast: (entry) => `${entry} is empty, so a cell only crossed`,
  },
  duration: 700,
  motion: () => search,
  line: { ink: "muted", stroke: "band" },
};

export function sea(variant: Variant): Description<Step<"sea">> {
  if (!variant.strategy) return paper;
  const strong = variant.reduce === "strong";
  const unless = variant.strategy === "need" ? ", and is not lent" : "";
  return {
    ...paper,
    equation: {
      ...paper.equation,
      where: `v is a value, or inert${strong ? ", and in normal form if {z} is marked ↓" : ""}${unless && "; {z} is not lent"}`,
      backward: "The first cell of the store moves back.",
    },
    forward: (step, cell, view) =>
      step.normal
        ? phrase`${inCell(view, step.cell, "text")} is in normal form, with all its parts, so it crosses the cursor as it is.`
        : paper.forward(step, cell, view),
    question: {
      ...paper.question,
      needs: `is for a cell that has nothing to compute${unless}${strong ? "; a cell marked ↓ must be in normal form" : ""}`,
      whyNext: (cell, head, step) =>
        step.normal
          ? `${cell} is in normal form, with all its parts, so it only crosses`
          : paper.question.whyNext(cell, step.inert ? head : undefined, step),
    },
  };
}
