import type { SelectDetail } from "../../../element/machine.js";
import type { Player } from "../../../playback/player.js";

export function nameOf(player: Player, cell: number): string | undefined {
  const reply = player.send({ op: "link", cell });
  return reply.ok ? reply.cell?.name : undefined;
}

/** Fires `rcam-select` from another view, as the stage does for its own cells. */
export function selectCell(player: Player, from: HTMLElement, id: number | null): void {
  const name = id === null ? undefined : nameOf(player, id);
  if (id === null || name === undefined) return;
  const detail: SelectDetail = { id, name };
  from.dispatchEvent(new CustomEvent("rcam-select", { detail, bubbles: true }));
}
