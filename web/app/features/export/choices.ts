// What the dialog's form says, and the order that it comes to.

import { type FormatName, formats, type Order } from "../../../export/formats.js";
import type { Snapshot } from "../../../playback/player.js";

export type Choice = FormatName | "offline";

export interface Choices extends Omit<Order, "pixels"> {
  format: Choice;
  /** Whether `from` and `to` count, or only `step`. */
  range: boolean;
  step: number;
  /** The width chosen for each format. */
  pixels: Partial<Record<Choice, number>>;
  /** Once the user has chosen the steps, a change of format leaves them alone. */
  stepsChosen: boolean;
  /** In predict mode, whether the user wants the answers all the same. */
  answers: boolean;
}

/** The most states in a range that is only suggested. */
const suggestedStates = 20;

/** `predict` is the link's parameter. */
export function firstChoices(
  { view, reach, written }: Snapshot,
  predict?: string,
  earlier?: Choices,
): Choices {
  const step = view?.state.step ?? 0;
  const end = reach.status === "running" ? Number.POSITIVE_INFINITY : reach.step;
  // A short run whole; of a long one, what follows this step, or else what leads to the end.
  const from = Math.max(0, Math.min(step, end - suggestedStates + 1));
  const choices: Choices = {
    format: "svg",
    shape: "wide",
    caption: true,
    term: true,
    motion: false,
    pixels: {},
    ...earlier,
    theme: document.documentElement.dataset.theme === "dark" ? "dark" : "light",
    written,
    predict: predict === undefined ? undefined : predict === "back" ? "back" : "next",
    answers: false,
    step,
    from,
    to: Math.min(end, from + suggestedStates - 1),
    range: false,
    stepsChosen: false,
  };
  return changed(choices, {});
}

export function changed(choices: Choices, change: Partial<Choices>): Choices {
  const next = { ...choices, ...change };
  if ("range" in change || "from" in change || "to" in change) next.stepsChosen = true;
  if (!next.stepsChosen) {
    // The state after a question shows its answer.
    const asking = next.predict !== undefined && !next.answers;
    next.range = !asking && next.format !== "offline" && "sequence" in formats[next.format];
  }
  return next;
}

export function orderOf(choices: Choices): Order {
  const { format, range, step } = choices;
  if (format === "offline") return { ...choices, from: step, to: step, pixels: 0 };
  const pixels = choices.pixels[format] ?? formats[format].pixels?.[0] ?? 0;
  const predict = choices.answers ? undefined : choices.predict;
  return { ...choices, ...(range ? {} : { from: step, to: step }), pixels, predict };
}
