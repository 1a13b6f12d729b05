import { readFile } from "node:fs/promises";
import { afterEach, describe, expect, test, vi } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { Host } from "../../wasm/host.js";
import { PAPER_EXAMPLE } from "./helpers.js";

const module = await WebAssembly.compile(await readFile(fromRoot("build/wasm/rcam.wasm")));
const RealInstance = WebAssembly.Instance;

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** A host whose instances have some exports replaced by `override(exports, imports)`. */
function hostWith(override) {
  vi.spyOn(WebAssembly, "Instance").mockImplementation(
    class {
      constructor(code, imports) {
        const { exports } = new RealInstance(code, imports);
        this.exports = { ...exports, ...override(exports, imports) };
      }
    },
  );
  return new Host(module);
}

function machineAt(host, source, step, options) {
  const machine = host.createMachine();
  machine.send({ op: "load", source, options });
  expect(machine.send({ op: "seek", step }).state.step).toBe(step);
  return machine;
}

describe("after a fault in the module", () => {
  const trap = () => {
    throw new WebAssembly.RuntimeError("unreachable");
  };
  const abort = (imports) => imports.wasi_snapshot_preview1.proc_exit(1);

  /** `breakNextCall` wipes the module's memory, so that nothing survives by luck, and faults. */
  function breakableHost(fault) {
    let armed = false;
    const host = hostWith((exports, imports) => ({
      rcam_send(handle) {
        if (!armed) return exports.rcam_send(handle);
        armed = false;
        new Uint8Array(exports.memory.buffer).fill(0xff);
        fault(imports);
      },
    }));
    const breakNextCall = () => {
      armed = true;
    };
    return { host, breakNextCall };
  }

  test.each([
    ["internal", trap],
    ["out-of-memory", abort],
  ])("the request fails as %s, and every machine is where it was", (code, fault) => {
    const { host, breakNextCall } = breakableHost(fault);
    const machines = [
      machineAt(host, PAPER_EXAMPLE, 3),
      machineAt(host, "(λx. x x) λx. x x", 1000, { order: "left-to-right" }),
    ];
    const closedLater = machineAt(host, PAPER_EXAMPLE, 1);
    const printAll = () => machines.map((machine) => machine.send({ op: "print" }));
    const before = printAll();

    for (const request of [{ op: "step" }, { op: "load", source: "λq. q" }]) {
      breakNextCall();
      expect(machines[0].send(request).error.code).toBe(code);
      expect(machines[1].send({ op: "load", source: "(" }).error.code).toBe("syntax");
      closedLater.close();
      expect(printAll()).toEqual(before);
    }
  });

  test("a machine with no program still has none", () => {
    const { host, breakNextCall } = breakableHost(trap);
    const machine = host.createMachine();
    breakNextCall();
    machine.send({ op: "load", source: PAPER_EXAMPLE });
    expect(machine.send({ op: "step" }).error.code).toBe("no-program");
  });
});

test("addresses above 2 GiB, which arrive negative, are understood", () => {
  const address = 3 * 2 ** 30;
  let size = 0;
  const echoingHost = hostWith(() => ({
    memory: new WebAssembly.Memory({ initial: address / 65_536 + 1 }),
    rcam_request(bytes) {
      size = bytes;
      return address | 0;
    },
    rcam_send: () => address | 0,
    rcam_reply_size: () => size,
  }));
  expect(echoingHost.createMachine().send({ op: "λ" })).toEqual({ op: "λ" });
});

test.each(["rcam_open", "rcam_request"])("a null from %s is out-of-memory", (name) => {
  const machine = hostWith(() => ({ [name]: () => 0 })).createMachine();
  expect(machine.send({ op: "step" }).error.code).toBe("out-of-memory");
});

test("what is not a request is refused, and so is any request after closing", () => {
  const machine = machineAt(new Host(module), PAPER_EXAMPLE, 2);
  const circular = { op: "step" };
  circular.count = circular;
  for (const request of [undefined, null, 7, circular, { op: "step", count: 1n }]) {
    expect(machine.send(request).error.code).toBe("bad-request");
  }
  expect(machine.send({ op: "print" }).state.step).toBe(2);
  machine.close();
  machine.close();
  expect(machine.send({ op: "print" }).error.code).toBe("bad-request");
});

test("half a surrogate pair in a comment does not move an error", () => {
  const load = (source) => new Host(module).createMachine().send({ op: "load", source });
  const reply = load("-- \ud83d\nλx. x )");
  expect(reply.error.code).toBe("syntax");
  expect(reply).toEqual(load("-- a\nλx. x )"));
});

test("without WebAssembly, createMachine says so, and a later call tries again", async () => {
  const { createMachine } = await import("../../wasm/index.js");
  vi.stubGlobal("WebAssembly", undefined);
  await expect(createMachine()).rejects.toThrow("RCAM needs WebAssembly");
  vi.unstubAllGlobals();
  expect((await createMachine()).send({ op: "load", source: PAPER_EXAMPLE }).ok).toBe(true);
});
