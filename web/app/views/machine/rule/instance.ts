// One real transition, written in the shape of its general rule.
import type { Cell, PeekReply, Ref, Rule, Side } from "../../../../../wasm/api/index.js";
import type { Player } from "../../../../playback/player.js";
import type { Variant } from "../../../../rules/description.js";
import { entryOf, inkOf, ruleOf } from "../../../../rules/table.js";
import type { Phrase } from "../../../../rules/words/phrases.js";
import { operandsOf } from "../../../../scene/notation/bites.js";
import { lentPlaceText } from "../../../../scene/notation/cells.js";
import { entryText } from "../../../../scene/notation/entries.js";
import type { Ink } from "../../../../scene/palette.js";
import { counted } from "../../../../scene/words.js";
import { type Colouring, colouredBite, colouredCell, named } from "./notation.js";

export interface Instance {
  rule: Rule;
  before: Phrase[];
  after: Phrase[];
  entry: Phrase[];
  /** `V(x) = …`, for each variable that the rule looks up: the function or the test first. */
  lookups: Phrase[][];
  /** The stage's colours, for the letters of the general rule. */
  inks: Record<string, Ink>;
}

const mostCopiedCells = 6;
const plain: Colouring = () => undefined;

function lookups(
  before: PeekReply,
  refs: Ref[],
  inkFor: (ref: Ref) => Ink | undefined,
): Phrase[][] {
  return refs.flatMap((ref, index) => {
    const { bite, suspended } = before.evaluated.find((cell) => cell.id === ref.id) ?? {};
    if (!bite || refs.findIndex(({ id }) => id === ref.id) < index) return [];
    const parameter = index === 0 && bite.kind === "lambda" ? bite.parameter.id : null;
    const value = colouredBite(bite, ({ id }) => (id === parameter ? "argument" : undefined));
    return [["V(", named(ref, inkFor(ref)), ") = ", ...value, suspended ? ", suspended" : ""]];
  });
}

/** The cells of one side from the position `from` up to the cursor, as far as they fit, in the row's order. */
function newest(
  view: PeekReply,
  side: Side,
  from: number,
  write: (cell: Cell) => Phrase[],
): Phrase[] {
  const cells = view[side].filter(({ position }) => position >= from);
  const count = (cells.at(-1)?.position ?? 0) + 1 - from;
  if (cells.length === 0) return [];
  const shown = (side === "active" ? cells : cells.toReversed()).slice(0, mostCopiedCells);
  const hidden = count - shown.length;
  return [...shown.flatMap(write), hidden > 0 ? `…${counted(hidden, "more cell")}` : ""];
}

/** The store, with the cell `id` written out if the step lends it or hands it back. */
function store(view: PeekReply, id: number | undefined, ink?: Ink): Phrase[] {
  const cell = view.evaluated.find((one) => one.id === id);
  if (!cell) return ["V"];
  return [
    "V₁",
    ...(cell.lent ? lentPlaceText(named(cell, ink)) : colouredCell(cell, plain, ink)),
    "V₂",
  ];
}

/** The transition that starts `by` steps from the current state, if there is one. */
export function instanceAt(player: Player, by: 0 | -1, variant: Variant): Instance | null {
  const window = { op: "peek", active: 1, evaluated: 1, history: 1, nested: 8, term: 0 } as const;
  const before = player.send({ ...window, by });
  if (!before.ok) return null;
  const { next } = before;
  const redex = before.active.at(-1);
  if (!next || !redex || next.rule === "stuck") return null;
  const stretches = [{ side: "active", from: redex.position, count: mostCopiedCells } as const];
  const after = player.send({ ...window, by: by + 1, evaluated: mostCopiedCells, stretches });
  if (!after.ok || after.step !== before.step + 1) return null;

  const rule = ruleOf(next.rule, variant);
  const roles = rule.roles(next);
  const ink = inkOf(next.rule);
  const inkAt = (place: string | undefined) => roles.find((role) => role.place === place)?.ink;
  const inkFor = ({ id }: { id: number }) => roles.find(({ ref }) => ref.id === id)?.ink;
  const places = operandsOf(redex.bite).map(({ place }) => place);
  const entry = entryText(entryOf(next, variant), (ref, at) =>
    named(ref, places[at] ? inkAt(places[at]) : undefined),
  );

  const argument = rule.effects.copies ? rule.entry(next)[1] : undefined;
  const colouring: Colouring = ({ id }) => (id === argument?.id ? "argument" : undefined);
  const write = (cell: Cell): Phrase[] =>
    colouredCell(cell, colouring, cell.id === redex.id ? ink : inkFor(cell));
  // A lent cell that the step adds to the active side, or takes from it.
  const last = after.active.at(-1);
  const growth = (last?.position ?? -1) - redex.position;
  const changed = growth < 0 ? redex : growth > 0 ? last : undefined;
  const moved = changed?.lent ? changed : undefined;
  const movedInk = moved === redex ? ink : moved && inkFor(moved);
  const looked = moved
    ? []
    : [
        ...roles.slice(0, "values" in next ? 2 : 1).map(({ ref }) => ref),
        ...("value" in next && next.value ? [next.value] : []),
      ];
  return {
    rule: next.rule,
    before: [
      "E",
      ...colouredCell(redex, (_, place) => inkAt(place), ink),
      " ▲ ",
      ...store(before, moved?.id, movedInk),
      ", H",
    ],
    after: [
      "E",
      ...newest(after, "active", redex.position, write),
      " ▲ ",
      ...newest(after, "evaluated", (before.evaluated.at(-1)?.position ?? -1) + 1, write),
      ...store(after, moved?.id, movedInk),
      ", ",
      ...entry,
      ":H",
    ],
    entry,
    lookups: lookups(before, looked, inkFor),
    inks: { z: ink, ...rule.letters(next) },
  };
}
