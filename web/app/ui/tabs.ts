import { html, nothing, render } from "lit";
import { toggleMenu } from "./menu.js";
import { rovingIndex } from "./roving.js";

export interface Tab {
  label: string;
  /** A heading over this tab and its neighbours that have the same. */
  group?: string;
  /** Fills `host`, which is new each time. `signal` aborts when the tab is left. */
  show(host: HTMLElement, signal: AbortSignal): void;
}

let tabLists = 0;

/** A screen reader hears it from each of its tabs, since a tab list may hold nothing else. */
const heading = (group: string) => html`<span class="caption" aria-hidden="true">${group}</span>`;

/** Hides the last tabs, though never the chosen one, until the rest fit beside the button for them. */
function fitTabs(bar: HTMLElement): void {
  const buttons = [...bar.querySelectorAll<HTMLElement>("[role=tab]")];
  const headings = bar.querySelectorAll<HTMLElement>(".tabs > .caption");
  const [list, more] = bar.querySelectorAll<HTMLElement>(".tabs, .more-tabs");
  if (!list || !more) return;
  const overflows = (): boolean => list.scrollWidth > list.clientWidth;
  more.hidden = true;
  for (const part of [...buttons, ...headings]) part.hidden = false;
  // The headings give way before any tab does.
  for (const heading of headings) heading.hidden = overflows();
  more.hidden = !overflows();
  for (const button of buttons.reverse()) {
    if (button.tabIndex !== 0 && overflows()) button.hidden = true;
  }
}

/**
 * Renders a row of tabs and the chosen one's panel. Those that do not fit are in a menu. Returns the
 * way to choose one by index.
 */
export function mountTabs(
  container: HTMLElement,
  name: string,
  tabs: Tab[],
): (index: number) => void {
  const id = `tabs-${++tabLists}`;
  let selected = -1;
  let showing: AbortController | undefined;

  const bar = document.createElement("div");
  const buttonOf = (index: number) => bar.querySelector<HTMLElement>(`#${id}-${index}`);

  const showMore = (event: Event): void => {
    const hidden = tabs
      .map(({ label, group }, at) => ({ label, group, run: () => select(at) }))
      .filter((_, at) => buttonOf(at)?.hidden);
    const groups = [...new Set(hidden.map(({ group }) => group))].map((title) => ({
      title,
      items: hidden.filter(({ group }) => group === title),
    }));
    toggleMenu(event.currentTarget as HTMLElement, groups);
  };

  const onKey = (event: KeyboardEvent): void => {
    const to = rovingIndex(event.key, ["ArrowLeft", "ArrowRight"], selected, tabs.length);
    if (to === null || event.altKey || event.metaKey) return;
    event.preventDefault();
    select(to);
    buttonOf(to)?.focus();
  };

  function select(index: number): void {
    const tab = tabs[index];
    if (!tab || index === selected) return;
    selected = index;
    showing?.abort();
    showing = new AbortController();
    const host = document.createElement("div");
    const buttons = tabs.map(
      ({ label, group }, at) =>
        html`${group && group !== tabs[at - 1]?.group ? heading(group) : nothing}<button
          role="tab"
          id="${id}-${at}"
          aria-description=${group ?? nothing}
          aria-selected=${at === index}
          aria-controls="${id}-panel"
          tabindex=${at === index ? 0 : -1}
          @click=${() => select(at)}
        >${label}</button>`,
    );
    render(
      html`<div class="tabs" role="tablist" aria-label=${name} @keydown=${onKey}>${buttons}</div>
        <button class="more-tabs" aria-haspopup="menu" aria-label="More tabs" title="More tabs" @click=${showMore}>…</button>`,
      bar,
    );
    render(
      html`${bar}
        <div class="tab-panel" role="tabpanel" id="${id}-panel" aria-labelledby="${id}-${index}" tabindex="0">
          ${host}
        </div>`,
      container,
    );
    fitTabs(bar);
    tab.show(host, showing.signal);
  }

  bar.className = "tab-bar";
  new ResizeObserver(() => fitTabs(bar)).observe(bar);
  select(0);
  return select;
}
