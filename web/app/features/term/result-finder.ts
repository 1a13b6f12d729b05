import type { ResultReply, ViewReply } from "../../../../wasm/api/index.js";
import { type Player, type Program, type Snapshot, workPerCall } from "../../../playback/player.js";

/** In steps. The first is spent unasked, so it must not stall the page; the others on request. */
const budgets = [50_000, 500_000, 5_000_000] as const;
const limit = 600;
/** A larger budget is spent in tasks of a few milliseconds. */
const workPerTask = 4 * workPerCall;

const isOneChip = (term: ViewReply["term"]): boolean =>
  term?.chips?.[0]?.from === 0 && term.chips[0].to === term.text.length && !term.cut;

/** Asks the core for the result once for a program, and again only when there is more to learn. */
export class ResultFinder {
  /** The last program's stays until the next task brings this one's, so the card does not jump. */
  result: ResultReply | null = null;
  /** Whether a larger budget is being spent. */
  busy = false;
  /** The term card has shown the result as data, so it has a normal form, which is worth the search. */
  isData = false;

  private level = 0;
  private program: Program | null = null;
  private unfold = false;
  private sawEnd = false;
  private answered = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly player: Player,
    private readonly onChange: () => void,
  ) {
    player.subscribe((snapshot) => this.follow(snapshot));
  }

  get budget(): number {
    return budgets[this.level] ?? budgets[0];
  }

  get canTryHarder(): boolean {
    return this.level < budgets.length - 1;
  }

  tryHarder(): void {
    if (!this.canTryHarder || this.busy) return;
    this.busy = true;
    this.onChange();
    this.askSoon(this.level + 1);
  }

  private follow({ program, unfold, view }: Snapshot): void {
    const fresh = program !== this.program;
    if (fresh) {
      this.busy = this.isData = this.sawEnd = this.answered = false;
      this.level = 0;
    }
    const arrived = !this.sawEnd && view?.state.status === "final";
    this.isData ||= arrived && isOneChip(view.term);
    const learnt = arrived && (this.result?.normalForm ?? null) === null;
    if (fresh || unfold !== this.unfold || learnt) this.askSoon(this.level);
    this.program = program;
    this.unfold = unfold;
    this.sawEnd ||= arrived;
  }

  /** In a task of its own, apart from the one that loaded the program. */
  private askSoon(level: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const budget = budgets[level];
      const work = level > 0 ? workPerTask : undefined;
      const reply = this.player.send({
        op: "result",
        limit,
        budget,
        work,
        keepNames: !this.unfold,
      });
      if (reply.ok && reply.missing === "unfinished") return this.askSoon(level);
      this.level = level;
      // From an earlier step the end may be out of reach again. What was found still holds.
      if (!this.answered) this.result = null;
      if (reply.ok && (reply.value !== null || !this.result)) this.result = reply;
      this.answered = true;
      this.busy = false;
      if (this.isData && this.result?.missing === "budget") this.tryHarder();
      this.onChange();
    });
  }
}
