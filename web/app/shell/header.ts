import { html, nothing, render } from "lit";
import { plainKey } from "../../element/controls/keys.js";
import { store, stored } from "../session/storage.js";
import { themeIcon } from "../ui/icons.js";
import { type MenuGroup, toggleMenu } from "../ui/menu.js";
import { mountPredictSwitch, togglePredict } from "../views/machine/predict/switch.js";
import { actions } from "./action-list.js";
import type { Action, Page } from "./context.js";

function actionButton(page: Page, { label, menu, invitation, load }: Action): unknown {
  const triedKey = `rcam.tried.${label}`;
  const start = ({ currentTarget }: Event): void => {
    const button = currentTarget as HTMLElement;
    if (invitation) store(triedKey, "1");
    button.classList.remove("inviting");
    page.session.settle();
    page.attempt(label, async () => (await load()).run(page, button));
  };
  return html`<button
    class="button ${invitation && !stored(triedKey) ? "inviting" : ""}"
    title=${invitation ?? nothing}
    aria-haspopup=${menu ? "menu" : nothing}
    @click=${start}
  >${label}</button>`;
}

export function mountHeader(page: Page, host: HTMLElement, themeMenu: () => MenuGroup[]): void {
  const predict = document.createElement("div");
  const chooseTheme = (event: Event) => toggleMenu(event.currentTarget as HTMLElement, themeMenu());
  const showKeys = () =>
    page.attempt("The list of keys", async () =>
      (await import("../features/help/keys.js")).showKeys(),
    );
  mountPredictSwitch(page, predict);
  render(
    html`${predict}
      <button class="button quiet icon keys" aria-label="Keys" title="Keys (?)" @click=${showKeys}>?</button>
      <button class="button quiet icon" aria-label="Theme" title="Theme" aria-haspopup="menu" @click=${chooseTheme}>
        ${themeIcon}
      </button>
      <div class="action-row">${actions.map((action) => actionButton(page, action))}</div>`,
    host,
  );
  addEventListener("keydown", (event) => {
    if (event.repeat || !plainKey(event) || document.querySelector("dialog:modal")) return;
    if (event.key === "?") showKeys();
    else if (event.key.toLowerCase() === "p") togglePredict(page);
  });
}
