// View → scene. The result depends on its arguments alone, so a state always has the same picture.
import type { Side, ViewReply } from "../../wasm/api/index.js";
import { captioning } from "./cards/captions.js";
import { type CardStyle, cardRim, lineHeight, rowCardHeight } from "./cards/card.js";
import { cellLabel } from "./cards/spoken.js";
import type { Slot, Slots, Space } from "./choice.js";
import { choose, chooseAround } from "./choose.js";
import { type Box, clamp, type Point } from "./geometry.js";
import { type Mark, placed, type Target, textMark } from "./marks.js";
import { mix } from "./palette.js";
import { arcRoom, link, linkInset, linkLength, redexArcs } from "./parts/arrows.js";
import { brackets } from "./parts/brackets.js";
import { captionRoom, columnCursor, cursorReach, rowCursor } from "./parts/cursor.js";
import { historyHeight, historyPieces } from "./parts/history.js";
import { stripHeight, stripPiece } from "./parts/strip.js";
import { lentUses } from "./parts/uses.js";
import { cardKey, type Item, type Piece, type Scene, type Viewport } from "./scene.js";
import type { StepHints } from "./step-hints.js";
import { counted, sideWord } from "./words.js";

/** A stage narrower than this is better as a column. */
export const narrowestRow = 640;
/** The height that a row of one-line cards likes, with its references, captions and history. */
const easyHeight = { plain: 242, captioned: 220 };
/** A row of more cells than this does not fit a stage. */
const mostThatFit = 10;
/** Under a row's cards, where names run to the history. */
const laneHeight = 25;
/** What a row of low cards leaves free beyond its references, for a copy or a value in flight. */
const flightRoom = 26;
const unmarked: Pick<StepHints, "roles" | "ink"> = { roles: [], ink: "text" };
const margin = 14;
const endLength = 14;
const sizeRatio = 1.3;
/** From this scale up, a room can read the smallest labels. */
const legibleScale = 1.37;
/** The length of row in which the cards of nearly every step fit, with the gaps between them. */
const stepLength = 860;
/** The length that the strip and the history need side by side. */
const footLength = 720;
/** Where along the stage the cursor stays while the cells leave it the choice. */
const cursorHome = { row: 0.38, column: 0.42, captioned: 0.52 };

/** The scale at which a row and its history would fill the stage's height. */
const tallestScale = ({ height, captions }: Viewport): number =>
  height / easyHeight[captions ? "captioned" : "plain"];

function plainScale(viewport: Viewport): number {
  if (viewport.column) return clamp(viewport.width / 385, 0.8, 1.1);
  // Captions are small type already, so a narrow stage has fewer cards sooner than smaller ones.
  const across = viewport.captions ? Math.max(viewport.width / 1300, 0.82) : viewport.width / 1200;
  return Math.max(0.72, Math.min(across, tallestScale(viewport)));
}

/** How far the width of a row lets its cards grow. */
const widestScale = (viewport: Viewport): number =>
  plainScale(viewport) * (viewport.captions ? 1.12 : 1.35);

/** Whether a row is too short for legible type and has height left over, as on a 4:3 projector. */
export function isTall(viewport: Viewport): boolean {
  const wanted = Math.min(legibleScale, tallestScale(viewport) / 1.4);
  return !viewport.column && widestScale(viewport) < wanted;
}

/**
 * The size at which a long run is drawn. Small states grow past it. A stage with height to spare,
 * such as a projector's, shows fewer cells in larger type.
 */
function usualScale(viewport: Viewport): number {
  const plain = plainScale(viewport);
  const most = Math.max(widestScale(viewport), Math.min(legibleScale, viewport.width / stepLength));
  return viewport.column ? plain : clamp(tallestScale(viewport) / 1.4, plain, most);
}

/** Through a long run the cards keep to a few sizes, or they would swell and shrink at every step. */
function steadied(fit: number, usual: number): number {
  return usual * sizeRatio ** Math.floor(Math.log(fit / usual) / Math.log(sizeRatio));
}

/** The captions and the history keep one size through a run, and take their share of a tall stage. */
export function captionScale(viewport: Viewport): number {
  const plain = plainScale(viewport);
  const low = Math.min(plain, tallestScale(viewport) * 1.4);
  const most = Math.max(plain * 1.35, Math.min(legibleScale, viewport.width / footLength));
  return viewport.column ? plain : clamp(tallestScale(viewport) / 1.25, low, most);
}

function sideLength(slots: Slot[], column: boolean): number {
  const axis = column ? "column" : "row";
  let length = cursorReach[axis];
  for (const { drawing } of slots) {
    length += (column ? drawing.height : drawing.width) + linkLength[axis];
  }
  // A row that ends in a gap needs no link and no ε after it.
  length += slots.at(-1)?.cell === null ? -linkLength[axis] : endLength;
  return column ? length : Math.max(length, captionRoom.across);
}

/** `word` is what its side is called. */
export function slotTarget(
  { cell, side, from, count, drawing }: Slot,
  word: string,
): [Target, string] {
  if (!cell) return [{ kind: "gap", side, from, count }, `Open ${counted(count, `${word} cell`)}`];
  const target = { kind: "cell", id: cell.id, name: cell.name, folded: drawing.folded } as const;
  return [target, `${word}: ${cellLabel(cell, side)}`];
}

/** Turns measures from the cursor, in the cards' units, into pixels. */
type Place = (key: string, box: Box, marks: Mark[]) => Piece;

function placeSide(
  side: Side,
  word: string,
  slots: Slot[],
  style: CardStyle,
  place: Place,
): [Item[], Piece[]] {
  const column = style.column !== null;
  const axis = column ? "column" : "row";
  const outward = side === "active" ? -1 : 1;
  let reach = cursorReach[axis];
  const items = slots.map((slot, index): Item => {
    const { drawing, cell, from, count } = slot;
    const { width, height } = drawing;
    const extent = column ? height : width;
    const start = outward < 0 ? -reach - extent : reach;
    reach += extent + linkLength[axis];
    const corner = column ? { x: 0, y: start } : { x: start, y: (cell ? 0 : 7) - height / 2 };
    const box = { ...corner, width, height };
    const ink = mix(style.palette[side], style.palette.surface, cell?.dead ? 0.55 : 0);
    const linked = cell !== null || index < slots.length - 1;
    const marks = [
      ...(linked ? link(box, side, column, linkInset[axis], ink) : []),
      ...placed(drawing.marks(), corner),
    ];
    const [target, label] = slotTarget(slot, word);
    const key = cell ? cardKey(cell, side) : `gap:${side}:${from}`;
    return { ...place(key, box, marks), side, from, count, cell, target, label };
  });
  if (slots.at(-1)?.cell === null) return [items, []];
  const along = outward * (reach + endLength / 2);
  const at = column ? { x: linkInset.column, y: along } : { x: along, y: linkInset.row - 1 };
  const end = textMark("ε", "ε", at, { size: 19, fill: style.palette.muted, anchor: "middle" });
  return [items, [place(`end:${side}`, { ...at, width: 0, height: 0 }, [end])]];
}

/** The stage less a row's captions and the history, in pixels. */
function roomOf(viewport: Viewport): Box {
  const { width, height, column, strip, history = true } = viewport;
  const scale = captionScale(viewport);
  const y = column ? 0 : captionRoom.height * scale;
  const stack = history ? historyHeight[column ? "column" : "row"] : 0;
  // In a row the strip shares the history's line.
  const foot =
    (strip ? (column ? (stack || stripHeight) + stripHeight : historyHeight.row) : stack) * scale;
  return { x: 0, y, width, height: Math.max(height - y - foot, 1) };
}

/** Whether it is a real program. Once that holds, it holds at every later step, so nothing blinks. */
function isReal({ calls, state: { lengths, strategy } }: ViewReply): boolean {
  // By need most active cells are lent, and will leave again.
  return (
    calls !== undefined ||
    lengths.evaluated + (strategy === "need" ? 1 : lengths.active) > mostThatFit
  );
}

export function layout(view: ViewReply, hints: StepHints, given: Viewport): Scene {
  const viewport = isReal(view) ? given : { ...given, captions: false, strip: false };
  const { width, palette, browsing, column = false, history = true, conceal = false } = viewport;
  const axis = column ? "column" : "row";
  const usual = usualScale(viewport);
  const room = roomOf(viewport);
  // What a row's cards and the references over them share.
  const height = room.height - Math.min(laneHeight * captionScale(viewport), room.height / 4);
  const cardWidth = column ? Math.min(width / usual - 2 * margin - arcRoom.column + 8, 420) : null;
  const { next } = view;
  const { roles, ink } = conceal && next?.rule !== "stuck" ? unmarked : hints;
  const { substituted } = hints;
  const captions = viewport.captions
    ? captioning(view, hints.roles.find(({ word }) => word === "function")?.ref.id)
    : undefined;
  const look = { palette, column: cardWidth, tall: isTall(viewport) };
  const style: CardStyle = { ...look, next, roles, ink, substituted, captions };

  const lengthOf = (slots: Slots): number =>
    sideLength(slots.active, column) + sideLength(slots.evaluated, column);
  const span = column ? room.height : width;
  const space = span - (column ? margin : 2 * margin);
  const bounds: Space = {
    length: space / usual,
    heightAt: (share) => Math.max(height / (usual * share) - arcRoom.row - cardRim.row, lineHeight),
    lengthOf,
    balance: captions ? 1.1 : 0.7,
  };
  const slots =
    browsing === undefined
      ? choose(view, hints, style, bounds)
      : chooseAround(view, browsing, style, bounds);
  const shown = [...slots.active, ...slots.evaluated];
  const tallest = Math.max(rowCardHeight, ...shown.map(({ drawing }) => drawing.height));
  const tight = height / (arcRoom.row + tallest);
  const easy = Math.min(tight, height / (arcRoom.row + rowCardHeight + flightRoom));
  const largest = column
    ? usual
    : captions
      ? Math.min(usual, tight)
      : Math.min(plainScale(viewport) * 1.7, Math.max(easy, Math.min(usual, tight)));
  const whole = shown.every(({ cell }) => cell !== null);
  const fit = Math.max(0.05, Math.min(largest, space / lengthOf(slots)));
  const scale = whole || fit <= usual ? fit : steadied(fit, usual);

  const before = sideLength(slots.active, column) * scale;
  const after = sideLength(slots.evaluated, column) * scale;
  // A state that is all there stays centred while the cursor moves through it. Any other flows past.
  const wanted = whole
    ? (span + before - after) / 2
    : span * cursorHome[captions ? "captioned" : axis];
  const edge = (span - space) / 2;
  const along = clamp(wanted, edge + before, span - edge - after);
  // A row's cards are centred on one line, which stays put as they grow and shrink.
  const origin: Point = cardWidth
    ? { x: (width - (cardWidth + arcRoom.column - 10) * scale) / 2, y: along }
    : { x: along, y: room.y + (height + arcRoom.row * scale) / 2 };
  const place: Place = (key, box, marks) => ({
    key,
    marks: placed(marks, origin, scale),
    box: {
      x: origin.x + box.x * scale,
      y: origin.y + box.y * scale,
      width: box.width * scale,
      height: box.height * scale,
    },
  });

  const word = sideWord("evaluated", view.state);
  const [active, activeEnd] = placeSide("active", "active", slots.active, style, place);
  const [evaluated, evaluatedEnd] = placeSide("evaluated", word, slots.evaluated, style, place);
  const cursor = cardWidth
    ? place(
        "cursor",
        { x: 0, y: 0, width: cardWidth, height: 0 },
        columnCursor(palette, word, cardWidth),
      )
    : {
        key: "cursor",
        box: { ...origin, width: 0, height: 0 },
        marks: rowCursor(palette, word, origin, scale, room.y + height, captionScale(viewport)),
      };
  const items = [...active.reverse(), ...evaluated];
  const scene = {
    view,
    viewport,
    scale,
    room,
    items,
    cursor,
    pieces: [
      ...activeEnd,
      ...evaluatedEnd,
      ...brackets({ items, scale, viewport }),
      ...(viewport.strip ? [stripPiece({ view, viewport, items }, captionScale(viewport))] : []),
      ...(history ? historyPieces(view, hints, viewport, captionScale(viewport)) : []),
    ],
  };
  return { ...scene, arcs: redexArcs(scene, roles), uses: lentUses(scene) };
}
