// What predict mode says about one transition: the facts that decide its rule, and why they do.
import type { Cell, Ref, Rule } from "../../../wasm/api/index.js";
import type { Direction, Player } from "../../playback/player.js";
import type { Variant } from "../../rules/description.js";
import { ruleName, ruleOf } from "../../rules/table.js";
import { shortened } from "../../scene/metrics.js";
import { isConstant, neededBy } from "../../scene/notation/bites.js";
import { biteText, cellText, type TextStyle } from "../../scene/notation/cells.js";
import { entryText } from "../../scene/notation/entries.js";

export interface Question {
  direction: Direction;
  answer: Rule;
  variant: Variant;
  /** The part of the state that decides it, for those who cannot see it on the stage. */
  clue: string;
  /** Why the answer is what it is. */
  reason: string;
}

const nameOf = ({ name }: Pick<Ref, "name">): string => shortened(name, 16);

/** A clue writes the first two cells of a body, and nothing of the bodies in those. */
const brief: TextStyle<string> = { variable: nameOf, cellName: nameOf, cellsPerBody: [2] };

const closed = (sentence: string): string => (sentence.endsWith("…") ? sentence : `${sentence}.`);

/** The cell may be far from the cursor, and so not in the stage's view. */
function cellOf(player: Player, ref: Ref): Cell | undefined {
  const only = { active: 0, evaluated: 0, history: 0, term: 0 };
  const reply = player.send({ op: "view", ...only, cells: [ref.id] });
  return reply.ok ? reply.evaluated.find(({ id }) => id === ref.id) : undefined;
}

/**
 * Says what the cells named by `refs` hold. `head` is the one that decides the rule: the first that
 * is lent or suspended, or else the first that is not a constant, or else the first of all.
 */
function lookUp(player: Player, refs: Ref[]): { holding: string; head: Ref | undefined } {
  const cells = refs.map((ref) => cellOf(player, ref));
  const facts = refs.map((ref, at) => {
    const cell = cells[at];
    return `${nameOf(ref)} ${cell ? condition(cell) : "is free"}`;
  });
  const waiting = cells.findIndex((cell) => cell?.lent || cell?.suspended);
  const open = cells.findIndex((cell) => !cell || !isConstant(cell.bite));
  const holding = facts.length > 0 ? `, and ${[...new Set(facts)].join(" and ")}` : "";
  return { holding, head: refs[waiting] ?? refs[open] ?? refs[0] };
}

function condition({ bite, lent, suspended }: Cell): string {
  if (lent) return "is lent";
  return suspended ? "is suspended" : `holds ${biteText(bite, brief).join("")}`;
}

const activeCellText = (cell: Cell): string =>
  `${cellText(cell, brief).join("")}${cell.lent && !cell.marked ? ", which is lent" : ""}`;

function forward(player: Player): Question | null {
  const { view } = player.snapshot;
  const [next, cell] = [view?.next, view?.active.at(-1)];
  if (!next || !cell || next.rule === "stuck" || view?.state.status !== "running") return null;
  const [{ bite }, name] = [cell, nameOf(cell)];
  const variant = view.state;
  // Only outside the paper's machine can a bare variable call for a step of its own.
  const bare = variant.strategy && bite.kind === "variable";
  const needed = bare ? [bite.variable] : neededBy(bite).map(({ ref }) => ref);
  const { holding, head } = lookUp(player, needed);
  const reason = ruleOf(next.rule, variant).question.whyNext(
    name,
    head && { ...head, name: nameOf(head) },
    next,
  );
  const clue = `The active cell at the cursor is ${activeCellText(cell)}${holding}`;
  return { direction: 1, answer: next.rule, variant, clue: closed(clue), reason };
}

function backward(player: Player): Question | null {
  const { view } = player.snapshot;
  const entry = view?.history[0];
  if (!view || !entry) return null;
  const variant = view.state;
  const { binder, question } = ruleOf(entry.rule, variant);
  const shown = entryText({ ...entry, binder }, nameOf).join("");
  const { holding, head } = lookUp(player, entry.names.slice(0, entry.sign ? 2 : 1));
  const reason = question.whyLast(shown, head && nameOf(head));
  const newest = `The newest history entry is ${shown}${binder ? "" : holding}`;
  // One name does not tell the rule by itself.
  const last = entry.names.length === 1 && !binder ? view.active.at(-1) : undefined;
  const clue = last
    ? `${closed(newest)} The cell at the cursor is ${activeCellText(last)}`
    : newest;
  return { direction: -1, answer: entry.rule, variant, clue: closed(clue), reason };
}

/** The question about the player's current state, or null if there is no step in that direction. */
export function questionAt(player: Player, direction: Direction): Question | null {
  return direction > 0 ? forward(player) : backward(player);
}

export function explanation({ direction, answer, variant, reason }: Question, guess: Rule): string {
  if (guess === answer) return `Yes, ${ruleName(answer)}: ${reason}.`;
  const { name, question } = ruleOf(guess, variant);
  const wrong = `Not ${name}, which ${direction > 0 ? question.needs : question.leaves}.`;
  return `${wrong} Here ${reason}: ${ruleName(answer)}.`;
}
