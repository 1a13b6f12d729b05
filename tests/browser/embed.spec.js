// embed.html, always in a frame that is allowed nothing but scripts.
import { expect } from "@playwright/test";
import { expectStep, named, OMEGA, PAPER, pressThrough, test } from "./embedding-helpers.js";
import { stopClock } from "./waiting.js";

const listener = `<script>
  heard = [];
  addEventListener("message", ({ data }) => heard.push(data));
  ask = (command) => new Promise((resolve) => {
    const id = Math.random();
    addEventListener("message", ({ data }) => data.id === id && resolve(data));
    frames[0].postMessage({ ...command, id }, "*");
  });
</script>`;
const inFrame = (page) => page.frameLocator("iframe").first();
const heardOf = (page, type) =>
  page.evaluate((type) => heard.filter((message) => message.type === type), type);

test("it shows what its fragment says, and follows a change", async ({ page, host, iframe }) => {
  await host(
    iframe({ t: PAPER, s: 2, theme: "dark", controls: "step", show: "stage link", autoplay: 0 }),
  );
  const machine = inFrame(page).locator("rcam-machine");
  await expect(machine.locator(".frame.dark button")).toHaveText(["Back", "Forward"]);
  await expect(machine.locator("[part=sentence]")).toHaveCount(0);
  await named(machine, "Step forward").click();
  await pressThrough(page, "ArrowLeft", machine, [2, 1]);

  await machine.getByRole("link").click();
  await expect(machine.getByLabel("A new tab was refused")).toHaveValue(
    /index\.html#v=1&s=1&t=.*&v=1$/,
  );
  await named(machine, "Close").click();

  await page.$eval(
    "iframe",
    (frame, hash) => {
      frame.src = frame.src.replace(/#.*/, hash);
    },
    `#t=${OMEGA}&s=70&autoplay`,
  );
  await expect.poll(() => machine.evaluate((one) => one.step)).toBeGreaterThan(70);
  await expect(machine.locator(".frame.light [part=sentence]")).toBeVisible();
});

test("a damaged link is reported, and no other program takes its place", async ({
  page,
  host,
  iframe,
}) => {
  await host(iframe({ v: 1, z: "!!!", s: 0 }));
  await expect(inFrame(page).getByRole("alert")).toContainText("link");
  await expect(inFrame(page).locator("rcam-machine")).toBeHidden();
});

test("a program from the parent takes the place of a damaged link", async ({
  page,
  host,
  iframe,
}) => {
  await host(listener + iframe({ v: 1, z: "AAAA", s: 1 }));
  await expect(inFrame(page).locator("#message")).toBeVisible();
  await page.evaluate((source) => ask({ type: "rcam:load", source }), PAPER);
  await expect(inFrame(page).locator("#message")).toBeHidden();
  await expect(inFrame(page).locator("[data-cell]").first()).toBeVisible();
});

test("it fills a frame of any size, with nothing cut off", async ({ page, host, iframe }) => {
  await page.setViewportSize({ width: 1920, height: 1100 });
  await host(iframe({ t: PAPER, s: 2, show: "all" }));
  const machine = inFrame(page).locator("rcam-machine");
  await machine.locator("[data-cell]").first().waitFor();
  for (const [width, height] of [
    [300, 150],
    [340, 640],
    [600, 400],
    [1900, 300],
    [1900, 1060],
  ]) {
    await page.$eval("iframe", (frame, size) => void Object.assign(frame, size), { width, height });
    const misfits = (one) => {
      const whole = one.getBoundingClientRect();
      const card = one.shadowRoot.querySelector(".card");
      const outside = [...one.shadowRoot.querySelectorAll("[part], button")].filter((part) => {
        const box = part.getBoundingClientRect();
        return box.right > innerWidth || box.bottom > innerHeight;
      });
      const spare = Math.max(innerWidth - whole.width, innerHeight - whole.height);
      return [innerWidth, outside.length, spare > 13, card.scrollHeight > card.clientHeight + 1];
    };
    await expect.poll(() => machine.evaluate(misfits)).toEqual([width, 0, false, false]);
  }
});

test("its parent drives it by message, and is told of each mistake", async ({
  page,
  host,
  iframe,
}) => {
  await page.clock.install();
  await host(listener + iframe({ t: PAPER, s: 1 }));
  const ask = (command) => page.evaluate((command) => window.ask(command), command);
  await expect
    .poll(() => heardOf(page, "rcam:ready"))
    .toMatchObject([{ step: 1, state: { next: "sea" } }]);

  const expectDone = async (command, step) =>
    expect(await ask(command)).toMatchObject({ type: "rcam:done", step, state: { step } });
  // Play must not take a second step before it is stopped.
  await stopClock(page);
  for (const [command, step] of [
    [{ type: "rcam:step", unit: "beta" }, 3],
    [{ type: "rcam:step", direction: -1 }, 2],
    [{ type: "rcam:seek", step: 99 }, 5],
    [{ type: "rcam:play", direction: -1 }, 4],
    [{ type: "rcam:stop" }, 4],
  ]) {
    await expectDone(command, step);
  }
  await page.clock.resume();
  const options = { order: "left-to-right" };
  await expectDone({ type: "rcam:load", source: OMEGA, options, step: 500_000 }, 500_000);
  const moves = (await heardOf(page, "rcam:moved")).map((message) => message.step);
  expect(moves.slice(0, 4)).toEqual([3, 2, 5, 4]);

  for (const [command, code, words] of [
    [{ type: "rcam:fly" }, "bad-request", "no command “rcam:fly”"],
    [{ type: "rcam:seek", step: "3" }, "bad-request", "“step” must be a whole number"],
    [{ type: "rcam:seek", step: -1 }, "bad-request", "“step” must be a whole number"],
    [{ type: "rcam:step", count: 2 }, "bad-request", "no field “count”"],
    [{ type: "rcam:load" }, "bad-request", "“source” must be a string"],
    [{ type: "rcam:load", source: "x", options: { order: "up" } }, "bad-request", "order"],
    [{ type: "rcam:load", source: "(λx." }, "syntax", ""],
    [{ type: "rcam:clicks", clicks: 1 }, "bad-request", "needs “fragments”"],
  ]) {
    const error = { code, message: expect.stringContaining(words) };
    expect(await ask(command)).toMatchObject({ type: "rcam:error", error });
  }

  // Neither a stranger's message nor one that does not come from the parent is obeyed.
  await page.evaluate(() =>
    [null, "slide:start", { type: 7 }].map((data) => frames[0].postMessage(data, "*")),
  );
  await page.frames()[1].evaluate(() => postMessage({ type: "rcam:seek", step: 0 }, "*"));
  expect(await ask({ type: "rcam:get" })).toMatchObject({ step: 500_000 });
  await expectStep(inFrame(page).locator("rcam-machine"), 500_000);
  await expect(inFrame(page).getByRole("alert")).toHaveCount(0);
});

test("predict=off leaves no room for a question", async ({ page }) => {
  await page.setViewportSize({ width: 760, height: 400 });
  await page.goto("embed.html#t=K&predict=off");
  await expect(page.locator("[data-cell]").first()).toBeVisible();
  await expect(page.locator("html")).toHaveCSS("--scale", "1");
});

test("it reads a mangled link, and says so of one with no program", async ({ page }) => {
  const [machine, message] = [page.locator("rcam-machine"), page.locator("#message")];
  await page.goto("embed.html#v=1&amp;t=K%20I&amp;s=1");
  await expect(machine).toHaveJSProperty("source", "K I");
  await expectStep(machine, 1);
  await expect(message).toBeHidden();
  await page.goto("embed.html#K%20I");
  await expect(message).toContainText("holds no program");
  await expect(machine).toBeHidden();
  await page.goto("embed.html#s=2");
  await expect(message).toContainText("holds no program");
  await expect(machine).toBeVisible();
  await expectStep(machine, 2);
});

test("an edit ends the message on a link, and the full page gets a text with an error", async ({
  page,
}) => {
  await page.goto("embed.html#t=K+I&show=all&strat");
  await expect(page.locator("#message")).toContainText("cut short");
  await expect(page.locator("[data-cell]").first()).toBeVisible();
  await page.getByRole("textbox", { name: "Program" }).fill("(S");
  await expect(page.locator("#message")).toBeHidden();
  await expect(page.getByRole("link")).toHaveAttribute("href", /&t=%28S&/);
});
