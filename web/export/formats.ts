// The table of formats, and the ways in: `exportFile` and `exportPart`.
import { counted, grouped } from "../scene/words.js";
import { mostFrames } from "./gif/frames.js";
import { animation, image, imageArchive, type Order } from "./images.js";
import { beamerFile, tikzFile, traceFile } from "./latex.js";
import { type Run, stateCount, type Task } from "./run.js";

export type { Order };

export interface Format {
  label: string;
  hint: string;
  /** The most states in one export. */
  limit: number;
  /** The widths on offer, in pixels, with the usual one first. */
  pixels?: number[];
  /** Whether it is meant for a range more than for one step. */
  sequence?: true;
  /** Whether it is a LaTeX document, a part of which can be pasted into another. */
  latex?: true;
  make(run: Run, order: Order, task: Task): Promise<[ending: string, content: Blob | string]>;
}

/** The most states with the moments between them, which come to some 25 frames a step. */
const motionLimit = 50;
const imageWidths = [1920, 960, 1280, 2560, 3840];

const images =
  (type: "svg" | "png"): Format["make"] =>
  async (run, order, task) =>
    order.from === order.to
      ? [`.${type}`, await image(type, run, order, task)]
      : [`-${type}.zip`, await imageArchive(type, run, { ...order, motion: false }, task)];

const table = {
  svg: {
    label: "SVG",
    hint: "Sharp at any size, with its font inside. A range comes as a zip.",
    limit: 500,
    make: images("svg"),
  },
  png: {
    label: "PNG",
    hint: "A picture that any program takes. A range comes as a zip.",
    limit: 500,
    pixels: imageWidths,
    make: images("png"),
  },
  frames: {
    label: "Frames",
    hint: "A zip of numbered PNG files: one for each slide or, with motion, for a video.",
    limit: 500,
    pixels: imageWidths,
    sequence: true,
    make: async (run, order, task) => ["-frames.zip", await imageArchive("png", run, order, task)],
  },
  gif: {
    label: "GIF",
    hint: `An animation for PowerPoint, Keynote and Google Slides. It keeps to the ${grouped(mostFrames)} frames that Slides allows.`,
    limit: motionLimit,
    pixels: [1280, 640, 960, 1920],
    sequence: true,
    make: async (run, order, task) => [".gif", await animation(run, order, task)],
  },
  tikz: {
    label: "TikZ",
    hint: "A LaTeX picture of each step. The file compiles as it is; Copy gives the part for your own.",
    limit: 100,
    latex: true,
    make: async (run, order, task) => ["-tikz.tex", await tikzFile(run, order, order, task)],
  },
  beamer: {
    label: "Beamer",
    hint: "One frame with an overlay for each step. The file compiles as it is; Copy gives the frame.",
    limit: 50,
    sequence: true,
    latex: true,
    make: async (run, order, task) => ["-beamer.tex", await beamerFile(run, order, order, task)],
  },
  trace: {
    label: "LaTeX trace",
    hint: "Each state, its history and its read-back, in the paper’s notation.",
    limit: 1000,
    sequence: true,
    latex: true,
    make: async (run, order, task) => ["-trace.tex", await traceFile(run, order, task)],
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof table;
export const formats: Record<FormatName, Format> = table;

export const hasMotion = (name: FormatName, { motion }: Pick<Order, "motion">): boolean =>
  name === "gif" || (name === "frames" && motion);

function limitOf(name: FormatName, order: Pick<Order, "motion">): number {
  return hasMotion(name, order) ? motionLimit : formats[name].limit;
}

/** Throws, with a message fit to show, unless the range can be exported in this format. */
export async function checkOrder(name: FormatName, run: Run, order: Order, task: Task) {
  if (![order.from, order.to].every((step) => Number.isSafeInteger(step) && step >= 0)) {
    throw new Error("A step is a whole number, from 0.");
  }
  const [count, limit] = [stateCount(order), limitOf(name, order)];
  if (count > limit) {
    const what = formats[name].label + (limit === formats[name].limit ? "" : " with motion");
    const size = counted(count, "state");
    throw new Error(`This range has ${size}, and the limit for ${what} is ${grouped(limit)}.`);
  }
  await run.check(order, task);
}

export async function exportFile(name: FormatName, run: Run, order: Order, task: Task) {
  await checkOrder(name, run, order, task);
  const [ending, content] = await formats[name].make(run, order, task);
  task.signal.throwIfAborted();
  const steps = order.from === order.to ? `step-${order.from}` : `steps-${order.from}-${order.to}`;
  const type = typeof content === "string" ? "application/x-tex" : content.type;
  return new File([content], `rcam-${steps}${ending}`, { type });
}

/** The part of a LaTeX export that goes into another document, with the comments that mark it. */
export async function exportPart(name: FormatName, run: Run, order: Order, task: Task) {
  const whole = await (await exportFile(name, run, order, task)).text();
  const part = /^% Copy from here.*^% Copy up to here[^\n]*\n/ms.exec(whole)?.[0];
  if (!part) throw new Error(`${formats[name].label} has no part to copy.`);
  return part;
}
