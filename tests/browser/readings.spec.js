import { expect, test } from "./page-helpers.js";

// A notice with two edits and wide characters between them, and an error.
const offers = [
  ["(λ𝑝.𝑝 λq.q)", "Read it as an application", "((λ𝑝.𝑝) λq.q)"],
  ["Reduce: I I", "Remove it", "I I"],
];

for (const [typed, label, meant] of offers) {
  test(`one click reads ${JSON.stringify(typed)} the other way, and undo reads it back`, async ({
    app,
  }) => {
    await app.open(typed);
    await app.button(label).click();
    await app.expectState({ text: meant, source: meant });
    await expect(app.button(label)).toBeHidden();
    await app.editor.press("ControlOrMeta+z");
    await app.expectState({ text: typed });
    await expect(app.button(label)).toBeVisible();
  });
}

test("a warning stands in for the free variable that it explains", async ({ app }) => {
  await app.open("let go = λn. go n in go");
  await expect(app.notices.locator(".notice")).toHaveText([/Line 1, column 14: A plain let/]);
});

test("all that is skipped makes one notice, and a pasted tag stays text", async ({ app }) => {
  await app.open(`:load <b>a</b>\n${"import a.b\n".repeat(30)}1. I I`);
  await expect(app.notices.locator(".notice")).toHaveText([/“:load <b>a<\/b>” and 31 more/]);
  await expect(app.forward).toBeEnabled();
});
