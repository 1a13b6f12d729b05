import type { Page } from "../../shell/context.js";
import { selectCell } from "./select.js";

/** Cells in an opened gap or body are pointed at and selected like those on the stage. */
export function linkOpenedCells({ machine, player }: Page): void {
  const listen = (type: string, act: (cell: number | null, event: Event) => void): void => {
    const listener = (event: Event): void => {
      const target = event.target as Element;
      if (!target.closest(".drawer-cells")) return;
      const id = target.closest("[data-id]")?.getAttribute("data-id");
      act(id ? Number(id) : null, event);
    };
    machine.shadowRoot?.addEventListener(type, listener, { capture: true });
  };
  for (const type of ["pointerover", "focusin"]) listen(type, (cell) => player.point(cell));
  for (const type of ["pointerout", "focusout"]) listen(type, () => player.point(null));
  listen("click", (cell) => selectCell(player, machine, cell));
  listen("keydown", (cell, event) => {
    if ((event as KeyboardEvent).key === "Enter") selectCell(player, machine, cell);
  });
}
