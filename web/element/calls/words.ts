// What the breadcrumb and the announcer say of the calls.
import type { Call, CallsInView, State } from "../../../wasm/api/index.js";
import { callText, callWithResult, crumbs } from "../../scene/calls.js";
import { counted, grouped } from "../../scene/words.js";

/** In characters. A waiting call is cut to the first, and the result counts for at most the second. */
export const longestCrumb = 24;
const longestResult = 32;
/** Likewise: what goes round each crumb, and each of the words that say what the crumbs are. */
const trimming = 4;
const label = 7;

/** For the calls that are left out, `at` a place among the crumbs. */
export const foldText = (hidden: number, at: number): string =>
  `${grouped(hidden)} ${at > 0 ? "more" : "waiting"}`;

/** A call, a number of calls that are left out, or the term round the outermost. */
export type Crumb = Call | number | string;

/** As many of the open calls as fit in `room` characters, with the result if it is `beside` them. */
export function fittedCrumbs(
  { stack, around, returned }: CallsInView,
  room: number,
  beside: boolean,
): Crumb[] {
  const result = returned && beside ? callWithResult(returned) : "";
  const taken =
    2 * label + (result ? label + trimming + Math.min(result.length, longestResult) : 0);
  const widthOf = (crumb: Crumb): number => {
    if (typeof crumb === "string") return trimming + crumb.length;
    if (typeof crumb === "number") return foldText(crumb, 1).length + 1;
    const { length } = callText(crumb);
    return trimming + (crumb === stack.at(-1) ? length : Math.min(length, longestCrumb));
  };
  const fits = (shown: Crumb[]): boolean =>
    shown.reduce<number>((sum, crumb) => sum + widthOf(crumb), taken) <= room;
  for (let most = stack.length; most > 0; most--) {
    const shown = crumbs(stack, most);
    if (around && most === stack.length && fits([around, ...shown])) return [around, ...shown];
    if (fits(shown)) return shown;
  }
  return crumbs(stack, 1);
}

/** For a state with no open call. */
export function idleText({ count }: CallsInView, { status }: State): string {
  if (count === 0) return status === "running" ? "No call has begun yet" : "The run made no call";
  return `${counted(count, "call")} ${status === "running" ? "so far, and none is open" : "in all"}`;
}

/** For a screen reader: the call that has just returned, and the one that runs. */
export function spokenCalls({ stack, depth, returned }: CallsInView, step: number): string {
  const running = stack.at(-1);
  const result = returned?.to === step ? ` ${callText(returned)} returned ${returned.result}.` : "";
  const waiting = depth > 1 ? `, with ${counted(depth - 1, "call")} waiting` : "";
  return result + (running ? ` In ${callText(running)}${waiting}.` : "");
}
