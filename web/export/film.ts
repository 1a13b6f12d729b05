// A range of steps as a sequence of pictures.
import { durationOf } from "../rules/table.js";
import type { Scene } from "../scene/scene.js";
import { grouped } from "../scene/words.js";
import {
  type Look,
  movingPicture,
  type Picture,
  sceneOf,
  stillPicture,
  viewRequest,
} from "./picture.js";
import { type Run, type StepRange, stepsOf, type Task, yieldToPage } from "./run.js";

export interface Shot {
  picture: Picture;
  /** The step of a state at rest; null for a moment of a transition. */
  step: number | null;
}

/** The time between two moments of a transition: 20 frames a second. */
export const frameMs = 50;

export async function sceneAt(run: Run, step: number, look: Look, task: Task): Promise<Scene> {
  return sceneOf(await run.askAt(step, viewRequest(look), task), look);
}

/** Each state of the range and, with `motion`, the moments between them at the stage's own pace. */
export async function* film(
  run: Run,
  range: StepRange,
  look: Look,
  motion: boolean,
  task: Task,
): AsyncGenerator<Shot> {
  const steps = stepsOf(range);
  let previous: Scene | undefined;
  for (const [index, step] of steps.entries()) {
    const scene = await sceneAt(run, step, look, task);
    task.report(`Drawing step ${grouped(step)}`, index / steps.length);
    if (motion && previous) {
      const later = range.to > range.from ? scene : previous;
      const count = Math.round(durationOf(later.view.state.last) / frameMs);
      for (let moment = 1; moment < count; moment++) {
        await yieldToPage(task);
        yield { picture: movingPicture(previous, scene, moment / count, look), step: null };
      }
    }
    yield { picture: stillPicture(scene, look, range), step };
    previous = scene;
  }
}
