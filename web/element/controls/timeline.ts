import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { barsOf } from "../../playback/bars.js";
import type { Player, Snapshot } from "../../playback/player.js";
import { isSearch, ruleName } from "../../rules/table.js";
import { grouped } from "../../scene/words.js";
import { callBars } from "../calls/bars.js";
import { stepField } from "./step-field.js";

/** A run of up to this many steps shows each one's rule. */
const mostSegments = 80;

/** What the timeline shows of the run. In predict mode it is `plain`, and gives nothing away. */
export type Track = "plain" | "rules" | "calls";

/** "of 5", or "of 40,000+" while the end has not been seen. */
export function extent({ reach, view }: Snapshot): string {
  const ends = !view || reach.status === "final" || reach.status === "stuck";
  return `of ${grouped(reach.step)}${ends ? "" : "+"}`;
}

function track(player: Player, last: number, kind: Track): unknown {
  const { step } = player;
  const { reach, rules } = player.snapshot;
  const bars = kind === "calls" ? barsOf(player) : [];
  if (bars.length > 0) return html`${callBars(bars, player, last)}<span class="bar"></span>`;
  if (kind === "plain" || reach.step > mostSegments || rules.length < reach.step) {
    return html`<span class="bar"></span>`;
  }
  return rules.map((rule, index) => {
    const name = ruleName(rule);
    return html`<span class="segment ${isSearch(rule) ? "search" : ""} ${index < step ? "past" : ""}"><b class=${name.length > 3 ? "long" : ""}>${name}</b></span>`;
  });
}

export function timeline(player: Player, kind: Track): TemplateResult {
  const { snapshot, step } = player;
  const { reach } = snapshot;
  // During a long seek the handle stays where the user put it, and the bar shows the progress.
  const handle = player.destination;
  const last = Math.max(reach.step, handle);
  const share = (at: number): string => `${last > 0 ? (100 * at) / last : 0}%`;
  const drag = (event: Event): void => {
    const target = (event.target as HTMLInputElement).valueAsNumber;
    if (event.isTrusted && reach.step > mostSegments) player.scrub(target);
    else void player.seek(target);
  };
  return html`
    <div class="timeline">
      <div class="slider" .style=${`--done: ${share(step)}; --handle: ${share(handle)}`}>
        <div class="track ${last > 14 ? "crowded" : ""}" aria-hidden="true">${track(player, last, kind)}</div>
        <input type="range" aria-label="Timeline" min="0" max=${last} .value=${live(String(handle))}
          aria-valuetext="step ${grouped(step)} ${extent(snapshot)}" @input=${drag} />
        <span class="handle"></span>
      </div>
      <label class="field position">
        step
        ${stepField(player, grouped(last).length)}
        ${extent(snapshot)}
      </label>
    </div>`;
}
