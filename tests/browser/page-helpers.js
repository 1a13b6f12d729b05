import { test as base, expect } from "@playwright/test";
import { framesPass, stopClock, watchModules } from "./waiting.js";

export { expect, framesPass, stopClock };
export const paperExample = "(λx. x (x x)) λy. y";
export const omega = "(λx. x x) λx. x x";

/** Unlike `page.goto`, it resolves only when the page has heard of the change. */
const changeFragment = (page, fragment) =>
  page.evaluate(async (fragment) => {
    const before = location.href;
    location.hash = fragment;
    if (location.href === before) return;
    await new Promise((heard) => addEventListener("hashchange", heard, { once: true }));
  }, fragment);

/** The full page, as a user meets it. */
class App {
  constructor(page, baseURL) {
    this.page = page;
    this.baseURL = baseURL;
    this.modulesRun = watchModules(page);
    this.editor = page.getByRole("textbox", { name: "Program" });
    this.term = page.getByRole("group", { name: "Term", exact: true });
    this.result = page.getByRole("group", { name: "Result" });
    this.notices = page.locator(".notices");
    this.messages = page.locator("#messages");
    this.forward = this.button("Step forward");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: typeof name === "string" });
  }

  /** With a program, by way of a link; `more` holds its other parameters. */
  async open(source, more = {}) {
    const fragment = source === undefined ? "" : `#${new URLSearchParams({ t: source, ...more })}`;
    await this.visit(fragment);
  }

  /** Opens with the clock stopped. */
  async openFrozen(...program) {
    await this.page.clock.install();
    await this.open(...program);
    await stopClock(this.page);
  }

  /** Resolves when the page is whole, and at the step that the fragment names. */
  async visit(fragment) {
    const { page } = this;
    if (fragment && page.url().startsWith(`${this.baseURL}#`)) await changeFragment(page, fragment);
    else await page.goto(`./${fragment}`);
    // The page asks for its features together with the editor.
    await expect(this.editor).toBeVisible();
    await this.modulesRun();
    await page.waitForFunction(
      () => document.querySelector("rcam-machine").player.snapshot.activity.kind !== "seeking",
    );
    await framesPass(page);
  }

  async type(text) {
    await this.editor.press("ControlOrMeta+a");
    await this.page.keyboard.type(text);
  }

  async choose(menu, item) {
    await this.button(menu).click();
    await this.page.getByRole("menu").getByText(item).first().click();
  }

  /** Opens a tab, from the menu if it does not fit. Resolves to its panel. */
  async showTab(name) {
    const { page } = this;
    // Which tabs fit is decided in the frame after a resize.
    await framesPass(page);
    const tab = page.getByRole("tab", { name, exact: true });
    if (await tab.isVisible()) await tab.click();
    else await this.choose("More tabs", name);
    const panel = page.getByRole("tabpanel", { name });
    await expect(panel.locator(".panel-body")).toBeVisible();
    return panel;
  }

  /** The editor's text, and the program and step that the machine is at. */
  state() {
    return this.page.evaluate(() => {
      const { player } = document.querySelector("rcam-machine");
      const lines =
        document.querySelector(".editor").shadowRoot?.querySelectorAll(".cm-line") ?? [];
      const { source, options } = player.snapshot.program ?? {};
      const text = [...lines].map((line) => line.textContent).join("\n");
      return { text, source, options, step: player.step };
    });
  }

  async expectState(state) {
    await expect.poll(() => this.state()).toMatchObject(state);
  }

  /** The parameters of the address. */
  async expectAddress(parameters) {
    const read = async () =>
      Object.fromEntries(new URLSearchParams(await this.page.evaluate("location.hash.slice(1)")));
    await expect.poll(read).toEqual({ v: "1", ...parameters });
  }
}

/** Gives a test `app`, and fails it on any uncaught error in the page. */
export const test = base.extend({
  app: async ({ page, baseURL }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(new App(page, baseURL));
    expect(errors).toEqual([]);
  },
});
