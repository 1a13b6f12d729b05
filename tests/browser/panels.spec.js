import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, omega, paperExample, stopClock, test } from "./page-helpers.js";

const axeSource = readFileSync(
  createRequire(import.meta.url).resolve("axe-core/axe.min.js"),
  "utf8",
);
const tabs = ["Steps", "Calls", "Compare", "Trace", "Rule", "Crumbling", "Cost", "Invariants"];

const trace = (page) => page.getByRole("listbox", { name: "Steps of the run" });
const tab = (page, name) => page.getByRole("tab", { name, exact: true });

/** Passes each request and its reply through `spy`, which runs in the page. */
const intercept = (page, spy) =>
  page.evaluate(`{
    const { player } = document.querySelector("rcam-machine");
    const send = player.send.bind(player);
    player.send = (request) => (${spy})(request, send(request), player);
  }`);

test("tabs load on demand, work by keyboard, and leave the stage its room", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const scripts = [];
  page.on("response", (response) => scripts.push(response.text().catch(() => "")));
  const hasCharts = async () => (await Promise.all(scripts)).some((text) => /u-wrap/.test(text));
  await app.open();
  await expect(page.locator(".steps-row")).toHaveCount(4);
  expect((await page.locator("rcam-machine").boundingBox()).height).toBeGreaterThan(350);
  await expect(tab(page, "Steps")).toBeInViewport();
  expect(await hasCharts()).toBe(false);

  await tab(page, "Steps").focus();
  for (const name of (await page.getByRole("tab").allTextContents()).slice(1)) {
    await page.keyboard.press("ArrowRight");
    await expect(page.getByRole("tabpanel", { name }).locator("div > *").first()).toBeVisible();
  }
  expect(await hasCharts()).toBe(true);
  await app.expectState({ step: 0 });
  await app.showTab("Rule");
  await page.keyboard.press("ArrowRight");
  await app.expectState({ step: 1 });
});

test("a panel that cannot be downloaded says so, and the others work", async ({ app, page }) => {
  await app.open();
  await expect(page.locator(".steps-row")).toHaveCount(4);
  await page.route("**/*.js", (route) => route.abort());
  await tab(page, "Cost").click();
  await expect(page.getByRole("tabpanel")).toContainText("could not be shown");
  await app.showTab("Steps");
});

test("Trace shows the three layers, and a row jumps to its step", async ({ app, page }) => {
  await app.open();
  await app.showTab("Trace");
  const rows = trace(page).getByRole("option");
  await expect(rows.nth(3)).toContainText("m₁[*←z₂ z₄][z₄←z₂ z₂]▲[z₁←λx.");
  await rows.nth(3).click();
  await app.expectState({ step: 3 });
  await expect(rows.nth(3)).toHaveAttribute("aria-selected", "true");
  await app.button("Plotkin").click();
  await expect(rows.nth(4)).toHaveText("4βᵥ(λy. y) (λy. y)");
  await app.button("Crumbled").click();
  await expect(rows.nth(4)).toContainText("m₂[*←z₂ z₄][z₄←λy.[*←y]][z₁←");
  await app.button("Side by side").click();
  await expect(rows.nth(1)).toContainText("seastands stillstands still[*←z₁ z₂]");
  await expect(rows.nth(3)).not.toContainText("still");
});

test("Trace scrolls through two million rows, and follows the step", async ({ app, page }) => {
  await page.clock.install();
  await app.open(omega, { s: 2_000_000 });
  await app.showTab("Trace");
  const list = trace(page);
  const first = list.getByRole("option").first();
  const firstStep = async () => Number(await first.getAttribute("aria-posinset")) - 1;
  await expect(list.getByRole("option", { selected: true })).toContainText("2,000,000m₁[*←z₂ z₂]");
  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight / 2));
  // The list has a row for every step of the timeline, which reaches past the present one.
  const last = Number(await page.getByRole("slider", { name: "Timeline" }).getAttribute("max"));
  await expect.poll(firstStep).toBeLessThan(last / 2 + 1000);
  const middle = await firstStep();
  expect(middle).toBeGreaterThan(last / 2 - 1000);
  await expect(first).toContainText("[*←z₂ z₂]▲");
  await list.hover();
  await page.mouse.wheel(0, 60);
  await expect.poll(firstStep).toBe(middle + 2);
  expect(await list.getByRole("option").count()).toBeLessThan(12);

  await list.press("Home");
  await list.press("ArrowDown");
  await expect(first).toContainText("0[*←z₁ z₂]");
  await app.expectState({ step: 2_000_000 });
  await list.press("Enter");
  await app.expectState({ step: 1 });
  await list.press("End");
  await expect(first).toContainText("Far ahead");

  // A key that comes between a step and the list's update is not undone by the update.
  await stopClock(page);
  await list.press("ArrowRight");
  await list.press("End");
  await page.clock.runFor(1000);
  await app.expectState({ step: 2 });
  await expect(first).toContainText("Far ahead");
});

test("Rule shows both directions, and how the inverse is chosen", async ({ app }) => {
  await app.open(paperExample, { s: 3 });
  const panel = await app.showTab("Rule");
  const forward = panel.getByRole("region", { name: "Next step forward" });
  const back = panel.getByRole("region", { name: "Next step back" });
  await expect(forward).toContainText("E[z←x y] ▲ V, H → E ▲ [z←v]V, ⟨x,y⟩:H");
  await expect(forward).toContainText("E[z₄←z₂ z₂] ▲ V, H → E ▲ [z₄←λy.[*←y]]V, ⟨z₂,z₂⟩:H");
  await expect(back).toContainText("E[*←z₂ z₄][z₄←z₂ z₂] ▲ V, ⟨z₁,z₂⟩:H → E[*←z₁ z₂] ▲ V, H");
  await expect(back).toContainText("more than a variable.V(z₁) = λx.[*←x z₃][z₃←x x]");
  await expect(back.locator("[aria-current]")).toContainText("m₁ᵇ");
  await expect(back.locator(".ink-function", { hasText: "z₁" }).first()).toBeVisible();
  await app.forward.click();
  await expect(back.locator("[aria-current]")).toContainText("m₂ᵇ");
  await app.expectState({ step: 4 });

  await app.open("if false then λa. a else λb. b", { booleans: "primitive", s: 99 });
  await expect(back.locator("[aria-current]")).toContainText("ifᵇ");
  await expect(forward).toContainText("Nothing is left to evaluate");
});

test("Crumbling moves parts from the tree to the row, and previews the other order", async ({
  app,
  page,
}) => {
  await page.clock.install();
  await app.open(paperExample, { s: 2 });
  const panel = await app.showTab("Crumbling");
  const row = panel.locator("svg > g").last();
  const text = () => row.locator("text").allTextContents();
  await stopClock(page);
  await app.button("Next cell").click();
  await expect(panel).toContainText("C(u w, z) = [z←a b] C(u, a) C(w, b)");
  const heights = [];
  for (const ms of [700, 350, 1300]) {
    await page.clock.runFor(ms);
    heights.push((await row.locator("text", { hasText: "z₁" }).first().boundingBox()).y);
  }
  expect(heights[1] - heights[0]).toBeGreaterThan(10);
  expect(heights[2] - heights[1]).toBeGreaterThan(10);

  await app.button(/^Row/).click();
  expect((await text()).join("")).toBe("*←z₁z₂z₁←λx.*←xz₃z₃←xxz₂←λy.*←y");
  await app.button("Left to right").click();
  await page.clock.runFor(2500);
  expect((await text()).join("")).toBe("*←z₂z₁z₁←λy.*←yz₂←λx.*←xz₃z₃←xx");
  await app.expectState({ step: 2 });
  await app.button("Run the machine left to right").click();
  await app.expectState({ step: 0, options: { order: "left-to-right" } });
});

test("Crumbling says when it leaves part of a term out", async ({ app }) => {
  await app.open("succ 40");
  const panel = await app.showTab("Crumbling");
  await expect(panel).not.toContainText("Only the top");
  await panel.getByRole("combobox").selectOption("40");
  await expect(panel).toContainText("Only the top of the tree is drawn");
});

test("Cost follows the run, and shows a size explosion", async ({ app }) => {
  await app.open(paperExample, { s: 2 });
  const panel = await app.showTab("Cost");
  const value = (field) => panel.locator(`[data-field=${field}]`);
  await expect(panel.locator("canvas")).toHaveCount(4);
  await expect(value("redexes")).toHaveText("0");
  await app.forward.click();
  await expect(value("redexes")).toHaveText("9");
  await panel.getByRole("combobox").selectOption("1");
  await expect(value("snapshots")).toHaveText("22");

  await app.open("1100 (λx. λy. y x x) (λz. z)", { s: 9999 });
  await expect(value("readBackSize")).toHaveText(/^≈ \d\.\d\d × 10³³¹$/);
  await expect(value("stateSize")).toHaveText(/^[\d,]{5,6}$/);
});

test("Invariants gives its numbers, its bounds and its failures", async ({ app, page }) => {
  await app.open(paperExample, { s: 3 });
  const panel = await app.showTab("Invariants");
  await expect(panel.getByText("✓ Holds", { exact: true })).toHaveCount(5);
  await expect(panel).toContainText("2 ≤ 3 + 1·2 − 2 = 3");
  await app.open("(λx. x x x) (λx. x x x)", { s: 10_000 });
  await expect(panel).toContainText("The check was bounded");
  await expect(panel.getByText("Holds where checked")).toHaveCount(4);

  // No request can damage a state. The core's own tests do that, and get such a reply.
  await intercept(page, (request, reply) => {
    const values = { holds: false, checked: 1, culprit: "z₇" };
    return request.op === "invariants" ? { ...reply, values } : reply;
  });
  await app.forward.click();
  await expect(panel.getByRole("listitem").nth(1)).toContainText(/Fails.*at the cell z₇/s);
});

test("no panel asks the core anything during a run", async ({ app, page }) => {
  await app.openFrozen(omega);
  await intercept(page, ({ op }, reply, player) => {
    if (player.snapshot.activity.kind === "running") window.asked.add(op);
    return reply;
  });
  await page.evaluate(() => {
    window.asked = new Set();
    document.querySelector("rcam-machine").player.run(1);
  });
  for (const name of [...tabs, "Trace"]) {
    await tab(page, name).click();
    await expect(page.locator("#panels fieldset > [aria-busy=true]")).toHaveCount(0);
    await page.clock.runFor(100);
  }
  const asked = await page.evaluate(() => [...window.asked]);
  expect(asked).toContain("step");
  expect(asked.filter((op) => /steps|trace|peek|crumbling|cost|invariants/.test(op))).toEqual([]);
  await page.keyboard.press("Escape");
  await page.clock.resume();
  await expect(trace(page).getByRole("option", { selected: true })).toContainText("▲");
});

test("in predict mode no panel gives away the next step", async ({ app, page }) => {
  await app.open(paperExample, { s: 2, predict: "next" });
  await app.showTab("Trace");
  await expect(page.locator(".trace-row")).toHaveCount(3);
  const forward = (await app.showTab("Rule")).getByRole("region", { name: "Next step forward" });
  await expect(forward).toHaveText("Next step forward Hidden while you predict.");
  await expect(await app.showTab("Cost")).toContainText("from step 0 to step 2.");

  await app.open(paperExample, { s: 3, predict: "back" });
  await expect(await app.showTab("Rule")).not.toContainText("m₁");
  await app.showTab("Trace");
  await expect(trace(page)).not.toContainText(/m₁|sea/);
  const invariants = await app.showTab("Invariants");
  await expect(invariants).toContainText("Hidden while you predict");
  await expect(invariants).not.toContainText("#sea");
  const cost = await app.showTab("Cost");
  await expect(cost).toContainText("Hidden while you predict");
  await app.button("Ask forward").click();
  await expect(cost.locator("canvas")).toHaveCount(4);
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  test(`each panel passes axe and fits, ${colorScheme} at ${width} px`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await app.open("plus 2 3", { s: 2 });
    await page.evaluate(axeSource);
    for (const name of tabs) {
      await app.showTab(name);
      const found = await page.evaluate(async () => ({
        faults: (await axe.run("#panels")).violations.map(({ id, nodes }) => [id, nodes[0].html]),
        width: document.documentElement.scrollWidth,
      }));
      expect(found, name).toEqual({ faults: [], width });
    }
  });
}
