// Over and Out: moving by whole calls, in either direction.
import type { CallMoves, ViewReply } from "../../wasm/api/index.js";
import { canMove, type Direction, type Player } from "./player.js";

export type CallMove = keyof CallMoves;

const directionOf = (move: CallMove): Direction => (move === "over" || move === "out" ? 1 : -1);

/** Out needs a call to leave. Going back, one that has returned will do. */
export function canPass(view: ViewReply | null, move: CallMove): boolean {
  if (!view?.calls || !canMove(view.state, directionOf(move))) return false;
  const { depth, count } = view.calls;
  return move === "out" ? depth > 0 : move !== "backOut" || count > 0;
}

/** It stops at breakpoints. With no call left to pass, Over runs to that end of the run. */
export async function passCall(player: Player, move: CallMove): Promise<void> {
  // During a run the view is behind the machine.
  player.stop();
  if (!canPass(player.snapshot.view, move)) return;
  const reply = player.send({ op: "calls", count: 0, frames: 0 });
  if (!reply.ok || reply.missing) return;
  const goal = reply.moves[move] ?? undefined;
  const direction = directionOf(move);
  await player.run(direction, direction > 0 ? { call: goal } : { step: goal });
}
