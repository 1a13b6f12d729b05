// Turns one drawing into another, mark by mark.
import { type Box, centre, lerp, lerpBox, lerpPoint, type Point, phase } from "./geometry.js";
import { faded, type Mark, placed } from "./marks.js";
import { mix } from "./palette.js";

export interface Shape {
  box: Box;
  marks: Mark[];
}

const lerpPoints = (a: Point[], b: Point[], t: number): Point[] =>
  a.map((point, index) => lerpPoint(point, b[index] ?? point, t));

function blend(a: Mark, b: Mark, t: number): Mark[] {
  const opacity = lerp(a.opacity, b.opacity, t);
  if (a.kind === "box" && b.kind === "box") {
    const look = {
      radius: lerp(a.radius, b.radius, t),
      fill: mix(a.fill, b.fill, t),
      stroke: mix(a.stroke, b.stroke, t),
      strokeWidth: lerp(a.strokeWidth, b.strokeWidth, t),
    };
    return [{ ...(t < 0.5 ? a : b), ...lerpBox(a, b, t), ...look, opacity }];
  }
  if (a.kind === "text" && b.kind === "text") {
    const look = { size: lerp(a.size, b.size, t), fill: mix(a.fill, b.fill, t), opacity };
    const text = { ...(t < 0.5 ? a : b), ...lerpPoint(a, b, t), ...look };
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

/** Marks with the same key blend. The others ride along, leaving early or arriving late. */
export function morph(a: Shape, b: Shape, t: number): Shape {
  if (t <= 0) return a;
  if (t >= 1) return b;
  const box = lerpBox(a.box, b.box, t);
  const old = new Map(a.marks.map((mark) => [mark.key, mark]));
  const marks: Mark[] = [];
  for (const mark of b.marks) {
    const partner = old.get(mark.key);
    old.delete(mark.key);
    if (partner) marks.push(...blend(partner, mark, t));
    else marks.push(...faded(carried([mark], b.box, box), phase(t, 0.5, 1)));
  }
  marks.push(...faded(carried([...old.values()], a.box, box), 1 - phase(t, 0, 0.5)));
  return { box, marks };
}

export function shifted({ box, marks }: Shape, by: Point): Shape {
  return { box: { ...box, x: box.x + by.x, y: box.y + by.y }, marks: placed(marks, by) };
}

/** The shape on its way into `home`, where it is gone. At 0 it is whole and in its place. */
export function absorbed(shape: Shape, home: Box, t: number): Shape {
  const box = lerpBox(shape.box, home, t);
  return { box, marks: faded(carried(shape.marks, shape.box, box), 1 - phase(t, 0.35, 0.95)) };
}

export function without(shape: Shape, unwanted: (mark: Mark) => boolean): Shape {
  return { box: shape.box, marks: shape.marks.filter((mark) => !unwanted(mark)) };
}
