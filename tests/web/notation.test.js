import { expect, test } from "vitest";
import { operandsOf, spokenBite, variablesOf } from "../../web/scene/notation/bites.js";
import { biteText, cellText } from "../../web/scene/notation/cells.js";
import { entryText, entryTokens, spokenEntry } from "../../web/scene/notation/entries.js";

const [x, y, w, v] = ["x", "y", "w", "v"].map((name, id) => ({ id, name, kind: "cell" }));
const nameOf = ({ name }) => name;
const plain = { variable: nameOf };
const cell = (name, bite) => ({ id: 9, name, bite });
const lambda = (parameter, ...body) => ({ kind: "lambda", parameter, length: body.length, body });
const apply = { kind: "apply", function: x, argument: y };
const nested = lambda(x, cell("*", apply), cell("z", lambda(w, cell("*", apply))));

test.each([
  ["x y", "x applied to y", apply],
  ["x", "the variable x", { kind: "variable", variable: x }],
  ["true", "true", { kind: "boolean", value: true }],
  ["-7", "-7", { kind: "number", value: "-7" }],
  ["x × y", "x times y", { kind: "operation", sign: "*", left: x, right: y }],
  ["if x then y else w", "if x then y else w", { kind: "if", test: x, ifTrue: y, ifFalse: w }],
  [
    "λx.y",
    "an opened function of x whose body is the cell y",
    { kind: "opened", parameter: x, inside: y },
  ],
  ["λx.[*←x y][z←λw.[*←x y]]", "a function of x with a body of 2 cells", nested],
])("%s is read aloud as “%s”", (written, spoken, bite) => {
  expect(biteText(bite, plain).join("")).toBe(written);
  expect(spokenBite(bite)).toBe(spoken);
});

test("cells that the view or the style leaves out become an ellipsis", () => {
  const written = (bite, cellsPerBody) => biteText(bite, { ...plain, cellsPerBody }).join("");
  expect(written(nested, [1])).toBe("λx.[*←x y]…");
  expect(written(nested, [2])).toBe("λx.[*←x y][z←λw.…]");
  expect(written({ ...nested, length: 3 })).toBe("λx.[*←x y][z←λw.[*←x y]]…");
});

test("a cell ends with its mode", () => {
  const written = (mode) => cellText({ ...cell("z", apply), ...mode }, plain).join("");
  const modes = [{}, { suspended: true }, { marked: true }];
  expect(modes.map(written)).toEqual(["[z←x y]", "[z←x y]?", "[z←x y]↓"]);
});

test("the variables of nested cells are used by a λ, but are not its operands", () => {
  expect(operandsOf(nested)).toEqual([]);
  expect(variablesOf([nested]).map(nameOf).sort()).toEqual(["x", "x", "y", "y"]);
});

test.each([
  ["⟨⟩", "⟨⟩", { names: [] }],
  ["⟨λx⟩", "⟨λx⟩", { names: [x], binder: "λ" }],
  ["⟨x×y⟩", "⟨x * y⟩", { names: [x, y], sign: "*" }],
  ["⟨x,y,w,v,x⟩", "⟨x, y, w, v, x⟩", { names: [x, y, w, v, x] }],
])("the entry %s has the label %s, and a key for each token", (written, spoken, entry) => {
  expect(entryText(entry, nameOf).join("")).toBe(written);
  expect(spokenEntry(entry)).toBe(spoken);
  const keys = entryTokens(entry).map(({ key }) => key);
  expect(new Set(keys).size).toBe(keys.length);
});
