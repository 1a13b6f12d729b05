// The figures of the full page, in Chromium, worked as a user would work it.
import { type Browser, chromium, expect, type Page } from "@playwright/test";
import { fromRoot } from "../scripts/bundle/paths.js";
import { serveSite } from "../scripts/site-command/server.js";
import { ackermann, manyCalls } from "./programs.js";
import { type Figure, heading, median, quantile, row } from "./report.js";
import { type Activity, traced } from "./trace.js";

const patience = { timeout: 120_000 };

class Visitor {
  constructor(
    private readonly browser: Browser,
    private readonly url: string,
    readonly page: Page,
  ) {}

  /** In a new document, so that the machine's memory has to grow again. */
  async open(source?: string): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(source ? `${this.url}#${new URLSearchParams({ t: source })}` : this.url);
    await this.page.locator("[data-cell]").first().waitFor();
    await this.page.waitForTimeout(1000);
  }

  watch(act: () => Promise<void>): Promise<Activity> {
    return traced(this.browser, this.page, act);
  }

  press(name: string): Promise<void> {
    return this.page.locator(`rcam-machine button[aria-label="${name}"]`).click();
  }

  get stepField() {
    return this.page.locator('rcam-machine input[aria-label="Go to step"]');
  }

  reach(step: number): Promise<void> {
    return expect(this.stepField).toHaveValue(step.toLocaleString("en"), patience);
  }

  async goTo(step: number): Promise<void> {
    await this.stepField.fill(String(step));
    await this.stepField.press("Enter");
    await this.reach(step);
  }

  /** From one end of the timeline to the other and back, twice. */
  async drag(): Promise<void> {
    const box = await this.page.locator('rcam-machine input[aria-label="Timeline"]').boundingBox();
    if (!box) throw new Error("The timeline is not shown.");
    const { mouse } = this.page;
    const [left, right, y] = [box.x + 1, box.x + box.width - 1, box.y + box.height / 2];
    await mouse.move(left, y);
    await mouse.down();
    for (const [x, step] of [
      [right, ackermann.steps],
      [left, 0],
      [right, ackermann.steps],
      [left, 0],
    ] as const) {
      await mouse.move(x, y, { steps: 30 });
      await this.reach(step);
    }
    await mouse.up();
  }

  /** The most nodes alive, detached ones included, in twelve states from `first` on. */
  async mostNodes(first: number): Promise<number> {
    const session = await this.page.context().newCDPSession(this.page);
    let most = 0;
    for (let sample = 0; sample < 12; sample++) {
      await this.goTo(first + 101 * sample);
      await this.page.waitForTimeout(100);
      await session.send("HeapProfiler.collectGarbage");
      most = Math.max(most, (await session.send("Memory.getDOMCounters")).nodes);
    }
    return most;
  }
}

async function visit(use: (visitor: Visitor) => Promise<Figure[]>): Promise<Figure[]> {
  const site = await serveSite({ folder: fromRoot("build/site"), port: 0 });
  const browser = await chromium.launch({ executablePath: process.env.RCAM_CHROMIUM });
  try {
    const tab = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    heading(`Chromium ${browser.version()}`);
    return await use(new Visitor(browser, site.url, tab));
  } finally {
    await browser.close();
    await site.close();
  }
}

async function longWork(visitor: Visitor): Promise<Figure[]> {
  row("The main thread while", "tasks", "longest ms", "most CPU ms", "over 50 ms");
  const figures: Figure[] = [];
  const watch = async (doing: string, act: () => Promise<void>): Promise<void> => {
    const { tasks, busy } = await visitor.watch(act);
    const value = quantile(tasks, 1);
    row(doing, tasks.length, value, quantile(busy, 1), tasks.filter((ms) => ms > 50).length);
    figures.push({ name: `Longest task while ${doing}`, value, most: 50, unit: " ms" });
  };

  await visitor.open(ackermann.source);
  const early = await visitor.mostNodes(5000);
  await watch("running", async () => {
    await visitor.press("Run to the end");
    await visitor.reach(ackermann.steps);
    await visitor.press("Run to the start");
    await visitor.reach(0);
  });
  await watch("dragging the timeline", () => visitor.drag());
  const late = await visitor.mostNodes(6_900_000);

  await visitor.open(ackermann.source);
  await watch("seeking", async () => {
    for (const step of [ackermann.steps, 1, 5_000_000, 2_000_000]) await visitor.goTo(step);
  });

  const { page: tab } = visitor;
  for (const { name, source, depth, steps } of manyCalls) {
    await visitor.open(source(depth));
    await tab.getByRole("tab", { name: "Calls" }).click();
    await watch(`following ${name}`, async () => {
      await visitor.press("Run to the end");
      await visitor.reach(steps);
      for (const step of [steps - 200, Math.round(steps / 2), 1000]) {
        await visitor.goTo(step);
        await tab.locator("[role=tabpanel] >> text=running").waitFor(patience);
        await visitor.press("Step back");
        await tab.waitForTimeout(700);
      }
    });
  }

  await visitor.open("\\u. pow 2 19 not true");
  await watch("trying harder", async () => {
    await tab.getByText("Try harder").click();
    await tab.getByText("within 500,000 steps").waitFor();
    await tab.getByText("Try harder").click();
    await tab.locator(".normal-form").waitFor();
  });

  await visitor.open();
  await tab.getByRole("button", { name: "Export", exact: true }).click();
  await tab.getByRole("radio", { name: "GIF" }).check();
  await watch("exporting a GIF", async () => {
    const download = tab.waitForEvent("download", patience);
    await tab.locator("dialog[open] button", { hasText: "Download" }).click();
    await download;
  });

  row("DOM nodes, early and late", early, late);
  // What a state shows varies a little, wherever in the run it is.
  const name = "DOM nodes at step 6,900,000 to those at 5,000";
  return [...figures, { name, value: late / early, most: 1.1, unit: "×" }];
}

async function animation(visitor: Visitor): Promise<Figure[]> {
  const { page: tab } = visitor;
  const play = async (): Promise<void> => {
    await tab.keyboard.press("Space");
    await tab.waitForTimeout(8000);
  };
  // Each press cuts the step before it short, so nothing can wait for the picture to rest.
  const press = async (): Promise<void> => {
    for (let count = 0; count < 16; count++) {
      await tab.keyboard.press(count < 10 ? "ArrowRight" : "ArrowLeft");
      await tab.waitForTimeout(500);
    }
  };
  row("Script a frame, CPU ms", "frames", "median", "99%", "worst", "over 8", "worst, elapsed");
  const all: number[] = [];
  for (const [name, source, step, act] of [
    ["playing the first example", undefined, 0, play],
    ["playing at step 5,000,000", ackermann.source, 5_000_000, play],
    ["stepping at step 5,000,000", ackermann.source, 5_000_000, press],
  ] as const) {
    await visitor.open(source);
    await visitor.goTo(step);
    await visitor.stepField.blur();
    await tab.waitForTimeout(1000);
    const { frames, busyFrames: busy } = await visitor.watch(act);
    const spread = [median(busy), quantile(busy, 0.99), quantile(busy, 1)];
    row(name, busy.length, ...spread, busy.filter((ms) => ms > 8).length, quantile(frames, 1));
    all.push(...busy);
  }
  return [
    { name: "Script a frame, median", value: median(all), most: 8, unit: " ms" },
    { name: "Script a frame, 99%", value: quantile(all, 0.99), most: 8, unit: " ms" },
    { name: "Script a frame, worst", value: quantile(all, 1), most: 8, unit: " ms" },
  ];
}

export function page(): Promise<Figure[]> {
  return visit(async (visitor) => [...(await longWork(visitor)), ...(await animation(visitor))]);
}
