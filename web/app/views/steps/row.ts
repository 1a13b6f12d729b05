// How a row of Steps looks and is read aloud: its fold button, its number and its lines.
import { html, nothing } from "lit";
import { counted, grouped } from "../../../scene/words.js";
import { twisty } from "../../panels/rows/twisty.js";
import { drawnLines, spokenRedex } from "./lines.js";
import type { VisibleSteps } from "./visible-steps.js";

/** `placeholder` is shown until the row has arrived. `toggle` opens or closes its fold. */
export function drawnRow(
  steps: VisibleSteps,
  place: number,
  placeholder: string,
  toggle: () => void,
): unknown {
  const { reduction } = steps;
  const index = steps.indexAt(place);
  const { written, plain } = reduction.at(index);
  const [folded, open] = [steps.foldedAt(place), reduction.isOpen(index)];
  const title = `${open ? "Hide" : "Show"} ${counted(folded, "folded step")}`;
  // An opened fold starts by repeating its written line in plain λ. That is no step, so it has no arrow.
  const plainLines = steps
    .linesOf(plain)
    .map((line, at) => (written && at === 0 ? { ...line, by: undefined } : line));
  const number = steps.numberAt(place);
  const parts = [
    folded > 0 ? twisty(open, title, toggle) : nothing,
    html`<span class="number ink-muted">${number === undefined ? "" : grouped(number)}</span>`,
    drawnLines(steps.linesOf(written)),
    drawnLines(plainLines, reduction.isWritten),
  ];
  if (written || plain) return parts;
  return [parts, html`<span class="unknown ink-muted">${placeholder}</span>`];
}

/** What a screen reader says besides the row's text: its redex, and how to open its fold. */
export function spokenRow(steps: VisibleSteps, place: number): string | undefined {
  const folded = steps.foldedAt(place);
  const does = steps.reduction.isOpen(steps.indexAt(place)) ? "hides" : "shows";
  const fold = folded > 0 && `Space ${does} ${counted(folded, "folded step")}`;
  const redex = spokenRedex(steps.linesOf(steps.rowAt(place)));
  return [redex, fold].filter(Boolean).join(". ") || undefined;
}

/** The length in characters of the longest line in these rows, including its note. */
export function widestLine(steps: VisibleSteps, places: number[]): number {
  const lines = places.flatMap((place) => {
    const { written, plain } = steps.reduction.at(steps.indexAt(place));
    return [...steps.linesOf(written), ...steps.linesOf(plain)];
  });
  const lengths = lines.map(
    ({ term, reason = "", note, next }) => term.length + reason.length + (next ? 0 : note.length),
  );
  return Math.max(0, ...lengths);
}
