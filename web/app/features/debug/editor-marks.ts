// Breakpoints in the editor: a dot in the margin, a frame round the term, and the ways to set them.
import { RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter, keymap } from "@codemirror/view";
import type { Range } from "../../../../wasm/api/index.js";
import type { Editor, Page } from "../../shell/context.js";
import { analysis, tokenAt } from "../editor/highlighting.js";
import type { Breakpoints, UserBreakpoint } from "./breakpoints.js";

const listed = StateEffect.define<UserBreakpoint[]>();
const frame = Decoration.mark({ class: "source-breakpoint" });
class Dot extends GutterMarker {
  constructor(override elementClass: string) {
    super();
  }
}
const dot = new Dot("has-breakpoint");
const hollowDot = new Dot("has-breakpoint missed");

const list = StateField.define<UserBreakpoint[]>({
  create: () => [],
  update: (value, { effects }) => effects.find((effect) => effect.is(listed))?.value ?? value,
});

const theme = EditorView.theme({
  "& .cm-gutters": { border: "0", background: "none" },
  "& .cm-content .cm-line": { paddingLeft: "0.25rem" },
  ".breakpoint-gutter": { width: "0.75rem", cursor: "pointer" },
  ".breakpoint-gutter .cm-gutterElement::before": {
    content: '""',
    display: "block",
    width: "0.5rem",
    height: "0.5rem",
    margin: "calc(0.75em - 0.25rem) 0 0 0.25rem",
    borderRadius: "50%",
    background: "var(--rcam-error)",
    opacity: "0",
  },
  ".breakpoint-gutter .cm-gutterElement:hover::before": { opacity: "0.35" },
  "& .breakpoint-gutter .cm-gutterElement.has-breakpoint::before": { opacity: "1" },
  "& .breakpoint-gutter .missed::before": {
    background: "none",
    boxShadow: "inset 0 0 0 1.5px var(--rcam-error)",
  },
  ".source-breakpoint": { outline: "1.5px dashed var(--rcam-error)", borderRadius: "0.15em" },
});

/** Where a breakpoint is in the text. One on a definition of the library is nowhere. */
function rangesOf(state: EditorView["state"], breakpoint: UserBreakpoint): Range[] {
  const ranges =
    "range" in breakpoint
      ? [breakpoint.range]
      : state.field(analysis).definitions.filter(({ name }) => name === breakpoint.definition);
  return ranges.filter(({ to }) => to <= state.doc.length);
}

/** On the name that a definition defines, the breakpoint is the definition's. */
function toggleAt(page: Page, view: EditorView, breakpoints: Breakpoints, at: number): void {
  page.session.settle();
  const { state } = view;
  const onName = [1, -1].some((side) => tokenAt(state, at, side)?.kind === "definition");
  const definition = state
    .field(analysis)
    .definitions.find(({ from, to }) => from === at || (onName && from <= at && at < to));
  const set = definition
    ? breakpoints.toggleDefinition(definition.name)
    : (breakpoints.togglePlace(at) ?? breakpoints.togglePlace(at - 1));
  const refusal = page.session.running
    ? "No application, branch or λ of the running term is here."
    : "Mend the error first, then set the breakpoint.";
  page.say(set === null ? refusal : `Breakpoint ${set ? "set" : "removed"}.`, { kind: "brief" });
}

export function toggleAtCaret(page: Page, view: EditorView, breakpoints: Breakpoints): void {
  toggleAt(page, view, breakpoints, view.state.selection.main.from);
}

export function markBreakpoints(page: Page, editor: Editor, breakpoints: Breakpoints): void {
  const { view } = editor;
  const atCaret = (): boolean => {
    toggleAtCaret(page, view, breakpoints);
    return true;
  };
  const inMargin = (_: EditorView, { from, to }: Range): boolean => {
    const here = breakpoints.list.filter((one) =>
      rangesOf(view.state, one).some((range) => from <= range.from && range.from <= to),
    );
    const indent = Math.max(view.state.sliceDoc(from, to).search(/\S/), 0);
    if (here.length > 0) breakpoints.remove(...here);
    else toggleAt(page, view, breakpoints, from + indent);
    return true;
  };

  editor.addExtension([
    list,
    theme,
    keymap.of(["F9", "Mod-b"].map((key) => ({ key, run: atCaret }))),
    gutter({
      class: "breakpoint-gutter",
      renderEmptyElements: true,
      markers({ state }) {
        const lines = new Map<number, Dot>();
        for (const one of state.field(list)) {
          for (const { from } of rangesOf(state, one)) {
            const start = state.doc.lineAt(from).from;
            if (lines.get(start) !== dot)
              lines.set(start, breakpoints.missOf(one) ? hollowDot : dot);
          }
        }
        const dots = [...lines].map(([start, marker]) => marker.range(start));
        return RangeSet.of(dots, true);
      },
      domEventHandlers: { click: inMargin },
    }),
    EditorView.decorations.compute([list, "doc"], (state) => {
      const ranges = state
        .field(list)
        .flatMap((one) => ("range" in one ? rangesOf(state, one) : []));
      const frames = ranges.map(({ from, to }) => frame.range(from, to));
      return Decoration.set(frames, true);
    }),
    EditorView.updateListener.of(({ docChanged, changes }) => {
      if (docChanged) breakpoints.follow(changes);
    }),
  ]);
  const show = () => view.dispatch({ effects: listed.of(breakpoints.list) });
  breakpoints.subscribe(show);
  show();
}
