// The one table that says what each kind of bite has in it and how it is written. The cards, the
// tabs, predict mode and the labels for screen readers all read it.
import type { Bite, BodyCell, Ref, Sign } from "../../../wasm/api/index.js";
import { counted } from "../words.js";
import { spokenSign } from "./signs.js";

/** A variable that a bite uses. `place` is unique in the bite, and is the key of its drawing. */
export interface Operand {
  place: string;
  ref: Ref;
}

/** Nested cells. A view may give only the first few, so `cells` can be shorter than `length`. */
export interface Body {
  cells: BodyCell[];
  length: number;
}

/** A part of a bite's notation. A `binder` is written `λx.`, and a `sign` is a binary operator. */
export type FlatToken =
  Operand | { keyword: string } | { constant: string } | { sign: Sign } | { binder: Ref };

export type Token = FlatToken | { body: Body };

interface Description<Of extends Bite, Part extends Token = Token> {
  /** Whether it has no cells nested in it. Cards can draw any flat bite from its tokens alone. */
  flat: boolean;
  isValue: boolean;
  isConstant: boolean;
  /** Its parts from left to right, with any number of operands. */
  tokens(bite: Of): Part[];
  /** The operands whose values decide which rule applies. */
  needs(bite: Of): Operand[];
  /** How a screen reader says it. */
  spoken(bite: Of): string;
}

type Kind = Bite["kind"];
type BiteOf<Name extends Kind> = Extract<Bite, { kind: Name }>;

type Table = {
  [Name in Kind]:
    | (Description<BiteOf<Name>, FlatToken> & { flat: true })
    | (Description<BiteOf<Name>> & { flat: false });
};

const operand = <Place extends string>(bite: Record<Place, Ref>, place: Place): Operand => ({
  place,
  ref: bite[place],
});

const table = {
  lambda: {
    flat: false,
    isValue: true,
    isConstant: false,
    tokens: ({ parameter, body, length }) => [
      { binder: parameter },
      { body: { cells: body, length } },
    ],
    needs: () => [],
    spoken: ({ parameter, length }) =>
      `a function of ${parameter.name} with a body of ${counted(length, "cell")}`,
  },
  opened: {
    flat: true,
    isValue: false,
    isConstant: false,
    tokens: (bite) => [{ binder: bite.parameter }, operand(bite, "inside")],
    needs: () => [],
    spoken: ({ parameter, inside }) =>
      `an opened function of ${parameter.name} whose body is the cell ${inside.name}`,
  },
  apply: {
    flat: true,
    isValue: false,
    isConstant: false,
    tokens: (bite) => [operand(bite, "function"), operand(bite, "argument")],
    needs: (bite) => [operand(bite, "function")],
    spoken: (bite) => `${bite.function.name} applied to ${bite.argument.name}`,
  },
  variable: {
    flat: true,
    isValue: false,
    isConstant: false,
    tokens: (bite) => [operand(bite, "variable")],
    needs: () => [],
    spoken: ({ variable }) => `the variable ${variable.name}`,
  },
  boolean: {
    flat: true,
    isValue: true,
    isConstant: true,
    tokens: ({ value }) => [{ constant: String(value) }],
    needs: () => [],
    spoken: ({ value }) => String(value),
  },
  number: {
    flat: true,
    isValue: true,
    isConstant: true,
    tokens: ({ value }) => [{ constant: value }],
    needs: () => [],
    spoken: ({ value }) => value,
  },
  operation: {
    flat: true,
    isValue: false,
    isConstant: false,
    tokens: (bite) => [operand(bite, "left"), { sign: bite.sign }, operand(bite, "right")],
    needs: (bite) => [operand(bite, "left"), operand(bite, "right")],
    spoken: ({ left, sign, right }) => `${left.name} ${spokenSign(sign)} ${right.name}`,
  },
  if: {
    flat: true,
    isValue: false,
    isConstant: false,
    tokens: (bite) => [
      ...[{ keyword: "if" }, operand(bite, "test")],
      ...[{ keyword: "then" }, operand(bite, "ifTrue")],
      ...[{ keyword: "else" }, operand(bite, "ifFalse")],
    ],
    needs: (bite) => [operand(bite, "test")],
    spoken: ({ test, ifTrue, ifFalse }) =>
      `if ${test.name} then ${ifTrue.name} else ${ifFalse.name}`,
  },
} satisfies Table;

type FlatKind = {
  [Name in keyof typeof table]: (typeof table)[Name]["flat"] extends true ? Name : never;
}[keyof typeof table];

export type FlatBite = BiteOf<FlatKind>;

const descriptionOf = (bite: Bite): Description<Bite> => table[bite.kind];

/**
 * Code that lays out nested cells asks this, and then uses any other bite as a λ. So a second kind
 * with nested cells is a compile error there, which it would not be after `kind === "lambda"`.
 */
export const isFlat = (bite: Bite): bite is FlatBite => descriptionOf(bite).flat;

export const isValue = (bite: Bite): boolean => descriptionOf(bite).isValue;

export const isConstant = (bite: Bite): boolean => descriptionOf(bite).isConstant;

export const neededBy = (bite: Bite): Operand[] => descriptionOf(bite).needs(bite);

export const spokenBite = (bite: Bite): string => descriptionOf(bite).spoken(bite);

export function tokensOf(bite: FlatBite): FlatToken[];
export function tokensOf(bite: Bite): Token[];
export function tokensOf(bite: Bite): Token[] {
  return descriptionOf(bite).tokens(bite);
}

/** The bite's own variables, without those of its nested cells. */
export const operandsOf = (bite: Bite): Operand[] =>
  tokensOf(bite).filter((token) => "ref" in token);

/** Every variable that these bites use, including those of the nested cells that the view has. */
export function variablesOf(bites: Bite[]): Ref[] {
  const refs: Ref[] = [];
  const pending = [...bites];
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const token of tokensOf(next)) {
      if ("ref" in token) refs.push(token.ref);
      else if ("body" in token) pending.push(...token.body.cells.map((cell) => cell.bite));
    }
  }
  return refs;
}
