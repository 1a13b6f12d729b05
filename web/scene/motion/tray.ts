// The tray that carries the copy of a body, clear of the function and the argument.
import type { Wrappable } from "../cards/bite.js";
import { type Block, inLines, marksOf } from "../cards/blocks.js";
import { type Box, centre, clamp, grown, meet, type Size } from "../geometry.js";
import { boxMark, findBox, type Group, type Mark, placed } from "../marks.js";
import type { Scene } from "../scene.js";
import type { Shape } from "./morph.js";

/** Before and after the argument takes the parameter's place. */
interface Forms<Thing> {
  original: Thing;
  renamed: Thing;
}

/** A cell to carry. Both forms are laid out at `width`, so they have the same size and line breaks. */
export interface TrayCell extends Forms<Wrappable> {
  width: number;
}

export interface Tray {
  box: Box;
  /** One for each cell. */
  shapes: Forms<Shape>[];
}

const padding = 6;
const spacing = 5;
const clearance = 12;
/** The sizes at which a copy is tried, against the cards'. A place that takes the third will do. */
const shares = [1.1, 0.98, 0.86, 0.74, 0.62, 0.5] as const;

const sum = (lengths: number[]): number =>
  lengths.reduce((all, one) => all + one + spacing, -spacing);
const heightOf = (row: Size[]): number => Math.max(...row.map(({ height }) => height));

function sizeOf(rows: Size[][]): Size {
  const width = Math.max(...rows.map((row) => sum(row.map(({ width }) => width))));
  return { width: width + 2 * padding, height: sum(rows.map(heightOf)) + 2 * padding };
}

interface Arrangement {
  place: Box;
  rows: (Forms<Block> & Size)[][];
  scale: number;
}

/** The cells as large as they fit in `place`. */
function arranged(cells: TrayCell[], place: Box, usual: number): Arrangement {
  let best: Arrangement = { place, rows: [], scale: 0 };
  for (const wanted of shares.map((share) => share * usual)) {
    if (best.scale >= wanted) break;
    const room = place.width / wanted - 2 * padding;
    const set = cells.map((cell) => {
      const width = Math.min(room, cell.width);
      const [original, renamed] = [cell.original(width), cell.renamed(width)];
      return { original, renamed, width: renamed.width, height: renamed.height };
    });
    const rows = inLines(set, room, spacing);
    const { width, height } = sizeOf(rows);
    const scale = Math.min(wanted, place.width / width, place.height / height);
    if (scale > best.scale) best = { place, rows, scale };
  }
  return best;
}

/**
 * Where the tray may go, best first: over the cards, then before the function and the argument,
 * whose name has to be seen leaving it, and last anywhere.
 */
function places(source: Box, argument: Box, scene: Scene): { clear: Box[]; anywhere: Box } {
  const room = { ...grown(scene.room, -2), x: padding, width: scene.room.width - 2 * padding };
  const gap = clearance * scene.scale;
  const overAll = (boxes: Box[]): Box => ({
    ...room,
    height: Math.min(...boxes.map(({ y }) => y)) - gap - room.y,
  });
  const before = { ...room, width: Math.min(source.x, argument.x) - gap - room.x };
  const preferred = scene.viewport.column
    ? [overAll([source, argument])]
    : [overAll(scene.items.map(({ box }) => box)), before];
  return {
    clear: preferred.filter(({ width, height }) => width > 0 && height > 0),
    anywhere: room,
  };
}

/** The first place that shows the cells well, or else the first that shows them passably. */
function firstLegible(cells: TrayCell[], clear: Box[], usual: number): Arrangement | undefined {
  let passable: Arrangement | undefined;
  for (const place of clear) {
    const arrangement = arranged(cells, place, usual);
    if (arrangement.scale >= shares[2] * usual) return arrangement;
    if (arrangement.scale >= shares[3] * usual) passable ??= arrangement;
  }
  return passable;
}

/** The boxes of the cards of the step. A free argument has none. */
export interface Landmarks {
  redex: Box;
  source: Box;
  argument?: Box;
}

export function trayFor(cells: TrayCell[], landmarks: Landmarks, scene: Scene): Tray {
  const { redex, source, argument = source } = landmarks;
  const { clear, anywhere } = places(source, argument, scene);
  const found = firstLegible(cells, clear, scene.scale);
  const { place, rows, scale } = found ?? arranged(cells, anywhere, scene.scale);
  const size = sizeOf(rows);
  const [width, height] = [size.width * scale, size.height * scale];
  // Over the cards it keeps near the function. Among them it goes over the redex, where it will land.
  const aloft = place === clear[0] && place.y + place.height < redex.y;
  const under = aloft ? source : redex;
  const box = {
    x: clamp(centre(under).x - width / 2, place.x, place.x + place.width - width),
    y: clamp(under.y - clearance * scene.scale - height, place.y, place.y + place.height - height),
    width,
    height,
  };
  const shapes: Forms<Shape>[] = [];
  let y = box.y + padding * scale;
  for (const row of rows) {
    let x = box.x + padding * scale;
    for (const cell of row) {
      const at = { x, y: y + ((heightOf(row) - cell.height) * scale) / 2 };
      const shape = (block: Block): Shape => ({
        box: { ...at, width: block.width * scale, height: block.height * scale },
        marks: placed(marksOf(block), at, scale),
      });
      shapes.push({ original: shape(cell.original), renamed: shape(cell.renamed) });
      x += (cell.width + spacing) * scale;
    }
    y += (heightOf(row) + spacing) * scale;
  }
  return { box, shapes };
}

/** Pales the cards under a tray, so that the copy is not taken for their contents. */
export function veils(tray: Box, cards: Group[], scene: Scene): Mark[] {
  const look = { fill: scene.viewport.palette.surface, strokeWidth: 0, opacity: 0.7 };
  const covered = new Set(scene.items.filter(({ box }) => meet(box, tray)).map(({ key }) => key));
  return cards.flatMap(({ key, marks }) => {
    const box = covered.has(key) ? findBox(marks, "box") : undefined;
    return box ? boxMark(`veil:${key}`, grown(box, 2 * scene.scale), look) : [];
  });
}
