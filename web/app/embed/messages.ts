// embed.html's side of the postMessage protocol.
import type { ApiError } from "../../../wasm/api/index.js";
import type { RcamMachine } from "../../element/index.js";
import {
  type Command,
  deckKeys,
  isOurs,
  type Position,
  type Report,
  readCommand,
} from "../../slides/protocol.js";

/** Any page may embed us, so no origin is named. A report never holds the program's text. */
function post(report: Report | string): void {
  if (parent !== window) parent.postMessage(report, "*");
}

function positionOf({ step, stops, player }: RcamMachine): Position {
  return { step, state: player.snapshot.view?.state ?? null, stops };
}

/** Resolves when the machine has arrived, with the reason if it could not. */
async function obey(machine: RcamMachine, command: Command): Promise<ApiError | null> {
  const { player } = machine;
  if (command.type === "rcam:load") {
    const arrived = player.load(command.source, command.options, command.step);
    const { error } = player.snapshot;
    if (error) {
      // The sender is told. The audience keeps the picture that it had.
      player.dismissError();
      return error;
    }
    await arrived;
  } else if (!player.snapshot.program) {
    return player.snapshot.error ?? { code: "no-program", message: "No program has loaded." };
  }
  if (command.type === "rcam:seek") machine.step = command.step;
  if (command.type === "rcam:step") player.move(command.direction ?? 1, command.unit);
  if (command.type === "rcam:play") await player.play(command.direction);
  if (command.type === "rcam:stop") player.stop();
  if (command.type === "rcam:clicks") {
    if (!machine.hasAttribute("fragments")) {
      return { code: "bad-request", message: "rcam:clicks needs “fragments” in the address." };
    }
    machine.clicks = command.clicks;
  }
  if (command.type !== "rcam:get") await machine.ready;
  return null;
}

/**
 * Commands that come early wait for the machine, and a later one interrupts a long seek. `replaced` is
 * called when a program has taken the place of the address's.
 */
export function serveParent(machine: RcamMachine, replaced: () => void): void {
  const started = machine.ready.then(
    (): ApiError | null => {
      const { error } = machine.player.snapshot;
      post({ type: "rcam:ready", ...positionOf(machine) });
      if (error) post({ type: "rcam:error", error });
      machine.addEventListener("rcam-step", ({ detail }) => {
        post({ type: "rcam:moved", ...positionOf(machine), ...detail });
      });
      return null;
    },
    ({ message }: Error): ApiError => {
      const error: ApiError = { code: "internal", message };
      post({ type: "rcam:error", error });
      return error;
    },
  );

  addEventListener("message", async ({ data, source }) => {
    if (source !== parent || parent === window || !isOurs(data)) return;
    const command = readCommand(data);
    const error: ApiError | null =
      typeof command === "string"
        ? { code: "bad-request", message: command }
        : ((await started) ?? (await obey(machine, command)));
    if (!error && data.type === "rcam:load") replaced();
    const { id } = data;
    post(
      error ? { type: "rcam:error", id, error } : { type: "rcam:done", id, ...positionOf(machine) },
    );
  });
}

/** After a click in the frame its deck hears no keys, so those that we do not use are handed up. */
export function handKeyToParent(event: KeyboardEvent): void {
  // reveal.js's message cannot say Shift.
  const keyCode = deckKeys.get(event.key === " " && event.shiftKey ? "PageUp" : event.key);
  if (keyCode === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
  post({ type: "rcam:key", key: event.key, shiftKey: event.shiftKey });
  // reveal.js's own message, which it obeys with or without our plugin.
  post(JSON.stringify({ method: "triggerKey", args: [keyCode] }));
}
