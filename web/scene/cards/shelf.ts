// Cells outside the row: the inside of an opened gap or body.
import type { Cell, Side } from "../../../wasm/api/index.js";
import { slotTarget } from "../layout.js";
import { type Frame, type Group, placed } from "../marks.js";
import type { Viewport } from "../scene.js";
import { type CardStyle, drawCard, lineHeight } from "./card.js";

const spacing = 8;

/** As many of `cells` as fit, in order and at least one, each a group. `word` names their side. */
export function shelf(cells: Cell[], side: Side, word: string, viewport: Viewport): Frame {
  const { width, height, palette, column } = viewport;
  const style: CardStyle = {
    palette,
    column: column ? width - 4 : null,
    next: null,
    roles: [],
    ink: "text",
  };
  const room = { width: Math.min(420, width - 40), height: lineHeight };
  const groups: Group[] = [];
  let along = column ? 10 : 2;
  for (const cell of cells) {
    const drawing = drawCard(cell, side, style, room);
    const scale = column ? 1 : Math.min((height - 14) / drawing.height, width / drawing.width);
    const extent = column ? drawing.height : drawing.width * scale;
    if (groups.length > 0 && along + extent > (column ? height : width)) break;
    const [target, label] = slotTarget(
      { side, from: cell.position, count: 1, cell, drawing },
      word,
    );
    const marks = placed(drawing.marks(), column ? { x: 2, y: along } : { x: along, y: 11 }, scale);
    groups.push({ key: `cell:${cell.id}`, marks, target, label });
    along += extent + spacing + (column ? 4 : 0);
  }
  return { width, height, groups };
}
