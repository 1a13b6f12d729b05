import { stops } from "../../web/app/views/machine/tour/stops.js";
import { keyBindings } from "../../web/element/controls/keys.js";
import { expect, framesPass, omega, paperExample, test } from "./page-helpers.js";

test.use({ reducedMotion: "reduce" });

async function tabTo(page, locator) {
  for (let presses = 0; presses < 60; presses++) {
    if (await locator.evaluate((element) => element.matches(":focus"))) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab does not reach ${locator}.`);
}

/**
 * Returns the way to take what the machine's live regions have said since it was last asked. That
 * moves the stopped clock past the pause before an announcement.
 */
async function listen(page) {
  const machine = page.locator("rcam-machine");
  await expect(machine.locator("[role=status], [aria-live]")).toHaveCount(1);
  await machine.getByRole("status").evaluate((region) => {
    window.heard = [];
    const hear = () => region.textContent && window.heard.push(region.textContent);
    new MutationObserver(hear).observe(region, { childList: true });
  });
  return async () => {
    await page.clock.runFor(400);
    return page.evaluate(() => window.heard.splice(0));
  };
}

test("each step is announced once, also with no sentence, and a run only where it stops", async ({
  app,
  page,
}) => {
  await app.openFrozen(omega);
  const heard = await listen(page);
  await page.keyboard.press("ArrowRight");
  expect(await heard()).toEqual([
    "Step 1, after sea. Next, sea: z₁ already holds a value, so it crosses the cursor as it is.",
  ]);
  await page.locator("[data-cell]").first().hover();
  await page.locator("rcam-machine").evaluate((machine) => machine.setAttribute("show", "stage"));
  expect(await heard()).toEqual([]);
  await page.keyboard.press("ArrowLeft");
  expect(await heard()).toEqual([expect.stringMatching(/^Step 0, sea undone\./)]);
  await page.keyboard.press("End");
  expect(await heard()).toEqual([]);
  await page.keyboard.press("Escape");
  expect(await heard()).toEqual([expect.stringMatching(/^Step [\d,]+, after m₁\./)]);
});

test("in predict mode the question is announced, and not its answer", async ({ app, page }) => {
  await app.openFrozen(paperExample, { s: 4, predict: "back" });
  const heard = await listen(page);
  await page.keyboard.press("ArrowLeft");
  expect(await heard()).toEqual([
    "Step 3. Which step came before? The newest history entry is ⟨z₁,z₂⟩, and z₁ holds λx.[*←x z₃][z₃←x x].",
  ]);
  await page.keyboard.press("1");
  expect(await heard()).toEqual([expect.stringMatching(/^Not sea/)]);
});

test("the picture, its gaps and its history work by key, and the focus is never lost", async ({
  app,
  page,
}) => {
  await app.openFrozen("(λx. x x x) λx. x x x", { s: 60 });
  const heard = await listen(page);
  const picture = page.getByRole("group", { name: "The machine's cells and history" });
  await tabTo(page, picture);
  await page.keyboard.press("ArrowDown");
  await expect(page.locator('[data-cell="z₂"]')).toHaveAccessibleName(/^z₂ λ x \. \* ← z₄ x/);
  await expect(page.locator('[data-cell="z₂"]')).toHaveAccessibleDescription(
    /^evaluated: z₂ holds/,
  );
  await expect(page.locator("[data-gap]").first()).toBeFocused();
  await page.keyboard.press("Enter");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".sentence")).toBeHidden();
  expect(await heard()).toEqual([expect.stringMatching(/^Step 61/)]);
  await tabTo(page, app.button("Close the opened cells"));
  await page.keyboard.press("Enter");
  await expect(picture).toBeFocused();
  await page.keyboard.press("ArrowUp");
  const step = Number(await page.locator("[data-entry]:focus").getAttribute("data-entry"));
  await page.keyboard.press("Enter");
  await app.expectState({ step: step - 1 });
});

test("a key that comes before a resize is drawn moves among what will be drawn", async ({
  app,
  page,
}) => {
  await app.open("(λx. x x x) λx. x x x", { s: 61 });
  await page.locator("[data-gap]").first().click();
  const entries = page.locator("[data-entry]");
  const machine = page.locator("rcam-machine");
  await framesPass(page);
  const crowded = await entries.count();
  await machine.evaluate(async (machine) => {
    const press = (key) => new KeyboardEvent("keydown", { key });
    machine.handleKey(press("Escape"));
    await machine.updateComplete;
    machine.shadowRoot.querySelector(".stage svg").dispatchEvent(press("ArrowUp"));
  });
  await framesPass(page);
  expect(await entries.count()).toBeLessThan(crowded);
  await expect(entries.last()).toBeFocused();
});

test("an example and the whole tour need no pointer", async ({ app, page }) => {
  const { keyboard } = page;
  await app.open();
  await tabTo(page, app.button("Examples"));
  await keyboard.press("Enter");
  await expect(page.getByRole("menuitem").first()).toBeFocused();
  for (const key of ["ArrowDown", "Enter"]) await keyboard.press(key);
  await tabTo(page, app.button("m₂"));
  await keyboard.press("Space");
  await expect(app.button("m₂")).toBeFocused();
  await tabTo(page, app.button("Tour"));
  await keyboard.press("Enter");
  for (const [index, { title, task, step }] of stops.entries()) {
    await expect(page.getByRole("heading", { name: title })).toBeVisible();
    const key = { forward: "ArrowRight", back: "ArrowLeft", predict: "3" }[task] ?? "Enter";
    const presses = task ? Math.abs(stops[index + 1].step - step) : 1;
    for (let press = 0; press < presses; press++) await keyboard.press(key);
  }
  await expect(app.button("Tour")).toBeFocused();
  await app.expectState({ text: "(λx. x) λy. y" });
});

test("? lists the keys, except where it is being typed", async ({ app, page }) => {
  await app.open();
  await page.keyboard.press("?");
  const list = page.getByRole("dialog", { name: "Keys" });
  const others = [
    "Move among the cells",
    "Complete a name",
    "While predicting",
    "Step over a call",
  ];
  for (const does of [...keyBindings.map((key) => key.does), ...others]) {
    await expect(list).toContainText(does);
  }
  await page.keyboard.press("Escape");
  await app.button("Present").press("Enter");
  await expect(app.editor).toBeHidden();
  await page.keyboard.press("?");
  await expect(list).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(list).toBeHidden();
  await app.button(/^Exit/).click();
  await app.type("p? = I; p?");
  await app.expectState({ source: "p? = I; p?" });
  await expect(list).toBeHidden();
  await expect(page.getByRole("switch")).not.toBeChecked();
});

test("at 360 px the header's buttons share one row, and nothing is cut", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await app.open();
  const boxes = await page.$$eval(".action-row > button", (buttons) =>
    buttons.map((button) => button.getBoundingClientRect().toJSON()),
  );
  expect(new Set(boxes.map(({ top }) => top)).size).toBe(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expect(app.forward).toBeInViewport({ ratio: 1 });
});
