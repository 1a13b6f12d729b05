import { draw } from "../../../export/canvas.js";
import { sceneAt } from "../../../export/film.js";
import type { Order } from "../../../export/formats.js";
import { arrivalAt } from "../../../export/latex.js";
import { movingPicture, stillPicture } from "../../../export/picture.js";
import type { Run, Task } from "../../../export/run.js";
import { installFonts } from "../../../fonts/index.js";

/** The dialog's picture of what will be exported. */
export class Preview {
  readonly canvas = document.createElement("canvas");
  readonly code = document.createElement("pre");

  constructor(private readonly run: Run) {
    this.canvas.setAttribute("role", "img");
    this.canvas.ariaLabel = "Preview";
    this.code.tabIndex = 0;
  }

  /** A fraction in `position` is a moment between two steps. */
  async showPicture(order: Order, position: number, task: Task): Promise<void> {
    const step = Math.floor(position);
    await installFonts();
    const scene = await sceneAt(this.run, step, order, task);
    const next = position > step ? await sceneAt(this.run, step + 1, order, task) : null;
    const picture = next
      ? movingPicture(scene, next, position - step, order)
      : stillPicture(scene, order, order);
    // Twice the size shown: sharp on a dense screen, and not so large that shrinking it is coarse.
    const { clientWidth = 0, clientHeight = 0 } = this.canvas.parentElement ?? {};
    const shown = Math.min(clientWidth, (clientHeight * picture.width) / picture.height);
    draw(picture, this.canvas, 2 * Math.max(Math.round(shown), 100));
    this.canvas.ariaLabel = `Preview. ${picture.description}`;
  }

  async showTrace(order: Order, step: number, task: Task): Promise<void> {
    const arrival = arrivalAt(step, order);
    const { entry } = await this.run.askAt(step, { op: "latex", arrival }, task);
    this.code.textContent = entry.trim();
  }
}
