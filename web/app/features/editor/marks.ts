import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Prec, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type {
  ApiError,
  Notice,
  Range,
  RedexRanges,
  ViewReply,
} from "../../../../wasm/api/index.js";
import type { Snapshot } from "../../../playback/player.js";

const mostUnderlined = 100;

/** `within` is the call in the text that a redex of the library's is working for. */
type Marked = RedexRanges & { within?: Range; stuck?: Range };
const moved = StateEffect.define<Marked>();

function markField(parts: (keyof Marked)[]) {
  return StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(value, { effects, docChanged }) {
      const ranges = effects.find((effect) => effect.is(moved))?.value as Marked | undefined;
      if (!ranges) return docChanged ? Decoration.none : value;
      const marked = parts.flatMap((part) => {
        const { from = 0, to = 0 } = ranges[part] ?? {};
        return from < to ? Decoration.mark({ class: `source-${part}` }).range(from, to) : [];
      });
      return Decoration.set(marked, true);
    },
    provide: (field) => EditorView.decorations.from(field),
  });
}

const lastMarked = StateField.define<string>({
  create: () => "{}",
  update(value, { effects, docChanged }) {
    const ranges = effects.find((effect) => effect.is(moved))?.value;
    return ranges ? JSON.stringify(ranges) : docChanged ? "{}" : value;
  },
});

/** The redex and its two parts, where they were written. An edit clears them. */
export const marks = [
  lastMarked,
  markField(["function", "argument"]),
  Prec.lowest(markField(["redex", "within", "stuck"])),
];

/** With no `state`, the marks are cleared. */
export function showRedex(view: EditorView, state: ViewReply | null): void {
  const ranges: Marked = { ...state?.source };
  if (ranges.redex) ranges.within = undefined;
  if (state?.state.status === "stuck") {
    [ranges.stuck, ranges.redex] = [ranges.redex ?? ranges.within, undefined];
  }
  // A search leaves the redex where it is, and an update costs the editor a layout of the page.
  if (JSON.stringify(ranges) === view.state.field(lastMarked)) return;
  view.dispatch({ effects: moved.of(ranges) });
  const first = ranges.redex ?? ranges.stuck ?? ranges.within ?? ranges.function;
  if (first && !view.hasFocus) scrollTo(view, first.from);
}

/** CodeMirror's own scrolling would move the page too, away from the controls. */
export function scrollTo(view: EditorView, at: number): void {
  view.requestMeasure({
    key: scrollTo,
    read() {
      const position = Math.min(at, view.state.doc.length);
      const { scrollTop, clientHeight } = view.scrollDOM;
      // Text that is far away is not drawn, so only its line's place is known.
      const drawn = view.coordsAtPos(position);
      const top = drawn ? drawn.top - view.documentTop : view.lineBlockAt(position).top;
      const room = clientHeight - view.defaultLineHeight;
      return top >= scrollTop - 2 && top <= scrollTop + room ? null : top - room / 2;
    },
    write(top) {
      if (top !== null) view.scrollDOM.scrollTop = top;
    },
  });
}

/** Underlines the error, or else what may be misspelt or misread. */
export function showProblems(view: EditorView, { error, program }: Snapshot): void {
  const { length } = view.state.doc;
  const underline = (problem: ApiError | Notice): Diagnostic[] => {
    const { from, to = from, code, message } = problem;
    if (from === undefined || to === undefined || code === "empty") return [];
    const severity = error ? "error" : "warning";
    return [{ from: Math.min(from, length), to: Math.min(to, length), severity, message }];
  };
  const hasRemedy = ({ code, suggestion, other }: Notice) =>
    code !== "primitive-numbers" && (suggestion !== undefined || other);
  const doubts = program?.loaded.notices.filter(hasRemedy) ?? [];
  const problems = error ? [error] : doubts.slice(0, mostUnderlined);
  view.dispatch(setDiagnostics(view.state, problems.flatMap(underline)), { effects: moved.of({}) });
  // A message takes room from the editor, and a linked text's error may be far down.
  const wanted = view.hasFocus ? view.state.selection.main.head : error?.from;
  if (wanted !== undefined) scrollTo(view, wanted);
}
