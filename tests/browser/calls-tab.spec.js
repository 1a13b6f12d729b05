import { expect, test } from "./page-helpers.js";

const sum = "sum n = if iszero n then 1 else plus n (sum (pred n)); sum 3";
const tree = (page) => page.getByRole("tree", { name: "Calls" });
const rows = (page) => tree(page).getByRole("treeitem");
const running = (page) => tree(page).getByRole("treeitem", { selected: true });

test("a wrong result is traced to its call, and one click goes to its step", async ({
  app,
  page,
}) => {
  await app.open(sum, { s: 1000 });
  await app.showTab("Calls");
  await expect(rows(page)).toHaveText(["sum 3 → 7", "sum 2 → 4", "sum 1 → 2", "sum 0 → 1"]);
  await expect(tree(page).locator(".later")).toHaveCount(0);
  await rows(page).last().locator(".call-result").click();
  await expect(running(page)).toContainText("sum 1");
  await expect(tree(page).locator(".later")).toHaveText(["→ 7", "→ 4", "→ 2"]);
  await page.keyboard.press("ArrowLeft");
  await expect(running(page)).toContainText("sum 0");
  await rows(page).nth(1).locator(".call").click();
  await expect(running(page)).toContainText("sum 2");
  await expect(tree(page).locator(".call.later")).toHaveText(["sum 1", "sum 0"]);
});

test("the tree works by keyboard", async ({ app, page }) => {
  await app.open(sum);
  await app.showTab("Calls");
  await expect(rows(page)).toHaveCount(4);
  await tree(page).press("ArrowDown");
  await tree(page).press("ArrowLeft");
  await expect(rows(page)).toHaveCount(2);
  await expect(rows(page).last()).toHaveAttribute("aria-expanded", "false");
  await expect(rows(page).last()).toHaveAttribute("aria-description", /^Will start at step/);
  await tree(page).press("Shift+Enter");
  await expect(rows(page).last().locator(".fresh")).toHaveText("→ 4");
  await tree(page).press("ArrowUp");
  await tree(page).press("ArrowRight");
  await tree(page).press("ArrowRight");
  await expect(rows(page)).toHaveCount(4);
  await tree(page).press("Enter");
  await expect(running(page)).toHaveAttribute("aria-level", "2");
});

test("a program with no function of its own says so, and has the library's calls", async ({
  app,
  page,
}) => {
  await app.open("iszero 2");
  await expect(await app.showTab("Calls")).toContainText("this one uses none");
  await page.getByLabel("Show library calls").check();
  await expect(rows(page).first()).toHaveText(/^iszero 2 → false/);
});

test("in predict mode Calls gives nothing away", async ({ app, page }) => {
  await app.open(sum, { s: 20, predict: "next" });
  await app.showTab("Calls");
  await expect(rows(page)).toHaveText(["sum 3 running"]);
});

test("the running call is followed far down a deep recursion", async ({ app, page }) => {
  await app.open("sum n = if n == 0 then 0 else n + sum (n - 1); sum 100000", { s: 500_000 });
  await app.showTab("Calls");
  await expect(running(page)).toContainText(/^depth \d\d,\d{3}sum \d+/);
  await expect(running(page).locator(".call")).toBeInViewport({ ratio: 0.99 });
  expect(await rows(page).count()).toBeLessThan(15);
  await tree(page).press("Home");
  await expect(rows(page).first()).toHaveText("sum 100000");
  await app.expectState({ step: 500_000 });
});
