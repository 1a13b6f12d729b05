// Rows that keep their elements as a list scrolls, so that only the new ones are laid out. Lit's
// `repeat` would do that too, but leaves a comment node behind for each row that goes.
import { render, type TemplateResult } from "lit";
import { arrange } from "../../../element/stage/paint-group.js";

interface Row {
  /** What Lit renders into. The element has moved out of it. */
  root: DocumentFragment;
  element: Element;
}

export class KeyedRows {
  private readonly box = Object.assign(document.createElement("div"), { className: "list-rows" });
  private rows = new Map<number, Row>();

  /** `template` must be one element, and from the same literal each time. */
  draw(indices: number[], template: (index: number) => TemplateResult): HTMLElement {
    const old = this.rows;
    this.rows = new Map();
    for (const index of indices) {
      const root = old.get(index)?.root ?? new DocumentFragment();
      render(template(index), root);
      const element = old.get(index)?.element ?? root.firstElementChild;
      if (element) this.rows.set(index, { root, element });
      old.delete(index);
    }
    for (const { element } of old.values()) element.remove();
    arrange(this.box, this.rows.values());
    return this.box;
  }
}
