// The run as a list of any length, with a row for each state.
import { html, nothing, render, type TemplateResult } from "lit";
import type { TraceRow } from "../../../../wasm/api/index.js";
import { workPerCall } from "../../../playback/player.js";
import { grouped } from "../../../scene/words.js";
import type { Page } from "../../shell/context.js";
import { adoptStyles } from "../../ui/styles.js";
import { follow, onResize, type Present, presentOf } from "../follow.js";
import { panelStyles, switchOf } from "../parts.js";
import { charactersAcross } from "../rows/columns.js";
import { RowList, type RowOwner } from "../rows/row-list.js";
import { type Batch, RowStore } from "../rows/row-store.js";
import { missingRowText } from "../rows/sliced-job.js";
import { rowStyles } from "../rows/styles.js";
import { columns, type Layer, layersOf, stepName } from "./layers.js";
import { traceStyles } from "./styles.js";

/** It outlasts a visit to another tab. */
let layer: Layer = "machine";

const digitsOf = ({ horizon }: Present): number => grouped(horizon).length;

class Trace implements RowOwner {
  readonly name = "trace";
  readonly label = "Steps of the run";
  readonly uneven = false;
  private present: Present | null = null;
  private readonly list: RowList;
  private readonly rows: RowStore<TraceRow>;
  /** The characters that the term's column holds. CSS would cut a longer term short of its redex. */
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

  update(present: Present): void {
    const moved = present.view !== this.present?.view;
    const sameText = present.program === this.present?.program;
    if (!sameText || present.unfold !== this.present?.unfold) this.rows.clear();
    if (!sameText) this.list.top = 0;
    const sameShape = sameText && present.predicting === this.present?.predicting;
    const sameDigits = digitsOf(present) === (this.present && digitsOf(this.present));
    this.present = present;
    if (moved) this.list.picked = present.view.state.step;
    if (sameShape && sameDigits && !this.rows.isEmpty) this.list.place(present.horizon + 1, moved);
    else this.layOut(moved);
  }

  layOut(revealPicked = true): void {
    if (!this.present) return;
    this.list.layOut(this.present.horizon + 1, revealPicked);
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
    const present = presentOf(this.page);
    if (!present) return null;
    const [{ unfold }, term, work] = [present, this.termRoom, workPerCall];
    const reply = this.page.player.send({ op: "trace", from, count, term, unfold, work });
    return reply.ok ? reply : null;
  }

  choose(step: number): void {
    this.page.player.seek(step);
  }

  catchUp(): void {
    const present = presentOf(this.page);
    if (present && present.view !== this.present?.view) this.update(present);
  }

  private row(step: number, { view, predicting }: Present): TemplateResult {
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
    const { present } = this;
    if (!present) return;
    const { state } = present.view;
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
        ${this.list.template(state.step, (step) => this.row(step, present))}
        <p class="panel-note">
          ${notes[layer]} Choose a row to go to it.
          ${present.predicting ? "Later steps are hidden while you predict." : nothing}
        </p>
      </div>`,
      this.host,
    );
    this.host.style.setProperty("--digits", `${digitsOf(present) * 0.56}rem`);
  }
}

export function mount(page: Page, host: HTMLElement, signal: AbortSignal): void {
  adoptStyles(panelStyles, rowStyles, traceStyles);
  const trace = new Trace(page, host, signal);
  follow(page, host, signal, (present) => trace.update(present));
  onResize(host, signal, () => trace.layOut(false));
}
