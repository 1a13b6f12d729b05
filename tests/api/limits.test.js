// Every limit, from both sides, with the memory and the time capped.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { Host } from "../../wasm/host.js";
import { withMemoryCap } from "../../wasm/memory-cap.js";
import { describeEachBuild, PAPER_EXAMPLE, startNative } from "./builds.js";
import { GROWS_FOR_EVER, HOSTILE, largestTerm, OTHER_STRATEGIES } from "./hostile.js";

const MiB = 2 ** 20;
const MOST_SECONDS = 100;
const moduleBytes = readFileSync(fromRoot("build/wasm/rcam.wasm"));
const cappedHost = (mebibytes) =>
  new Host(new WebAssembly.Module(withMemoryCap(moduleBytes, mebibytes)));

/** A test's own timeout cannot stop a synchronous call; that of `vm` can. */
function timed(machine) {
  const send = (request) =>
    runInNewContext(
      "call()",
      { call: () => machine.send(request) },
      { timeout: MOST_SECONDS * 1e3 },
    );
  return { send, close: machine.close };
}

/** Only Linux holds a process to `ulimit -v`, and macOS refuses to set it. */
const capsNative = process.platform === "linux";

const cappedNative = (mebibytes) => {
  const memory = capsNative ? `ulimit -v ${mebibytes * 1024}; ` : "";
  return ["native", () => startNative(`${memory}ulimit -t ${MOST_SECONDS}`)];
};
const cappedWasm = (mebibytes) => ["wasm", () => timed(cappedHost(mebibytes).createMachine())];
const cappedBuilds = (mebibytes) => [cappedNative(mebibytes), cappedWasm(mebibytes)];
const refusingBuilds = (mebibytes) =>
  capsNative ? cappedBuilds(mebibytes) : [cappedWasm(mebibytes)];

describeEachBuild(({ send, ok, load }) => {
  const padded = (bytes) => `λx. x${" ".repeat(bytes - 6)}`;
  const ofBytes = (bytes) => ({ source: "x", pad: " ".repeat(bytes - 35) });

  test.each([
    ["1 MiB of source", { source: padded(MiB) }, { source: padded(MiB + 1) }, "1 MiB"],
    ["the numeral 100,000", { source: "100000" }, { source: "100001" }, "100000"],
    ["4,000,000 nodes", largestTerm(), largestTerm("a b"), "4,000,000 nodes"],
  ])("%s loads, and one more is refused with the cause", async (_, most, more, cause) => {
    await ok("load", most);
    const before = await ok("view");
    const { error } = await send({ op: "load", ...more });
    expect(error).toMatchObject({ code: "too-large", message: expect.stringContaining(cause) });
    expect(await ok("view")).toEqual(before);
  });

  test("a request of 12 MiB is read, and a longer one is not", async () => {
    const errorFor = async (bytes) => (await send({ op: "load", ...ofBytes(bytes) })).error;
    expect((await errorFor(12 * MiB)).message).toContain('"pad" is not known');
    expect((await errorFor(12 * MiB + 1)).code).toBe("too-large");
  });

  test("a `memoryLimit` over 4 GiB gets a notice", async () => {
    const noticesAt = async (memoryLimit) =>
      (await ok("load", { source: "I", options: { memoryLimit } })).notices.map(({ code }) => code);
    expect(await noticesAt(2 ** 32)).toEqual([]);
    expect(await noticesAt(2 ** 32 + 1)).toEqual(["memory-limit"]);
  });

  test("a step that needs just `memoryLimit` is taken, and not with a byte less", async () => {
    const { bytes } = await load(GROWS_FOR_EVER, {}, 5000);
    expect((await load(GROWS_FOR_EVER, { memoryLimit: bytes }, 1e9)).step).toBe(5000);
    expect(await load(GROWS_FOR_EVER, { memoryLimit: bytes - 1 }, 1e9)).toMatchObject({
      step: 4999,
      status: "out-of-memory",
    });
  });

  test("a text of `limit` characters is whole, and a longer one is cut", async () => {
    await load("λx. x x");
    expect((await ok("print", { limit: 7 })).term).toBe("λx. x x");
    expect(await ok("print", { limit: 6 })).toMatchObject({ term: "λx. x…", cut: { term: "4" } });
    await load("λfalse. false false");
    expect((await ok("print", { limit: 10 })).term).toBe("λx′. x′ x′");
  });

  test("a run fills 512 MiB, is looked at, and goes all the way back", async () => {
    await load(GROWS_FOR_EVER);
    const start = await ok("print");
    const { state } = await ok("step", { count: 1e9 });
    expect(state.status).toBe("out-of-memory");
    expect(state.bytes).toBeLessThanOrEqual(512 * MiB);
    expect(state.bytes).toBeGreaterThan(512 * MiB - 64);
    expect((await ok("view")).active).toHaveLength(12);
    expect((await ok("print")).cut.history).toBe(`${state.step}`);
    await ok("step", { count: -1e9 });
    expect(await ok("print")).toEqual(start);
  });

  /** What a page asks in order to follow a program. */
  async function follow() {
    const { term, state } = await ok("view", { written: true, follow: true });
    expect([...term.text].length).toBeLessThanOrEqual(400);
    expect((await ok("calls", { count: 20, frames: 8, library: true })).state).toEqual(state);
    expect((await ok("bars", { until: state.step })).state).toEqual(state);
  }

  const longName = "x".repeat(400_000);
  test.each([
    ...HOSTILE,
    ["a long name, 2^40 times", `40 (\\v. \\s. s v v) ${longName}`, "λs. s (λs. s ("],
  ])("%s: it loads, runs, prints and is viewed", async (_, source, value) => {
    const start = await load(source, { names: "words" });
    for (const count of [3, 1e9]) {
      await ok("step", { count });
      const { active, evaluated, history, term } = await ok("print");
      for (const text of [active, evaluated, history, term]) {
        expect([...text].length).toBeLessThanOrEqual(100_000);
      }
      expect([...(await ok("view")).term.text].length).toBeLessThanOrEqual(400);
      await follow();
    }
    const result = await ok("result", { budget: 50_000 });
    expect([result.state.status, result.value.slice(0, value.length)]).toEqual(["final", value]);
    expect((await ok("step", { count: -1e9 })).state).toEqual(start);
  });

  describe.each(OTHER_STRATEGIES)("%j", (strategy) => {
    /** To where the run stops, through the requests that a page makes there, and back. */
    async function thereAndBack(source, options) {
      const start = await load(source, { ...strategy, ...options, names: "words" });
      const { state } = await ok("step", { count: 1e9 });
      expect([...(await ok("view")).term.text].length).toBeLessThanOrEqual(400);
      await follow();
      const { value } = await ok("result", { budget: 50_000, limit: 20 });
      await ok("print", { limit: 100 });
      await ok("invariants");
      expect((await ok("step", { count: -1e9 })).state).toEqual(start);
      return { status: state.status, value };
    }

    test.each(HOSTILE.slice(0, -1))("%s: it runs to its end and back", async (_, source, end) => {
      const { status, value } = await thereAndBack(source);
      expect([status, value.slice(0, end.length)]).toEqual(["final", end]);
    });

    test.each([
      ["grows", GROWS_FOR_EVER],
      ["has no end under λ", "λk. Y (λr. k r)"],
      ["explodes under λ", HOSTILE.at(-1)[1]],
    ])("a term that %s fills the memory, and goes back", async (kind, source) => {
      const ends = strategy.reduce === "weak" && kind !== "grows";
      const { status } = await thereAndBack(source, { memoryLimit: 16 * MiB });
      expect(status).toBe(ends ? "final" : "out-of-memory");
    });

    test("a step that needs just `memoryLimit` is taken, and not with a byte less", async () => {
      const { bytes } = await load(GROWS_FOR_EVER, strategy, 5000);
      const within = (memoryLimit) => load(GROWS_FOR_EVER, { ...strategy, memoryLimit }, 1e9);
      expect([(await within(bytes)).step, (await within(bytes - 1)).step]).toEqual([5000, 4999]);
    });
  });
}, cappedBuilds(1024));

describe.each([24, 64])("on a host with %i MiB", (mebibytes) => {
  describeEachBuild(({ send, ok, load }) => {
    test.each([
      ["a load of many nodes", { op: "load", ...largestTerm() }],
      [
        "a load of many tokens",
        { op: "load", source: "xy".repeat(MiB / 2), options: { names: "letters" } },
      ],
      ["a print", { op: "print", limit: 1e7 }],
      ["a result", { op: "result", limit: 1e7 }],
    ])("%s is refused as out-of-memory, and nothing is lost", async (_, request) => {
      await load(HOSTILE.at(-1)[1], {}, 1e9);
      const before = await ok("view");
      expect((await send(request)).error?.code).toBe("out-of-memory");
      expect(await ok("view")).toEqual(before);
    });

    test.each([{}, ...OTHER_STRATEGIES])("a run stops, and goes back: %j", async (strategy) => {
      const start = await load(GROWS_FOR_EVER, strategy);
      const { state } = await ok("step", { count: 1e9 });
      expect(state.status).toBe("out-of-memory");
      expect(state.bytes).toBeLessThan(mebibytes * MiB);
      expect((await ok("view")).state).toEqual(state);
      expect((await ok("view", { written: true, follow: true })).state).toEqual(state);
      expect((await ok("calls", { library: true })).state).toEqual(state);
      expect((await ok("seek", { step: 0 })).state).toEqual(start);
    });
  }, refusingBuilds(mebibytes));
});

describe("machines that share a module", () => {
  test("one that takes all the memory, or fails for lack of it, leaves the others working", () => {
    const host = cappedHost(64);
    const [greedy, modest] = [host.createMachine(), host.createMachine()];
    greedy.send({ op: "load", source: GROWS_FOR_EVER });
    expect(greedy.send({ op: "step", count: 1e9 }).state.status).toBe("out-of-memory");
    modest.send({ op: "load", source: "plus 2 3" });
    expect(modest.send({ op: "step", count: 2 }).state.step).toBe(2);
    expect(greedy.send({ op: "load", ...largestTerm() }).error.code).toBe("out-of-memory");
    expect(modest.send({ op: "step" }).state.step).toBe(3);
    expect(modest.send({ op: "result" }).readings).toEqual([{ kind: "number", text: "5" }]);
  });

  /** Sends the next instances through `make`, which is given a function that makes a real one. */
  function interceptInstances(make) {
    const { Instance } = WebAssembly;
    const spy = vi.spyOn(WebAssembly, "Instance").mockImplementation(
      class {
        constructor(...args) {
          this.exports = make(() => new Instance(...args)).exports;
        }
      },
    );
    onTestFinished(() => spy.mockRestore());
    return spy;
  }

  test("a new instance that the browser refuses is out-of-memory, and is tried again", () => {
    const machine = cappedHost(24).createMachine();
    machine.send({ op: "load", source: PAPER_EXAMPLE });
    machine.send({ op: "load", ...largestTerm() });
    const spy = interceptInstances(() => {
      throw new RangeError("Cannot allocate Wasm memory for new instance");
    });
    expect(machine.send({ op: "step" }).error.code).toBe("out-of-memory");
    spy.mockRestore();
    expect(machine.send({ op: "step" }).state.step).toBe(1);
  });

  test("1,000 programs in turn do not grow the memory", () => {
    const instances = [];
    interceptInstances((make) => instances[instances.push(make()) - 1]);
    const host = cappedHost(1024);
    const kept = host.createMachine();
    // With this comment the sources alone are larger than the memory, so a leak of one must show.
    const comment = "-".repeat(5000);
    function sizeAfter(from, to) {
      for (let i = from; i < to; i++) {
        const machine = i % 2 ? kept : host.createMachine();
        const source = `name${i} = pow 2 ${i % 7}\nname${i} not true # ${comment}`;
        expect(machine.send({ op: "load", source: `(${source}` }).ok).toBe(false);
        machine.send({ op: "load", source });
        expect(machine.send({ op: "step", count: 1e9 }).state.status).toBe("final");
        for (const op of ["view", "result"]) machine.send({ op });
        if (machine !== kept) machine.close();
      }
      return instances.map(({ exports }) => exports.memory.buffer.byteLength);
    }
    const warm = sizeAfter(0, 50);
    expect(warm).toHaveLength(1);
    expect(1000 * comment.length).toBeGreaterThan(warm[0]);
    expect(sizeAfter(50, 1050)).toEqual(warm);
  });
});
