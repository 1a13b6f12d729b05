import { expect, test } from "vitest";
import { plainText } from "../../web/rules/words/phrases.js";
import { sentence } from "../../web/rules/words/sentence.js";
import { by, fact, twice, views } from "./scene-helpers.js";

/** Every sentence of a run, with each cell's number left out. */
async function told(source, options, undoing = false) {
  const run = await views(source, { ...options, count: 400 });
  return run.map((view) => plainText(sentence(view, undoing).what).replace(/[₀-₉]+/g, ""));
}

const double = "double n = n + n; double (if 1 < 2 then 3 * 4 else 0)";

test.each([
  [fact, "value", "Call iszero on 0: its body is copied into z, with z in place of n."],
  [
    fact,
    "value",
    "Unroll the recursion of fact: the body of z is copied into z, with z in place of v.",
  ],
  [fact, "value", "Call fact on 2: its body is copied into z, with z in place of n."],
  [
    double,
    "need",
    "The test is true, so z now just names 3 * 4 (in z), which is suspended and stays shared.",
  ],
  [
    "K (pred 1) 2",
    "name",
    "Call K (pred 1) on 2: it ignores its argument and returns pred 1, so * gets what z holds.",
  ],
  [double, "value", "Nothing is left to evaluate. After 2 β-steps, * holds the result, 24."],
])("%s by %s says: %s", async (source, strategy, words) => {
  expect(await told(source, by(strategy))).toContain(words);
});

test("the way back speaks of values too", async () => {
  expect(await told(fact, {}, true)).toContain(
    "The copy of the body is dropped, and z applies iszero to 0 again.",
  );
});

test.each(["value", "name", "need"])("by %s a term with no words has names", async (strategy) => {
  expect((await told(twice, by(strategy))).filter((one) => /Call|\(in /.test(one))).toEqual([]);
});

test("nothing takes the place of a parameter that is not used", async () => {
  expect(await told("(λx. a a) λy. y")).toContain(
    "z holds a function. Its body is copied into *, and makes no use of z.",
  );
});
