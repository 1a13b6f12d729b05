// The ways in which no rule applies.
import type { Next, ViewReply } from "../../../wasm/api/index.js";
import { drawnSign } from "../../scene/notation/signs.js";
import type { Role } from "../../scene/step-hints.js";
import { inCell, named, type Phrase, phrase } from "./phrases.js";

type Stuck = Extract<Next, { rule: "stuck" }>;

interface Reason extends Pick<Role, "word"> {
  /** `sum` is the bite with its operands' values, such as `1 / 0`. */
  tell(cell: Phrase, culprit: Phrase[], sum: Phrase): Phrase[];
}

const applied = (what: string): Reason => ({
  word: "not a function",
  tell: (cell, culprit) =>
    phrase`${cell} applies ${culprit}, which holds ${what}. Only a function can be applied.`,
});

const tested = (what: string): Reason => ({
  word: "not a boolean",
  tell: (cell, culprit) =>
    phrase`${cell} tests ${culprit}, which holds ${what}. Only true or false can be tested.`,
});

const computedWith = (what: string): Reason => ({
  word: "not a number",
  tell: (cell, culprit) =>
    phrase`${cell} computes with ${culprit}, which holds ${what} where a number is needed.`,
});

const reasons: Record<Stuck["why"], Reason> = {
  "applied-boolean": applied("a boolean"),
  "applied-number": applied("a number"),
  "tested-function": tested("a function"),
  "tested-number": tested("a number"),
  "function-operand": computedWith("a function"),
  "boolean-operand": computedWith("a boolean"),
  "division-by-zero": {
    word: "zero",
    tell: (cell, _, sum) => phrase`${cell} stands for ${sum}, which is a division by zero.`,
  },
  overflow: {
    word: "overflows",
    tell: (cell, _, sum) =>
      phrase`${cell} stands for ${sum}, which overflows: the result does not fit in 64 bits.`,
  },
};

export function culpritRole({ why, culprit, operand }: Stuck): Role {
  return { ref: culprit, word: reasons[why].word, ink: "error", place: operand };
}

export const whyStuck = ({ why, cell, culprit, sign, values }: Stuck, view: ViewReply): Phrase[] =>
  reasons[why].tell(named(cell, "error"), inCell(view, culprit, "error"), {
    name: values?.join(` ${drawnSign(sign ?? "")} `) ?? "",
    ink: "text",
  });
