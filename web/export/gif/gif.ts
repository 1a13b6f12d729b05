// Pixels → an animated GIF. After the first frame, only what has changed is stored.
import { GIFEncoder } from "gifenc";
import type { Size } from "../../scene/geometry.js";
import type { Palette } from "../../scene/palette.js";
import { type Task, yieldToPage } from "../run.js";
import { GifColours, unchanged } from "./colours.js";

/** The GIF format's "do not dispose": a frame stays under the next one. */
const keepFrame = 1;
/** From the start of a later frame to its left and top: a control block, then one separator. */
const positionOffset = 9;
const rowsBetweenYields = 32;

export class Gif {
  private readonly encoder = GIFEncoder();
  private readonly colours: GifColours;
  /** What a viewer shows by now. */
  private readonly shown: Uint8Array;
  private readonly changes: Uint8Array;

  constructor(
    private readonly size: Size,
    palette: Palette,
  ) {
    this.colours = new GifColours(palette);
    this.shown = new Uint8Array(size.width * size.height);
    this.changes = new Uint8Array(this.shown.length);
  }

  /** `rgba` is opaque, and of the GIF's size. */
  async add(rgba: Uint8ClampedArray, delayMs: number, task: Task): Promise<void> {
    const { left, top, width, height } = await this.compare(new Uint32Array(rgba.buffer), task);
    await yieldToPage(task);
    const patch = new Uint8Array(width * height);
    for (let row = 0; row < height; row++) {
      const start = (top + row) * this.size.width + left;
      patch.set(this.changes.subarray(start, start + width), row * width);
    }
    const start = this.encoder.bytesView().length;
    this.encoder.writeFrame(patch, width, height, {
      palette: start === 0 ? this.colours.table : undefined,
      delay: delayMs,
      transparent: start > 0,
      transparentIndex: unchanged,
      dispose: keepFrame,
    });
    if (start === 0) return;
    // gifenc puts every frame in the top left corner.
    const position = new DataView(this.encoder.bytesView().buffer, start + positionOffset);
    position.setUint16(0, left, true);
    position.setUint16(2, top, true);
  }

  finish(): Blob {
    this.encoder.finish();
    return new Blob([this.encoder.bytesView()], { type: "image/gif" });
  }

  /** Fills `changes`, and returns the rectangle round them: one pixel at least. */
  private async compare(pixels: Uint32Array, task: Task) {
    const { width, height } = this.size;
    let [left, right, top, bottom] = [width, 0, height, 0];
    this.changes.fill(unchanged);
    for (let y = 0; y < height; y++) {
      if (y % rowsBetweenYields === 0) await yieldToPage(task);
      const [first, last] = this.compareRow(pixels, y * width);
      if (first > last) continue;
      [left, right] = [Math.min(left, first), Math.max(right, last)];
      [top, bottom] = [Math.min(top, y), y];
    }
    if (top === height) return { left: 0, top: 0, width: 1, height: 1 };
    return { left, top, width: right - left + 1, height: bottom - top + 1 };
  }

  /** Returns the first and the last column that changed: in the wrong order, if none did. */
  private compareRow(pixels: Uint32Array, start: number): [number, number] {
    const { shown, changes, colours } = this;
    const { width } = this.size;
    let first = width;
    let last = -1;
    for (let x = 0, at = start; x < width; x++, at++) {
      const index = colours.indexOf(pixels[at] ?? 0);
      if (index === shown[at]) continue;
      shown[at] = changes[at] = index;
      if (last < 0) first = x;
      last = x;
    }
    return [first, last];
  }
}
