// The steps at which a presenter's clicks stop, for each value of `fragments`.
import { expect, test } from "vitest";
import { planStops } from "../../web/element/host/stops.js";

const paper = "(λx. x (x x)) λy. y";
const omega = "(λx. x x) λx. x x";
const upTo = (last) => Array.from({ length: last + 1 }, (_, step) => step);
const plan = (source, fragments, start = 0) => planStops({ source, options: {} }, fragments, start);

test.each([
  ["", paper, upTo(5)],
  ["beta", paper, [0, 3, 4, 5]],
  ["beta end-0", paper, [5, 4, 3, 0]],
  ["beta 0-1", paper, [0, 1]],
  ["2-4, 4-3 end", paper, [2, 3, 4, 3, 5]],
  ["4-99", paper, [4, 5]],
  ["", omega, upTo(40)],
  ["0-200", omega, upTo(200)],
  ["300000-300001", omega, [300000, 300001]],
])("%j gives the stops of %s", async (fragments, source, stops) => {
  expect(await plan(source, fragments)).toEqual({ stops, problem: null });
});

test("with no range, the clicks go on from the opening step", async () => {
  expect(await plan(paper, "", 3)).toEqual({ stops: [3, 4, 5], problem: null });
});

test.each([
  ["0-201", omega, "more than 200 clicks"],
  ["0 end", omega, "goes on past step"],
  ["1-2-3", paper, "“1-2-3” is not a value"],
])("%j is refused for %s, with the reason", async (fragments, source, reason) => {
  const problem = expect.stringContaining(reason);
  expect(await plan(source, fragments)).toEqual({ stops: [0], problem });
});
