// Asks the core for the rows that are in sight.
import { workPerCall } from "../../../playback/player.js";
import { restingStateOf } from "../../panels/resting-state.js";
import type { RowList } from "../../panels/rows/row-list.js";
import { type Missing, SlicedJob } from "../../panels/rows/sliced-job.js";
import type { Page } from "../../shell/context.js";
import { refold, watchedPlace } from "./refold.js";
import { wantsEta } from "./toolbar.js";
import type { VisibleSteps } from "./visible-steps.js";

/** A term longer than this many lines is shortened round its redex. */
const linesPerTerm = 3;
/** On a phone those lines hold too little, so a term gets at least this many characters. */
const fewestCharacters = 140;

interface Hooks {
  /** Whether something else is asking the core for rows, and must not be disturbed. */
  isPaused(): boolean;
  /** Called when rows arrive after `fetch` has returned. */
  onRows(): void;
}

export class RowFetcher {
  private readonly job: SlicedJob;
  /** The most characters of a term. */
  private limit = fewestCharacters;

  constructor(
    private readonly page: Page,
    private readonly steps: VisibleSteps,
    private readonly list: RowList,
    private readonly hooks: Hooks,
    signal: AbortSignal,
  ) {
    this.job = new SlicedJob(() => steps.reduction.size, hooks.onRows, signal);
  }

  get missing(): Missing {
    return this.job.missing;
  }

  /** The core shortens terms to fit, so the rows must be fetched again if the limit changes. */
  setLineLength(characters: number): void {
    const limit = Math.max(characters * linesPerTerm, fewestCharacters);
    if (limit !== this.limit) this.steps.reduction.forgetText();
    this.limit = limit;
  }

  fetch(from: number, to: number): void {
    this.steps.reduction.keepNear(from, to);
    this.job.run(() => this.askOnce());
  }

  stop(): void {
    this.job.stop();
  }

  /** New rows may fold and bring others into sight, so each request looks at the list afresh. */
  private askOnce(): Missing {
    const { page, steps, list, limit } = this;
    const { resting, reduction, count } = steps;
    if (!resting || resting.program !== restingStateOf(page)?.program) return;
    if (this.hooks.isPaused()) return;
    const endIsKnown = resting.predicting || reduction.last;
    const places = list.drawn().filter((place) => !endIsKnown || place < count);
    const wanted = reduction.firstWanted(places);
    if (!wanted) return;
    const options = { limit, unfold: resting.unfold, eta: wantsEta(reduction), work: workPerCall };
    const reply = page.player.send({ op: "steps", ...wanted, ...options });
    if (!reply.ok) return "out-of-memory";
    const known = reduction.size;
    refold(list, steps, watchedPlace(list, steps), () => reduction.learn(wanted, reply.rows));
    return reply.missing ?? (reduction.size > known ? "unfinished" : undefined);
  }
}
