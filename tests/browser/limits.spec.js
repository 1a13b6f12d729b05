// The hostile programs in the real page, and a browser that refuses memory.
import { readFile } from "node:fs/promises";
import { packModule } from "../../scripts/bundle/pack-module.js";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { withMemoryCap } from "../../wasm/memory-cap.js";
import { GROWS_FOR_EVER, HOSTILE, largestTerm } from "../api/hostile.js";
import { expectStep, named, PAPER, test as testEmbedded } from "./embedding-helpers.js";
import { expect, test } from "./page-helpers.js";

const stateOf = (machine) => machine.evaluate(({ player }) => player.send({ op: "view" }).state);
const statusOf = (machine) => async () => (await stateOf(machine)).status;

async function openFile(app, source) {
  const chooser = app.page.waitForEvent("filechooser");
  await app.choose("File", "Open a file…");
  const file = { name: "hostile.lam", mimeType: "text/plain", buffer: Buffer.from(source) };
  await (await chooser).setFiles(file);
}

async function expectSmallPicture(page) {
  await expect(page.locator("[data-cell]").first()).toBeVisible();
  expect(await page.locator("*").count()).toBeLessThan(10_000);
}

async function capMemory(page, mebibytes) {
  const module = await readFile(fromRoot("build/wasm/rcam.wasm"));
  const body = packModule(withMemoryCap(module, mebibytes));
  await page.route("**/rcam-*.bin", (route) => route.fulfill({ body }));
}

for (const [name, source, value] of HOSTILE) {
  test(`${name}: the page opens it, runs it and gives its result`, async ({ app, page }) => {
    const machine = page.locator("rcam-machine");
    await app.open("start");
    await openFile(app, source);
    await expect.poll(async () => (await app.state()).source === source).toBe(true);
    await expect(app.editor).toContainText(source.slice(0, 8));
    await expectSmallPicture(page);
    await app.forward.click();
    await page.keyboard.press("End");
    await expect.poll(statusOf(machine)).toBe("final");
    await expect(app.result.locator(".value")).toContainText(value.trim());
    await expectSmallPicture(page);
    await page.keyboard.press("Home");
    await app.expectState({ step: 0 });
  });
}

test("a source over the limit is refused with the cause, and the program stays", async ({
  app,
  page,
}) => {
  await app.open(PAPER);
  await openFile(app, "x".repeat(2 ** 20 + 1));
  await expect(page.getByText(/1 MiB/).first()).toBeVisible();
  await app.expectState({ source: PAPER });
});

for (const [limit, mebibytes] of [
  ["its own limit", 1024],
  ["what the browser allows", 64],
]) {
  test(`a run stops at ${limit}, says so and goes all the way back`, async ({ app, page }) => {
    const machine = page.locator("rcam-machine");
    await capMemory(page, mebibytes);
    await app.open(GROWS_FOR_EVER);
    await app.button("Keep going").click();
    await expect(app.result).toContainText("memory");
    expect((await stateOf(machine)).status).toBe("out-of-memory");
    await expectSmallPicture(page);
    await app.button("Step back").click();
    await page.keyboard.press("Home");
    await app.expectState({ step: 0 });
  });
}

test("a load that the browser has no memory for is explained", async ({ app, page }) => {
  await capMemory(page, 64);
  await app.open(PAPER, { definitions: "inline" });
  await app.editor.fill(largestTerm().source);
  await expect(page.getByText("not enough memory").first()).toBeVisible();
  await app.forward.click();
  await app.expectState({ source: PAPER, step: 1 });
});

testEmbedded("one element's failure leaves the others working", async ({ page, host, script }) => {
  await host(`${script}<rcam-machine step="2">${PAPER}</rcam-machine>
    <rcam-machine>(λx. x</rcam-machine><rcam-machine>I</rcam-machine>`);
  const [good, wrong, greedy] = await page.locator("rcam-machine").all();
  await expect(wrong.getByText("never closed")).toBeVisible();
  await expectStep(good, 2);
  await greedy.evaluate((element, { source, options }) => {
    element.setAttribute("definitions", options.definitions);
    element.source = source;
  }, largestTerm("a b"));
  await expect(greedy.getByText("4,000,000 nodes")).toBeVisible();
  await named(good, "Step forward").click();
  await expectStep(good, 3);
});
