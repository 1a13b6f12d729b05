// The exports that are images: one file, a zip of them, or an animation.
import { fontFaceCss, installFonts } from "../fonts/index.js";
import { palettes } from "../scene/palette.js";
import { draw, pixelSize, pngFile } from "./canvas.js";
import { film, sceneAt } from "./film.js";
import { gifFrames } from "./gif/frames.js";
import { Gif } from "./gif/gif.js";
import { type Look, type Picture, pictureSize, stillPicture } from "./picture.js";
import type { Run, StepRange, Task } from "./run.js";
import { svgFile } from "./svg.js";
import { Archive } from "./zip.js";

/** What is to be exported. A format ignores what it has no use for. */
export interface Order extends StepRange, Look {
  /** Across, in pixels. */
  pixels: number;
  /** Whether numbered frames include the moments between two states. */
  motion: boolean;
}

type Encoder = (picture: Picture) => Promise<Blob>;

async function encoder(type: "svg" | "png", { pixels }: Order): Promise<Encoder> {
  if (type === "svg") {
    const fonts = await fontFaceCss();
    return async (picture) => new Blob([svgFile(picture, fonts)], { type: "image/svg+xml" });
  }
  await installFonts();
  const canvas = document.createElement("canvas");
  return (picture) => pngFile(picture, canvas, pixels);
}

export async function image(type: "svg" | "png", run: Run, order: Order, task: Task) {
  const encode = await encoder(type, order);
  return encode(stillPicture(await sceneAt(run, order.from, order, task), order, order));
}

/** Files are named after their steps where that sorts them in the order of showing. */
export async function imageArchive(type: "svg" | "png", run: Run, order: Order, task: Task) {
  const encode = await encoder(type, order);
  const archive = new Archive();
  const bySteps = !order.motion && order.from <= order.to;
  const digits = Math.max(3, String(order.to).length);
  let count = 0;
  for await (const { picture, step } of film(run, order, order, order.motion, task)) {
    const name = bySteps
      ? `step-${String(step).padStart(digits, "0")}`
      : `frame-${String(++count).padStart(4, "0")}`;
    await archive.add(`${name}.${type}`, await encode(picture));
  }
  return archive.finish();
}

export async function animation(run: Run, order: Order, task: Task): Promise<Blob> {
  await installFonts();
  const size = pixelSize(pictureSize(order), order.pixels);
  const canvas = document.createElement("canvas");
  const gif = new Gif(size, palettes[order.theme]);
  for await (const { picture, ms } of gifFrames(run, order, task)) {
    const { data } = draw(picture, canvas, size.width).getImageData(0, 0, size.width, size.height);
    await gif.add(data, ms, task);
  }
  return gif.finish();
}
