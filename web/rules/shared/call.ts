// What the rules that apply a function have in common.
import type { Ref, ViewReply } from "../../../wasm/api/index.js";
import { callText } from "../../scene/calls.js";
import { shortened } from "../../scene/metrics.js";
import type { Ink } from "../../scene/palette.js";
import type { Role } from "../../scene/step-hints.js";
import { type Phrase, phrase, worded } from "../words/phrases.js";

interface Call {
  function: Ref;
  argument: Ref;
}

export const callEntry = (call: Call): Ref[] => [call.function, call.argument];

export const callRoles = (call: Call): Role[] => [
  { ref: call.function, word: "function", ink: "function", place: "function" },
  { ref: call.argument, word: "argument", ink: "argument", place: "argument" },
];

/** The function and the argument, as written where the view says. */
export function callNames(call: Call, view: ViewReply): [Phrase, Phrase] {
  const begun = view.calls?.next;
  const last = begun?.arguments.at(-1);
  if (!begun || !last) {
    return [worded(view, call.function, "function"), worded(view, call.argument, "argument")];
  }
  const callee = callText({ ...begun, arguments: begun.arguments.slice(0, -1) });
  return [
    { name: shortened(callee, 32), ink: "function" },
    { name: shortened(last, 32), ink: "argument" },
  ];
}

/** "Call iszero on 0", if either of the two has words. */
export function calling(call: Call, view: ViewReply): Phrase[] | undefined {
  const { words, calls } = view;
  if (!calls?.next && !words?.[call.function.id] && !words?.[call.argument.id]) return undefined;
  const [callee, argument] = callNames(call, view);
  return phrase`Call ${callee} on ${argument}`;
}

export const callLetters = (): Record<string, Ink> => ({
  x: "function",
  y: "argument",
  p: "argument",
});

/** `body` is what tells the two apart. */
export const toldByBody = (body: string): string =>
  `Two names could be m₁ or m₂, so the function decides: its body is ${body}.`;
