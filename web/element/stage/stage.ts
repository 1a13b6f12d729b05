import type { ViewReply } from "../../../wasm/api/index.js";
import { isHurrying, type Player, type Snapshot } from "../../playback/player.js";
import { type Motion, Playhead } from "../../playback/playhead.js";
import { stageWindow } from "../../playback/views.js";
import { between, sceneOf } from "../../rules/picture.js";
import { narrowestRow } from "../../scene/layout.js";
import type { Frame, Target } from "../../scene/marks.js";
import { still } from "../../scene/motion/between.js";
import { headed } from "../../scene/motion/heading.js";
import { light } from "../../scene/palette.js";
import { changes, pointing, referencesOf } from "../../scene/parts/overlay.js";
import { stretchesAround } from "../../scene/parts/strip.js";
import { cardOf, type Scene, type Viewport } from "../../scene/scene.js";
import { Painter } from "./paint.js";
import { Scenes } from "./scenes.js";
import { StripHandle } from "./strip-handle.js";

type Look = Pick<Viewport, "palette" | "history" | "captions" | "strip" | "conceal">;

/** Shows a player's state as a moving picture that fills `box`. */
export class Stage {
  readonly box = document.createElement("div");
  /** Measured in the element's own pixels, whatever transform the page puts on it. */
  viewport: Viewport = { width: 0, height: 0, palette: light };
  motion: Motion | null = null;

  private readonly painter: Painter;
  private readonly playhead = new Playhead();
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  private readonly scenes: Scenes;
  private readonly handle = new StripHandle((place) => this.browse(place));
  /** The picture while the user looks along the row, away from the cursor. */
  private browsed: Scene | null = null;
  private readonly listeners = new Set<() => void>();
  private shown: Pick<Snapshot, "trail" | "pointed"> = { trail: [], pointed: null };
  private request = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private drawnAt = 0;
  private wasHurrying = false;

  constructor(
    private readonly player: Player,
    activate: (target: Target) => void,
    resized: () => void,
  ) {
    this.scenes = new Scenes(player, () => this.viewport);
    this.painter = new Painter("The machine's cells and history", activate);
    const { svg } = this.painter;
    this.box.className = "stage";
    this.box.setAttribute("part", "stage");
    this.box.append(svg);
    const point = (event: Event): void => {
      const target = this.painter.targetOf(event);
      player.point(target?.kind === "cell" ? target.id : null);
    };
    svg.addEventListener("pointermove", point);
    svg.addEventListener("focusin", point);
    svg.addEventListener("pointerleave", () => player.point(null));
    svg.addEventListener("focusout", () => player.point(null));
    const refit = (): void => {
      if (this.measure()) resized();
    };
    new ResizeObserver(refit).observe(this.box);
    // A resize is reported only with the next frame. A key that comes sooner would move the focus
    // to something that the frame may drop.
    const catchUp = (): void => {
      refit();
      this.flush();
    };
    this.box.addEventListener("keydown", catchUp, { capture: true });
    this.box.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !this.browsed) return;
      event.stopPropagation();
      this.browse(null);
    });
    player.subscribe((snapshot) => this.follow(snapshot));
  }

  /** The state at rest, or the one whose redex is in motion. What explains the picture should show it. */
  get pictured(): ViewReply | null {
    return this.motion?.before ?? this.player.snapshot.view;
  }

  /** The picture of the player's state, or null while there is no room for one. */
  get scene(): Scene | null {
    const { view } = this.player.snapshot;
    return view && this.hasRoom ? (this.browsed ?? this.scenes.of(view)) : null;
  }

  /** Calls `listener` when `motion` changes, until `signal` aborts. */
  onMotion(listener: () => void, signal?: AbortSignal): void {
    this.listeners.add(listener);
    signal?.addEventListener("abort", () => this.listeners.delete(listener));
  }

  setLook(look: Look): void {
    const names = Object.keys(look) as (keyof Look)[];
    if (names.some((name) => look[name] !== this.viewport[name])) this.relayOut(look);
  }

  focus(): void {
    this.painter.svg.focus({ preventScroll: true });
  }

  /** Takes the size of the box. Says whether it had changed. */
  measure(): boolean {
    const { clientWidth: width, clientHeight: height } = this.box;
    if (width === this.viewport.width && height === this.viewport.height) return false;
    // A page may try several heights in one layout, and each would lay out the picture's text again.
    this.painter.svg.style.height = `${height}px`;
    this.relayOut({ width, height, column: width < narrowestRow && height > width * 0.55 });
    return true;
  }

  /** Shows the cells round a place in the row, until the next move. Null is the cursor's. */
  private browse(place: number | null): void {
    const state = this.player.snapshot.view?.state;
    this.browsed = null;
    if (state && place !== null) {
      const stretches = stretchesAround(state, place);
      const view = this.player.send({ ...stageWindow, term: 0, follow: true, stretches });
      if (view.ok) this.browsed = sceneOf(view, { ...this.viewport, browsing: place });
    }
    this.playhead.finish();
    this.draw();
  }

  private relayOut(change: Partial<Viewport>): void {
    this.browsed = null;
    this.viewport = { ...this.viewport, ...change };
    this.scenes.forget();
    if (this.hasRoom) this.scenes.prepare(this.playhead.direction);
    this.draw();
  }

  private follow({ trail, pointed, activity }: Snapshot): void {
    const moved = trail !== this.shown.trail;
    const afterSlice = this.wasHurrying || isHurrying(activity);
    this.wasHurrying = isHurrying(activity);
    if (!moved && pointed === this.shown.pointed) return;
    this.shown = { trail, pointed };
    if (moved) {
      this.browsed = null;
      this.drawnAt = performance.now();
      this.playhead.follow(trail, this.drawnAt);
      if (this.reducedMotion.matches || !this.hasRoom) this.playhead.finish();
      if (this.hasRoom) this.scenes.prepare(this.playhead.direction);
    }
    this.reportMotion();
    if (!this.playhead.resting) this.animate();
    // A slice of a long move has had its share of the task.
    else if (afterSlice) this.timer ??= setTimeout(() => this.draw());
    else this.draw();
  }

  /** Draws now what was left for a later task. */
  flush(): void {
    if (this.timer !== undefined) this.draw();
  }

  /** Call after asking for a frame in which to measure the page, which drawing first would unsettle. */
  drawLast(): void {
    if (!this.playhead.resting) this.animate();
  }

  private get hasRoom(): boolean {
    return this.viewport.width > 0 && this.viewport.height > 0;
  }

  private draw(): void {
    cancelAnimationFrame(this.request);
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!this.hasRoom) this.playhead.finish();
    this.reportMotion();
    const moment = this.playhead.moment();
    if (!this.hasRoom) return;
    if (!moment) {
      this.painter.paint({ ...this.viewport, groups: [] });
      this.handle.follow(null, this.box);
      return;
    }
    const [before, after] = [this.scenes.of(moment.before), this.scenes.of(moment.after)];
    const { resting, direction } = this.playhead;
    const { t } = moment;
    const shown = this.browsed ?? before;
    this.handle.follow(shown, this.box);
    this.painter.paint(
      resting
        ? this.annotated(shown)
        : headed(between(before, after, t), after.viewport, t, direction),
    );
    if (!resting) this.animate();
  }

  private animate(): void {
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => {
      const now = performance.now();
      this.playhead.advance(now - this.drawnAt, this.player.snapshot.speed);
      this.drawnAt = now;
      this.draw();
    });
  }

  private reportMotion(): void {
    const motion = this.playhead.motion();
    const { before, direction } = this.motion ?? {};
    if (motion?.before === before && motion?.direction === direction) return;
    this.motion = motion;
    this.box.toggleAttribute("data-moving", motion !== null);
    for (const listener of this.listeners) listener();
  }

  private annotated(scene: Scene): Frame {
    const frame = still(scene);
    const { trail, pointed } = this.shown;
    const previous = this.reducedMotion.matches ? trail.at(-2) : undefined;
    if (previous && !this.browsed)
      frame.groups.unshift(...changes(scene, this.scenes.of(previous)));
    if (pointed === null) return frame;
    const bite = cardOf(scene, pointed)?.cell?.bite;
    const cells = [pointed, ...(bite ? referencesOf(bite).map((ref) => ref.id) : [])];
    const only = { active: 0, evaluated: 0, history: 0, nested: 0, term: 0 };
    const located = this.player.send({ op: "view", ...only, cells });
    if (!located.ok) return frame;
    const [under, over] = pointing(scene, pointed, located);
    return { ...frame, groups: [...under, ...frame.groups, ...over] };
  }
}
