// A picture as pixels. Call `installFonts` first.
import type { Size } from "../scene/geometry.js";
import type { BoxMark, CurveMark, Mark, TextMark } from "../scene/marks.js";
import { baselineDrop, dashes } from "../scene/svg.js";
import { type Line, spanMark } from "./caption.js";
import type { Picture } from "./picture.js";
import { piecesOf } from "./pieces.js";
import { families } from "./svg.js";

type Context = CanvasRenderingContext2D;

/** The height is even, since video encoders refuse any other. */
export function pixelSize(size: Size, width: number): Size {
  return { width, height: 2 * Math.round((size.height * width) / size.width / 2) };
}

function contextOf(canvas: HTMLCanvasElement): Context {
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser gave no canvas to draw on.");
  return context;
}

/** Returns where the text ends. */
function drawText(context: Context, mark: TextMark): number {
  context.font = `${mark.bold ? 700 : 400} ${mark.size}px ${families[mark.font]}`;
  context.fillStyle = mark.fill;
  const pieces = piecesOf(mark);
  const widthOf = (text: string): number => context.measureText(text).width;
  const width = pieces.reduce((sum, { text, pull }) => sum + widthOf(text) - pull, 0);
  let x = mark.x - width * { start: 0, middle: 0.5, end: 1 }[mark.anchor];
  for (const { text, pull } of pieces) {
    context.fillText(text, x - pull, mark.y + mark.size * baselineDrop);
    x += widthOf(text) - pull;
  }
  return x;
}

function drawLine(context: Context, line: Line): void {
  let { x } = line;
  for (const span of line.spans) x = drawText(context, { ...spanMark(span, line), x });
}

function stroke(context: Context, mark: BoxMark | CurveMark): void {
  if (mark.strokeWidth <= 0) return;
  context.strokeStyle = mark.stroke;
  context.lineWidth = mark.strokeWidth;
  context.setLineDash(mark.dashed ? dashes(mark.strokeWidth) : []);
  context.stroke();
}

function fill(context: Context, colour: string): void {
  if (colour === "none") return;
  context.fillStyle = colour;
  context.fill();
}

function drawMark(context: Context, mark: Mark): void {
  context.globalAlpha = mark.opacity;
  context.beginPath();
  if (mark.kind === "text") {
    drawText(context, mark);
  } else if (mark.kind === "box") {
    context.roundRect(mark.x, mark.y, mark.width, mark.height, Math.max(mark.radius, 0));
    fill(context, mark.fill);
    stroke(context, mark);
  } else if (mark.kind === "curve") {
    for (const [index, end] of mark.points.entries()) {
      const [first, second] = [mark.points[index - 2], mark.points[index - 1]];
      if (index === 0) context.moveTo(end.x, end.y);
      if (index % 3 !== 0 || !first || !second) continue;
      context.bezierCurveTo(first.x, first.y, second.x, second.y, end.x, end.y);
    }
    stroke(context, mark);
  } else {
    for (const { x, y } of mark.points) context.lineTo(x, y);
    fill(context, mark.fill);
  }
}

/** Sizes the canvas to `width` pixels across, and fills it with the picture. */
export function draw(picture: Picture, canvas: HTMLCanvasElement, width: number): Context {
  const size = pixelSize(picture, width);
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  const context = contextOf(canvas);
  context.save();
  context.fillStyle = picture.background;
  context.fillRect(0, 0, size.width, size.height);
  context.scale(width / picture.width, width / picture.width);
  // Hinted widths would make moving text tremble.
  context.textRendering = "geometricPrecision";
  for (const mark of picture.marks) drawMark(context, mark);
  context.globalAlpha = 1;
  for (const line of picture.lines) drawLine(context, line);
  context.restore();
  return context;
}

export function pngFile(picture: Picture, canvas: HTMLCanvasElement, width: number): Promise<Blob> {
  draw(picture, canvas, width);
  return new Promise((resolve, reject) => {
    const failure = new Error("The browser could not make a picture this large.");
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(failure)), "image/png");
  });
}
