// Lays out a bite as marks. The key of a mark is its path in the bite, so an animation can match
// the marks of any two drawings of the same bite.
import type { BodyCell, LambdaBite, Ref } from "../../../wasm/api/index.js";
import { shortened } from "../metrics.js";
import { type FlatBite, isFlat, tokensOf, variablesOf } from "../notation/bites.js";
import { drawnSign } from "../notation/signs.js";
import type { Palette } from "../palette.js";
import { counted, grouped } from "../words.js";
import { above, type Block, beside, framed, word, wrapped } from "./blocks.js";

export interface Pen {
  palette: Palette;
  ink: string;
  /** The colour of a variable that the next step uses. `key` is its place in the bite. */
  accent?: (ref: Ref, key: string) => string | undefined;
  /** The least width of a name, by its key. It leaves room for a longer name that will replace it. */
  widths?: Map<string, number>;
  /** By id, a value such as `mult 3` that a card shows in place of the variable's name. */
  words?: Record<string, string>;
}

/** Whether a cell of a body is drawn or is folded away. The keys of its marks start with `path`. */
export type Shows = (cell: BodyCell, path: string) => boolean;

const mainSize = 20;
const nestedSize = 15;
const pillHeight = 32;
const longestTag = 5;
const longestWords = 12;
const cellMargins = { width: 10, height: 8 };
const cellSpacing = 4;
/** A body with less room than this beside its λ goes under it. It is about the width of one cell. */
const narrowestBody = 70;

function nameBlock(key: string, name: string, look: Parameters<typeof word>[2], pen: Pen): Block {
  const block = word(key, shortened(name), look);
  block.width = Math.max(block.width, pen.widths?.get(key) ?? 0);
  return block;
}

function variable(key: string, ref: Ref, size: number, pen: Pen): Block {
  const accent = pen.accent?.(ref, key);
  const look = { size, fill: accent ?? pen.ink, bold: accent !== undefined, ref: ref.id };
  return nameBlock(key, ref.name, look, pen);
}

/** Draws an operand of a card's own bite. A free variable is dashed, since it names no cell. */
function pill(key: string, ref: Ref, pen: Pen): Block {
  const words = pen.words?.[ref.id];
  const worded = words !== undefined && words.length <= longestWords;
  const name = variable(key, worded ? { ...ref, name: words } : ref, mainSize - 1, pen);
  const accent = pen.accent?.(ref, key);
  const margins = {
    width: Math.max(16, pillHeight + 4 - name.width),
    height: pillHeight - name.height,
  };
  const block = framed(`${key}:pill`, name, margins, {
    fill: worded ? pen.palette.evaluatedFill : pen.palette.surface,
    stroke: accent ?? pen.palette.muted,
    strokeWidth: accent ? 2 : 1,
    radius: pillHeight / 2,
    dashed: ref.kind === "free",
  });
  const { number } = ref;
  return !worded && number && number.length <= longestTag
    ? tagged(`${key}:number`, block, number, pen)
    : block;
}

/**
 * Adds a small tag with the number that an operand holds, because the operand's own card is often
 * out of sight. The tag overlaps the block, whose size stays the same.
 */
function tagged(key: string, block: Block, number: string, { palette }: Pen): Block {
  const text = word(key, number, { size: 13, fill: palette.evaluated, bold: true });
  const look = { fill: palette.evaluatedFill, stroke: palette.evaluated, radius: 8 };
  const tag = framed(`${key}:tag`, text, { width: 9, height: 1 }, look);
  const draw: Block["draw"] = (x, y, marks) => {
    block.draw(x, y, marks);
    tag.draw(x + block.width - tag.width + 2, y - tag.height + 7, marks);
  };
  return { ...block, draw };
}

/** A box such as `+3 ▸` in place of the cells `hidden`. If one uses a coloured variable, it has that colour. */
export function fold(key: string, text: string, hidden: BodyCell[], pen: Pen): Block {
  const { sunken, border, muted } = pen.palette;
  const textKey = `${key}:text`;
  const ref = variablesOf(hidden.map(({ bite }) => bite)).find((one) => pen.accent?.(one, textKey));
  const accent = ref && pen.accent?.(ref, textKey);
  const look = { size: nestedSize - 2, fill: accent ?? muted, ref: ref?.id };
  const label = word(textKey, text, look, nestedSize + 2);
  return framed(key, label, cellMargins, { fill: sunken, stroke: accent ?? border, radius: 4 });
}

/** `main` is true for a card's own bite, whose operands are drawn as pills, and false in a body. */
export function flatBite(path: string, bite: FlatBite, pen: Pen, main: boolean): Block {
  const blocks = tokensOf(bite).map((token): Block => {
    if ("ref" in token) {
      const { place, ref } = token;
      return main ? pill(place, ref, pen) : variable(path + place, ref, nestedSize, pen);
    }
    if ("binder" in token) return binder(path, token.binder, mainSize, pen);
    const plain = { size: main ? mainSize : nestedSize, fill: pen.ink };
    if ("constant" in token) return word(`${path}constant`, token.constant, plain);
    if ("sign" in token) return word(`${path}sign`, drawnSign(token.sign), plain);
    const look = { size: main ? 14 : nestedSize, fill: pen.palette.muted };
    return word(`${path}word:${token.keyword}`, token.keyword, look);
  });
  return beside(blocks, main ? 6 : 7);
}

/** `λx.` */
function binder(path: string, parameter: Ref, size: number, pen: Pen): Block {
  const sign = (text: string): Block => word(path + text, text, { size, fill: pen.ink });
  return beside([sign("λ"), variable(`${path}parameter`, parameter, size, pen), sign(".")], 0);
}

/** `z←`, and what follows it. */
function named(path: string, cell: BodyCell, rest: Block, pen: Pen): Block {
  const look = { size: nestedSize, fill: pen.palette.muted };
  const name = nameBlock(`${path}name`, cell.name, look, pen);
  return beside([name, word(`${path}←`, "←", look), rest], 1);
}

/**
 * Something that can break into lines. Given a width, it returns the layout of least height that
 * fits, or its narrowest layout if none does.
 */
export type Wrappable = (width: number) => Block;

/** Caches the layout on one line, which is the answer for most of the widths that are tried. */
function remembering(set: Wrappable): Wrappable {
  const line = set(Number.POSITIVE_INFINITY);
  return (width) => (line.width <= width ? line : set(width));
}

/** The cells of a body, with a fold for each run of hidden ones. */
function bodyCells(path: string, bite: LambdaBite, pen: Pen, shows: Shows): Wrappable {
  const parts: Wrappable[] = [];
  let from = 0;
  const foldUpTo = (to: number): void => {
    const [hidden, count] = [bite.body.slice(from, to), to - from];
    if (count === 0) return;
    // One application is no wider than the fold that would hide it.
    if (count === 1 && hidden[0] && isFlat(hidden[0].bite)) {
      parts.push(nestedCell(`${path}${from}/`, hidden[0], pen, shows));
      return;
    }
    const text = count < bite.length ? `+${grouped(count)}` : counted(count, "cell");
    const block = fold(`${path}fold${from}`, `${text} ▸`, hidden, pen);
    parts.push(() => block);
  };
  for (const [index, cell] of bite.body.entries()) {
    if (!shows(cell, `${path}${index}/`)) continue;
    foldUpTo(index);
    parts.push(nestedCell(`${path}${index}/`, cell, pen, shows));
    from = index + 1;
  }
  foldUpTo(bite.length);
  return (width) => {
    const blocks = parts.map((part) => part(width));
    return wrapped(blocks, width, cellSpacing);
  };
}

/** The body goes beside its binders or under them, whichever takes less height. */
function lambda(binders: Block[], body: Wrappable): Wrappable {
  const head = beside(binders, cellSpacing);
  return remembering((width) => {
    const rest = width - head.width - 1;
    const hung = rest >= narrowestBody ? beside([head, body(rest)], 1) : null;
    if (hung && width === Number.POSITIVE_INFINITY) return hung;
    const broken = above([wrapped(binders, width, cellSpacing), body(width)], 2);
    return hung && hung.width <= width && hung.height <= broken.height ? hung : broken;
  });
}

/** A λ that is the bite of a card, and not of a nested cell. */
export function lambdaBite(bite: LambdaBite, pen: Pen, shows: Shows): Wrappable {
  return lambda([binder("", bite.parameter, mainSize, pen)], bodyCells("", bite, pen, shows));
}

/** A cell as it looks inside a body. The binders of a curried function share one frame. */
export function nestedCell(path: string, cell: BodyCell, pen: Pen, shows: Shows): Wrappable {
  const look = { fill: pen.palette.surface, stroke: pen.palette.border, radius: 4 };
  const frame = (inside: Block): Block => framed(`${path}box`, inside, cellMargins, look);
  if (isFlat(cell.bite)) {
    const block = frame(named(path, cell, flatBite(path, cell.bite, pen, false), pen));
    return () => block;
  }
  const binders: Block[] = [];
  let [at, holder, bite] = [path, cell, cell.bite];
  for (;;) {
    binders.push(named(at, holder, binder(at, bite.parameter, nestedSize, pen), pen));
    const only = bite.length === 1 ? bite.body[0] : undefined;
    if (only?.bite.kind !== "lambda" || !shows(only, `${at}0/`)) break;
    [at, holder, bite] = [`${at}0/`, only, only.bite];
  }
  const inside = lambda(binders, bodyCells(at, bite, pen, shows));
  return remembering((width) => frame(inside(width - cellMargins.width)));
}
