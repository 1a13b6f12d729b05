// The translation from the syntax tree to the row of cells, stepped and animated.
import { css, html, nothing, render, type TemplateResult } from "lit";
import type { CrumblingReply } from "../../../../../wasm/api/index.js";
import { Painter } from "../../../../element/stage/paint.js";
import type { Program } from "../../../../playback/player.js";
import { isLazy } from "../../../../rules/description.js";
import { clamp } from "../../../../scene/geometry.js";
import { shortened } from "../../../../scene/metrics.js";
import { counted } from "../../../../scene/words.js";
import { currentPalette, onRestyle } from "../../../panels/on-restyle.js";
import { panelStyles, refusal, switchOf } from "../../../panels/parts.js";
import { updateAtRest } from "../../../panels/update-at-rest.js";
import type { Page } from "../../../shell/context.js";
import { adoptStyles } from "../../../ui/styles.js";
import { captionAt, lazyNote, orderNote } from "./caption.js";
import { Derivation } from "./derivation.js";
import { Picture } from "./picture.js";

const styles = css`
  .crumbling .panel-tools > .segments {
    margin-left: auto;
  }
  .crumbling .panel-tools > .button {
    min-height: 1.9rem;
    padding: 0 0.7rem;
  }
  .crumbling-caption {
    min-height: 4.3em;
  }
  .crumbling-caption code {
    color: var(--rcam-redex);
    font-weight: 700;
  }
  .crumbling svg {
    display: block;
    width: 100%;
  }
  @container (width < 44rem) {
    .crumbling .panel-tools > .segments {
      margin-left: 0;
    }
    .crumbling-caption {
      min-height: 8.4em;
    }
  }
`;

type Order = CrumblingReply["order"];

const orders: Record<Order, string> = {
  "right-to-left": "Right to left",
  "left-to-right": "Left to right",
};
const stepMs = 2200;
/** While playing, the picture rests at each stage for this long, so that its words can be read. */
const restMs = 900;
const still = matchMedia("(prefers-reduced-motion: reduce)");

class Crumbling {
  private readonly painter = new Painter("The syntax tree and its cells", () => undefined);
  private program: Program | null = null;
  private picture: Picture | null = null;
  private definition: number | undefined;
  private order: Order = "right-to-left";
  private stage = 0;
  /** Where the picture is, on its way to `stage`. */
  private position = 0;
  private playing = false;
  private animation = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly page: Page,
    private readonly host: HTMLElement,
  ) {
    // The picture has no interactive parts and the caption describes each step, so it is one image.
    this.painter.svg.setAttribute("role", "img");
    this.painter.svg.removeAttribute("tabindex");
  }

  /**
   * By name and by need the order makes no difference to the run, so the row is in the default
   * order.
   */
  private get lazy(): boolean {
    return isLazy(this.program?.options ?? {});
  }

  private get loadedOrder(): Order {
    return (this.lazy ? undefined : this.program?.options.order) ?? "right-to-left";
  }

  private get last(): number {
    return this.picture?.derivation.steps.length ?? 0;
  }

  update(program: Program): void {
    if (program === this.program) return;
    const sameText = program.source === this.program?.source;
    this.program = program;
    this.order = this.loadedOrder;
    this.definition = undefined;
    this.load(sameText ? this.stage : 0);
  }

  load(stage = this.stage): void {
    this.halt();
    // The picture keeps in step with the page's type, which is larger on a projector.
    const zoom = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    const room = (this.host.clientWidth - 16) / zoom;
    const reply = this.page.player.send({
      op: "crumbling",
      swapOrder: this.order !== this.loadedOrder,
      definition: this.definition,
      nodes: clamp(Math.round(room / 24), 15, 45),
      levels: 9,
    });
    if (!reply.ok) {
      render(refusal(reply.error.message), this.host);
      return;
    }
    this.picture = new Picture(new Derivation(reply), currentPalette(), room);
    this.position = this.stage = Math.min(stage, this.last);
    this.painter.paint(this.picture.at(this.position));
    this.draw();
  }

  halt(): void {
    cancelAnimationFrame(this.animation);
    clearTimeout(this.timer);
    this.playing = false;
  }

  /** Calls `show` with times from 0 to 1. A hidden page gets no frames, and so does no work. */
  private animate(ms: number, show: (t: number) => void): void {
    const start = performance.now();
    const tick = (): void => {
      const t = still.matches || ms === 0 ? 1 : Math.min((performance.now() - start) / ms, 1);
      if (t < 1) this.animation = requestAnimationFrame(tick);
      show(t);
    };
    tick();
  }

  /** Only the last step of the way is animated, so input never waits. */
  private go(target: number, playing = false): void {
    const stage = clamp(target, 0, this.last);
    const from =
      Math.abs(stage - this.stage) > 1 ? stage : clamp(this.position, stage - 1, stage + 1);
    this.halt();
    this.stage = stage;
    this.playing = playing && stage < this.last;
    this.draw();
    this.animate(Math.abs(stage - from) * stepMs, (t) => {
      this.position = t < 1 ? from + (stage - from) * t : stage;
      if (this.picture) this.painter.paint(this.picture.at(this.position));
      if (t < 1 || !this.playing) return;
      this.timer = setTimeout(
        () => this.go(stage + 1, true),
        restMs + (still.matches ? stepMs : 0),
      );
    });
  }

  private togglePlay(): void {
    if (this.playing) this.go(this.stage);
    else this.go(this.stage < this.last ? this.stage + 1 : 0, true);
  }

  private reorder(order: Order): void {
    const before = this.picture;
    if (order === this.order || !before) return;
    this.order = order;
    this.load(this.last);
    const after = this.picture;
    if (after) this.animate(stepMs, (t) => this.painter.paint(after.reordered(before, t)));
  }

  private termChoice({ definitions, definitionCount }: CrumblingReply): unknown {
    if (definitionCount === 0) return nothing;
    const choose = ({ target }: Event): void => {
      const { selectedIndex } = target as HTMLSelectElement;
      this.definition = selectedIndex > 0 ? selectedIndex - 1 : undefined;
      this.load(0);
    };
    const chosen = (this.definition ?? -1) + 1;
    const unlisted = counted(definitionCount - definitions.length, "more definition");
    return html`<select class="field" aria-label="Term to crumble" @change=${choose}>
      ${["The main term", ...definitions].map(
        (name, at) => html`<option .selected=${at === chosen}>${shortened(name, 24)}</option>`,
      )}
      ${definitionCount > definitions.length ? html`<option disabled>${unlisted}</option>` : nothing}
    </select>`;
  }

  private notes(derivation: Derivation): TemplateResult {
    const { cells, constants, definitionCount, order } = derivation.reply;
    const cut = `Only the top of the tree is drawn: with its definitions, the program has ${counted(constants.termSize, "node")}, and its row ${counted(constants.initialLength, "cell")}. Each … is a subterm that crumbles in the same way.`;
    const onOrder =
      order === this.order
        ? orderNote(derivation)
        : "This program is too large to preview in the other order. Run it in that order to see its row.";
    const notes = [
      this.lazy ? lazyNote : onOrder,
      cells.some(({ equation }) => equation === "omitted") ? cut : "",
      definitionCount > 0
        ? "A definition is a variable here. It is crumbled once, by itself: pick it from the list."
        : "",
    ];
    const run = () => this.page.session.setOptions({ order: this.order });
    const offer = html`<p><button class="button small" @click=${run}>Run the machine ${orders[this.order].toLowerCase()}</button></p>`;
    return html`${notes.filter(Boolean).map((note) => html`<p class="panel-note">${note}</p>`)}
    ${this.order === this.loadedOrder ? nothing : offer}`;
  }

  private draw(): void {
    if (!this.picture) return;
    const { derivation } = this.picture;
    const { stage, last } = this;
    const { equation, words } = captionAt(derivation, stage, this.lazy);
    const button = (text: string, name: string, target: number) =>
      html`<button class="button" aria-label=${name} aria-disabled=${clamp(target, 0, last) === stage} @click=${() => this.go(target)}>${text}</button>`;
    render(
      html`<div class="panel-body crumbling">
        <div class="row panel-tools">
          ${button("Tree", "Tree: before crumbling", 0)}
          ${button("Undo", "Undo a cell", stage - 1)}
          ${button("Next cell", "Next cell", stage + 1)}
          ${button("Row", "Row: after crumbling", last)}
          <button class="button" @click=${() => this.togglePlay()}>${this.playing ? "Halt" : "Animate"}</button>
          <span class="muted crumbling-stage">${stage} of ${last}</span>
          ${this.termChoice(derivation.reply)}
          ${this.lazy ? nothing : switchOf("Order of the row", orders, this.order, (order) => this.reorder(order))}
        </div>
        <div class="crumbling-caption" aria-live="polite"><p><code>${equation}</code></p><p>${words}</p></div>
        ${this.painter.svg}
        ${this.notes(derivation)}
      </div>`,
      this.host,
    );
  }
}

export function mount(page: Page, host: HTMLElement, signal: AbortSignal): void {
  adoptStyles(panelStyles, styles);
  const crumbling = new Crumbling(page, host);
  updateAtRest(page, host, signal, ({ program }) => crumbling.update(program));
  onRestyle(host, signal, () => crumbling.load());
  signal.addEventListener("abort", () => crumbling.halt());
}
