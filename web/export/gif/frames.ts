// Which pictures a GIF has, and for how long it shows each.
import { film, frameMs } from "../film.js";
import type { Look, Picture } from "../picture.js";
import { type Run, type StepRange, stateCount, type Task } from "../run.js";

/** Google Slides refuses a GIF that has more. */
export const mostFrames = 1000;

/** How long a GIF rests on a state: longer with a sentence to read, and longest before it loops. */
const restMs = { plain: 1200, caption: 2200, last: 3500 };

/** One in how many moments of motion can be kept. */
async function strideFor(run: Run, order: StepRange & Look, task: Task): Promise<number> {
  const counting: Task = { ...task, report: (_, done) => task.report("Counting frames", done) };
  let moments = 0;
  for await (const { step } of film(run, order, order, true, counting)) {
    if (step === null) moments++;
  }
  return Math.max(1, Math.ceil(moments / (mostFrames - stateCount(order))));
}

/** A long range keeps every state and its pace, and has fewer frames a second. */
export async function* gifFrames(
  run: Run,
  order: StepRange & Look,
  task: Task,
): AsyncGenerator<{ picture: Picture; ms: number }> {
  const stride = await strideFor(run, order, task);
  let moment = 0;
  for await (const { picture, step } of film(run, order, order, true, task)) {
    if (step !== null) {
      yield {
        picture,
        ms: restMs[step === order.to ? "last" : order.caption ? "caption" : "plain"],
      };
    } else if (++moment % stride === 0) {
      yield { picture, ms: stride * frameMs };
    }
  }
}
