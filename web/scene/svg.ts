// Marks as SVG elements, described as data: the stage and the exports both draw from this.
import type { Point } from "./geometry.js";
import type { BoxMark, CurveMark, Mark, TextMark } from "./marks.js";
import { pulls } from "./metrics.js";

export interface SvgNode {
  tag: "rect" | "text" | "path" | "polygon";
  /** A tag always has the same attributes, in the same order. */
  attributes: Record<string, string | number>;
  text?: string;
}

export const fontFamilies = {
  mono: '"RCAM Mono", "DejaVu Sans Mono", monospace',
  sans: 'system-ui, "DejaVu Sans", sans-serif',
};

/** From the middle of a line of text down to its baseline, in ems. */
export const baselineDrop = 0.34;

/** The length of a dash and of the space after it, for a line of this width. */
export const dashes = (strokeWidth: number): [number, number] => [
  2.5 + 1.25 * strokeWidth,
  2 + 1.25 * strokeWidth,
];

const round = (value: number): number => Math.round(value * 100) / 100 || 0;
const pair = (point: Point, origin: Point): string =>
  `${round(point.x - origin.x)},${round(point.y - origin.y)}`;
const corner: Point = { x: 0, y: 0 };

/** The `transform` of a group whose marks are written from `origin`. */
export const translation = (origin: Point): string => `translate(${pair(origin, corner)})`;

const dashArray = ({ dashed, strokeWidth }: BoxMark | CurveMark): string =>
  dashed ? dashes(strokeWidth).map(round).join(" ") : "none";

function shifts({ font, text, size }: TextMark): string | 0 {
  const pulled = font === "mono" ? pulls(text) : [];
  return pulled.some(Boolean) ? pulled.map((pull) => round(-pull * size)).join(" ") : 0;
}

export function svgNode(mark: Mark, origin = corner): SvgNode {
  const opacity = round(mark.opacity);
  switch (mark.kind) {
    case "box": {
      const attributes = {
        x: round(mark.x - origin.x),
        y: round(mark.y - origin.y),
        width: round(mark.width),
        height: round(mark.height),
        rx: round(mark.radius),
        fill: mark.fill,
        stroke: mark.stroke,
        "stroke-width": round(mark.strokeWidth),
        "stroke-dasharray": dashArray(mark),
        opacity,
      };
      return { tag: "rect", attributes };
    }
    case "text": {
      const attributes = {
        x: round(mark.x - origin.x),
        y: round(mark.y - origin.y + mark.size * baselineDrop),
        dx: shifts(mark),
        "font-family": fontFamilies[mark.font],
        "font-size": round(mark.size),
        "font-weight": mark.bold ? 700 : 400,
        "text-anchor": mark.anchor,
        fill: mark.fill,
        opacity,
      };
      return { tag: "text", attributes, text: mark.text };
    }
    case "curve": {
      const [start, ...rest] = mark.points.map((point) => pair(point, origin));
      const attributes = {
        d: `M${start}C${rest.join(" ")}`,
        fill: "none",
        stroke: mark.stroke,
        "stroke-width": round(mark.strokeWidth),
        "stroke-dasharray": dashArray(mark),
        opacity,
      };
      return { tag: "path", attributes };
    }
    default: {
      const points = mark.points.map((point) => pair(point, origin)).join(" ");
      return { tag: "polygon", attributes: { points, fill: mark.fill, opacity } };
    }
  }
}
