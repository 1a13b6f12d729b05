// The open calls, over the stage of an export.
import type { CallsInView } from "../../wasm/api/index.js";
import { callText, callWithResult, crumbs } from "../scene/calls.js";
import { type Block, beside, framed, marksOf, word } from "../scene/cards/blocks.js";
import { clipped } from "../scene/cards/captions.js";
import type { Box } from "../scene/geometry.js";
import type { Mark } from "../scene/marks.js";
import type { Palette } from "../scene/palette.js";
import { grouped } from "../scene/words.js";

export const breadcrumbHeight = 28;
const margin = 18;
const size = 14;

/** Along the top of `box`: as many calls as fit, and then the one that returned last. */
export function breadcrumb(calls: CallsInView, box: Box, palette: Palette): Mark[] {
  const { stack, around, returned } = calls;
  const room = box.width - 2 * margin;
  const text = (words: string, fill: string, bold = false): Block =>
    word("crumb", clipped(words, room / size / 2.4), { size, fill, bold });
  const pill = (inside: Block, fill: string): Block =>
    framed("crumb:pill", inside, { width: 20, height: 8 }, { fill, radius: 12 });
  const trail = (most: number): Block[] =>
    crumbs(stack, most).flatMap((call, index, all) => [
      ...(index > 0 ? [text("›", palette.muted)] : []),
      typeof call === "number"
        ? text(`+${grouped(call)}`, palette.muted)
        : index === all.length - 1
          ? pill(text(callText(call), palette.surface, true), palette.text)
          : pill(text(callText(call), palette.text), palette.sunken),
    ]);
  let most = stack.length;
  while (most > 1 && beside(trail(most), 7).width > room) most--;
  const blocks =
    stack.length > 0 ? trail(most) : [pill(text("no call is open", palette.muted), palette.sunken)];
  const waiting = around && word("around", `${around} ›`, { size, fill: palette.text });
  if (waiting && most === stack.length && beside([waiting, ...blocks], 7).width <= room)
    blocks.unshift(waiting);
  const result =
    returned && word("returned", ` ${callWithResult(returned)}`, { size, fill: palette.evaluated });
  if (result && beside([...blocks, result], 7).width <= room) blocks.push(result);
  return marksOf(beside(blocks, 7), box.x + margin, box.y + 2);
}
