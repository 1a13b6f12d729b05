import type { ViewReply } from "../../wasm/api/index.js";
import { sharing } from "../scene/motion/cross.js";
import { type Description, type Step, staying, type Variant } from "./description.js";
import { gets, takeMeans } from "./shared/taking.js";
import { named, type Phrase, phrase, valued } from "./words/phrases.js";

const branch = ({ holds }: Step<"if">): string => (holds ? "ifTrue" : "ifFalse");

/** A test that has words needs no name. */
const verdict = ({ test, holds }: Step<"if">, view: ViewReply): Phrase[] =>
  view.words?.[test.id]
    ? phrase`The test is ${{ name: String(holds), ink: "function" }}`
    : phrase`${named(test, "function")} is ${String(holds)}`;

const paper: Description<Step<"if">> = {
  name: "if",
  effects: { reduces: true, beta: false, crosses: true, copies: false },
  equation: {
    before: "E[{z}←if {x} then {y} else {w}] ▲ V, H",
    after: "E ▲ [{z}←v]V, ⟨{x},{y},{w}⟩:H",
    where: "v is V({y}) if V({x}) = true, and V({w}) if V({x}) = false",
    forward: "The cell takes the value of the chosen branch and crosses.",
    backward: "The first evaluated cell moves back, and the three names restore the test.",
    entry: "⟨{x},{y},{w}⟩",
    toldBy: "Only if pushes three names.",
  },
  letters: ({ holds }) => ({ x: "function", [holds ? "y" : "w"]: "argument" }),
  entry: ({ test, ifTrue, ifFalse }) => [test, ifTrue, ifFalse],
  roles: (step) => [
    { ref: step.test, word: "test", ink: "function", place: "test" },
    { ref: step.value, word: "chosen", ink: "argument", place: branch(step) },
  ],
  forward: (step, cell, view) =>
    phrase`${verdict(step, view)}, so ${cell} takes ${valued(view, step.value, "argument") ?? phrase`the value of ${named(step.value, "argument")}`} and crosses.`,
  backward: ({ test }, cell) =>
    phrase`${cell} drops its value, crosses back, and tests ${named(test, "function")} again.`,
  question: {
    needs: "needs a test of true or false",
    leaves: "leaves three names",
    whyNext: (cell, head) =>
      `${cell} tests ${head?.name}, which holds a boolean, so it takes a branch`,
    whyLast: (entry) => `${entry} names a test and its two branches`,
  },
  happened: ([test = ""], value) => phrase`the test of ${test} chose the value of ${value}`,
  duration: 1500,
  motion: (step) => sharing(step, { place: branch(step) }),
  line: { ink: "argument", stroke: "dotted" },
};

export function ifRule(variant: Variant): Description<Step<"if">> {
  if (!variant.strategy) return paper;
  return {
    ...staying(paper, {
      after: "E[{z}←b] ▲ V, ⟨{x},{y},{w}⟩:H",
      where: `b is take({y}) if V({x}) = true, and take({w}) if V({x}) = false; ${takeMeans(variant)}`,
      forward: "The cell takes the bite of the chosen branch, and stays active.",
      backward: "The three names restore the test.",
      holds: "true or false",
      toldBy: "Three names are a test, and this one is of a boolean.",
    }),
    forward: (step, cell, view) =>
      phrase`${verdict(step, view)}, so ${gets(step, cell, "argument", view)}`,
    backward: ({ test }, cell) =>
      phrase`${cell} drops the branch, and tests ${named(test, "function")} again.`,
    question: {
      ...paper.question,
      leaves: "leaves three names, the first a boolean",
      whyLast: (entry, first) =>
        `${entry} names a test and its branches, and ${first} is a boolean`,
    },
    happened: ([test = ""], value) => phrase`the test of ${test} chose ${value}`,
  };
}
