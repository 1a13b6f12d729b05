// What a page's main thread did, from Chromium's own trace.
import type { Browser, Page } from "@playwright/test";

/** Times are in microseconds. */
interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  /** The part of `dur` for which the thread had a processor. */
  tdur?: number;
  args?: { data?: { message?: string } };
}

export interface Activity {
  /** Milliseconds for each task. */
  tasks: number[];
  /** The same, less the time spent waiting for a processor. */
  busy: number[];
  /** For each frame in which the picture moves, the milliseconds of all script that it waited for. */
  frames: number[];
  /** The same, less the time spent waiting for a processor. */
  busyFrames: number[];
}

const categories = ["devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute"];
const scriptEvents = new Set(["FunctionCall", "RunMicrotasks", "FireAnimationFrame"]);

export async function traced(browser: Browser, page: Page, act: () => Promise<void>) {
  await page.locator("rcam-machine .stage").evaluate((stage) => {
    const stamp = () => console.timeStamp(stage.hasAttribute("data-moving") ? "moving" : "still");
    new MutationObserver(stamp).observe(stage, { attributeFilter: ["data-moving"] });
  });
  await browser.startTracing(page, { categories });
  await act();
  const all: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const main = all.find((event) => event.name === "FunctionCall");
  const events = all.filter(({ pid, tid }) => pid === main?.pid && tid === main.tid);
  return activityOf(events.toSorted((a, b) => a.ts - b.ts));
}

function activityOf(events: TraceEvent[]): Activity {
  const activity: Activity = { tasks: [], busy: [], frames: [], busyFrames: [] };
  let [script, busy, countedTo] = [0, 0, 0];
  let [moving, animated] = [false, false];
  for (const { name, ts, dur = 0, tdur = dur, args } of events) {
    if (name === "RunTask") {
      activity.tasks.push(dur / 1000);
      activity.busy.push(tdur / 1000);
      if (animated) activity.frames.push(script / 1000);
      if (animated) activity.busyFrames.push(busy / 1000);
      // While the picture is at rest, script holds up no frame.
      if (animated || !moving) [script, busy, animated] = [0, 0, false];
    } else if (name === "TimeStamp") {
      moving = args?.data?.message === "moving";
    } else if (scriptEvents.has(name) && ts >= countedTo) {
      // Events nest, and only the outermost counts.
      script += dur;
      busy += tdur;
      countedTo = ts + dur;
      animated ||= moving && name === "FireAnimationFrame";
    }
  }
  return activity;
}
