// Terms as a reader sees them in a line: with `let`, `if`, lists, and names for definitions.
// A variable is a de Bruijn index, and each node keeps the range of text that it was read from.
import { SIGNS } from "../renaming.js";
import { Tokens } from "../tokens.js";

const ENDS_APPLICATION = ["then", "else", "in", ")", "]", ",", undefined, ...SIGNS.flat()];

export const lambda = (name, body) => ({ kind: "lambda", name, parts: [body] });
export const apply = (...parts) => parts.reduce((f, x) => ({ kind: "apply", parts: [f, x] }));
export const variable = (index) => ({ kind: "variable", index, parts: [] });
export const constant = (value) => ({ kind: "constant", value, parts: [] });
/** `definition` is `{ term }`, and is the same object wherever the name means the same. */
const named = (name, definition) => ({ kind: "name", name, definition, parts: [] });

/** Whether a node binds a variable in its part number `at`. */
const bindsIn = ({ kind }, at) => kind === "lambda" || kind === "rec" || (kind === "let" && at > 0);

/** Changes each variable that is free in `node`. `depth` counts the binders on the way to it. */
function mapFree(node, change, depth = 0) {
  if (node.kind === "variable") return node.index < depth ? node : change(node.index, depth);
  const parts = node.parts.map((part, at) => mapFree(part, change, depth + bindsIn(node, at)));
  return { ...node, parts };
}

export const substitute = (body, value) =>
  mapFree(body, (index, depth) =>
    index > depth ? variable(index - 1) : mapFree(value, (free) => variable(free + depth)),
  );

const mentions = (node, definition) =>
  node.definition === definition || node.parts.some((part) => mentions(part, definition));

/** What the names in a text mean. */
export class Scope {
  definitions = new Map();
  data = new Map();

  constructor({ hasNumbers, hasBooleans, isLazy }) {
    Object.assign(this, { hasNumbers, hasBooleans, isLazy });
  }

  /** A numeral, a pair or a list is a name for its Church encoding. */
  datum(text, encode) {
    if (!this.data.has(text)) this.data.set(text, { term: encode() });
    return named(text, this.data.get(text));
  }

  meaningOf(name) {
    if (this.definitions.has(name)) return named(name, this.definitions.get(name));
    if (this.hasBooleans && /^(true|false)$/.test(name)) return constant(name === "true");
    if (!/^-?\d+$/.test(name)) return { kind: "free", name, parts: [] };
    if (this.hasNumbers) return constant(BigInt(name));
    const body = () =>
      Array.from({ length: Number(name) }).reduce((x) => apply(variable(1), x), variable(0));
    return this.datum(name, () => lambda("f", lambda("x", body())));
  }

  /** `f x y = …`. It may name itself, or be `Z F` or `Y F`, which means `F f`. */
  define(text, isOwn) {
    const [, name, parameters, body] = text.match(/^(\S+) (.*?)= (.*)$/s);
    const definition = { isOwn };
    const fixed = this.definitions.get(this.isLazy ? "Y" : "Z");
    // An earlier definition of the name is still there, with a prime.
    if (this.definitions.has(name)) this.definitions.set(`${name}′`, this.definitions.get(name));
    this.definitions.set(name, definition);
    const term = parse(parameters ? `λ${parameters}. ${body}` : body, this);
    const [combinator, functional] = term.kind === "apply" ? term.parts : [];
    const spelt = functional?.definition?.term ?? functional;
    const isRecursion = ["Z", "Y"].includes(combinator?.name) && spelt.kind === "lambda";
    definition.term = isRecursion ? substitute(spelt.parts[0], named(name, definition)) : term;
    const functionalOfText = () => parse(`λ${name} ${parameters}. ${body}`, this);
    if (isRecursion) definition.typed = term;
    else if (mentions(term, definition))
      definition.typed = apply(named("Z", fixed), functionalOfText());
  }
}

export function parse(text, scope) {
  const tokens = new Tokens(text, /[λ.()[\],]|[^\sλ.()[\],]+/g);
  const { peek, take, ranged } = tokens;
  const binders = [];

  function under(name, read) {
    binders.unshift(name);
    const node = read();
    binders.shift();
    return node;
  }
  function parametersUpTo(sign) {
    const name = take();
    return name === sign
      ? term()
      : lambda(
          name,
          under(name, () => parametersUpTo(sign)),
        );
  }
  function items(closer) {
    const found = [];
    while (peek() !== closer) found.push([term(), peek() === "," && take()][0]);
    take();
    return found;
  }
  function atom() {
    const first = tokens.at;
    const token = take();
    if (token !== "(" && token !== "[") {
      const index = binders.indexOf(token);
      return ranged(first, index < 0 ? scope.meaningOf(token) : variable(index));
    }
    const parts = items(token === "(" ? ")" : "]");
    if (token === "(" && parts.length === 1) return parts[0];
    const list = (rest, item) => apply(variable(1), item, rest);
    const encode = () =>
      token === "("
        ? lambda("s", apply(variable(0), ...parts))
        : lambda("c", lambda("n", parts.reduceRight(list, variable(0))));
    const { from, to } = tokens.rangeFrom(first);
    return ranged(first, scope.datum(text.slice(from, to), encode));
  }
  function term() {
    const first = tokens.at;
    if (peek() === "λ") return ranged(first, take() && parametersUpTo("."));
    if (peek() === "if")
      return ranged(first, { kind: "if", parts: [0, 1, 2].map(() => take() && term()) });
    if (peek() !== "let") return tokens.operation(application);
    take();
    const kind = peek() === "rec" ? take() : "let";
    const name = take();
    const value = kind === "rec" ? under(name, () => parametersUpTo("=")) : parametersUpTo("=");
    take();
    return ranged(first, { kind, name, parts: [value, under(name, term)] });
  }
  function application() {
    const first = tokens.at;
    let node = atom();
    while (!ENDS_APPLICATION.includes(peek()))
      node = ranged(first, apply(node, peek() === "λ" ? term() : atom()));
    return node;
  }
  const whole = term();
  if (peek() !== undefined) throw new Error(`Cannot read ${text} from ${peek()}`);
  return whole;
}

/** Whether two nodes are alike, apart from their parts and the names of their binders. */
export const isAlike = (a, b) =>
  a.kind === b.kind &&
  a.index === b.index &&
  a.value === b.value &&
  a.definition === b.definition &&
  (a.kind !== "free" || a.name === b.name);

export const isAlphaEqual = (a, b) =>
  isAlike(a, b) && a.parts.every((part, at) => isAlphaEqual(part, b.parts[at]));

export const isIdentical = (a, b) =>
  isAlike(a, b) && a.name === b.name && a.parts.every((part, at) => isIdentical(part, b.parts[at]));

/** The same once names are replaced by their definitions. */
export function isEqualByDefinition(a, b, depth = 12) {
  if (isAlike(a, b))
    return a.parts.every((part, at) => isEqualByDefinition(part, b.parts[at], depth));
  const meanings = ({ definition }) => [definition?.term, definition?.typed].filter(Boolean);
  return (
    depth > 0 &&
    (meanings(a).some((term) => isEqualByDefinition(term, b, depth - 1)) ||
      (!a.definition && meanings(b).some((term) => isEqualByDefinition(a, term, depth - 1))))
  );
}

export const depthIn = (node, at) => Number(bindsIn(node, at));
