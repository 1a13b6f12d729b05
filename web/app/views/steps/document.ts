// The reduction from its first line, as `rcam --steps` prints it.
import type { Reply, StepsRequest } from "../../../../wasm/api/index.js";
import { workPerCall } from "../../../playback/player.js";
import { lastIndexOf } from "./reduction.js";

/** A longer reduction is cut after this many rows beyond the first. */
export const mostCopied = 1000;
const sliceMs = 6;

export type DocumentOptions = Pick<
  StepsRequest,
  "format" | "fragment" | "unfold" | "eta" | "written"
>;

/** `send` may throw, to give up. */
export async function writeDocument(
  send: (request: StepsRequest) => Reply<StepsRequest>,
  options: DocumentOptions,
): Promise<{ text: string; whole: boolean }> {
  let [opening, rows, closing] = ["", "", ""];
  let whole = false;
  let deadline = performance.now() + sliceMs;
  for (let [from, taken] = [0, 0]; taken <= mostCopied && !whole; ) {
    if (performance.now() > deadline) {
      await new Promise((resolve) => setTimeout(resolve));
      deadline = performance.now() + sliceMs;
    }
    const count = mostCopied + 1 - taken;
    const reply = send({ op: "steps", from, count, work: workPerCall, ...options });
    if (!reply.ok) throw new Error(reply.error.message);
    if (reply.rows.length === 0 && reply.missing !== "unfinished") {
      throw new Error("There is not enough memory.");
    }
    const final = reply.rows.at(-1);
    if (!reply.document || !final) continue;
    ({ opening, closing } = reply.document);
    rows += reply.document.rows;
    taken += reply.rows.length;
    from = lastIndexOf(final) + 1;
    whole = final.ending !== undefined;
  }
  return { text: opening + rows + closing, whole };
}
