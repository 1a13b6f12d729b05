// Marks as SVG elements, described as data: the stage and the exports both draw from this.
import type { Point } from "./geometry.js";
import type { BoxMark, CurveMark, Mark } from "./marks.js";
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
const pair = (point: Point): string => `${round(point.x)},${round(point.y)}`;

function stroked(mark: BoxMark | CurveMark): SvgNode["attributes"] {
  return {
    stroke: mark.stroke,
    "stroke-width": round(mark.strokeWidth),
    "stroke-dasharray": mark.dashed ? dashes(mark.strokeWidth).map(round).join(" ") : "none",
  };
}

export function svgNode(mark: Mark): SvgNode {
  const opacity = round(mark.opacity);
  switch (mark.kind) {
    case "box": {
      const [x, y] = [round(mark.x), round(mark.y)];
      const size = { width: round(mark.width), height: round(mark.height), rx: round(mark.radius) };
      const attributes = { x, y, ...size, fill: mark.fill, ...stroked(mark), opacity };
      return { tag: "rect", attributes };
    }
    case "text": {
      const shifts = mark.font === "mono" ? pulls(mark.text) : [];
      const attributes = {
        x: round(mark.x),
        y: round(mark.y + mark.size * baselineDrop),
        dx: shifts.some(Boolean) ? shifts.map((pull) => round(-pull * mark.size)).join(" ") : 0,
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
      const [start, ...rest] = mark.points.map(pair);
      const d = `M${start}C${rest.join(" ")}`;
      return { tag: "path", attributes: { d, fill: "none", ...stroked(mark), opacity } };
    }
    default: {
      const points = mark.points.map(pair).join(" ");
      return { tag: "polygon", attributes: { points, fill: mark.fill, opacity } };
    }
  }
}
