// Cards and gaps, each drawn with its top left corner at the origin.
import type { Cell, Next, Ref, Side } from "../../wasm/api/index.js";
import { biteFigure, type Pen } from "./bite.js";
import type { Size } from "./geometry.js";
import { boxMark, type Mark, placed, textMark } from "./marks.js";
import { monoWidth, shortened } from "./metrics.js";
import { mix, type Palette } from "./palette.js";
import type { Role } from "./roles.js";
import { counted, grouped } from "./words.js";

export interface Drawing extends Size {
  marks: Mark[];
  folded: boolean;
}

export interface CardStyle {
  palette: Palette;
  /** In a column, the width of every card. In a row, null: each is as wide as it needs. */
  column: number | null;
  next: Next | null;
  roles: Role[];
}

export const rowCardHeight = 86;
const columnCardHeight = 52;
const padding = 11;
const nameSize = 16;
const badgeSize = 11;

interface Badge {
  word: string;
  fill: string;
  ink: string;
}

function badgesOf(cell: Cell, { palette, next, roles }: CardStyle): Badge[] {
  const strong = (word: string, fill: string): Badge => ({ word, fill, ink: palette.surface });
  if (next?.cell.id === cell.id && next.rule === "stuck") return [strong("stuck", palette.error)];
  const badges = roles
    .filter((role) => role.ref.kind === "cell" && role.ref.id === cell.id)
    .map((role) => strong(role.word, palette[role.ink]));
  const quiet = cell.dead ? "history only" : cell.inert ? "inert" : null;
  if (quiet) badges.push({ word: quiet, fill: palette.sunken, ink: palette.muted });
  return badges;
}

const badgeWidth = (badge: Badge): number => monoWidth(badge.word, badgeSize) + 10;

function badgeMarks(badges: Badge[], left: number): Mark[] {
  let x = left;
  return badges.flatMap((badge) => {
    const box = { x, y: -8, width: badgeWidth(badge), height: 16 };
    x += box.width + 3;
    const look = { size: badgeSize, fill: badge.ink, bold: true, anchor: "middle" } as const;
    return [
      boxMark(`badge:${badge.word}`, box, { fill: badge.fill, radius: 8 }),
      textMark(`badge:${badge.word}:text`, badge.word, { x: box.x + box.width / 2, y: 0 }, look),
    ];
  });
}

function penFor(cell: Cell, { palette, next, roles }: CardStyle): Pen {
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
  return { palette, ink, accent };
}

function outline(cell: Cell, side: Side, { palette, next, roles }: CardStyle): [string, number] {
  if (next?.cell.id === cell.id) return [next.rule === "stuck" ? palette.error : palette.redex, 3];
  const role = roles.find(({ ref }) => ref.kind === "cell" && ref.id === cell.id);
  if (role) return [palette[role.ink], 3];
  return [cell.dead ? mix(palette.border, palette[side], 0.15) : palette[side], 1.25];
}

/** Active cards have square corners and evaluated ones round. `room` is the width for a body. */
export function drawCard(cell: Cell, side: Side, style: CardStyle, room: number): Drawing {
  const { palette, column } = style;
  const name = shortened(cell.name);
  const label = cell.label ? `= ${shortened(cell.label)}` : "";
  const [nameWidth, labelWidth] = [monoWidth(name, nameSize), monoWidth(label, 13)];
  const badges = badgesOf(cell, style);
  const badgesWidth = badges.reduce((sum, badge) => sum + badgeWidth(badge) + 3, -3);

  const left = column ? padding + Math.max(nameWidth, labelWidth, 24) + 10 : padding;
  const bite = biteFigure(cell.bite, penFor(cell, style), column ? column - left - padding : room);
  const footWidth = nameWidth + (label ? labelWidth + 8 : 0);
  const width = column ?? Math.max(bite.width, footWidth, badgesWidth, 44) + 2 * padding;
  const height = column ? columnCardHeight : rowCardHeight;
  const squeeze = Math.min(1, (width - left - padding) / bite.width);

  const [stroke, strokeWidth] = outline(cell, side, style);
  const tint = palette[`${side}Fill`];
  const fill = cell.dead ? mix(palette.surface, tint, 0.3) : cell.inert ? palette.sunken : tint;
  const radius = side === "active" ? 4 : 14;
  const frame = { fill, stroke, strokeWidth, radius, dashed: cell.inert === true };
  const ink = cell.dead ? palette.muted : strokeWidth > 2 ? stroke : palette[side];
  const nameAt = { x: padding, y: column ? height / 2 - (label ? 8 : 0) : height - 16 };
  const labelAt = column
    ? { x: padding, y: height / 2 + 11 }
    : { x: padding + nameWidth + 8, y: nameAt.y };
  const marks: Mark[] = [
    boxMark("box", { x: 0, y: 0, width, height }, frame),
    textMark("name", name, nameAt, { size: nameSize, fill: ink, bold: true }),
    ...(label ? [textMark("label", label, labelAt, { size: 13, fill: palette.muted })] : []),
    ...placed(bite.marks, { x: left, y: column ? height / 2 + 1 : 34 }, squeeze),
    ...badgeMarks(badges, column ? width - badgesWidth - 16 : (width - badgesWidth) / 2),
  ];
  return { marks, width, height, folded: bite.folded };
}

export function drawGap(count: number, side: Side, { palette, column }: CardStyle): Drawing {
  const number = grouped(count);
  const width = column ?? Math.max(monoWidth(number, 13), 34) + 14;
  const height = column ? 24 : 56;
  const frame = { fill: palette.surface, stroke: palette[side], radius: 9, dashed: true };
  const look = { size: 13, fill: palette[side], bold: true, anchor: "middle" } as const;
  const quiet = { ...look, size: 12, fill: palette.muted, bold: false, font: "sans" } as const;
  const texts = column
    ? [textMark("count", counted(count, "cell"), { x: width / 2, y: height / 2 }, look)]
    : [
        textMark("count", number, { x: width / 2, y: 20 }, look),
        textMark("unit", count === 1 ? "cell" : "cells", { x: width / 2, y: 38 }, quiet),
      ];
  const marks = [boxMark("box", { x: 0, y: 0, width, height }, frame), ...texts];
  return { marks, width, height, folded: false };
}
