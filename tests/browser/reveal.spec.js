// Real reveal.js decks, driven by the keys that a clicker sends.
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { expectStep, named, PAPER, pressThrough, test } from "./embedding-helpers.js";

const deck = (script, slides, config = "") => `<link rel="stylesheet" href="reveal.css">
  <div class="reveal"><div class="slides">${slides.map((slide) => `<section>${slide}</section>`).join("")}</div></div>
  <script src="reveal.js"></script>${script}
  <script>Reveal.initialize({ plugins: [RCAM], transition: "none", ${config} });</script>`;
const element = (attributes) => `<rcam-machine ${attributes}>${PAPER}</rcam-machine>`;
const started = (page) => page.locator(".reveal.ready").waitFor({ state: "attached" });
const expectSlide = (page, index) =>
  expect.poll(() => page.evaluate(() => Reveal.getIndices().h)).toBe(index);

const kinds = {
  "an element": { slide: () => element('fragments="beta"') },
  "an iframe": { slide: (iframe) => iframe({ t: PAPER, fragments: "beta" }), framed: true },
  "a lazy iframe": {
    slide: (iframe) => iframe({ t: PAPER, fragments: "beta" }, { attribute: "data-src" }),
    framed: true,
  },
};

for (const [kind, { slide, framed }] of Object.entries(kinds)) {
  test(`the clicker takes ${kind} both ways, and then moves on`, async ({
    page,
    host,
    script,
    iframe,
  }) => {
    await host(deck(script, ["before", slide(iframe), "after"]));
    await started(page);
    const machine = (framed ? page.frameLocator("iframe") : page).locator("rcam-machine");
    await pressThrough(page, "ArrowRight", machine, [0, 3, 4, 5]);
    await expectSlide(page, 1);
    await page.keyboard.press("ArrowRight");
    await expectSlide(page, 2);
    await pressThrough(page, "ArrowLeft", machine, [5, 4]);

    // The machine's own buttons leave the deck its keys.
    await named(machine, "Run to the start").click();
    await expectStep(machine, 0);
    await pressThrough(page, "Space", machine, [5]);
    await pressThrough(page, "PageUp", machine, [4, 3, 0]);
    await expectSlide(page, 1);
    await page.keyboard.press("ArrowLeft");
    await expectSlide(page, 0);
  });
}

test("a deck opens in the middle of a run, and machines can share their clicks", async ({
  page,
  host,
  script,
  iframe,
}) => {
  const together =
    element('fragments="2-end" data-rcam-index="0"') +
    iframe({ t: PAPER, fragments: "" }).replace(">", ' data-rcam-index="0">');
  await host(deck(script, [together], "postMessage: false"), "#/0/0/1");
  const [own, framed] = [page, page.frameLocator("iframe")].map((scope) =>
    scope.locator("rcam-machine"),
  );
  await expectStep(own, 4);
  await expectStep(framed, 2);
  await framed.evaluate((one) => one.shadowRoot.querySelector("button").focus());
  await pressThrough(page, "ArrowRight", framed, [3]);
  await expectStep(own, 5);
});

test("a bad program costs no click, and typing in the editor turns no slide", async ({
  page,
  host,
  script,
}) => {
  await host(
    deck(script, [
      "<rcam-machine fragments>(λx.</rcam-machine>",
      element('fragments show="all"'),
      "after",
    ]),
  );
  await started(page);
  await page.keyboard.press("ArrowRight");
  await page.getByRole("textbox", { name: "Program" }).fill("");
  await page.keyboard.type("(\\n. n) \\p. p");
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator("rcam-machine").last()).toHaveJSProperty("source", "(λn. n) λp. p");
  expect(await page.evaluate(() => Reveal.getIndices())).toMatchObject({ h: 1, f: -1 });
});

test("the PDF view has a different step on each page", async ({ page, host, script, iframe }) => {
  const slides = [
    element("fragments"),
    iframe({ t: PAPER, fragments: "beta" }, { attribute: "data-src" }),
  ];
  const printed = () =>
    page.$$eval(".pdf-page rcam-machine", (all) =>
      all.map(({ step, shadowRoot }) => ({
        step,
        drawn: shadowRoot.querySelectorAll("[data-entry]").length,
        moving: shadowRoot.querySelector("[data-moving]") !== null,
      })),
    );
  const still = (step) => ({ step, drawn: step, moving: false });
  await host(deck(script, slides), "?print-pdf");
  await expect.poll(printed).toEqual([0, 1, 2, 3, 4, 5, 0, 3, 4, 5].map(still));
  await host(deck(script, slides, "pdfSeparateFragments: false"), "?print-pdf");
  await expect.poll(printed).toEqual([5, 5].map(still));
});

test("the lecture runs to its end under the site's policy, and from file://", async ({
  page,
  baseURL,
}) => {
  const trouble = [];
  page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on(
    "request",
    (request) =>
      /^(data|file):/.test(request.url()) ||
      request.url().startsWith(baseURL) ||
      trouble.push(request.url()),
  );
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("lecture/#/sea");
  await started(page);
  const on = (slide) => page.locator(`#${slide} rcam-machine`);
  await pressThrough(page, "ArrowRight", on("sea"), [1, 2]);
  await pressThrough(page, "ArrowRight", on("m1"), [2, 3]);
  await pressThrough(page, "ArrowRight", on("m2"), [3, 4, 5]);
  await page.keyboard.press("End");
  await expect(page.locator("#try")).toHaveClass(/present/);
  await expect(page.locator("rcam-machine [role=alert]")).toHaveCount(0);

  await page.goto(`${pathToFileURL(fromRoot("build/site/lecture/index.html"))}#/back`);
  await started(page);
  await pressThrough(page, "ArrowRight", on("back"), [4, 3, 2, 1, 0]);
  expect(trouble).toEqual([]);
});
