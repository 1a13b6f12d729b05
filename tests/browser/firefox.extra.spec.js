// The main job and the embeds in a stock Firefox. Playwright drives only its own build of Firefox,
// so it is just the runner here, and Puppeteer drives the browser over WebDriver BiDi.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { test as base, expect } from "@playwright/test";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { PAPER } from "./embedding-helpers.js";
import { watchModules } from "./waiting.js";

const puppeteer = createRequire(fromRoot("tests/tools/package.json"))("puppeteer-core");

async function listen(respond) {
  const server = createServer(respond);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: server.address().port, close: () => server.close().closeAllConnections() };
}

/** Puppeteer's profile turns off updates and telemetry. What is left meets a proxy that refuses. */
const offline = (port) => ({
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.trr.mode": 5,
  "dom.push.connection.enabled": false,
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": port,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": port,
  "network.proxy.allow_bypass": false,
  "network.proxy.failover_direct": false,
});

const test = base.extend({
  firefox: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the fixtures off the pattern.
    async ({}, use) => {
      const proxy = await listen((_, response) => response.writeHead(403).end());
      const browser = await puppeteer.launch({
        browser: "firefox",
        executablePath:
          process.env.RCAM_FIREFOX ??
          `${execFileSync("sh", ["-c", "command -v firefox-esr || command -v firefox"])}`.trim(),
        extraPrefsFirefox: offline(proxy.port),
        defaultViewport: { width: 1280, height: 900 },
        timeout: 120_000,
      });
      await use(browser);
      await browser.close();
      proxy.close();
    },
    { scope: "worker", timeout: 180_000 },
  ],
  tab: async ({ firefox }, use) => {
    const tab = await firefox.newPage();
    tab.setDefaultTimeout(60_000);
    const errors = [];
    tab.on("pageerror", (error) => errors.push(error.message));
    await use(tab);
    await tab.close();
    expect(errors).toEqual([]);
  },
});
test.describe.configure({ mode: "default" });

const stepIn = (frame) => () => frame.$eval("rcam-machine", (machine) => machine.step);
const textIn = (frame, selector) => () =>
  frame.$$eval(selector, (found) => found.map((each) => each.textContent).join());
const drawn = (frame) => frame.waitForSelector("rcam-machine >>> [data-cell]", { visible: true });

async function expectToStep(frame, from) {
  await drawn(frame);
  await expect.poll(stepIn(frame)).toBe(from);
  for (const [name, step] of [
    ["Step forward", from + 1],
    ["Step back", from],
  ]) {
    await frame.click(`rcam-machine >>> button[aria-label="${name}"]`);
    await expect.poll(stepIn(frame)).toBe(step);
  }
}

test("Firefox: type a program, run it both ways, and open its link", async ({
  tab,
  baseURL,
}, testInfo) => {
  const modulesRun = watchModules(tab);
  await tab.goto(baseURL);
  await drawn(tab);
  await (await tab.waitForSelector(".editor >>> .cm-content")).click();
  // One of them lets Firefox type over a selection.
  await modulesRun();
  await tab.keyboard.down("Control");
  await tab.keyboard.press("a");
  await tab.keyboard.up("Control");
  await tab.keyboard.type("(\\n. plus n n) 3");
  await expect.poll(textIn(tab, ".editor >>> .cm-content")).toBe("(λn. plus n n) 3");
  await expect.poll(textIn(tab, ".reading")).toBe("6");
  await expectToStep(tab, 0);

  await tab.keyboard.press("End");
  await expect.poll(textIn(tab, '[aria-label="Term"]')).toMatch(/^\s*6\s*$/);
  await tab.keyboard.press("Home");
  await expect.poll(stepIn(tab)).toBe(0);
  for (let i = 0; i < 3; i++) await tab.keyboard.press("ArrowRight");
  await expect.poll(() => tab.evaluate("location.hash")).toMatch(/&s=3&/);

  const link = await tab.evaluate("location.href");
  await tab.goto("about:blank");
  await tab.goto(link);
  await expect.poll(textIn(tab, ".editor >>> .cm-content")).toBe("(λn. plus n n) 3");
  await drawn(tab);
  await tab.screenshot({ path: testInfo.outputPath("page.png") });
  await expectToStep(tab, 3);
});

test("Firefox: rcam.js and a sandboxed embed.html work in another site's page", async ({
  tab,
  baseURL,
}, testInfo) => {
  const html = `<!doctype html><meta charset="utf-8"><script src="${baseURL}rcam.js"></script>
    <iframe sandbox="allow-scripts" width="800" height="420"
      src="${baseURL}embed.html#${new URLSearchParams({ t: PAPER, s: 3 })}"></iframe>
    <rcam-machine step="2">${PAPER}</rcam-machine>`;
  const site = await listen((_, response) =>
    response.setHeader("Content-Type", "text/html").end(html),
  );
  await tab.goto(`http://127.0.0.1:${site.port}/`).finally(site.close);
  await expectToStep(await (await tab.$("iframe")).contentFrame(), 3);
  await expectToStep(tab, 2);
  await tab.screenshot({ path: testInfo.outputPath("embeds.png") });
});
