import { EditorView } from "@codemirror/view";

const command = "\\lambda";
const started = "λlambd";

/**
 * A typed `\` becomes λ. Typing on to `\lambda` brings the backslash back: the text is then LaTeX,
 * in which backslashes stay as they are.
 */
export const lambdaInput = EditorView.inputHandler.of((view, from, to, text) => {
  const type = (start: number, insert: string): boolean => {
    view.dispatch({
      changes: { from: start, to, insert },
      selection: { anchor: start + insert.length },
      scrollIntoView: true,
      userEvent: "input.type",
    });
    return true;
  };
  const { state } = view;
  if (view.composing) return false;
  if (text === "\\") {
    const latex = [state.sliceDoc(0, from), state.sliceDoc(to)].some((rest) =>
      rest.includes(command),
    );
    return !latex && type(from, "λ");
  }
  const start = Math.max(from - started.length, 0);
  return text === "a" && state.sliceDoc(start, from) === started && type(start, command);
});
