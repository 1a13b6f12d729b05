// A gap, which stands for cells that have no card. It is drawn with its top left corner at the origin.
import type { Stretch } from "../../../wasm/api/index.js";
import { boxMark, type Mark, textMark } from "../marks.js";
import { monoWidth, shortened } from "../metrics.js";
import { counted, grouped } from "../words.js";
import { callsOver, clipped } from "./captions.js";
import type { CardStyle, Drawing } from "./card.js";

/** A gap that holds one cell has that cell's `name`, where the view gives it. */
export function drawGap({ side, from, count }: Stretch, style: CardStyle, name?: string): Drawing {
  const { palette, column, captions } = style;
  const cells = counted(count, "cell");
  const calls = captions && side === "active" ? callsOver(captions, from + count) : "";
  const waiting = `${cells} ${count === 1 ? "waits" : "wait"} in`;
  const title = calls ? waiting : name ? shortened(name, 8) : grouped(count);
  const size = calls ? 12 : name ? 15 : 13;
  const unit = calls || (name ? "folded" : count === 1 ? "cell" : "cells");
  const width =
    column ?? Math.max(monoWidth(title, size), monoWidth(calls, size) + 6, name ? 40 : 34) + 14;
  const height = column ? 24 : 56;
  const marks = (): Mark[] => {
    const frame = { fill: palette.surface, stroke: palette[side], radius: 9, dashed: true };
    const look = { size, fill: palette[side], bold: !calls, anchor: "middle" } as const;
    const quiet = { ...look, size: 12, fill: palette.muted, bold: false, font: "sans" } as const;
    const line = calls
      ? clipped(`${title} ${calls}`, width / size - 1)
      : name
        ? `${title}, ${unit}`
        : cells;
    const texts = column
      ? [textMark("count", line, { x: width / 2, y: height / 2 }, look)]
      : [
          textMark("count", title, { x: width / 2, y: 20 }, look),
          textMark("unit", unit, { x: width / 2, y: 38 }, calls ? { ...look, bold: true } : quiet),
        ];
    return [boxMark("box", { x: 0, y: 0, width, height }, frame), ...texts];
  };
  return { marks, width, height, folded: false, hides: false };
}
