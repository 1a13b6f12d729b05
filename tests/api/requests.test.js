// Requests that are wrong, and those that need no program.
import { expect, onTestFinished, test } from "vitest";
import { describeEachBuild, OPS, PAPER_EXAMPLE, startNative } from "./builds.js";

const base64 = (bytes) => Buffer.from(bytes).toString("base64");

describeEachBuild(({ send, ok, load }) => {
  test("before a load, only the text operations answer", async () => {
    const fields = { highlight: { source: "" }, decode: { base64: "" }, typeset: { text: "" } };
    for (const op of OPS.filter((each) => each !== "load")) {
      const reply = await send({ op, ...fields[op] });
      if (op === "library" || op in fields) expect(reply.ok, op).toBe(true);
      else expect(reply.error.code, op).toBe("no-program");
    }
  });

  test.each([
    [null, "JSON object"],
    [{}, '"op" is missing'],
    [{ op: "fly" }, "one of: load, step"],
    [{ op: "load" }, '"source" is missing'],
    [{ op: "load", source: 1 }, "must be a string"],
    [{ op: "load", source: "a", options: [] }, "must be an object"],
    [{ op: "load", source: "a", options: { order: "up" } }, '"options.order"'],
    [{ op: "load", source: "a", options: { ordr: 1 } }, '"options.ordr" is not known'],
    [{ op: "load", source: "a", options: { main: 2 ** 32 } }, '"options.main"'],
    [{ op: "load", source: "a", options: { memoryLimit: -1 } }, '"options.memoryLimit"'],
    [{ op: "step", count: 1.5 }, "integer"],
    [{ op: "step", count: 1e300 }, "integer"],
    [{ op: "step", count: "1" }, "integer"],
    [{ op: "step", count: null }, "integer"],
    [{ op: "step", unit: "mile" }, "transition, beta"],
    [{ op: "step", cuont: 2 }, "not known"],
    [{ op: "seek" }, '"step" is missing'],
    [{ op: "seek", step: -1 }, "from 0"],
    [{ op: "print", limit: -1 }, "from 0"],
    [{ op: "result", keepNames: 1 }, "true or false"],
    [{ op: "view", cells: [0.5] }, "only integers"],
    [{ op: "view", stretches: [1] }, "only objects"],
    [{ op: "view", stretches: [{ side: "active", from: 0 }] }, '"stretches[0].count"'],
    [{ op: "decode", base64: "a b!" }, "not base64"],
  ])("%j is refused, and changes nothing", async (request, message) => {
    const state = await load(PAPER_EXAMPLE, {}, 2);
    const { error } = await send(request);
    expect(error).toEqual({ code: "bad-request", message: expect.stringContaining(message) });
    expect((await ok("step", { count: 0 })).state).toEqual(state);
  });

  test("a failed load is located, and keeps the old program", async () => {
    const state = await load(PAPER_EXAMPLE, {}, 2);
    const { error } = await send({ op: "load", source: "a\n𝜆𝑥.𝑥)" });
    expect(error).toMatchObject({ code: "syntax", line: 2, column: 5, from: 9, to: 10 });
    expect((await send({ op: "load", source: "a \ud800" })).ok).toBe(false);
    expect((await send({ op: "load", source: " ".repeat(2 ** 24) })).error.code).toBe("too-large");
    expect((await ok("step", { count: 0 })).state).toEqual(state);
  });

  test("load says how the text was read", async () => {
    const reply = await ok("load", { source: "λfx.f(fx);\nI", options: { main: 0 } });
    expect(reply).toMatchObject({ names: "letters", main: 0, terms: [{ from: 0 }, { to: 12 }] });
    expect(reply.notices.map(({ code }) => code)).toContain("split-names");
  });

  test("highlight, library and decode", async () => {
    const { tokens, definitions } = await ok("highlight", { source: "# 𝜆\nid = λx. x\nid K" });
    expect(tokens[0]).toEqual({ kind: "comment", from: 0, to: 4 });
    expect(tokens.at(-1)).toEqual({ kind: "library", from: 19, to: 20 });
    expect(definitions).toEqual([{ name: "id", from: 5, to: 15 }]);
    expect((await ok("library")).entries[0]).toMatchObject({ name: "I", text: "I = λx. x" });
    for (const source of ["λ", "λx", "λx."]) {
      const decoded = await ok("decode", { base64: base64(source) });
      expect(decoded).toMatchObject({ source, encoding: "utf-8", notices: [] });
    }
    expect(await ok("decode", { base64: base64([0x61, 0xe9]) })).toMatchObject({
      source: "aé",
      notices: [{ code: "encoding", column: 2 }],
    });
  });
});

test.each([
  ["cut short", '{"op":"step"'],
  ["a number past a double", '{"op":"step","count":1e999}'],
  ["deeply nested", `{"op":"load","source":${"[".repeat(19_000)}${"]".repeat(19_000)}}`],
  ["nested without end", "[".repeat(5_000_000)],
  ["a lone surrogate", '{"op":"load","source":"\\ud800"}'],
  ["not UTF-8", Buffer.from('{"op":"load","source":"\xff"}', "latin1")],
])("a line that is %s is a bad request", async (_, line) => {
  const native = startNative();
  onTestFinished(() => void native.close());
  expect((await native.sendLine(line)).error.code).toBe("bad-request");
  expect((await native.send({ op: "library" })).ok).toBe(true);
});
