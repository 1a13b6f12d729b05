import axeCore from "axe-core";
import { expect, paperExample, test } from "./page-helpers.js";

const sum = "sum n = if iszero n then 1 else plus n (sum (pred n)); sum 3";
const factorial = "fact n = if iszero n then 1 else mult n (fact (pred n)); fact 3";

const crumbs = (page) => page.getByRole("group", { name: "Open calls" });
const running = (page) => crumbs(page).locator("[aria-current]");
const note = (page) => page.getByRole("group", { name: "Debugger" });

async function breakAt(app, source, text) {
  await app.editor.press("ControlOrMeta+Home");
  for (let at = 0; at < source.indexOf(text); at++) await app.page.keyboard.press("ArrowRight");
  await app.page.keyboard.press("F9");
  await app.page.keyboard.press("Escape");
}

test("the breadcrumb, the bars and the keys follow the calls", async ({ app, page }) => {
  await app.open(factorial, { s: 120 });
  await expect(crumbs(page).getByRole("button")).toHaveText([3, 2, 1, 0].map((n) => `fact ${n}`));
  await expect(running(page)).toHaveText("fact 0");
  await expect(page.locator(".call.begun")).toHaveCount(4);
  await page.keyboard.press("u");
  await expect(crumbs(page)).toContainText("fact 0 → 1");
  await expect(page.locator(".call.ended")).toHaveCount(1);
  await expect(page.locator("rcam-machine [role=status]")).toContainText(
    "fact 0 returned 1. In fact 1, with 2 calls waiting.",
  );
  await crumbs(page).getByRole("button", { name: "fact 2" }).press("Enter");
  await expect(running(page)).toHaveText("fact 2");
  await expect(running(page)).toBeFocused();
  await app.button(/^Over/).click();
  await expect(crumbs(page)).toContainText("fact 1 → 1");
  await page.keyboard.press("Shift+O");
  await expect(crumbs(page)).toContainText("fact 0 → 1");
});

for (const [width, colorScheme] of [
  [1280, "light"],
  [320, "dark"],
]) {
  test(`the new parts fit ${width} px and are accessible`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await app.open(factorial, { s: 178 });
    await expect(crumbs(page)).toContainText("fact 1 → 1");
    for (const part of [running(page), crumbs(page), page.locator(".controls")]) {
      expect(await part.evaluate((box) => box.scrollWidth - box.clientWidth)).toBeLessThan(2);
    }
    await page.evaluate(axeCore.source);
    const { violations } = await page.evaluate(() =>
      axe.run({ fromShadowDom: ["rcam-machine", ".crumbs, .controls"] }),
    );
    expect(violations.map(({ id }) => id)).toEqual([]);
  });
}

test("the stage keeps its place, and the controls their one row", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await app.open(factorial);
  await expect(crumbs(page)).toContainText("No call has begun yet");
  const { height } = await crumbs(page).boundingBox();
  await page.keyboard.press("End");
  await expect(crumbs(page)).toContainText("fact 3 → 6");
  expect((await crumbs(page).boundingBox()).height).toBe(height);
  expect((await page.getByRole("group", { name: "Controls" }).boundingBox()).height).toBeLessThan(
    60,
  );
  expect((await page.locator(".slider").boundingBox()).width).toBeGreaterThan(350);
});

test("the paper's example has none of it, and nor has an embed that does not ask", async ({
  app,
  page,
}) => {
  const parts = page.locator("rcam-machine").locator(".crumbs, .bars, .pair");
  await app.open(paperExample);
  await expect(parts).toHaveCount(0);
  const embed = (more) =>
    page.goto(`embed.html#${new URLSearchParams({ t: factorial, s: 120, ...more })}`);
  await embed({ show: "all", controls: "all" });
  await expect(page.locator(".term")).toContainText("mult 3 (mult 2");
  await expect(parts).toHaveCount(0);
  await embed({ show: "all calls", controls: "step calls timeline", term: "plain" });
  await expect(parts).toHaveCount(4);
  await expect(page.locator(".term")).toContainText("λ");
});

test("a breakpoint on a branch names its call", async ({ app, page }) => {
  await app.open(sum);
  await breakAt(app, sum, "then");
  await page.keyboard.press("End");
  await expect(note(page)).toContainText("stopped at the branch 1, line 1, in sum 0.");
  await breakAt(app, sum, "else");
  await page.keyboard.press("Home");
  await expect(note(page)).toContainText("the branch plus n (sum (pred n)), line 1, in sum 1.");
});

test("by need, a result that hides suspended calls offers to go on", async ({ app }) => {
  await app.open(factorial, { strategy: "need" });
  await app.button("Go on to the normal form").click();
  await app.expectState({ options: { strategy: "need", reduce: "strong" }, step: 23 });
});

test("the breadcrumb starts with the term that waits for the outermost call", async ({ app }) => {
  await app.open("double x = x + x; double (double 3)", { s: 2 });
  await expect(crumbs(app.page)).toHaveText(/waiting\s*double □\s*›\s*running\s*double 3/);
});

test("a function that calls itself for ever is shown in its own words", async ({ app }) => {
  await app.open("loop n = loop n; loop 3");
  const rows = app.result.getByRole("listitem");
  await expect(rows).toHaveText([/loop 3\s*$/, /the term of step \d+ again/]);
  await app.button("Plain λ").click();
  await expect(rows.first()).toContainText("λ");
});

test("a checkbox takes Space, and leaves the other keys to the machine", async ({ app }) => {
  await app.open(factorial, { s: 120 });
  const library = (await app.showTab("Calls")).getByRole("checkbox");
  await library.check();
  await app.page.keyboard.press("Home");
  await app.expectState({ step: 0 });
  await app.page.keyboard.press("Space");
  await expect(library).not.toBeChecked();
  await app.expectState({ step: 0 });
});

test("a breakpoint that is never reached says so", async ({ app, page }) => {
  const source = "f n = if iszero n then 1 else 2; f 0";
  await app.open(source);
  await breakAt(app, source, "2;");
  const said = "Breakpoint never reached: the branch 2, line 1.";
  await expect(note(page)).toContainText(said);
  await expect(page.locator(".has-breakpoint.missed")).toHaveCount(1);
  await app.button("Close the note").click();
  await page.keyboard.press("End");
  await expect(note(page)).toContainText(said);
});

test("the editor shows where the machine is, far down and in library code", async ({ app }) => {
  await app.open(`${"# A remark\n".repeat(200)}${factorial}`, { s: 30 });
  await expect(app.editor.locator(".source-within").first()).toBeInViewport();
});
