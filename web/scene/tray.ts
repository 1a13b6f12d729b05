// The tray that carries the copy of a body in m₁, above the function's card.
import type { Figure } from "./bite.js";
import { type Box, centre, clamp, type Size } from "./geometry.js";
import { boxMark, type Mark, placed } from "./marks.js";
import type { Shape } from "./morph.js";
import type { Scene } from "./scene.js";

/** Before and after the argument takes the parameter's place. */
export interface Forms<Thing> {
  original: Thing;
  renamed: Thing;
}

export interface Tray {
  box: Box;
  /** One for each cell. */
  shapes: Shape[];
}

const padding = 6;
const spacing = 5;
/** Cells shrink to this share of their usual size before the tray takes another row. */
const tolerated = 0.75;

const sum = (lengths: number[]): number =>
  lengths.reduce((all, one) => all + one + spacing, -spacing);
const heightOf = (row: Size[]): number => Math.max(...row.map(({ height }) => height));

function sizeOf(rows: Size[][]): Size {
  const width = Math.max(...rows.map((row) => sum(row.map(({ width }) => width))));
  return { width: width + 2 * padding, height: sum(rows.map(heightOf)) + 2 * padding };
}

function wrapped<Cell extends Size>(cells: Cell[], width: number): Cell[][] {
  const rows: Cell[][] = [];
  for (const cell of cells) {
    const row = rows.at(-1);
    if (row && sizeOf([[...row, cell]]).width <= width) row.push(cell);
    else rows.push([cell]);
  }
  return rows;
}

/** The fewest rows in which the cells can be read, or else those that show them largest. */
function arrangement<Cell extends Size>(cells: Cell[], room: Size, usual: number) {
  let best = { rows: [cells], scale: Math.min(usual, room.width / sizeOf([cells]).width) };
  for (let wanted = usual / 8; best.scale < usual * tolerated && wanted < usual; ) {
    wanted *= 1.1;
    const rows = wrapped(cells, room.width / wanted);
    const { width, height } = sizeOf(rows);
    const scale = Math.min(usual, room.width / width, room.height / height);
    if (scale > best.scale) best = { rows, scale };
  }
  return best;
}

/**
 * Both forms break their rows alike, so that no cell changes rows when it is renamed. In a column the
 * tray covers other cards, and rises past `argument`, whose name has to be seen leaving it.
 */
export function trays(
  cells: Forms<Figure>[],
  source: Box,
  argument: Box | undefined,
  scene: Scene,
): Forms<Tray> {
  const { viewport } = scene;
  const bottom = Math.min(source.y, argument?.y ?? source.y) - 14 * scene.scale;
  const room = {
    width: viewport.width - 2 * padding,
    height: Math.max(bottom, viewport.height / 3),
  };
  const sized = cells.map(({ original, renamed }) => ({
    original,
    renamed,
    width: Math.max(original.width, renamed.width),
    height: heightOf([original, renamed]),
  }));
  const { rows, scale } = arrangement(sized, room, scene.scale * 1.1);

  const tray = (form: keyof Forms<Figure>): Tray => {
    const figures = rows.map((row) => row.map((cell) => cell[form]));
    const size = sizeOf(figures);
    const [width, height] = [size.width * scale, size.height * scale];
    const left = clamp(centre(source).x - width / 2, padding, viewport.width - padding - width);
    const box = { x: left, y: Math.max(bottom - height, 1), width, height };
    const shapes: Shape[] = [];
    let top = box.y + padding * scale;
    for (const row of figures) {
      const y = top + (heightOf(row) * scale) / 2;
      let x = left + padding * scale;
      for (const figure of row) {
        const [width, height] = [figure.width * scale, figure.height * scale];
        const marks = placed(figure.marks, { x, y }, scale);
        shapes.push({ box: { x, y: y - height / 2, width, height }, marks });
        x += width + spacing * scale;
      }
      top += (heightOf(row) + spacing) * scale;
    }
    return { box, shapes };
  };
  return { original: tray("original"), renamed: tray("renamed") };
}

/** Pales the cards under a tray in a column, so that the copy is not taken for their contents. */
export function veils(tray: Box, scene: Scene): Mark[] {
  const { column, palette } = scene.viewport;
  const edge = 2 * scene.scale;
  return scene.items
    .filter(({ box }) => column && box.y < tray.y + tray.height && tray.y < box.y + box.height)
    .map(({ key, box: { x, y, width, height } }) => {
      const box = { x: x - edge, y: y - edge, width: width + 2 * edge, height: height + 2 * edge };
      return boxMark(`veil:${key}`, box, { fill: palette.surface, strokeWidth: 0, opacity: 0.7 });
    });
}
