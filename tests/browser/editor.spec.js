import { expect, paperExample, stopClock, test } from "./page-helpers.js";

const inEditor = (app, selector) => app.page.locator(`.editor ${selector}`);

test("a typed backslash is λ, but not a pasted one or that of \\lambda", async ({ app, page }) => {
  await app.open();
  await app.type("(\\x. x x) \\y. y");
  await app.expectState({ source: "(λx. x x) λy. y" });
  await app.type("\\lambda f.\\, \\lambda x. f x");
  await app.expectState({ source: "\\lambda f.\\, \\lambda x. f x" });
  await expect(app.term).toHaveText("λf. λx. f x");

  await app.editor.press("ControlOrMeta+a");
  await app.editor.evaluate((editor) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "\\z. z");
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await app.expectState({ text: "\\z. z", source: "\\z. z" });
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.editor).not.toHaveText("\\z. z");
});

test("a step straight after typing is a step of what was typed", async ({ app, page }) => {
  await app.open();
  await app.type("K I S");
  await page.keyboard.press("ControlOrMeta+Enter");
  await page.keyboard.press("ArrowRight");
  await app.expectState({ text: "K I S", source: "K I S", step: 1 });
});

test("tokens are coloured as the core reads them, and brackets are matched", async ({ app }) => {
  await app.open("# 𝜆 note\nid x = x\n(id succ) 2 free");
  const tokens = { comment: "# 𝜆 note", definition: "id", numeral: "2", free: "free" };
  for (const [kind, text] of Object.entries({ ...tokens, library: "succ", defined: "id" })) {
    await expect(inEditor(app, `.token-${kind}`)).toHaveText(text);
  }
  await app.editor.press("ControlOrMeta+End");
  await app.editor.press("Home");
  await expect(inEditor(app, ".cm-matchingBracket")).toHaveText(["(", ")"]);
});

test("an error is underlined in place, while the text and the last picture stay", async ({
  app,
  page,
}) => {
  await app.open(paperExample, { s: 2 });
  await app.editor.fill("I\n𝜆𝑥. 𝑥) y");
  await expect(app.notices.getByRole("alert")).toContainText("Line 2, column 6");
  await expect(inEditor(app, ".cm-lintRange-error")).toHaveText(")");
  await app.expectState({ text: "I\n𝜆𝑥. 𝑥) y", source: paperExample, step: 2 });
  await expect(page.locator("[data-cell]").first()).toBeVisible();
  await expect(inEditor(app, ".source-redex")).toHaveCount(0);

  await app.button("Line 2, column 6").click();
  await page.keyboard.press("Backspace");
  await app.expectState({ source: "I\n𝜆𝑥. 𝑥 y", step: 0 });
  await expect(app.notices.getByRole("alert")).toHaveText("");
  await expect(inEditor(app, ".cm-lintRange-error")).toHaveCount(0);
});

test("a suggestion is applied with a click", async ({ app }) => {
  await app.open("# 𝜆\r\niszreo 0");
  await expect(inEditor(app, ".cm-lintRange-warning")).toHaveText("iszreo");
  await app.button("Use iszero").click();
  await app.expectState({ source: "# 𝜆\niszero 0" });
});

test("the redex, its function and its argument are marked in the source", async ({ app, page }) => {
  const marked = async (part) =>
    (await inEditor(app, `.source-${part}`).allTextContents()).join("");
  await app.open(paperExample, { s: 2 });
  await expect.poll(() => marked("redex")).toBe(paperExample);
  expect(await marked("function")).toContain("λx. x (x x)");
  expect(await marked("argument")).toBe("λy. y");
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => marked("redex")).toMatch(/^\(?x x\)?$/);
  await page.keyboard.press("End");
  await expect.poll(() => marked("redex")).toBe("");
});

test("names are completed, and Enter alone is always a new line", async ({ app, page }) => {
  await app.open();
  await app.type("island = I\nis");
  const options = page.getByRole("listbox", { name: "Completions" }).getByRole("option");
  await expect(options).toContainText(["island", "isnil", "iszero"]);
  await options.filter({ hasText: "iszero" }).click();
  await page.keyboard.type(" is");
  await expect(options.first()).toBeVisible();
  await page.keyboard.press("Enter");
  await app.expectState({ text: "island = I\niszero is\n" });
});

test("hovering over a name shows the definition that it means", async ({ app, page }) => {
  await app.open("two = 1\ntwo = succ 1\nPLUS two");
  await inEditor(app, ".token-defined").hover();
  await expect(page.locator(".definition-tip")).toHaveText("two = succ 1");
  await inEditor(app, ".token-library").last().hover();
  await expect(page.locator(".definition-tip")).toContainText("plus");
});

test("the editor can be enlarged for a long text", async ({ app }) => {
  await app.open(`${"# line\n".repeat(15)}succ 1`);
  await expect(inEditor(app, ".cm-line").last()).toBeInViewport();
  await expect(inEditor(app, ".cm-line").first()).not.toBeInViewport();
  await app.button("Enlarge the editor").click();
  await expect(inEditor(app, ".cm-line").first()).toBeInViewport();
});

test("the error in a long linked text is brought into sight", async ({ app }) => {
  await app.open(`${"# line\n".repeat(200)}succ 1)`);
  await expect(inEditor(app, ".cm-lintRange-error")).toBeInViewport();
});

test("Tab leaves the editor, in both directions", async ({ app, page }) => {
  await app.open();
  for (const key of ["Tab", "Shift+Tab"]) {
    await app.editor.focus();
    await page.keyboard.press(key);
    await expect(app.editor).not.toBeFocused();
  }
  await app.expectState({ text: paperExample });
});

test("a large text is read when the typing pauses, not at every key", async ({ app, page }) => {
  await page.clock.install();
  await app.open();
  const large = Array.from({ length: 8000 }, (_, n) => `f${n} = λx. x x\n`).join("");
  await page.evaluate((source) => {
    const machine = document.querySelector("rcam-machine");
    const send = machine.player.send.bind(machine.player);
    window.ops = [];
    machine.player.send = (request) => ops.push(request.op) && send(request);
    machine.source = source;
  }, large);
  await expect(inEditor(app, ".token-definition").first()).toHaveText("f0");
  await expect(page.locator(".steps-term")).toHaveText(["f7999", "λx. x x"]);
  await app.editor.press("ControlOrMeta+End");
  await stopClock(page);
  await page.evaluate("ops.length = 0");
  for (const key of "f1 f2") {
    await page.keyboard.type(key);
    await page.clock.runFor(150);
  }
  const readsNoText = ["seek", "view", "library"];
  expect((await page.evaluate("ops")).filter((op) => !readsNoText.includes(op))).toEqual([]);
  await page.clock.resume();
  await expect(app.term).toHaveText("f1 f2");
});

test("a step in the library’s code marks the call that it works for", async ({ app }) => {
  const source = "not (iszero (pred 1))";
  const marked = async () => (await inEditor(app, ".source-within").allTextContents()).join("");
  for (const [s, call] of [
    [4, "iszero (pred 1)"],
    [18, ""],
    [12, "iszero (pred 1)"],
    [22, ""],
    [19, source],
  ]) {
    await app.open(source, { s });
    await app.expectState({ step: s });
    await expect.poll(marked).toBe(call);
  }
});

test("Esc leaves the editor also while completion has yet to open", async ({ app, page }) => {
  await app.openFrozen();
  await app.editor.click();
  await app.type("I pl");
  await page.keyboard.press("Escape");
  await expect(app.editor).not.toBeFocused();
});

test("the menus stay where they are when the text gets long or short", async ({ app }) => {
  await app.open("a = 1\nb = 2\nplus a b");
  await expect(app.button("Enlarge the editor")).toBeVisible();
  const before = await app.button("File").boundingBox();
  await app.type("I");
  await expect(app.button("Enlarge the editor")).toBeHidden();
  expect(await app.button("File").boundingBox()).toEqual(before);
});
