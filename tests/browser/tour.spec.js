import { stops } from "../../web/app/views/machine/tour/stops.js";
import { expect, paperExample, stopClock, test } from "./page-helpers.js";

test.use({ reducedMotion: "reduce" });

const tourOf = (page) => page.getByRole("region", { name: "Tour" });
const expectStop = (page, index) =>
  expect(tourOf(page).getByRole("heading")).toContainText(stops[index].title);
const stopCalled = (title) => stops.findIndex((stop) => stop.title.includes(title));

async function startAt(app, index) {
  await app.button("Tour").click();
  for (let at = 0; at < index; at++) await app.button(/^(Next|Skip)$/).click();
  await expectStop(app.page, index);
}

/** Whether the whole of it is on the screen, under the tour's card. */
async function expectInSight(page, locator) {
  await expect(locator).toBeInViewport({ ratio: 0.99 });
  const isClear = async () => {
    const [card, box] = [await tourOf(page).boundingBox(), await locator.boundingBox()];
    return box.y >= card.y + card.height || box.y + box.height <= card.y;
  };
  await expect.poll(isClear).toBe(true);
}

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 360, height: 640 },
  { width: 844, height: 390 },
]) {
  test(`the tour runs on the real buttons at ${viewport.width} px, with all it names in sight`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await app.open("succ 2", { s: 1, order: "left-to-right" });
    await app.button("Tour").click();
    for (const [index, { step, task, marks, text }] of stops.entries()) {
      await expectStop(page, index);
      await app.expectState({ source: paperExample, step });
      await expect(tourOf(page)).toBeInViewport({ ratio: 0.99 });
      for (const mark of marks) {
        const kind = typeof mark === "number" ? "entry" : "cell";
        const others = { term: ".marked-term", strategy: ".strategy-menu" };
        const selector = others[mark] ?? `[data-${kind}="${mark}"]`;
        await expectInSight(page, page.locator(selector).locator("visible=true").last());
      }
      for (const [entry] of text.matchAll(/⟨.*?⟩/g)) {
        await expect(page.locator("[data-entry]", { hasText: entry }).first()).toBeVisible();
      }
      const name = { forward: "Step forward", back: "Step back", predict: "m₂" }[task];
      const presses = task ? Math.abs(stops[index + 1].step - step) : 1;
      if (task) await expectInSight(page, app.button(name));
      for (let press = 0; press < presses; press++)
        await app.button(name ?? /^(Next|Finish)$/).click();
    }
    await expect(tourOf(page)).toBeHidden();
    await app.expectState({ text: "succ 2", step: 1, options: { order: "left-to-right" } });
    await expect(page.locator(".sentence")).toBeVisible();
  });
}

test("a stop about undoing has a sentence about undoing", async ({ app, page }) => {
  const sentence = page.locator(".sentence");
  await app.open();
  await startAt(app, stopCalled("Undoing m₂"));
  for (const tag of ["m₂ᵇ", "m₂ᵇ", "m₁ᵇ", "seaᵇ", "seaᵇ"]) {
    await expect(sentence.locator(".tag")).toHaveText(tag);
    await expect(sentence.locator(".lead")).toHaveText("Back");
    await expect(page.locator(".stage").getByText("argument")).toHaveCount(0);
    await app.button("Step back").click();
  }
  await expect(sentence.locator(".lead")).toHaveText("Next");
});

test("it follows a step that is undone, and offers to mend anything else", async ({
  app,
  page,
}) => {
  const copying = stopCalled("second rule");
  await app.open();
  await startAt(app, copying);
  await app.forward.click();
  await expectStop(page, copying + 1);
  await app.button("Step back").click();
  await expectStop(page, copying);

  await app.button("Run to the end").click();
  await expect(tourOf(page)).toContainText("at step 5, but this is about step 2");
  await app.button("Put it back").click();
  await app.expectState({ step: 2 });

  await app.choose("Examples", "Same cells");
  await expect(tourOf(page)).toContainText("The program has changed");
  await app.button("Put it back").click();
  await app.expectState({ text: paperExample, step: 2 });
  await expectStop(page, copying);
});

test("a stop stays until the step that it asks for has played", async ({ app, page }) => {
  const copying = stopCalled("second rule");
  await page.clock.install();
  await app.open();
  await startAt(app, copying);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await stopClock(page);
  await app.forward.click();
  await page.clock.runFor(300);
  await app.expectState({ step: stops[copying + 1].step });
  await expectStop(page, copying);
  await page.clock.resume();
  await expectStop(page, copying + 1);
});

test("leaving gives back a broken draft, and keeps what was typed on the way", async ({ app }) => {
  await app.open();
  await app.type("λ. oops");
  await startAt(app, stopCalled("Your turn"));
  await app.type("pred 7");
  await app.button("Leave the tour").click();
  await app.expectState({ text: "λ. oops" });
  await expect(app.page.getByRole("switch", { name: "Predict" })).not.toBeChecked();
  await app.button("Open it").click();
  await app.expectState({ text: "pred 7" });
});

test("an example chosen at the last stop ends the tour, and stays", async ({ app, page }) => {
  await app.open("succ 2");
  await startAt(app, stops.length - 1);
  await app.choose("Examples", "Arithmetic");
  await expect(tourOf(page)).toBeHidden();
  await app.expectState({ text: "mult 2 (plus 1 2)" });
  await app.button("Open it").click();
  await app.expectState({ text: "succ 2" });
});

test("its button stands out until it is tried, and nothing opens by itself", async ({
  app,
  page,
}) => {
  await app.open();
  await expect(app.button("Tour")).toHaveClass(/inviting/);
  await expect(page.locator("#guides")).toHaveText("");
  await app.button("Tour").click();
  await page.reload();
  await expect(app.button("Tour")).not.toHaveClass(/inviting/);
});
