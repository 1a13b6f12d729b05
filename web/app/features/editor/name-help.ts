import { autocompletion, type Completion, type CompletionSource } from "@codemirror/autocomplete";
import type { EditorState, Extension } from "@codemirror/state";
import { hoverTooltip, type Tooltip } from "@codemirror/view";
import { html, nothing, render } from "lit";
import type { LibraryEntry } from "../../../../wasm/api/index.js";
import type { Player } from "../../../playback/player.js";
import { excerpt } from "../../ui/excerpt.js";
import { analysis, tokenAt } from "./highlighting.js";

/** The word being typed. Whether it is a name, and whose, is for the core to say. */
const word = /(?:(?!λ)[\p{L}\p{N}_'′?-])*$/u;
const definitionLength = 240;

/** Completion of the library's names and the user's own, and their definitions on hover. */
export function nameHelp(player: Player): Extension {
  const known = new Map<string, LibraryEntry[]>();
  const library = (state: EditorState): LibraryEntry[] => {
    const { booleans } = player.snapshot.program?.options ?? {};
    const { numbers } = state.field(analysis);
    const key = `${booleans} ${numbers}`;
    if (!known.has(key)) {
      const reply = player.send({ op: "library", options: { booleans, numbers } });
      if (reply.ok) known.set(key, reply.entries);
    }
    return known.get(key) ?? [];
  };
  return [
    // Nothing is selected at first, so Enter after a short name is still a new line.
    autocompletion({ override: [completions(library)], selectOnOpen: false, icons: false }),
    hoverTooltip((view, at, side) => explanation(view.state, at, side, library(view.state))),
  ];
}

function completions(library: (state: EditorState) => LibraryEntry[]): CompletionSource {
  return ({ state, pos, explicit }) => {
    const typed = word.exec(state.sliceDoc(Math.max(pos - 60, 0), pos))?.[0] ?? "";
    const kind = tokenAt(state, pos, -1)?.kind;
    const naming = kind === "comment" || kind === "binder" || kind === "definition";
    if (!explicit && (typed.length < 2 || naming || kind === "bound")) return null;

    const { source, definitions } = state.field(analysis);
    const found = new Map<string, Completion>();
    const fits = (name: string) => name.toLowerCase().startsWith(typed.toLowerCase());
    for (const { name, summary } of library(state)) {
      if (fits(name)) found.set(name, { label: name, detail: summary });
    }
    for (const { name, from, to } of definitions.filter(({ name }) => fits(name)).slice(0, 200)) {
      found.set(name, { label: name, detail: excerpt(source.slice(from, to)), boost: 1 });
    }
    if (!explicit && found.size === 1 && found.has(typed)) return null;
    return { from: pos - typed.length, options: [...found.values()] };
  };
}

function explanation(
  state: EditorState,
  at: number,
  side: number,
  library: LibraryEntry[],
): Tooltip | null {
  const token = tokenAt(state, at, side);
  if (!token) return null;
  const name = state.sliceDoc(token.from, token.to);
  let entry: { text: string; summary?: string } | undefined;
  if (token.kind === "library") {
    entry = library.find((each) => each.name === name || each.name.toUpperCase() === name);
  } else if (token.kind === "defined") {
    const { source, definitions } = state.field(analysis);
    const named = definitions.filter((each) => each.name === name);
    const meant = named.findLast(({ to }) => to <= token.from) ?? named[0];
    entry = meant && { text: excerpt(source.slice(meant.from, meant.to), definitionLength) };
  }
  if (!entry) return null;
  const dom = document.createElement("div");
  dom.className = "definition-tip";
  render(
    html`<code>${entry.text}</code>${entry.summary ? html`<p>${entry.summary}</p>` : nothing}`,
    dom,
  );
  return { pos: token.from, end: token.to, create: () => ({ dom }) };
}
