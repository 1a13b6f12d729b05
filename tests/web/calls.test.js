import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { callsAtStop } from "../../web/app/features/debug/calls-at-stop.js";
import { findMisses } from "../../web/app/features/debug/misses.js";
import { withCalls } from "../../web/app/features/share/calls.js";
import { fittedCrumbs, idleText, spokenCalls } from "../../web/element/calls/words.js";
import { barsOf } from "../../web/playback/bars.js";
import { canPass, passCall } from "../../web/playback/calls.js";
import { callText, callWithResult } from "../../web/scene/calls.js";
import { Player } from "./product.js";

const sum = "sum n = if iszero n then 1 else plus n (sum (pred n)); sum 3";
const deep = "sum n = if n == 0 then 0 else n + sum (n - 1); sum 100000";
let player;

beforeEach(async () => {
  player = new Player();
  player.attach(await createMachine());
});
afterEach(() => player.attach(null));

const calls = () => player.snapshot.view.calls;
const stack = () => calls().stack.map(callText);
const siteOf = (source, text) => {
  const { from, to } = player.send({ op: "site", at: source.indexOf(text) }).site;
  return { from, to };
};

/** Runs to the first stop at `breakpoint`, and takes it away again. Gives the coming call. */
async function runTo(breakpoint) {
  let call;
  const stopped = (_hits, _state, coming) => {
    call = coming;
  };
  player.stopAt({ breakpoints: () => [breakpoint], stopped });
  await player.run(1);
  player.stopAt(null);
  return call;
}

describe("Over and Out", () => {
  test("Out returns from one call at a time, and Back over meets each result again", async () => {
    await player.load(sum);
    await runTo(siteOf(sum, "1 else"));
    expect(stack()).toEqual(["sum 3", "sum 2", "sum 1", "sum 0"]);
    const results = ["sum 0 → 1", "sum 1 → 2", "sum 2 → 4", "sum 3 → 7"];
    for (const result of results) {
      await passCall(player, "out");
      expect(callWithResult(calls().returned)).toBe(result);
    }
    expect(canPass(player.snapshot.view, "out")).toBe(false);
    for (const result of results.toReversed().slice(1)) {
      await passCall(player, "backOver");
      expect(callWithResult(calls().returned)).toBe(result);
    }
    await passCall(player, "backOut");
    expect([stack().at(-1), callText(calls().next)]).toEqual(["sum 1", "sum 0"]);
    await passCall(player, "over");
    expect(callWithResult(calls().returned)).toBe("sum 0 → 1");
  });

  test("they stop at a breakpoint, in both directions", async () => {
    await player.load(sum);
    const stops = [];
    const breakpoints = [siteOf(sum, "1 else")];
    player.stopAt({ breakpoints: () => breakpoints, stopped: (_, { step }) => stops.push(step) });
    await passCall(player, "over");
    await player.seek(1e6);
    await passCall(player, "backOut");
    expect(stops).toEqual([player.step, player.step]);
    expect(stack().at(-1)).toBe("sum 0");
  });

  test("a program with no function has neither", async () => {
    await player.load("(λx. x (x x)) λy. y");
    await passCall(player, "over");
    expect(player.step).toBe(0);
  });
});

test("the bars are fetched for a program, and not for each step", async () => {
  await player.load(sum);
  expect(barsOf(player).map(callWithResult)).toEqual([
    "sum 3 → 7",
    "sum 2 → 4",
    "sum 1 → 2",
    "sum 0 → 1",
  ]);
  await player.seek(50);
  const send = vi.spyOn(player, "send");
  barsOf(player);
  expect(send).not.toHaveBeenCalled();
  await player.load("id x = x; id y");
  expect(barsOf(player).map(callText)).toEqual(["id y"]);
});

describe("the breadcrumb", () => {
  const worded = (room) =>
    fittedCrumbs(calls(), room, true).map((one) => (one.name ? callText(one) : one));

  test("folds to its room, and counts what it leaves out", async () => {
    await player.load(deep);
    await player.run(1, { call: 100_000 });
    player.move(-1);
    expect(worded(60)).toEqual(["sum 100000", 99_998, "sum 1", "sum 0"]);
    expect(worded(20)).toEqual([100_000, "sum 0"]);
    expect(spokenCalls(calls(), player.step)).toBe(" In sum 0, with 100,000 calls waiting.");
  });

  test("starts with the term that waits, if there is room for all the calls too", async () => {
    await player.load("sq x = x * x; both x = sq x + 1; 2 * both 3");
    await player.run(1, { call: 1 });
    player.move(-1);
    expect(worded(60)).toEqual(["2 * □", "both 3", "sq 3"]);
    expect(worded(35)).toEqual(["both 3", "sq 3"]);
  });

  test("has something to say when no call is open", async () => {
    const idle = () => idleText(calls(), player.snapshot.view.state);
    await player.load(sum);
    expect(idle()).toBe("No call has begun yet");
    await player.run(1);
    expect(idle()).toBe("4 calls in all");
    await passCall(player, "backOver");
    expect(spokenCalls(calls(), player.step)).toBe(" sum 3 returned 7.");
  });
});

describe("breakpoints", () => {
  test.each([
    [sum, "sum", { coming: "sum 3" }],
    [sum, "iszero", { coming: "iszero 3", running: "sum 3" }],
    ["gcd a b = if b == 0 then a else gcd b (a % b); gcd 12 8", "gcd", { coming: "gcd 12 8" }],
    ["first a b = a; f x = first x 2 + 1; f 1", "first", { coming: "first 1 2", running: "f 1" }],
  ])("in %s, a stop at %s names the call", async (source, definition, expected) => {
    await player.load(source);
    const coming = await runTo({ definition });
    expect(callsAtStop(player, coming)).toEqual(expected);
  });

  const { signal } = new AbortController();

  test("a branch that is not taken is never reached", async () => {
    const source = "f n = if iszero n then 1 else 2; f 0";
    await player.load(source);
    const [taken, passed] = [siteOf(source, "1 else"), siteOf(source, "2;")];
    const wanted = [{ definition: "f" }, taken, passed];
    const misses = await findMisses({ source, options: {} }, wanted, signal);
    expect(misses).toMatchObject({ breakpoints: [passed], ended: true });
  });

  test("the search gives up on an endless run", async () => {
    const source = "f n = if n < 0 then 7 else f (n + 1); f 0";
    await player.load(source);
    const wanted = [siteOf(source, "7")];
    const misses = await findMisses({ source, options: {} }, wanted, signal);
    expect(misses).toMatchObject({ breakpoints: wanted, ended: false });
  });
});

test("Share adds the calls to the parts that were chosen", () => {
  expect(withCalls({ controls: "none" })).toEqual({
    controls: "none",
    show: "term stage history sentence calls captions strip",
  });
  expect(withCalls({ show: "all calls" })).toEqual({
    controls: "all calls",
    show: "all calls captions strip",
  });
});
