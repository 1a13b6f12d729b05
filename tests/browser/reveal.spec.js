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

test.describe("the lecture", () => {
  test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

  test("crumbles its example as the machine does", async ({ page }) => {
    await page.goto("lecture/#/crumbling");
    const crumbled = await page.evaluate(async (source) => {
      const machine = await RCAM.createMachine();
      machine.send({ op: "load", source });
      return machine.send({ op: "print" }).active;
    }, PAPER);
    // The machine numbers names in the order that it makes them.
    const renumbered = (text) => {
      const names = [...new Set(text.match(/z[₀-₉]/g))];
      return text.replace(/z[₀-₉]/g, (name) => `z${names.indexOf(name)}`);
    };
    const shown = await page.locator("#crumbling tr:last-child code").textContent();
    expect(renumbered(shown)).toBe(renumbered(crumbled));
  });

  test("answers its last question by the clicker, also for a term typed in", async ({ page }) => {
    await page.goto("lecture/#/try");
    await started(page);
    const clickTo = async (key, tallies) => {
      for (const tally of tallies) {
        await page.keyboard.press(key);
        await expect(page.locator("#try output")).toHaveText(tally.map(String));
      }
    };
    await expect(page.locator("#try output")).toHaveText(["0", "0"]);
    await clickTo("PageDown", [
      [1, 0],
      [2, 0],
      [2, 1],
      [2, 2],
    ]);
    await clickTo("PageUp", [[2, 1]]);

    const editor = page.getByRole("textbox", { name: "Program" });
    await editor.fill("(λf. λx. f (f (f (f x)))) (λy. y) λz. z");
    await expect(page.locator("#try .fragment")).toHaveCount(6);
    await expectStep(page.locator("#try rcam-machine"), 0);
    await page.locator("#try h2").click();
    await clickTo("PageDown", [
      [1, 0],
      [2, 0],
      [2, 1],
      [2, 2],
      [2, 3],
      [2, 4],
    ]);
  });

  test("shows a call or a return at each click", async ({ page }) => {
    await page.goto("lecture/#/calls");
    await started(page);
    const calls = [3, 2, 1, 0].map((n) => `running fact ${n}`);
    for (const text of [...calls, "fact 0 → 1", "fact 1 → 1", "fact 2 → 2", "fact 3 → 6"]) {
      await page.keyboard.press("ArrowRight");
      await expect(page.getByRole("group", { name: "Open calls" })).toContainText(text);
    }
  });

  test("keeps everything on its slides", async ({ page }) => {
    await page.goto("lecture/");
    await started(page);
    const ids = await page.$$eval("section", (all) => all.map(({ id }) => id));
    expect(ids).toHaveLength(17);
    for (const id of ids) {
      await page.goto(`lecture/#/${id}`);
      await expect(page.locator(`#${id}`)).toHaveClass(/present/);
      const overflow = await page.locator(`#${id}`).evaluate(async (slide) => {
        await slide.querySelector("rcam-machine")?.ready;
        const over = (box) => box.scrollWidth - box.clientWidth;
        const words = slide.querySelector(".lead");
        return [
          slide.scrollHeight - 720,
          over(slide),
          words ? words.scrollHeight - words.clientHeight : 0,
        ];
      });
      expect(Math.max(...overflow), `${id}: ${overflow}`).toBeLessThanOrEqual(1);
    }
  });
});
