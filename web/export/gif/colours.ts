// One table of colours for a whole GIF, made from the theme. A table fitted to each frame would
// shift the flat colours from frame to frame, and dithering would speckle them.
import { type Ink, mix, type Palette } from "../../scene/palette.js";

/** The table's first entry is never matched: it stands for a pixel that has not changed. */
export const unchanged = 0;

const inks: Ink[] = ["text", "muted", "active", "evaluated", "redex", "function", "argument"];
const fills: Ink[] = ["activeFill", "evaluatedFill", "redexFill"];

/** The theme's colours, and the blends that smoothed edges and fades make of them. */
function colourTable(palette: Palette): string[] {
  const blends = (from: Ink[], to: Ink[], count: number): string[] =>
    from.flatMap((a) =>
      to.flatMap((b) =>
        Array.from({ length: count }, (_, at) =>
          mix(palette[a], palette[b], (at + 1) / (count + 1)),
        ),
      ),
    );
  const colours = new Set([
    ...Object.values(palette),
    ...blends(inks, ["surface"], 11),
    ...blends(inks, fills, 5),
    ...blends([...fills, "border", "error"], ["surface"], 4),
    ...blends(["activeFill"], ["evaluatedFill", "redexFill"], 3),
    ...blends(["active"], ["evaluated", "redex"], 3),
    ...blends(["evaluated"], ["redex", "function", "argument"], 3),
  ]);
  return [palette.surface, ...colours].slice(0, 256);
}

export class GifColours {
  readonly table: [number, number, number][];
  /** The entry for each 24-bit colour met so far. */
  private readonly known = new Uint8Array(1 << 24);

  constructor(palette: Palette) {
    this.table = colourTable(palette).map((colour) => {
      const rgb = Number.parseInt(colour.slice(1), 16);
      return [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
    });
  }

  /** `pixel` is four bytes of a canvas, read as one little-endian number. */
  indexOf(pixel: number): number {
    const colour = pixel & 0xffffff;
    return this.known[colour] || this.learn(colour);
  }

  private learn(colour: number): number {
    const [red, green, blue] = [colour & 255, (colour >> 8) & 255, colour >> 16];
    let [best, least] = [1, Number.POSITIVE_INFINITY];
    this.table.forEach((entry, index) => {
      const distance =
        3 * (entry[0] - red) ** 2 + 4 * (entry[1] - green) ** 2 + 2 * (entry[2] - blue) ** 2;
      if (index === unchanged || distance >= least) return;
      best = index;
      least = distance;
    });
    this.known[colour] = best;
    return best;
  }
}
