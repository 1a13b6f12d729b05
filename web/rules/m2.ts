import type { ViewReply } from "../../wasm/api/index.js";
import { sharing } from "../scene/motion/cross.js";
import { type Description, type Step, staying, type Variant } from "./description.js";
import {
  callEntry,
  calling,
  callLetters,
  callNames,
  callRoles,
  toldByBody,
} from "./shared/call.js";
import { gets, takeMeans } from "./shared/taking.js";
import { named, type Phrase, phrase, worded } from "./words/phrases.js";

/** To go before "so". */
function returns(step: Step<"m2">, view: ViewReply): Phrase[] {
  const call = calling(step, view);
  const [callee, argument] = callNames(step, view);
  const subject = call ? phrase`${call}: it` : callee;
  return step.identity
    ? phrase`${subject} just returns its argument`
    : phrase`${subject} ignores ${call ? "its argument" : argument} and returns ${worded(view, step.value, "evaluated")}`;
}

const paper: Description<Step<"m2">> = {
  name: "m₂",
  effects: { reduces: true, beta: true, crosses: true, copies: false },
  equation: {
    before: "E[{z}←{x} {y}] ▲ V, H",
    after: "E ▲ [{z}←v]V, ⟨{x},{y}⟩:H",
    where: "V({x}) = λ{p}.[*←w], and v is V({y}) if w is {p}, or else V(w)",
    forward: "A β-step whose body is one variable: the cell takes that value and crosses.",
    backward: "The first evaluated cell moves back, and the two names restore the call.",
    entry: "⟨{x},{y}⟩",
    holds: "λ{p}.[*←w]",
    toldBy: toldByBody("one variable"),
  },
  letters: callLetters,
  entry: callEntry,
  roles: (step) =>
    step.identity
      ? callRoles(step)
      : [...callRoles(step), { ref: step.value, word: "result", ink: "evaluated" }],
  forward(step, cell, view) {
    const unsaid = step.identity && !calling(step, view);
    const value = unsaid ? phrase`the value of ${named(step.argument, "argument")}` : "that value";
    return phrase`${returns(step, view)}, so ${cell} takes ${value} and crosses.`;
  },
  backward(step, cell, view) {
    const [callee, argument] = callNames(step, view);
    return phrase`${cell} drops its value, crosses back, and applies ${callee} to ${argument} again.`;
  },
  question: {
    needs: "needs a call of a function whose body is just a variable",
    leaves: "leaves two names, the first a function whose body is just a variable",
    whyNext: (cell, head) =>
      `${cell} calls ${head?.name}, whose body is just a variable, so there is nothing to copy`,
    whyLast: (entry, first) =>
      `${entry} was a call of ${first}, whose body is just a variable, so nothing was copied`,
  },
  happened: ([callee = "", argument = ""], value) =>
    phrase`${callee} ${argument} returned the value of ${value}`,
  duration: 1500,
  motion: (step) => sharing(step, step.identity ? { place: "argument" } : { body: step.function }),
  line: { ink: "evaluated", stroke: "dotted" },
};

export function m2(variant: Variant): Description<Step<"m2">> {
  if (!variant.strategy) return paper;
  return {
    ...staying(paper, {
      after: "E[{z}←b] ▲ V, ⟨{x},{y}⟩:H",
      where: `V({x}) = λ{p}.[*←w], and b is take({y}) if w is {p}, or else take(w); ${takeMeans(variant)}`,
      forward: "A β-step whose body is one variable: the cell takes its bite, and stays active.",
      backward: "The two names restore the call.",
    }),
    // The value's words have been said by then.
    forward: (step, cell, view) =>
      phrase`${returns(step, view)}, so ${gets(step, cell, step.identity ? "argument" : "evaluated", { ...view, words: {} })}`,
    backward(step, cell, view) {
      const [callee, argument] = callNames(step, view);
      return phrase`${cell} drops what it got, and applies ${callee} to ${argument} again.`;
    },
    happened: ([callee = "", argument = ""], value) =>
      phrase`${callee} ${argument} returned ${value}`,
  };
}
