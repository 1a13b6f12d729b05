import { expect, paperExample, test } from "./page-helpers.js";

const church = "fact n = if iszero n then 1 else mult n (fact (pred n)); fact 3";
const fact = "fact n = if n == 0 then 1 else n * fact (n - 1); fact 3";
const list = (page) => page.getByRole("listbox", { name: "Reductions" });
const rows = (page) => list(page).getByRole("option");
const present = (page) => list(page).getByRole("option", { selected: true });

test("the term is as written, and plain λ is one click away", async ({ app, page }) => {
  await app.open(church, { s: 120 });
  await expect(app.term).toContainText("mult 3 (mult 2 (mult 1 (if iszero 0 then 1 else");
  await expect(app.result.locator("p")).toHaveText(["Result, once the run ends: 6"]);
  await expect(page.getByLabel("Unfold names")).toHaveCount(0);
  await app.button("Plain λ").click();
  for (const part of [app.term, present(page)]) await expect(part).toContainText("λf. λx.");
  await expect(app.result).toContainText("Normal form");
  await page.getByLabel("Unfold names").check();
  await app.button("As written").click();
  await expect(present(page)).toContainText("if iszero 0 then");
  await app.open(paperExample);
  await expect(app.button("Plain λ")).toHaveCount(0);
});

test("the counts agree with the timeline, and what is to come says so", async ({ app, page }) => {
  await app.open(church, { s: 131 });
  await expect(present(page).locator(".number")).toHaveText("131");
  await page.keyboard.press("End");
  await expect(app.result.locator("p")).toHaveText(["Result after 107 β-steps: 6"]);
});

test("a result that the card reads as data is never said to have no normal form", async ({
  app,
}) => {
  await app.open(church.replace("fact 3", "fact 6"), { s: 1000 });
  await expect(app.term).toHaveText("720");
  await expect(app.result.locator("p")).toHaveText(["Result after 375 β-steps: 720"]);
});

test("a lazy run's result is not given as data that it has not computed", async ({ app }) => {
  await app.open("f x = succ x; pair (f 1) 2", { strategy: "need", s: 100 });
  await expect(app.term).toHaveText("pair (f 1) 2");
  await expect(app.result).toContainText("Result, if it were computed in full: (2, 2)");
});

test("each arrow has its reason beside it, and several steps have their count", async ({
  app,
  page,
}) => {
  await app.open("d x = x * x; d (1 + 2)", { strategy: "need" });
  await expect(rows(page).locator(".sign")).toHaveText(["", "→", "↠δ", "→δ"]);
  await expect(rows(page).locator(".note")).toHaveText([
    "",
    "call d (1 + 2)",
    "2 steps: 1 + 2 = 3",
    "3 * 3 = 9; a normal form",
  ]);
  await expect(rows(page).nth(1).locator(".redex")).toHaveText(["1 + 2", "1 + 2"]);
});

test("rows that scroll away leave nothing behind", async ({ app, page }) => {
  await app.open(church);
  await expect(present(page)).toContainText("fact 3");
  const first = await rows(page).nth(1).elementHandle();
  await list(page).press("End");
  await expect(rows(page).last()).toContainText("6");
  expect(await first.evaluate((row) => row.isConnected)).toBe(false);
  const strays = (box) => box.childNodes.length - box.children.length;
  expect(await page.locator(".list-rows").evaluate(strays)).toBe(0);
});

test("a chip opens on a click or a key, and does nothing else", async ({ app, page }) => {
  await app.open(church, { s: 120 });
  const chip = app.term.getByRole("button").first();
  await chip.click();
  await expect(chip).toHaveAccessibleName(/^3 ?= λ/);
  await page.keyboard.press("Space");
  await expect(chip).toHaveAttribute("aria-expanded", "false");
  await page.keyboard.press("Enter");
  await expect(chip).toHaveAttribute("aria-expanded", "true");
  await app.expectState({ step: 120 });
  await page.keyboard.press("ArrowRight");
  await expect(chip).toHaveAttribute("aria-expanded", "false");
});

test("Steps reads as on a blackboard, and a line opens to the steps that it folds", async ({
  app,
  page,
}) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const terms = list(page).locator(".steps-term");
  await app.open(fact);
  await expect(terms.nth(0)).toHaveText("fact 3");
  await expect(terms.nth(1)).toHaveText("if 3 == 0 then 1 else 3 * fact (3 - 1)");
  await rows(page).first().locator(".twisty").click();
  await expect(terms.nth(1)).toContainText("Z (λfact.");
  await app.expectState({ step: 0 });
  await list(page).press("Space");
  await rows(page).nth(1).click();
  await expect(app.term).toHaveText("if 3 == 0 then 1 else 3 * fact (3 - 1)");
  await expect(present(page)).toContainText("if 3 == 0");
  await app.button("Copy as text").click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^ +fact 3\b.*3 \* fact 2\b.*→δ +6\b/s);
});

test("Steps as written works far into a long run", async ({ app, page }) => {
  await app.open("loop n = if n == 0 then 0 else loop (n - 1); loop 1000000", { s: 3_000_000 });
  await expect(present(page)).toContainText(/\d{6}/);
  await expect(present(page)).toBeInViewport();
  await list(page).press("Home");
  await expect(rows(page).first()).toContainText("loop 1000000");
  await app.expectState({ step: 3_000_000 });
});
