// A picture as a `tikzpicture`. One of its pixels is one point, until it is scaled to the line.
import type { Point } from "../scene/geometry.js";
import type { BoxMark, CurveMark, Mark, TextMark } from "../scene/marks.js";
import { monoWidth } from "../scene/metrics.js";
import { baselineDrop, dashes } from "../scene/svg.js";
import type { Line } from "./caption.js";
import type { Picture } from "./picture.js";
import type { Run } from "./run.js";

const ownMacros = String.raw`% Text of a given width in points: centred in it, and squeezed if it is wider.
\providecommand\rcamfit[2]{{\sbox0{#2}\ifdim\wd0>#1pt\resizebox{#1pt}{\height}{\usebox0}%
  \else\makebox[#1pt]{\usebox0}\fi}}
\tikzset{rcam text/.style={inner sep=0pt,outer sep=0pt,anchor=base west,
  font=\normalfont\fontsize{10}{10}\selectfont}}
`;

/** Text is set at 10 points and scaled. At that size, TeX's typewriter letters are this wide. */
const typewriterAdvance = 5.25;
const monoEm = typewriterAdvance / monoWidth("x", 1);
const anchors = { start: "", middle: ",anchor=base", end: ",anchor=base east" };
/** A run of ASCII, a subscript, or one other character with its accents. */
const monoPiece = /(?:[ -~](?!\p{Mn}))+|[₀-₉]+|.\p{Mn}*/gsu;

const number = (value: number, digits = 2): string => String(Number(value.toFixed(digits)) || 0);
const point = ({ x, y }: Point): string => `(${number(x)},${number(y)})`;

/** Draws pictures, and collects the definitions that they need. The core does the escaping. */
export class Tikz {
  private readonly colours = new Set<string>();
  private readonly texts = new Map<string, string>();

  constructor(private readonly run: Run) {}

  /** What must come before the pictures drawn so far. */
  definitions(): string {
    const colours = [...this.colours].map((hex) => `\\definecolor{rcam${hex}}{HTML}{${hex}}\n`);
    return this.run.ask({ op: "typeset", text: "" }).macros + ownMacros + colours.join("");
  }

  /** Every picture of one size has the same bounding box. */
  picture({ width, height, background, marks, lines }: Picture): string {
    const whole = `(0,0) rectangle ${point({ x: width, y: height })}`;
    return [
      "\\begin{tikzpicture}[x=1pt,y=-1pt]",
      `\\useasboundingbox ${whole};`,
      `\\fill[${this.colour(background)}] ${whole};`,
      ...marks.map((mark) => this.mark(mark)),
      ...lines.map((line) => this.line(line)),
      "\\end{tikzpicture}",
    ].join("\n");
  }

  colour(colour: string): string {
    if (colour === "none") return colour;
    const hex = colour.slice(1).toUpperCase();
    this.colours.add(hex);
    return `rcam${hex}`;
  }

  text(given: string): string {
    // TeX's usual fonts lack the sign between two calls.
    const text = given.replaceAll("›", "▸");
    const latex = this.texts.get(text) ?? this.run.ask({ op: "typeset", text }).latex;
    this.texts.set(text, latex);
    return latex;
  }

  /** Each piece takes the room that the scene gave it, whatever font draws it. */
  private monospaced(text: string): string {
    const pieces = (text.match(monoPiece) ?? []).map((piece) => {
      const latex = this.text(piece).replaceAll(" ", "~");
      return `\\rcamfit{${number(monoWidth(piece, monoEm))}}{${latex}}`;
    });
    return `\\ttfamily${pieces.join("")}`;
  }

  private node(mark: TextMark, style: string): string {
    const mono = mark.font === "mono";
    const scale = number(mark.size / (mono ? monoEm : 10), 3);
    const options = `rcam text,scale=${scale},text=${this.colour(mark.fill)}${anchors[mark.anchor]}`;
    const content = mono
      ? this.monospaced(mark.text)
      : `\\sffamily${mark.bold ? "\\bfseries" : ""}{}${this.text(mark.text)}`;
    const at = point({ x: mark.x, y: mark.y + mark.size * baselineDrop });
    return `\\node[${options}${style}] at ${at} {${content}};`;
  }

  private line({ x, y, size, spans }: Line): string {
    const content = spans.map(({ text, fill, name }) => {
      const latex = name ? `\\texttt{${this.text(text)}}` : this.text(text);
      // The empty group keeps a leading space.
      return `\\textcolor{${this.colour(fill)}}{{}${latex}}`;
    });
    const at = point({ x, y: y + size * baselineDrop });
    return `\\node[rcam text,scale=${number(size / 10, 3)}] at ${at} {\\sffamily${content.join("")}};`;
  }

  private stroke({ stroke, strokeWidth, dashed }: BoxMark | CurveMark): string {
    if (strokeWidth <= 0) return "draw=none";
    const [on, off] = dashes(strokeWidth).map((length) => number(length));
    const dash = dashed ? `,dash pattern=on ${on}pt off ${off}pt` : "";
    return `draw=${this.colour(stroke)},line width=${number(strokeWidth)}pt${dash}`;
  }

  private mark(mark: Mark): string {
    const fade = mark.opacity < 1 ? `,opacity=${number(mark.opacity)}` : "";
    switch (mark.kind) {
      case "text":
        return this.node(mark, fade);
      case "box": {
        const radius = Math.min(mark.radius, mark.width / 2, mark.height / 2);
        const corners = radius > 0 ? `,rounded corners=${number(radius)}pt` : "";
        const style = `fill=${this.colour(mark.fill)},${this.stroke(mark)}${corners}${fade}`;
        const far = { x: mark.x + mark.width, y: mark.y + mark.height };
        return `\\path[${style}] ${point(mark)} rectangle ${point(far)};`;
      }
      case "curve": {
        const joints = ["..", "..controls", "and"];
        const path = mark.points.map((at, index) => (index ? joints[index % 3] : "") + point(at));
        return `\\path[${this.stroke(mark)}${fade}] ${path.join(" ")};`;
      }
      default:
        return `\\fill[${this.colour(mark.fill)}${fade}] ${mark.points.map(point).join("--")}--cycle;`;
    }
  }
}
