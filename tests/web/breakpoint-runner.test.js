import { expect, test } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { Player } from "../../web/playback/player.js";

/** A player that stops at calls of `definitions`, and the stops that it has reported. */
async function watched(source, ...definitions) {
  const player = new Player();
  player.attach(await createMachine());
  await player.load(source);
  const stops = [];
  player.stopAt({
    breakpoints: () => definitions.map((definition) => ({ definition })),
    stopped: (hits, { step }) => stops.push(`${hits.map((hit) => definitions[hit])} at ${step}`),
  });
  return [player, stops];
}

test("a run stops at each breakpoint, either way, and at one on step 0 just once", async () => {
  const [player, stops] = await watched("sq x = mult x x\nsq 3", "sq", "mult");
  const reached = [];
  for (const direction of [1, 1, 1, -1, -1]) {
    await player.run(direction);
    reached.push(player.step);
  }
  expect(reached).toEqual([0, 3, 5, 3, 0]);
  expect(stops).toEqual(["sq at 0", "mult at 3", "mult at 3", "sq at 0"]);
});

test("play stops there too, and a seek does not", async () => {
  const [player, stops] = await watched("twice x = succ (succ x)\ntwice 3", "succ");
  await player.play();
  expect([player.step, player.snapshot.activity.kind]).toEqual([1, "idle"]);
  await player.seek(0);
  await player.seek(4);
  expect([player.step, stops]).toEqual([4, ["succ at 1"]]);
});

test("with its watch taken away a player runs to the end", async () => {
  const [player, stops] = await watched("sq x = mult x x\nsq 3", "mult");
  player.stopAt(null);
  await player.run(1);
  expect([player.step, stops]).toEqual([5, []]);
});

test("a run over a cell ends when that cell has crossed", async () => {
  const [player] = await watched("plus 2 3");
  await player.run(1, { over: player.snapshot.view.next.cell.id });
  expect(player.snapshot.view.evaluated.at(-1).name).toBe("z₁");
  expect(player.step).toBe(2);
});
