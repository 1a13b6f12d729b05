import type { ViewReply } from "../../wasm/api/index.js";
import { ranked } from "../scene/cards/detail.js";
import { shortened } from "../scene/metrics.js";
import { copying } from "../scene/motion/copy.js";
import { type Description, isLazy, type Step, type Variant } from "./description.js";
import {
  callEntry,
  calling,
  callLetters,
  callNames,
  callRoles,
  toldByBody,
} from "./shared/call.js";
import { named, type Phrase, phrase } from "./words/phrases.js";

/** False too where the view has only a part of the body. */
function ignoresArgument(step: Step<"m1">, { evaluated }: ViewReply): boolean {
  const bite = evaluated.find(({ id }) => id === step.function.id)?.bite;
  if (bite?.kind !== "lambda") return false;
  const { whole, needed } = ranked(bite, ({ id }) => id === step.parameter.id);
  return whole && needed === 0;
}

function theBody(step: Step<"m1">, { calls }: ViewReply, call?: Phrase[]): Phrase[] {
  const holder = named(step.function, "function");
  if (calls?.unrolls) {
    const recursion: Phrase = { name: shortened(calls.unrolls, 24), ink: "function" };
    return phrase`Unroll the recursion of ${recursion}: the body of ${holder}`;
  }
  return call ? phrase`${call}: its body` : phrase`${holder} holds a function. Its body`;
}

function forward(step: Step<"m1">, cell: Phrase, view: ViewReply): Phrase[] {
  const call = calling(step, view);
  const argument = named(step.argument, "argument");
  const use = ignoresArgument(step, view)
    ? phrase`and makes no use of ${call ? "the argument" : argument}`
    : phrase`with ${argument} in place of ${named(step.parameter, "text")}${isLazy(view.state) ? ", computed or not" : ""}`;
  return phrase`${theBody(step, view, call)} is copied into ${cell}, ${use}.`;
}

const paper: Description<Step<"m1">> = {
  name: "m₁",
  effects: { reduces: true, beta: true, crosses: false, copies: true },
  equation: {
    before: "E[{z}←{x} {y}] ▲ V, H",
    after: "E[{z}←b′]E′ ▲ V, ⟨{x},{y}⟩:H",
    where: "V({x}) = λ{p}.[*←b]E₁, and [*←b′]E′ is a fresh copy of [*←b]E₁ with {y} for {p}",
    forward: "A β-step: a copy of the function’s body takes the place of the call.",
    backward:
      "The body says how many cells were added. They are dropped, and the two names restore the call.",
    entry: "⟨{x},{y}⟩",
    holds: "λ{p}.[*←b]E₁",
    toldBy: toldByBody("more than a variable"),
  },
  letters: callLetters,
  entry: callEntry,
  roles: callRoles,
  forward,
  backward(step, cell, view) {
    const [callee, argument] = callNames(step, view);
    return phrase`The copy of the body is dropped, and ${cell} applies ${callee} to ${argument} again.`;
  },
  question: {
    needs: "needs a call of a function whose body is more than a variable",
    leaves: "leaves two names, the first a function whose body is more than a variable",
    whyNext: (cell, head) =>
      `${cell} calls ${head?.name}, whose body is more than a variable, so the body is copied`,
    whyLast: (entry, first) =>
      `${entry} was a call of ${first}, whose body is more than a variable, so it was copied`,
  },
  happened: ([callee = "", argument = ""]) =>
    phrase`${callee} was applied to ${argument}, and its body was copied`,
  duration: 1900,
  motion: copying,
  line: { ink: "redex", stroke: "solid" },
};

export function m1(variant: Variant): Description<Step<"m1">> {
  if (!isLazy(variant)) return paper;
  return {
    ...paper,
    equation: {
      ...paper.equation,
      after: "E[{z}←b′] ▲ E′V, ⟨{x},{y}⟩:H",
      where: `${paper.equation.where}; what is still to compute in E′ is suspended`,
      forward:
        "A β-step: a copy of the function’s body takes the place of the call. Its other cells wait in the store.",
    },
  };
}
