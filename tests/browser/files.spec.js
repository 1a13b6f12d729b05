import { readFileSync } from "node:fs";
import { expect, paperExample, test } from "./page-helpers.js";

const program = "# café\nid = \\x. x\nid 2";

async function openFile(app, name, buffer) {
  const chooser = app.page.waitForEvent("filechooser");
  await app.choose("File", "Open a file…");
  await (await chooser).setFiles({ name, mimeType: "text/plain", buffer });
}

test("a file opens in any of the encodings, with any line ends", async ({ app, page }) => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  await app.open();
  for (const bytes of [
    Buffer.from(`\uFEFF${program.replaceAll("\n", "\r\n")}`),
    utf16(`\uFEFF${program}`),
    utf16(program.replaceAll("\n", "\r")).swap16(),
    Buffer.from(program, "latin1"),
  ]) {
    await page.evaluate("location.hash = 't=I'");
    await app.expectState({ text: "I" });
    await openFile(app, "sample.lam", bytes);
    await app.expectState({ text: program, source: program });
  }
  await expect(app.messages).toContainText(/sample\.lam: .*1252/);
});

test("a file dropped on the editor takes the place of the program", async ({ app, page }) => {
  await app.open();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "dropped.lam"));
    return transfer;
  }, program);
  await app.editor.dispatchEvent("dragover", { dataTransfer });
  await expect(page.locator("body")).toHaveClass(/dropping/);
  await app.editor.dispatchEvent("drop", { dataTransfer });
  await app.expectState({ text: program });
  await expect(page.locator("body")).not.toHaveClass(/dropping/);
  await page.goBack();
  await app.expectState({ text: paperExample });
});

test("a file that is too large, or not text, is refused and costs nothing", async ({ app }) => {
  await app.open();
  await openFile(app, "big.lam", Buffer.alloc(3 * 2 ** 20, "x"));
  await expect(app.messages).toContainText("big.lam failed: it is 3 MiB");
  await openFile(app, "photo.png", Buffer.from("89504e470d0a1a0a0000000d4948445200000001", "hex"));
  await expect(app.messages).toContainText("photo.png failed: it is not a text file");
  await app.expectState({ text: paperExample });
});

test("the program is saved as UTF-8, under the name it came with", async ({ app, page }) => {
  const save = async () => {
    const started = page.waitForEvent("download");
    await app.choose("File", "Save the program");
    const download = await started;
    return [download.suggestedFilename(), readFileSync(await download.path(), "utf8")];
  };
  await app.open();
  expect(await save()).toEqual(["program.lam", paperExample]);
  await openFile(app, "week 3.txt", Buffer.from(program, "utf16le"));
  await app.expectState({ text: program });
  await app.type("(\\名");
  expect(await save()).toEqual(["week 3.txt", "(λ名"]);
});
