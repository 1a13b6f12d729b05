// Views → the picture that every format draws.
import type { ViewReply, ViewRequest } from "../../wasm/api/index.js";
import { strategyOf, titleOf } from "../links/index.js";
import { stageWindow } from "../playback/views.js";
import { between, sceneOf as layOut } from "../rules/picture.js";
import { plainText } from "../rules/words/phrases.js";
import { type Sentence, sentence } from "../rules/words/sentence.js";
import { callText } from "../scene/calls.js";
import type { Size } from "../scene/geometry.js";
import { type Frame, type Mark, placed } from "../scene/marks.js";
import { still } from "../scene/motion/between.js";
import { headed } from "../scene/motion/heading.js";
import { palettes, type Theme } from "../scene/palette.js";
import type { Scene } from "../scene/scene.js";
import { grouped } from "../scene/words.js";
import { breadcrumb, breadcrumbHeight } from "./breadcrumb.js";
import { type CaptionText, caption, type Line, termLength, termMarks } from "./caption.js";
import type { StepRange } from "./run.js";

/**
 * With no `height`, a shape is as high as its parts. The stage is laid out small and enlarged by
 * `zoom`, which trades cells for type that can be projected.
 */
export const shapes = {
  wide: { label: "Wide", width: 960, stage: 280, zoom: 1.15, column: false },
  slide: { label: "Slide, 16:9", width: 800, height: 450, zoom: 1.25, column: false },
  tall: { label: "Tall", width: 440, stage: 500, zoom: 1, column: true },
};

export interface Look {
  theme: Theme;
  shape: keyof typeof shapes;
  /** The sentence on the step. */
  caption: boolean;
  /** The read-back. */
  term: boolean;
  /** The term as written, in place of the read-back. */
  written?: boolean;
  /** Predict mode: the caption asks for a step's rule, and nothing in the picture names it. */
  predict?: "next" | "back";
}

export interface Picture extends Size {
  background: string;
  marks: Mark[];
  lines: Line[];
  /** For those who cannot see it. */
  description: string;
}

/** The heights of the three bands, from the top. They depend on the look alone, so nothing jumps. */
function bands(look: Look): { term: number; stage: number; caption: number } {
  const shape = shapes[look.shape];
  const term = look.term ? 56 : 6;
  const caption = look.caption ? (shape.column ? 124 : 84) : 6;
  return { term, caption, stage: "height" in shape ? shape.height - term - caption : shape.stage };
}

export function pictureSize(look: Look): Size {
  const { term, stage, caption } = bands(look);
  return { width: shapes[look.shape].width, height: term + stage + caption };
}

export function viewRequest(look: Look): ViewRequest {
  const term = look.term ? termLength(shapes[look.shape].width) : 0;
  return { ...stageWindow, term, written: look.written ?? false, follow: true };
}

/** The stage gives this much to the breadcrumb. A program has calls at every step, or at none. */
const crumbRoom = ({ calls }: ViewReply): number => (calls ? breadcrumbHeight : 0);

export function sceneOf(view: ViewReply, look: Look): Scene {
  const { width, zoom, column } = shapes[look.shape];
  const size = { width: width / zoom, height: (bands(look).stage - crumbRoom(view)) / zoom };
  return layOut(view, {
    ...size,
    column,
    palette: palettes[look.theme],
    captions: true,
    strip: true,
    conceal: look.predict !== undefined,
  });
}

const turning: Sentence = {
  tag: "back",
  ink: "muted",
  what: ["From here the machine goes back, one history entry at a time."],
  aside: [],
};

const asking = (question: string): Sentence => ({
  tag: "?",
  ink: "muted",
  what: [question],
  aside: [],
});

/** The question goes the way of the range, and for one state the way of the page. */
function askedAtRest(view: ViewReply, { from, to }: StepRange, { predict }: Look): CaptionText {
  const { step, status } = view.state;
  const where = `step ${grouped(step)}`;
  if (from === to ? predict === "back" : to < from) {
    if (step > 0) return { lead: "Back", where, ...asking("Which step came before?") };
    return { lead: "", where, ...asking("No step came before this one."), tag: "start" };
  }
  if (status !== "running") return { lead: "", where, ...sentence(view) };
  return { lead: "Next", where, ...asking("Which rule comes next?") };
}

/** Going back, a state tells the step that was undone to reach it, whose redex it shows. */
function toldAtRest(view: ViewReply, { from, to }: StepRange): CaptionText {
  const { step, status } = view.state;
  const where = `step ${grouped(step)}`;
  if (to >= from) return { lead: status === "running" ? "Next" : "", where, ...sentence(view) };
  if (step === from) return { lead: "Next", where, ...turning };
  return { lead: "Undone", where, ...sentence(view, true) };
}

function compose(frame: Frame, view: ViewReply, told: CaptionText, look: Look): Picture {
  const palette = palettes[look.theme];
  const heights = bands(look);
  const { width, height } = pictureSize(look);
  const above = { x: 0, y: 0, width, height: heights.term };
  const below = { x: 0, y: height - heights.caption, width, height: heights.caption };
  // The stage of any other strategy looks alike, and a picture has no menu to tell them apart.
  const strategy = view.state.strategy ? `${titleOf(strategyOf(view.state))}. ` : "";
  const named = { ...told, aside: [strategy, ...told.aside] };
  const [captionMarks, lines] = look.caption ? caption(named, below, palette) : [[], []];
  const stage = frame.groups.flatMap((group) => group.marks);
  const marks = [
    ...(view.term ? termMarks(view.term, above, palette) : []),
    ...(view.calls ? breadcrumb(view.calls, { ...above, y: heights.term }, palette) : []),
    ...captionMarks,
    ...placed(stage, { x: 0, y: heights.term + crumbRoom(view) }, shapes[look.shape].zoom),
  ];
  const lead = told.lead && `${told.lead}: `;
  const call = view.calls?.stack.at(-1);
  const within = call ? `, in ${callText(call)}` : "";
  const description = `Step ${grouped(view.state.step)}${within}. ${lead}${plainText(told.what)}`;
  return { width, height, background: palette.surface, marks, lines, description };
}

export function stillPicture(scene: Scene, look: Look, range: StepRange): Picture {
  const { view } = scene;
  const told = look.predict ? askedAtRest(view, range, look) : toldAtRest(view, range);
  return compose(still(scene), view, told, look);
}

/** Part of the way from a state to a neighbour, either one. The caption is about that transition. */
export function movingPicture(from: Scene, to: Scene, progress: number, look: Look): Picture {
  const [start, end] = [from.view.state.step, to.view.state.step];
  const back = end < start;
  const [before, after, t] = back ? [to, from, 1 - progress] : [from, to, progress];
  const frame = headed(between(before, after, t), after.viewport, t, back ? -1 : 1);
  const where = `${grouped(start)} → ${grouped(end)}`;
  const said = look.predict ? asking("Which rule is this?") : sentence(before.view, back);
  const told = { lead: back ? "Undo" : "Now", where, ...said };
  return compose(frame, before.view, told, look);
}
