import { css, html, nothing, type TemplateResult } from "lit";
import type { ViewReply } from "../../../wasm/api/index.js";
import type { Player } from "../../playback/player.js";
import { callText, callWithResult } from "../../scene/calls.js";
import { grouped } from "../../scene/words.js";
import { type Crumb, fittedCrumbs, foldText, idleText, longestCrumb } from "./words.js";

export interface CrumbRoom {
  characters: number;
  /** Whether the result shares the line. */
  beside: boolean;
}

/** The open calls, and the last result. While `concealing`, it does not tell of the next step. */
export function breadcrumb(
  player: Player,
  { calls, state }: ViewReply,
  room: CrumbRoom,
  concealing: boolean,
): TemplateResult {
  const link = (kind: string, text: string, event: string, step: number): TemplateResult => {
    const does = `Go to step ${grouped(step)}, where it ${event}`;
    return html`<button type="button" class="crumb ${kind}" title="${text}\n${does}"
      aria-current=${kind === "running" ? "step" : nothing} @click=${() => void player.seek(step)}>${text}</button>`;
  };
  const crumb = (call: Crumb, at: number, all: unknown[]): TemplateResult => {
    const kind = at === all.length - 1 ? "running" : "waiting";
    const arrow = at > 0 ? html`<i aria-hidden="true">›</i>` : nothing;
    if (typeof call === "number") return html`${arrow}<span>${foldText(call, at)}</span>`;
    return html`${arrow} ${at === 0 || kind === "running" ? html`<span>${kind}</span>` : nothing}
      ${typeof call === "string" ? html`<code title="The call’s result goes in □">${call}</code>` : link(kind, callText(call), "began", call.from)}`;
  };
  const { next, returned } = calls ?? {};
  const coming = next && !concealing ? html`. Next: <code>${callText(next)}</code>` : nothing;
  const open = calls?.depth
    ? fittedCrumbs(calls, room.characters, room.beside).map(crumb)
    : calls && html`<p>${idleText(calls, state)}${coming}</p>`;
  const result =
    returned &&
    html`<span>returned</span> ${link("", callWithResult(returned), "returned", returned.to ?? 0)}`;
  return html`<div class="crumbs" part="calls" role="group" aria-label="Open calls">
    <div>${open}</div><div class="returned">${result}</div></div>`;
}

export const breadcrumbStyles = css`
  .crumbs,
  .crumbs > div {
    display: flex;
    align-items: center;
    gap: 0.4em;
    min-width: 0;
    white-space: nowrap;
  }
  .crumbs {
    flex: none;
    gap: 0 1.6em;
    padding: 0.4em 1em 0;
    color: var(--rcam-muted);
  }
  .crumbs > div {
    height: 1.75em;
  }
  .card > .crumbs + .stage {
    border-top: 0;
  }
  .crumbs span {
    font-size: 0.86em;
  }
  .crumbs i {
    font-style: normal;
  }
  .crumbs code {
    color: var(--rcam-text);
    font-family: var(--mono);
  }
  .crumbs p,
  .crumb {
    margin: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .crumb {
    box-sizing: content-box;
    min-width: 1ch;
    padding: 0 0.65em;
    border: 0;
    border-radius: 1em;
    background: none;
    color: var(--rcam-text);
    font: 1em / 1.75 var(--mono);
    white-space: inherit;
    cursor: pointer;
  }
  .crumb:hover {
    text-decoration: underline;
  }
  .crumb.waiting {
    max-width: ${longestCrumb}ch;
    background: var(--rcam-sunken);
  }
  .crumb.running {
    background: var(--rcam-text);
    color: var(--rcam-surface);
    font-weight: 700;
    flex-shrink: 0.1;
  }
  .crumbs > .returned:has(*) {
    flex-shrink: 8;
    min-width: min(14em, 30%);
  }
  .returned .crumb {
    padding: 0 0.1em;
    border-radius: 0;
    color: var(--rcam-evaluated);
  }
  @container (width < 640px) {
    .crumbs {
      display: grid;
      padding-inline: 0.75em;
    }
  }
`;
