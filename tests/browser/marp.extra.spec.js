// A real Marp deck, made of Share's snippets.
import { execFile } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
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

test("Marp's fragments drive an element and an iframe both ways", async ({
  page,
  host,
  iframe,
}, testInfo) => {
  const [slide, script] = await snippetsFor(await openShare(page, { t: PAPER }), "Marp", {
    "A click is": "One β-step",
  });
  await page.goto("about:blank");
  const [awkward] = await snippetsFor(await openShare(page, { t: AWKWARD }), "Marp");
  const framed = `${iframe({ t: PAPER, fragments: "1-3" })}\n\n* A search\n* A copy`;
  const [source, output] = ["deck.md", "deck.html"].map((name) => testInfo.outputPath(name));
  await writeFile(
    source,
    [`# Title\n\n${script}`, slide, `${script}\n\n${framed}`, awkward].join("\n\n---\n\n"),
  );
  const marp = fromRoot("tests/tools/node_modules/.bin/marp");
  await promisify(execFile)(marp, ["--html", "--no-stdin", source, "-o", output]);
  await host(await readFile(output, "utf8"));

  const own = page.locator("rcam-machine").first();
  const inFrame = page.frameLocator("iframe").locator("rcam-machine");
  const expectSlide = (number) =>
    expect(page.locator(".bespoke-marp-active section")).toHaveId(`${number}`);
  await pressThrough(page, "ArrowRight", own, [0, 3, 4, 5]);
  await expectSlide(2);
  await expect(page.locator(".bespoke-marp-active li:visible")).toHaveCount(0);
  await pressThrough(page, "ArrowRight", inFrame, [1, 2, 3]);
  await page.keyboard.press("ArrowRight");
  await expectSlide(4);
  await expect(page.locator("rcam-machine").last()).toHaveJSProperty("source", AWKWARD);

  await pressThrough(page, "ArrowLeft", inFrame, [3]);
  await named(inFrame, "Step forward").click();
  await expectStep(inFrame, 4);
  await pressThrough(page, "ArrowLeft", inFrame, [2, 1]);
  await page.keyboard.press("ArrowLeft");
  await expectSlide(2);
  await pressThrough(page, "ArrowLeft", own, [4, 3, 0]);
  await page.keyboard.press("ArrowLeft");
  await expectSlide(1);
});
