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
}

export interface Activity {
  /** Milliseconds for each task. */
  tasks: number[];
  /** The same, less the time spent waiting for a processor. */
  busy: number[];
  /** For each animation frame, the milliseconds of all script since the frame before. */
  frames: number[];
}

const categories = ["devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute"];
const scriptEvents = new Set(["FunctionCall", "RunMicrotasks", "FireAnimationFrame"]);

export async function traced(browser: Browser, page: Page, act: () => Promise<void>) {
  await browser.startTracing(page, { categories });
  await act();
  const all: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const main = all.find((event) => event.name === "FunctionCall");
  const events = all.filter(({ pid, tid }) => pid === main?.pid && tid === main.tid);
  return activityOf(events.toSorted((a, b) => a.ts - b.ts));
}

function activityOf(events: TraceEvent[]): Activity {
  const activity: Activity = { tasks: [], busy: [], frames: [] };
  let [script, countedTo, animated] = [0, 0, false];
  for (const { name, ts, dur = 0, tdur = dur } of events) {
    if (name === "RunTask") {
      activity.tasks.push(dur / 1000);
      activity.busy.push(tdur / 1000);
      if (animated) activity.frames.push(script / 1000);
      if (animated) [script, animated] = [0, false];
    } else if (scriptEvents.has(name)) {
      // Events nest, and each moment counts once.
      script += Math.max(0, ts + dur - Math.max(ts, countedTo));
      countedTo = Math.max(countedTo, ts + dur);
      animated ||= name === "FireAnimationFrame";
    }
  }
  return activity;
}
