// The reduction as a student hands it in, with a row for each reduction.
import { html, nothing, render, type TemplateResult } from "lit";
import type { Counts, StepsLine, StepsRequest, StepsRow } from "../../../../wasm/api/index.js";
import { workPerCall } from "../../../playback/player.js";
import { does, rulesOf } from "../../../rules/table.js";
import { grouped } from "../../../scene/words.js";
import { copyWhenMade } from "../../export/clipboard.js";
import type { Page } from "../../shell/context.js";
import { adoptStyles } from "../../ui/styles.js";
import { follow, onResize, type Present, presentOf } from "../follow.js";
import { panelStyles } from "../parts.js";
import { charactersAcross } from "../rows/columns.js";
import { RowList, type RowOwner } from "../rows/row-list.js";
import { type Batch, excuseFor, RowStore } from "../rows/row-store.js";
import { rowStyles } from "../rows/styles.js";
import { mostCopied, writeDocument } from "./document.js";
import { drawnLines, spokenRedex, withoutHints } from "./lines.js";
import { stepsStyles } from "./styles.js";

/** It outlasts a visit to another tab. */
let eta = false;

/** A term may wrap this often before it is cut round its redex. On a phone that is too few characters. */
const linesATerm = 3;
const fewestCharacters = 140;

const reductionsOf = (counts: Counts): number =>
  rulesOf(counts).reduce((sum, rule) => sum + (does(rule, "reduces") ? (counts[rule] ?? 0) : 0), 0);

class Steps implements RowOwner {
  readonly name = "steps";
  readonly label = "Reductions";
  readonly uneven = true;
  private present: Present | null = null;
  private readonly list: RowList;
  private readonly rows: RowStore<StepsRow>;
  private limit = fewestCharacters;
  /** The row that the machine is at, the furthest one known, and the last one once it is seen. */
  private now = 0;
  private furthest = 0;
  private last: StepsRow | undefined;
  /** The row that was chosen. Several can share a step, if η-steps follow. */
  private chosen: number | undefined;
  /** A row that was chosen before it had come. */
  private awaited: number | undefined;
  private copying = false;
  private status = "";

  constructor(
    private readonly page: Page,
    private readonly host: HTMLElement,
    private readonly signal: AbortSignal,
  ) {
    this.list = new RowList(host, this);
    const onRows = (): void => {
      this.list.setCount(this.count);
      this.list.redraw();
      if (this.awaited !== undefined) this.choose(this.awaited);
    };
    this.rows = new RowStore((from, count) => this.ask(from, count), onRows, signal);
  }

  private get count(): number {
    return 1 + (this.present?.predicting ? this.now : (this.last?.index ?? this.furthest));
  }

  update(present: Present): void {
    const before = this.present;
    const { state } = present.view;
    const sameText = present.program === before?.program;
    const sameRows = sameText && present.unfold === before.unfold;
    const moved = present.view !== before?.view;
    const digits = grouped(this.count).length;
    this.present = present;
    if (!sameRows) this.forget();
    if (!sameText) this.list.top = 0;
    const stays = this.chosen !== undefined && this.rows.get(this.chosen)?.step === state.step;
    if (!stays) this.chosen = undefined;
    this.now = this.chosen ?? reductionsOf(state.counts);
    this.furthest = Math.max(this.furthest, this.now, this.page.player.snapshot.reach.beta);
    if (this.last && this.last.index < this.now) this.last = undefined;
    if (moved) [this.list.picked, this.awaited] = [this.now, undefined];
    if (sameRows && digits === grouped(this.count).length) this.list.place(this.count, moved);
    else this.layOut(moved);
  }

  private forget(): void {
    this.rows.clear();
    [this.furthest, this.last, this.chosen, this.status] = [0, undefined, undefined, ""];
  }

  layOut(revealPicked: boolean): void {
    if (!this.present) return;
    this.draw();
    const ruler = this.host.querySelector(".steps-ruler");
    const limit = Math.max(
      ((ruler && charactersAcross(ruler)) ?? 0) * linesATerm,
      fewestCharacters,
    );
    if (limit !== this.limit) this.rows.clear();
    this.limit = limit;
    this.list.layOut(this.count, revealPicked);
  }

  fetch(from: number, to: number): void {
    const isKnown = this.present?.predicting || this.last;
    this.rows.want(from, isKnown ? Math.min(to, this.count) : to);
    this.list.setCount(this.count);
  }

  /** A copy that is being made has the core to itself, or each would undo the other's search. */
  private ask(from: number, count: number): Batch<StepsRow> | null {
    const { present, limit } = this;
    if (!present || present.program !== presentOf(this.page)?.program || this.copying) return null;
    const [{ unfold }, work] = [present, workPerCall];
    const reply = this.page.player.send({ op: "steps", from, count, limit, unfold, eta, work });
    if (!reply.ok) return { rows: [], missing: "out-of-memory" };
    const final = reply.rows.at(-1);
    this.furthest = Math.max(this.furthest, final?.index ?? 0);
    if (final?.ending) this.last = final;
    return reply;
  }

  choose(index: number): void {
    const row = this.rows.get(index);
    this.awaited = row ? undefined : index;
    if (!row || (this.present?.predicting && index === this.now)) return;
    this.chosen = index;
    if (row.step !== this.page.player.step) this.page.player.seek(row.step);
    else if (this.present) {
      this.list.picked = index;
      this.update(this.present);
    }
  }

  catchUp(): void {
    const present = presentOf(this.page);
    if (present && present.view !== this.present?.view) this.update(present);
  }

  private readonly toggleEta = (): void => {
    eta = !eta;
    this.forget();
    if (this.present) this.update(this.present);
  };

  private async copy(format: "text" | "latex"): Promise<void> {
    const { present, page } = this;
    if (!present || this.copying) return;
    const send = (request: StepsRequest) => {
      if (this.signal.aborted || page.player.snapshot.program !== present.program) {
        throw new Error("The program or the tab changed meanwhile.");
      }
      return page.player.send(request);
    };
    [this.copying, this.status] = [true, "Copying…"];
    this.draw();
    const making = writeDocument(send, { format, unfold: present.unfold, eta });
    try {
      await copyWhenMade(
        making.then(({ text }) => text),
        this.host,
      );
      const { whole } = await making;
      this.status = whole ? "Copied." : `Copied the first ${grouped(mostCopied)} steps.`;
    } catch (error) {
      // There is no Download here, which the clipboard's own message suggests.
      const refused = await making.then(Boolean, () => false);
      this.status = `Not copied. ${refused ? "The browser refused the clipboard." : (error as Error).message}`;
    }
    this.copying = false;
    if (!this.signal.aborted) this.list.refetch();
  }

  private linesOf(index: number): StepsLine[] | undefined {
    const row = this.rows.get(index);
    return row && this.present?.predicting && index === this.now ? withoutHints(row) : row?.lines;
  }

  private row(index: number): TemplateResult {
    const lines = this.linesOf(index);
    return html`<span class="number ink-muted">${grouped(index)}</span>${
      lines
        ? drawnLines(lines)
        : html`<span class="unknown ink-muted">${excuseFor(this.rows) ?? "…"}</span>`
    }`;
  }

  private tools(): TemplateResult {
    const etaSwitch = html`<label><input type="checkbox" .checked=${eta} @change=${this.toggleEta} /> End with η-steps</label>`;
    const hasEta = this.last?.hasEtaRedex || this.last?.lines[0]?.by === "eta";
    return html`<div class="list-tools">
      <button class="button small" @click=${() => this.copy("text")}>Copy as text</button>
      <button class="button small" @click=${() => this.copy("latex")}>Copy as LaTeX</button>
      ${hasEta || (eta && !this.last) ? etaSwitch : nothing}
      <span class="panel-note" aria-live="polite">${this.status}</span>
    </div>`;
  }

  /** In characters, with its note. */
  private widestInSight(): number {
    const lines = this.list.inSight().flatMap((index) => this.linesOf(index) ?? []);
    return Math.max(0, ...lines.map(({ term, note }) => term.length + note.length));
  }

  draw(): void {
    if (!this.present) return;
    const spoken = (index: number) => spokenRedex(this.linesOf(index) ?? []);
    render(
      html`<div class="panel-body listing steps">
        ${this.list.template(this.now, (index) => this.row(index), spoken)}
        ${this.present.predicting ? html`<p class="list-tools panel-note">Later steps are hidden while you predict.</p>` : this.tools()}
        <div class="steps-ruler"></div>
      </div>`,
      this.host,
    );
    this.host.style.setProperty("--digits", `${grouped(this.count - 1).length}ch`);
    this.host.style.setProperty("--widest", `${this.widestInSight()}ch`);
  }
}

export function mount(page: Page, host: HTMLElement, signal: AbortSignal): void {
  adoptStyles(panelStyles, rowStyles, stepsStyles);
  const steps = new Steps(page, host, signal);
  follow(page, host, signal, (present) => steps.update(present));
  onResize(host, signal, () => steps.layOut(false));
}
