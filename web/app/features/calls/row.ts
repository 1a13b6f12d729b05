// How a call looks in the tree, and how it is read aloud.
import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Call } from "../../../../wasm/api/index.js";
import { callText } from "../../../scene/calls.js";
import { counted, grouped } from "../../../scene/words.js";
import { twisty } from "../../panels/rows/twisty.js";
import type { Indents } from "./indents.js";

export interface CallRow {
  call: Call;
  /** The present step. */
  step: number;
  closed: boolean;
  running: boolean;
  indents: Indents;
  toggle(): void;
  goToEnd(): void;
}

function result({ call: { result, to }, step, goToEnd }: CallRow): unknown {
  if (to === null) return nothing;
  const click = (event: Event): void => {
    event.stopPropagation();
    goToEnd();
  };
  const when = to > step ? "later" : to === step ? "fresh" : "";
  return html`<span class="call-result ${when}" title="Go to step ${grouped(to)}, which gives this result"
    @click=${click}><span role="img" aria-label="gives">→</span> ${result}</span>`;
}

export function drawnCall(row: CallRow): TemplateResult {
  const { call, step, closed, running, indents } = row;
  const inside = `${counted(call.inside, "call")} inside`;
  const indent = styleMap({ "--level": indents.levelOf(call.depth) });
  const branches = call.inside > 0 || closed;
  const remark = running ? "running" : closed ? inside : "";
  return html`${
    indents.folded
      ? html`<span class="depth ink-muted" aria-hidden="true">depth ${grouped(call.depth + 1)}</span>`
      : nothing
  }<span class="indent ${branches ? "" : "leaf"}" style=${indent}></span>${
    branches ? twisty(!closed, `${closed ? "Show" : "Hide"} the ${inside}`, row.toggle) : nothing
  }<span class="call ${call.from > step ? "later" : ""}"
    title="Go to step ${grouped(call.from)}, where this call starts">${callText(call)}</span> ${result(row)}${
      remark ? html` <span class="remark ink-muted">${remark}</span>` : nothing
    }`;
}

/** A screen reader does not tell what is grey. */
export function spokenCall({ from, to }: Call, step: number): string {
  const start = `${from > step ? "Will start" : "Started"} at step ${grouped(from)}`;
  if (to === null) return `${start}, and has not returned.`;
  return `${start}. ${to > step ? "Will return" : "Returned"} at step ${grouped(to)}: Shift+Enter goes there.`;
}
