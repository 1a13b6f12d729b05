// Draws bites. A mark's key is its path in the bite, so any two drawings of a bite can be morphed.
import type { Bite, BodyCell, LambdaBite, Ref } from "../../wasm/api/index.js";
import type { Size } from "./geometry.js";
import { boxMark, type Mark, placed, textMark } from "./marks.js";
import { monoWidth, shortened } from "./metrics.js";
import type { Palette } from "./palette.js";
import { variablesOf } from "./variables.js";
import { counted, grouped } from "./words.js";

/** Marks that start at x = 0 and are centred on y = 0. */
export interface Figure extends Size {
  marks: Mark[];
  /** Whether some of a body is left out. */
  folded: boolean;
}

export interface Pen {
  palette: Palette;
  ink: string;
  /** The colour of a variable that has a part in the next step. `key` is its place in the bite. */
  accent?: (ref: Ref, key: string) => string | undefined;
}

const mainSize = 20;
const nestedSize = 15;
const pillHeight = 32;
/** Deeper bodies would not fit the height of a card. */
const deepest = 3;

function sequence(figures: Figure[], spacing: number): Figure {
  const marks: Mark[] = [];
  let x = 0;
  for (const figure of figures) {
    marks.push(...placed(figure.marks, { x, y: 0 }));
    x += figure.width + spacing;
  }
  const height = Math.max(...figures.map((figure) => figure.height));
  return { marks, width: x - spacing, height, folded: figures.some((figure) => figure.folded) };
}

function word(key: string, text: string, size: number, fill: string, bold = false): Figure {
  const marks = [textMark(key, text, { x: 0, y: 0 }, { size, fill, bold })];
  return { marks, width: monoWidth(text, size), height: size + 2, folded: false };
}

function framed(key: string, inside: Figure, fill: string, stroke: string): Figure {
  const [width, height] = [inside.width + 10, inside.height + 8];
  const box = boxMark(key, { x: 0, y: -height / 2, width, height }, { fill, stroke, radius: 4 });
  return { ...inside, width, height, marks: [box, ...placed(inside.marks, { x: 5, y: 0 })] };
}

function variable(key: string, ref: Ref, size: number, pen: Pen): Figure {
  const accent = pen.accent?.(ref, key);
  const text = shortened(ref.name);
  const look = { size, fill: accent ?? pen.ink, bold: accent !== undefined, ref: ref.id };
  const marks = [textMark(key, text, { x: 0, y: 0 }, look)];
  return { marks, width: monoWidth(text, size), height: size + 2, folded: false };
}

/** A variable of a card's own bite. A free one is dashed: it points at no cell. */
function pill(key: string, ref: Ref, pen: Pen): Figure {
  const name = variable(key, ref, mainSize - 1, pen);
  const width = Math.max(name.width + 16, pillHeight + 4);
  const accent = pen.accent?.(ref, key);
  const box = boxMark(
    `${key}:pill`,
    { x: 0, y: -pillHeight / 2, width, height: pillHeight },
    {
      fill: pen.palette.surface,
      stroke: accent ?? pen.palette.muted,
      strokeWidth: accent ? 2 : 1,
      radius: pillHeight / 2,
      dashed: ref.kind === "free",
    },
  );
  const marks = [box, ...placed(name.marks, { x: (width - name.width) / 2, y: 0 })];
  return { marks, width, height: pillHeight, folded: false };
}

/** Stands for the cells `hidden`, and takes the colour of any accented variable in them. */
export function foldFigure(key: string, text: string, hidden: BodyCell[], pen: Pen): Figure {
  const { sunken, border, muted } = pen.palette;
  const [textKey, size] = [`${key}:text`, nestedSize - 2];
  const ref = variablesOf(hidden.map(({ bite }) => bite)).find((one) => pen.accent?.(one, textKey));
  const accent = ref && pen.accent?.(ref, textKey);
  const look = { size, fill: accent ?? muted, ref: ref?.id };
  const marks = [textMark(textKey, text, { x: 0, y: 0 }, look)];
  const label = { marks, width: monoWidth(text, size), height: nestedSize + 2, folded: true };
  return framed(key, label, sunken, accent ?? border);
}

/** `λx.` and the first `shown` cells of the body, `depth` levels of them. */
function lambda(
  path: string,
  bite: LambdaBite,
  size: number,
  pen: Pen,
  depth: number,
  shown = bite.body.length,
): Figure {
  const head = sequence(
    [
      word(`${path}λ`, "λ", size, pen.ink),
      variable(`${path}parameter`, bite.parameter, size, pen),
      word(`${path}.`, ".", size, pen.ink),
    ],
    0,
  );
  const cells = depth > 0 ? bite.body.slice(0, shown) : [];
  const parts = cells.map((cell, index) => nestedCell(`${path}${index}/`, cell, pen, depth - 1));
  const hidden = bite.length - cells.length;
  if (hidden > 0) {
    const count = cells.length > 0 ? `+${grouped(hidden)}` : counted(hidden, "cell");
    parts.push(foldFigure(`${path}fold`, `${count} ▸`, bite.body.slice(cells.length), pen));
  }
  return sequence([head, sequence(parts, 4)], 1);
}

function flatBite(path: string, bite: Exclude<Bite, LambdaBite>, pen: Pen, main: boolean): Figure {
  const name = (key: string, ref: Ref): Figure =>
    main ? pill(key, ref, pen) : variable(path + key, ref, nestedSize, pen);
  const keyword = (text: string): Figure =>
    word(`${path}word:${text}`, text, main ? 14 : nestedSize, pen.palette.muted);
  const spacing = main ? 6 : 7;
  switch (bite.kind) {
    case "apply":
      return sequence([name("function", bite.function), name("argument", bite.argument)], spacing);
    case "variable":
      return name("variable", bite.variable);
    case "boolean":
      return word(`${path}boolean`, String(bite.value), main ? mainSize : nestedSize, pen.ink);
    default: {
      const test = [keyword("if"), name("test", bite.test)];
      const ifTrue = [keyword("then"), name("ifTrue", bite.ifTrue)];
      const ifFalse = [keyword("else"), name("ifFalse", bite.ifFalse)];
      return sequence([...test, ...ifTrue, ...ifFalse], spacing);
    }
  }
}

/** A cell as it looks inside a body, with `depth` more levels of bodies spelled out. */
export function nestedCell(path: string, cell: BodyCell, pen: Pen, depth: number): Figure {
  const { bite } = cell;
  const inside = sequence(
    [
      word(`${path}name`, shortened(cell.name), nestedSize, pen.palette.muted),
      word(`${path}←`, "←", nestedSize, pen.palette.muted),
      bite.kind === "lambda"
        ? lambda(path, bite, nestedSize, pen, depth)
        : flatBite(path, bite, pen, false),
    ],
    1,
  );
  return framed(`${path}box`, inside, pen.palette.surface, pen.palette.border);
}

/** A card's bite, with as much of a body as fits in `room`. It may be wider when nothing does. */
export function biteFigure(bite: Bite, pen: Pen, room: number): Figure {
  if (bite.kind !== "lambda") return flatBite("", bite, pen, true);
  // `[*←y]` is no wider than the fold that would hide it.
  if (bite.body[0]?.bite.kind === "variable") return lambda("", bite, mainSize, pen, 1);
  if (room > 0) {
    for (let depth = deepest; depth > 0; depth--) {
      const whole = lambda("", bite, mainSize, pen, depth);
      if (whole.width <= room) return whole;
    }
  }
  let best = lambda("", bite, mainSize, pen, 0);
  for (let shown = 1; shown < bite.body.length; shown++) {
    const part = lambda("", bite, mainSize, pen, 1, shown);
    if (part.width > room) break;
    best = part;
  }
  return best;
}
