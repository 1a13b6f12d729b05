import type { Player } from "../../playback/player.js";
import { longestTerm } from "../../playback/views.js";
import { clamp } from "../../scene/geometry.js";
import { monoWidth } from "../../scene/metrics.js";
import type { CrumbRoom } from "../calls/breadcrumb.js";

/** In pixels. A lower stage draws cells that cannot be read. */
const wantedStage = 200;
const smallestFit = 0.6;
/** The characters that two lines lose by breaking at spaces. */
const ragged = 12;

function charactersIn(box: HTMLElement): number {
  const { width, fontSize } = getComputedStyle(box);
  return Math.floor(Number.parseFloat(width) / monoWidth("x", Number.parseFloat(fontSize)));
}

/** Fits an element's parts to the room that its page gives it. */
export class Fitter {
  /** How many characters of the term fit on a line. */
  lineLength = Number.POSITIVE_INFINITY;

  crumbRoom: CrumbRoom = { characters: Number.POSITIVE_INFINITY, beside: true };

  private shape = "";
  private request = 0;

  constructor(
    private readonly host: HTMLElement,
    private readonly player: Player,
    private readonly changed: () => void,
  ) {
    // To change a size while one is being reported would raise an error in the page.
    new ResizeObserver(() => {
      cancelAnimationFrame(this.request);
      this.request = requestAnimationFrame(() => this.fit());
    }).observe(host);
  }

  /** Call after rendering. `shape` changes whenever the parts' heights may have. */
  follow(shape: string): void {
    if (shape !== this.shape) this.fit();
    this.shape = shape;
  }

  private part(name: string): HTMLElement | null {
    return this.host.shadowRoot?.querySelector(`.${name}`) ?? null;
  }

  private fit(): void {
    if (this.host.clientWidth === 0) return;
    this.fitType();
    this.fitTerm();
    this.fitCrumbs();
  }

  /** Everything but the stage is sized in ems, so smaller type gives the stage its room. */
  private fitType(): void {
    const [frame, card, stage] = ["frame", "card", "stage"].map((name) => this.part(name));
    if (!frame || !card || !stage) return;
    // What is cut off the card's foot counts against the stage.
    const room = (): number => stage.clientHeight - (card.scrollHeight - card.clientHeight);
    frame.style.removeProperty("--fit");
    const before = room();
    if (before >= wantedStage) return;
    const fit = (frame.clientHeight - wantedStage) / (frame.clientHeight - before);
    frame.style.setProperty("--fit", String(clamp(fit, smallestFit, 1)));
    // An element with no height of its own would only get shorter.
    if (room() <= before) frame.style.removeProperty("--fit");
  }

  private fitCrumbs(): void {
    const crumbs = this.part("crumbs");
    if (!crumbs) return;
    const characters = charactersIn(crumbs);
    const beside = getComputedStyle(crumbs).display === "flex";
    if (characters === this.crumbRoom.characters && beside === this.crumbRoom.beside) return;
    this.crumbRoom = { characters, beside };
    this.changed();
  }

  private fitTerm(): void {
    const term = this.part("term");
    this.lineLength = term ? charactersIn(term) : Number.POSITIVE_INFINITY;
    this.player.setTermLength(clamp(2 * this.lineLength - ragged, 20, longestTerm));
  }
}
