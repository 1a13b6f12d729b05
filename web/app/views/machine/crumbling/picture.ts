// The tree above the row, and the frames between two such pictures. Pure, as the stage's are.
import { type Box, bump, centre, clamp, phase, type Size } from "../../../../scene/geometry.js";
import { type Frame, faded, findBox, type Mark, placed } from "../../../../scene/marks.js";
import { morph } from "../../../../scene/motion/morph.js";
import type { Palette } from "../../../../scene/palette.js";
import type { Derivation } from "./derivation.js";
import { drawRow } from "./row.js";
import { drawTree, layOutTree } from "./tree.js";

const margin = 8;
const treeToRow = 36;
const greatestZoom = 1.4;
const tallestEnlarged = 250;

export class Picture implements Size {
  readonly width: number;
  readonly height: number;
  private readonly nodes: Box[];
  private readonly rowTop: number;
  private readonly rowRoom: number;

  /** Shown at the width `room`, a small term is enlarged and one that does not fit is shrunk. */
  constructor(
    readonly derivation: Derivation,
    private readonly palette: Palette,
    room: number,
  ) {
    const tree = layOutTree(derivation);
    const oneLine = drawRow(derivation, derivation.steps.length, palette, Number.POSITIVE_INFINITY);
    const fit = Math.min(room / (oneLine.width + 4 * margin), tallestEnlarged / tree.height);
    this.rowRoom = Math.max(room / clamp(fit, 1, greatestZoom) - 2 * margin, tree.width);
    const finished = drawRow(derivation, derivation.steps.length, palette, this.rowRoom);
    this.width = Math.max(this.rowRoom, finished.width) + 2 * margin;
    const left = (this.width - tree.width) / 2;
    this.nodes = tree.boxes.map((box) => ({ ...box, x: box.x + left, y: box.y + margin }));
    this.rowTop = margin + tree.height + treeToRow;
    this.height = this.rowTop + finished.height + margin;
  }

  /** Position 2 gives the still picture of stage 2, and 2.5 the frame half way to stage 3. */
  at(position: number): Frame {
    const [stage, t] = [Math.floor(position), position % 1];
    if (t === 0) return this.frame(this.tree(stage), this.row(stage));
    const [before, after] = [this.row(stage), this.row(stage + 1)];
    const known = new Set(before.map(({ key }) => key));
    const arriving = after.filter(({ key }) => !known.has(key));
    const staying = after.filter(({ key }) => known.has(key));
    const inNewCell = ({ key }: Mark): boolean =>
      !isOperand(key) && !known.has(`card:${nodeOf(key)}`);
    const flight = (marks: Mark[], start: number, end: number): Mark[] => {
      const homes = marks.map((mark) => this.inTree(mark, arriving));
      return faded(this.blend(homes, marks, phase(t, start, end)), phase(t, start - 0.08, start));
    };
    // The node lights up and names its parts. The row makes room, the node's own words fly into
    // its cell, and then the parts follow as cells that are still to be made.
    const [cells, words] = [arriving.filter(inNewCell), arriving.filter((at) => !inNewCell(at))];
    return this.frame(this.blend(this.tree(stage), this.tree(stage + 1), phase(t, 0, 0.2)), [
      ...this.blend(before, staying, phase(t, 0.1, 0.4)),
      ...flight(words, 0.28, cells.length > 0 ? 0.65 : 0.9),
      ...flight(cells, 0.62, 1),
    ]);
  }

  /** The finished row of `other` on its way to this one. The tree is the same in both. */
  reordered(other: Picture, t: number): Frame {
    const last = this.derivation.steps.length;
    const eased = phase(t, 0, 1);
    const [from, to] = [other.row(last), this.row(last)];
    // Cells that pass each other take different lanes.
    const lanes = new Map<string, number>();
    let lane = 0;
    for (const { key } of to) {
      const [was, is] = [findBox(from, key), findBox(to, key)];
      const inRow =
        key.startsWith("card:") && this.derivation.cell(nodeOf(key))?.owner === undefined;
      if (inRow && was && is) lane = is.x > was.x + 8 ? -(is.height + 6) : 0;
      lanes.set(key, lane * Math.min(1, 2 * bump(eased)));
    }
    const row = this.blend(from, to, eased).flatMap((mark) =>
      placed([mark], { x: 0, y: lanes.get(mark.key) ?? 0 }),
    );
    return this.frame(this.blend(other.tree(last), this.tree(last), eased), row);
  }

  private tree(stage: number): Mark[] {
    return drawTree(this.derivation, this.nodes, stage, this.palette);
  }

  private row(stage: number): Mark[] {
    const { marks, width } = drawRow(this.derivation, stage, this.palette, this.rowRoom);
    return placed(marks, { x: (this.width - width) / 2, y: this.rowTop });
  }

  /**
   * Where a new mark starts its flight: at its node in the tree, together with the box that it
   * belongs to.
   */
  private inTree(mark: Mark, arriving: Mark[]): Mark {
    const node = nodeOf(mark.key);
    const carrier = findBox(arriving, `${isOperand(mark.key) ? "pill" : "card"}:${node}`);
    const from = carrier ? centre(carrier) : "x" in mark ? mark : null;
    const box = this.nodes[node];
    if (!from || !box) return mark;
    const to = centre(box);
    return placed([mark], { x: to.x - from.x, y: to.y - from.y })[0] ?? mark;
  }

  private blend(from: Mark[], to: Mark[], t: number): Mark[] {
    const box = { x: 0, y: 0, width: this.width, height: this.height };
    return morph({ box, marks: from }, { box, marks: to }, t).marks;
  }

  private frame(tree: Mark[], row: Mark[]): Frame {
    const groups = [
      { key: "tree", marks: tree },
      { key: "row", marks: row },
    ];
    return { width: this.width, height: this.height, groups };
  }
}

const nodeOf = (key: string): number => Number(key.split(":")[1]);
const isOperand = (key: string): boolean => /^(operand|pill):/.test(key);
