// m₁: a copy of the body lifts out of the function, takes the argument, and unfolds into cells.
import type { BodyCell, LambdaBite, Next } from "../../wasm/api/index.js";
import { type Figure, foldFigure, nestedCell, type Pen } from "./bite.js";
import { aside } from "./cross.js";
import { bump, lerp, lerpBox, lerpPoint, phase, within } from "./geometry.js";
import { boxMark, faded, findBox, findText, type Group, type Mark } from "./marks.js";
import { monoWidth, shortened } from "./metrics.js";
import { absorbed, morph, type Shape, shifted } from "./morph.js";
import { emptied, ends, push } from "./push.js";
import { drawnAs, reflowItems } from "./reflow.js";
import { cardOf, type Item, itemAt, type Scene } from "./scene.js";
import { type Forms, type Tray, trays, veils } from "./tray.js";
import { counted } from "./words.js";

type M1 = Extract<Next, { rule: "m1" }>;

/** Cells of the body that land in one card or gap, before and after the argument goes in. */
interface Copy extends Forms<Figure> {
  /** The first one's index in the body. */
  index: number;
  target: Item;
}

/** Cells that land in a gap still show one by one while there are at most this many. */
const mostLoose = 4;

function copiesOf(a: Scene, b: Scene, next: M1, body: LambdaBite, first: number): Copy[] {
  const { palette } = a.viewport;
  const pen: Pen = {
    palette,
    ink: palette.text,
    accent: ({ kind, id }) =>
      kind === "parameter" && id === next.parameter.id ? palette.argument : undefined,
  };
  const depth = body.length > 3 ? 1 : 2;
  const single = (index: number, target: Item, fresh: BodyCell): Copy => {
    const original = nestedCell("", body.body[index] ?? fresh, pen, depth);
    const uses = new Set(parameterUses(original.marks, next).map((mark) => mark.key));
    const accent = (_: unknown, key: string): string | undefined =>
      uses.has(key) ? palette.argument : undefined;
    return { index, target, original, renamed: nestedCell("", fresh, { ...pen, accent }, depth) };
  };
  return b.items.flatMap((target): Copy[] => {
    const from = Math.max(target.from, first);
    const count = target.from + target.count - from;
    if (target.side !== "active" || count <= 0) return [];
    const cells = b.view.active.filter(
      ({ position }) => position >= from && position < from + count,
    );
    if (cells.length === count && count <= mostLoose) {
      return cells.map((cell) => single(cell.position - first, target, cell));
    }
    const bundle = foldFigure(
      "box",
      counted(count, "cell"),
      body.body.slice(from - first, from - first + count),
      pen,
    );
    return [{ index: from - first, target, original: bundle, renamed: bundle }];
  });
}

/** A fold that hides a use of the parameter stays, and the argument's name sinks into it. */
const isFold = (mark: Mark): boolean => mark.key.endsWith(":text");

function parameterUses(marks: Mark[], next: M1): Mark[] {
  return marks.filter((mark) => mark.kind === "text" && mark.ref === next.parameter.id);
}

/** What is the same in every frame of one m₁. */
interface Cast extends Forms<Tray> {
  copies: Copy[];
}

const casts = new WeakMap<Scene, WeakMap<Scene, Cast>>();

function castOf(a: Scene, b: Scene, make: () => Cast): Cast {
  const cast = casts.get(a)?.get(b) ?? make();
  casts.set(a, (casts.get(a) ?? new WeakMap()).set(b, cast));
  return cast;
}

/** A copy as it lifts out: from its own nested cell, or from the fold that hides that. */
function lifting(copy: Copy, source: Item, lifted: Shape, t: number): Shape {
  const path = `${copy.index}/`;
  const box = findBox(source.marks, `${path}box`);
  if (!box) return absorbed(lifted, findBox(source.marks, "fold") ?? source.box, 1 - t);
  const marks = source.marks
    .filter((mark) => mark.key.startsWith(path))
    .map((mark) => ({ ...mark, key: mark.key.slice(path.length) }));
  return morph({ box, marks }, lifted, t);
}

const argumentCard = (a: Scene, { argument }: M1): Item | undefined =>
  argument.kind === "cell" ? cardOf(a, argument.id) : undefined;

/** The argument's name, from its cell to each place where the parameter stands in a copy. */
function argumentNames(a: Scene, redex: Item, next: M1, uses: Mark[], t: number): Mark[] {
  const home = argumentCard(a, next);
  const start = home ? findText(home.marks, "name") : findText(redex.marks, "argument");
  if (!start || t <= 0 || t >= 1) return [];
  const { argument, surface } = a.viewport.palette;
  return uses.flatMap((use, index): Mark[] => {
    if (use.kind !== "text") return [];
    const at = lerpPoint(start, use, t);
    const lift = aside(a, 12 * bump(t));
    const size = lerp(start.size, use.size, t) * (1 + 0.25 * bump(t));
    const text = shortened(next.argument.name);
    const name = { ...use, text, bold: true, x: at.x + lift.x, y: at.y + lift.y, size };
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

export function copy(a: Scene, b: Scene, redex: Item, next: M1, t: number): Group[] {
  const source = cardOf(a, next.function.id);
  const body = source?.cell?.bite;
  if (!source || body?.kind !== "lambda") return [];
  const lift = phase(t, 0.1, 0.31);
  const arrive = phase(t, 0.31, 0.53);
  const rename = phase(t, 0.37, 0.53);
  const open = phase(t, 0.53, 0.76);
  const unfold = phase(t, 0.66, 0.9);

  const { copies, original, renamed } = castOf(a, b, () => {
    const copies = copiesOf(a, b, next, body, redex.from);
    return { copies, ...trays(copies, source.box, argumentCard(a, next)?.box, a) };
  });
  const uses: Mark[] = [];
  const flying = copies.flatMap((one, index): Group[] => {
    const [before, after] = [original.shapes[index], renamed.shapes[index]];
    if (!before || !after || lift <= 0) return [];
    const keys = new Set(parameterUses(before.marks, next).map((mark) => mark.key));
    uses.push(...after.marks.filter((mark) => keys.has(mark.key)));
    const key = `copy:${one.index}`;
    if (lift < 1) return [{ key, marks: lifting(one, source, before, lift).marks }];
    if (arrive < 1) {
      // The parameter makes way, and the name that flies in takes its place.
      const waiting = {
        ...after,
        marks: after.marks.filter((mark) => isFold(mark) || !keys.has(mark.key)),
      };
      return [{ key, marks: morph(before, waiting, rename).marks }];
    }
    if (!one.target.cell) return [{ key, marks: absorbed(after, one.target.box, unfold).marks }];
    const card = shifted(morph(after, one.target, unfold), aside(a, 26 * bump(unfold)));
    // The redex keeps its card until the copy of the body's first cell has landed on it.
    const landed = one.target.key !== redex.key || unfold >= 1;
    return [landed ? drawnAs(one.target, card) : { key, marks: card.marks }];
  });

  const { palette } = a.viewport;
  const trayLook = { fill: palette.surface, stroke: palette.function, radius: 8 * a.scale };
  const trayMark = boxMark("tray", lerpBox(original.box, renamed.box, rename), {
    ...trayLook,
    strokeWidth: 1.5 * a.scale,
    dashed: true,
  });
  const trayShown = phase(lift, 0.75, 1) * (1 - phase(unfold, 0, 0.12));

  const kept = cardOf(b, next.cell.id);
  const hidden = itemAt(b, "active", redex.from)?.box ?? redex.box;
  const shell = kept
    ? morph(emptied(redex), emptied(kept), open)
    : absorbed(emptied(redex), hidden, open);
  const skip = new Set([redex.key]);
  for (const { target } of copies) if (target.cell) skip.add(target.key);
  const [history, names] = push(a, b, redex, within(t, 0.04, 0.32));
  return [
    ...history,
    ...ends(a, b, open),
    drawnAs(b.cursor, morph(a.cursor, b.cursor, open)),
    ...reflowItems(a, b, open, skip),
    ...(unfold < 1 ? [drawnAs(redex, shell)] : []),
    ...names,
    { key: "veils", marks: faded(veils(renamed.box, a), trayShown) },
    { key: "tray", marks: faded([trayMark], trayShown) },
    ...flying,
    { key: "argument", marks: argumentNames(a, redex, next, uses, arrive) },
  ];
}
