// When a panel may work: never during a run or a seek, never out of sight, and not at every frame.
import { html, render } from "lit";
import type { ViewReply } from "../../../wasm/api/index.js";
import { afterFrame } from "../../element/after-frame.js";
import { isHurrying, type Program } from "../../playback/player.js";
import { palettes, type Theme } from "../../scene/palette.js";
import type { Page } from "../shell/context.js";
import { isAsWritten } from "../term/wording.js";

/** The machine at rest. */
export interface Present {
  program: Program;
  view: ViewReply;
  /** The furthest step that a panel may show. In predict mode it is the present one. */
  horizon: number;
  /** Which step the user is asked to guess. */
  predicting: "next" | "back" | null;
  unfold: boolean;
  /** Whether terms are shown as written. */
  written: boolean;
}

/** How long a change waits for its update, which spares a held key or a dragged timeline. */
const pauseMs = 50;
const waiting = html`<div class="panel-note waiting">This fills in when the machine has a program and is at rest.</div>`;

/** Null while the machine is on its way somewhere, or has no program. */
export function presentOf({ player, session }: Page): Present | null {
  const { program, view, activity, reach, unfold } = player.snapshot;
  if (!program || !view || isHurrying(activity)) return null;
  const { predict } = session.extras;
  const predicting = predict === undefined ? null : predict === "back" ? "back" : "next";
  const horizon = predicting ? view.state.step : Math.max(reach.step, view.state.step);
  return { program, view, horizon, predicting, unfold, written: isAsWritten(player.snapshot) };
}

/**
 * Calls `update` now and after each change, in a task of its own. If it returns true it has more to
 * do, and is called again. While the panel is out of date, `host` has the class `behind`.
 */
export function follow(
  page: Page,
  host: HTMLElement,
  signal: AbortSignal,
  update: (present: Present) => unknown,
): { refresh(): void } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let shown: Present | null = null;
  let hasRun = false;

  function run(): void {
    clearTimeout(timer);
    timer = undefined;
    if (signal.aborted || document.hidden) return;
    const present = presentOf(page);
    host.classList.toggle("behind", present === null);
    if (!present && !hasRun) render(waiting, host);
    if (!present) return;
    const keys = Object.keys(present) as (keyof Present)[];
    if (keys.every((key) => present[key] === shown?.[key])) return;
    const unfinished = update(present) === true;
    shown = unfinished ? null : present;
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

export const currentPalette = () =>
  palettes[(document.documentElement.dataset.theme as Theme | undefined) ?? "light"];

/** Calls `redraw` when the size of `host` changes, as far as `measure` tells. */
export function onResize(
  host: HTMLElement,
  signal: AbortSignal,
  redraw: () => void,
  measure = (): unknown => `${host.clientWidth} ${host.clientHeight}`,
): void {
  let size = measure();
  const sizes = new ResizeObserver(() => {
    if (measure() === size) return;
    size = measure();
    // Drawing changes the height, which an observer may not do to what it observes.
    requestAnimationFrame(() => signal.aborted || redraw());
  });
  sizes.observe(host);
  signal.addEventListener("abort", () => sizes.disconnect());
}

/** For a panel that draws: calls `redraw` when its width or the theme changes. */
export function onRestyle(host: HTMLElement, signal: AbortSignal, redraw: () => void): void {
  onResize(host, signal, redraw, () => host.clientWidth);
  const themes = new MutationObserver(redraw);
  themes.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  signal.addEventListener("abort", () => themes.disconnect());
}
