import { type EditorState, type Extension, Prec, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import type { HighlightReply, TokenKind } from "../../../../wasm/api/index.js";
import type { Page } from "../../shell/context.js";

/** What the core last said of the text. The tokens move with later edits. */
export interface Analysis {
  tokens: DecorationSet;
  source: string;
  definitions: HighlightReply["definitions"];
  numbers?: HighlightReply["numbers"];
}

/** A text up to this long is classified at every key, and a longer one once the typing pauses. */
const eagerLength = 2000;
/** The core colours only the start of a huge text, so it is not made to read the rest. */
const longestRead = 60_000;

const analysed = StateEffect.define<Analysis>();

export const analysis = StateField.define<Analysis>({
  create: () => ({ tokens: Decoration.none, source: "", definitions: [] }),
  update(value, { effects, changes, docChanged }) {
    for (const effect of effects) if (effect.is(analysed)) return effect.value;
    return docChanged ? { ...value, tokens: value.tokens.map(changes) } : value;
  },
  // Innermost, so that a mark on a redex is one box around its tokens.
  provide: (field) => Prec.highest(EditorView.decorations.from(field, ({ tokens }) => tokens)),
});

const decorations: Partial<Record<TokenKind, Decoration>> = {};

function decorationFor(kind: TokenKind): Decoration {
  decorations[kind] ??= Decoration.mark({ class: `token-${kind}`, kind });
  return decorations[kind];
}

/** The token that holds the character after `at`, or with a negative `side` the one before. */
export function tokenAt(state: EditorState, at: number, side: number) {
  const character = side < 0 ? at - 1 : at;
  for (const each = state.field(analysis).tokens.iter(at); each.value; each.next()) {
    if (each.from > character) break;
    const kind: TokenKind = each.value.spec.kind;
    if (character < each.to) return { from: each.from, to: each.to, kind };
  }
  return null;
}

export function highlighting({ player, session }: Page): Extension {
  const plugin = ViewPlugin.define((view) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let known: { doc: unknown; options: unknown } | undefined;
    const classify = (): void => {
      const [{ doc }, { options }] = [view.state, session];
      if (doc === known?.doc && options === known.options) return;
      known = { doc, options };
      const source = doc.sliceString(0, longestRead);
      const reply = player.send({ op: "highlight", source, options });
      if (!reply.ok) return;
      const ranges = reply.tokens
        .filter(({ from, to }) => from < to)
        .map(({ from, to, kind }) => decorationFor(kind).range(from, to));
      const tokens = Decoration.set(ranges);
      const { definitions, numbers } = reply;
      view.dispatch({ effects: analysed.of({ tokens, source, definitions, numbers }) });
    };
    const classifySoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(classify);
    };
    const unsubscribe = session.subscribe((change) => {
      const eager = change === "edit" && session.source.length <= eagerLength;
      if (eager || change === "load") classifySoon();
      else if (change === "edit") clearTimeout(timer);
    });
    classifySoon();
    return {
      destroy() {
        unsubscribe();
        clearTimeout(timer);
      },
    };
  });
  return [analysis, plugin];
}
