import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { test as base, expect } from "@playwright/test";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { mediaTypeOf } from "../../scripts/site-command/media-types.js";

/** Five steps: sea, sea, m₁, m₂, m₂. */
export const PAPER = "(λx. x (x x)) λy. y";
export const OMEGA = "(λx. x x) λx. x x";

const FILES = {
  "/alone/rcam.js": "build/site/rcam.js",
  "/reveal.js": "node_modules/reveal.js/dist/reveal.js",
  "/reveal.css": "node_modules/reveal.js/dist/reveal.css",
};

export const test = base.extend({
  /** Opens HTML from a server that is not the site's. An uncaught error there fails the test. */
  host: async ({ page }, use) => {
    let html = "";
    const errors = [];
    const server = createServer(async ({ url }, response) => {
      const file = FILES[url];
      const isPage = url.split("?")[0] === "/";
      response.writeHead(file || isPage ? 200 : 404, {
        "Content-Type": mediaTypeOf(file ?? "page.html"),
      });
      response.end(file ? await readFile(fromRoot(file)) : html);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    page.on("pageerror", (error) => errors.push(error.message));
    await use(async (content, suffix = "") => {
      html = /^<!doctype/i.test(content) ? content : `<!doctype html>${content}`;
      await page.goto("about:blank");
      await page.goto(`http://127.0.0.1:${server.address().port}/${suffix}`);
    });
    server.close().closeAllConnections();
    expect(errors).toEqual([]);
  },
  script: ({ baseURL }, use) => use(`<script src="${baseURL}rcam.js"></script>`),
  /** An iframe of embed.html with nothing allowed but scripts. */
  iframe: ({ baseURL }, use) =>
    use(
      (fields, { attribute = "src", size = 'width="800" height="450"' } = {}) =>
        `<iframe sandbox="allow-scripts" ${size} ${attribute}="${baseURL}embed.html#${new URLSearchParams(fields)}"></iframe>`,
    ),
});

export const expectStep = (machine, step) => expect(machine).toHaveJSProperty("step", step);
export const named = (scope, name) => scope.getByRole("button", { name, exact: true });

/** Presses a key once for each step, which the machine must then be at. */
export async function pressThrough(page, key, machine, steps) {
  for (const step of steps) {
    await page.keyboard.press(key);
    await expectStep(machine, step);
  }
}

export async function openShare(page, fields) {
  await page.goto(`./#${new URLSearchParams(fields)}`);
  await page.locator("[data-cell]").first().waitFor();
  await named(page, "Share").click();
  return page.getByRole("dialog", { name: "Share" });
}

/** The texts that Share offers for a tool, after choosing from its menus. */
export async function snippetsFor(dialog, tool, choices = {}) {
  await dialog.getByRole("tab", { name: tool }).click();
  for (const [menu, choice] of Object.entries(choices)) {
    await dialog.getByRole("combobox", { name: menu }).selectOption(choice);
  }
  await dialog.locator("rcam-machine").evaluate((preview) => preview.ready);
  return dialog
    .locator(".share-snippet textarea")
    .evaluateAll((all) => all.map((one) => one.value));
}

/** Loads, and holds all that HTML, Markdown, Vue or a shortcode might act on. */
export const AWKWARD = `-- </rcam-machine></textarea><img src=x onerror="throw 1"> &amp; '$a$' \`\`\` {{< x >}} *名*

-- ---
id = \\a_b. a_b
id (id id)`;
