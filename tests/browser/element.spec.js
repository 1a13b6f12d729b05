// <rcam-machine> from rcam.js, in pages that are not ours.
import { copyFile, readFile, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { build } from "vite";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { expectStep, named, OMEGA, PAPER, pressThrough, test } from "./embedding-helpers.js";
import { framesPass } from "./waiting.js";

const element = (attributes = "", source = PAPER) =>
  `<rcam-machine ${attributes}>${source}</rcam-machine>`;

/** An element fits itself to its box in the frames after it is ready. */
async function allReady(page) {
  await page.$$eval("rcam-machine", (all) => Promise.all(all.map((one) => one.ready)));
  await framesPass(page);
}

test("120 elements each keep their own state, and a bad program harms no other", async ({
  page,
  host,
  script,
}) => {
  const steps = Array.from({ length: 120 }, (_, index) => index);
  const elements = steps.map((step) => element(`step="${step}"`, step === 7 ? "(λx. x" : OMEGA));
  await host(script + elements.join(""));
  await allReady(page);
  const seen = await page.$$eval("rcam-machine", (all) =>
    all.map((one) =>
      one.shadowRoot.querySelector("[data-cell]")
        ? one.step
        : one.shadowRoot.querySelector("[role=alert]").textContent,
    ),
  );
  expect(seen).toEqual(steps.with(7, expect.stringMatching(/^Line 1, column \d/)));
});

test("the script may come last or twice, and a script may make and move elements", async ({
  page,
  host,
  script,
}) => {
  await host(`<div></div>${element('id="a" step="2"')}<script>
    const early = Object.assign(document.createElement("rcam-machine"), { id: "b", source: "${OMEGA}", step: 9 });
    document.body.append(early);</script>${script}${script}`);
  await allReady(page);
  await expectStep(page.locator("#b"), 9);
  const steps = await page.evaluate(async (source) => {
    const made = document.createElement("rcam-machine");
    const moved = document.querySelector("#a");
    made.textContent = source;
    made.step = 4;
    document.body.append(made);
    document.querySelector("div").append(moved);
    await made.ready;
    made.remove();
    await new Promise((resume) => setTimeout(resume));
    document.body.prepend(made);
    await Promise.all([made.ready, moved.ready]);
    return [made.step, moved.step];
  }, PAPER);
  expect(steps).toEqual([4, 2]);
  const made = page.locator("rcam-machine").first();
  await named(made, "Step back").click();
  await expectStep(made, 3);
});

test("a host's styles do not reach in, and ours do not leak out", async ({
  page,
  host,
  script,
}) => {
  const hostile = `<style>
    * { font: italic 60px/3 serif !important; color: red !important; letter-spacing: 9px !important;
        text-transform: uppercase; text-align: right; direction: rtl; white-space: pre; text-indent: 2em;
        text-shadow: 2px 2px blue; fill: red; stroke: red; stroke-width: 9; box-sizing: content-box; }
    * { --fit: 3; --size: 60px; --least: 60px }
    button, svg, div, p, span, text, .card, .frame { display: none !important }
    </style>`;
  const computed = ({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll("*")].map((part) => {
      const style = getComputedStyle(part);
      return [...style].map((name) => `${name}: ${style.getPropertyValue(name)}`).join("\n");
    });
  const looks = [];
  for (const styles of ["", hostile]) {
    await host(
      `${script}${styles}${element('step="2" style="position:fixed;left:0;top:0;width:900px"')}`,
    );
    await allReady(page);
    looks.push(await page.locator("rcam-machine").evaluate(computed));
  }
  expect(looks[0].length).toBeGreaterThan(50);
  expect(looks[1]).toEqual(looks[0]);
  const sheets = () => document.styleSheets.length + document.adoptedStyleSheets.length;
  expect(await page.evaluate(sheets)).toBe(1);
});

test("the host gets every key that the element does not use", async ({ page, host, script }) => {
  await host(`${script}${element('show="all" step="4"')}
    <script>heard = []; document.addEventListener("keydown", (event) => heard.push(event.key));</script>`);
  const machine = page.locator("rcam-machine");
  await allReady(page);
  await pressThrough(page, "ArrowLeft", machine, [4]);
  await named(machine, "Step back").focus();
  await pressThrough(page, "ArrowRight", machine, [5, 5]);
  await page.keyboard.press("n");
  await machine.getByRole("textbox", { name: "Program" }).fill("");
  await page.keyboard.type("(\\f. f) \\n. n");
  await expect(machine).toHaveJSProperty("source", "(λf. f) λn. n");
  await named(machine, "Run to the end").click();
  await expectStep(machine, 3);
  expect(await page.evaluate(() => heard)).toEqual(["ArrowLeft", "ArrowRight", "n"]);
});

test("a scaled element has the same layout, and takes the pointer where it is drawn", async ({
  page,
  host,
  script,
}) => {
  const styles = ["", "transform: scale(0.4)", "zoom: 0.5"];
  await host(
    script +
      styles
        .map((style) => `<div style="width:900px;${style}">${element('step="3"')}</div>`)
        .join(""),
  );
  await allReady(page);
  const layouts = await page.$$eval("rcam-machine", (all) =>
    all.map((one) => {
      const stage = one.shadowRoot.querySelector(".stage").getBoundingClientRect();
      return [...one.shadowRoot.querySelectorAll("[data-cell]")]
        .map((cell) => cell.getBoundingClientRect())
        .flatMap((box) => [box.left - stage.left, box.width].map((x) => x / stage.width));
    }),
  );
  expect(layouts[0].length).toBeGreaterThan(0);
  for (const layout of layouts.slice(1)) {
    expect(layout).toEqual(layouts[0].map((x) => expect.closeTo(x, 1.7)));
  }
  const scaled = page.locator("rcam-machine").nth(1);
  await scaled.locator("[data-entry]").first().click();
  await expect.poll(() => scaled.evaluate((one) => one.step)).toBeLessThan(3);
});

test("controls and show choose what there is, and a wrong word is named", async ({
  page,
  host,
  script,
}) => {
  await host(script + element('controls="step" show="stage"') + element('controls="stop"'));
  const [chosen, wrong] = await page.locator("rcam-machine").all();
  await expect(chosen.locator("button")).toHaveText(["Back", "Forward"]);
  await expect(chosen.locator("[part=sentence], [part=term], [part=link]")).toHaveCount(0);
  await expect(wrong.getByRole("alert")).toContainText("“stop” is not a value of controls");
});

test("in a small box the stage keeps its room, and no part is cut", async ({
  page,
  host,
  script,
}) => {
  const fact = "fact n = if iszero n then 1 else mult n (fact (pred n))\nfact 3";
  const sizes = ["width: 630px; height: 480px", "width: 960px; height: 400px", "width: 290px"];
  const element = (size) =>
    `<rcam-machine term="plain" step="41" predict style="${size}">${fact}</rcam-machine>`;
  await host(script + sizes.map(element).join(""));
  const measure = (machine) => {
    const parts = [...machine.shadowRoot.querySelectorAll(".card, .term, .controls")];
    const cut = parts.filter(
      (part) =>
        part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1,
    );
    const stage = machine.shadowRoot.querySelector(".stage").clientHeight;
    return { parts: parts.length, cut: cut.map((part) => part.className), roomy: stage > 180 };
  };
  for (const machine of await page.locator("rcam-machine").all()) {
    await expect.poll(() => machine.evaluate(measure)).toEqual({ parts: 3, cut: [], roomy: true });
    await expect(machine.locator(".term")).toContainText("…");
  }
});

test("fragments gives the stops, or says what is wrong with it", async ({ page, host, script }) => {
  const cases = [
    ["fragments", PAPER, [0, 1, 2, 3, 4, 5]],
    ['fragments step="3"', PAPER, [3, 4, 5]],
    ['fragments="beta end-0"', PAPER, [5, 4, 3, 0]],
    ['fragments="300000-300001"', OMEGA, [300000, 300001]],
    ['fragments="1-2-3"', PAPER, [0], "“1-2-3” is not a value"],
  ];
  await host(script + cases.map(([attributes, source]) => element(attributes, source)).join(""));
  await allReady(page);
  const seen = await page.$$eval("rcam-machine", (all) =>
    all.map((one) => [
      one.stops,
      one.step,
      one.shadowRoot.querySelector("[role=alert]")?.textContent,
    ]),
  );
  expect(seen).toEqual(
    cases.map(([, , stops, problem]) => [
      stops,
      stops[0],
      problem && expect.stringContaining(problem),
    ]),
  );
});

test.describe("the link to the full page carries the state", () => {
  const linked = element('step="2" order="left-to-right"');
  const fileUrl = (path) => pathToFileURL(path).href;

  async function expectTab(page, name) {
    const opened = page.context().waitForEvent("page");
    await page.getByRole("link", { name: "Open in the full page" }).click();
    const tab = await opened;
    await expectStep(tab.locator("rcam-machine"), 2);
    await expect(tab.locator("rcam-machine")).toHaveJSProperty("source", PAPER);
    expect(tab.url()).toMatch(new RegExp(`/${name}#.*order=left-to-right`));
  }

  async function expectEnlarged(page) {
    await page.locator("[part=link]").click();
    const enlarged = page.getByRole("dialog").locator("rcam-machine");
    await expect(enlarged.getByRole("textbox", { name: "Program" })).toHaveValue(PAPER);
    await expect(enlarged).toHaveAttribute("order", "left-to-right");
    await named(enlarged, "Step forward").click();
    await pressThrough(page, "ArrowRight", enlarged, [4, 5, 5]);
    await page.keyboard.press("Escape");
    await expect(page.locator("rcam-machine")).toHaveCount(1);
    await expectStep(page.locator("rcam-machine"), 2);
  }

  test("to the site that the script came from", async ({ page, host, script }) => {
    await host(script + linked);
    await expectTab(page, "index.html");
  });

  test("to offline.html, from file://", async ({ page }, testInfo) => {
    const file = testInfo.outputPath("deck.html");
    const script = fileUrl(fromRoot("build/site/rcam.js"));
    await writeFile(file, `<meta charset="utf-8"><script src="${script}"></script>${linked}`);
    await page.goto(fileUrl(file));
    await expectTab(page, "offline.html");
  });

  test("from a page that is not in UTF-8", async ({ page }, testInfo) => {
    const file = testInfo.outputPath("deck.html");
    const script = `<script src="${fileUrl(fromRoot("build/site/rcam.js"))}"></script>`;
    await writeFile(
      file,
      `<meta charset="windows-1252">${script}${linked.replaceAll("λ", "&lambda;")}`,
    );
    await page.goto(fileUrl(file));
    await expect(page.locator(".tag")).toHaveText("m₁");
    await expectTab(page, "offline.html");
  });

  test("to the page that is named", async ({ page, host, baseURL }) => {
    const named = linked.replace(">", ` page="${baseURL}index.html">`);
    await host(`<script src="alone/rcam.js"></script>${named}`);
    await expectTab(page, "index.html");
  });

  test("to the whole window, when rcam.js was copied alone", async ({ page }, testInfo) => {
    const file = testInfo.outputPath("deck.html");
    await copyFile(fromRoot("build/site/rcam.js"), testInfo.outputPath("rcam.js"));
    await writeFile(file, `<meta charset="utf-8"><script src="rcam.js"></script>${linked}`);
    await page.goto(fileUrl(file));
    await expectEnlarged(page);
  });

  test("to the whole window, from the npm package through a bundler", async ({
    page,
    host,
  }, testInfo) => {
    const outDir = testInfo.outputPath("bundled");
    const lib = {
      entry: fromRoot("build/package/element.js"),
      formats: ["es"],
      fileName: () => "app.js",
    };
    await build({ configFile: false, logLevel: "warn", build: { outDir, lib, minify: false } });
    await host(linked);
    await page.addScriptTag({
      type: "module",
      content: await readFile(`${outDir}/app.js`, "utf8"),
    });
    await expectEnlarged(page);
  });
});

test("a UTF-8 page that is read in another encoding keeps its λs", async ({ page }, testInfo) => {
  const script = `<script src="${pathToFileURL(fromRoot("build/site/rcam.js"))}"></script>`;
  const sources = ["(λx₁. x₁) λà. à", "(\\é. é) \\y. y"];
  const body = `${script}${element("", sources[0])}${element(`source="${sources[0]}"`, "")}`;
  for (const [charset, html, bytes, expected] of [
    ["windows-1252", body, "utf8", [sources[0], sources[0]]],
    ["windows-1251", body, "utf8", [sources[0], sources[0]]],
    ["windows-1252", `${script}${element("", sources[1])}`, "latin1", [sources[1]]],
  ]) {
    const file = testInfo.outputPath(`${charset}-${bytes}.html`);
    await writeFile(file, `<meta charset="${charset}">${html}`, bytes);
    await page.goto(pathToFileURL(file).href);
    await allReady(page);
    const loaded = await page.$$eval("rcam-machine", (all) =>
      all.map(({ player }) => player.snapshot.program?.source),
    );
    expect(loaded).toEqual(expected);
  }
});

test("autoplay and predict are off when their value says so", async ({ page, host, script }) => {
  await host(script + element('autoplay="false" predict="off"') + element('autoplay predict=""'));
  await allReady(page);
  const modes = await page.$$eval("rcam-machine", (all) =>
    all.map(({ autoplay, predict }) => [autoplay, predict]),
  );
  expect(modes).toEqual([
    [false, null],
    [true, "next"],
  ]);
});

test("an element that is put back goes on, from a seek or with a refused text", async ({
  page,
  host,
  script,
}) => {
  await host(script + element("", OMEGA));
  const steps = await page.$eval("rcam-machine", async (machine) => {
    const takeOut = async () => {
      machine.remove();
      await new Promise((resolve) => setTimeout(resolve));
      document.body.append(machine);
      await machine.ready;
    };
    await machine.ready;
    machine.step = 3_000_000;
    await takeOut();
    const seen = [machine.step];
    machine.step = 0;
    const overtaken = machine.ready;
    await null;
    machine.step = 7;
    await overtaken;
    seen.push(machine.player.step);
    machine.source = "((";
    await machine.ready;
    await takeOut();
    machine.player.move(1);
    return [...seen, machine.step];
  });
  expect(steps).toEqual([3_000_000, 7, 8]);
  await expect(page.getByRole("alert")).toContainText("Line 1");
});
