import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Cell, Side, ViewReply } from "../../../wasm/api/index.js";
import type { Player } from "../../playback/player.js";
import { shelf } from "../../scene/cards/shelf.js";
import { clamp } from "../../scene/geometry.js";
import type { Target } from "../../scene/marks.js";
import { isFlat } from "../../scene/notation/bites.js";
import { itemAt, type Scene, type Viewport } from "../../scene/scene.js";
import { counted, grouped, sideWord } from "../../scene/words.js";
import { icon } from "../icons.js";
import { Painter } from "./paint.js";

/**
 * `offset` is the number of cells scrolled past. `path` has the index of a cell in each nested body.
 * A gap that the page opened by itself has `only`, the step at which it stays open.
 */
type Opened = { offset: number; only?: number } & (
  | { kind: "gap"; side: Side; from: number; count: number }
  | { kind: "body"; id: number; path: number[] }
);

interface Contents {
  title: string;
  side: Side;
  count: number;
  /** The cells that are shown, from the offset on, left to right. */
  cells: Cell[];
}

const mostCards = 24;
const mostNested = 2000;
const nothingElse = { op: "view", active: 0, evaluated: 0, history: 0, term: 0 } as const;
const wheelPixelsPerCell = 40;

/** Shows the inside of a gap or of a folded body under the stage, so that the redex stays in sight. */
export class Drawer {
  /** A stack. The drawer shows the last, and closing that returns to the one before. */
  private opened: Opened[] = [];
  private cells: Cell[] = [];
  private wheel = 0;
  private readonly painter = new Painter("Opened cells", (target) => this.descend(target));

  constructor(
    private readonly player: Player,
    private readonly changed: () => void,
  ) {}

  get isOpen(): boolean {
    return this.opened.length > 0;
  }

  open(target: Target): void {
    if (target.kind === "gap") {
      // A gap opens at its end nearest the cursor.
      this.opened = [{ ...target, offset: target.side === "active" ? target.count - 4 : 0 }];
    } else if (target.kind === "cell" && target.folded) {
      this.opened = [{ kind: "body", id: target.id, path: [], offset: 0 }];
    }
    this.changed();
  }

  /** Opens the gap that hides the cell, at that cell. Does nothing if it has a card. */
  uncover(id: number, scene: Scene): void {
    const reply = this.player.send({ ...nothingElse, cells: [id] });
    for (const side of ["active", "evaluated"] as const) {
      const cell = reply.ok && reply[side].find((one) => one.id === id);
      const gap = cell && itemAt(scene, side, cell.position);
      if (!gap || gap.cell) continue;
      const { from, count } = gap;
      const offset = side === "active" ? cell.position - from : from + count - 1 - cell.position;
      this.opened = [{ kind: "gap", side, from, count, offset, only: scene.view.state.step }];
      this.changed();
    }
  }

  close(levels = this.opened.length): void {
    this.opened = this.opened.slice(0, -levels);
    this.changed();
  }

  private descend(target: Target): void {
    const top = this.opened.at(-1);
    const cell = target.kind === "cell" && this.cells.find(({ id }) => id === target.id);
    if (!top || !cell || cell.lent || isFlat(cell.bite) || cell.bite.body.length === 0) return;
    const [id, path] = top.kind === "gap" ? [cell.id, []] : [top.id, [...top.path, cell.position]];
    this.opened.push({ kind: "body", id, path, offset: 0 });
    this.changed();
  }

  private gapContents(gap: Opened & { kind: "gap" }, view: ViewReply): Contents | null {
    const { side } = gap;
    const count = Math.min(gap.count, view.state.lengths[side] - gap.from);
    if (count <= 0) return null;
    gap.offset = clamp(gap.offset, 0, count - 1);
    const wanted = Math.min(mostCards, count - gap.offset);
    // Positions rise towards the cursor: rightward on the active side, leftward on the other.
    const from = gap.from + (side === "active" ? gap.offset : count - gap.offset - wanted);
    const reply = this.player.send({ ...nothingElse, stretches: [{ side, from, count: wanted }] });
    if (!reply.ok) return null;
    const cells = reply[side].filter(
      ({ position }) => position >= from && position < from + wanted,
    );
    if (side === "evaluated") cells.reverse();
    return { title: counted(count, `${sideWord(side, view.state)} cell`), side, count, cells };
  }

  private bodyContents(body: Opened & { kind: "body" }): Contents | null {
    const reply = this.player.send({ ...nothingElse, cells: [body.id], nested: mostNested });
    if (!reply.ok) return null;
    let cell: Omit<Cell, "position"> | undefined = [...reply.active, ...reply.evaluated].find(
      ({ id }) => id === body.id,
    );
    const names = [cell?.name];
    for (const index of body.path) {
      cell = cell && !isFlat(cell.bite) ? cell.bite.body[index] : undefined;
      names.push(cell?.name);
    }
    if (!cell || isFlat(cell.bite)) return null;
    const { parameter, length } = cell.bite;
    const cells = cell.bite.body.map((nested, position) => ({ ...nested, position }));
    body.offset = clamp(body.offset, 0, cells.length - 1);
    const part = cells.length < length ? `the first ${grouped(cells.length)} of ` : "";
    const title = `${names.join(" › ")}: the body of λ${parameter.name}, ${part}${counted(length, "cell")}`;
    const shown = cells.slice(body.offset, body.offset + mostCards);
    return { title, side: "active", count: cells.length, cells: shown };
  }

  /** Renders nothing if the drawer is closed, or if what it showed is no longer in the state. */
  render(view: ViewReply, stage: Viewport): TemplateResult | typeof nothing {
    const { step } = view.state;
    if ((this.opened[0]?.only ?? step) !== step) this.opened = [];
    const top = this.opened.at(-1);
    const contents =
      top && (top.kind === "gap" ? this.gapContents(top, view) : this.bodyContents(top));
    if (!top || !contents) {
      this.opened = [];
      return nothing;
    }
    const { title, side, count, cells } = contents;
    this.cells = cells;
    const height = stage.column ? 200 : 88;
    const room = { ...stage, width: Math.max(stage.width - 32, 100), height };
    const frame = shelf(cells, side, sideWord(side, view.state), room);
    this.painter.paint(frame);
    const scrollTo = (offset: number): void => {
      top.offset = offset;
      this.changed();
    };
    const wheel = (event: WheelEvent): void => {
      event.preventDefault();
      this.wheel += clamp((event.deltaX + event.deltaY) / wheelPixelsPerCell, -1, 1);
      const whole = Math.trunc(this.wheel);
      this.wheel -= whole;
      scrollTo(top.offset + whole);
    };
    const page = frame.groups.length;
    const paged = page < count;
    const range = `${grouped(top.offset + 1)}–${grouped(top.offset + page)}`;
    const up = html`<button type="button" class="button" @click=${() => this.close(1)}>Up</button>`;
    const pager = html`<div class="pager">
      <span class="range">${range}</span>
      <button type="button" class="button" aria-label="Earlier cells" @click=${() => scrollTo(top.offset - page)}>${icon("back")}</button>
      <input type="range" aria-label="Scroll the opened cells" min="0" max=${count - 1}
        .value=${live(String(top.offset))}
        @input=${(event: Event) => scrollTo((event.target as HTMLInputElement).valueAsNumber)} />
      <button type="button" class="button" aria-label="Later cells" @click=${() => scrollTo(top.offset + page)}>${icon("forward")}</button>
    </div>`;
    return html`
      <div class="drawer" role="group" aria-label=${title}>
        <div class="drawer-head">
          <strong>${title}</strong>
          ${paged ? pager : nothing} ${this.opened.length > 1 ? up : nothing}
          <button type="button" class="button" aria-label="Close the opened cells" @click=${() => this.close()}>${icon("close")}</button>
        </div>
        <div class="drawer-cells" @wheel=${{ handleEvent: paged ? wheel : () => {}, passive: false }}>${this.painter.svg}</div>
      </div>`;
  }
}
