// What the machine is in the middle of, at a breakpoint. There is no DOM here.
import type { Player } from "../../playback/player.js";
import { callText } from "../../scene/calls.js";

export interface Whereabouts {
  /** The call that is about to be made, as `sum 2`. */
  coming?: string;
  /** The innermost open call. */
  running?: string;
}

/** Enough to give a function the rest of its arguments. */
const lookAhead = 500;

/** `definitions` are those whose breakpoints have stopped the machine. */
export function whereabouts(player: Pick<Player, "send">, definitions: string[]): Whereabouts {
  const view = player.send({ op: "view", follow: true, term: 0, history: 0, nested: 0 });
  if (!view.ok) return {};
  const { calls, next, words = {} } = view;
  const open = calls?.stack.at(-1);
  const running = open && callText(open);
  if (calls?.next) return { coming: callText(calls.next), running };
  if (definitions.length === 0) return { running };

  // A function of several parameters stops the machine at the first, before its call begins.
  const later =
    calls && player.send({ op: "calls", from: calls.count, count: 1, frames: 0, ahead: lookAhead });
  const call = later?.ok ? later.calls[0] : undefined;
  if (call && definitions.includes(call.name)) return { coming: callText(call), running };

  // The library's functions make no calls that count.
  if (!next || !("argument" in next)) return { running };
  const [name, argument] = [words[next.function.id], words[next.argument.id]];
  if (!name || !argument) return { running };
  const coming = `${name} ${/^[^[(].* /.test(argument) ? `(${argument})` : argument}`;
  return coming === running ? { running } : { coming, running };
}
