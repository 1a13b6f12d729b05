// The Share dialog and Present mode.
import { createHash } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import axe from "axe-core";
import { strFromU8, unzipSync } from "fflate";
import { encode } from "uqr";
import { fromRoot } from "../../scripts/bundle/paths.js";
import {
  AWKWARD,
  expectStep,
  named,
  openShare,
  PAPER,
  pressThrough,
  snippetsFor,
  test,
} from "./embedding-helpers.js";
import { stopClock } from "./waiting.js";

test("Share copies the link, draws its code, and says who can open it", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.clock.install();
  const dialog = await openShare(page, { t: PAPER, s: 2 });
  await expect(dialog).toContainText("127.0.0.1 is your own computer");
  // "Copied" goes by itself.
  await stopClock(page);
  await named(dialog, "Copy link").click();
  await expect(named(dialog, "Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  await page.clock.resume();

  await dialog.getByLabel("Hosted at").fill("javascript://x");
  await expect(dialog).toContainText("That is not a web address");
  await dialog.getByLabel("Hosted at").fill("example.org/rcam");
  const link = `https://example.org/rcam/${new URL(page.url()).hash}`;
  await expect(dialog.getByLabel("Link", { exact: true })).toHaveValue(link);
  await expect(dialog).not.toContainText("your own computer");
  expect((await snippetsFor(dialog, "HTML"))[0]).toContain('"https://example.org/rcam/rcam.js"');

  await dialog.getByText("Show to the room").click();
  const code = page.getByRole("dialog", { name: "Scan" }).getByRole("img").locator("path");
  const drawn = await code.evaluate((path) => {
    const size = path.ownerSVGElement.viewBox.baseVal.width;
    const each = (make) => Array.from({ length: size }, (_, at) => make(at + 0.5));
    return each((y) => each((x) => path.isPointInFill(new DOMPoint(x, y))));
  });
  expect(drawn).toEqual(encode(link, { border: 4, boostEcc: true }).data);
});

test("Share says when the page is a file, and when a link is too long for a code", async ({
  page,
}, testInfo) => {
  const noise = createHash("shake256", { outputLength: 3000 }).update("").digest("hex");
  const fragment = new URLSearchParams({ t: `-- ${noise}\n${PAPER}` });
  await page.goto(`${pathToFileURL(fromRoot("build/site/offline.html"))}#${fragment}`);
  await page.locator("[data-cell]").first().waitFor();
  await named(page, "Share").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("This page is a file on your computer");
  await expect(dialog).toContainText("No QR code");
  await expect(dialog.locator("[data-cell]").first()).toBeVisible();

  const file = testInfo.outputPath("course.html");
  await writeFile(file, (await snippetsFor(dialog, "iframe"))[0]);
  await page.goto(pathToFileURL(file).href);
  await expect(page.frameLocator("iframe").locator("[data-cell]").first()).toBeVisible();
});

test("every snippet gives back the program as it was typed", async ({ page, host, request }) => {
  const dialog = await openShare(page, { t: AWKWARD, s: 1, order: "left-to-right" });
  const texts = {};
  for (const tool of ["iframe", "HTML", "reveal.js", "Marp", "Slidev", "Quarto"]) {
    [texts[tool]] = await snippetsFor(dialog, tool, { Theme: "Dark" });
    await expect(dialog.locator("rcam-machine .frame")).toHaveClass(/dark/);
  }
  await named(dialog, "Click").click();
  await expectStep(dialog.locator("rcam-machine"), 2);
  await expectStep(page.locator("#workspace > rcam-machine"), 1);

  const archive = await request.get(
    await dialog.getByRole("link", { name: ".zip" }).getAttribute("href"),
  );
  const extension = unzipSync(await archive.body());
  // Quarto takes a bare `rcam` for any folder of that name. It looks `plugin: rcam` up among the
  // extensions first, but then accepts only a folder with a plugin.yml.
  const [, header] = await snippetsFor(dialog, "Quarto");
  expect(header).toMatch(/^revealjs-plugins:\n {2}- plugin: rcam$/m);
  expect(strFromU8(extension["_extensions/rcam/_extension.yml"])).toMatch(/^ {4}- "\."$/m);
  expect(strFromU8(extension["_extensions/rcam/plugin.yml"])).toMatch(
    /^name: RCAM\nscript: rcam.js$/m,
  );
  expect(strFromU8(extension["_extensions/rcam/rcam.js"])).toMatch(/\bRCAM\s?=/);

  for (const tool of ["Marp", "Slidev", "Quarto"]) {
    expect(/<div>.*<\/div>/.exec(texts[tool])[0].replace("$clicks", "")).not.toMatch(/[`${}]/);
  }
  await host(Object.values(texts).join("\n"));
  const machines = await page.locator("rcam-machine").all();
  expect(machines).toHaveLength(5);
  for (const machine of [...machines, page.frameLocator("iframe").locator("rcam-machine")]) {
    await expect(machine).toHaveJSProperty("source", AWKWARD);
    await expect(machine).toHaveAttribute("order", "left-to-right");
    await expect(machine.locator(".dark [data-cell]").first()).toBeAttached();
    await expectStep(machine, 1);
  }
  await expect(page.locator("img")).toHaveCount(0);
});

for (const refused of [false, true]) {
  test(`Present follows the clicker and lets go, ${refused ? "without" : "in"} full screen`, async ({
    page,
  }) => {
    if (refused) {
      await page.addInitScript(() => {
        Element.prototype.requestFullscreen = () => Promise.reject(new TypeError("Not allowed"));
      });
    }
    const machine = page.locator("rcam-machine");
    const expectFullScreen = (full) =>
      expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(full);
    const typeSize = () =>
      machine
        .locator(".sentence")
        .evaluate((text) => Number.parseFloat(getComputedStyle(text).fontSize));
    await page.goto("./");
    const usualSize = await typeSize();
    await named(page, "Present").click();
    await expect(page.locator("#program")).toBeHidden();
    await expect(machine.locator("[part=controls]")).toHaveCount(0);
    await expectFullScreen(!refused);
    expect(await typeSize()).toBeGreaterThan(usualSize * 1.5);
    await pressThrough(page, "PageDown", machine, [1, 2]);
    await pressThrough(page, "ArrowRight", machine, [3]);
    await pressThrough(page, "ArrowDown", machine, [4]);
    await pressThrough(page, "PageUp", machine, [3]);
    await pressThrough(page, "ArrowLeft", machine, [2]);

    const waysOut = [
      () => page.keyboard.press("Escape"),
      () => page.getByRole("button", { name: "Exit" }).click(),
      ...(refused ? [] : [() => page.evaluate(() => document.exitFullscreen())]),
    ];
    for (const [index, leave] of waysOut.entries()) {
      if (index > 0) await named(page, "Present").click();
      await expect(page.locator("#program")).toBeHidden();
      await expectFullScreen(!refused);
      await leave();
      await expect(named(machine, "Step forward")).toBeVisible();
      await expect(named(page, "Present")).toBeFocused();
      await expectFullScreen(false);
    }
    await pressThrough(page, "PageDown", machine, [2]);
  });
}

test("axe finds no violation around the stage in Share, Present or the embed", async ({ page }) => {
  const violations = async () => {
    await page.evaluate(axe.source);
    const found = await page.evaluate(
      async () =>
        (await axe.run({ exclude: { fromShadowDom: ["rcam-machine", ".stage"] } })).violations,
    );
    return found.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  };
  await snippetsFor(await openShare(page, { t: PAPER, s: 2 }), "reveal.js");
  expect.soft(await violations()).toEqual([]);
  await page.keyboard.press("Escape");
  await named(page, "Present").click();
  await expect(page.locator("#program")).toBeHidden();
  expect.soft(await violations()).toEqual([]);
  await page.goto("embed.html#t=(\\x.x(x%20x))\\y.y&s=5&theme=dark");
  await expectStep(page.locator("rcam-machine"), 5);
  expect(await violations()).toEqual([]);
});
