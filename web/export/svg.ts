// A picture as an SVG file. It keeps to SVG 1.1 and to attributes, which drawing and office programs read.
import type { Mark, TextMark } from "../scene/marks.js";
import { baselineDrop, fontFamilies, type SvgNode, svgNode } from "../scene/svg.js";
import { type Line, spanMark } from "./caption.js";
import type { Picture } from "./picture.js";
import { piecesOf } from "./pieces.js";

/** For a program that ignores the fonts in the file. The monospaced ones are all 0.6 em wide. */
export const families = {
  mono: fontFamilies.mono.replace(/monospace$/, 'Menlo, "Liberation Mono", "Courier New", $&'),
  sans: 'Arial, "Liberation Sans", Helvetica, "DejaVu Sans", sans-serif',
};

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const notXml = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escaped(text: string | number): string {
  return String(text)
    .replace(notXml, "\ufffd")
    .replace(/[&<>"]/g, (sign) => entities[sign] ?? sign);
}

const defaults: SvgNode["attributes"] = {
  opacity: 1,
  dx: 0,
  "stroke-dasharray": "none",
  "font-weight": 400,
  "text-anchor": "start",
};

/** `content` is markup. */
function element(tag: string, attributes: SvgNode["attributes"], content?: string): string {
  const written = Object.entries(attributes)
    .filter(([name, value]) => defaults[name] !== value)
    .map(([name, value]) => ` ${name}="${escaped(value)}"`)
    .join("");
  return content === undefined ? `<${tag}${written}/>` : `<${tag}${written}>${content}</${tag}>`;
}

const family = (font: keyof typeof families) => ({
  "font-family": families[font].replaceAll('"', "'"),
});

/** Not every program reads a list in `dx`, so each shift has a span of its own. */
function textContent(mark: TextMark): string {
  const pieces = piecesOf(mark).map(({ text, pull }) =>
    pull === 0 ? escaped(text) : element("tspan", { dx: (-pull).toFixed(2) }, escaped(text)),
  );
  return pieces.join("");
}

function markElement(mark: Mark): string {
  const { tag, attributes } = svgNode(mark);
  if (mark.kind !== "text") return element(tag, attributes);
  const look = { ...attributes, dx: 0, ...family(mark.font), "xml:space": "preserve" };
  return element(tag, look, textContent(mark));
}

function lineElement(line: Line): string {
  const { x, y, size, spans } = line;
  const content = spans.map((span) => {
    const face = span.name && { ...family("mono"), "font-weight": 700 };
    return element("tspan", { fill: span.fill, ...face }, textContent(spanMark(span, line)));
  });
  const at = { x, y: (y + size * baselineDrop).toFixed(2) };
  const look = { ...family("sans"), "font-size": size.toFixed(2), "xml:space": "preserve" };
  return element("text", { ...at, ...look }, content.join(""));
}

/** `fontCss` holds the `@font-face` rules. */
export function svgFile(picture: Picture, fontCss: string): string {
  const { width, height } = picture;
  const content = [
    element("title", {}, escaped(picture.description)),
    element("defs", {}, element("style", { type: "text/css" }, fontCss)),
    element("rect", { width, height, fill: picture.background }),
    ...picture.marks.map(markElement),
    ...picture.lines.map(lineElement),
  ];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    // Otherwise a browser rounds each letter's width, and a long text drifts from the boxes behind it.
    "text-rendering": "geometricPrecision",
  };
  const svg = element("svg", { ...root, width, height, role: "img" }, `\n${content.join("\n")}\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${svg}\n`;
}
