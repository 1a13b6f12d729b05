import { rowLength } from "../../scene/parts/strip.js";
import type { Scene } from "../../scene/scene.js";
import { grouped } from "../../scene/words.js";

/** Half of a slider's thumb, which stops that far from each end. */
const thumb = 8;

/** An unseen slider over the strip, so that a finger, the keys and a screen reader all move along the row. */
export class StripHandle {
  private readonly ring = document.createElement("div");
  private readonly input = document.createElement("input");
  private scene: Scene | null = null;

  /** `browse` is given null at the cursor. */
  constructor(browse: (place: number | null) => void) {
    const { ring, input } = this;
    input.type = "range";
    input.ariaLabel = "Move along the row";
    input.style.cssText =
      "display:block;width:100%;height:100%;margin:0;opacity:0;cursor:ew-resize";
    ring.style.cssText = "position:absolute;border-radius:8px;outline:none";
    ring.append(input);
    input.oninput = () => browse(input.value === input.defaultValue ? null : input.valueAsNumber);
    // After a drag the arrow keys step again.
    ring.tabIndex = -1;
    input.onpointerup = () => ring.focus({ preventScroll: true });
    input.onfocus = input.onblur = () => {
      ring.style.outline = input.matches(":focus-visible") ? "2px solid var(--rcam-text)" : "none";
    };
  }

  /** Lies over the strip of `scene` in `stage`, or leaves if there is none. */
  follow(scene: Scene | null, stage: HTMLElement): void {
    if (scene === this.scene) return;
    this.scene = scene;
    const { ring, input } = this;
    const box = scene?.pieces.find(({ key }) => key === "strip")?.box;
    if (!scene || !box) {
      ring.remove();
      return;
    }
    if (!ring.parentNode) stage.append(ring);
    ring.style.left = `${box.x - thumb}px`;
    ring.style.top = `${box.y + box.height / 2 - 12}px`;
    ring.style.width = `${box.width + 2 * thumb}px`;
    ring.style.height = "24px";
    const { state } = scene.view;
    const { browsing } = scene.viewport;
    const cursor = Math.max(state.lengths.active - 1, 0);
    const place = browsing ?? cursor;
    input.max = `${rowLength(state) - 1}`;
    input.defaultValue = `${cursor}`;
    input.value = `${place}`;
    input.ariaValueText = `Cell ${grouped(place + 1)} of ${grouped(rowLength(state))}${place === cursor ? ", at the cursor" : ""}`;
  }
}
