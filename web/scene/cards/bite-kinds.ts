// Each kind of bite says here, once, what its operands are and how it reads. A λ alone has a body.
import type { Bite, LambdaBite, Ref, Sign } from "../../../wasm/api/index.js";

export type FlatBite = Exclude<Bite, LambdaBite>;

/** `place` is its field in the bite, and its key in a drawing. */
export interface Operand {
  place: string;
  ref: Ref;
}

export type Token =
  Operand | { keyword: string } | { constant: string } | { sign: string } | { binder: Ref };

interface Kind<Of extends FlatBite> {
  /** In the order of writing, with a space between each two. */
  tokens(bite: Of): Token[];
  /** The operands that decide which rule applies. */
  needs?(bite: Of): Operand[];
  /** For a screen reader, where reading the tokens aloud would not do. */
  spoken?(bite: Of): string;
}

const operand = <Place extends string>(bite: Record<Place, Ref>, place: Place): Operand => ({
  place,
  ref: bite[place],
});

/** Among cells, `*` is the name of one. */
export const drawnSign = (sign: string): string => (sign === "*" ? "×" : sign);

const spokenSigns: Record<Sign, string> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "divided by",
  "%": "modulo",
  "==": "equals",
  "!=": "differs from",
  "<": "is less than",
  "<=": "is at most",
  ">": "is greater than",
  ">=": "is at least",
};

const kinds: { [Name in FlatBite["kind"]]: Kind<Extract<FlatBite, { kind: Name }>> } = {
  apply: {
    tokens: (bite) => [operand(bite, "function"), operand(bite, "argument")],
    needs: (bite) => [operand(bite, "function")],
    spoken: (bite) => `${bite.function.name} applied to ${bite.argument.name}`,
  },
  variable: {
    tokens: (bite) => [operand(bite, "variable")],
    spoken: ({ variable }) => `the variable ${variable.name}`,
  },
  opened: {
    tokens: (bite) => [{ binder: bite.parameter }, operand(bite, "inside")],
    spoken: ({ parameter, inside }) =>
      `an opened function of ${parameter.name} whose body is the cell ${inside.name}`,
  },
  boolean: {
    tokens: ({ value }) => [{ constant: String(value) }],
  },
  if: {
    tokens: (bite) => [
      ...[{ keyword: "if" }, operand(bite, "test")],
      ...[{ keyword: "then" }, operand(bite, "ifTrue")],
      ...[{ keyword: "else" }, operand(bite, "ifFalse")],
    ],
    needs: (bite) => [operand(bite, "test")],
  },
  number: {
    tokens: ({ value }) => [{ constant: value }],
  },
  operation: {
    tokens: (bite) => [
      operand(bite, "left"),
      { sign: drawnSign(bite.sign) },
      operand(bite, "right"),
    ],
    needs: (bite) => [operand(bite, "left"), operand(bite, "right")],
    spoken: ({ left, sign, right }) => `${left.name} ${spokenSigns[sign]} ${right.name}`,
  },
};

const kindOf = (bite: FlatBite): Kind<FlatBite> => kinds[bite.kind];

export const tokensOf = (bite: FlatBite): Token[] => kindOf(bite).tokens(bite);

export const operandsOf = (bite: Bite): Operand[] =>
  bite.kind === "lambda" ? [] : tokensOf(bite).filter((token) => "ref" in token);

export const neededBy = (bite: Bite): Operand[] =>
  bite.kind === "lambda" ? [] : (kindOf(bite).needs?.(bite) ?? []);

export const isConstant = (bite: Bite): boolean =>
  bite.kind !== "lambda" && tokensOf(bite).some((token) => "constant" in token);

export const isValue = (bite: Bite): boolean => bite.kind === "lambda" || isConstant(bite);

/** What stands between the names of a history entry, or of the entry that a step pushes. */
export const separatorOf = (entry: object): string =>
  "sign" in entry && typeof entry.sign === "string" ? drawnSign(entry.sign) : ",";

/** The bite as text, with each operand as `write` gives it. */
export function spelled<Name>(
  bite: FlatBite,
  write: (operand: Operand) => Name,
): (Name | string)[] {
  return tokensOf(bite).flatMap((token, index, tokens) => {
    if ("binder" in token) return ["λ", write({ place: "parameter", ref: token.binder }), "."];
    const text = "ref" in token ? write(token) : Object.values(token).join("");
    const before = tokens[index - 1];
    return before && !("binder" in before) ? [" ", text] : [text];
  });
}

export const spoken = (bite: FlatBite): string =>
  kindOf(bite).spoken?.(bite) ?? spelled(bite, ({ ref }) => ref.name).join("");

/** Every variable that these bites use, as far as their bodies are spelled out. */
export function variablesOf(bites: Bite[]): Ref[] {
  const refs: Ref[] = [];
  const pending = [...bites];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === "lambda") pending.push(...next.body.map((cell) => cell.bite));
    else refs.push(...operandsOf(next).map(({ ref }) => ref));
  }
  return refs;
}
