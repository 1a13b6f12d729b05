// What the page finds out about a run that has no end in sight.
import { expect, test } from "vitest";
import { followLongRun } from "../../web/app/features/endless/long-run.js";

const { signal } = new AbortController();
const follow = (source, options = {}) =>
  followLongRun({ source, options, unfold: false }, false, signal);
const sum = "sum n = if n == 0 then 0 else n + sum (n - 1); sum";

test.each(["value", "need"])("by %s, a run that is only long is seen to end", async (strategy) => {
  const found = await follow(`${sum} 4000`, { strategy });
  expect(found).toMatchObject({ mustEnd: true, lazyWay: null, outcome: { term: "8002000" } });
});

test("a run by name ends because the one by need does", async () => {
  const found = await follow(`${sum} 4000`, { strategy: "name" });
  expect(found).toMatchObject({ mustEnd: true, outcome: { kind: "unfinished" } });
  expect(found.recursion).toBeUndefined();
});

test("a lazy run that only just fits is not set against one that only just does not", async () => {
  const source = `${sum} 45000`;
  expect(await follow(source, { strategy: "need" })).toMatchObject({ mustEnd: true });
  expect(await follow(source)).toMatchObject({ mustEnd: false, lazyWay: null });
});

test("a recursion with no base case is named, and a lazy way round it offered", async () => {
  const found = await follow("from n = cons n (from (n + 1)); head (from 1)");
  expect(found).toMatchObject({
    mustEnd: false,
    recursion: { name: "from" },
    lazyWay: { strategy: { name: "call by need" } },
  });
});
