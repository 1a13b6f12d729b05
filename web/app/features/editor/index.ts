import { closeCompletion, completionStatus } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, insertNewline } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { Compartment, EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, placeholder } from "@codemirror/view";
import { afterFrame } from "../../../element/after-frame.js";
import { isHurrying } from "../../../playback/player.js";
import type { Editor, Page } from "../../shell/context.js";
import { highlighting } from "./highlighting.js";
import { lambdaInput } from "./lambda-input.js";
import { marks, showProblems, showRedex } from "./marks.js";
import { nameHelp } from "./name-help.js";
import { replacing } from "./replacing.js";
import { editorTheme } from "./theme.js";

/** Puts CodeMirror in `host`: in a shadow root, where it needs no `<style>` element. */
export function createEditor(page: Page, host: HTMLElement): Editor {
  const { session, player } = page;
  const added = new Set<Extension>();
  const additions = new Compartment();

  const leave = (view: EditorView): boolean => {
    view.contentDOM.blur();
    return true;
  };
  // Just after a key, completion would take Esc to close a list that is not on show yet.
  const leaveEarly = (view: EditorView): boolean =>
    completionStatus(view.state) === "pending" && closeCompletion(view) && leave(view);
  const extensions = [
    Prec.highest(keymap.of([{ key: "Escape", run: leaveEarly }])),
    history(),
    bracketMatching({ brackets: "()[]" }),
    highlightSpecialChars(),
    placeholder("Type a term. \\ gives λ."),
    lambdaInput,
    highlighting(page),
    nameHelp(player),
    marks,
    editorTheme,
    // Tab is not bound, so it moves on. Enter does not indent, since that would continue the line.
    keymap.of([
      { key: "Enter", run: insertNewline, shift: insertNewline },
      { key: "Mod-Enter", run: leave },
      ...defaultKeymap,
      ...historyKeymap,
      { key: "Escape", run: leave },
    ]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "Program", tabindex: "0" }),
    EditorView.domEventObservers({ blur: () => queueMicrotask(() => session.settle()) }),
    EditorView.updateListener.of(({ docChanged, state, transactions }) => {
      if (docChanged) session.edit(state.doc.toString(), transactions.map(replacing).find(Boolean));
    }),
  ];
  // Undo does not reach back into another program, where it would overwrite that one's draft.
  const freshState = () =>
    EditorState.create({
      doc: session.source,
      extensions: [extensions, additions.of([...added])],
    });

  host.replaceChildren();
  const root = host.attachShadow({ mode: "open" });
  const view = new EditorView({ state: freshState(), parent: root, root });

  const { stage } = page.machine;
  const subject = () => (isHurrying(player.snapshot.activity) ? null : stage.pictured);
  let marked: ReturnType<typeof subject> = null;
  const mark = (): void => {
    marked = subject();
    if (session.running) showRedex(view, marked);
    stage.drawLast();
  };
  const markSoon = afterFrame(mark);
  const follow = (change: string): void => {
    if (change === "open") {
      view.setState(freshState());
      view.scrollDOM.scrollTop = 0;
    }
    if (change === "load") showProblems(view, player.snapshot);
    if (change !== "step") mark();
    else if (marked !== subject()) markSoon();
  };
  session.subscribe(follow);
  stage.onMotion(() => follow("step"));
  follow("load");

  const reconfigure = () => view.dispatch({ effects: additions.reconfigure([...added]) });
  return {
    view,
    addExtension(extension) {
      added.add(extension);
      reconfigure();
      return () => added.delete(extension) && reconfigure();
    },
    reveal({ from, to }) {
      const { length } = view.state.doc;
      const selection = { anchor: Math.min(from, length), head: Math.min(to, length) };
      view.dispatch({ selection, scrollIntoView: true });
      view.focus();
    },
    replace(insert, { from, to } = view.state.selection.main) {
      const selection = { anchor: from + insert.length };
      view.dispatch({ changes: { from, to, insert }, selection, scrollIntoView: true });
      view.focus();
    },
  };
}
