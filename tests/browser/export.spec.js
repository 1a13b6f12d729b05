import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { expectAccessible } from "./axe-helpers.js";
import { expect, omega, paperExample, test } from "./page-helpers.js";

const dialogOf = (page) => page.getByRole("dialog", { name: "Export" });
const statusOf = (page) => dialogOf(page).getByRole("status");

async function openExport(page, ...choices) {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  for (const name of choices) await page.getByRole("radio", { name, exact: true }).check();
}

async function setRange(page, from, to) {
  await page.getByLabel("from step").fill(String(from));
  await page.getByLabel("to step", { exact: true }).fill(String(to));
}

async function save(page) {
  const arriving = page.waitForEvent("download");
  await dialogOf(page).getByRole("button", { name: "Download" }).click();
  const download = await arriving;
  const name = download.suggestedFilename();
  const path = test.info().outputPath(`${performance.now()}-${name}`);
  await download.saveAs(path);
  return { name, url: pathToFileURL(path).href, bytes: await readFile(path) };
}

/** Decodes images with the browser's own decoders, and says how far each frame is from `still`. */
function compare(page, image, type, still) {
  const inPage = async ([image, type, still]) => {
    const decoderOf = (base64, type) =>
      new ImageDecoder({ data: Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)), type });
    const pixelsOf = (picture, width, height) => {
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.drawImage(picture, 0, 0, width, height);
      return context.getImageData(0, 0, width, height).data;
    };
    const wanted = (await decoderOf(still, "image/png").decode()).image;
    const size = [wanted.displayWidth, wanted.displayHeight];
    const reference = pixelsOf(wanted, ...size);
    const wrong = (picture) => {
      const bytes = pixelsOf(picture, ...size);
      let count = 0;
      for (let at = 0; at < bytes.length; at++) count += Math.abs(bytes[at] - reference[at]) > 48;
      return count / bytes.length;
    };
    if (type === "image/svg+xml") {
      const svg = Object.assign(new Image(), { src: `data:${type};base64,${image}` });
      await svg.decode();
      return [{ wrong: wrong(svg) }];
    }
    const decoder = decoderOf(image, type);
    await decoder.tracks.ready;
    const frames = [];
    for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
      const frame = (await decoder.decode({ frameIndex })).image;
      frames.push({ ms: frame.duration / 1000, wrong: wrong(frame) });
      frame.close();
    }
    return frames;
  };
  const base64 = (bytes) => Buffer.from(bytes).toString("base64");
  return page.evaluate(inPage, [base64(image), type, base64(still)]);
}

test("the SVG stands alone and shows what the PNG shows", async ({ app, page }) => {
  await app.open(paperExample, { s: 2 });
  await openExport(page, "Slide, 16:9", "Dark");
  const svg = await save(page);
  await page.getByRole("radio", { name: "PNG" }).check();
  const png = await save(page);
  expect([svg.name, png.name]).toEqual(["rcam-step-2.svg", "rcam-step-2.png"]);
  expect([png.bytes.readUInt32BE(16), png.bytes.readUInt32BE(20)]).toEqual([1920, 1080]);
  const [{ wrong }] = await compare(page, svg.bytes, "image/svg+xml", png.bytes);
  expect(wrong).toBeLessThan(0.002);
});

test("names stay text in an SVG file", async ({ app, page }) => {
  await app.open("</ = λa_b. a_b\n& = λ名. 名\n</ &");
  await openExport(page);
  await page.goto((await save(page)).url);
  await expect(page.locator("parsererror")).toHaveCount(0);
  const texts = await page.locator("text").allTextContents();
  expect(texts).toEqual(expect.arrayContaining(["</", "&"]));
  for (const name of ["a_b", "名"]) expect(texts.join(" ")).toContain(name);
});

test("a GIF moves, rests on each state, and ends as the last frame of the zip", async ({
  app,
  page,
}) => {
  await app.open(paperExample, { s: 4 });
  await openExport(page, "Frames");
  await setRange(page, 1, 3);
  await page.getByLabel("Size in pixels").selectOption("960");
  const files = unzipSync((await save(page)).bytes);
  expect(Object.keys(files)).toEqual(["step-001.png", "step-002.png", "step-003.png"]);

  await page.getByRole("radio", { name: "GIF" }).check();
  await page.getByLabel("Size in pixels").selectOption("960");
  const frames = await compare(page, (await save(page)).bytes, "image/gif", files["step-003.png"]);
  expect(frames.filter(({ ms }) => ms > 1000)).toHaveLength(3);
  expect(new Set(frames.map(({ wrong }) => wrong)).size).toBeGreaterThan(30);
  expect(frames[0].wrong).toBeGreaterThan(0.01);
  expect(frames.at(-1).wrong).toBeLessThan(0.0001);
  await app.expectState({ step: 4 });
});

test("a range that is too large, or past the end, is refused with the reason", async ({
  app,
  page,
}) => {
  await app.open(paperExample);
  await openExport(page, "GIF");
  await setRange(page, 0, 50);
  await expect(statusOf(page)).toHaveText("This range has 51 states, and the limit for GIF is 50.");
  await expect(app.button("Download")).toBeDisabled();
  await setRange(page, 0, 49);
  await expect(statusOf(page)).toHaveText("The run ends at step 5.");
  await setRange(page, 5, 3);
  await expect(dialogOf(page).getByRole("img")).toHaveAccessibleName(/Step 5\./);
  await page.getByLabel("Step to preview").press("End");
  await expect(dialogOf(page).getByRole("img")).toHaveAccessibleName(/Step 3\./);
  await expect(app.button("Download")).toBeEnabled();
});

test("a long export shows its progress and can be cancelled", async ({ app, page }) => {
  const names = [];
  page.on("download", (download) => names.push(download.suggestedFilename()));
  await app.open(omega);
  await openExport(page, "GIF");
  await setRange(page, 100_000, 100_049);
  // The page itself presses Cancel, at the first frame that shows progress: the export may end
  // before a click from outside could arrive.
  const cancelled = page.waitForFunction(() => {
    const dialog = document.querySelector("dialog");
    const find = (selector, text) =>
      [...dialog.querySelectorAll(selector)].find(({ textContent }) => text.test(textContent));
    if (!find("[role=status]", /Drawing step 100,0/)) return false;
    const [bar, cancel] = [dialog.querySelector("[aria-label=Progress]"), find("button", /Cancel/)];
    const inSight = [bar, cancel].map((part) => part.checkVisibility());
    cancel.click();
    return inSight;
  });
  await app.button("Download").click();
  expect(await (await cancelled).jsonValue()).toEqual([true, true]);
  await expect(statusOf(page)).toHaveText("Cancelled.");
  await page.getByRole("radio", { name: "LaTeX trace" }).check();
  await save(page);
  expect(names).toEqual(["rcam-steps-100000-100049-trace.tex"]);
  await app.expectState({ step: 0 });
});

test.describe("Copy", () => {
  test.use({ permissions: ["clipboard-read", "clipboard-write"] });

  /** Takes `lacking` from the page's clipboard, and keeps a way to read it. */
  const withClipboard = (page, lacking) =>
    page.addInitScript((lacking) => {
      const { clipboard } = navigator;
      globalThis.pasted = () => clipboard.readText();
      if (lacking === "ClipboardItem") delete globalThis.ClipboardItem;
      if (lacking === "the API" || lacking === "every way") delete Navigator.prototype.clipboard;
      if (lacking === "every way") document.execCommand = () => false;
    }, lacking);

  for (const [format, lacking] of [
    ["TikZ", "nothing"],
    ["Beamer", "ClipboardItem"],
    ["LaTeX trace", "the API"],
  ]) {
    test(`gives the marked part of ${format}, in a browser that lacks ${lacking}`, async ({
      app,
      page,
    }) => {
      await withClipboard(page, lacking);
      await app.open(paperExample);
      await openExport(page, "PNG");
      await expect(app.button("Copy")).toHaveCount(0);
      await page.getByRole("radio", { name: format }).check();
      await app.button("Copy").click();
      await expect(statusOf(page)).toHaveText(/^Copied/);
      await expect(app.button("Copy")).toBeFocused();
      const text = await page.evaluate(() => pasted());
      expect(text).toMatch(
        /^% Copy from here.*\\usepackage.*\n[\s\S]{500,}\n% Copy up to here.*\n$/,
      );
      expect(String((await save(page)).bytes)).toContain(text);
    });
  }

  test("says so when the browser refuses", async ({ app, page }) => {
    await withClipboard(page, "every way");
    await app.open(paperExample);
    await openExport(page, "TikZ");
    await app.button("Copy").click();
    await expect(statusOf(page)).toHaveText("The browser refused the clipboard. Use Download.");
  });
});

test("an offline file opens at its program, spares drafts, and can be saved again", async ({
  app,
  page,
  context,
}) => {
  const source = `# "></script><script>document.title = 'run'</script><!-- $& $1 &amp; 名\n${omega}`;
  const options = { order: "left-to-right" };
  await app.open(source, { s: 2, ...options });
  await openExport(page, "Offline page");
  const first = await save(page);

  await context.setOffline(true);
  await page.goto(first.url);
  await app.expectState({ text: source, options, step: 2 });
  await expect(page).toHaveTitle(/^RCAM/);
  await app.type("mine");
  await app.expectState({ source: "mine" });

  await page.goto("about:blank");
  await page.goto(first.url);
  await app.expectState({ text: source, step: 2 });
  await app.button("Back to my draft").click();
  await app.expectState({ text: "mine" });
  await app.type("(\\a. a) \\b. b");
  await app.expectState({ source: "(λa. a) λb. b" });
  await app.forward.click();
  await openExport(page, "Offline page");
  const second = await save(page);
  expect(String(second.bytes)).toContain("Permission is hereby granted");
  expect(Math.abs(second.bytes.length - first.bytes.length)).toBeLessThan(1000);

  await page.evaluate(() => localStorage.clear());
  await page.goto(second.url);
  await app.expectState({ text: "(λa. a) λb. b", step: 1 });
  await app.forward.click();
  await app.expectState({ step: 2 });
});

test("a site without offline.html says so", async ({ app, page }) => {
  await page.route("**/offline.html", (route) => route.fulfill({ body: "<meta charset=utf-8>" }));
  await app.open();
  await openExport(page, "Offline page");
  await app.button("Download").click();
  await expect(statusOf(page)).toHaveText(/does not have offline\.html/);
});

test("axe finds nothing in the dialog", async ({ app, page }) => {
  await app.open();
  await openExport(page);
  for (const name of ["Frames", "LaTeX trace"]) {
    await page.getByRole("radio", { name }).check();
    await expectAccessible(page, name, "dialog");
  }
});

test("opening the dialog stops Play, at the step that it exports", async ({ app, page }) => {
  await app.open(omega);
  await app.button("Play").click();
  await openExport(page);
  await expect(dialogOf(page)).toBeVisible();
  const { activity, step } = await page.$eval("rcam-machine", ({ player }) => ({
    activity: player.snapshot.activity.kind,
    step: player.step,
  }));
  expect(activity).toBe("idle");
  await expect(page.getByRole("radio", { name: `This step (${step})` })).toBeChecked();
});

test("in predict mode it asks, unless the answers are wanted", async ({ app, page }) => {
  await app.open(paperExample, { s: 2, predict: "next" });
  await openExport(page);
  const text = async () => (await save(page)).bytes.toString();
  expect(await text()).toMatch(/Which rule comes next\?/);
  await page.getByRole("radio", { name: "LaTeX trace" }).check();
  expect((await text()).match(/\\rcamstate\{.*?\}\{.*?\}/g)).toEqual(["\\rcamstate{2}{{}"]);
  await page.getByLabel("Show the answers").check();
  expect(await text()).toContain("\\mathsf{m_1}");
});
