// A λ opens like a bracket, and the cells of its body step out under it.

import { centre, lerpPoint, phase, within } from "../geometry.js";
import { faded, type Group } from "../marks.js";
import { bracket } from "../parts/brackets.js";
import type { Motion } from "./between.js";
import { bodyIndex, foldOver, nestedShape } from "./body.js";
import { absorbed, centredOn, morph, without } from "./morph.js";
import { push } from "./push.js";
import { drawnAs, reflowRow } from "./reflow.js";

export const opening: Motion = (a, b, from, t) => {
  const length = from.cell?.bite.kind === "lambda" ? from.cell.bite.length : 0;
  const open = phase(t, 0.24, 0.62);
  const unfold = phase(t, 0.58, 0.86);

  const leaving = new Set<number>();
  const body = b.items.flatMap((to): Group[] => {
    const index = bodyIndex(b, from.from + 1, to.side, to.from);
    if (!to.cell || index < 0 || index >= length) return [];
    const nested = nestedShape(from, index);
    if (!nested)
      return [drawnAs(to, absorbed(to, foldOver(from, index), 1 - phase(t, 0.24, 0.86)))];
    leaving.add(index);
    // It steps out small and grows where it lands, so that the cells do not cover each other.
    const way = lerpPoint(centre(nested.box), centre(to.box), open);
    const grows = to.box.width > nested.box.width;
    return [drawnAs(to, centredOn(morph(nested, to, grows ? unfold : open), way))];
  });
  const shell = without(from, ({ key }) => leaving.has(Number.parseInt(key, 10)));
  const before = a.items.map((item) => (item === from ? { ...from, ...shell } : item));

  const shut = bracket(a, [from]);
  const wide = b.pieces.find(({ key }) => key === shut.key) ?? shut;
  const opened = faded(morph(shut, wide, open).marks, phase(t, 0.06, 0.2));
  const drawn = new Set([shut.key, ...body.map(({ key }) => key)]);
  const [history, names] = push(a, b, from, within(t, 0.02, 0.4), ["parameter"]);
  return [
    ...history,
    ...reflowRow(a, b, open, before).filter(({ key }) => !drawn.has(key)),
    { key: shut.key, marks: opened },
    ...body,
    ...names,
  ];
};
