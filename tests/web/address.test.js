import { afterEach, expect, test, vi } from "vitest";
import { Address } from "../../web/app/session/address.js";
import { writeFragment } from "../../web/links/index.js";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test("30 seconds of fast stepping keep within Safari's limit, and end at the last step", () => {
  const location = { hash: "" };
  const replaceState = vi.fn((_state, _title, hash) => Object.assign(location, { hash }));
  vi.stubGlobal("location", location);
  vi.stubGlobal("history", { replaceState });
  vi.stubGlobal("addEventListener", () => {});
  vi.useFakeTimers({ toFake: ["setTimeout", "performance"] });
  const at = (step) => ({ source: "omega", options: {}, step });
  const address = new Address(() => {});
  // A long rest must not save up more than one burst.
  vi.advanceTimersByTime(600_000);
  for (let step = 1; step <= 1000; step++) {
    address.replace(at(step));
    vi.advanceTimersByTime(30);
  }
  vi.runAllTimers();
  expect(replaceState.mock.calls.length).toBeLessThan(100);
  expect(location.hash).toBe(writeFragment(at(1000)));
});
