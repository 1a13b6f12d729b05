import { html, render } from "lit";
import { meansOff } from "../../../../element/host/attributes.js";
import type { Page } from "../../../shell/context.js";

export function togglePredict({ session }: Page): void {
  session.setExtra("predict", session.extras.predict === undefined ? "next" : null);
}

/** The link's `predict` is the one record of the mode: the switch and the element follow it. */
export function mountPredictSwitch(page: Page, host: HTMLElement): void {
  const { session, machine } = page;
  const update = (): void => {
    const mode = session.extras.predict ?? null;
    if (meansOff(mode)) {
      session.setExtra("predict", null);
      return;
    }
    machine.predict = mode;
    render(
      html`<button class="button quiet switch" role="switch" aria-checked=${mode !== null}
        title="Guess each step before you see it (P)" @click=${() => togglePredict(page)}>Predict</button>`,
      host,
    );
  };
  // The tabs and the address must know which way the question faces.
  machine.addEventListener("rcam-predict", () => session.setExtra("predict", machine.predict));
  session.subscribe(update);
  update();
}
