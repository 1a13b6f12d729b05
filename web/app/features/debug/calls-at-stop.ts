// Which calls the machine is in the middle of when it stops at a breakpoint. There is no DOM here.
import type { ComingCall } from "../../../../wasm/api/index.js";
import type { Player } from "../../../playback/player.js";
import { callText } from "../../../scene/calls.js";

export interface CallsAtStop {
  /** The call that is about to be made, as `sum 2`. */
  coming?: string;
  /** The innermost open call. */
  running?: string;
}

/** `coming` is what the reply that stopped the machine said of the next step. */
export function callsAtStop(player: Pick<Player, "send">, coming?: ComingCall): CallsAtStop {
  const view = player.send({ op: "view", follow: true, term: 0, history: 0, nested: 0 });
  const calls = view.ok ? view.calls : undefined;
  // A call that takes just one β-step is on the stack before that step, so we look below it.
  const isOpenEarly = coming && !coming.library && !calls?.next;
  const open = calls?.stack.at(isOpenEarly ? -2 : -1);
  return { coming: coming && callText(coming), running: open && callText(open) };
}
