// The bounds on sea steps and on active cells: the paper's, or those that hold in another strategy.
import type { InvariantsReply } from "../../../wasm/api/index.js";
import { grouped } from "../../scene/words.js";
import { isLazy, isPapers } from "../description.js";
import { betaSteps } from "../table.js";

type Run = Pick<InvariantsReply, "constants" | "state">;

export interface Bound<Of = "sea" | "active"> {
  /** The field of what is bounded, and of the bound. */
  of: Of;
  field: "seaBound" | "activeBound";
  /** Both sides of the inequality, and the right one with the numbers of the present state. */
  left: string;
  right: string;
  here: string;
  /** Why it holds. */
  reason: string;
}

/** A part of a sum, in general and with its numbers. Null is for a rule that the run cannot take. */
type Term = [string, string] | null;

function sum(...terms: Term[]): Pick<Bound, "right" | "here"> {
  const side = (index: 0 | 1): string => terms.flatMap((term) => term?.[index] ?? []).join(" ");
  return { right: side(0), here: side(1) };
}

export function bounds({ constants, state }: Run): [Bound<"sea">, Bound<"active">] {
  const { counts } = state;
  const count = (sign: "+" | "−", rule: keyof typeof counts): Term => {
    const times = counts[rule];
    return times === undefined ? null : [`${sign} #${rule}`, `${sign} ${grouped(times)}`];
  };
  const [p, size] = [grouped(betaSteps(counts)), grouped(constants.termSize)];
  const [length, longest] = [grouped(constants.initialLength), grouped(constants.longestBody)];
  const onSea = { of: "sea", field: "seaBound", left: "#sea" } as const;
  const onActive = { of: "active", field: "activeBound", left: "len(active)" } as const;
  const start = `The row starts with len(initial) = ${length} active cells.`;
  const longestBody = `L = ${longest}, the length of the longest body`;

  if (isPapers(state)) {
    return [
      {
        ...onSea,
        ...sum(["(p + 1)·|t|", `(${p} + 1)·${size}`]),
        reason: `The paper proves that sea steps stay under the bound. p counts the β-steps, m₁ and m₂. |t| = ${size} is the size of the program, with each shared definition counted once.`,
      },
      {
        ...onActive,
        ...sum(["len(initial) + p·L", `${length} + ${p}·${longest}`], count("−", "sea")),
        reason: `${start} A β-step adds at most ${longestBody}, and a sea step takes one away.`,
      },
    ];
  }

  const entered = `(${p} + ${grouped(counts.enter ?? 0)})`;
  const made: Term[] = isLazy(state)
    ? [["1", "1"], count("+", "copy"), count("+", "enter")]
    : [["len(initial) + (p + #enter)·L", `${length} + ${entered}·${longest}`], count("+", "copy")];
  return [
    {
      ...onSea,
      ...sum(...made),
      reason:
        "A cell crosses the cursor at most once, so there are no more sea steps than cells that were made active. The paper’s own bound is not claimed for this strategy.",
    },
    {
      ...onActive,
      ...sum(...made, count("+", "force"), count("−", "update"), count("−", "sea")),
      reason: isLazy(state)
        ? "At the start only * is active. Each rule that is added here brings one cell to the active side, and each that is taken away removes one, so the bound is met exactly."
        : `${start} Each of the p β-steps and each enter adds at most ${longestBody}. A copy adds one, and a sea step takes one away.`,
    },
  ];
}
