// Marks laid over a still picture: what the user points at, and what a step changed.
import type { Bite, Cell, Ref } from "../../../wasm/api/index.js";
import { centre, grown } from "../geometry.js";
import { boxMark, type Group } from "../marks.js";
import { variablesOf } from "../notation/bites.js";
import { cardOf, type Item, isOutline, itemAt, type Piece, type Scene } from "../scene.js";
import { arcGroup, route, variableTop } from "./arrows.js";
import { entryKey } from "./history.js";

/** At most this many references are drawn for one cell. */
const mostArcs = 12;

/** The cells of the row that a bite names, as far as its body is spelled out. */
export function referencesOf(bite: Bite): Ref[] {
  return variablesOf([bite]).filter((ref) => ref.kind === "cell");
}

/** A ring round a piece. It goes under the picture. */
function halo(piece: Piece, scene: Scene, ink: string, dashed: boolean): Group {
  const box = grown(piece.box, 5 * scene.scale);
  const look = { stroke: ink, strokeWidth: 1.75 * scene.scale, radius: 12 * scene.scale, dashed };
  const marks = [boxMark("halo", box, { fill: scene.viewport.palette.sunken, ...look })];
  return { key: `halo:${piece.key}`, marks };
}

/**
 * The cell `id`, with its references and those to it: what goes under the picture, and what over.
 * `located` has the cells in question that the scene has no card for.
 */
export function pointing(
  scene: Scene,
  id: number,
  located: Record<"active" | "evaluated", Cell[]>,
): [Group[], Group[]] {
  const find = (wanted: number): Item | undefined => {
    for (const side of ["active", "evaluated"] as const) {
      const cell = located[side].find((one) => one.id === wanted);
      if (cell) return itemAt(scene, side, cell.position);
    }
    return cardOf(scene, wanted);
  };
  const subject = find(id);
  if (!subject) return [[], []];
  const { palette, column } = scene.viewport;
  const arcs: Group[] = [];
  for (const source of scene.items) {
    if (!source.cell || isOutline(source.cell, source.side)) continue;
    const own = source.cell.id === id;
    for (const wanted of new Set(referencesOf(source.cell.bite).map((ref) => ref.id))) {
      const target = own || wanted === id ? find(wanted) : undefined;
      if (!target || arcs.length >= mostArcs) continue;
      const use = source.marks.find((mark) => mark.kind === "text" && mark.ref === wanted);
      const { box } = source;
      const start = (use && variableTop(source, use.key)) ?? { x: centre(box).x, y: box.y };
      const end = column
        ? { x: target.box.x + target.box.width, y: target.box.y + target.box.height * 0.8 }
        : { x: target.box.x + Math.min(12 * scene.scale, target.box.width / 2), y: target.box.y };
      const curve = route(scene, source, start, end, (arcs.length % 4) * 0.6 - 0.4);
      const arc = { key: `reference:${arcs.length}`, curve, width: 1.4 * scene.scale };
      arcs.push(arcGroup({ ...arc, ink: own ? palette.text : palette.muted }, scene));
    }
  }
  // The references pass behind the badges, which stay readable.
  const badges = scene.items.map(({ key, marks }) => ({
    key: `badges:${key}`,
    marks: marks.filter((mark) => mark.key.startsWith("badge:")),
  }));
  const over = [...arcs, ...badges.filter(({ marks }) => marks.length > 0)];
  return [[halo(subject, scene, palette.text, false)], over];
}

/** Rings round what differs between `scene` and the neighbouring step `other`, in place of motion. */
export function changes(scene: Scene, other: Scene): Group[] {
  const [earlier, later] =
    other.view.state.step < scene.view.state.step ? [other, scene] : [scene, other];
  const first = earlier.view.state.lengths.active - 1;
  const moved = earlier.view.next?.cell.id;
  const cells = scene.items.filter(
    (item) =>
      item.cell?.id === moved ||
      (item.side === "active" && item.from + item.count > first) ||
      (item.side === "evaluated" && item.from >= earlier.view.state.lengths.evaluated),
  );
  const entry = scene.pieces.filter(({ key }) => key === entryKey(later.view.state.step));
  return [...cells, ...entry].map((piece) => halo(piece, scene, scene.viewport.palette.text, true));
}
