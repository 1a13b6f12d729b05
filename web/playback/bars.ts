import type { Bar } from "../../wasm/api/index.js";
import { isHurrying, type Player, type Snapshot } from "./player.js";

const fetched = new WeakMap<Player, Pick<Snapshot, "program"> & { until: number; bars: Bar[] }>();

/** The calls over the known part of the run. They are fetched again only when that has grown, at rest. */
export function barsOf(player: Player): Bar[] {
  const { program, reach, view, activity } = player.snapshot;
  const last = fetched.get(player);
  const known = last?.program === program ? last : undefined;
  // Looking ahead would make the machine forget that the host has refused it memory.
  const refused = view?.state.status === "out-of-memory" && reach.step > player.step;
  const unable = isHurrying(activity) || refused;
  if (known?.until === reach.step || unable) return known?.bars ?? [];
  const reply = player.send({ op: "bars", until: reach.step, rows: 4, columns: 100 });
  if (!reply.ok) return known?.bars ?? [];
  fetched.set(player, { program, until: reach.step, bars: reply.bars });
  return reply.bars;
}
