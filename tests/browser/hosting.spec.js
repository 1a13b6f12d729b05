import { readFile, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { fromRoot } from "../../scripts/bundle/paths.js";

const fileUrl = (name) => pathToFileURL(fromRoot("build/site", name)).href;
const deckWith = (script) => `<!doctype html><meta charset="utf-8"><script src="${script}"></script>
  <rcam-machine>(λx. x (x x)) λy. y</rcam-machine>`;

async function expectMachineToStep(scope) {
  await expect(scope.locator("[data-cell]").first()).toBeVisible();
  await scope.getByRole("button", { name: "Step forward", exact: true }).click();
  await expect(scope.locator("rcam-machine")).toHaveJSProperty("step", 1);
}

/** Collects the page's requests, and its errors, among them what the security policy refuses. */
function watch(page) {
  const seen = { requests: [], errors: [] };
  page.on("request", (request) => {
    if (!/^(data|blob):/.test(request.url())) seen.requests.push(request.url());
  });
  page.on("console", (message) => message.type() === "error" && seen.errors.push(message.text()));
  page.on("pageerror", (error) => seen.errors.push(error.message));
  return seen;
}

test("the page keeps to its sub-path and to the policy, and has its font", async ({
  page,
  baseURL,
}) => {
  const seen = watch(page);
  await page.goto("./");
  await expectMachineToStep(page);
  const fonts = () => page.evaluate(() => [...document.fonts].map((font) => font.status));
  await expect.poll(fonts).toEqual(["loaded", "loaded"]);
  expect(seen.requests.filter((url) => !url.startsWith(baseURL))).toEqual([]);
  expect(seen.errors).toEqual([]);
});

for (const [where, url] of [
  ["from file://", fileUrl("offline.html")],
  ["from the server", "offline.html"],
]) {
  test(`offline.html needs no other file, ${where}`, async ({ page }) => {
    const seen = watch(page);
    await page.goto(url);
    await expectMachineToStep(page);
    expect(seen).toEqual({ requests: [expect.stringMatching(/offline\.html$/)], errors: [] });
  });
}

test("rcam.js works from file://", async ({ page }, testInfo) => {
  const deck = testInfo.outputPath("deck.html");
  await writeFile(deck, deckWith(fileUrl("rcam.js")));
  await page.goto(pathToFileURL(deck).href);
  await expectMachineToStep(page);
});

for (const [what, response] of [
  ["a failed download of the machine", { status: 503 }],
  ["another file in the machine's place", { body: "<!doctype html><title>Sign in</title>" }],
]) {
  test(`${what} is explained`, async ({ page }) => {
    await page.route("**/rcam-*.bin", (route) => route.fulfill(response));
    await page.goto("./");
    await expect(page.getByText("could not download").first()).toBeVisible();
  });
}

test.describe("transfer, gzipped", () => {
  function expectWithin(budget, what, files) {
    const size = files.reduce((sum, content) => sum + gzipSync(content).length, 0);
    console.log(`${what}: ${size} of ${budget} bytes`);
    expect(size).toBeLessThanOrEqual(budget);
  }

  test("the first picture takes at most 450 kB", async ({ page, request }) => {
    // The editor and a panel are requested just after it, so the moment is taken inside the page.
    await page.addInitScript(() => {
      const { setAttribute } = Element.prototype;
      Element.prototype.setAttribute = function (name, value) {
        if (name === "data-cell") globalThis.firstCellAt ??= performance.now();
        setAttribute.call(this, name, value);
      };
    });
    await page.goto("./", { waitUntil: "networkidle" });
    await page.locator("[data-cell]").first().waitFor();
    const requests = await page.evaluate(() =>
      ["navigation", "resource"]
        .flatMap((type) => performance.getEntriesByType(type))
        .filter(({ startTime }) => startTime <= globalThis.firstCellAt)
        .map(({ name }) => name),
    );
    const files = requests.map(async (url) => (await request.get(url)).body());
    expect(requests).toContainEqual(expect.stringMatching(/rcam-.*\.bin$/));
    expectWithin(450_000, "To the first picture", await Promise.all(files));
  });

  test("rcam.js takes at most 450 kB", async () => {
    expectWithin(450_000, "rcam.js", [await readFile(fromRoot("build/site/rcam.js"))]);
  });
});
