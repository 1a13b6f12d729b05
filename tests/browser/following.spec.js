// What keeps a viewer with the run: the direction, jumps, the term in sight, and the focus.
import { expect, paperExample, test } from "./page-helpers.js";

const stage = (page) => page.locator(".stage");
const sentence = (page) => page.locator(".sentence");

test("the stage says which way a step is running, and only while it runs", async ({
  app,
  page,
}) => {
  await app.openFrozen("plus 2 3");
  for (const [key, sign] of [
    ["ArrowRight", "Forward ▶"],
    ["ArrowLeft", "◀ Back"],
  ]) {
    await page.keyboard.press(key);
    await page.clock.runFor(900);
    await expect(stage(page).getByText(sign)).toBeVisible();
    await page.clock.runFor(1500);
    await expect(stage(page).getByText(/Forward|Back/)).toHaveCount(0);
  }
});

test("a run, a typed step and a far entry are cuts, and a β-step is not", async ({ app, page }) => {
  await app.openFrozen("plus 2 3");
  const expectCutTo = async (step) => {
    await page.clock.runFor(150);
    await expect(stage(page).locator("[data-entry]")).toHaveCount(step);
    await expect(stage(page)).not.toHaveAttribute("data-moving");
  };
  await app.button("Run to the end").click();
  await expectCutTo(4);
  await page.getByRole("textbox", { name: "Go to step" }).fill("3");
  await page.keyboard.press("Enter");
  await expectCutTo(3);
  await stage(page).locator('[data-entry="2"]').click();
  await expectCutTo(1);
  await app.button("Next β-step").click();
  await page.clock.runFor(150);
  await expect(stage(page)).toHaveAttribute("data-moving");
});

test("Present shows the term, the run's length and the substitution", async ({ app, page }) => {
  await app.open("plus 2 3");
  await app.button("Present").click();
  const term = page.locator("rcam-machine .marked-term");
  await expect(term).toHaveText("plus 2 3");
  await expect(term).toBeInViewport({ ratio: 1 });
  await expect(stage(page).locator('[data-cell="plus"] text', { hasText: /^m$/ })).toHaveCount(2);
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("group", { name: "Presenting" })).toContainText("Step 1 of 4");
  await expect(page.getByRole("progressbar")).toHaveJSProperty("position", 0.25);
  await page.keyboard.press("Escape");
  await expect(term).toHaveCount(0);
});

for (const [width, height] of [
  [375, 667],
  [844, 390],
]) {
  test(`at ${width} px the term, the stage, “Next” and the buttons share the screen`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.open("fact n = if iszero n then 1 else mult n (fact (pred n))\nfact 3", { s: 61 });
    await expect(app.result).toContainText("Result");
    await app.term.evaluate((term) => scrollBy(0, term.getBoundingClientRect().top - 1));
    const lead = sentence(page).getByText("Next", { exact: true });
    for (const part of [app.term, stage(page), lead, app.forward]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
    await expect(app.term.locator("mark")).toBeInViewport();
  });
}

test("a link with an error leaves nothing of the machine before it", async ({ app, page }) => {
  await app.open("plus 2 3", { s: 2 });
  await expect(app.result).toContainText("Result");
  await page.evaluate(() => {
    location.hash = "t=(K I&s=1";
  });
  await expect(app.notices).toContainText("Line 1");
  await page.keyboard.press("End");
  await expect(page.getByText("Nothing to run yet")).toBeVisible();
  await expect(stage(page).locator("[data-cell]")).toHaveCount(0);
  await expect(app.term).toBeEmpty();
  await expect(app.result).toBeEmpty();
  await expect(page.getByRole("tabpanel")).toBeHidden();

  await page.goBack();
  await app.expectState({ source: "plus 2 3", step: 2 });
  await expect(page.getByRole("tabpanel")).toContainText("plus 2 3");
  await expect(stage(page).locator('[data-cell="*"]')).toBeVisible();
});

test("an embed that is given a link with an error drops its machine too", async ({ page }) => {
  await page.goto("embed.html#t=plus%202%203");
  await expect(stage(page).locator('[data-cell="plus"]')).toBeVisible();
  await page.goto("embed.html#t=(K%20I");
  await expect(page.getByRole("alert")).toContainText("Line 1");
  await expect(stage(page).locator("[data-cell]")).toHaveCount(0);
});

const focusIsIn = (locator) =>
  expect.poll(() => locator.evaluate((part) => part.contains(document.activeElement))).toBe(true);

test("the focus stays by a button that goes", async ({ app, page }) => {
  // The words beside the button change once this module has come, so it comes after the focus.
  await page.route("**/long-run-*.js", async (route) => {
    await app.button("Keep going").focus();
    await route.continue();
  });
  await app.open("pow 2 16 not true");
  await expect(app.result).toContainText("The run is long, but it ends");
  await expect(app.button("Keep going")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(app.result).toContainText("Result after");
  await focusIsIn(app.result);

  await app.open(paperExample);
  await page.getByRole("tab", { name: "Crumbling" }).click();
  const panel = page.getByRole("tabpanel");
  await panel.getByText("Left to right").click();
  await app.button(/^Run the machine/).press("Enter");
  await expect(app.button(/^Run the machine/)).toHaveCount(0);
  await focusIsIn(panel);
  await page.keyboard.press("ArrowRight");
  await app.expectState({ step: 1 });
});
