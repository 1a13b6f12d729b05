// How a line of Steps looks: its arrow, its term with the redex underlined, and its note.
import { html, nothing, type TemplateResult } from "lit";
import type { StepsLine } from "../../../../wasm/api/index.js";
import { moves, signOf } from "../../../rules/words/moves.js";

const marksRedex = ({ next }: StepsLine): boolean => next !== undefined && !moves[next].prepares;

function markedTerm(line: StepsLine): unknown[] {
  const look = marksRedex(line) ? "redex" : line.next ? "prepared" : "stuck";
  const parts = line.marks.flatMap(({ from, to }, index) => [
    line.term.slice(line.marks[index - 1]?.to ?? 0, from),
    html`<u class=${look}>${line.term.slice(from, to)}</u>`,
  ]);
  return [...parts, line.term.slice(line.marks.at(-1)?.to ?? 0)];
}

const drawnSign = (text: string): unknown =>
  text.startsWith("↠") ? html`<span class="many">↠</span>${text.slice(1)}` : text;

const sign = ({ by, count }: StepsLine): unknown =>
  by
    ? html`<span role="img" aria-label=${moves[by].spoken}>${drawnSign(signOf(by, count))}</span>`
    : nothing;

/** The reason for the arrow before the line. The last line also has a note, such as "normal form". */
function notes({ by, next, reason, count, note }: StepsLine): TemplateResult {
  const part = (text: string | undefined, isFormula?: boolean) =>
    text ? html`<span class=${isFormula ? "" : "words"}>${text}</span>` : nothing;
  const why = by && reason;
  const ending = next || !note ? "" : `${why ? "; " : ""}${note}`;
  return html`${part(by && count ? `${count} steps: ` : "")}${part(why, by && moves[by].formula && !count)}${part(ending)}`;
}

const drawn = (line: StepsLine, inner: boolean): TemplateResult =>
  html`<span class="sign ink-muted">${sign(line)}</span><span class="steps-line ${inner ? "inner" : ""}"><span class="steps-term">${markedTerm(line)}</span><span class="note ink-muted">${notes(line)}</span></span>`;

/** `inner` lines are the plain ones of an opened fold. */
export const drawnLines = (lines: StepsLine[], inner = false): TemplateResult[] =>
  lines.map((line) => drawn(line, inner));

/** Names the redex in words, since a screen reader does not announce underlining. */
export function spokenRedex(lines: StepsLine[]): string | undefined {
  const line = lines.find(marksRedex);
  const [mark, ...twins] = line?.marks ?? [];
  const copies = twins.length > 0 ? `, in ${twins.length + 1} places` : "";
  return mark && `Redex: ${line?.term.slice(mark.from, mark.to)}${copies}`;
}
