// Turns one drawing into another, mark by mark.
import { isHatch } from "../cards/looks.js";
import { type Box, centre, lerp, lerpBox, lerpPoint, type Point, phase } from "../geometry.js";
import { boxMark, faded, type Mark, placed, type TextMark, textMark } from "../marks.js";
import { monoWidth } from "../metrics.js";
import { mix } from "../palette.js";

export interface Shape {
  box: Box;
  marks: Mark[];
}

const lerpPoints = (a: Point[], b: Point[], t: number): Point[] =>
  a.map((point, index) => lerpPoint(point, b[index] ?? point, t));

function blend(a: Mark, b: Mark, t: number): Mark[] {
  const opacity = lerp(a.opacity, b.opacity, t);
  if (a.kind === "box" && b.kind === "box") {
    const box = boxMark(b.key, lerpBox(a, b, t), t < 0.5 ? a : b);
    box.radius = lerp(a.radius, b.radius, t);
    box.fill = mix(a.fill, b.fill, t);
    box.stroke = mix(a.stroke, b.stroke, t);
    box.strokeWidth = lerp(a.strokeWidth, b.strokeWidth, t);
    box.opacity = opacity;
    return [box];
  }
  if (a.kind === "text" && b.kind === "text") {
    const nearer = t < 0.5 ? a : b;
    const text = textMark(b.key, nearer.text, lerpPoint(a, b, t), nearer);
    text.size = lerp(a.size, b.size, t);
    text.fill = mix(a.fill, b.fill, t);
    text.opacity = opacity;
    // Two words on top of each other cannot be read, so the old one goes before the new one comes.
    return a.text === b.text ? [text] : faded([text], phase(Math.abs(t - 0.5), -0.05, 0.25));
  }
  if (a.kind === "curve" && b.kind === "curve") {
    const points = lerpPoints(a.points, b.points, t);
    const strokeWidth = lerp(a.strokeWidth, b.strokeWidth, t);
    return [{ ...a, points, stroke: mix(a.stroke, b.stroke, t), strokeWidth, opacity }];
  }
  if (a.kind === "polygon" && b.kind === "polygon") {
    const points = lerpPoints(a.points, b.points, t);
    return [{ ...a, points, fill: mix(a.fill, b.fill, t), opacity }];
  }
  return [t < 0.5 ? a : b];
}

/** The marks of the box `from`, carried to the box `to` and shrunk if they would not fit. */
export function carried(marks: Mark[], from: Box, to: Box): Mark[] {
  const ratio = (have: number, room: number): number => (have > 0 ? room / have : 1);
  const scale = Math.min(1, ratio(from.width, to.width), ratio(from.height, to.height));
  const [here, there] = [centre(from), centre(to)];
  return placed(marks, { x: there.x - here.x * scale, y: there.y - here.y * scale }, scale);
}

/** Whether a mark is a card's own, and not its bite's. */
const isShell = ({ key }: Mark): boolean =>
  /^(box|name|label|note|caption|(link|badge|hatch):.*)$/.test(key);
const inBody = ({ key }: Mark): boolean => key.includes("/");

/** Whether the words of a body that both drawings have break into other lines in `marks`. */
function breaksOtherwise(marks: Mark[], old: Map<string, Mark>): boolean {
  const level = (a: TextMark, b: TextMark): boolean => Math.abs(a.y - b.y) < a.size / 2;
  let last: [TextMark, TextMark] | undefined;
  for (const mark of marks) {
    const partner = old.get(mark.key);
    if (mark.kind !== "text" || partner?.kind !== "text" || !inBody(mark)) continue;
    if (last && level(last[0], mark) !== level(last[1], partner)) return true;
    last = [mark, partner];
  }
  return false;
}

/** Marks with the same key blend. The others ride along, leaving early or arriving late. */
export function morph(a: Shape, b: Shape, t: number): Shape {
  if (t <= 0) return a;
  if (t >= 1) return b;
  const box = lerpBox(a.box, b.box, t);
  const old = new Map(a.marks.map((mark) => [mark.key, mark]));
  if (breaksOtherwise(b.marks, old)) {
    // The cells would run through each other, so one setting gives way to the other.
    const nearer = t < 0.5 ? a : b;
    const isBite = (mark: Mark): boolean => !isShell(mark);
    const bite = carried(nearer.marks.filter(isBite), nearer.box, box);
    const { marks } = morph(without(a, isBite), without(b, isBite), t);
    return { box, marks: [...marks, ...faded(bite, phase(Math.abs(t - 0.5), -0.05, 0.2))] };
  }
  const marks: Mark[] = [];
  const arrived = phase(t, 0.5, 1);
  for (const mark of b.marks) {
    const partner = old.get(mark.key);
    old.delete(mark.key);
    if (partner) marks.push(...blend(partner, mark, t));
    else if (arrived > 0) marks.push(...faded(carried([mark], b.box, box), arrived));
  }
  if (t >= 0.5) return { box, marks };
  const leaving = faded(carried([...old.values()], a.box, box), 1 - phase(t, 0, 0.5));
  marks.splice(marks.findIndex(({ key }) => key === "box") + 1, 0, ...leaving.filter(isHatch));
  marks.push(...leaving.filter((mark) => !isHatch(mark)));
  return { box, marks };
}

export function shifted({ box, marks }: Shape, by: Point): Shape {
  if (by.x === 0 && by.y === 0) return { box, marks };
  return { box: { ...box, x: box.x + by.x, y: box.y + by.y }, marks: placed(marks, by) };
}

/** The shape on its way into `home`, where it is gone. At 0 it is whole and in its place. */
export function absorbed(shape: Shape, home: Box, t: number): Shape {
  const box = lerpBox(shape.box, home, t);
  const opacity = 1 - phase(t, 0.35, 0.95);
  if (t <= 0 || opacity <= 0) return { box, marks: faded(shape.marks, opacity) };
  return { box, marks: faded(carried(shape.marks, shape.box, box), opacity) };
}

export function without(shape: Shape, unwanted: (mark: Mark) => boolean): Shape {
  return { box: shape.box, marks: shape.marks.filter((mark) => !unwanted(mark)) };
}

function bounds(marks: Mark[], fallback: Box): Box {
  const boxes = marks.flatMap((mark): Box[] => {
    if (mark.kind === "box") return [mark];
    if (mark.kind !== "text") return [];
    const width = monoWidth(mark.text, mark.size);
    return [{ x: mark.x, y: mark.y - mark.size * 0.6, width, height: mark.size * 1.2 }];
  });
  if (boxes.length === 0) return fallback;
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

/** A card's bite alone, in the box round it. */
export function biteOf(card: Shape): Shape {
  const { marks } = without(card, isShell);
  return { box: bounds(marks, card.box), marks };
}

export function centredOn(shape: Shape, point: Point): Shape {
  const here = centre(shape.box);
  return shifted(shape, { x: point.x - here.x, y: point.y - here.y });
}
