// The tree of calls with their results. A click goes to where a call starts, or to where it ends.
import { html, nothing, render, type TemplateResult } from "lit";
import type { Call } from "../../../../wasm/api/index.js";
import { grouped } from "../../../scene/words.js";
import { onResize } from "../../panels/on-resize.js";
import { panelStyles } from "../../panels/parts.js";
import { type RestingState, restingStateOf } from "../../panels/resting-state.js";
import { RowList, type RowOwner } from "../../panels/rows/row-list.js";
import { RowStore } from "../../panels/rows/row-store.js";
import { type Missing, missingRowText } from "../../panels/rows/sliced-job.js";
import { rowStyles } from "../../panels/rows/styles.js";
import { updateAtRest } from "../../panels/update-at-rest.js";
import type { Page } from "../../shell/context.js";
import { adoptStyles } from "../../ui/styles.js";
import { type Indents, indentsFor } from "./indents.js";
import { drawnCall, spokenCall } from "./row.js";
import { callsStyles } from "./styles.js";
import { CallTree } from "./tree.js";

/** It is kept outside the panel so that it survives a visit to another tab. */
let library = false;

class Calls implements RowOwner {
  readonly name = "calls";
  readonly label = "Calls";
  readonly uneven = false;
  private resting: RestingState | null = null;
  private tree: CallTree;
  private readonly list: RowList;
  private readonly rows: RowStore<Call>;
  /** Why the tree is not known yet. */
  private missing: Missing;
  /** The step that the user chose in the list. When the machine arrives there, the list does not scroll. */
  private chosenStep: number | undefined;
  private followed: RestingState["view"] | undefined;

  constructor(
    private readonly page: Page,
    private readonly host: HTMLElement,
    signal: AbortSignal,
    private readonly refresh: () => void,
  ) {
    this.tree = this.freshTree();
    this.list = new RowList(host, this);
    const ask = (place: number, count: number) =>
      restingStateOf(page)?.view === this.resting?.view ? this.tree.rows(place, count) : null;
    this.rows = new RowStore(ask, () => this.draw(), signal);
    // In the tree ← and → fold. After a click they should still step the machine.
    const releaseKeys = ({ detail, target }: MouseEvent): void => {
      if (detail === 0 || !(target as Element).closest(".row-list")) return;
      host.closest<HTMLElement>("[role=tabpanel]")?.focus({ preventScroll: true });
    };
    host.addEventListener("click", releaseKeys, { capture: true });
  }

  private freshTree(): CallTree {
    return new CallTree((request) => this.page.player.send(request), library);
  }

  /** Returns true while the core is still reading the history. */
  update(resting: RestingState): boolean {
    if (resting.program !== this.resting?.program || library !== this.tree.library) {
      this.tree = this.freshTree();
      [this.list.top, this.list.picked, this.followed] = [0, 0, undefined];
    }
    const { tree, list } = this;
    const wasListed = this.host.querySelector(".row-list") !== null;
    this.resting = resting;
    this.rows.clear();
    this.missing = tree.survey(!resting.predicting);
    if (this.missing || tree.length === 0) {
      this.draw();
      return this.missing === "unfinished";
    }
    const moved = resting.view !== this.followed && resting.view.state.step !== this.chosenStep;
    [this.followed, this.chosenStep] = [resting.view, undefined];
    list.picked = moved ? tree.folds.placeOf(tree.topical) : Math.min(list.picked, tree.length - 1);
    if (wasListed) list.place(tree.length, moved);
    else list.layOut(tree.length, moved);
    return false;
  }

  layOut(): void {
    if (!this.missing && this.tree.length > 0) this.list.layOut(this.tree.length, false);
  }

  /** The place of the running call or, if that is folded away, of the call that hides it. */
  private get now(): number {
    const { running, folds } = this.tree;
    return running ? folds.placeOf(running.number) : -1;
  }

  fetch(from: number, to: number): void {
    this.rows.want(from, to);
  }

  choose(place: number, end: "from" | "to" = "from"): void {
    const step = this.rows.get(place)?.[end];
    if (step === undefined || step === null) return;
    this.list.hold(place);
    this.chosenStep = step;
    this.page.player.seek(step);
  }

  catchUp(): void {
    const resting = restingStateOf(this.page);
    if (resting && resting.view !== this.resting?.view) this.refresh();
  }

  private toggle(place: number): void {
    const call = this.rows.get(place);
    if (!call) return;
    this.tree.toggle(call);
    this.rows.clear();
    this.list.hold(place);
    this.list.place(this.tree.length, false);
  }

  branch(place: number): { level: number; expanded?: boolean } | undefined {
    const call = this.rows.get(place);
    if (!call) return undefined;
    const closed = this.tree.folds.has(call.number);
    return { level: call.depth + 1, expanded: closed || call.inside > 0 ? !closed : undefined };
  }

  press({ key, shiftKey }: KeyboardEvent, picked: number): boolean {
    if (shiftKey) {
      if (key === "Enter") this.choose(picked, "to");
      return key === "Enter";
    }
    const expanded = this.branch(picked)?.expanded;
    if (key === " " || key === (expanded ? "ArrowLeft" : "ArrowRight")) this.toggle(picked);
    else if (key === "ArrowRight") this.list.pick(picked + 1);
    else if (key === "ArrowLeft") this.list.pick(this.callerOf(picked));
    else return false;
    return true;
  }

  /** The caller's place. If its row has not been fetched, this goes up only as far as the fetched rows. */
  private callerOf(place: number): number {
    const depth = this.rows.get(place)?.depth ?? 0;
    if (depth === 0) return place;
    let at = place - 1;
    while ((this.rows.get(at)?.depth ?? -1) >= depth) at--;
    return at;
  }

  private row(place: number, step: number, indents: Indents): TemplateResult {
    const call = this.rows.get(place);
    if (!call)
      return html`<span class="unknown ink-muted">${missingRowText(this.rows) ?? "…"}</span>`;
    return drawnCall({
      call,
      step,
      indents,
      closed: this.tree.folds.has(call.number),
      running: call.number === this.tree.running?.number,
      toggle: () => this.toggle(place),
      goToEnd: () => this.choose(place, "to"),
    });
  }

  private listed(step: number): TemplateResult {
    const depths = this.list.drawn().flatMap((place) => this.rows.get(place)?.depth ?? []);
    const indents = indentsFor(depths);
    const digits = grouped(Math.max(0, ...depths) + 1).length;
    this.host.style.setProperty("--deepest", String(Math.max(indents.deepest, 1)));
    this.host.style.setProperty("--digits", `${digits}ch`);
    const spoken = (place: number): string | undefined => {
      const call = this.rows.get(place);
      return call && spokenCall(call, step);
    };
    return this.list.template(this.now, (place) => this.row(place, step, indents), spoken);
  }

  private whyEmpty({ program, predicting }: RestingState): unknown {
    if (this.missing) return missingRowText({ missing: this.missing });
    const { functions } = program.loaded;
    if (predicting && (functions || library)) return "No call has begun yet.";
    if (functions || library) return "No function is given all its arguments in this run.";
    return html`This tab shows the calls of the functions that a program defines, and this one uses none. Try
      <code>double x = x + x; double (double 3)</code>`;
  }

  draw(): void {
    const { resting } = this;
    if (!resting) return;
    const toggleLibrary = (): void => {
      library = !library;
      this.refresh();
    };
    const empty = this.missing || this.tree.length === 0;
    const legend = resting.predicting
      ? "Later calls are hidden while you predict."
      : "Grey is still to come. Click a call or its result to go there.";
    render(
      html`<div class="panel-body listing calls">
        ${empty ? html`<p class="no-calls">${this.whyEmpty(resting)}</p>` : this.listed(resting.view.state.step)}
        <div class="list-tools">
          <label><input type="checkbox" .checked=${library} @change=${toggleLibrary} /> Show library calls</label>
          ${empty ? nothing : html`<span class="panel-note">${legend}</span>`}
        </div>
      </div>`,
      this.host,
    );
  }
}

export function mount(page: Page, host: HTMLElement, signal: AbortSignal): void {
  adoptStyles(panelStyles, rowStyles, callsStyles);
  const calls = new Calls(page, host, signal, () => updates.refresh());
  const updates = updateAtRest(page, host, signal, (resting) => calls.update(resting));
  onResize(host, signal, () => calls.layOut());
}
