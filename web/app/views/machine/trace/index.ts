// The run as a list of any length, with a row for each state.
import { html, nothing, render, type TemplateResult } from "lit";
import type { TraceRow } from "../../../../../wasm/api/index.js";
import { workPerCall } from "../../../../playback/player.js";
import { grouped } from "../../../../scene/words.js";
import { onResize } from "../../../panels/on-resize.js";
import { panelStyles, switchOf } from "../../../panels/parts.js";
import { type RestingState, restingStateOf } from "../../../panels/resting-state.js";
import { charactersAcross } from "../../../panels/rows/columns.js";
import { RowList, type RowOwner } from "../../../panels/rows/row-list.js";
import { type Batch, RowStore } from "../../../panels/rows/row-store.js";
import { missingRowText } from "../../../panels/rows/sliced-job.js";
import { rowStyles } from "../../../panels/rows/styles.js";
import { updateAtRest } from "../../../panels/update-at-rest.js";
import type { Page } from "../../../shell/context.js";
import { adoptStyles } from "../../../ui/styles.js";
import { columns, type Layer, layersOf, stepName } from "./layers.js";
import { traceStyles } from "./styles.js";

/** It is kept outside the panel so that it survives a visit to another tab. */
let layer: Layer = "machine";

const digitsOf = ({ horizon }: RestingState): number => grouped(horizon).length;

class Trace implements RowOwner {
  readonly name = "trace";
  readonly label = "Steps of the run";
  readonly uneven = false;
  private resting: RestingState | null = null;
  private readonly list: RowList;
  private readonly rows: RowStore<TraceRow>;
  /** How many characters fit in the term's column. The core shortens terms, since CSS could cut off the redex. */
  private termRoom = 60;

  constructor(
    private readonly page: Page,
    private readonly host: HTMLElement,
    signal: AbortSignal,
  ) {
    this.list = new RowList(host, this);
    const onRows = (): void => {
      this.draw();
      this.fitTerms();
    };
    this.rows = new RowStore((from, count) => this.ask(from, count), onRows, signal);
  }

  update(resting: RestingState): void {
    const moved = resting.view !== this.resting?.view;
    const sameText = resting.program === this.resting?.program;
    if (!sameText || resting.unfold !== this.resting?.unfold) this.rows.clear();
    if (!sameText) this.list.top = 0;
    const sameShape = sameText && resting.predicting === this.resting?.predicting;
    const sameDigits = digitsOf(resting) === (this.resting && digitsOf(this.resting));
    this.resting = resting;
    if (moved) this.list.picked = resting.view.state.step;
    if (sameShape && sameDigits && !this.rows.isEmpty) this.list.place(resting.horizon + 1, moved);
    else this.layOut(moved);
  }

  layOut(revealPicked = true): void {
    if (!this.resting) return;
    this.list.layOut(this.resting.horizon + 1, revealPicked);
    this.fitTerms();
  }

  private fitTerms(): void {
    const column = this.host.querySelector(".trace-term");
    const room = column ? charactersAcross(column) : this.termRoom;
    if (room === this.termRoom) return;
    this.termRoom = room;
    this.rows.clear();
    this.list.refetch();
  }

  fetch(from: number, to: number): void {
    this.rows.want(from, to);
  }

  private ask(from: number, count: number): Batch<TraceRow> | null {
    const resting = restingStateOf(this.page);
    if (!resting) return null;
    const [{ unfold }, term, work] = [resting, this.termRoom, workPerCall];
    const reply = this.page.player.send({ op: "trace", from, count, term, unfold, work });
    return reply.ok ? reply : null;
  }

  choose(step: number): void {
    this.page.player.seek(step);
  }

  catchUp(): void {
    const resting = restingStateOf(this.page);
    if (resting && resting.view !== this.resting?.view) this.update(resting);
  }

  private row(step: number, { view, predicting }: RestingState): TemplateResult {
    const row = this.rows.get(step);
    const far = "Far ahead of the machine. Choose the row to run there.";
    const unknown = missingRowText(this.rows) ?? (step > view.state.step ? far : "…");
    const secret = predicting === "back" && step > 0;
    const name = secret ? "?" : row && stepName(row, layer, view.state);
    return html`<span class="number ink-muted">${grouped(step)}</span><span class="ink-muted">${name}</span>${
      row
        ? columns(row, layer, secret || step === this.list.top)
        : html`<span class="unknown ink-muted">${unknown}</span>`
    }`;
  }

  draw(): void {
    const { resting } = this;
    if (!resting) return;
    const { state } = resting.view;
    const { names, notes, heads } = layersOf(state);
    if (!(layer in names)) layer = "machine";
    const choose = (chosen: Layer): void => {
      layer = chosen;
      this.layOut();
    };
    const head = html`<div class="trace-head caption" aria-hidden="true">${heads.map((text) => html`<span>${text}</span>`)}</div>`;
    render(
      html`<div class="panel-body listing trace ${layer} ${state.strategy ? "long-rules" : ""}">
        ${switchOf("Layer", names as Record<Layer, string>, layer, choose)}
        ${layer === "all" ? head : nothing}
        ${this.list.template(state.step, (step) => this.row(step, resting))}
        <p class="panel-note">
          ${notes[layer]} Choose a row to go to it.
          ${resting.predicting ? "Later steps are hidden while you predict." : nothing}
        </p>
      </div>`,
      this.host,
    );
    this.host.style.setProperty("--digits", `${digitsOf(resting) * 0.56}rem`);
  }
}

export function mount(page: Page, host: HTMLElement, signal: AbortSignal): void {
  adoptStyles(panelStyles, rowStyles, traceStyles);
  const trace = new Trace(page, host, signal);
  updateAtRest(page, host, signal, (resting) => trace.update(resting));
  onResize(host, signal, () => trace.layOut(false));
}
