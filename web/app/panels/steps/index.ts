// The Steps tab: the reduction as a student hands it in, with a row for each step that changes the term.
import type { Page } from "../../shell/context.js";
import { adoptStyles } from "../../ui/styles.js";
import { onResize } from "../on-resize.js";
import { panelStyles } from "../parts.js";
import { rowStyles } from "../rows/styles.js";
import { updateAtRest } from "../update-at-rest.js";
import { StepsPanel } from "./panel.js";
import { stepsStyles } from "./styles.js";

export function mount(page: Page, host: HTMLElement, signal: AbortSignal): void {
  adoptStyles(panelStyles, rowStyles, stepsStyles);
  const panel = new StepsPanel(page, host, signal);
  updateAtRest(page, host, signal, (resting) => panel.update(resting));
  onResize(host, signal, () => panel.layOut(false));
}
