import type { CallMove } from "../../playback/calls.js";

/** Over and Out, for their buttons and their keys. */
export const callMoves: Record<CallMove, { keys: string; does: string }> = {
  over: { keys: "O", does: "Over: run to the end of the next call" },
  backOver: { keys: "Shift+O", does: "Back over: run back to the end of the previous call" },
  out: { keys: "U", does: "Out: run to the end of this call" },
  backOut: { keys: "Shift+U", does: "Back out: run back to before this call began" },
};
