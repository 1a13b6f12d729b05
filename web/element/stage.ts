import type { ViewReply } from "../../wasm/api/index.js";
import { between, still } from "../scene/between.js";
import { layout, narrowestRow } from "../scene/layout.js";
import type { Frame, Target } from "../scene/marks.js";
import { changes, pointing, referencesOf } from "../scene/overlay.js";
import { light } from "../scene/palette.js";
import { cardOf, type Scene, type Viewport } from "../scene/scene.js";
import { Painter } from "./paint.js";
import { isHurrying, type Player, type Snapshot } from "./player.js";
import { Playhead } from "./playhead.js";

type Look = Pick<Viewport, "palette" | "history" | "conceal">;

/** Shows a player's state as a moving picture that fills `box`. */
export class Stage {
  readonly box = document.createElement("div");
  /** Measured in the element's own pixels, whatever transform the page puts on it. */
  viewport: Viewport = { width: 0, height: 0, palette: light };

  private readonly painter: Painter;
  private readonly playhead = new Playhead();
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  private readonly resizes: ResizeObserver;
  private scenes = new WeakMap<ViewReply, Scene>();
  private shown: Pick<Snapshot, "trail" | "pointed"> = { trail: [], pointed: null };
  private request = 0;
  private drawnAt = 0;
  private wasHurrying = false;

  constructor(
    private readonly player: Player,
    activate: (target: Target) => void,
    resized: () => void,
  ) {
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
    this.resizes = new ResizeObserver(() => {
      if (this.measure()) resized();
    });
    this.resizes.observe(this.box);
    player.subscribe((snapshot) => this.follow(snapshot));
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
    this.relayOut({ width, height, column: width < narrowestRow && height > width * 0.55 });
    return true;
  }

  private relayOut(change: Partial<Viewport>): void {
    this.viewport = { ...this.viewport, ...change };
    this.scenes = new WeakMap();
    this.draw();
  }

  private follow({ trail, pointed, activity }: Snapshot): void {
    const afterSlice = this.wasHurrying || isHurrying(activity);
    this.wasHurrying = isHurrying(activity);
    const moved = trail !== this.shown.trail;
    if (!moved && pointed === this.shown.pointed) return;
    this.shown = { trail, pointed };
    if (moved) {
      this.drawnAt = performance.now();
      this.playhead.follow(trail, this.drawnAt);
      if (this.reducedMotion.matches || this.viewport.width === 0) this.playhead.finish();
    }
    // A slice of a long move has had its share of the task, and several may fit in one frame.
    cancelAnimationFrame(this.request);
    if (afterSlice) this.request = requestAnimationFrame(() => this.draw());
    else this.draw();
  }

  private sceneOf(view: ViewReply): Scene {
    const scene = this.scenes.get(view) ?? layout(view, this.viewport);
    this.scenes.set(view, scene);
    return scene;
  }

  private draw(): void {
    cancelAnimationFrame(this.request);
    const moment = this.playhead.moment();
    if (!moment || this.viewport.width === 0 || this.viewport.height === 0) return;
    const [before, after] = [this.sceneOf(moment.before), this.sceneOf(moment.after)];
    const { resting } = this.playhead;
    this.painter.paint(resting ? this.annotated(before) : between(before, after, moment.t));
    this.box.toggleAttribute("data-moving", !resting);
    if (resting) return;
    this.request = requestAnimationFrame(() => {
      const now = performance.now();
      this.playhead.advance(now - this.drawnAt, this.player.snapshot.speed);
      this.drawnAt = now;
      this.draw();
    });
  }

  private annotated(scene: Scene): Frame {
    const frame = still(scene);
    const { trail, pointed } = this.shown;
    const previous = this.reducedMotion.matches ? trail.at(-2) : undefined;
    if (previous) frame.groups.unshift(...changes(scene, this.sceneOf(previous)));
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
