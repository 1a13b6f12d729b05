// A copy of the body lifts out of the function, takes the argument, and unfolds into cells.

import type { BodyCell, LambdaBite, Ref } from "../../../wasm/api/index.js";
import { fold, nestedCell, type Pen, type Shows, type Wrappable } from "../cards/bite.js";
import { marksOf } from "../cards/blocks.js";
import {
  type Box,
  bump,
  centre,
  grown,
  lerp,
  lerpBox,
  lerpPoint,
  phase,
  type Size,
  within,
} from "../geometry.js";
import { boxMark, faded, findBox, findText, type Group, type Mark } from "../marks.js";
import { monoWidth, shortened } from "../metrics.js";
import { cardOf, type Item, type Scene } from "../scene.js";
import { counted } from "../words.js";
import type { Motion } from "./between.js";
import { bodyIndex, foldOver, nestedShape } from "./body.js";
import { absorbed, biteOf, centredOn, morph, type Shape, without } from "./morph.js";
import { emptied, push } from "./push.js";
import { drawnAs, reflowRow } from "./reflow.js";
import { type Tray, type TrayCell, trayFor, veils } from "./tray.js";

interface Call {
  function: Ref;
  argument: Ref;
  parameter: Ref;
}

/** Cells of the body that land in one card or gap, before and after the argument goes in. */
interface Copy extends TrayCell {
  /** The first one's index in the body. */
  index: number;
  target: Item;
}

function widestTexts(marks: Mark[]): Map<string, number> {
  const widths = new Map<string, number>();
  for (const mark of marks) {
    if (mark.kind !== "text") continue;
    widths.set(mark.key, Math.max(widths.get(mark.key) ?? 0, monoWidth(mark.text, mark.size)));
  }
  return widths;
}

/**
 * Roughly the least width at which a copy, whose names are longer, needs no more lines than its
 * original.
 */
function widthFor(copy: Wrappable, original: Size, scale: number): number {
  let width = original.width / scale + 1;
  for (let tries = 0; tries < 12 && copy(width).height > original.height / scale + 1; tries++) {
    width *= 1.06;
  }
  return width;
}

/**
 * The copy shows the same cells as the function's card. Cells that the card folds away travel in
 * bundles.
 */
function copiesOf(
  a: Scene,
  b: Scene,
  source: Item,
  call: Call,
  body: LambdaBite,
  first: number,
): Copy[] {
  const { palette } = b.viewport;
  const pen: Pen = {
    palette,
    ink: palette.text,
    accent: ({ kind, id }) =>
      kind === "parameter" && id === call.parameter.id ? palette.argument : undefined,
  };
  const drawn = new Set(source.marks.map(({ key }) => key));
  const single = (index: number, target: Item, fresh: BodyCell): Copy => {
    const shows: Shows = (_, path) => drawn.has(`${index}/${path}name`);
    const old = body.body[index] ?? fresh;
    const [before = [], after = []] = [old, fresh].map((cell) =>
      marksOf(nestedCell("", cell, pen, shows)(Number.POSITIVE_INFINITY)),
    );
    const widths = widestTexts([...before, ...after]);
    const uses = new Set(parameterUses(before, call).map((mark) => mark.key));
    const accent = (_: unknown, key: string): string | undefined =>
      uses.has(key) ? palette.argument : undefined;
    const original = nestedCell("", old, { ...pen, widths }, shows);
    const renamed = nestedCell("", fresh, { ...pen, widths, accent }, shows);
    const inCard = findBox(source.marks, `${index}/box`);
    const width = inCard ? widthFor(original, inCard, a.scale) : Number.POSITIVE_INFINITY;
    return { index, target, original, renamed, width };
  };
  const bundle = (from: number, to: number, target: Item): Copy[] => {
    if (from >= to) return [];
    const block = fold("box", counted(to - from, "cell"), body.body.slice(from, to), pen);
    return [
      { index: from, target, original: () => block, renamed: () => block, width: block.width },
    ];
  };
  return b.items.flatMap((target): Copy[] => {
    const indexAt = (position: number): number => bodyIndex(b, first, target.side, position);
    const ends = [indexAt(target.from), indexAt(target.from + target.count - 1)];
    const end = Math.min(Math.max(...ends) + 1, body.length);
    let from = Math.max(Math.min(...ends), 0);
    const copies: Copy[] = [];
    for (const cell of target.side === "active" ? b.view.active : b.view.evaluated.toReversed()) {
      const index = indexAt(cell.position);
      if (index < from || index >= end || !(target.cell || drawn.has(`${index}/box`))) continue;
      copies.push(...bundle(from, index, target), single(index, target, cell));
      from = index + 1;
    }
    return [...copies, ...bundle(from, end, target)];
  });
}

/** A fold that hides a use of the parameter stays, and the argument's name sinks into it. */
const isFold = (mark: Mark): boolean => mark.key.endsWith(":text");

function parameterUses(marks: Mark[], call: Call): Mark[] {
  return marks.filter((mark) => mark.kind === "text" && mark.ref === call.parameter.id);
}

/** The layout of the copy, which is worked out once for all the frames of a step. */
interface CopyPlan {
  /** The box round the body in the function's card, where the tray starts. */
  origin: Box;
  tray: Tray;
  copies: Copy[];
}

const plans = new WeakMap<Scene, WeakMap<Scene, CopyPlan>>();

function planOf(a: Scene, b: Scene, make: () => CopyPlan): CopyPlan {
  const plan = plans.get(a)?.get(b) ?? make();
  plans.set(a, (plans.get(a) ?? new WeakMap()).set(b, plan));
  return plan;
}

/** A copy as it lifts out: from its own nested cell, or from the fold that hides that. */
function lifting(copy: Copy, source: Item, lifted: Shape, t: number): Shape {
  const nested = nestedShape(source, copy.index);
  return nested ? morph(nested, lifted, t) : absorbed(lifted, foldOver(source, copy.index), 1 - t);
}

const argumentCard = (a: Scene, { argument }: Call): Item | undefined =>
  argument.kind === "cell" ? cardOf(a, argument.id) : undefined;

/** The argument's name, from its cell to each place where the parameter stands in a copy. */
function argumentNames(a: Scene, redex: Item, call: Call, uses: Mark[], t: number): Mark[] {
  const home = argumentCard(a, call);
  const start = home
    ? (findText(home.marks, "name") ?? findText(home.marks, "words"))
    : findText(redex.marks, "argument");
  if (!start || t <= 0 || t >= 1) return [];
  const { argument, surface } = a.viewport.palette;
  return uses.flatMap((use, index): Mark[] => {
    if (use.kind !== "text") return [];
    const at = lerpPoint(start, use, t);
    const size = lerp(start.size, use.size, t) * (1 + 0.25 * bump(t));
    const text = shortened(call.argument.name);
    const name = { ...use, text, bold: true, x: at.x, y: at.y, size };
    const plate = boxMark(
      `plate:${index}`,
      {
        x: name.x - size * 0.35,
        y: name.y - size * 0.75,
        width: monoWidth(name.text, size) + size * 0.7,
        height: size * 1.5,
      },
      { fill: surface, stroke: argument, strokeWidth: 1.5 * a.scale, radius: size * 0.75 },
    );
    const shown = phase(t, 0, 0.12) * (1 - phase(t, 0.85, 1));
    const flying = [...faded([plate], shown), { ...name, key: `name:${index}` }];
    return faded(flying, isFold(use) ? shown : phase(t, 0, 0.12));
  });
}

export const copying =
  (call: Call): Motion =>
  (a, b, redex, t) =>
    copy(a, b, redex, call, t);

function copy(a: Scene, b: Scene, redex: Item, call: Call, t: number): Group[] {
  const source = cardOf(a, call.function.id);
  const body = source?.cell?.bite;
  if (!source || body?.kind !== "lambda") return [];
  const lift = phase(t, 0.1, 0.31);
  const rename = phase(t, 0.31, 0.37);
  const arrive = phase(t, 0.33, 0.55);
  const open = phase(t, 0.56, 0.76);
  const travel = phase(t, 0.65, 0.84);
  const unfold = phase(t, 0.76, 0.91);

  const { copies, origin, tray } = planOf(a, b, () => {
    const copies = copiesOf(a, b, source, call, body, redex.from);
    const argument = argumentCard(a, call)?.box;
    const tray = trayFor(copies, { redex: redex.box, source: source.box, argument }, a);
    return { copies, origin: grown(biteOf(source).box, 3 * a.scale), tray };
  });
  const uses: Mark[] = [];
  const flying = copies.flatMap((one, index): Group[] => {
    const { original: before, renamed: after } = tray.shapes[index] ?? {};
    if (!before || !after || lift <= 0) return [];
    const keys = new Set(parameterUses(before.marks, call).map((mark) => mark.key));
    uses.push(...after.marks.filter((mark) => keys.has(mark.key)));
    const key = `copy:${one.index}`;
    if (lift < 1) return [{ key, marks: lifting(one, source, before, lift).marks }];
    if (arrive < 1) {
      // The copy's own cells get fresh names. The parameter stays until the argument is upon it.
      const isUse = (mark: Mark): boolean => keys.has(mark.key) && !isFold(mark);
      const rest = morph(without(before, isUse), without(after, isUse), rename).marks;
      const going = faded(before.marks.filter(isUse), 1 - phase(arrive, 0.8, 0.97));
      return [{ key, marks: [...rest, ...going] }];
    }
    if (!one.target.cell) return [{ key, marks: absorbed(after, one.target.box, travel).marks }];
    // It travels small and grows where it lands, so that the copies do not cover each other.
    const way = lerpPoint(centre(after.box), centre(one.target.box), travel);
    const card = centredOn(morph(after, one.target, unfold), way);
    // The redex keeps its card until the copy of the body's first cell has landed on it.
    const landed = one.target.key !== redex.key || unfold >= 1;
    return [landed ? drawnAs(one.target, card) : { key, marks: card.marks }];
  });

  const { palette } = a.viewport;
  const trayLook = { fill: palette.surface, stroke: palette.function, radius: 8 * a.scale };
  const trayMark = boxMark("tray", lerpBox(origin, tray.box, lift), {
    ...trayLook,
    strokeWidth: 1.5 * a.scale,
    dashed: true,
  });
  const trayShown = phase(lift, 0, 0.15) * (1 - phase(travel, 0, 0.12));

  // The row makes room for the copies. The redex's card waits, empty, for the first of them.
  const shell = (item: Item): Item =>
    item.key === redex.key ? { ...item, ...emptied(item) } : item;
  const awaited = new Set(copies.flatMap(({ target }) => (target.cell ? target.key : [])));
  const row = reflowRow(a, b, open, a.items.map(shell), b.items.map(shell)).filter(
    ({ key }) => !awaited.has(key) || (key === redex.key && unfold < 1),
  );
  const [history, names] = push(a, b, redex, within(t, 0.04, 0.32));
  return [
    ...history,
    ...row,
    { key: "veils", marks: faded(veils(tray.box, row, a), trayShown * lift) },
    ...names,
    { key: "tray", marks: faded([trayMark], trayShown) },
    ...flying,
    { key: "argument", marks: argumentNames(a, redex, call, uses, arrive) },
  ];
}
