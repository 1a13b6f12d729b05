import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Range } from "../../../../wasm/api/index.js";
import type { Editor, Page } from "../../shell/context.js";
import { scrollTo } from "../editor/marks.js";

const pointedAt = StateEffect.define<Range[]>();
const mark = Decoration.mark({ class: "source-pointed" });

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(value, { effects, docChanged }) {
    for (const effect of effects) {
      if (!effect.is(pointedAt)) continue;
      const ranges = effect.value.map(({ from, to }) => mark.range(from, to));
      return Decoration.set(ranges, true);
    }
    return docChanged ? Decoration.none : value;
  },
  provide: (field) => EditorView.decorations.from(field),
});

const theme = EditorView.theme({
  ".source-pointed": {
    background: "var(--rcam-evaluated-fill)",
    boxShadow: "0 -1.5px var(--rcam-evaluated), 0 1.5px var(--rcam-evaluated)",
  },
});

/** The character under the pointer, and not just the nearest to it. */
function characterAt(view: EditorView, { clientX: x, clientY: y }: MouseEvent): number | null {
  const gap = view.posAtCoords({ x, y });
  const isUnder = (at: number): boolean => {
    const box = at < 0 ? null : view.coordsForChar(at);
    return box !== null && box.left <= x && x <= box.right;
  };
  return gap === null ? null : ([gap, gap - 1].find(isUnder) ?? null);
}

/** The pointer and the caret pick a cell by its text, and the pointed cell's text is marked. */
export function linkSource({ player, session }: Page, editor: Editor): void {
  const { view } = editor;
  let pointingHere = false;

  const cellAt = (at: number | null): number | null => {
    if (at === null || !session.running) return null;
    const reply = player.send({ op: "link", at });
    return reply.ok ? (reply.cell?.id ?? null) : null;
  };
  const point = (cell: number | null): void => {
    pointingHere = true;
    player.point(cell);
    pointingHere = false;
  };
  // After a word or a bracket that closes, the caret means what it has just passed.
  const pointAtCaret = (): void => {
    const { head } = view.state.selection.main;
    const trailing = /^\S[\s)\]]?$/u.test(view.state.sliceDoc(Math.max(head - 1, 0), head + 1));
    point(cellAt(trailing && head > 0 ? head - 1 : head));
  };

  editor.addExtension([
    marks,
    theme,
    EditorView.domEventObservers({
      pointermove: (event) => point(cellAt(characterAt(view, event))),
      pointerleave: (event) => event.pointerType !== "touch" && point(null),
      // The editor cannot be updated from inside its own handling of the focus.
      blur: () => queueMicrotask(() => point(null)),
    }),
    EditorView.updateListener.of(({ docChanged, selectionSet }) => {
      if (docChanged) point(null);
      else if (selectionSet && view.hasFocus) pointAtCaret();
    }),
  ]);

  let shown = player.snapshot;
  let marked = false;
  session.subscribe(() => {
    const [before, now] = [shown, player.snapshot];
    shown = now;
    if (now.pointed === before.pointed && now.view === before.view) return;
    const cell = session.running ? now.pointed : null;
    const reply = cell === null ? null : player.send({ op: "link", cell });
    const ranges = reply?.ok ? reply.ranges : [];
    if (marked || ranges.length > 0) view.dispatch({ effects: pointedAt.of(ranges) });
    marked = ranges.length > 0;
    const cameFromElsewhere = now.pointed !== before.pointed && !pointingHere;
    if (ranges[0] && cameFromElsewhere) scrollTo(view, ranges[0].from);
  });
}
