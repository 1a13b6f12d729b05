import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Direction, isHurrying, type Player } from "../../playback/player.js";
import { icon } from "../icons.js";
import { moveButtons } from "./moves.js";
import { type Track, timeline } from "./timeline.js";

export const controlNames = ["step", "beta", "run", "play", "timeline", "calls"] as const;
export type ControlName = (typeof controlNames)[number];

export const speeds = [0.25, 0.5, 1, 2, 4, 8, 16];

/** Stops whatever is going on, or else starts playing. */
export function togglePlay(player: Player, direction: Direction): void {
  if (player.snapshot.activity.kind === "idle") void player.play(direction);
  else player.stop();
}

function playControls(player: Player, shown: Set<ControlName>): TemplateResult | typeof nothing {
  const { activity, speed, view } = player.snapshot;
  const busy = isHurrying(activity);
  if (!shown.has("play") && !busy) return nothing;
  const word = busy ? "Stop" : activity.kind === "playing" ? "Pause" : "Play";
  const choose = (event: Event): void =>
    player.setSpeed(Number((event.target as HTMLSelectElement).value));
  const rewind = html`
    <button type="button" class="button rewind" aria-label="Play backward" title="Play backward (Shift+Space)"
      aria-disabled=${player.step === 0} @click=${() => void player.play(-1)}>${icon("rewind")}</button>`;
  const pace = html`
    <select class="button" aria-label="Speed" title="Speed (− and +)" @change=${choose}>
      ${speeds.map((one) => html`<option value=${one} .selected=${live(one === speed)}>${one}×</option>`)}
    </select>`;
  return html`
    <div class="cluster playing">
      ${shown.has("play") && !shown.has("calls") ? rewind : nothing}
      <button type="button" class="button play ${busy ? "stop" : ""}" title="${word} (Space)"
        aria-disabled=${!view} @click=${() => togglePlay(player, 1)}>${word}</button>
      ${shown.has("play") ? pace : nothing}
    </div>`;
}

/** `more` goes at the end of the row. */
export function controls(
  player: Player,
  shown: Set<ControlName>,
  more: unknown,
  track: Track,
): TemplateResult {
  const busy = player.snapshot.activity.kind === "running";
  return html`
    <div class="controls ${shown.has("calls") ? "paired" : ""}" part=${busy ? "controls busy" : "controls"} role="group" aria-label="Controls">
      ${moveButtons(player, shown)} ${playControls(player, shown)}
      ${shown.has("timeline") ? html`<div class="cluster rest">${timeline(player, track)}${more}</div>` : more}
    </div>`;
}
