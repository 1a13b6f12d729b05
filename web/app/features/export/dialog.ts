import { html, nothing, render, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import {
  checkOrder,
  exportFile,
  exportPart,
  type FormatName,
  formats,
  hasMotion,
} from "../../../export/formats.js";
import { type Run, stateCount, type Task } from "../../../export/run.js";
import { byteSize, grouped } from "../../../scene/words.js";
import type { Page } from "../../shell/context.js";
import { download } from "../../ui/download.js";
import { type Choices, changed, orderOf } from "./choices.js";
import { copyWhenMade } from "./clipboard.js";
import { formatRow, settingRows } from "./form.js";
import { offlineFile } from "./offline.js";
import { Preview } from "./preview.js";

type Status =
  | { kind: "note" | "error" | "refused"; text: string }
  | { kind: "progress"; text: string; fraction: number };

type Action = "Copy" | "Download";

const quiet: Status = { kind: "note", text: "" };

/** The dialog's contents. It does one thing at a time: a new task cancels the one before. */
export class ExportDialog {
  private readonly preview: Preview;
  private status = quiet;
  /** The button whose export is under way. */
  private pressed: Action | null = null;
  /** How far into the range the preview is, in steps. */
  private offset = 0;
  private running = new AbortController();

  constructor(
    private readonly page: Page,
    private readonly run: Run,
    private readonly host: HTMLElement,
    public choices: Choices,
  ) {
    this.preview = new Preview(run);
    this.refresh();
  }

  stop(): void {
    this.running.abort();
  }

  private readonly change = (change: Partial<Choices>): void => {
    this.choices = changed(this.choices, change);
    this.refresh();
  };

  private get position(): number {
    const { from, to } = orderOf(this.choices);
    return from + Math.sign(to - from) * this.offset;
  }

  private get moves(): boolean {
    const { format } = this.choices;
    return format !== "offline" && hasMotion(format, this.choices);
  }

  private async perform(failure: "error" | "refused", work: (task: Task) => Promise<Status>) {
    this.stop();
    this.running = new AbortController();
    const { signal } = this.running;
    const report: Task["report"] = (text, fraction) =>
      this.show({ kind: "progress", text, fraction });
    this.render();
    const outcome = await work({ signal, report }).catch(
      (error: Error): Status => ({ kind: failure, text: error.message }),
    );
    if (signal.aborted) return;
    this.pressed = null;
    this.show(outcome);
  }

  private refresh(then = quiet): void {
    const { format } = this.choices;
    const order = orderOf(this.choices);
    const offset = Math.min(this.offset, stateCount(order) - 1) || 0;
    this.offset = this.moves ? offset : Math.round(offset);
    this.pressed = null;
    this.perform("refused", async (task) => {
      if (format !== "offline") await checkOrder(format, this.run, order, task);
      if (format === "trace") await this.preview.showTrace(order, this.position, task);
      else await this.preview.showPicture(order, this.position, task);
      return then;
    });
  }

  private export(action: Action, work: (task: Task) => Promise<string>): void {
    this.pressed = action;
    this.status = { kind: "progress", text: "Exporting", fraction: 0 };
    this.perform("error", async (task) => ({ kind: "note", text: await work(task) }));
  }

  private async save(task: Task): Promise<string> {
    const { format, step } = this.choices;
    const { source, options } = this.run;
    const file = await (format === "offline"
      ? offlineFile({ ...this.page.link(), source, options, step }, task.signal)
      : exportFile(format, this.run, orderOf(this.choices), task));
    download(file.name, file);
    return `Exported ${file.name} (${byteSize(file.size)}).`;
  }

  private async copy(format: FormatName, task: Task): Promise<string> {
    await copyWhenMade(exportPart(format, this.run, orderOf(this.choices), task), this.host);
    return "Copied, with no preamble. Its first line says which package it needs.";
  }

  private show(status: Status): void {
    this.status = status;
    this.render();
  }

  private slider(): TemplateResult | typeof nothing {
    const last = stateCount(orderOf(this.choices)) - 1;
    if (!(last > 0) || this.status.kind === "refused") return nothing;
    const slide = (event: Event): void => {
      this.offset = (event.target as HTMLInputElement).valueAsNumber;
      this.refresh();
    };
    const step = `step ${grouped(Math.floor(this.position))}`;
    return html`<input type="range" aria-label="Step to preview" aria-valuetext=${step} min="0" max=${last}
        step=${this.moves ? 0.05 : 1} .value=${live(String(this.offset))} @input=${slide}>
      <span class="muted" aria-hidden="true">${step}</span>`;
  }

  /** It turns into Cancel while it works, so that it keeps the focus. */
  private button(action: Action, work: (task: Task) => Promise<string>): TemplateResult {
    const working = this.pressed === action;
    const blocked = !working && (this.pressed !== null || this.status.kind === "refused");
    const press = (event: MouseEvent): void => {
      if (!working) this.export(action, work);
      else if (event.detail < 2) this.refresh({ kind: "note", text: "Cancelled." });
    };
    const look = action === "Download" && !working ? "button primary" : "button";
    return html`<button class=${look} ?disabled=${blocked} @click=${press}>${working ? "Cancel" : action}</button>`;
  }

  private render(): void {
    const { choices, status, pressed, preview } = this;
    const { format } = choices;
    const busy = status.kind === "progress";
    const refused = status.kind === "refused";
    const copyButton =
      format !== "offline" && formats[format].latex
        ? this.button("Copy", (task) => this.copy(format, task))
        : nothing;
    render(
      html`<fieldset class="export" ?disabled=${pressed !== null}>
          ${formatRow(choices, this.change)}
          <div class="export-preview ${refused ? "stale" : ""}">
            ${choices.format === "trace" ? preview.code : preview.canvas}
          </div>
          <div class="export-slider">${this.slider()}</div>
          <div class="export-settings">${settingRows(choices, this.change)}</div>
        </fieldset>
        <div class="row export-foot">
          <p role="status" aria-busy=${busy} class=${status.kind}>${status.text}</p>
          ${busy ? html`<progress aria-label="Progress" value=${status.fraction}></progress>` : nothing}
          <div class="export-actions">${copyButton} ${this.button("Download", (task) => this.save(task))}</div>
        </div>`,
      this.host,
    );
  }
}
