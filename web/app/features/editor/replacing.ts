import type { Transaction } from "@codemirror/state";

/** A selection by hand may miss a line at either end. */
const nearlyAll = 0.8;

/** Undefined unless the edit takes away the whole program, or nearly. */
export function replacing(edit: Transaction): { typedOver: boolean } | undefined {
  const { doc, selection } = edit.startState;
  // Completing the only name in the text rewrites all of it.
  if (edit.isUserEvent("input") && selection.main.empty) return undefined;
  let [removed, inserted] = [0, 0];
  edit.changes.iterChanges((from, to, _from, _to, text) => {
    removed += to - from;
    inserted += text.length;
  });
  const isWhole = removed > 1 && removed >= nearlyAll * doc.toString().trim().length;
  return isWhole ? { typedOver: inserted === 1 } : undefined;
}
