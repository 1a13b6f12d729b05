import type { Page } from "../../shell/context.js";
import { excerpt } from "../../ui/excerpt.js";
import { nameOf, selectCell } from "./select.js";

function cellUnder({ target }: Event): number | null {
  const id = (target as Element).closest<HTMLElement>("[data-term-cell]")?.dataset.termCell;
  return id ? Number(id) : null;
}

/** The pointer, or ↑ and ↓, picks a part of the term. A click or Enter selects its cell. */
export function linkReadBack({ player }: Page, box: HTMLElement): void {
  const voice = document.createElement("span");
  voice.className = "unseen";
  voice.setAttribute("aria-live", "polite");
  box.after(voice);

  const select = (id: number | null) => selectCell(player, box, id);

  // A shared cell stands in the term many times, and is visited once.
  const move = (by: number): void => {
    const { view, pointed } = player.snapshot;
    const parts = view?.term?.cells ?? [];
    const ids = [...new Set(parts.map(({ id }) => id))];
    const at = pointed === null ? -1 : ids.indexOf(pointed);
    const next = ids.at(at < 0 ? Math.min(by, 0) : (at + by) % ids.length);
    const part = parts.find(({ id }) => id === next);
    if (!part) return;
    player.point(part.id);
    const text = view?.term?.text.slice(part.from, part.to) ?? "";
    voice.textContent = `Cell ${nameOf(player, part.id)}: ${excerpt(text, 80)}`;
    box.querySelector(".pointed")?.scrollIntoView({ block: "nearest" });
  };

  box.addEventListener("pointermove", (event) => player.point(cellUnder(event)));
  // A finger leaves as soon as it lifts; what it touched stays marked until the focus goes.
  box.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "touch") player.point(null);
  });
  box.addEventListener("click", (event) => {
    player.point(cellUnder(event));
    if (getSelection()?.isCollapsed) select(cellUnder(event));
  });
  box.addEventListener("blur", () => player.point(null));
  box.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown") move(1);
    else if (event.key === "ArrowUp") move(-1);
    else if (event.key === "Enter") select(player.snapshot.pointed);
    else return;
    event.preventDefault();
  });
}
