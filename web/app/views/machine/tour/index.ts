// The tour: it sets the real machine to each stop, and follows what the student does with it.
import { render } from "lit";
import { type LinkState, sameOptions } from "../../../../links/index.js";
import { isHurrying } from "../../../../playback/player.js";
import { grouped } from "../../../../scene/words.js";
import { paperExample } from "../../../features/examples/paper-example.js";
import type { Page } from "../../../shell/context.js";
import { addGuide } from "../../../ui/guide.js";
import { adoptStyles } from "../../../ui/styles.js";
import { tourCard, tourStyles } from "./card.js";
import { Marks } from "./marks.js";
import { onTrack, type Stop, stopAfterMove, stops } from "./stops.js";

const short = matchMedia("(--short)");
const phone = matchMedia("(--phone), (--short)");
let current: Tour | null = null;

class Tour {
  private readonly host = addGuide("tour", "Tour");
  private readonly ended = new AbortController();
  private readonly marks: Marks;
  private readonly before: LinkState;
  private readonly parts: string | null;
  private readonly unsubscribe: () => void;
  private index = 0;
  /** The last step that the student was seen at. */
  private step = 0;
  private arranging = false;
  private edited = false;
  /** The card of the stop before stays until the step that it asked for has played. */
  private watching = false;

  constructor(
    private readonly page: Page,
    private readonly button: HTMLElement,
  ) {
    const { machine, session } = page;
    const { signal } = this.ended;
    this.before = page.link();
    this.parts = machine.show;
    this.marks = new Marks([document, machine.shadowRoot ?? document]);
    this.unsubscribe = session.subscribe((change) => {
      if (change === "open") this.edited = false;
      if (change === "edit") this.edited = true;
      this.follow();
    });
    machine.stage.onMotion(() => this.watching && this.draw(), signal);
    for (const screen of [short, phone]) {
      screen.addEventListener("change", () => this.draw(), { signal });
    }
    this.host.addEventListener("keydown", ({ key }) => key === "Escape" && this.leave());
    document.body.classList.add("touring");
  }

  private get stop(): Stop {
    return stops[this.index] as Stop;
  }

  private get onItsProgram(): boolean {
    const { source, options } = this.page.session;
    return source === paperExample.source && sameOptions(options, {});
  }

  /** Puts the page in the state that a stop is about, whatever it was in. */
  go(index = this.index, watching = false): void {
    const { page } = this;
    this.watching = watching;
    this.index = index;
    const { step, task } = this.stop;
    this.arranging = true;
    this.step = step;
    if (!this.onItsProgram || page.session.extras.example) {
      void page.open({ source: paperExample.source, step });
    } else {
      page.session.settle();
      // A seek to where the machine is would cut its animation short.
      if (page.player.step !== step) void page.player.seek(step);
      else page.player.stop();
    }
    page.session.setExtra("predict", task === "predict" ? "next" : null);
    this.arranging = false;
    this.draw();
    void page.machine.updateComplete.then(() => this.bringIntoView());
  }

  focus(): void {
    this.host.querySelector<HTMLElement>(".onward")?.focus({ preventScroll: true });
  }

  private follow(): void {
    const { player, session } = this.page;
    const { activity } = player.snapshot;
    if (this.arranging || isHurrying(activity)) return;
    if (this.index === stops.length - 1 && !this.onItsProgram) {
      // The last stop invites this, so the new program stays.
      this.end();
      this.offer("The tour is over. The program from before it is kept.", this.before);
      return;
    }
    // Another program is announced before it is loaded, while the step is still the old one's.
    const moved = session.running && player.step !== this.step;
    if (moved) this.step = player.step;
    const index =
      moved && this.onItsProgram && activity.kind === "idle"
        ? stopAfterMove(this.index, this.step)
        : this.index;
    if (index === this.index || !onTrack(index, this.step)) this.draw();
    else this.arrive(index);
  }

  /** The student's own move led here, and may have come from the question that is now going. */
  private arrive(index: number): void {
    const answered = this.stop.task === "predict";
    this.go(index, !answered);
    if (answered) this.focus();
  }

  private astray(): string | null {
    if (!this.onItsProgram) return "The program has changed, and the tour is about another.";
    if (!onTrack(this.index, this.step)) {
      return `The machine is at step ${grouped(this.step)}, but this is about step ${this.stop.step}.`;
    }
    const unasked = this.stop.task === "predict" && this.page.session.extras.predict === undefined;
    return unasked ? "Predict has been switched off." : null;
  }

  private draw(): void {
    this.watching &&= this.page.machine.stage.motion !== null;
    if (this.watching) return;
    const { index, stop, step } = this;
    const astray = this.astray();
    const go = (to: number): void => this.go(to);
    render(tourCard({ index, stop, step, astray, go, leave: () => this.leave() }), this.host);
    this.host.classList.toggle("asking", stop.task === "predict");
    this.marks.show(astray ? null : stop);
    const { machine } = this.page;
    machine.facing = !astray && stop.task === "back" ? -1 : 1;
    if (document.body.classList.contains("presenting")) return;
    // A phone has no room for the sentence too, and only for the element's own small term.
    const withTerm = short.matches ? stop.marks.includes("term") : stop.task !== "predict";
    const phoneParts = withTerm ? "term stage history" : "stage history";
    machine.show = phone.matches ? phoneParts : this.parts;
  }

  /** Scrolls only if the tour, or a button or menu that it names, is out of sight. */
  private bringIntoView(): void {
    const buttons = this.page.machine.shadowRoot?.querySelector(".predict, .moves");
    const below = (buttons?.getBoundingClientRect().bottom ?? 0) + 8 - innerHeight;
    const menu = this.stop.marks.includes("strategy") && document.querySelector("#program");
    const above = (menu || this.host).getBoundingClientRect().top - 4;
    if (above < 0 || below > 0) scrollBy(0, phone.matches ? above : Math.min(above, below));
  }

  private offer(text: string, program: LinkState): void {
    this.page.say(text, { action: { label: "Open it", run: () => this.page.open(program) } });
  }

  private end(): void {
    current = null;
    this.ended.abort();
    this.unsubscribe();
    this.marks.remove();
    this.host.remove();
    document.body.classList.remove("touring");
    this.page.machine.show = this.parts;
    this.page.machine.facing = 1;
  }

  private leave(): void {
    const own = this.page.link();
    this.end();
    void this.page.open(this.before);
    if (this.edited) this.offer("What you typed during the tour is kept.", own);
    this.button.focus();
  }
}

export function run(page: Page, button: HTMLElement): void {
  adoptStyles(tourStyles);
  current ??= new Tour(page, button);
  current.go();
  current.focus();
}
