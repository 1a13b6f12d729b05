// What an edit that takes away the whole program does to the options and to the drafts.
import { EditorState } from "@codemirror/state";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { createMachine } from "../../wasm/index.js";
import { replacing } from "../../web/app/features/editor/replacing.js";
import { examples } from "../../web/app/features/examples/list.js";
import { keepDrafts, savedDrafts } from "../../web/app/session/drafts.js";
import { Session } from "../../web/app/session/session.js";
import { Player } from "../../web/playback/player.js";

afterEach(() => vi.unstubAllGlobals());

async function opened(state) {
  const items = new Map();
  const localStorage = { getItem: (key) => items.get(key), setItem: items.set.bind(items) };
  vi.stubGlobal("window", { localStorage });
  const player = new Player();
  player.attach(await createMachine());
  onTestFinished(() => player.attach(null));
  const session = new Session(player);
  keepDrafts(session);
  session.open({ options: {}, step: 0, ...state });
  await session.start();
  return session;
}

/** Selects a range, by default the whole text, and puts `insert` there. */
function put(session, insert, from = 0, to = session.source.length) {
  const state = EditorState.create({ doc: session.source, selection: { anchor: from, head: to } });
  const edit = state.update(state.replaceSelection(insert), { userEvent: "input" });
  session.edit(edit.state.doc.toString(), replacing(edit));
}

function loaded(session, ...edit) {
  put(session, ...edit);
  session.settle();
}

const drafts = () => savedDrafts().map(({ source }) => source);

function example(id) {
  const { source, options } = examples.flatMap(({ runs }) => runs).find((run) => run.id === id);
  return opened({ source, options, extras: { example: id } });
}

test.each(["if", "stuck"])("the option of the example %s stays with its text", async (id) => {
  for (const first of ["true 1 2", "t", ""]) {
    const session = await example(id);
    loaded(session, " ", 0, 0);
    expect(session.options).toEqual({ booleans: "primitive" });
    expect(session.lastingOptions).toEqual({});
    const { source } = session;
    loaded(session, first);
    loaded(session, "true 1 2");
    expect([session.options, savedDrafts()[0].options]).toEqual([{}, {}]);
    loaded(session, source);
    expect(session.options).toEqual({ booleans: "primitive" });
  }
});

test("a strategy, a link's options and those that the user chose outlast the text", async () => {
  const chosen = await example("if");
  chosen.setOptions({ booleans: "primitive" });
  const linked = await opened({ source: "K I", options: { numbers: "church" } });
  for (const [session, options] of [
    [chosen, { booleans: "primitive" }],
    [linked, { numbers: "church" }],
    [await example("map"), { strategy: "need" }],
  ]) {
    loaded(session, "true 1 2");
    expect(session.options).toEqual(options);
  }
});

test.each([
  ["pasted over", ["S K K"]],
  ["typed over", ["S", "S K K"]],
  ["cleared", ["", "S K K"]],
])("a program that is %s stays a draft, with its last keys", async (_, [first, then]) => {
  const session = await opened({ source: "" });
  loaded(session, "plus 2 3");
  put(session, "0", 8, 8);
  loaded(session, first);
  if (then) loaded(session, then.slice(first.length), first.length, first.length);
  expect(drafts()).toEqual(["S K K", "plus 2 30"]);
});

test("so does a linked one, also if the selection missed its end, but no example", async () => {
  const source = "double x = plus x x\ndouble 3\n";
  loaded(await opened({ source }), "K ", 0, source.length - 2);
  expect(drafts()).toEqual(["K 3\n", source]);
  loaded(await example("if"), "K I");
  expect(drafts()).toEqual(["K I"]);
});

test("an edit of a part makes no further draft", async () => {
  const session = await opened({ source: "" });
  loaded(session, "plus 2 3");
  loaded(session, "mult", 0, 4);
  expect(drafts()).toEqual(["mult 2 3"]);
});
