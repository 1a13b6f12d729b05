// The line under the list, with the copy buttons and the switch for η-steps.
import { html, nothing, type TemplateResult } from "lit";
import type { RestingState } from "../../panels/resting-state.js";
import type { CopyButtons } from "./copy-buttons.js";
import type { Reduction } from "./reduction.js";

/** The state of the switch. It is kept here so that it survives a visit to another tab. */
let eta = false;

/** Whether to ask the core for η-steps. A reduction as written never has any. */
export const wantsEta = (reduction: Reduction): boolean => eta && !reduction.isWritten;

export function toolbar(
  { unfold, written, predicting }: RestingState,
  reduction: Reduction,
  copyButtons: CopyButtons,
  onEtaChange: () => void,
): TemplateResult {
  if (predicting) {
    return html`<p class="list-tools panel-note">Later steps are hidden while you predict.</p>`;
  }
  const toggleEta = (): void => {
    eta = !eta;
    onEtaChange();
  };
  const { last } = reduction;
  const etaSwitch = html`<label><input type="checkbox" .checked=${eta} @change=${toggleEta} /> End with η-steps</label>`;
  const hasEta = last?.hasEtaRedex || last?.lines[0]?.by === "eta" || (eta && !last);
  return html`<div class="list-tools">
    ${copyButtons.buttons({ unfold, written, eta: wantsEta(reduction) })}
    ${hasEta && !written ? etaSwitch : nothing}
    <span class="panel-note" aria-live="polite">${copyButtons.status}</span>
  </div>`;
}
