import { isolateHistory, undo } from "@codemirror/commands";
import type { EndlessReply } from "../../../../wasm/api/index.js";
import type { Page } from "../../shell/context.js";

/** Makes the core's edits as one step of the editor's history, and offers to take it back. */
export async function useZ(page: Page, changes: NonNullable<EndlessReply["toZ"]>): Promise<void> {
  const { session, player } = page;
  const { program } = player.snapshot;
  const { view } = await page.editor;
  // The ranges belong to the program that is running.
  if (view.state.doc.toString() !== program?.source) return;
  view.dispatch({ changes, annotations: isolateHistory.of("full") });
  session.settle();
  if (!matchMedia("(pointer: coarse)").matches) view.focus();

  const run = (): void => {
    undo(view);
    session.settle();
  };
  const dismiss = page.say("Y has been turned into Z.", { action: { label: "Undo", run } });
  const unsubscribe = session.subscribe((change) => {
    if (change !== "edit" && change !== "open") return;
    dismiss();
    unsubscribe();
  });
}
