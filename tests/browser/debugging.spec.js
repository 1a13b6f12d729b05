import { expectAccessible } from "./axe-helpers.js";
import { expect, omega, paperExample, stopClock, test } from "./page-helpers.js";

const factorial = "fact n = if iszero n then 1 else mult n (fact (pred n))\nfact 2";

const cell = (page, name) => page.locator(`.stage [data-cell="${name}"]`);
const note = (page) => page.getByRole("group", { name: "Debugger" });
const joined = async (pieces) => (await pieces.allTextContents()).join("");

async function putCaret(app, at) {
  await app.editor.press("ControlOrMeta+Home");
  for (let moved = 0; moved < at; moved++) await app.page.keyboard.press("ArrowRight");
}

/** The cell that is pointed at, and what is marked in the text and in the term. */
async function expectLinked(app, name, source, term) {
  const read = async () => [
    await app.page.evaluate(() => {
      const machine = document.querySelector("rcam-machine");
      const { pointed } = machine.player.snapshot;
      return machine.shadowRoot.querySelector(`[data-id="${pointed}"]`)?.dataset.cell ?? null;
    }),
    await joined(app.editor.locator(".source-pointed")),
    await joined(app.term.locator(".pointed")),
  ];
  await expect.poll(read).toEqual([name, source, term]);
}

test("pointing at a cell, its text or its term marks the other two", async ({ app, page }) => {
  await app.open("plus 2 (succ 3)");
  await expect(app.editor.locator(".source-function")).toHaveText("succ");
  await expect(app.editor.locator(".source-argument")).toHaveText("3");
  await cell(page, "z₂").hover();
  await expectLinked(app, "z₂", "succ 3", "(succ 3)");
  await app.term.getByText("succ").hover();
  await expectLinked(app, "succ", "succ", "succ");
  await app.editor.getByText("3").hover();
  await expectLinked(app, "3", "3", "3");
  await page.getByRole("heading", { name: "RCAM" }).hover();
  await expectLinked(app, null, "", "");
});

test("the caret and the arrow keys link the views too", async ({ app, page }) => {
  await app.open(paperExample);
  await putCaret(app, 15);
  await expectLinked(app, "z₂", "λy. y", "(λy. y)");
  await app.term.focus();
  await expectLinked(app, null, "", "");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await expectLinked(app, "z₁", "λx. x (x x)", "(λx. x (x x))");
  await page.keyboard.press("Enter");
  await expect(note(page)).toContainText("Cell z₁");
  await cell(page, "z₂").focus();
  await expectLinked(app, "z₂", "λy. y", "(λy. y)");
});

test("a breakpoint stops runs and play both ways, and follows edits", async ({ app, page }) => {
  await app.open(paperExample);
  await putCaret(app, 8);
  await page.keyboard.press("F9");
  await expect.poll(() => joined(app.editor.locator(".source-breakpoint"))).toBe("x x");
  await page.keyboard.press("Escape");
  for (const [key, step] of Object.entries({ End: [3, 5], Home: [3, 0] })) {
    await page.keyboard.press(key);
    await app.expectState({ step: step[0] });
    await expect(note(page)).toContainText("stopped at x x, line 1");
    await page.keyboard.press(key);
    await app.expectState({ step: step[1] });
    await expect(note(page)).toBeHidden();
  }
  await page.getByRole("combobox", { name: "Speed" }).selectOption("16");
  await app.button("Play").click();
  await expect(note(page)).toBeVisible();
  await expect(app.button("Play")).toBeVisible();
  await app.expectState({ step: 3 });

  await putCaret(app, 0);
  await page.keyboard.type("# note\n");
  await page.keyboard.press("Escape");
  await page.keyboard.press("End");
  await expect(note(page)).toContainText("stopped at x x, line 2");
  await app.type("I (K I) (K I)");
  await expect(page.locator(".has-breakpoint")).toHaveCount(0);
});

test("Present says why a run stopped at a breakpoint", async ({ app, page }) => {
  await app.open(paperExample);
  await putCaret(app, 8);
  await page.keyboard.press("F9");
  await expect(app.editor.locator(".source-breakpoint").first()).toBeVisible();
  await app.button("Present").click();
  await expect(page.locator("#present-bar")).toBeFocused();
  await page.keyboard.press("End");
  await expect(page.getByText("stopped at")).toBeInViewport();
});

test("definitions take breakpoints, in the margin or the tab", async ({ app, page }) => {
  await page.clock.install();
  await app.open(factorial);
  await page.locator(".breakpoint-gutter .cm-gutterElement").first().click();
  await page.getByRole("tab", { name: "Debug" }).click();
  await page.getByRole("group", { name: "Break on a definition" }).getByText("mult").click();
  await expect(page.getByRole("list", { name: "Breakpoints" }).getByRole("listitem")).toHaveCount(
    2,
  );
  for (const name of ["fact", "fact", "fact", "mult", "mult"]) {
    await app.button("Run to the end").click();
    await expect(note(page)).toContainText(`the definition ${name}`);
  }
  // "Breakpoint set" goes by itself, and must not do so while axe is reading it.
  await page.clock.fastForward(3000);
  await expect(app.messages).toHaveText("");
  await expectAccessible(page, "At a breakpoint");
  await app.button("Remove the breakpoint at mult").click();
  await app.button("Run to the start").click();
  await expect(note(page)).toContainText("the definition fact");
});

test("a breakpoint at step 0 stops a run once, and outlives the tour", async ({ app, page }) => {
  await app.open("sq x = mult x x\nsq 3");
  await page.getByRole("tab", { name: "Debug" }).click();
  await app.button("sq").click();
  await app.button("Tour").click();
  await app.button("Leave the tour").click();
  await app.expectState({ source: "sq x = mult x x\nsq 3" });
  await app.button("Run to the end").click();
  await expect(note(page)).toContainText("the definition sq");
  await app.expectState({ step: 0 });
  await app.button("Close the note").press("Enter");
  await expect(page.locator(".stage > svg")).toBeFocused();
  await app.button("Run to the end").click();
  await app.expectState({ step: 5 });
});

test("a local function takes a breakpoint, whose note leaves the running call in sight", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open("let rec go n a = if n == 0 then a else go (n - 1) (a + n) in go 9 0");
  await page.getByRole("tab", { name: "Debug" }).click();
  await app.button("go").click();
  for (const call of ["go 9 0", "go 8 9", "go 7 17", "go 6 24", "go 5 30"]) {
    await app.button("Run to the end").click();
    await expect(note(page)).toContainText(`about to call ${call}.`);
  }
  const running = page.locator(".crumb.running");
  await expect(running).toHaveText("go 6 24");
  const gap = async () => {
    const { y, height } = await running.boundingBox();
    return (await note(page).boundingBox()).y - y - height;
  };
  await expect.poll(gap).toBeGreaterThan(0);
  await app.button("Present").click();
  await expect(page.locator("#present-bar")).toBeVisible();
  await expect.poll(gap).toBeGreaterThan(0);
});

test("β stops at arithmetic, whose operands lead further back", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open("(1 + 2) * (9 - 4)");
  await app.button("Next β-step").click();
  await expect(app.term).toHaveText("(1 + 2) * 5");
  await page.keyboard.press("Shift+ArrowRight");
  await expect(app.term).toHaveText("3 * 5");
  await page.keyboard.press("Shift+ArrowRight");
  await expect(app.term).toHaveText("15");
  await cell(page, "*").press("w");
  await expect(app.button(/^Follow/)).toHaveText([/= 3$/, /= 5$/]);
  await app.button(/= 5$/).click();
  await expect(app.button(/^Follow/)).toHaveText([/= 9$/, /= 4$/]);
  await expect(app.term).toHaveText("(1 + 2) * 5");
});

test("a run that is only long is said to end, and a runaway function is named", async ({ app }) => {
  await app.open("sum n = if n == 0 then 0 else n + sum (n - 1); sum 4000");
  await expect(app.result).toContainText("The run is long, but it ends");
  await expect(app.result).not.toContainText(/grows|by need|base case/);
  await app.open("fact n = n * fact (n - 1); fact 3");
  await expect(app.result).toContainText("fact keeps calling itself");
});

test("a cell leads back to the steps that changed it and made it", async ({ app, page }) => {
  await app.open(paperExample, { s: 5 });
  await cell(page, "z₄").click();
  await app.button("Where did this come from?").click();
  await app.expectState({ step: 4 });
  await expect(note(page)).toContainText("last changed z₄: z₂ z₂ returned the value of z₂");
  await app.button("And before?").click();
  await app.expectState({ step: 3 });
  await expect(note(page)).toContainText("Step 3 (m₁) made z₄: z₁ was applied to z₂");
  await app.button("Return to step 5").click();
  await app.expectState({ step: 5 });
  await cell(page, "z₁").focus();
  await page.keyboard.press("w");
  await app.expectState({ step: 0 });
  await expect(note(page)).toContainText("z₁ is a cell of the program’s crumbling");
});

test("a cell that is folded away at its origin is shown, at that step only", async ({
  app,
  page,
}) => {
  await app.open(`(λx. ${"x (".repeat(40)}x${")".repeat(40)}) I`, { s: 40 });
  await cell(page, "*").press("w");
  await expect(note(page)).toContainText("last changed *");
  await expect(page.locator(".drawer [data-cell]").first()).toHaveAttribute("data-cell", "*");
  await app.button("Return to step 40").click();
  await expect(page.locator(".drawer")).toHaveCount(0);
});

test("on a phone an opened gap comes into sight", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await app.open("20 succ 0", { s: 50 });
  await page.locator("[data-gap]").last().press("Enter");
  await expect(page.locator(".drawer")).toBeInViewport({ ratio: 0.99 });
});

test("in predict mode a cell’s origin does not name the rule", async ({ app, page }) => {
  await app.open(paperExample, { s: 5 });
  await cell(page, "z₄").press("w");
  await expect(note(page)).toContainText("m₂");
  await page.getByRole("switch", { name: "Predict" }).click();
  await expect(note(page)).toBeHidden();
  await cell(page, "z₄").press("w");
  await expect(note(page)).toContainText("Step 4 last changed z₄.");
  await expect(note(page)).not.toContainText(/m₂|returned/);
});

test("on a phone the note is in sight and covers none of the machine", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await app.open(paperExample, { s: 5 });
  await cell(page, "z₄").click();
  await app.button("Where did this come from?").click();
  await expect(note(page)).toContainText("last changed");
  await expect(note(page)).toBeInViewport({ ratio: 0.99 });
  const machine = await page.locator("rcam-machine").boundingBox();
  expect((await note(page).boundingBox()).y).toBeGreaterThanOrEqual(machine.y + machine.height);
});

test("a cell in an opened body is linked, and can be asked about", async ({ app, page }) => {
  await app.open(`(λx y. x ${"(y y) ".repeat(12)}(y x)) I`, { s: 3 });
  await cell(page, "*").click();
  const opened = page.locator(".drawer [data-cell]").first();
  await opened.hover();
  await expect.poll(() => joined(app.editor.locator(".source-pointed"))).toMatch(/^x .*\(y x\)$/);
  await opened.press("Enter");
  await app.button("Where did this come from?").click();
  await expect(note(page)).toContainText("Step 2 (m₁) made *");
});

test("O steps over a call and back, and an endless call can be stopped", async ({ app, page }) => {
  await page.clock.install();
  await app.open(paperExample, { s: 2 });
  await page.keyboard.press("o");
  await app.expectState({ step: 5 });
  await page.keyboard.press("Shift+O");
  await app.expectState({ step: 2 });
  await app.open(omega, { s: 2 });
  await expect(app.result).toContainText("never ends");
  await stopClock(page);
  await page.keyboard.press("o");
  await app.button("Stop").click();
  expect((await app.state()).step).toBeGreaterThan(100);
});

test("a cycle is shown, growth is only measured, and a long run is neither", async ({ app }) => {
  await app.open("(λx. I x x) λx. I x x");
  await expect(app.result).toContainText(
    "This term never ends by value: it repeats every 2 β-steps.",
  );
  await expect(app.result.getByRole("listitem")).toHaveCount(3);
  await app.button("Step 4").click();
  await app.expectState({ step: 4 });
  await app.open("(λx. x x x) λx. x x x");
  await expect(app.result).toContainText("7,013 after 1,000");
  await expect(app.result).not.toContainText("This term never ends");
  await app.open("(λn. omega) (pow 2 16 not true)");
  await expect(app.result).toContainText("may be long, or endless");
  await app.button("Keep going").click();
  await expect(app.result).toContainText("This term never ends");
});

test("Y is explained, also out of memory, and Z is one undoable click", async ({ app, page }) => {
  const source = "Y (λself n. if iszero n then 1 else self (pred n)) 2";
  await app.open(source);
  await page.evaluate((text) => {
    document.querySelector("rcam-machine").player.load(text, { memoryLimit: 20_000 }, 1e6);
  }, source);
  await expect(app.result).toContainText("runs out of memory");
  await expect(app.result).toContainText("because of a Y combinator");
  await expectAccessible(page, "Out of memory");
  await app.button("Use Z instead").click();
  await app.expectState({ source: source.replace("Y", "Z") });
  await expect(app.result.locator(".reading").first()).toHaveText("1");
  await page.keyboard.press("ControlOrMeta+z");
  await app.expectState({ source });
  await app.button("Use Z instead").click();
  await app.button("Undo").click();
  await app.expectState({ source });
});

test("stepping over during a run starts from where the machine is", async ({ app, page }) => {
  await app.openFrozen("pow 2 22 I I");
  await page.keyboard.press("End");
  await page.clock.runFor(40);
  const machine = page.locator("rcam-machine");
  const { shown, view } = await machine.evaluate(({ player }) => ({
    shown: player.step,
    view: player.send({ op: "view" }),
  }));
  expect(view.state.step).toBeGreaterThan(shown);
  await page.keyboard.press("o");
  await page.clock.runFor(2000);
  const newest = await machine.evaluate(({ player }) => player.snapshot.view.evaluated.at(-1).id);
  expect(newest).toBe(view.next.cell.id);
});
