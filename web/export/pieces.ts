import type { TextMark } from "../scene/marks.js";
import { pulls } from "../scene/metrics.js";

/** A text, cut before each character that is drawn `pull` pixels to the left of its usual place. */
export function piecesOf(mark: TextMark): { text: string; pull: number }[] {
  const shifts = mark.font === "mono" ? pulls(mark.text) : [];
  const pieces: { text: string; pull: number }[] = [];
  for (const [index, character] of Array.from(mark.text).entries()) {
    const last = pieces.at(-1);
    const pull = (shifts[index] ?? 0) * mark.size;
    if (last && pull === 0) last.text += character;
    else pieces.push({ text: character, pull });
  }
  return pieces;
}
