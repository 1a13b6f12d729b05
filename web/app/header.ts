import { html, nothing, render } from "lit";
import { actions } from "./action-list.js";
import type { Action, Page } from "./context.js";
import { themeIcon } from "./ui/icons.js";
import { type MenuGroup, toggleMenu } from "./ui/menu.js";

export function mountHeader(page: Page, host: HTMLElement, themeMenu: () => MenuGroup[]): void {
  const button = ({ label, menu, primary, load }: Action) =>
    html`<button
      class=${primary ? "button primary" : "button"}
      aria-haspopup=${menu ? "menu" : nothing}
      @click=${({ currentTarget }: Event) => {
        page.session.settle();
        page.attempt(label, async () => (await load()).run(page, currentTarget as HTMLElement));
      }}
    >${label}</button>`;
  const chooseTheme = (event: Event) => toggleMenu(event.currentTarget as HTMLElement, themeMenu());
  render(
    html`<button class="button quiet icon" aria-label="Theme" title="Theme" aria-haspopup="menu" @click=${chooseTheme}>
        ${themeIcon}
      </button>
      <div class="action-row" ?hidden=${actions.length === 0}>${actions.map(button)}</div>`,
    host,
  );
}
