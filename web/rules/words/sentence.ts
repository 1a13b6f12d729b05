// One sentence on the next step, with the real names.
import type { ViewReply } from "../../../wasm/api/index.js";
import { shortened } from "../../scene/metrics.js";
import { isConstant } from "../../scene/notation/bites.js";
import { type EntryParts, entryText } from "../../scene/notation/entries.js";
import type { Ink } from "../../scene/palette.js";
import { byteSize, counted } from "../../scene/words.js";
import { betaSteps, entryOf, inkOf, inverseName, isSearch, ruleOf } from "../table.js";
import { named, type Phrase, phrase } from "./phrases.js";
import { whyStuck } from "./stuck.js";

export interface Sentence {
  /** The next rule's name, or a word for why there is none. */
  tag: string;
  ink: Ink;
  what: Phrase[];
  /** A second, quieter line. */
  aside: Phrase[];
}

const entryWords = ["an empty entry, ", "the name ", "the two names ", "the three names "];

function inWords(entry: EntryParts): Phrase[] {
  const name = entryText(entry, (ref) => shortened(ref.name, 24)).join("");
  const names = entry.sign ? "the sign and two names, " : entryWords[entry.names.length];
  const words = entry.binder ? "the function " : (names ?? "the names ");
  return [words, { name, ink: "muted" }, "."];
}

function ending({ state, evaluated, words }: ViewReply): Phrase[] {
  const { strategy, reduce, counts } = state;
  const { bite, id = -1 } = evaluated.at(-1) ?? {};
  const name = words?.[id];
  const value: Phrase[] = name ? [", ", { name, ink: "evaluated" }] : [];
  const result: Phrase = { name: "*", ink: "evaluated" };
  const beta = counted(betaSteps(counts), "β-step");
  if (!strategy || (bite && isConstant(bite)))
    return phrase`Nothing is left to evaluate. After ${beta}, ${result} holds the result${value}.`;
  return reduce === "strong"
    ? phrase`No redex is left, not even under a λ. After ${beta}, ${result} holds the normal form${value}.`
    : phrase`After ${beta}, ${result} holds a weak head normal form${value}. What is under a λ or in an argument stays as it is.`;
}

/** Describes the next step. With `undoing`, it describes the undoing of that step instead. */
export function sentence(view: ViewReply, undoing = false): Sentence {
  const { next, state } = view;
  if (state.status === "out-of-memory") {
    const what = [`The run has not ended, but its memory is full at ${byteSize(state.bytes)}.`];
    const aside = ["Nothing is lost: the state is whole, and going back still works."];
    return { tag: "full", ink: "error", what, aside };
  }
  if (!next) {
    const what = ending(view);
    return { tag: "done", ink: "evaluated", what, aside: ["The history leads all the way back."] };
  }
  if (next.rule === "stuck") {
    const aside = ["No rule applies. Going back still works."];
    return { tag: "stuck", ink: "error", what: whyStuck(next, view), aside };
  }
  const rule = ruleOf(next.rule, state);
  const what = rule[undoing ? "backward" : "forward"](
    next,
    named(next.cell, inkOf(next.rule)),
    view,
  );
  const lead = undoing ? "The history gives back " : "To undo this step, the history needs only ";
  const tag = undoing ? inverseName(next.rule) : rule.name;
  const ink = isSearch(next.rule) ? "muted" : "redex";
  return {
    tag,
    ink,
    what,
    aside: [lead, ...inWords(entryOf(next, state))],
  };
}
