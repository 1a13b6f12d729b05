import { css, html, nothing, render } from "lit";
import { barStyles, callBars } from "../../../element/calls/bars.js";
import { barsOf } from "../../../playback/bars.js";
import type { Page } from "../../shell/context.js";

const styles = css`
  :host {
    display: flex;
    flex: 1;
    flex-direction: column;
    justify-content: center;
    align-self: stretch;
    min-width: 0;
    margin: 0.25em 0.75em;
  }
`;

/** Returns the way to draw how far along the run is, under the bars of its calls if it has any. */
export function progressOf({ player, machine }: Page): () => HTMLElement {
  const host = document.createElement("div");
  const root = host.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [styles, barStyles].flatMap(({ styleSheet }) => styleSheet ?? []);
  return () => {
    const { step, snapshot } = player;
    const last = Math.max(snapshot.reach.step, 1);
    const told = snapshot.program?.loaded.functions && machine.predict === null;
    const bars = told ? barsOf(player) : [];
    host.classList.toggle("with-calls", bars.length > 0);
    render(html`${bars.length > 0 ? callBars(bars, player, last) : nothing}<slot></slot>`, root);
    render(
      html`<progress aria-label="Progress of the run" max=${last} value=${step}></progress>`,
      host,
    );
    return host;
  };
}
