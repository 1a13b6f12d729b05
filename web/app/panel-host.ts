import type { Page, Panel } from "./context.js";
import { mountTabs } from "./ui/tabs.js";

/** Shows the panels as tabs, or nothing if there are none. Returns the way to select one. */
export function mountPanels(
  page: Page,
  container: HTMLElement,
  panels: Panel[],
): Page["showPanel"] {
  const tabs = panels.map(({ label, load }) => ({
    label,
    show(host: HTMLElement, signal: AbortSignal): void {
      page.attempt(`The ${label} panel`, async () => {
        const { mount } = await load();
        if (!signal.aborted) await mount(page, host, signal);
      });
    },
  }));
  container.hidden = panels.length === 0;
  const select = mountTabs(container, "Panels", tabs);
  return (label) => select(panels.findIndex((panel) => panel.label === label));
}
