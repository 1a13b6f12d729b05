// Draws the cells that crumbling has made so far, in the style of the stage's cards. A dashed cell is
// still to be crumbled.
// The core bounds the depth of the tree, and with it the recursion here.
import type { DerivedCell, Ref, Sign } from "../../../../../wasm/api/index.js";
import type { Size } from "../../../../scene/geometry.js";
import { boxMark, type Mark, placed, textMark } from "../../../../scene/marks.js";
import { monoWidth, shortened } from "../../../../scene/metrics.js";
import { type FlatBite, tokensOf } from "../../../../scene/notation/bites.js";
import { drawnSign } from "../../../../scene/notation/signs.js";
import type { Palette } from "../../../../scene/palette.js";
import type { Derivation } from "./derivation.js";

/** Marks with their top left corner at the origin. */
export interface Block extends Size {
  marks: Mark[];
}

const size = 15;
const lineHeight = 24;
/** A body with less room than this beside its λ goes under it. */
const narrowestBody = 150;

/** Blocks from left to right, on further lines when `room` runs out, each line centred in height. */
function flow(blocks: Block[], gap: number, room = Number.POSITIVE_INFINITY): Block {
  const lines: Block[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const block of blocks) {
    if (lines.length === 0 || used + block.width > room) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(block);
    used += block.width + gap;
  }
  const whole: Block = { marks: [], width: 0, height: -gap };
  for (const line of lines) {
    const [top, height] = [whole.height + gap, Math.max(...line.map((block) => block.height))];
    let x = 0;
    for (const block of line) {
      whole.marks.push(...placed(block.marks, { x, y: top + (height - block.height) / 2 }));
      x += block.width + gap;
    }
    whole.width = Math.max(whole.width, x - gap);
    whole.height = top + height;
  }
  return whole;
}

function word(key: string, text: string, fill: string, bold = false): Block {
  const width = monoWidth(text, size);
  const look = { size, fill, bold, anchor: "middle" } as const;
  const marks = [textMark(key, text, { x: width / 2, y: lineHeight / 2 }, look)];
  return { marks, width, height: lineHeight };
}

function framed(key: string, inside: Block, padding: Size, look: Parameters<typeof boxMark>[2]) {
  const [width, height] = [inside.width + 2 * padding.width, inside.height + 2 * padding.height];
  const content = placed(inside.marks, { x: padding.width, y: padding.height });
  return { width, height, marks: [boxMark(key, { x: 0, y: 0, width, height }, look), ...content] };
}

/** A mark's key has its node in the syntax tree, so the animation can bring the mark from there. */
export function drawRow(
  derivation: Derivation,
  stage: number,
  palette: Palette,
  width: number,
): Block {
  function operand(node: number): Block {
    const ink = derivation.cell(node) ? palette.active : palette.text;
    const text = word(
      `operand:${node}`,
      derivation.word(node),
      ink,
      derivation.cell(node) !== undefined,
    );
    const look = { fill: palette.surface, stroke: palette.muted, radius: lineHeight / 2 };
    return framed(`pill:${node}`, text, { width: 7, height: 0 }, look);
  }

  const head = (node: number, text: string): Block => word(`head:${node}`, text, palette.text);

  function flatBite(node: number, bite: FlatBite): Block {
    const parts = tokensOf(bite).map((token) => {
      if ("ref" in token) return operand(token.ref.id);
      if ("keyword" in token) return word(`${token.keyword}:${node}`, token.keyword, palette.muted);
      if ("sign" in token) return head(node, drawnSign(token.sign));
      return head(node, "constant" in token ? token.constant : `λ${token.binder.name}.`);
    });
    return flow(parts, 4);
  }

  /** The core gives a node and not a bite, so this makes one whose operands have the ids of nodes. */
  function bite({ node, equation }: DerivedCell): Block {
    const { label, children } = derivation.node(node);
    const child = (at: number): Ref => {
      const id = children[at] ?? -1;
      return { id, name: derivation.word(id), kind: "cell" };
    };
    switch (equation) {
      case "atom":
      case "omitted":
        return head(node, shortened(label, 10));
      case "λx.y":
      case "λx.t":
        return head(node, `${shortened(label, 10)}.`);
      case "x y":
      case "u y":
      case "x w":
      case "u w":
        return flatBite(node, { kind: "apply", function: child(0), argument: child(1) });
      case "if":
        return flatBite(node, { kind: "if", test: child(0), ifTrue: child(1), ifFalse: child(2) });
      case "x + y": {
        const sign = label as Sign;
        return flatBite(node, { kind: "operation", left: child(0), sign, right: child(1) });
      }
    }
  }

  function card(cell: DerivedCell, room: number): Block {
    const { node } = cell;
    const [made, current] = [derivation.madeAt(node) <= stage, derivation.madeAt(node) === stage];
    const inRow = cell.owner === undefined;
    const padding = inRow ? { width: 8, height: 7 } : { width: 5, height: 3 };
    const waiting = cell.equation === "omitted" ? "…" : "?";
    const name = word(`name:${node}`, derivation.word(node), palette.active, true);
    const arrow = word(`arrow:${node}`, "←", palette.muted);
    const content = made ? bite(cell) : word(`waiting:${node}`, waiting, palette.muted);
    const heading = flow([name, arrow, content], 2);
    const inner = room - 2 * padding.width;
    const beside = inner - heading.width - 3;
    const body = cells(node, beside < narrowestBody ? inner : beside, 4);
    const inside = body.marks.length > 0 ? flow([heading, body], 3, inner) : heading;
    return framed(`card:${node}`, inside, padding, {
      fill: made && inRow ? palette.activeFill : palette.surface,
      stroke: current ? palette.redex : inRow ? palette.active : palette.muted,
      strokeWidth: current ? 2.5 : inRow ? 1.25 : 0.75,
      radius: 4,
      dashed: !made,
    });
  }

  function cells(owner: number | undefined, room: number, gap: number): Block {
    const cards = derivation.row(owner, stage).map((cell) => card(cell, room));
    return flow(cards, gap, room);
  }

  return cells(undefined, width, 10);
}
