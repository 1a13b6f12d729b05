/** Down to this depth a row is indented by its depth, so it stays put as the list scrolls. */
const deepestPlain = 12;

export interface Indents {
  /** Whether levels are left out, so that each row has to say its depth. */
  folded: boolean;
  /** The greatest level. */
  deepest: number;
  levelOf(depth: number): number;
}

/** How to indent rows at these depths. In a deep run only the depths in sight take room. */
export function indentsFor(depths: number[]): Indents {
  const deepest = Math.max(0, ...depths);
  if (deepest <= deepestPlain) return { folded: false, deepest, levelOf: (depth) => depth };
  const levels = [...new Set(depths)].sort((a, b) => a - b);
  return { folded: true, deepest: levels.length - 1, levelOf: (depth) => levels.indexOf(depth) };
}
