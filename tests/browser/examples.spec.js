import { examples } from "../../web/app/features/examples/list.js";
import { expect, test } from "./page-helpers.js";

const noteOf = (page) => page.getByRole("region", { name: "Example" });

test("each example opens with its note, and a pair's other half is one click away", async ({
  app,
  page,
}) => {
  await app.open();
  await expect(noteOf(page)).toBeHidden();
  for (const { title, runs } of examples) {
    await app.button("Examples").click();
    await page.getByRole("menu").getByText(title, { exact: true }).click();
    for (const [index, { label, source, options = {}, step = 0, watch }] of runs.entries()) {
      if (index > 0) await noteOf(page).getByRole("button", { name: label, exact: true }).click();
      await app.expectState({ text: source, source, options, step });
      await expect(noteOf(page)).toContainText(watch);
    }
  }
});

test("the note stays through steps and a reload, and goes with an edit or another option", async ({
  app,
  page,
}) => {
  await app.open();
  await app.choose("Examples", "The two orders");
  await app.forward.click();
  await page.reload();
  await app.expectState({ step: 1 });
  await expect(noteOf(page)).toBeInViewport({ ratio: 1 });
  await app.choose(/^Strategy/, "left to right");
  await expect(noteOf(page)).toBeHidden();
  await app.choose("Examples", "Arithmetic");
  await app.type("plus 1 1");
  await expect(noteOf(page)).toBeHidden();
  await app.expectAddress({ t: "plus 1 1", s: "0" });
});

test("the draft outlives examples, also an edited one", async ({ app, page }) => {
  await app.open();
  await app.type("succ 41");
  await app.choose("Examples", "Y against Z");
  await app.button("Z").click();
  await app.button("Back to my draft").click();
  await app.expectState({ text: "succ 41", source: "succ 41" });
  await app.choose("Examples", "Arithmetic");
  await app.type("pred 9");
  await app.choose("File", "Drafts…");
  await expect(page.getByRole("dialog")).toContainText(/pred 9.*succ 41/s);
});
