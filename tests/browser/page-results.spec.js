import { expect, framesPass, stopClock, test } from "./page-helpers.js";

test("the result comes with its normal form, its readings and the reason", async ({ app }) => {
  await app.open();
  await expect(app.result).toContainText("Result after 3 β-steps: λy. y");
  await app.open("plus 2 3");
  await expect(app.result.locator(".reading")).toHaveText("5");
  await app.button("Show λ-term").click();
  await expect(app.result.locator(".normal-form")).toHaveText(
    /^λ(\w+)\. λ\w+\.( \(?\1){5} \w+\)+$/,
  );
  await expect(app.result).toContainText("stops at a λ");
  await app.open("not true");
  await expect(app.result.locator(".reading")).toHaveText(["false"]);
  await app.button("Show λ-term").click();
  await expect(app.result.locator(".value")).toHaveText("false");
  await expect(app.result).not.toContainText("stops at a λ");
  await app.open("\\a b. b");
  await expect(app.result.locator(".reading")).toContainText(["0", "false"]);
});

test("the term keeps names until they are unfolded", async ({ app, page }) => {
  await app.open("id = \\a. a\nid id");
  await expect(app.term).toHaveText("id id");
  await app.button("Plain λ").click();
  await page.getByLabel("Unfold names").check();
  await expect(app.term).toHaveText("(λa. a) (λa. a)");
  await expect(app.result.locator(".value")).toHaveText("λa. a");
});

test("a normal form beyond the budget is said to be so, and can be tried for", async ({ app }) => {
  await app.open("\\u. pow 2 14 not true");
  await expect(app.result).toContainText("No normal form was found within 50,000 steps");
  await app.button("Try harder").click();
  await expect(app.result.locator(".normal-form")).toBeVisible();
});

/** As a hand does it: the pointer stays where it is, and the page has time to draw in between. */
async function pressAndRelease(page, button) {
  await button.hover();
  await page.mouse.down();
  await framesPass(page);
  await page.mouse.up();
}

const longBody = Array(30).fill("u").join(" ");

for (const [name, source, outcome] of [
  ["Go on to the normal form", `λu. I ${longBody} ${longBody}`, "Normal form after 1 β-step"],
  ["Try harder", `λu. pow 2 14 not true ${longBody} ${longBody}`, "Normal form:"],
]) {
  test(`under a line that is cut, one click presses “${name}”`, async ({ app, page }) => {
    await app.open(source);
    await pressAndRelease(page, app.button(name));
    await expect(app.result).toContainText(outcome);
  });
}

test("a line that is cut opens by a click or the keyboard, and stays open", async ({
  app,
  page,
}) => {
  await app.open(`λu. I ${longBody} ${longBody}`);
  const value = app.result.locator(".value");
  const isCut = () => value.evaluate((code) => code.scrollWidth > code.clientWidth);
  await expect.poll(isCut).toBe(true);
  await value.click();
  await expect.poll(isCut).toBe(false);
  await value.click();
  await expect.poll(isCut).toBe(true);
  await app.term.focus();
  await page.keyboard.press("Tab");
  await expect.poll(isCut).toBe(false);
  await pressAndRelease(page, app.button("Go on to the normal form"));
  await expect(app.result).toContainText("Normal form after 1 β-step");
});

test("a value that gets stuck under its λ has no normal form to try for", async ({ app }) => {
  await app.open("\\u. true u", { booleans: "primitive" });
  await expect(app.result).toContainText(
    "Reducing further gets stuck: a boolean is not a function",
  );
  await expect(app.button("Try harder")).toHaveCount(0);
});

test("an open result is said to stop at a free variable", async ({ app }) => {
  await app.open("g (λx. I x)");
  await expect(app.result).toContainText("stops at a free variable");
});

test("a long run gets its result at the end, and keeps it on the way back", async ({
  app,
  page,
}) => {
  await app.open("pow 2 16 not true");
  await expect(app.result).toContainText("No result in the first");
  await app.button("Keep going").click();
  await expect(app.result).toContainText("true");
  await page.keyboard.press("Home");
  await app.expectState({ step: 0 });
  await expect(app.result).toContainText("Result after");
});

test("an endless run can be given up, and a stuck one has no result", async ({ app, page }) => {
  await page.clock.install();
  await app.open("(λx. x x x) λx. x x x");
  await expect(app.result).toContainText("The term grows");
  // Left to itself, the run would end by filling its memory.
  await stopClock(page);
  await app.button("Keep going").click();
  await page.clock.runFor(100);
  await app.button("Give up").click();
  await page.clock.resume();
  await expect(app.button("Keep going")).toBeVisible();
  await app.open("true I", { booleans: "primitive" });
  await expect(app.result).toContainText("gets stuck");
});

test("stepping does not ask for the result again", async ({ app, page }) => {
  await app.openFrozen("plus 2 3");
  await expect(app.result).toContainText("Result");
  await page.evaluate(() => {
    const { player } = document.querySelector("rcam-machine");
    const send = player.send.bind(player);
    window.ops = [];
    player.send = (request) => ops.push(request.op) && send(request);
  });
  for (const key of ["ArrowRight", "ArrowRight", "End", "Home"]) await page.keyboard.press(key);
  await app.expectState({ step: 0 });
  await page.clock.runFor(1000);
  expect(await page.evaluate("ops")).toContain("step");
  expect(await page.evaluate("ops")).not.toContain("result");
});

test("a text with two readings says which it took, and switches at a click", async ({ app }) => {
  await app.open("λxy.xy");
  await expect(app.term).toHaveText("λxy. xy");
  await app.button("Read as letters").click();
  await expect(app.term).toHaveText("λx. λy. x y");
  await app.expectAddress({ t: "λxy.xy", s: "0", names: "letters" });
  await app.button("Decide for me").click();
  await expect(app.term).toHaveText("λxy. xy");
});

test("one of several terms is picked, until it is no longer there", async ({ app, page }) => {
  await app.open("K I\nsucc 1\nnot true");
  await expect(app.term).toHaveText("not true");
  await page.getByLabel("Term to run").selectOption("2: succ 1");
  await expect(app.term).toHaveText("succ 1");
  await app.type("pred 2");
  await expect(app.term).toHaveText("pred 2");
  await app.expectAddress({ t: "pred 2", s: "0" });
});

test("the library can be searched, and a name inserted", async ({ app, page }) => {
  await app.open("3");
  await app.button("Library").click();
  await page.getByLabel("Search the library").fill("iszero");
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText([/iszero.*=/]);
  await app.button("Insert iszero").click();
  await expect(app.editor).toBeFocused();
  await expect(app.term).toHaveText("iszero 3");
});
