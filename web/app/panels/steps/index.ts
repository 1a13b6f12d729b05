// The reduction as a student hands it in, with a row for each reduction that changes the term.
import { html, nothing, render, type TemplateResult } from "lit";
import type { Counts, StepsLine, StepsRow } from "../../../../wasm/api/index.js";
import { workPerCall } from "../../../playback/player.js";
import { does, rulesOf } from "../../../rules/table.js";
import { counted, grouped } from "../../../scene/words.js";
import type { Page } from "../../shell/context.js";
import { adoptStyles } from "../../ui/styles.js";
import { follow, onResize, type Present, presentOf } from "../follow.js";
import { panelStyles } from "../parts.js";
import { charactersAcross } from "../rows/columns.js";
import { RowList, type RowOwner } from "../rows/row-list.js";
import { type Missing, missingRowText, SlicedJob } from "../rows/sliced-job.js";
import { rowStyles } from "../rows/styles.js";
import { twisty } from "../rows/twisty.js";
import { CopyButtons } from "./copy-buttons.js";
import { drawnLines, spokenRedex, withoutHints } from "./lines.js";
import { lastIndexOf, Reduction } from "./reduction.js";
import { stepsStyles } from "./styles.js";

/** It outlasts a visit to another tab. */
let eta = false;

/** A term may wrap this often before it is cut round its redex. On a phone that is too few characters. */
const linesATerm = 3;
const fewestCharacters = 140;

const reductionsOf = (counts: Counts): number =>
  rulesOf(counts).reduce((sum, rule) => sum + (does(rule, "reduces") ? (counts[rule] ?? 0) : 0), 0);

/** An index counts reductions, and a place the rows of the list. */
class Steps implements RowOwner {
  readonly name = "steps";
  readonly label = "Reductions";
  readonly uneven = true;
  private present: Present | null = null;
  private reduction = new Reduction(false);
  private readonly list: RowList;
  private readonly job: SlicedJob;
  private readonly copyButtons: CopyButtons;
  private limit = fewestCharacters;
  /** The index that the machine is at. */
  private now = 0;
  /** The row that was chosen. Several can share a step, if η-steps follow. */
  private chosen: StepsRow | undefined;
  /** The index of a row that was chosen before it had come. */
  private awaited: number | undefined;

  constructor(
    private readonly page: Page,
    private readonly host: HTMLElement,
    signal: AbortSignal,
  ) {
    this.list = new RowList(host, this);
    const onRows = (): void => {
      this.list.redraw();
      if (this.awaited !== undefined) this.choose(this.placeOf(this.awaited));
    };
    this.job = new SlicedJob(() => this.reduction.size, onRows, signal);
    this.copyButtons = new CopyButtons(page.player, host, signal, () => this.list.refetch());
  }

  private readonly placeOf = (index: number): number => this.reduction.folds.placeOf(index);
  private readonly indexAt = (place: number): number => this.reduction.folds.indexAt(place);

  private get end(): number {
    return this.present?.predicting ? this.now : this.reduction.end;
  }

  private get count(): number {
    return this.placeOf(this.end) + 1;
  }

  update(present: Present): void {
    const before = this.present;
    const { state } = present.view;
    const sameText = present.program === before?.program;
    const sameRows =
      sameText && present.unfold === before.unfold && present.written === before.written;
    const moved = present.view !== before?.view;
    const { digits } = this;
    this.present = present;
    if (!sameRows) this.forget();
    if (!sameText) this.list.top = 0;
    if (this.chosen?.step !== state.step) this.chosen = undefined;
    this.now = this.chosen?.index ?? reductionsOf(state.counts);
    const { reduction } = this;
    const { beta } = this.page.player.snapshot.reach;
    reduction.furthest = Math.max(reduction.furthest, this.now, beta);
    if (reduction.end < this.now) reduction.last = undefined;
    if (moved) [this.list.picked, this.awaited] = [this.placeOf(this.now), undefined];
    if (sameRows && digits === this.digits) this.list.place(this.count, moved);
    else this.layOut(moved);
  }

  private forget(): void {
    this.job.stop();
    this.reduction = new Reduction(this.present?.written ?? false);
    [this.chosen, this.copyButtons.status] = [undefined, ""];
  }

  layOut(revealPicked: boolean): void {
    if (!this.present) return;
    this.draw();
    const ruler = this.host.querySelector(".steps-ruler");
    const limit = Math.max(
      ((ruler && charactersAcross(ruler)) ?? 0) * linesATerm,
      fewestCharacters,
    );
    if (limit !== this.limit) this.reduction.forgetText();
    this.limit = limit;
    this.list.layOut(this.count, revealPicked);
  }

  fetch(from: number, to: number): void {
    this.reduction.keepNear(from, to);
    this.job.run(() => this.askOnce());
  }

  /** The rows that come may fold, which brings others into sight. */
  private askOnce(): Missing {
    const { present, limit, reduction, count } = this;
    if (!present || present.program !== presentOf(this.page)?.program || this.copyButtons.busy)
      return;
    const endIsKnown = present.predicting || reduction.last;
    const wanted = reduction.firstWanted(
      this.list.drawn().filter((place) => !endIsKnown || place < count),
    );
    if (!wanted) return;
    const options = { limit, unfold: present.unfold, eta: this.eta, work: workPerCall };
    const reply = this.page.player.send({ op: "steps", ...wanted, ...options });
    if (!reply.ok) return "out-of-memory";
    const known = reduction.size;
    this.refold(this.steadyPlace(), () => reduction.learn(wanted, reply.rows));
    return reply.missing ?? (reduction.size > known ? "unfinished" : undefined);
  }

  /** The row that the user has an eye on: the one that is followed, or the first that has come. */
  private steadyPlace(): number {
    const { list } = this;
    return list.followed ?? list.inSight().find((place) => this.rowAt(place)) ?? list.top;
  }

  /** Makes a change that gives rows other places, and keeps the one at `steady` where it is. */
  private refold(steady: number, change: () => void): void {
    const { list } = this;
    const [held, picked] = [this.indexAt(steady), this.indexAt(list.picked)];
    const offset = steady - list.top;
    change();
    list.renumber(this.count, this.placeOf(held) - offset, this.placeOf(picked));
  }

  private toggle(place: number): void {
    const index = this.indexAt(place);
    this.list.hold(place);
    this.refold(place, () => this.reduction.toggle(index));
    this.list.refetch();
  }

  press({ key, shiftKey }: KeyboardEvent, picked: number): boolean {
    const folds = key === " " && !shiftKey && this.foldedAt(picked) > 0;
    if (folds) this.toggle(picked);
    return folds;
  }

  choose(place: number): void {
    const row = this.rowAt(place);
    this.awaited = row ? undefined : this.indexAt(place);
    if (!row || (this.present?.predicting && place === this.placeOf(this.now))) return;
    this.chosen = row;
    if (row.step !== this.page.player.step) this.page.player.seek(row.step);
    else if (this.present) {
      this.list.picked = place;
      this.update(this.present);
    }
  }

  catchUp(): void {
    const present = presentOf(this.page);
    if (present && present.view !== this.present?.view) this.update(present);
  }

  /** The term as written has no η-steps. */
  private get eta(): boolean {
    return eta && !this.reduction.isWritten;
  }

  private readonly toggleEta = (): void => {
    eta = !eta;
    this.forget();
    if (this.present) this.update(this.present);
  };

  private rowAt(place: number): StepsRow | undefined {
    const { written, plain } = this.reduction.at(this.indexAt(place));
    return written ?? plain;
  }

  private get digits(): number {
    const { isWritten } = this.reduction;
    return grouped(Math.max(this.end, isWritten ? this.page.player.snapshot.reach.step : 0)).length;
  }

  /** How many reductions the row hides, as far as the user may know. */
  private foldedAt(place: number): number {
    const { written } = this.reduction.at(this.indexAt(place));
    return written ? Math.min(lastIndexOf(written), this.end) - written.index : 0;
  }

  private linesOf(row: StepsRow | undefined): StepsLine[] {
    if (!row) return [];
    return this.present?.predicting && lastIndexOf(row) >= this.now ? withoutHints(row) : row.lines;
  }

  /** As written, a count of reductions would skip. The present row agrees with the timeline. */
  private stepOf(place: number): number | undefined {
    const isPresent = place === this.placeOf(this.now);
    return isPresent ? this.present?.view.state.step : this.rowAt(place)?.step;
  }

  private row(place: number): unknown {
    const index = this.indexAt(place);
    const { written, plain } = this.reduction.at(index);
    const [folded, open] = [this.foldedAt(place), this.reduction.isOpen(index)];
    const title = `${open ? "Hide" : "Show"} ${counted(folded, "folded step")}`;
    // Under its written line, the plain one is the same term and follows by no move.
    const inner = this.linesOf(plain).map((line, at) =>
      written && at === 0 ? { ...line, by: undefined } : line,
    );
    const number = this.reduction.isWritten ? this.stepOf(place) : index;
    const parts = [
      folded > 0 ? twisty(open, title, () => this.toggle(place)) : nothing,
      html`<span class="number ink-muted">${number === undefined ? "" : grouped(number)}</span>`,
      drawnLines(this.linesOf(written)),
      drawnLines(inner, this.reduction.isWritten),
    ];
    if (written || plain) return parts;
    return [parts, html`<span class="unknown ink-muted">${missingRowText(this.job) ?? "…"}</span>`];
  }

  private spoken(place: number): string | undefined {
    const folded = this.foldedAt(place);
    const does = this.reduction.isOpen(this.indexAt(place)) ? "hides" : "shows";
    const fold = folded > 0 && `Space ${does} ${counted(folded, "folded step")}`;
    const redex = spokenRedex(this.linesOf(this.rowAt(place)));
    return [redex, fold].filter(Boolean).join(". ") || undefined;
  }

  private tools({ unfold, written }: Present): TemplateResult {
    const { last } = this.reduction;
    const etaSwitch = html`<label><input type="checkbox" .checked=${eta} @change=${this.toggleEta} /> End with η-steps</label>`;
    const hasEta = last?.hasEtaRedex || last?.lines[0]?.by === "eta" || (eta && !last);
    return html`<div class="list-tools">
      ${this.copyButtons.buttons({ unfold, written, eta: this.eta })}
      ${hasEta && !written ? etaSwitch : nothing}
      <span class="panel-note" aria-live="polite">${this.copyButtons.status}</span>
    </div>`;
  }

  /** In characters, with its note. */
  private widestInSight(): number {
    const lines = this.list.inSight().flatMap((place) => {
      const { written, plain } = this.reduction.at(this.indexAt(place));
      return [...this.linesOf(written), ...this.linesOf(plain)];
    });
    return Math.max(
      0,
      ...lines.map(
        ({ term, reason = "", note, next }) =>
          term.length + reason.length + (next ? 0 : note.length),
      ),
    );
  }

  draw(): void {
    const { present } = this;
    if (!present) return;
    const list = this.list.template(
      this.placeOf(this.now),
      (place) => this.row(place),
      (place) => this.spoken(place),
    );
    render(
      html`<div class="panel-body listing steps ${present.written ? "written" : ""}">
        ${list}
        ${present.predicting ? html`<p class="list-tools panel-note">Later steps are hidden while you predict.</p>` : this.tools(present)}
        <div class="steps-ruler"></div>
      </div>`,
      this.host,
    );
    this.host.style.setProperty("--digits", `${this.digits}ch`);
    this.host.style.setProperty("--widest", `${this.widestInSight()}ch`);
  }
}

export function mount(page: Page, host: HTMLElement, signal: AbortSignal): void {
  adoptStyles(panelStyles, rowStyles, stepsStyles);
  const steps = new Steps(page, host, signal);
  follow(page, host, signal, (present) => steps.update(present));
  onResize(host, signal, () => steps.layOut(false));
}
