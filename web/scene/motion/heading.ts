// The sign that says which way a step is running. The frames alone cannot: they serve both ways.
import { phase } from "../geometry.js";
import { captionScale } from "../layout.js";
import { boxMark, type Frame, faded, placed, textMark } from "../marks.js";
import { monoWidth } from "../metrics.js";
import type { Viewport } from "../scene.js";

const words = { forward: "Forward ▶", back: "◀ Back" };
const size = 14;
const sign = { width: monoWidth(words.forward, size) + 22, height: 22 };
const margin = 12;

/** `frame`, the time `t` of a step, with the sign of its direction in place of the history's total. */
export function headed(frame: Frame, viewport: Viewport, t: number, direction: 1 | -1): Frame {
  const { palette, column, strip, history = true } = viewport;
  const scale = captionScale(viewport);
  const corner = {
    x: column || strip ? viewport.width - (sign.width + margin) * scale : margin * scale,
    y: viewport.height - (sign.height + (column ? 2 : strip ? 9 : history ? 13 : 2)) * scale,
  };
  const fill = direction > 0 ? palette.text : palette.evaluated;
  const look = { size, fill: palette.surface, bold: true, anchor: "middle" } as const;
  const marks = [
    boxMark("sign", { x: 0, y: 0, ...sign }, { fill, radius: sign.height / 2 }),
    textMark(
      "way",
      words[direction > 0 ? "forward" : "back"],
      { x: sign.width / 2, y: sign.height / 2 },
      look,
    ),
  ];
  const shown = phase(t, 0, 0.05) - phase(t, 0.95, 1);
  const groups = frame.groups.map((group) =>
    group.key === "total" ? { ...group, marks: faded(group.marks, 1 - shown) } : group,
  );
  groups.push({ key: "heading", marks: faded(placed(marks, corner, scale), shown) });
  return { ...frame, groups };
}
