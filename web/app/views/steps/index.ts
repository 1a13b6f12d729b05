// The Steps tab: the reduction as a student hands it in, with a row for each step that changes the term.

import { onResize } from "../../panels/on-resize.js";
import { panelStyles } from "../../panels/parts.js";
import { rowStyles } from "../../panels/rows/styles.js";
import { updateAtRest } from "../../panels/update-at-rest.js";
import type { Page } from "../../shell/context.js";
import { adoptStyles } from "../../ui/styles.js";
import { StepsPanel } from "./panel.js";
import { stepsStyles } from "./styles.js";

export function mount(page: Page, host: HTMLElement, signal: AbortSignal): void {
  adoptStyles(panelStyles, rowStyles, stepsStyles);
  const panel = new StepsPanel(page, host, signal);
  updateAtRest(page, host, signal, (resting) => panel.update(resting));
  onResize(host, signal, () => panel.layOut(false));
}
