// A list box or a tree of any length, in which only the rows in sight exist.
import { html, nothing, type TemplateResult } from "lit";
import { clamp } from "../../../scene/geometry.js";
import { KeyedRows } from "./keyed-rows.js";
import { Track, topShowing } from "./scrolling.js";

export interface RowOwner {
  /** The prefix of each row's class and id. */
  name: string;
  label: string;
  /** Whether a row may be taller than its `min-height`. */
  uneven: boolean;
  /** Renders the panel, with the list's `template` in it. */
  draw(): void;
  /** Gets the rows from `from` up to `to`, which may be past the end. */
  fetch(from: number, to: number): void;
  choose(index: number): void;
  /**
   * Called before a key or the wheel is handled. A panel updates a little after each step, so it
   * should apply any pending update now, or that update would undo the user's move.
   */
  catchUp(): void;
  /** Gets each key before the list does. It returns true if it has used the key. */
  press?(event: KeyboardEvent, picked: number): boolean;
  /** Makes the list a tree. The outermost rows have level 1. */
  branch?(index: number): { level: number; expanded?: boolean } | undefined;
}

/** If the list starts near the bottom of the window, we still count this many rows as in sight. */
const fewestInSight = 3;
/**
 * With uneven rows we draw this many boxfuls, to measure the last rows before they are in sight.
 */
const boxesAhead = 2;

export class RowList {
  top = 0;
  /** The row that Enter would go to. */
  picked = 0;
  private readonly rows = new KeyedRows();
  private count = 1;
  private track = new Track(1, 1, 1);
  /**
   * How many rows fit in the box: if none is tall, from the top row on, and at the end of the list.
   */
  private visibleRows = 1;
  private fittingRows = 1;
  private lastRows = 1;
  private rowHeight = 1;
  /**
   * The `scrollTop` that we last set, so that we can ignore the scroll event that it causes. In a
   * very long list one pixel stands for several rows, so that event could move the list.
   */
  private offset = 0;
  private wheeled = 0;
  /** What has to stay in sight when uneven rows are drawn. */
  private anchor: "picked" | "end" | null = null;

  constructor(
    private readonly host: HTMLElement,
    private readonly owner: RowOwner,
  ) {}

  private get box(): HTMLElement | null {
    return this.host.querySelector(".row-list");
  }

  private get drawnRows(): number {
    return this.owner.uneven ? this.visibleRows * boxesAhead : this.visibleRows + 1;
  }

  /** The pixels of scrolling that stand for one row. */
  private get pitch(): number {
    return this.rowHeight * (this.owner.uneven ? 2 : 1);
  }

  /** The rows that the box would hold if none were tall. */
  inSight(): number[] {
    return Array.from({ length: this.visibleRows }, (_, index) => this.top + index);
  }

  /**
   * Measures the height of a row, which depends on the width. This forces two layouts of the page.
   */
  layOut(count: number, revealPicked: boolean): void {
    this.count = count;
    this.top = Math.min(this.top, count - 1);
    this.owner.draw();
    const row = this.host.querySelector(".list-row");
    const rowHeight = row && Number.parseFloat(getComputedStyle(row).minHeight);
    if (!this.box?.clientHeight || !rowHeight) return;
    this.rowHeight = rowHeight;
    this.visibleRows = Math.max(Math.floor((this.box.clientHeight + 1) / rowHeight), 1);
    this.fittingRows = this.lastRows = this.visibleRows;
    this.place(count, revealPicked || this.anchor === "picked");
  }

  place(count: number, revealPicked: boolean): void {
    this.count = count;
    if (revealPicked) this.anchor = "picked";
    const inSight = Math.round(this.roomInSight() / this.rowHeight);
    this.scrollTo(revealPicked ? topShowing(this.picked, this.top, inSight) : this.top);
  }

  /** The rows that are drawn, or would be if the list were long enough. */
  drawn(): number[] {
    return Array.from({ length: this.drawnRows }, (_, index) => this.top + index);
  }

  /** The picked row, while the list keeps it in sight. */
  get followed(): number | undefined {
    return this.anchor === "picked" ? this.picked : undefined;
  }

  /** Call this when a fold has given rows new numbers. It does not fetch any. */
  renumber(count: number, top: number, picked: number): void {
    this.picked = picked;
    if (count === this.count && top === this.top) return;
    this.count = count;
    this.moveTo(top, true);
  }

  /** Picks a row without scrolling, and does not keep it in sight afterwards. */
  hold(index: number): void {
    [this.picked, this.anchor] = [index, null];
  }

  /** Picks a row, and scrolls as little as will show it. */
  pick(index: number): void {
    this.picked = clamp(index, 0, this.count - 1);
    this.anchor = "picked";
    this.scrollTo(topShowing(this.picked, this.top, this.visibleRows));
  }

  redraw(): void {
    this.owner.draw();
    if (this.owner.uneven) this.fit();
  }

  refetch(): void {
    this.scrollTo(this.top, false);
  }

  /**
   * The height within which the picked row is kept. It ends inside the window, and leaves a row to
   * spare.
   */
  private roomInSight(): number {
    const aboveFold = innerHeight - (this.box?.getBoundingClientRect().top ?? 0);
    const most = this.visibleRows - (this.visibleRows > fewestInSight ? 1 : 0);
    const rows = Math.max(Math.floor(aboveFold / this.rowHeight), fewestInSight);
    return Math.min(rows, most) * this.rowHeight;
  }

  private scrollTo(top: number, moveBar = true): void {
    this.moveTo(top, moveBar);
    const end = this.top + this.drawnRows;
    this.owner.fetch(this.top, this.owner.uneven ? end : Math.min(end, this.count));
    this.redraw();
  }

  /**
   * Call this before drawing: to set `scrollTop` after the rows have changed would force a layout.
   */
  private moveTo(top: number, moveBar: boolean): void {
    const { box } = this;
    this.track = new Track(this.count, this.lastRows, this.pitch);
    this.top = clamp(top, 0, this.track.lastTop);
    box
      ?.querySelector<HTMLElement>(".list-spacer")
      ?.style.setProperty("height", `${this.track.travel}px`);
    if (box && moveBar) box.scrollTop = this.track.offsetOf(this.top);
    this.offset = box?.scrollTop ?? 0;
  }

  /**
   * Measures the drawn rows. If some are tall, fewer fit than expected, and the list may have to
   * scroll further.
   */
  private fit(): void {
    const heights = [...this.host.querySelectorAll<HTMLElement>(".list-row")].map(
      (row) => row.offsetHeight,
    );
    const room = (this.box?.clientHeight ?? 0) + 1;
    if (room === 1) return;
    this.fittingRows = countFitting(heights, room);
    const { top, lastRows } = this;
    let wanted = top;
    const atEnd = countFitting([...heights].reverse(), room);
    if (top + heights.length === this.count && atEnd < Math.min(heights.length, lastRows)) {
      this.lastRows = atEnd;
      if (this.anchor === "end") wanted = this.count - atEnd;
    }
    const upToPicked = heights.slice(0, this.picked - top + 1).reverse();
    if (this.anchor === "picked" && upToPicked.length === this.picked - top + 1) {
      wanted = this.picked + 1 - countFitting(upToPicked, this.roomInSight() + 1);
    }
    wanted = clamp(wanted, top, Math.max(this.count - this.lastRows, top));
    if (wanted !== top) this.scrollTo(wanted);
    else if (lastRows !== this.lastRows) this.moveTo(top, true);
  }

  private readonly onScroll = (): void => {
    const offset = this.box?.scrollTop ?? 0;
    if (offset === this.offset) return;
    const top = this.track.rowAt(offset);
    this.anchor = top === this.track.lastTop ? "end" : null;
    this.scrollTo(top, false);
  };

  /**
   * In a very long list one pixel stands for several rows, so we move by rows, or the wheel would
   * skip some.
   */
  private readonly onWheel = (event: WheelEvent): void => {
    this.owner.catchUp();
    const atEnd = this.top === (event.deltaY < 0 ? 0 : this.track.lastTop);
    if (!this.track.squeezed || event.ctrlKey || atEnd) return;
    event.preventDefault();
    this.wheeled += event.deltaY / (event.deltaMode === 0 ? this.pitch : 1);
    const rows = Math.trunc(this.wheeled);
    this.wheeled -= rows;
    this.anchor = null;
    this.scrollTo(this.top + rows);
  };

  private readonly onKey = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    this.owner.catchUp();
    const { picked, fittingRows } = this;
    if (this.owner.press?.(event, picked)) {
      event.preventDefault();
      return;
    }
    const targets: Record<string, number> = {
      ArrowUp: picked - 1,
      ArrowDown: picked + 1,
      PageUp: picked - fittingRows,
      PageDown: picked + fittingRows,
      Home: 0,
      End: this.count - 1,
      Enter: picked,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    this.pick(target);
    if (event.key === "Enter") this.owner.choose(this.picked);
  };

  /**
   * `now` is the row that the machine is at. `spoken` tells a screen reader what only a row's
   * styling shows.
   */
  template(
    now: number,
    content: (index: number) => unknown,
    spoken?: (index: number) => string | undefined,
  ): TemplateResult {
    const { name, label } = this.owner;
    const { top, picked, count } = this;
    const length = clamp(count - top, 0, this.drawnRows);
    const isTree = this.owner.branch !== undefined;
    const row = (index: number): TemplateResult => {
      const branch = this.owner.branch?.(index);
      return html`<div
        class="list-row ${name}-row ${index > now ? "ahead" : ""} ${index === picked ? "picked" : ""}"
        role=${isTree ? "treeitem" : "option"}
        id="${name}-row-${index}"
        aria-description=${spoken?.(index) ?? nothing}
        aria-selected=${index === now}
        aria-posinset=${isTree ? nothing : index + 1}
        aria-setsize=${isTree ? -1 : count}
        aria-level=${branch?.level ?? nothing}
        aria-expanded=${branch?.expanded ?? nothing}
        @click=${() => this.owner.choose(index)}
      >${content(index)}</div>`;
    };
    return html`<div
      class="row-list"
      role=${isTree ? "tree" : "listbox"}
      tabindex="0"
      aria-label=${label}
      aria-activedescendant=${picked >= top && picked < top + length ? `${name}-row-${picked}` : nothing}
      @scroll=${this.onScroll}
      @wheel=${{ handleEvent: this.onWheel, passive: false }}
      @keydown=${this.onKey}
    >
      ${this.rows.draw(this.drawn().slice(0, length), row)}
      <div class="list-spacer"></div>
    </div>`;
  }
}

/** How many of the first rows fit in `room`: one at least. */
function countFitting(heights: number[], room: number): number {
  let [count, used] = [0, 0];
  for (const height of heights) {
    used += height;
    if (used <= room) count++;
  }
  return Math.max(count, 1);
}
