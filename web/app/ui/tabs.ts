import { html, render } from "lit";
import { rovingIndex } from "./roving.js";

export interface Tab {
  label: string;
  /** Fills `host`, which is new each time. `signal` aborts when the tab is left. */
  show(host: HTMLElement, signal: AbortSignal): void;
}

let tabLists = 0;

/** Renders a row of tabs and the chosen one's panel. Returns the way to choose one by index. */
export function mountTabs(
  container: HTMLElement,
  name: string,
  tabs: Tab[],
): (index: number) => void {
  const id = `tabs-${++tabLists}`;
  let selected = -1;
  let showing: AbortController | undefined;

  const onKey = (event: KeyboardEvent): void => {
    const to = rovingIndex(event.key, ["ArrowLeft", "ArrowRight"], selected, tabs.length);
    if (to === null || event.altKey || event.metaKey) return;
    event.preventDefault();
    select(to);
    container.querySelector<HTMLElement>(`#${id}-${to}`)?.focus();
  };

  function select(index: number): void {
    const tab = tabs[index];
    if (!tab || index === selected) return;
    selected = index;
    showing?.abort();
    showing = new AbortController();
    const host = document.createElement("div");
    const buttons = tabs.map(
      ({ label }, at) =>
        html`<button
          role="tab"
          id="${id}-${at}"
          aria-selected=${at === index}
          aria-controls="${id}-panel"
          tabindex=${at === index ? 0 : -1}
          @click=${() => select(at)}
        >${label}</button>`,
    );
    render(
      html`<div class="tabs" role="tablist" aria-label=${name} @keydown=${onKey}>${buttons}</div>
        <div class="tab-panel" role="tabpanel" id="${id}-panel" aria-labelledby="${id}-${index}" tabindex="0">
          ${host}
        </div>`,
      container,
    );
    tab.show(host, showing.signal);
  }

  select(0);
  return select;
}
