import { expectAccessible } from "./axe-helpers.js";
import { expect, paperExample, stopClock, test } from "./page-helpers.js";

const longProgram = `${"twice f x = f (f x)\n".repeat(30)}mult (twice succ y) 3\nplus 2 3`;

test("opens on the paper's example, and steps by button and by key", async ({ app, page }) => {
  await app.open();
  await app.expectState({ text: paperExample, step: 0 });
  await expect(page.getByRole("contentinfo")).toContainText("Pizzo and Claudio Sacerdoti Coen");
  await page.keyboard.press("ArrowRight");
  await app.forward.click();
  await page.keyboard.press("ArrowRight");
  await app.expectState({ step: 3 });
  await expect(app.term.locator("mark")).toHaveText(/^\(?\(λy\. y\) \(λy\. y\)\)?$/);

  await app.editor.press("ArrowLeft");
  await app.button("Options").click();
  await page.keyboard.press("ArrowLeft");
  await app.button("Library").click();
  await page.getByRole("dialog").getByRole("button", { name: "Close" }).press("ArrowLeft");
  await app.expectState({ step: 3 });
});

test("editor, term, stage and controls fit a laptop's or a projector's screen", async ({
  app,
  page,
}) => {
  for (const source of [paperExample, longProgram]) {
    await app.open(source);
    await expect(app.result).toContainText("Result");
    for (const [width, height] of [
      [1280, 800],
      [1280, 720],
      [1024, 768],
      [1920, 1080],
    ]) {
      await page.setViewportSize({ width, height });
      for (const part of ["#program", "#term", "rcam-machine"]) {
        await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
      }
      await expect(app.forward).toBeInViewport({ ratio: 1 });
    }
  }
});

test("on a laptop the page does not scroll, and the open tab has its lines", async ({
  app,
  page,
}) => {
  const overflow = () => page.evaluate("document.documentElement.scrollHeight - innerHeight");
  const tabHeight = async () => (await page.getByRole("tabpanel").boundingBox()).height;
  for (const source of [paperExample, longProgram]) {
    await app.open(source);
    await expect(app.result).toContainText("Result");
    for (const [width, height, lines] of [
      [1366, 768, 5],
      [1280, 800, 5],
      [1366, 650, 3],
    ]) {
      await page.setViewportSize({ width, height });
      for (const name of ["Cost", "Steps"]) {
        await app.showTab(name);
        expect(await overflow()).toBe(0);
        expect(await tabHeight()).toBeGreaterThanOrEqual(lines * 25.6);
      }
    }
  }
});

test("an enlarged tab takes the picture's room, until a question needs it", async ({
  app,
  page,
}) => {
  const stage = page.locator("rcam-machine .stage");
  await app.open("mult 2 3 succ 0");
  await app.showTab("Trace");
  const rows = page.getByRole("tabpanel").getByRole("option");
  await expect(rows.first()).toBeVisible();
  const before = await rows.count();
  await app.button("Enlarge the tab").click();
  await expect(stage).toBeHidden();
  await expect.poll(() => rows.count()).toBeGreaterThan(before);
  await expect(app.forward).toBeInViewport({ ratio: 1 });
  await app.forward.click();
  await app.expectState({ step: 1 });
  await page.getByRole("switch", { name: "Predict" }).click();
  await expect(stage).toBeInViewport({ ratio: 0.99 });
});

test("on a phone nothing scrolls sideways, and the buttons are on the first screen", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 780 });
  await app.open();
  await expect(app.forward).toBeInViewport({ ratio: 1 });
  await app.open(longProgram);
  await expect(app.result).toContainText("Result");
  await app.button("Options").click();
  await expect(page.getByRole("menu")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
});

test("on a phone, notices and a long count leave just the first row of buttons in sight", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.clock.install();
  await app.open("f n = f (suc n)\n1\nfoo bar (f 2)");
  await expect(app.notices).toContainText("recursive");
  await expect(app.forward).toBeInViewport({ ratio: 1 });
  await expect(app.button("Play")).not.toBeInViewport();
  await stopClock(page);
  await page.keyboard.press("End");
  await page.clock.runFor(100);
  await expect(app.button("Stop")).toBeInViewport({ ratio: 0.9 });
});

test("on a phone on its side, the picture and the buttons fill one screen", async ({
  app,
  page,
}) => {
  const stage = page.locator("rcam-machine .stage");
  await app.open();
  for (const size of [
    { width: 844, height: 390 },
    { width: 667, height: 375 },
  ]) {
    await page.setViewportSize(size);
    await expect(app.forward).toBeInViewport({ ratio: 1 });
    await expect(stage).toBeInViewport({ ratio: 0.9 });
    expect((await stage.boundingBox()).height).toBeGreaterThan(size.height * 0.45);
  }
});

test("the stage stays where it is from step to step", async ({ app, page }) => {
  await app.open("mult 2 (succ 2)");
  await expect(app.result).toContainText("Result");
  const box = await page.locator("rcam-machine").boundingBox();
  for (let step = 0; step < 8; step++) {
    await page.keyboard.press("ArrowRight");
    expect(await page.locator("rcam-machine").boundingBox()).toEqual(box);
  }
});

test("the theme follows the system until one is chosen, and then stays", async ({ app, page }) => {
  const expectTheme = async (theme, colour) => {
    await expect(page.locator("html")).toHaveCSS("background-color", colour);
    await expect(page.locator("rcam-machine")).toHaveAttribute("theme", theme);
  };
  await app.open();
  await expectTheme("light", "rgb(246, 247, 249)");
  await page.emulateMedia({ colorScheme: "dark" });
  await expectTheme("dark", "rgb(16, 19, 26)");
  await app.choose("Theme", "Light");
  await page.reload();
  await expectTheme("light", "rgb(246, 247, 249)");
});

test("options are chosen by mouse or by keyboard, and reach the machine", async ({ app, page }) => {
  await app.open("if true then K else I", { s: 1 });
  await app.choose("Options", "if is a rule of the machine");
  await app.button("Strategy: Call by value").press("Enter");
  await expect(page.getByRole("menuitemradio", { checked: true })).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(app.button("Strategy: Call by value, left to right")).toBeFocused();
  await app.expectState({ options: { order: "left-to-right", booleans: "primitive" }, step: 0 });

  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("menu")).toHaveCount(0);
  await expect(app.button("Strategy: Call by value, left to right")).toBeFocused();
});

test("axe finds no fault in a page with notices, under a menu or a dialog", async ({
  app,
  page,
}) => {
  const around = { exclude: ["rcam-machine", "#panels"] };
  await app.open("# a comment\nid x = x\nid\nplus 2 (id sucx)", { s: 1, order: "up" });
  await app.button("Options").click();
  await expectAccessible(page, "Options", around);
  await app.button("Library").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await expectAccessible(page, "Library", around);
});

test("it needs no inline style, script or data: address", async ({ app, page }) => {
  await page.route(/\/$/, async (route) => {
    const response = await route.fetch();
    const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
    const headers = { ...response.headers(), "content-security-policy": policy };
    await route.fulfill({ response, headers });
  });
  await page.addInitScript(() => {
    window.refused = [];
    addEventListener("securitypolicyviolation", (event) => refused.push(event.violatedDirective));
  });
  await app.open();
  // Not over a selection: there Chromium's own editing tries to write a style, to no effect.
  await app.editor.pressSequentially("(plu");
  await expect(app.notices.getByRole("alert")).toContainText("Line 1");
  await app.button("Library").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  expect(await page.evaluate("refused")).toEqual([]);
});

test("it works as one file, from file://", async ({ app, page }) => {
  await page.goto(`${new URL("../../build/site/offline.html", import.meta.url)}#t=succ+1`);
  await app.type("plus 2 3");
  await app.forward.click();
  await app.expectAddress({ t: "plus 2 3", s: "1" });
  await page.reload();
  await expect(app.result.locator(".reading")).toHaveText("5");
});

test.describe("when it cannot start, the page says why", () => {
  test("no WebAssembly", async ({ app, page }) => {
    await page.addInitScript("delete window.WebAssembly");
    await page.goto("./#t=my+program");
    await expect(app.messages).toContainText("needs WebAssembly");
    await expect(page.getByText("my program")).toBeVisible();
  });

  test("no machine", async ({ app, page }) => {
    await page.route("**/rcam-*.bin", (route) => route.abort());
    await page.goto("./");
    await expect(app.messages).toContainText("could not download");
  });

  test("no editor, though the machine still steps", async ({ app, page }) => {
    await page.route("**/assets/editor-*.js", (route) => route.abort());
    await page.goto("./");
    await expect(app.messages).toContainText("The editor could not be downloaded");
    await app.forward.click();
    await app.expectState({ step: 1 });
  });

  test("no script", async ({ page }) => {
    await page.route("**/*.js", (route) => route.abort());
    await page.goto("./");
    await expect(page.getByText("could not be downloaded")).toBeVisible();
  });

  test("no JavaScript", async ({ browser, baseURL }) => {
    const page = await browser.newPage({ baseURL, javaScriptEnabled: false });
    await page.goto("./");
    await expect(page.locator("noscript p")).toBeVisible();
    await expect(page.locator("noscript p")).toContainText("needs JavaScript");
    await page.close();
  });
});

test("with no program to show, the stage says what to do", async ({ app, page }) => {
  await app.open("(λx. x");
  const hint = page.getByText("Nothing to run yet");
  await expect(hint).toBeVisible();
  await expect(app.button("Play")).toBeDisabled();
  await app.type("I I");
  await expect(hint).toBeHidden();
  await expect(app.button("Play")).toBeEnabled();
});

test("Share warns when the text that it would share does not load", async ({ app, page }) => {
  const dialog = page.getByRole("dialog", { name: "Share" });
  await app.open("I I");
  await app.button("Share").click();
  await expect(dialog).toContainText("Link to step 0");
  await expect(dialog).not.toContainText("does not load");
  await page.keyboard.press("Escape");
  await app.type("I (");
  await app.button("Share").click();
  await expect(dialog).toContainText("does not load");
});

test("Present says when the text has an error, and shows the program before it", async ({
  app,
  page,
}) => {
  await app.open("K I");
  await app.type("K I )");
  await app.button("Present").click();
  await expect(page.getByRole("group", { name: "Presenting" })).toContainText("has an error");
  await expect(page.locator('[data-cell="K"]')).toBeVisible();
});
