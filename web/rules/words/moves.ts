// What leads from one line of Steps to the next.
import type { Move } from "../../../wasm/api/index.js";

interface MoveWords {
  sign: string;
  spoken: string;
  /** It only spells the same term in another way. */
  prepares?: true;
  /** The reason beside its arrow is a formula, and not words. */
  formula?: true;
}

export const moves: Record<Move, MoveWords> = {
  beta: { sign: "→β", spoken: "beta-reduces to", formula: true },
  if: { sign: "→if", spoken: "reduces to" },
  delta: { sign: "→δ", spoken: "computes to", formula: true },
  eta: { sign: "→η", spoken: "eta-reduces to" },
  alpha: { sign: "=α", spoken: "alpha-converts to", prepares: true },
  unfold: { sign: "=", spoken: "is by definition", prepares: true },
  call: { sign: "→", spoken: "gives" },
  let: { sign: "→let", spoken: "gives" },
  mixed: { sign: "→", spoken: "reduces to" },
  reading: { sign: "=β", spoken: "is beta-equal to" },
  equal: { sign: "=βδ", spoken: "is equal to" },
};

/** The arrow for `count` steps of one move. */
export const signOf = (move: Move, count = 1): string =>
  count > 1 ? moves[move].sign.replace("→", "↠") : moves[move].sign;
