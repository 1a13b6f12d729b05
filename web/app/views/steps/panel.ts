// Keeps the list and the machine at the same step: the list follows the machine, and choosing a row
// moves the machine.
import { html, render } from "lit";
import { grouped } from "../../../scene/words.js";
import { type RestingState, restingStateOf } from "../../panels/resting-state.js";
import { charactersAcross } from "../../panels/rows/columns.js";
import { RowList, type RowOwner } from "../../panels/rows/row-list.js";
import { missingRowText } from "../../panels/rows/sliced-job.js";
import type { Page } from "../../shell/context.js";
import { CopyButtons } from "./copy-buttons.js";
import { refold } from "./refold.js";
import { drawnRow, spokenRow, widestLine } from "./row.js";
import { RowFetcher } from "./row-fetcher.js";
import { toolbar } from "./toolbar.js";
import { VisibleSteps } from "./visible-steps.js";

export class StepsPanel implements RowOwner {
  readonly name = "steps";
  readonly label = "Reductions";
  readonly uneven = true;
  private readonly steps = new VisibleSteps();
  private readonly list: RowList;
  private readonly fetcher: RowFetcher;
  private readonly copyButtons: CopyButtons;
  /** The index of a row that the user chose before it had arrived. We go there when it does. */
  private awaited: number | undefined;

  constructor(
    private readonly page: Page,
    private readonly host: HTMLElement,
    signal: AbortSignal,
  ) {
    this.list = new RowList(host, this);
    this.copyButtons = new CopyButtons(page.player, host, signal, () => this.list.refetch());
    const hooks = {
      isPaused: () => this.copyButtons.busy,
      onRows: () => {
        this.list.redraw();
        if (this.awaited !== undefined) this.choose(this.steps.placeOf(this.awaited));
      },
    };
    this.fetcher = new RowFetcher(page, this.steps, this.list, hooks, signal);
  }

  update(resting: RestingState): void {
    const { steps, list, digits } = this;
    const before = steps.resting;
    const sameText = resting.program === before?.program;
    const sameRows =
      sameText && resting.unfold === before.unfold && resting.written === before.written;
    const moved = resting.view !== before?.view;
    steps.resting = resting;
    if (!sameRows) this.clear();
    if (!sameText) list.top = 0;
    steps.locate(resting, this.page.player.snapshot.reach.beta);
    if (moved) [list.picked, this.awaited] = [steps.currentPlace, undefined];
    if (sameRows && digits === this.digits) list.place(steps.count, moved);
    else this.layOut(moved);
  }

  layOut(revealPicked: boolean): void {
    if (!this.steps.resting) return;
    this.draw();
    const ruler = this.host.querySelector(".steps-ruler");
    this.fetcher.setLineLength((ruler && charactersAcross(ruler)) ?? 0);
    this.list.layOut(this.steps.count, revealPicked);
  }

  fetch(from: number, to: number): void {
    this.fetcher.fetch(from, to);
  }

  press({ key, shiftKey }: KeyboardEvent, picked: number): boolean {
    const folds = key === " " && !shiftKey && this.steps.foldedAt(picked) > 0;
    if (folds) this.toggleFold(picked);
    return folds;
  }

  choose(place: number): void {
    const { steps } = this;
    const row = steps.rowAt(place);
    this.awaited = row ? undefined : steps.indexAt(place);
    if (!row || (steps.resting?.predicting && place === steps.currentPlace)) return;
    steps.chosen = row;
    if (row.step !== this.page.player.step) this.page.player.seek(row.step);
    else if (steps.resting) {
      this.list.picked = place;
      this.update(steps.resting);
    }
  }

  catchUp(): void {
    const resting = restingStateOf(this.page);
    if (resting && resting.view !== this.steps.resting?.view) this.update(resting);
  }

  draw(): void {
    const { steps, host } = this;
    const { resting } = steps;
    if (!resting) return;
    const placeholder = missingRowText(this.fetcher) ?? "…";
    const list = this.list.template(
      steps.currentPlace,
      (place) => drawnRow(steps, place, placeholder, () => this.toggleFold(place)),
      (place) => spokenRow(steps, place),
    );
    render(
      html`<div class="panel-body listing steps ${resting.written ? "written" : ""}">
        ${list}
        ${toolbar(resting, steps.reduction, this.copyButtons, () => this.startAgain())}
        <div class="steps-ruler"></div>
      </div>`,
      host,
    );
    host.style.setProperty("--digits", `${this.digits}ch`);
    host.style.setProperty("--widest", `${widestLine(steps, this.list.inSight())}ch`);
  }

  /** The width of the margin, in characters: that of the largest number that a row may show. */
  private get digits(): number {
    const { reduction, lastIndex } = this.steps;
    const lastStep = reduction.isWritten ? this.page.player.snapshot.reach.step : 0;
    return grouped(Math.max(lastIndex, lastStep)).length;
  }

  private clear(): void {
    this.fetcher.stop();
    this.steps.clear();
    this.copyButtons.status = "";
  }

  private startAgain(): void {
    this.clear();
    if (this.steps.resting) this.update(this.steps.resting);
  }

  private toggleFold(place: number): void {
    const { steps, list } = this;
    const index = steps.indexAt(place);
    list.hold(place);
    refold(list, steps, place, () => steps.reduction.toggle(index));
    list.refetch();
  }
}
