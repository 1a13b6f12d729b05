// Decides when a panel is brought up to date: not during a run or a seek, not while the page is
// hidden, and not at every frame.
import { html, render } from "lit";
import { afterFrame } from "../../element/after-frame.js";
import type { Page } from "../shell/context.js";
import { type RestingState, restingStateOf } from "./resting-state.js";

/** An update waits this long, so that a held key or a dragged timeline causes only a few. */
const pauseMs = 50;
const waiting = html`<div class="panel-note waiting">This fills in when the machine has a program and is at rest.</div>`;

/**
 * Calls `update` now, and in a task of its own after each change. If `update` returns true it has
 * more to do, and is called again. While the panel is out of date, `host` has the class `behind`.
 */
export function updateAtRest(
  page: Page,
  host: HTMLElement,
  signal: AbortSignal,
  update: (resting: RestingState) => unknown,
): { refresh(): void } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let shown: RestingState | null = null;
  let hasRun = false;

  function run(): void {
    clearTimeout(timer);
    timer = undefined;
    if (signal.aborted || document.hidden) return;
    const resting = restingStateOf(page);
    host.classList.toggle("behind", resting === null);
    if (!resting && !hasRun) render(waiting, host);
    if (!resting) return;
    const keys = Object.keys(resting) as (keyof RestingState)[];
    if (keys.every((key) => resting[key] === shown?.[key])) return;
    const unfinished = update(resting) === true;
    shown = unfinished ? null : resting;
    hasRun = true;
    if (unfinished) timer = setTimeout(run);
  }

  const runSoon = afterFrame(run);
  const schedule = (): void => {
    timer ??= setTimeout(runSoon, pauseMs);
  };
  signal.addEventListener("abort", page.session.subscribe(schedule));
  document.addEventListener("visibilitychange", schedule, { signal });
  run();
  return {
    refresh() {
      shown = null;
      run();
    },
  };
}
