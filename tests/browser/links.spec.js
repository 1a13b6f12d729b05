import { readFileSync } from "node:fs";
import { expect, omega, paperExample, test } from "./page-helpers.js";

const pinned = JSON.parse(readFileSync(new URL("../web/links-v1.json", import.meta.url), "utf8"));
const hurry = (steps) =>
  `for (let done = 0; done < ${steps}; done++) document.querySelector("rcam-machine").step++;`;

test("every version 1 link opens at its state", async ({ app, page }) => {
  for (const { fragment, state } of pinned.links) {
    await app.visit(fragment);
    await app.expectState({ ...state, text: state.source });
    await expect(app.messages).toHaveText("");
  }
  await page.reload();
  await app.expectState(pinned.links.at(-1).state);
});

test("every version 1 draft opens at its state", async ({ app, page }) => {
  await app.open();
  for (const { stored, state } of pinned.drafts) {
    await page.evaluate((text) => localStorage.setItem("rcam.drafts.v1", text), stored);
    await app.open();
    await app.expectState(state);
  }
});

test("the address follows the text, options and step, in one entry of the history", async ({
  app,
  page,
}) => {
  await app.open();
  await app.expectAddress({ t: paperExample, s: "0" });
  const entries = await page.evaluate("history.length");
  await app.type("K I");
  await app.choose(/^Strategy/, "left to right");
  await app.forward.click();
  await app.expectAddress({ t: "K I", s: "1", order: "left-to-right" });
  await app.type("(not a program");
  await app.expectAddress({ t: "(not a program", s: "0", order: "left-to-right" });
  expect(await page.evaluate("history.length")).toBe(entries);
});

test("a reload finds steps that the address had no time for", async ({ app, page }) => {
  await app.open(omega);
  await Promise.all([page.waitForEvent("load"), page.evaluate(`${hurry(60)} location.reload()`)]);
  await app.expectState({ step: 60 });
});

test("Back, Forward and editing the fragment work", async ({ app, page }) => {
  await app.open(paperExample);
  await app.forward.click();
  await page.evaluate("location.hash = 't=plus+2+3&s=2&theme=dark'");
  await app.expectState({ text: "plus 2 3", step: 2 });
  await app.forward.click();
  await page.goBack();
  await app.expectState({ text: paperExample, step: 1 });
  await page.goForward();
  await app.expectState({ text: "plus 2 3", step: 3 });
  await app.expectAddress({ t: "plus 2 3", s: "3", theme: "dark" });

  await app.choose("File", "New program");
  await app.expectAddress({ t: "", s: "0" });
  await page.goBack();
  await app.expectState({ text: "plus 2 3", step: 3 });
});

test("a faulty link says so, keeps what it can and stays in the address", async ({ app, page }) => {
  const packed = pinned.links.find(({ fragment }) => fragment.includes("&z=")).fragment;
  for (const [fragment, says, text] of [
    ["#v=1&t=K%20I%20%CE", "cut short", /^K I $/],
    [packed.slice(0, -20), "cut short", /^# Factorial/],
    ["#v=1&z=____&s=2", "damaged", /^\(λx/],
    ["#v=2&t=S+K&s=99", "later version", /^S K$/],
    ["#t=I&order=%3Cb%3Eup", "“order=<b>up”", /^I$/],
  ]) {
    await app.visit(fragment);
    await expect(app.messages.getByRole("alert")).toContainText(says);
    await app.expectState({ text: expect.stringMatching(text) });
    expect(await page.evaluate("location.hash")).toBe(fragment);
  }
});

test("a link with &amp; or percent-encoded whole opens its own program", async ({ app }) => {
  for (const [fragment, t] of [
    ["v=1&amp;t=K%20I&amp;s=1&amp;strategy=need", "K I"],
    [encodeURIComponent("v=1&t=S%20K&s=1&strategy=need"), "S K"],
  ]) {
    await app.visit(`#${fragment}`);
    await app.expectState({ text: t, step: 1, options: { strategy: "need" } });
    await app.expectAddress({ t, s: "1", strategy: "need" });
    await expect(app.messages).toHaveText("");
  }
});

test("a faulty link and its messages go together, and Back returns to both", async ({
  app,
  page,
}) => {
  const hash = () => page.evaluate("location.hash");
  await app.open();
  await app.type("my draft");
  await app.expectState({ source: "my draft" });
  for (const [fragment, says, step, leave] of [
    ["#K%20I", "no program", 0, () => app.type("I")],
    // The page itself drops `example`, and stops short of the step.
    ["#v=1&s=99&example=m1&t=K%20I", "cut short", 2, () => app.button("Step back").click()],
    ["#t=S+K&strat", "cut short", 0, () => app.choose(/^Strategy/, "Call by need")],
    ["#t=S+I&strat", "cut short", 0, () => app.choose("File", "New program")],
  ]) {
    await app.visit(fragment);
    await expect(app.messages).toContainText(says);
    await app.expectState({ step });
    expect(await hash()).toBe(fragment);
    await leave();
    await expect(app.messages).toHaveText("");
    await expect.poll(hash).toMatch(/&v=1$/);
    await page.goBack();
    await expect(app.messages).toContainText(says);
    expect(await hash()).toBe(fragment);
  }
});

test("a fragment with only settings says so, and applies them", async ({ app, page }) => {
  await page.goto("./#s=2&strategy=name");
  await expect(app.messages).toContainText("The paper’s example is shown instead.");
  await app.expectState({ source: paperExample, step: 2, options: { strategy: "name" } });
});

test("an example's option goes with its text, and one that stays is named", async ({ app }) => {
  await app.open();
  await app.choose("Examples", "Getting stuck");
  await expect(app.notices).toContainText("Booleans are primitive");
  await app.type("true 1 2");
  await app.expectAddress({ t: "true 1 2", s: "0" });
  await app.open("true 1 2", { booleans: "primitive" });
  await app.button("Use Church booleans").click();
  await app.expectAddress({ t: "true 1 2", s: "0" });
});

test("a program that is pasted over is a draft, and deleting it can be undone", async ({
  app,
  page,
}) => {
  const listed = page.locator(".draft code");
  await app.open("plus 2 3");
  await app.editor.press("ControlOrMeta+a");
  await app.editor.evaluate((editor) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "S K K");
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await app.expectState({ source: "S K K" });
  await app.choose("File", "Drafts…");
  await expect(listed).toHaveText(["S K K", "plus 2 3"]);
  await app.button("Delete").last().dblclick();
  await expect(listed).toHaveText(["S K K"]);
  await expect(app.button("Undo")).toBeFocused();
  await page.keyboard.press("Enter");
  await page.reload();
  await app.choose("File", "Drafts…");
  await expect(listed).toHaveText(["S K K", "plus 2 3"]);
});

test("a program opens at its top, wherever the last was scrolled to", async ({ app, page }) => {
  const long = (name) => Array.from({ length: 60 }, (_, n) => `${name}${n} = I`).join("\n");
  await app.open(long("a"));
  await app.editor.press("ControlOrMeta+End");
  await expect(app.editor.getByText("a59")).toBeInViewport();
  await app.open(long("b"));
  await expect(page.locator(".cm-line", { hasText: "b0 = I" })).toBeInViewport();
});

test("a link that names no term of its program says so", async ({ app }) => {
  await app.open("1; 2", { main: 7 });
  await expect(app.messages).toContainText("main=7");
  await app.expectState({ source: "1; 2" });
  expect(app.page.url()).toContain("main=7");
});

test("a link whose program is lost leaves the draft as it was", async ({ app, page }) => {
  await app.open();
  await app.type("mult 2 3");
  await app.expectState({ source: "mult 2 3" });
  await app.button("Share").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.evaluate("location.hash = '#v=1&z=AAAA&s=1&order=left-to-right'");
  await expect(app.messages).toContainText("link");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  const { source, step, options } = await app.state();
  expect([source, step, options.order]).toEqual(["mult 2 3", 0, undefined]);
});

test("the draft outlives a reload, a link, and edits to that link", async ({ app, page }) => {
  await app.open();
  await app.type("my (draft");
  await page.reload();
  await app.expectState({ text: "my (draft" });

  await app.open("K I");
  await app.forward.click();
  await app.open();
  await app.expectState({ text: "my (draft" });
  await expect(app.messages).toHaveText("");

  await app.open("K I");
  await app.type("S K");
  await app.expectState({ source: "S K" });
  await app.button("Back to my draft").click();
  await app.expectState({ text: "my (draft" });

  await app.choose("File", "Drafts…");
  await expect(page.locator(".draft code")).toHaveText(["S K", "my (draft"]);
  await app.button("Delete").last().click();
  await expect(page.locator(".draft code")).toHaveText(["S K"]);
  await page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await app.expectState({ text: "S K" });
});

test("the page works where storage and the history throw", async ({ app, page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("Forbidden", "SecurityError");
    };
    for (const area of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, area, { get: refuse });
    }
    history.replaceState = history.pushState = refuse;
  });
  await app.open();
  await app.choose("Theme", "Dark");
  await app.type("K I");
  await app.forward.click();
  await app.expectState({ source: "K I", step: 1 });
});
