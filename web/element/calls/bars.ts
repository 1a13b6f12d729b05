import { css, html, type TemplateResult } from "lit";
import type { Bar } from "../../../wasm/api/index.js";
import type { Player } from "../../playback/player.js";

/** No label fits in a smaller share of the timeline. */
const narrowestLabelled = 0.02;

/**
 * The calls over the steps from 0 to `last`. One shows its result once it has returned, and while it
 * is open has the breadcrumb's arguments, which by need may not be computed yet.
 */
export function callBars(bars: Bar[], { step, snapshot }: Player, last: number): TemplateResult {
  const rows = (bars.at(-1)?.row ?? 0) + 1;
  const drawn = bars.map((bar) => {
    const { from, to, row, name, result } = bar;
    const open = snapshot.view?.calls?.stack.find(({ number }) => number === bar.number);
    const given = (open ?? bar).arguments?.map((text) => ` ${text}`).join("");
    const share = ((to ?? last) - from) / last;
    const time = step < from ? "" : to === null || step < to ? "begun" : "ended";
    const outcome = time === "ended" && result ? html`<b> → ${result}</b>` : "";
    const label = share < narrowestLabelled ? "" : html`<b>${name}</b><b>${given}</b>${outcome}`;
    const place = `left: ${(100 * from) / last}%; width: ${100 * share}%; --row: ${row}`;
    return html`<span class="call ${time}" .style=${place}>${label}</span>`;
  });
  return html`<div class="bars" aria-hidden="true" .style=${`--rows: ${rows}`}>${drawn}</div>`;
}

export const barStyles = css`
  .slider:has(.bars) {
    height: 3.9em;
  }
  .slider:has(.bars) .track {
    inset: 0;
    flex-direction: column;
  }
  .slider:has(.bars) .handle {
    inset-block: auto -0.25em;
    width: 0.7em;
    height: 0.7em;
  }
  /* Over the bars it is a hairline, which hides no label. */
  .slider:has(.bars) .handle::before {
    content: "";
    position: absolute;
    inset: -3.45em calc(50% - 0.75px) 0;
    background: inherit;
    opacity: 0.7;
  }
  .bars {
    position: relative;
    flex: 1;
  }
  .bars + .bar {
    flex: 0 0 0.2em;
    margin: 0;
  }
  /* A part of a label that does not fit wraps out of sight, behind the empty first item. */
  .call {
    --height: calc(100% / max(var(--rows), 2));
    position: absolute;
    bottom: calc((var(--rows) - 1 - var(--row)) * var(--height) + 1px);
    display: flex;
    flex-wrap: wrap;
    height: calc(var(--height) - 1px);
    min-width: 1px;
    overflow: hidden;
    border-radius: 0.25em;
    background: var(--rcam-surface);
    box-shadow: inset 0 0 0 1px var(--rcam-border);
    color: var(--rcam-muted);
    font: 0.78em / 1 var(--mono);
  }
  .call::before,
  .call b {
    display: flex;
    align-items: center;
    height: 100%;
    font-weight: inherit;
    white-space: pre;
  }
  .call::before {
    content: "";
    width: 0.35em;
  }
  .call.ended {
    background: var(--rcam-evaluated-fill);
    box-shadow: inset 0 0 0 1px var(--highlight);
    color: var(--rcam-evaluated);
  }
  .call.begun {
    background: var(--rcam-border);
    color: var(--rcam-text);
    font-weight: 700;
  }
`;
