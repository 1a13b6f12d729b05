import { expect, test } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { followUpsOf } from "../../web/app/features/debug/follow-ups.js";

/** The values that the result was computed from, each with those that it was, and so on. */
async function ancestry(source, options) {
  const machine = await createMachine();
  machine.send({ op: "load", source, options });
  machine.send({ op: "seek", step: 1000 });
  const behind = (cell) => {
    const { changed } = machine.send({ op: "origin", cell });
    return (changed ? followUpsOf(changed) : []).flatMap(({ id, label }) => [
      ...(label.match(/(?<= = ).*/) ?? []),
      ...behind(id),
    ]);
  };
  const { id } = machine.send({ op: "view" }).evaluated.find(({ name }) => name === "*");
  const values = behind(id);
  machine.close();
  return values;
}

test.each(["value", "name", "need"])("by %s, either operand can be followed", async (strategy) => {
  expect(await ancestry("(1 + 2) * (9 - 4)", { strategy })).toEqual(["3", "1", "2", "5", "9", "4"]);
});

test("an operand that is used twice is offered once", async () => {
  expect(await ancestry("(λx. x * x) (2 + 3)")).toEqual(["5", "2", "3"]);
});
