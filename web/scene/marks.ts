import type { Side } from "../../wasm/api/index.js";
import type { Box, Curve, Point, Size } from "./geometry.js";

interface Common {
  /** Unique in its group. Marks of two scenes with the same key turn into each other. */
  key: string;
  opacity: number;
}

export interface BoxMark extends Common, Box {
  kind: "box";
  radius: number;
  fill: string;
  stroke: string;
  strokeWidth: number;
  dashed: boolean;
}

/** `y` is the middle of the line, and `size` the font size. */
export interface TextMark extends Common, Point {
  kind: "text";
  text: string;
  size: number;
  fill: string;
  bold: boolean;
  font: "mono" | "sans";
  anchor: "start" | "middle" | "end";
  /** The id of the variable that the text is an occurrence of. */
  ref?: number;
}

export interface CurveMark extends Common {
  kind: "curve";
  points: Curve;
  stroke: string;
  strokeWidth: number;
  dashed: boolean;
}

export interface PolygonMark extends Common {
  kind: "polygon";
  points: Point[];
  fill: string;
}

/** A shape in pixels, y downward, with colours as `#rrggbb`. */
export type Mark = BoxMark | TextMark | CurveMark | PolygonMark;

/** What a group stands for, when it can be pointed at. */
export type Target =
  | { kind: "cell"; id: number; name: string; folded: boolean }
  | { kind: "gap"; side: Side; from: number; count: number }
  | { kind: "entry"; step: number };

export interface Group {
  key: string;
  marks: Mark[];
  target?: Target;
  /** What a screen reader says for it. */
  label?: string;
}

/** One picture: groups in painting order, on a background of the palette's `surface`. */
export interface Frame extends Size {
  groups: Group[];
}

// Hundreds of boxes and texts are made for each frame. They all come from these two functions, since
// engines copy an object several times more slowly by `...` than by a literal.
export function boxMark(key: string, box: Box, look: Partial<BoxMark> & { fill: string }): BoxMark {
  const { x, y, width, height } = box;
  const { fill, radius = 0, stroke = fill, strokeWidth = 1, dashed = false, opacity = 1 } = look;
  return {
    kind: "box",
    key,
    x,
    y,
    width,
    height,
    radius,
    fill,
    stroke,
    strokeWidth,
    dashed,
    opacity,
  };
}

export function textMark(
  key: string,
  text: string,
  at: Point,
  look: Partial<TextMark> & { size: number; fill: string },
): TextMark {
  const { size, fill, bold = false, font = "mono", anchor = "start", opacity = 1, ref } = look;
  return {
    kind: "text",
    key,
    text,
    x: at.x,
    y: at.y,
    size,
    fill,
    bold,
    font,
    anchor,
    opacity,
    ref,
  };
}

export function curveMark(key: string, points: Curve, stroke: string, width: number): CurveMark {
  return { kind: "curve", key, points, stroke, strokeWidth: width, dashed: false, opacity: 1 };
}

/** A triangle whose base is centred on `base` and whose tip is `tip`. */
export function triangle(key: string, base: Point, tip: Point, fill: string): PolygonMark {
  const across = { x: (base.y - tip.y) * 0.55, y: (tip.x - base.x) * 0.55 };
  const points = [
    tip,
    { x: base.x + across.x, y: base.y + across.y },
    { x: base.x - across.x, y: base.y - across.y },
  ];
  return { kind: "polygon", key, points, fill, opacity: 1 };
}

/** The marks scaled about the origin, then moved by `offset`. */
export function placed(marks: Mark[], offset: Point, scale = 1): Mark[] {
  const at = (point: Point): Point => ({
    x: offset.x + point.x * scale,
    y: offset.y + point.y * scale,
  });
  return marks.map((mark) => {
    switch (mark.kind) {
      case "box": {
        const box = boxMark(mark.key, mark, mark);
        box.x = offset.x + mark.x * scale;
        box.y = offset.y + mark.y * scale;
        box.width *= scale;
        box.height *= scale;
        box.radius *= scale;
        box.strokeWidth *= scale;
        return box;
      }
      case "text": {
        const text = textMark(mark.key, mark.text, at(mark), mark);
        text.size *= scale;
        return text;
      }
      case "curve":
        return { ...mark, points: mark.points.map(at), strokeWidth: mark.strokeWidth * scale };
      default:
        return { ...mark, points: mark.points.map(at) };
    }
  });
}

/** Marks that fade out altogether are dropped. */
export function faded(marks: Mark[], opacity: number): Mark[] {
  if (opacity >= 1) return marks;
  if (opacity <= 0) return [];
  const copies = placed(marks, { x: 0, y: 0 });
  for (const copy of copies) copy.opacity *= opacity;
  return copies;
}

export function findBox(marks: Mark[], key: string): BoxMark | undefined {
  return marks.find((mark): mark is BoxMark => mark.kind === "box" && mark.key === key);
}

export function findText(marks: Mark[], key: string): TextMark | undefined {
  return marks.find((mark): mark is TextMark => mark.kind === "text" && mark.key === key);
}
