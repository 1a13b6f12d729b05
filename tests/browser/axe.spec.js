// axe-core on everything that opens. The tabs, menus and dialogs are found on the page itself.
import { expectAccessible } from "./axe-helpers.js";
import { expect, paperExample, test } from "./page-helpers.js";

test.use({ reducedMotion: "reduce" });

async function checkTabs(page, what, part) {
  const tabs = await page.locator(part).getByRole("tab").all();
  for (const tab of tabs) {
    await tab.click();
    await expect(page.locator(part).getByRole("tabpanel").first()).toHaveText(/\S/);
    await expectAccessible(page, `${what}: ${await tab.textContent()}`, part);
  }
  return tabs.length;
}

/** Checks what a button has opened, and closes it. */
async function checkOpened(page, what) {
  const opened = page.locator("[role=menu], dialog[open], #tour, #present-bar");
  await opened.waitFor();
  const part = await opened.evaluate((element) =>
    element.id ? "html" : element.role ? "[role=menu]" : "dialog[open]",
  );
  if (part !== "dialog[open]" || (await checkTabs(page, what, part)) === 0) {
    await expectAccessible(page, what, part);
  }
  await page.keyboard.press("Escape");
  await opened.waitFor({ state: "detached" });
}

test("the first screen and each tab", async ({ app, page }) => {
  await app.open();
  await expectAccessible(page, "The first screen");
  await app.open(paperExample, { s: 3 });
  expect(await checkTabs(page, "Tab", "#panels")).toBeGreaterThan(0);
});

test("each menu, dialog and mode", async ({ app, page }) => {
  await app.open();
  await app.type("succ 2");
  await app.expectState({ source: "succ 2" });
  const openers = page
    .locator("#actions button:not([role=switch]), [aria-haspopup]:visible")
    .or(app.button("Library"));
  for (const button of await openers.all()) {
    const name = (await button.getAttribute("aria-label")) ?? (await button.textContent());
    await button.click();
    await checkOpened(page, name);
  }
  await app.choose("File", "Drafts…");
  await checkOpened(page, "Drafts");
});

test("an example, a wrong guess, an opened gap and an error, on a phone", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await app.open(paperExample, { predict: "next" });
  await app.choose("Examples", "Y against Z");
  await app.button("sea").click();
  await page.locator("[data-gap]").last().click();
  await expectAccessible(page, "Predicting");
  await app.type("(λx. x");
  await expect(app.notices).toContainText(/\S/);
  await expectAccessible(page, "An error");
  await page.goto(`embed.html#t=${paperExample}&s=2&show=all`);
  await page.locator("[data-cell]").first().waitFor();
  await expectAccessible(page, "embed.html");
});
