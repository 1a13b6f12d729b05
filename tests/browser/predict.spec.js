import { test as embedded, named, openShare, snippetsFor } from "./embedding-helpers.js";
import { expect, omega, paperExample, test } from "./page-helpers.js";

test.use({ reducedMotion: "reduce" });

const quizOf = (page) => page.getByRole("group", { name: "Predict" });

/** All that the element shows or says outside the question, and the colours of its picture. */
const clues = (page) =>
  page.locator("rcam-machine").evaluate(({ shadowRoot }) => {
    const copy = shadowRoot.querySelector(".frame").cloneNode(true);
    for (const quiz of copy.querySelectorAll(".predict, [role=status]")) quiz.remove();
    return copy.innerHTML;
  });
const telling = /\bsea\b|m[12₁₂]\b|m₁|m₂|>(function|argument|result)<|#7436bd|#935600/;

test("right answers walk the run both ways, and nothing gives them away", async ({ app, page }) => {
  await app.open(paperExample, { s: 2 });
  expect(await clues(page)).toMatch(telling);
  await page.keyboard.press("Home");
  await page.getByRole("switch", { name: "Predict" }).click();
  await app.expectAddress({ t: paperExample, s: "0", predict: "next" });
  const rules = ["sea", "sea", "m₁", "m₂", "m₂"];
  for (const [step, rule] of rules.entries()) {
    await expect(quizOf(page)).toContainText("Which rule comes next?");
    expect(await clues(page)).not.toMatch(telling);
    await app.button(rule).click();
    await app.expectState({ step: step + 1 });
  }
  await expect(quizOf(page)).toContainText("* holds the result");
  await app.button("Ask backward").click();
  await expect(quizOf(page)).not.toContainText("Yes");
  for (const [step, rule] of [...rules.entries()].reverse()) {
    await expect(quizOf(page)).toContainText("Which step came before?");
    expect(await clues(page)).not.toMatch(telling);
    await app.button(rule).click();
    await app.expectState({ step });
  }
  await expect(quizOf(page)).toContainText("Score: 10 of 10");
  await page.keyboard.press("p");
  await expect(page.locator(".sentence")).toBeVisible();
});

test("the next question waits for the picture, but an answer does not", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await app.openFrozen(paperExample, { s: 2, predict: "next" });
  const question = page.getByText("Which rule comes next?", { exact: true });
  await expect(question).toBeVisible();
  await page.keyboard.press("2");
  await page.clock.runFor(500);
  await expect(quizOf(page)).toContainText("Yes, m₁");
  await expect(question).toBeHidden();
  await page.keyboard.press("3");
  await app.expectState({ step: 4 });
  await page.clock.runFor(2000);
  await expect(question).toBeVisible();
  // Beside a new question, the name of a rule would read as its answer.
  await expect(quizOf(page).locator(".verdict")).toHaveText(
    "Your last answer was right. Score: 2 of 2",
  );
});

test("the tabs keep the answer to themselves, whichever way the question faces", async ({
  app,
  page,
}) => {
  await app.open(paperExample, { s: 3 });
  await app.showTab("Trace");
  const panel = page.getByRole("tabpanel");
  await expect(panel).toContainText("m₂");
  await page.keyboard.press("p");
  await expect(panel).not.toContainText("m₂");
  await expect(panel).toContainText("m₁");
  await app.button("Ask backward").click();
  await app.expectAddress({ t: paperExample, s: "3", predict: "back" });
  await expect(panel).not.toContainText("m₁");
  await page.getByRole("tab", { name: "Rule" }).click();
  await expect(panel).toContainText("Hidden while you predict");
  await expect(panel).not.toContainText(/m₁|m₂/);
});

const branch = "(λb. if b then false else true) true";
const mistakes = [
  ["g a b", { s: 1 }, "m₂", /z₁ holds g a.*z₁ waits on a free variable.*: sea\./s],
  [paperExample, { s: 3, predict: "back" }, "m₂", /⟨z₁,z₂⟩ was a call of z₁.*: m₁\./],
  [branch, { s: 6, booleans: "primitive" }, "m₁", /⟨z₂,z₅,z₆⟩ names a test.*: if\./],
];

test("a wrong answer is explained from the state, which stays", async ({ app, page }) => {
  for (const [source, link, guess, explanation] of mistakes) {
    await app.open(source, { predict: "next", ...link });
    await app.expectState({ source, step: link.s });
    await app.button(guess).click();
    await expect(quizOf(page)).toContainText(explanation);
    await app.expectState({ step: link.s });
  }
  await page.keyboard.press("4");
  await app.expectState({ step: 5 });
  await expect(quizOf(page)).toContainText("Score: 0 of 1");
});

test("it asks again after a long run, and `predict=0` is off", async ({ app, page }) => {
  await app.openFrozen(omega, { predict: "1" });
  await app.button("sea").press("End");
  await expect(quizOf(page)).toContainText("Running…");
  await page.keyboard.press("Escape");
  await expect(quizOf(page)).toContainText("[*←z₂ z₂], and z₂ holds λx.[*←x x]");
  await app.open(omega, { predict: "0" });
  await expect(quizOf(page)).toBeHidden();
});

embedded("it works in an element, in embed.html and from Share", async ({ page, host, script }) => {
  await host(
    `${script}<rcam-machine predict step="2" show="stage link">${paperExample}</rcam-machine>`,
  );
  await named(page, "m₁").click();
  await expect(page.locator("rcam-machine")).toHaveJSProperty("step", 3);
  await expect(page.getByRole("link")).toHaveAttribute("href", /s=3&predict/);

  await page.goto(`embed.html#t=${paperExample}&s=3&predict=back`);
  await expect(quizOf(page)).toContainText("Which step came before?");
  await page.keyboard.press("2");
  await expect(page.locator("rcam-machine")).toHaveJSProperty("step", 2);

  const dialog = await openShare(page, { t: paperExample });
  const [snippet] = await snippetsFor(dialog, "HTML", { Predict: "The next rule" });
  expect(snippet).toContain('predict="next"');
  await expect(quizOf(dialog)).toBeVisible();
});
