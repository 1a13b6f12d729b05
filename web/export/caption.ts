// What an export shows beside the stage: the term above it, and the sentence below.
import type { MarkedTerm, Range } from "../../wasm/api/index.js";
import type { Phrase } from "../rules/words/phrases.js";
import type { Sentence } from "../rules/words/sentence.js";
import { type Box, grown, type Point } from "../scene/geometry.js";
import { boxMark, type Mark, type TextMark, textMark } from "../scene/marks.js";
import { monoWidth } from "../scene/metrics.js";
import type { Palette } from "../scene/palette.js";
import { sharedCells } from "../scene/sharing.js";

/** Prose, which each format sets with its own fonts. `y` is the middle of the line. */
export interface Line extends Point {
  size: number;
  /** Names are monospaced and bold. */
  spans: { text: string; fill: string; name: boolean }[];
}

/** A span as a mark at the start of its line. */
export function spanMark({ text, fill, name }: Line["spans"][number], line: Line): TextMark {
  return textMark(text, text, line, {
    size: line.size,
    fill,
    bold: name,
    font: name ? "mono" : "sans",
  });
}

const margin = 18;
const termSize = 21;
const lineHeight = 1.4;
/** Prose against monospaced text of the same length, with room for a wide font. */
const proseWidth = 0.86;

/** How many characters of the read-back fit across, at the smallest type worth showing. */
export const termLength = (width: number): number => Math.floor(width / monoWidth("x", 15));

/** The read-back on one line, with its redex marked as on the page. */
export function termMarks(term: MarkedTerm, box: Box, palette: Palette): Mark[] {
  const { text, redex, twins = [], chips = [] } = term;
  const size = Math.min(termSize, (box.width - 2 * margin) / monoWidth(text, 1));
  const left = box.x + (box.width - monoWidth(text, size)) / 2;
  const xOf = (index: number): number => left + monoWidth(text.slice(0, index), size);
  const y = box.y + box.height / 2;

  const marks: Mark[] = [];
  const behind = ({ from, to }: Range): Box => {
    const [x, height] = [xOf(from) - 3, size * 1.5];
    return { x, y: y - height / 2, width: xOf(to) + 3 - x, height };
  };
  for (const range of redex ? [redex, ...twins] : []) {
    marks.push(boxMark("redex", behind(range), { fill: palette.redexFill, radius: 5 }));
  }
  for (const range of chips) {
    const look = { fill: palette.evaluatedFill, stroke: palette.border, radius: 6 };
    marks.push(boxMark("chip", grown(behind(range), -1.5), look));
  }
  // A picture has no room to name several cells, so it shows the one that matters most.
  for (const range of sharedCells(term)[0]?.ranges ?? []) {
    const look = { fill: "none", stroke: palette.muted, radius: 5, dashed: true };
    marks.push(boxMark("shared", behind(range), look));
  }
  const inkAt = (index: number) =>
    (["function", "argument"] as const).find((role) => {
      const range = term[role];
      return range && range.from <= index && index < range.to;
    });
  const edges = [term.function, term.argument].flatMap((part) =>
    part ? [part.from, part.to] : [],
  );
  const cuts = [...new Set([0, ...edges, text.length])].sort((a, b) => a - b);
  for (const [index, from] of cuts.entries()) {
    const piece = text.slice(from, cuts[index + 1]);
    if (piece.trim() === "") continue;
    const ink = inkAt(from);
    const x = xOf(from + piece.length - piece.trimStart().length);
    const look = { size, fill: palette[ink ?? "text"], bold: ink !== undefined };
    marks.push(textMark(`term:${from}`, piece.trim(), { x, y }, look));
  }
  return marks;
}

/** Breaks at spaces. */
function wrapped(parts: Phrase[], fill: string, ems: number, palette: Palette): Line["spans"][] {
  const words = parts.flatMap((part): Line["spans"] =>
    typeof part === "string"
      ? part.split(/(?<= )/).map((text) => ({ text, fill, name: false }))
      : [{ text: part.name, fill: palette[part.ink], name: true }],
  );
  let line: Line["spans"] = [];
  const lines = [line];
  let used = 0;
  for (const word of words) {
    const width = monoWidth(word.text, word.name ? 1 : proseWidth);
    if (used + width > ems && line.at(-1)?.text.endsWith(" ")) {
      line = [];
      lines.push(line);
      used = 0;
    }
    used += width;
    const last = line.at(-1);
    if (last && !last.name && !word.name) last.text += word.text;
    else line.push(word);
  }
  return lines;
}

/** A sentence about a step. `lead` says when it happens, such as "Next", and `where` gives the step. */
export interface CaptionText extends Sentence {
  lead: string;
  where: string;
}

/** A rule between its lead and the step's number, and the sentence. Long names make the type smaller. */
export function caption(
  { lead, where, tag, ink, what, aside }: CaptionText,
  box: Box,
  palette: Palette,
): [Mark[], Line[]] {
  const middle = box.y + box.height / 2;
  const badge = { x: box.x + margin, y: middle - 13, width: 72, height: 26 };
  const centre = badge.x + badge.width / 2;
  const stepSize = Math.min(13, (badge.width + margin) / monoWidth(where, 1));
  const tagSize = Math.min(17, (badge.width - 8) / monoWidth(tag, 1));
  const centred = { anchor: "middle", fill: palette.surface, bold: true } as const;
  const quiet = { anchor: "middle", fill: palette.muted, size: stepSize } as const;
  const leading = { ...centred, fill: palette.text, size: 14, font: "sans" } as const;
  const rule = { x: box.x + margin, y: box.y, width: box.width - 2 * margin, height: 0.5 };
  const marks = [
    boxMark("rule", rule, { fill: palette.border, strokeWidth: 0.5 }),
    boxMark("badge", badge, { fill: palette[ink], radius: 8 }),
    textMark(
      "tag",
      tag,
      { x: centre, y: badge.y + badge.height / 2 },
      { ...centred, size: tagSize },
    ),
    textMark("step", where, { x: centre, y: middle + 25 }, quiet),
    ...(lead ? [textMark("lead", lead, { x: centre, y: middle - 25 }, leading)] : []),
  ];

  const x = badge.x + badge.width + margin;
  const room = box.x + box.width - margin - x;
  const set = (parts: Phrase[], fill: string, size: number) =>
    wrapped(parts, fill, room / size, palette).map((spans) => ({ spans, size }));
  for (let size = box.width > 900 ? 18 : 16; ; size--) {
    const rows = [...set(what, palette.text, size), ...set(aside, palette.muted, size * 0.85)];
    const height = rows.reduce((sum, row) => sum + row.size * lineHeight, 0);
    if (height > box.height - 6 && size > 6) continue;
    let bottom = middle - height / 2;
    const lines = rows.map((row) => {
      bottom += row.size * lineHeight;
      return { ...row, x, y: bottom - (row.size * lineHeight) / 2 };
    });
    return [marks, lines];
  }
}
