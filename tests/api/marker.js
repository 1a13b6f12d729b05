// Marks the lines of Steps as a teacher would: from their text alone, by naive substitution.
import { expect } from "vitest";
import { SIGNS } from "./renaming.js";
import { Tokens } from "./tokens.js";

const KEYWORDS = ["then", "else", ")", undefined, ...SIGNS.flat()];

/** Each node has the range that it was read from, without its brackets. */
export function parse(text) {
  const tokens = new Tokens(text, /[λ.()]|[^\sλ.()]+/g);
  const { peek, take, ranged } = tokens;
  function atom() {
    const first = tokens.at;
    const name = take();
    if (name !== "(") return ranged(first, { kind: "name", name, parts: [] });
    return [term(), take()][0];
  }
  function term() {
    const first = tokens.at;
    if (peek() === "λ") {
      const [, name] = [take(), take(), take()];
      return ranged(first, { kind: "lambda", name, parts: [term()] });
    }
    if (peek() === "if") {
      return ranged(first, { kind: "if", parts: [0, 1, 2].map(() => take() && term()) });
    }
    return tokens.operation(application);
  }
  function application() {
    const first = tokens.at;
    let node = atom();
    while (!KEYWORDS.includes(peek()))
      node = ranged(first, { kind: "apply", parts: [node, atom()] });
    return node;
  }
  return term();
}

const mapParts = (node, change) => ({ ...node, parts: node.parts.map(change) });
const nodesOf = (node) => [node, ...node.parts.flatMap(nodesOf)];
const exactly = ({ kind, name, parts }) => `(${kind} ${name ?? ""} ${parts.map(exactly).join("")})`;

/** The same for terms that are α-equivalent once the names in `definitions` are expanded. */
export function nameless(node, definitions = {}, binders = []) {
  const { kind, name, parts } = node;
  if (kind === "name" && binders.includes(name)) return `#${binders.indexOf(name)}`;
  if (kind === "name")
    return name in definitions ? nameless(parse(definitions[name]), definitions) : name;
  const inner = kind === "lambda" ? [name, ...binders] : binders;
  return `(${kind} ${parts.map((part) => nameless(part, definitions, inner)).join(" ")})`;
}

function isFreeIn(name, node) {
  if (node.name === name) return node.kind === "name";
  return node.parts.some((part) => isFreeIn(name, part));
}

/** Puts `value` for `name`, and adds each binder that captures one of its variables to `captors`. */
function substitute(node, name, value, captors) {
  if (!isFreeIn(name, node)) return node;
  if (node.kind === "name") return value;
  if (node.kind === "lambda" && isFreeIn(node.name, value)) captors.push(node.from);
  return mapParts(node, (part) => substitute(part, name, value, captors));
}

function isEtaRedex({ kind, name, parts: [body] }) {
  if (kind !== "lambda" || body.kind !== "apply") return false;
  return exactly(body.parts[1]) === exactly(parse(name)) && !isFreeIn(name, body.parts[0]);
}

/** As text, or undefined if the node is no δ-redex. */
function computed({ kind, parts }) {
  const names = parts.map(({ kind, name }) => (kind === "name" ? name : ""));
  if (!SIGNS.flat().includes(kind)) return undefined;
  const isEquation = { "==": names[0] === names[1], "!=": names[0] !== names[1] }[kind];
  if (names.every((name) => /^(true|false)$/.test(name))) return isEquation?.toString();
  if (!names.every((name) => /^-?\d+$/.test(name))) return undefined;
  const [a, b] = names.map(BigInt);
  const tests = { "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b };
  const sums = { "+": a + b, "-": a - b, "*": a * b, ...(b ? { "/": a / b, "%": a % b } : {}) };
  const fits = kind in sums && BigInt.asIntN(64, sums[kind]) === sums[kind];
  return (fits ? sums[kind] : (isEquation ?? tests[kind]))?.toString();
}

const isRedex = ({ kind, parts, parts: [first] }) =>
  computed({ kind, parts }) !== undefined ||
  (kind === "apply" && first.kind === "lambda") ||
  (kind === "if" && first.kind === "name" && ["true", "false"].includes(first.name));

function contract(node, move, captors) {
  const [first, second, third] = node.parts;
  expect(move === "eta" ? isEtaRedex(node) : isRedex(node)).toBe(true);
  if (move === "delta") return parse(computed(node));
  expect(node.kind).toBe({ beta: "apply", if: "if", eta: "lambda" }[move]);
  if (move === "eta") return first.parts[0];
  if (move === "if") return first.name === "true" ? second : third;
  return substitute(first.parts[0], first.name, second, captors);
}

/** Reduces at the places of `line`'s marks, in `term`, which has the same shape. */
function reduce(line, term, captors) {
  let found = 0;
  const walk = (model, node) => {
    const marked = line.marks.some(({ from, to }) => from === model.from && to === model.to);
    if (!marked) return mapParts(node, (part, index) => walk(model.parts[index], part));
    found++;
    return contract(node, line.next, captors);
  };
  const result = walk(parse(line.term), term);
  expect(found).toBe(Math.max(line.marks.length, 1));
  return result;
}

function markReduction(line, next) {
  const captors = [];
  const term = parse(line.term);
  expect(exactly(parse(next.term))).toBe(exactly(reduce(line, term, captors)));
  expect(captors).toEqual([]);
  if (line.next !== "beta" || line.note.includes("…")) return;
  const redexes = line.marks.map(({ from, to }) => line.term.slice(from, to));
  const substitutions = redexes.map((text) => {
    const [{ name }, { from, to }] = parse(text).parts;
    return `${name} := ${text.slice(from, to)}`;
  });
  expect(substitutions).toContain(line.note);
}

function markRenaming(line, next, mustBeNeeded) {
  const [before, after] = [parse(line.term), parse(next.term)];
  expect(nameless(after)).toBe(nameless(before));
  const renamed = nodesOf(after);
  const changed = nodesOf(before)
    .filter((node, index) => node.kind === "lambda" && node.name !== renamed[index].name)
    .map(({ from }) => from);
  expect(changed.length).toBeGreaterThan(0);
  expect(line.marks.map(({ from }) => from)).toEqual(changed);
  if (next.next !== "beta" || !mustBeNeeded) return;
  const captors = [];
  reduce(next, before, captors);
  expect(changed).toEqual(captors.sort((a, b) => a - b));
}

function markUnfolding(line, next, definitions) {
  const [before, after] = [parse(line.term), parse(next.term)];
  if (definitions) expect(nameless(after, definitions)).toBe(nameless(before, definitions));
  const walk = (old, node) => {
    if (line.marks.some(({ from, to }) => from === old.from && to === old.to)) {
      return expect(old.kind).toBe("name");
    }
    expect([node.kind, node.name]).toEqual([old.kind, old.name]);
    for (const [index, part] of old.parts.entries()) walk(part, node.parts[index]);
  };
  walk(before, after);
}

/** Fails unless each line follows from the one before. The lines must not be cut. */
export function markRows(rows, definitions) {
  const lines = rows.flatMap((row) => row.lines.map((line) => ({ ...line, index: row.index })));
  for (const [at, next] of lines.slice(1).entries()) {
    const line = lines[at];
    try {
      expect([next.by, line.cut]).toEqual([line.next, false]);
      if (line.next === "alpha")
        markRenaming(line, next, line.index === 0 || line.index % 1000 > 0);
      else if (line.next === "unfold") markUnfolding(line, next, definitions);
      else markReduction(line, next);
    } catch (error) {
      error.message += `\nin row ${line.index}: ${line.term}\n${next.by}: ${next.term}`;
      throw error;
    }
  }
}

export const hasRedex = (text) => nodesOf(parse(text)).some(isRedex);
export const hasEtaRedex = (text) => nodesOf(parse(text)).some(isEtaRedex);
