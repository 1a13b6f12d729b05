import type { EndlessReply } from "../../../../wasm/api/index.js";
import type { Player, Program, Snapshot } from "../../../playback/player.js";
import type { LongRun } from "./long-run.js";

/** A run is looked at again once it is this many steps further, but not more often than this. */
const again = { steps: 100_000, ms: 500 };
/** Enough work for the calls of a cycle to pile up. */
const firstAhead = 50_000;

/**
 * Asks the core whether the run ends: from its start, and again wherever a long run has got to. If
 * there is no end in sight, it also follows the run much further, and tries a lazy one.
 */
export class EndlessWatcher {
  /** Of the player's present program. */
  finding: EndlessReply | null = null;
  /** The same. Undefined while it is being followed, and null if that was not done. */
  longRun: LongRun | null | undefined = null;

  private trying: AbortController | undefined;
  private program: Program | null = null;
  private lookedAt = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly player: Player,
    private readonly onChange: () => void,
  ) {
    player.subscribe((snapshot) => this.follow(snapshot));
  }

  private follow({ program, reach }: Snapshot): void {
    const fresh = program !== this.program;
    if (fresh) {
      clearTimeout(this.timer);
      this.timer = undefined;
      this.program = program;
      this.finding = this.longRun = null;
      this.trying?.abort();
      this.trying = undefined;
      this.lookedAt = 0;
    }
    const ends = reach.status === "final" || reach.status === "stuck";
    const explained = this.finding?.cycle ?? this.finding?.toZ;
    if (ends || explained || this.timer !== undefined) return;
    if (fresh) {
      this.timer = setTimeout(() => this.look("start"));
    } else if (this.player.step >= this.lookedAt + again.steps) {
      this.timer = setTimeout(() => this.look("here"), again.ms);
    }
  }

  private look(from: "start" | "here"): void {
    this.timer = undefined;
    if (from === "here") this.lookedAt = this.player.step;
    const written = this.program?.loaded.functions === true;
    const ahead = from === "start" ? firstAhead : 0;
    const reply = this.player.send({ op: "endless", from, written, ahead });
    if (reply.ok && !this.trying) void this.followFar(Boolean(reply.cycle ?? reply.toZ));
    // Far into a run the term may be too large to measure. What was measured before still holds.
    if (reply.ok && (!this.finding || reply.verdict !== "unknown" || reply.toZ)) {
      this.finding = reply;
      this.onChange();
    }
    this.follow(this.player.snapshot);
  }

  private async followFar(isEndless: boolean): Promise<void> {
    const { program, unfold } = this.player.snapshot;
    if (!program) return;
    this.trying = new AbortController();
    const { signal } = this.trying;
    this.longRun = undefined;
    // Nobody asked for this, so a failed download is not worth a message.
    const search = await import("./long-run.js").catch(() => null);
    const found = await search?.followLongRun({ ...program, unfold }, isEndless, signal);
    if (signal.aborted) return;
    this.longRun = found ?? null;
    this.onChange();
  }
}
