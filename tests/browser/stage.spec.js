import { readFileSync } from "node:fs";
import { expect, framesPass, stopClock, test } from "./page-helpers.js";

const paper = "(λx. x (x x)) λy. y";
const omega = "(λx. x x) (λx. x x)";
const ackermann = readFileSync(
  new URL("../../bench/programs/ackermann.lam", import.meta.url),
  "utf8",
);

const machine = (page) => page.locator("rcam-machine");
const button = (page, name) => page.getByRole("button", { name, exact: true });
const picture = (page) => page.locator(".stage > svg").innerHTML();
const stepOf = (page) => machine(page).evaluate((element) => element.step);
const atRest = (page) => expect(page.locator(".stage")).not.toHaveAttribute("data-moving");
const names = (cells) => cells.evaluateAll((all) => all.map((cell) => cell.dataset.cell));
const cells = (page) => page.locator(".stage [data-cell]");

test("the picture fills its box when the window changes", async ({ app, page }) => {
  await app.open(paper, { s: 2 });
  const heights = () =>
    page
      .locator(".stage")
      .evaluate((box) => [box.clientHeight, box.querySelector("svg").clientHeight]);
  const [before] = await heights();
  await page.setViewportSize({ width: 1280, height: 1100 });
  await expect
    .poll(async () => {
      const [box, drawn] = await heights();
      return box > before && drawn === box;
    })
    .toBe(true);
});

test("a typed term steps to the end and back to the same picture", async ({ app, page }) => {
  await app.open(paper);
  await page.getByRole("textbox", { name: "Program" }).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("(\\f. \\x. f (f x)) (\\y. y) (\\w. w)");
  await expect.poll(() => machine(page).evaluate(({ source }) => source)).toContain("(λw. w)");
  await expect(page.locator(".position")).toContainText("of 8");
  await expect(app.result).toContainText("Result after 4 β-steps");
  await framesPass(page);
  const start = await picture(page);
  for (let step = 0; step < 8; step++) await button(page, "Step forward").click();
  await expect(page.locator(".sentence")).toContainText("After 4 β-steps");
  await expect(button(page, "Step forward")).toBeDisabled();
  expect(await picture(page)).not.toBe(start);
  for (let step = 0; step < 8; step++) await button(page, "Step back").click();
  await atRest(page);
  expect(await picture(page)).toBe(start);
});

/** Every mark but the sign of the direction, as its tag and text, and its numbers, which may differ in the last digit. */
const marks = (page) =>
  page.locator(".stage g:not(:has-text('Forward ▶'), :has-text('◀ Back')) > *").evaluateAll((all) =>
    all.map((mark) => {
      const geometry = ["x", "y", "width", "height", "d", "points", "opacity"];
      const numbers = geometry.flatMap((name) => mark.getAttribute(name)?.match(/-?[\d.]+/g) ?? []);
      numbers.push(...mark.parentNode.getAttribute("transform").match(/-?[\d.]+/g));
      return { what: `${mark.localName} ${mark.textContent}`, numbers: numbers.map(Number) };
    }),
  );

for (const [rule, duration, ...program] of [
  ["sea", 700, paper, { s: 1 }],
  ["m₁", 1900, paper, { s: 2 }],
  ["m₂", 1500, paper, { s: 3 }],
  ["if", 1500, "if true then 1 else 2", { s: 1, booleans: "primitive" }],
]) {
  test(`${rule}: a backward frame at t is the forward frame at 1 − t`, async ({ app, page }) => {
    await app.openFrozen(...program);
    await expect(page.locator(".sentence .tag")).toHaveText(rule);
    // The fake clock draws a frame every 16 ms. At this speed the animation is exactly 32 of them.
    await machine(page).evaluate(({ player }, speed) => player.setSpeed(speed), duration / 512);
    await page.clock.runFor(await page.evaluate(() => 16 - (performance.now() % 16)));
    const film = async (key) => {
      const frames = [await marks(page)];
      await page.keyboard.press(key);
      for (let shot = 0; shot < 8; shot++) {
        await page.clock.runFor(64);
        frames.push(await marks(page));
      }
      await page.clock.runFor(160);
      return frames;
    };
    const forward = await film("ArrowRight");
    const backward = (await film("ArrowLeft")).reverse();
    expect(new Set(forward.map((frame) => JSON.stringify(frame))).size).toBe(9);
    for (let shot = 1; shot < 8; shot++) {
      const [there, back] = [forward[shot], backward[shot]];
      expect(back.map(({ what }) => what)).toEqual(there.map(({ what }) => what));
      const others = back.flatMap(({ numbers }) => numbers);
      const errors = there
        .flatMap(({ numbers }) => numbers)
        .map((n, at) => Math.abs(n - others[at]));
      expect(Math.max(...errors)).toBeLessThan(0.05);
    }
  });
}

test("input never waits for an animation", async ({ app, page }) => {
  await app.openFrozen(paper);
  for (let press = 0; press < 5; press++) await page.keyboard.press("ArrowRight");
  expect(await stepOf(page)).toBe(5);
  expect(await names(cells(page))).toEqual(["*", "z₄", "z₁", "z₂"]);
});

test("the sentence, the term and the source show a step until the picture has taken it", async ({
  app,
  page,
}) => {
  await app.openFrozen(paper, { s: 2 });
  const term = page.getByRole("group", { name: "Term", exact: true });
  const expectShown = async (lead, rule, text, redex) => {
    await expect(page.locator(".sentence .lead")).toHaveText(lead);
    await expect(page.locator(".sentence .tag")).toHaveText(rule);
    await expect(term).toHaveText(text);
    await expect.poll(() => page.locator(".source-redex").allTextContents()).toEqual([redex]);
  };
  const reduct = "(λy. y) ((λy. y) (λy. y))";
  await page.keyboard.press("ArrowRight");
  await page.clock.runFor(1000);
  await expect(page.getByRole("textbox", { name: "Go to step" })).toHaveValue("3");
  await expectShown("Now", "m₁", "(λx. x (x x)) (λy. y)", paper);
  await page.clock.runFor(1200);
  await expectShown("Next", "m₂", reduct, "x x");
  await page.keyboard.press("ArrowLeft");
  await page.clock.runFor(1000);
  await expectShown("Undo", "m₁ᵇ", "(λx. x (x x)) (λy. y)", paper);
  await page.clock.runFor(1200);
  await expectShown("Next", "m₁", "(λx. x (x x)) (λy. y)", paper);
});

test("a step that was prepared for asks the core for no view, and preparing moves nothing", async ({
  app,
  page,
}) => {
  await app.openFrozen(ackermann, { s: 5000 });
  await machine(page).evaluate((element) => {
    const send = element.player.send.bind(element.player);
    window.log = [];
    element.player.send = (request) => log.push(request.op) && send(request);
    element.addEventListener("rcam-step", ({ detail }) => log.push(detail.step));
  });
  const viewsAndSteps = () =>
    page.evaluate(() => log.splice(0).filter((entry) => entry === "view" || entry >= 0));
  for (const [key, step] of [
    ["ArrowRight", 5001],
    ["ArrowLeft", 5000],
    ["ArrowLeft", 4999],
  ]) {
    await page.clock.runFor(2500);
    expect((await viewsAndSteps()).filter((entry) => entry !== "view")).toEqual([]);
    await page.keyboard.press(key);
    expect(await viewsAndSteps()).toEqual([step]);
  }
});

test("what only slides changes one attribute a frame", async ({ app, page }) => {
  await app.openFrozen(paper, { s: 1 });
  const entry = page.locator('[data-entry="1"]');
  const inside = await entry.innerHTML();
  await page.keyboard.press("ArrowRight");
  const places = new Set();
  for (let shot = 0; shot < 6; shot++) {
    await page.clock.runFor(96);
    places.add(await entry.getAttribute("transform"));
    expect(await entry.innerHTML()).toBe(inside);
  }
  expect(places.size).toBeGreaterThan(3);
});

test("the number of nodes does not grow as a long run is stepped through", async ({
  app,
  page,
}) => {
  await page.clock.install();
  await app.open(ackermann, { s: 100_000 });
  await page.getByRole("tab", { name: "Trace" }).click();
  await expect(page.locator(".trace-row").first()).toBeVisible();
  await stopClock(page);
  const nodesAt = async (step) => {
    await machine(page).evaluate(({ player }, target) => player.jump(target), step);
    await page.clock.runFor(300);
    await expect(page.locator(`#trace-row-${step}`)).toHaveAttribute("aria-selected", "true");
    // Comments count too: a list that Lit's `repeat` draws leaves one behind for each item.
    return page.evaluate(() => {
      const count = (node) =>
        [...node.childNodes, node.shadowRoot ?? []]
          .flat()
          .reduce((sum, one) => sum + count(one), 1);
      return count(document);
    });
  };
  const first = await nodesAt(50_000);
  for (let visit = 1; visit <= 20; visit++) await nodesAt(50_000 + 997 * visit);
  expect((await nodesAt(50_000)) - first).toBeLessThan(20);
});

test("reduced motion gets a cut with the changes ringed", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.openFrozen(paper, { s: 2 });
  const rings = page.locator('.stage g[aria-hidden] > rect:not([stroke-dasharray="none"])');
  await page.keyboard.press("ArrowRight");
  await atRest(page);
  expect(await names(cells(page))).toEqual(["*", "z₄", "z₁", "z₂"]);
  // The cell that changed, the new cell and the new entry.
  await expect(rings).toHaveCount(3);
});

for (const [screen, width, height] of [
  ["wide", 1280, 800],
  ["phone", 360, 740],
]) {
  test(`${screen}: on a long run no cards overlap and the redex is on screen`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.open(ackermann, { s: 2_000_000 });
    const seen = await machine(page).evaluate(async (element) => {
      const found = { faults: [], redexes: 0 };
      for (let jump = 0; jump < 60; jump++) {
        await element.player.seek(2_000_000 + jump * 1009);
        const stage = element.shadowRoot.querySelector(".stage");
        const screen = stage.getBoundingClientRect();
        const cards = [...stage.querySelectorAll("[data-cell], [data-gap]")].map((card) => ({
          id: Number(card.dataset.id),
          box: card.querySelector("rect").getBoundingClientRect(),
        }));
        const meet = (a, b) =>
          a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        cards.forEach(({ box }, index) => {
          if (cards.slice(0, index).some((other) => meet(box, other.box)))
            found.faults.push("overlap");
        });
        const { next } = element.player.snapshot.view;
        if (next.function) found.redexes++;
        for (const ref of [next.cell, next.function, next.argument].filter(Boolean)) {
          const box = cards.find(({ id }) => id === ref.id)?.box;
          const across = box && box.left >= screen.left && box.right <= screen.right;
          if (!across || box.top < screen.top || box.bottom > screen.bottom)
            found.faults.push(ref.name);
        }
      }
      return found;
    });
    expect(seen.faults).toEqual([]);
    expect(seen.redexes).toBeGreaterThan(10);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

test("Ω runs with progress, and Stop stops it", async ({ app, page }) => {
  await app.openFrozen(omega);
  await button(page, "Run to the end").click();
  await page.clock.runFor(100);
  await expect(page.locator(".sentence")).toContainText("Running forward: at step");
  await expect(page.locator(".read-back")).toHaveClass(/behind/);
  await button(page, "Stop").click();
  await expect(page.locator(".read-back")).not.toHaveClass(/behind/);
  const stopped = await stepOf(page);
  expect(stopped).toBeGreaterThan(1000);
  await page.clock.runFor(200);
  expect(await stepOf(page)).toBe(stopped);
  await expect(button(page, "Play")).toBeVisible();
  // The run was ahead of its last picture, and the editor had no marks while it went.
  const { state } = await machine(page).evaluate(({ player }) => player.send({ op: "view" }));
  expect(state.step).toBe(stopped);
  await expect(page.locator(".source-redex").first()).toBeVisible();
});

test("a drag along a long timeline ends where the handle is let go", async ({ app, page }) => {
  await app.open(ackermann, { s: 2_000_000 });
  const slider = page.getByRole("slider", { name: "Timeline" });
  const { x, y, width } = await slider.boundingBox();
  await page.mouse.move(x + width * 0.9, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.25, y + 10, { steps: 12 });
  await page.mouse.up();
  // The last move of a drag is made in a later task, and until then the handle may show an earlier one.
  const offTarget = () =>
    machine(page).evaluate(({ player }) => Math.abs(player.destination - 5e5));
  await expect.poll(offTarget).toBeLessThan(60_000);
  const handle = Number(await slider.inputValue());
  await app.expectState({ step: handle });
  await expect(page.locator(`.stage [data-entry="${handle}"]`)).toBeVisible();
});

test("the timeline of a long run always reaches past the present step", async ({ app, page }) => {
  await app.open(ackermann, { s: 500_000 });
  const last = await page.getByRole("slider", { name: "Timeline" }).getAttribute("max");
  expect(Number(last)).toBeGreaterThan(510_000);
});

test("a run that fills its memory says so, and goes back", async ({ app, page }) => {
  await app.open("(λx. x x x) (λx. x x x)", { memoryLimit: 2_000_000 });
  await page.keyboard.press("End");
  await expect(page.locator(".sentence")).toContainText("its memory is full");
  await page.keyboard.press("Home");
  await app.expectState({ step: 0 });
});

test("β-steps, the timeline, the step field and the history all move the machine", async ({
  app,
  page,
}) => {
  await app.open(paper);
  await button(page, "Next β-step").click();
  expect(await stepOf(page)).toBe(3);
  await page.keyboard.press("Shift+ArrowLeft");
  expect(await stepOf(page)).toBe(2);
  const track = await page.getByRole("slider", { name: "Timeline" }).boundingBox();
  await page.mouse.move(track.x + track.width * 0.4, track.y + 10);
  await page.mouse.down();
  await page.mouse.move(track.x + track.width * 0.8, track.y + 10, { steps: 4 });
  await page.mouse.up();
  expect(await stepOf(page)).toBe(4);
  await page.getByRole("textbox", { name: "Go to step" }).fill("99");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("textbox", { name: "Go to step" })).toHaveValue("5");
  await atRest(page);
  await page.locator('[data-entry="3"]').click();
  expect(await stepOf(page)).toBe(2);
});

test("play goes to the end at the chosen speed, and backward to the start", async ({
  app,
  page,
}) => {
  await app.openFrozen(paper);
  await page.getByRole("combobox", { name: "Speed" }).selectOption("4");
  await button(page, "Play").click();
  await page.clock.runFor(300);
  expect(await stepOf(page)).toBe(2);
  await page.clock.runFor(1500);
  expect(await stepOf(page)).toBe(5);
  await button(page, "Play backward").click();
  await page.clock.runFor(2000);
  expect(await stepOf(page)).toBe(0);
});

test("pointing at a cell draws its references", async ({ app, page }) => {
  await app.open(paper);
  const arcs = page.locator(".stage g[aria-hidden] > path:first-child + polygon:last-child");
  await expect(arcs).toHaveCount(0);
  await page.locator('[data-cell="*"]').hover();
  await expect(arcs).toHaveCount(2);
  await page.mouse.move(0, 0);
  await page.locator('[data-cell="z₂"]').focus();
  await expect(arcs).toHaveCount(1);
});

test("a gap opens and scrolls, with the redex still in sight", async ({ app, page }) => {
  await app.open(ackermann, { s: 100_000 });
  const gaps = page.locator("[data-gap]");
  const counts = await gaps.evaluateAll((all) => all.map((gap) => Number(gap.dataset.gap)));
  await gaps.nth(counts.indexOf(Math.max(...counts))).click();
  const opened = page.locator(".drawer [data-cell]");
  await expect(opened.nth(2)).toBeVisible();
  const first = await names(opened);
  await button(page, "Later cells").click();
  const later = await names(opened);
  expect(later.filter((name) => first.includes(name))).toEqual([]);
  const redex = await machine(page).evaluate(({ player }) => player.snapshot.view.next.cell.id);
  await expect(page.locator(`.stage [data-id="${redex}"]`)).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(opened).toHaveCount(0);
});

test("a folded body opens by keyboard, level by level", async ({ app, page }) => {
  await app.open(`λf. λx. ${"f (".repeat(30)}x${")".repeat(30)}`);
  await page.locator(".stage > svg").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(page.locator(".drawer strong")).toHaveText("*: the body of λf, 1 cell");
  await page.locator(".drawer [data-cell]").press("Enter");
  await expect(page.locator(".drawer strong")).toHaveText("* › *: the body of λx, 30 cells");
});

test("the step field keeps what is typed while the machine plays, and Esc stops its seek", async ({
  app,
  page,
}) => {
  await app.openFrozen(omega);
  await button(page, "Play").click();
  const field = page.getByRole("textbox", { name: "Go to step" });
  await field.click();
  await page.keyboard.press("ControlOrMeta+a");
  for (const digit of "12345") {
    await page.clock.runFor(2300);
    await page.keyboard.type(digit);
  }
  await page.keyboard.press("Enter");
  await expect(field).toHaveValue("12,345");

  // This seek gets no further than step 20,000, so it cannot arrive before the key does.
  await machine(page).evaluate(({ player }) => {
    const send = player.send.bind(player);
    player.send = (request) => send(request.step === 30e6 ? { ...request, step: 20_000 } : request);
  });
  await page.clock.resume();
  await field.fill("30000000");
  await page.keyboard.press("Enter");
  await expect(page.locator(".sentence")).toHaveAttribute("aria-busy", "true");
  await page.keyboard.press("Escape");
  await expect(page.locator(".sentence")).toHaveAttribute("aria-busy", "false");
  expect(await stepOf(page)).toBe(20_000);
});

test("a change of speed applies to the step that is playing", async ({ app, page }) => {
  await app.openFrozen(omega, { s: 2 });
  const speed = page.getByRole("combobox", { name: "Speed" });
  await button(page, "Play").click();
  await page.clock.runFor(250);
  await speed.selectOption("0.25");
  // m₁ and its pause take 2,250 ms at 1×, of which 500 are left after this.
  await page.clock.runFor(6000);
  expect(await stepOf(page)).toBe(3);
  await speed.selectOption("4");
  await page.clock.runFor(140);
  expect(await stepOf(page)).toBe(4);
});

test("a cell that is being undone cannot be selected", async ({ app, page }) => {
  await app.openFrozen(paper, { s: 3 });
  await page.keyboard.press("ArrowLeft");
  await page.locator('[data-cell="z₄"]').dispatchEvent("click");
  await page.clock.runFor(2000);
  await expect(button(page, "Where did this come from?")).toHaveCount(0);
  await page.locator('[data-cell="z₂"]').dispatchEvent("click");
  await expect(button(page, "Where did this come from?")).toHaveCount(1);
});

test.describe("the strip", () => {
  const fact = "fact n = if iszero n then 1 else mult n (fact (pred n)); fact 3";
  const strip = (page) => page.getByRole("slider", { name: "Move along the row" });

  test("a drag moves along the row, and a step comes back to the cursor", async ({ app, page }) => {
    await app.open(fact, { s: 120 });
    const [start, near] = [await picture(page), await names(cells(page))];
    const { x, y, width, height } = await strip(page).boundingBox();
    await page.mouse.move(x + width * 0.2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width, y + height / 2, { steps: 4 });
    await page.mouse.up();
    const far = await names(cells(page));
    expect(far).toContain("iszero");
    expect(far.filter((name) => near.includes(name))).toEqual([]);
    await page.keyboard.press("ArrowRight");
    await app.expectState({ step: 121 });
    await page.keyboard.press("ArrowLeft");
    await atRest(page);
    expect(await picture(page)).toBe(start);
  });

  test("the keys move along it without stepping, and Escape comes back", async ({ app, page }) => {
    await app.open(fact, { s: 120 });
    await expect(strip(page)).toHaveAttribute("aria-valuetext", /of 85, at the cursor$/);
    await strip(page).press("Home");
    await strip(page).press("ArrowRight");
    await expect(strip(page)).toHaveAttribute("aria-valuetext", "Cell 2 of 85");
    expect(await names(cells(page))).toContain("*");
    expect(await stepOf(page)).toBe(120);
    await strip(page).press("Escape");
    await expect(strip(page)).toHaveAttribute("aria-valuetext", /at the cursor$/);
  });

  test("the paper's example has none", async ({ app, page }) => {
    await app.open(paper, { s: 3 });
    await expect(strip(page)).toHaveCount(0);
  });
});
