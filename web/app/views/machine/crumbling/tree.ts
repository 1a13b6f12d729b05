// The syntax tree. A node shows its cell's name once it has one, and pales when it has been used.
import { type Box, centre, line, type Size } from "../../../../scene/geometry.js";
import { boxMark, curveMark, type Mark, textMark } from "../../../../scene/marks.js";
import { monoWidth, shortened } from "../../../../scene/metrics.js";
import type { Palette } from "../../../../scene/palette.js";
import type { Derivation } from "./derivation.js";

export interface TreeLayout extends Size {
  /** By node. */
  boxes: Box[];
}

const labelSize = 15;
const tagSize = 13;
const nodeHeight = 24;
const levelHeight = 38;
/** On both sides of a node that gets a name. */
const tagRoom = 26;

const labelOf = (derivation: Derivation, node: number): string =>
  shortened(derivation.node(node).label, 10);

export function layOutTree(derivation: Derivation): TreeLayout {
  const { nodes } = derivation.reply;
  const own = nodes.map((_, node) =>
    Math.max(monoWidth(labelOf(derivation, node), labelSize) + 14, 28),
  );
  const spans: number[] = [];
  const spanOf = (children: number[]) => children.reduce((sum, at) => sum + (spans[at] ?? 0), 0);
  for (let node = nodes.length - 1; node >= 0; node--) {
    const alone = (own[node] ?? 0) + (derivation.cell(node) ? 2 * tagRoom : 10);
    spans[node] = Math.max(alone, spanOf(derivation.node(node).children));
  }
  const corners = [{ x: 0, y: 0 }];
  const boxes = nodes.map(({ children }, node): Box => {
    const [{ x, y } = { x: 0, y: 0 }, span = 0, width = 0] = [
      corners[node],
      spans[node],
      own[node],
    ];
    let left = x + (span - spanOf(children)) / 2;
    for (const child of children) {
      corners[child] = { x: left, y: y + levelHeight };
      left += spans[child] ?? 0;
    }
    return { x: x + (span - width) / 2, y, width, height: nodeHeight };
  });
  return { boxes, width: spans[0] ?? 0, height: (boxes.at(-1)?.y ?? 0) + nodeHeight };
}

export function drawTree(
  derivation: Derivation,
  boxes: Box[],
  stage: number,
  palette: Palette,
): Mark[] {
  return boxes.flatMap((box, node) => {
    const cell = derivation.cell(node);
    const [used, current] = [derivation.madeAt(node) <= stage, derivation.madeAt(node) === stage];
    const stroke = current ? palette.redex : used ? palette.border : palette.muted;
    const ink = current ? palette.redex : used ? palette.muted : palette.text;
    const middle = centre(box);
    const edges = derivation.node(node).children.map((child) => {
      const to = boxes[child] ?? box;
      const ends = line({ x: middle.x, y: box.y + box.height }, { x: centre(to).x, y: to.y });
      return curveMark(`edge:${child}`, ends, stroke, current ? 2 : 1.25);
    });
    const frame = {
      fill: current ? palette.redexFill : palette.surface,
      stroke,
      strokeWidth: current ? 2 : 1.25,
      radius: cell && cell.equation !== "atom" ? 4 : nodeHeight / 2,
      dashed: cell?.equation === "omitted",
    };
    const label = { size: labelSize, fill: ink, anchor: "middle" } as const;
    const tag = { size: tagSize, fill: palette.active, bold: true };
    const tagAt = { x: box.x + box.width + 4, y: middle.y };
    const isNamed = cell && derivation.namedAt(node) <= stage;
    return [
      ...edges,
      boxMark(`node:${node}`, box, frame),
      textMark(`label:${node}`, labelOf(derivation, node), middle, label),
      ...(isNamed ? [textMark(`tag:${node}`, derivation.word(node), tagAt, tag)] : []),
    ];
  });
}
