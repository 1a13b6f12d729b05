import { computing } from "../scene/motion/compute.js";
import { biteText } from "../scene/notation/cells.js";
import { drawnSign } from "../scene/notation/signs.js";
import { type Description, type Step, staying, type Variant } from "./description.js";
import { named, type Phrase, phrase } from "./words/phrases.js";

type Delta = Step<"delta">;

const operand = (value: string): string => (value.startsWith("-") ? `(${value})` : value);

/** `3 * 2`, with each value in the colour of its card. */
const sum = ({ values: [left, right], sign }: Delta): Phrase[] => [
  { name: operand(left), ink: "function" },
  { name: ` ${drawnSign(sign)} `, ink: "text" },
  { name: operand(right), ink: "argument" },
];

const result = (step: Delta): Phrase => ({ name: step.result, ink: "redex" });

/** `x + y`, with each name in the colour of its card. */
function bite({ left, sign, right }: Delta): Phrase[] {
  const text = biteText(
    { kind: "operation", left, sign, right },
    { variable: (ref, place) => named(ref, place === "left" ? "function" : "argument") },
  );
  return text.map((part) => (typeof part === "string" ? { name: part, ink: "text" } : part));
}

const paper: Description<Delta> = {
  name: "δ",
  effects: { reduces: true, beta: false, crosses: true, copies: false },
  equation: {
    before: "E[{z}←{x} + {y}] ▲ V, H",
    after: "E ▲ [{z}←c]V, ⟨{x}+{y}⟩:H",
    where:
      "V({x}) and V({y}) are constants, and c is V({x}) + V({y}); likewise for every other sign",
    forward: "The cell gets the result and crosses.",
    backward:
      "The first evaluated cell moves back, and the entry restores its bite. Nothing is computed backward.",
    entry: "⟨{x}+{y}⟩",
    toldBy: "Only δ pushes a sign.",
  },
  letters: () => ({ x: "function", y: "argument" }),
  entry: ({ left, right }) => [left, right],
  roles: ({ left, right }) => [
    { ref: left, word: "left", ink: "function", place: "left" },
    { ref: right, word: "right", ink: "argument", place: "right" },
  ],
  forward: (step, cell) => [
    ...sum(step),
    ...phrase` is ${result(step)}, so ${cell} gets that and crosses.`,
  ],
  backward: (step, cell) => [
    ...phrase`${cell} drops its ${result(step)}, crosses back, and holds `,
    ...bite(step),
    " again.",
  ],
  question: {
    needs: "needs a sign between two constants",
    leaves: "leaves two names with a sign between them",
    whyNext: (cell, _, { values: [left, right], sign }) =>
      `${cell} stands for ${operand(left)} ${drawnSign(sign)} ${operand(right)}, which can be computed`,
    whyLast: (entry) => `${entry} has a sign between its two names`,
  },
  happened: ([left = "", right = ""]) => phrase`it was computed from ${left} and ${right}`,
  duration: 1900,
  motion: computing,
  line: { ink: "redex", stroke: "dotted" },
};

export function delta(variant: Variant): Description<Delta> {
  if (!variant.strategy) return paper;
  return {
    ...staying(paper, {
      after: "E[{z}←c] ▲ V, ⟨{x}+{y}⟩:H",
      forward: "The cell gets the result, and stays active.",
      backward: "The entry restores the cell’s bite. Nothing is computed backward.",
      holds: "a constant, as is V(y)",
      toldBy: "It has a sign, and both of its names hold constants.",
    }),
    forward: (step, cell) => [...sum(step), ...phrase` is ${result(step)}, so ${cell} gets that.`],
    backward: (step, cell) => [
      ...phrase`${cell} drops its ${result(step)}, and holds `,
      ...bite(step),
      " again.",
    ],
    question: {
      ...paper.question,
      leaves: "leaves a sign between the names of two constants",
      whyLast: (entry) => `${entry} has a sign between the names of two constants`,
    },
  };
}
