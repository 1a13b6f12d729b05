// How predict mode explains a wrong answer.
import { expect, onTestFinished, test } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { explanation, questionAt } from "../../web/element/predict/question.js";
import { Player } from "./product.js";

const paper = { source: "(λx. x (x x)) λy. y" };
const branch = {
  source: "(λb. if b then false else true) true",
  options: { booleans: "primitive" },
};
const [next, back] = [1, -1];

test.each([
  [paper, 0, next, "m1", /Not m₁, which needs a call.*z₂ already holds a value.*: sea\./],
  [paper, 2, next, "m2", /\* calls z₁, whose body is more than a variable.*: m₁\./],
  [paper, 3, next, "sea", /z₄ calls z₂, whose body is just a variable.*: m₂\./],
  [paper, 3, back, "m2", /⟨z₁,z₂⟩ was a call of z₁.*: m₁\./],
  [paper, 5, back, "sea", /leaves an empty entry.*⟨z₂,z₄⟩ was a call of z₂.*: m₂\./],
  [{ source: "g a" }, 0, next, "m1", /\* is inert, because g is a free variable.*: sea\./],
  [{ source: "g a b" }, 1, next, "m2", /z₁ holds g a.*z₁ waits on a free variable.*: sea\./],
  [branch, 5, next, "m2", /\* tests z₂, which holds a boolean.*: if\./],
  [branch, 6, back, "m1", /⟨z₂,z₅,z₆⟩ names a test.*: if\./],
])(
  "%j at step %i, facing %i: not %s",
  async ({ source, options }, step, direction, guess, words) => {
    const player = new Player();
    player.attach(await createMachine());
    onTestFinished(() => player.attach(null));
    await player.load(source, options, step);
    const question = questionAt(player, direction);
    expect(`${question.clue} ${explanation(question, guess)}`).toMatch(words);
  },
);
