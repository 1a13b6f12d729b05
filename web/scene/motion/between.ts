// Scenes → frames. Going back is the same function with time reversed.

import { phase } from "../geometry.js";
import { type Frame, faded, type Group } from "../marks.js";
import { arcGroup } from "../parts/arrows.js";
import { cardOf, type Item, type Scene } from "../scene.js";

function frame({ viewport }: Scene, groups: Group[]): Frame {
  const { width, height } = viewport;
  return { width, height, groups: groups.filter((group) => group.marks.length > 0) };
}

/** The picture of a state at rest. */
export function still(scene: Scene): Frame {
  const arcs = scene.arcs.map((arc) => arcGroup(arc, scene));
  return frame(scene, [scene.cursor, ...scene.items, ...scene.pieces, ...scene.uses, ...arcs]);
}

/** What a rule draws at the time `t` of a step. `from` is the card of the cell at the cursor. */
export type Motion = (before: Scene, after: Scene, from: Item, t: number) => Group[];

/** In a column everything passes over the cursor's captions, so they leave while a step is taken. */
function makingWay(group: Group, t: number): Group {
  if (group.key !== "cursor") return group;
  const shown = 1 - phase(t, 0, 0.04) + phase(t, 0.93, 1);
  const marks = group.marks.flatMap((mark) => (mark.kind === "text" ? faded([mark], shown) : mark));
  return { ...group, marks };
}

/** The picture at time `t`, from 0 to 1, of the transition from `before` to the step after it. */
export function during(before: Scene, after: Scene, t: number, motion: Motion): Frame {
  if (t <= 0) return still(before);
  if (t >= 1) return still(after);
  // References are drawn only while their ends stand still.
  const old = before.arcs.map((arc) => arcGroup(arc, before, 1 - phase(t, 0, 0.12)));
  const fresh = after.arcs.map((arc) => arcGroup(arc, after, phase(t, 0.87, 1)));
  const from = before.view.next && cardOf(before, before.view.next.cell.id);
  const groups = from ? motion(before, after, from, t) : [];
  const cleared = after.viewport.column ? groups.map((group) => makingWay(group, t)) : groups;
  // A motion may keep hold of a lent cell's references.
  const uses = (scene: Scene, shown: number): Group[] =>
    scene.uses
      .filter(({ key }) => !groups.some((group) => group.key === key))
      .map((group) => ({ ...group, marks: faded(group.marks, shown) }));
  const waiting = [...uses(before, 1 - phase(t, 0, 0.12)), ...uses(after, phase(t, 0.87, 1))];
  return frame(after, [...cleared, ...waiting, ...old, ...fresh]);
}
