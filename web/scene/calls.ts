// How calls are worded, wherever they are shown.
import type { Call } from "../../wasm/api/index.js";

/** `fact 3` */
export const callText = (call: { name: string; arguments?: string[] }): string =>
  [call.name, ...(call.arguments ?? [])].join(" ");

/** `fact 3 → 6`, or `fact 3` while it is open. */
export const callWithResult = (call: {
  name: string;
  arguments?: string[];
  result?: string | null;
}): string => (call.result ? `${callText(call)} → ${call.result}` : callText(call));

/**
 * At most `most` of the open calls: the outermost, and then the innermost ones. A number stands for
 * so many calls that are left out.
 */
export function crumbs<Open extends Call>(stack: Open[], most: number): (Open | number)[] {
  const kept = stack.filter(
    (_, at) => at >= stack.length - Math.max(most - 1, 1) || (at === 0 && most > 1),
  );
  return kept.flatMap((call, at) => {
    const hidden = call.depth - (kept[at - 1]?.depth ?? -1) - 1;
    return hidden > 0 ? [hidden, call] : [call];
  });
}
