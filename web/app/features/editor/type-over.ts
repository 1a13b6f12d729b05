import { EditorView } from "@codemirror/view";
import type { Page } from "../../shell/context.js";

/**
 * In a shadow root, Firefox types in front of a selection that a script has made across several
 * nodes, and leaves the selected text. So the editor replaces the selection itself.
 */
const typeOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data, isComposing }, view) {
    const { from, to, empty } = view.state.selection.main;
    if (inputType !== "insertText" || data === null || isComposing || empty) return false;
    const typing = () =>
      view.state.update(view.state.replaceSelection(data), {
        scrollIntoView: true,
        userEvent: "input.type",
      });
    const handlers = view.state.facet(EditorView.inputHandler);
    if (!handlers.some((handle) => handle(view, from, to, data, typing))) view.dispatch(typing());
    return true;
  },
});

export async function install(page: Page): Promise<void> {
  if (navigator.userAgent.includes("Gecko/")) (await page.editor).addExtension(typeOver);
}
