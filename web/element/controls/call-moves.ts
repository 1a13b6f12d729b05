import type { CallMove } from "../../playback/calls.js";

/** Over and Out, for their buttons and their keys. */
export const callMoves: Record<CallMove, { keys: string; does: string }> = {
  over: { keys: "O", does: "Over: run to the end of the next call" },
  backOver: { keys: "Shift+O", does: "Back over: go back to where a call last returned" },
  out: { keys: "U", does: "Out: run to the end of this call" },
  backOut: { keys: "Shift+U", does: "Back out: go back to before this call began" },
};
