import { html } from "lit";
import type { SelectDetail } from "../../../element/machine.js";
import { canMove, type Direction } from "../../../playback/player.js";
import { does } from "../../../rules/table.js";
import { grouped } from "../../../scene/words.js";
import type { Page } from "../../shell/context.js";
import { Breakpoints, type UserBreakpoint } from "./breakpoints.js";
import { callsAtStop } from "./calls-at-stop.js";
import { followUpsOf } from "./follow-ups.js";
import { Note, type NoteAction } from "./note.js";
import { code, hitWords, missWords, originWords } from "./words.js";

const debuggers = new WeakMap<Page, Debugger>();

/** The page's one debugger, which the keys, the editor and the Debug tab share. */
export function debuggerOf(page: Page): Debugger {
  const found = debuggers.get(page) ?? new Debugger(page);
  debuggers.set(page, found);
  return found;
}

export class Debugger {
  readonly breakpoints: Breakpoints;
  readonly note: Note;
  /** The cell that the note is about. */
  private selected: number | null = null;

  constructor(private readonly page: Page) {
    this.breakpoints = new Breakpoints(page);
    this.note = new Note(page);
    page.player.stopAt({
      breakpoints: () => this.breakpoints.armed().map(({ request }) => request),
      stopped: (hits, { step }, coming) => {
        const armed = this.breakpoints.armed();
        const reached = hits.flatMap((index) => armed[index]?.breakpoint ?? []);
        this.breakpoints.meet(reached);
        this.note.show(step, hitWords(reached, callsAtStop(page.player, coming)));
      },
    });
    this.reportMisses();
  }

  /** Says that a breakpoint is never reached: when it is set, and again when the run ends. */
  private reportMisses(): void {
    const { breakpoints, note, page } = this;
    const report = (asked: UserBreakpoint[]): boolean => {
      const missed = asked.filter((one) => breakpoints.missOf(one));
      const misses = missed[0] && breakpoints.missOf(missed[0]);
      if (misses) note.show(page.player.step, missWords(missed, misses));
      return Boolean(misses);
    };
    breakpoints.subscribe(() => {
      if (breakpoints.newest && report([breakpoints.newest])) breakpoints.newest = null;
    });
    let { view } = page.player.snapshot;
    page.session.subscribe((change) => {
      const from = view?.state.step;
      ({ view } = page.player.snapshot);
      const ended = view?.state.status === "final" || view?.state.status === "stuck";
      if (change === "step" && ended && view?.state.step !== from && !note.isOpen)
        report(breakpoints.list);
    });
  }

  /**
   * Forward, runs the call at the cursor to its value. Backward, goes to before the call that gave
   * the newest value. A program that defines functions uses the element's Over button instead.
   */
  stepOver(direction: Direction): void {
    const { player } = this.page;
    // During a run the view is behind the machine.
    player.stop();
    const { view } = player.snapshot;
    if (!view || !canMove(view.state, direction)) return;
    // Just inside a call, the way back over it is a single step.
    const finished = does(view.state.last, "copies") ? undefined : view.evaluated.at(-1)?.id;
    const over = direction > 0 ? view.next?.cell.id : finished;
    if (over === undefined) player.move(direction);
    else void player.run(direction, { over });
  }

  select({ id, name }: SelectDetail): void {
    this.page.player.stop();
    const ask = { label: "Where did this come from?", title: "W", run: () => this.goToOrigin(id) };
    this.tell(id, html`Cell ${code(name)}`, [ask]);
  }

  /**
   * Goes to the origin of the cell that is pointed at, or else of the selected one. False if there
   * is neither.
   */
  askOrigin(): boolean {
    const cell = this.page.player.snapshot.pointed ?? this.selected;
    if (cell !== null) void this.goToOrigin(cell);
    return cell !== null;
  }

  /** Goes to just after the step that made the cell or last changed it, as it is at step `asOf`. */
  private async goToOrigin(cell: number, home = this.page.player.step, asOf?: number) {
    const { player } = this.page;
    const { hasFocus } = this.note;
    if (asOf !== undefined && !(await this.arriveAt(asOf))) return;
    const origin = player.send({ op: "origin", cell });
    if (!origin.ok) return;
    const { changed, made } = origin;
    const step = (changed ?? made)?.step ?? 0;
    if (!(await this.arriveAt(step))) return;

    const actions: NoteAction[] = (changed ? followUpsOf(changed) : []).map(({ id, label }) => ({
      label,
      run: () => this.goToOrigin(id, home),
    }));
    if (changed) {
      actions.push({ label: "And before?", run: () => this.goToOrigin(cell, home, step - 1) });
    }
    if (home !== step) {
      actions.push({ label: `Return to step ${grouped(home)}`, run: () => player.seek(home) });
    }
    this.page.machine.uncover(cell);
    const predicting = this.page.session.extras.predict !== undefined;
    this.tell(cell, originWords(origin, predicting), actions);
    if (hasFocus) this.note.focus();
  }

  /** Seeks to `step`. False if the user stopped the seek, or did something else meanwhile. */
  private async arriveAt(step: number): Promise<boolean> {
    const { player } = this.page;
    const { program } = player.snapshot;
    await player.seek(step);
    return player.step === step && player.snapshot.program === program;
  }

  private tell(cell: number, words: unknown, actions: NoteAction[]): void {
    const { player } = this.page;
    this.note.show(player.step, words, actions, () => {
      this.selected = null;
      if (player.snapshot.pointed === cell) player.point(null);
    });
    player.point(cell);
    this.selected = cell;
  }
}
