// A card, drawn with its top left corner at the origin.
import type { Cell, Next, Ref, Side } from "../../../wasm/api/index.js";
import { clamp, type Size } from "../geometry.js";
import { boxMark, type Mark, placed, textMark } from "../marks.js";
import { monoWidth, shortened } from "../metrics.js";
import { isFlat } from "../notation/bites.js";
import { mix, type Palette } from "../palette.js";
import { isOutline } from "../scene.js";
import type { StepHints } from "../step-hints.js";
import { badgeMarks, badgeRow, badgesLeft, badgesOf, badgeWidth } from "./badges.js";
import { flatBite, lambdaBite, type Pen } from "./bite.js";
import { type Block, marksOf } from "./blocks.js";
import { type Captioning, captionMarks, captionSize, valueBlock, valueWords } from "./captions.js";
import { mostThatFit, ranked } from "./detail.js";
import { hatching, noteOf, smallPrint } from "./looks.js";

/**
 * A card's size and marks. Layout measures many cards for each one that it keeps, so the marks are
 * made only on demand.
 */
export interface Drawing extends Size {
  marks(): Mark[];
  /** Whether some of a body is left out. */
  folded: boolean;
  /** Whether the next step changes, or the last step changed, a part that is left out. */
  hides: boolean;
}

export interface CardStyle extends Pick<StepHints, "roles" | "ink" | "substituted"> {
  palette: Palette;
  /** In a column, the width of every card. In a row, null: each is as wide as it needs. */
  column: number | null;
  /** In a row with height to spare, the small print is larger and a gap's words take more lines. */
  tall?: boolean;
  next: Next | null;
  captions?: Captioning;
}

/** The least height of a bite, which is one line. A card is taller than its bite by `cardRim`. */
export const lineHeight = 42;
/** A room so small that the whole body is folded away. */
export const folded: Size = { width: 0, height: lineHeight };
export const cardRim = { row: 44, column: 12 };
export const rowCardHeight = lineHeight + cardRim.row;
const padding = 11;
const nameSize = 16;
const labelSize = 13;
/** A card in a row widens up to this for its caption. */
const captionWidth = 92;
/** A card that shows a value such as `mult 3` may also show its λ, scaled by this. */
const sketchShare = 0.8;

function penFor(cell: Cell, { palette, next, roles, captions }: CardStyle): Pen {
  const ink = cell.dead ? palette.muted : palette.text;
  const isRedex = next?.cell.id === cell.id;
  const isFunction = roles.some((role) => role.word === "function" && role.ref.id === cell.id);
  const parameter = cell.bite.kind === "lambda" ? cell.bite.parameter : null;
  const accent = (ref: Ref, key: string): string | undefined => {
    if (isFunction && ref.kind === "parameter" && ref.id === parameter?.id) return palette.argument;
    const role = roles.find(({ place }) =>
      place ? isRedex && place === key : isFunction && key === "0/variable",
    );
    return role && palette[role.ink];
  };
  return {
    palette,
    ink,
    words: captions?.words,
    accent: isRedex || isFunction ? accent : undefined,
  };
}

function outline(cell: Cell, side: Side, style: CardStyle): [string, number] {
  const { palette, next, roles, ink } = style;
  if (side === "active" && next?.cell.id === cell.id) return [palette[ink], 3];
  const role = roles.find(({ ref }) => ref.kind === "cell" && ref.id === cell.id);
  if (role) return [palette[role.ink], 3];
  if (!cell.dead && (cell.suspended || isOutline(cell, side))) return [palette.muted, 1.25];
  return [cell.dead ? mix(palette.border, palette[side], 0.15) : palette[side], 1.25];
}

/**
 * Draws as much of a bite as fits in `room`, preferring the nested cells that the step changes.
 * The block is larger than `room` if even the shortest form does not fit.
 */
function fitted(
  { bite }: Cell,
  pen: Pen,
  matters: (ref: Ref) => boolean,
  room: Size,
): [Block, Pick<Drawing, "folded" | "hides">] {
  if (isFlat(bite)) return [flatBite("", bite, pen, true), { folded: false, hides: false }];
  const { cells, needed, whole } = ranked(bite, matters);
  const blocks: Block[] = [];
  const showing = (count: number): Block => {
    const shown = new Set(cells.slice(0, count));
    const width = count === 0 && room.height <= lineHeight ? Number.POSITIVE_INFINITY : room.width;
    blocks[count] ??= lambdaBite(bite, pen, (cell) => shown.has(cell))(width);
    return blocks[count];
  };
  const fits = ({ width, height }: Size): boolean => width <= room.width && height <= room.height;
  // A body of one application shows in any room.
  const least = whole && cells.length === 1 ? 1 : 0;
  const most = room.width > 0 ? mostThatFit(cells.length, (count) => fits(showing(count))) : 0;
  const count = Math.max(most, least);
  return [showing(most), { folded: !whole || count < cells.length, hides: count < needed }];
}

/** The place that a lent cell keeps in the store. */
function drawPlace(cell: Cell, style: CardStyle): Drawing {
  const { palette, column } = style;
  const first = `${shortened(cell.name, 8)} comes back`;
  const lines = column ? [`${first} as a value`] : [first, "here as a value"];
  const size = smallPrint(style, 12);
  const width = column ?? Math.max(...lines.map((text) => monoWidth(text, size))) + 2 * padding;
  const height = column ? 36 : rowCardHeight;
  const marks = (): Mark[] => {
    const [stroke, strokeWidth] = outline(cell, "evaluated", style);
    const frame = { fill: palette.surface, stroke, strokeWidth, radius: 4, dashed: true };
    const badges = badgesOf(cell, "evaluated", style).slice(0, 1);
    const spare = width - Math.max(0, ...badges.map(badgeWidth));
    const yOf = (index: number): number => height / 2 + 18 * (index - (lines.length - 1) / 2);
    return [
      boxMark("box", { x: 0, y: 0, width, height }, frame),
      ...lines.map((text, index) =>
        textMark(
          `line:${index}`,
          text,
          { x: padding, y: yOf(index) },
          { size, fill: palette.muted },
        ),
      ),
      ...badgeRow(badges, column ? spare - 16 : spare / 2),
    ];
  };
  return { marks, width, height, folded: false, hides: false };
}

/**
 * Active cards have square corners and evaluated ones round. A suspended one is square and hatched.
 * `room` is for the bite: in a column only its height counts.
 */
export function drawCard(cell: Cell, side: Side, style: CardStyle, room: Size): Drawing {
  if (isOutline(cell, side)) return drawPlace(cell, style);
  const { palette, column, captions } = style;
  const words = captions && valueWords(cell, side, captions);
  const name = words === cell.name ? "" : shortened(cell.name);
  const note = column ? "" : noteOf(cell, side);
  const noteSize = smallPrint(style);
  const label = cell.label && !words ? `reads as ${shortened(cell.label)}` : "";
  const caption = captions ? (cell.caption ?? "library") : "";
  const nameWidth = monoWidth(name, nameSize);
  const badges = badgesOf(cell, side, style);
  const badgesWidth = badges.reduce((sum, badge) => sum + badgeWidth(badge) + 3, -3);

  const left = column ? padding + Math.max(nameWidth, 24) + 10 : padding;
  const space = column ? { width: column - left - padding, height: room.height } : room;
  const pen = penFor(cell, style);
  const matters = (ref: Ref): boolean =>
    side === "active" ? ref.id === style.substituted : pen.accent?.(ref, "") !== undefined;
  const [plain, detail] = fitted(cell, pen, matters, words ? folded : space);
  const hasBody = !isFlat(cell.bite);
  const sketch = words && hasBody && cell.id === captions?.deciding ? plain : null;
  const sketchWidth = sketch ? sketch.width * sketchShare + 8 : 0;
  const bite = words ? valueBlock(words, pen.ink, column !== null) : plain;
  const footWidth =
    nameWidth +
    sketchWidth +
    (label ? monoWidth(label, labelSize) + 8 : 0) +
    (note ? monoWidth(note, noteSize) + 8 : 0);
  const least = clamp(monoWidth(caption, captionSize) - 2 * padding - 8, 44, captionWidth);
  const width = column ?? Math.max(bite.width, footWidth, badgesWidth, least) + 2 * padding;
  const squeeze = Math.min(1, (width - left - padding) / bite.width);
  const biteHeight = bite.height * squeeze;
  const inner = Math.max(biteHeight, column && captions ? 32 : lineHeight);
  const height = inner + cardRim[column ? "column" : "row"];

  const marks = (): Mark[] => {
    const [stroke, strokeWidth] = outline(cell, side, style);
    const tint = cell.suspended ? palette.surface : palette[`${side}Fill`];
    const fill = cell.dead ? mix(palette.surface, tint, 0.3) : cell.inert ? palette.sunken : tint;
    const radius = side === "active" || cell.suspended ? 4 : 14;
    const frame = { fill, stroke, strokeWidth, radius, dashed: cell.inert === true };
    const ink = cell.dead
      ? palette.muted
      : strokeWidth > 2 || cell.suspended
        ? stroke
        : palette[side];
    const footless = words && footWidth === 0;
    const top = (column ? cardRim.column / 2 : footless ? 22 : 13) + (inner - biteHeight) / 2;
    const biteAt = { x: words && !column ? (width - bite.width) / 2 : left, y: top };
    const biteEnd = left + bite.width * squeeze + 8;
    const nameAt = { x: padding, y: column ? top + bite.axis * squeeze : height - 16 };
    const labelAt = { x: padding + nameWidth + 8, y: nameAt.y };
    const noteAt = { x: width - padding - monoWidth(note, noteSize), y: nameAt.y + 1 };
    const tag = { word: label, size: noteSize, fill: palette.sunken, ink: palette.muted };
    const labelMarks = column
      ? badgeMarks("badge:label", tag, { x: 40, y: height })
      : [textMark("label", label, labelAt, { size: labelSize, fill: palette.muted })];
    const sketchAt = {
      x: column ? biteEnd : width - padding - sketchWidth + 8,
      y: nameAt.y - (plain.axis + (column ? 0 : 2)) * sketchShare,
    };
    // In a column the caption takes what is left of the card's line.
    const captionBox = column
      ? { x: biteEnd + sketchWidth, y: nameAt.y, width: width - padding - biteEnd - sketchWidth }
      : { x: -5, y: height + 13, width: width + 10 };
    return [
      boxMark("box", { x: 0, y: 0, width, height }, frame),
      ...(cell.suspended
        ? hatching({ width, height }, mix(palette.surface, palette.border, cell.dead ? 0.3 : 0.6))
        : []),
      ...(name ? [textMark("name", name, nameAt, { size: nameSize, fill: ink, bold: true })] : []),
      ...(label ? labelMarks : []),
      ...(note ? [textMark("note", note, noteAt, { size: noteSize, fill: palette.muted })] : []),
      ...placed(marksOf(bite), biteAt, squeeze),
      ...(sketch ? placed(marksOf(sketch), sketchAt, sketchShare) : []),
      ...captionMarks(caption, captionBox, palette.muted, column ? "end" : "middle"),
      // In a column, references run along the top of an active card.
      ...badgeRow(
        badges,
        badgesLeft(cell, style, width - badgesWidth),
        column && side === "active" ? height : 0,
      ),
    ];
  };
  return { marks, width, height, ...(words ? { folded: hasBody, hides: false } : detail) };
}
