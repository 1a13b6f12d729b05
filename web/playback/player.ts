import type {
  ApiError,
  LoadReply,
  Machine,
  Options,
  OutlineReply,
  Reply,
  Request,
  Rule,
  RunRequest,
  State,
  StepRequest,
  ViewReply,
} from "../../wasm/api/index.js";
import { betaSteps, durationOf } from "../rules/table.js";
import { BreakpointRunner, type BreakpointWatcher } from "./breakpoint-runner.js";
import { Timer } from "./timer.js";
import { longestTerm, longestTrail, Views, type Wording } from "./views.js";

export type Direction = 1 | -1;

/** `playing` animates step after step; `running` and `seeking` go as fast as the page allows. */
export type Activity =
  | { kind: "idle" }
  | { kind: "playing"; direction: Direction }
  | { kind: "running"; direction: Direction }
  | { kind: "seeking"; target: number };

/** Where a run ends: at a step, or where the API's `run` would. */
export type Goal = Pick<RunRequest, "over" | "call"> & { step?: number };

export interface Program {
  source: string;
  options: Options;
  loaded: LoadReply;
}

/** Everything there is to show. A change makes a new snapshot, so `===` tells whether a part changed. */
export interface Snapshot {
  /** The last program that loaded. */
  program: Program | null;
  /** Why the latest text did not load. The rest then still describes `program`. */
  error: ApiError | null;
  view: ViewReply | null;
  /** The views on the way here, ending in `view`. After a jump there is only `view`. */
  trail: ViewReply[];
  /** The furthest point known. Its status is `running` until the end of the run has been seen. */
  reach: OutlineReply["reach"];
  /** The run's first rules. */
  rules: Rule[];
  activity: Activity;
  /** A multiple of the usual pace. */
  speed: number;
  /** Whether the read-back expands definitions. */
  unfold: boolean;
  /** Whether the term is shown as written, which `unfold` overrides. */
  written: boolean;
  /** The id of the cell that the user points at, in any view of the state. */
  pointed: number | null;
}

const idle: Activity = { kind: "idle" };
/** About a millisecond of the machine's time. */
export const workPerCall = 50_000;
const sliceMs = 5;
/** A run keeps to a pace at which its progress can be read and Stop can be reached. */
const runWorkPerFrame = 150_000;
const frameMs = 16;
/** How often a long move updates the picture. Faster updates could not be read, and would slow it. */
const glimpseMs = 80;
const pauseBetweenStepsMs = 350;

const noProgram = {
  program: null,
  view: null,
  trail: [],
  reach: { step: 0, beta: 0, status: "running" },
  rules: [],
  pointed: null,
} satisfies Partial<Snapshot>;

/** The requests that are not about the loaded program. */
const standalone = new Set<Request["op"]>(["load", "library", "highlight", "typeset", "decode"]);

/** Drives one machine, cutting long work into short calls. It knows nothing of the DOM. */
export class Player {
  snapshot: Snapshot = {
    ...noProgram,
    error: null,
    activity: idle,
    speed: 1,
    unfold: false,
    written: true,
  };

  private machine: Machine | null = null;
  private readonly listeners = new Set<(snapshot: Snapshot) => void>();
  private readonly runner = new BreakpointRunner((request) => this.send(request));
  private readonly timer = new Timer();
  private settle: (() => void) | undefined;
  /** Where the machine is. During a long move that may be ahead of the snapshot. */
  private state: State | null = null;
  /** The machine still holds a program that has been unloaded, and must not be asked about it. */
  private unloaded = false;
  private termLength = longestTerm;
  private views = this.freshViews();
  private shownAt = Number.NEGATIVE_INFINITY;

  /** Hands over a machine, or with null closes the present one and keeps the picture. */
  attach(machine: Machine | null): void {
    this.stop();
    this.machine?.close();
    this.machine = machine;
    this.state = null;
  }

  get attached(): boolean {
    return this.machine !== null;
  }

  get step(): number {
    return this.snapshot.view?.state.step ?? 0;
  }

  /** The step that a seek is on its way to, or else the present one. */
  get destination(): number {
    const { activity } = this.snapshot;
    return activity.kind === "seeking" ? activity.target : this.step;
  }

  /** Calls `listener` after every change. Returns the function that ends that. */
  subscribe(listener: (snapshot: Snapshot) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** For requests that only read the state. To move the machine, use the methods below. */
  send<R extends Request>(request: R): Reply<R> {
    const machine = this.unloaded && !standalone.has(request.op) ? null : this.machine;
    const reply: Reply<R> = machine?.send(request) ?? {
      ok: false,
      error: { code: "no-program", message: "The machine has no program yet." },
    };
    this.state = (reply as { state?: State }).state ?? this.state;
    return reply;
  }

  /** The view `by` steps away, if the machine is at rest. It is cached, so a move there shows sooner. */
  foresee(by: number): ViewReply | null {
    const { view, activity } = this.snapshot;
    // Moving would make the machine forget that the host has refused it memory.
    if (!view || isHurrying(activity) || view.state.status === "out-of-memory") return null;
    return this.views.beside(view, by);
  }

  /** Resolves when the machine is at `step`, or the text was refused. */
  load(source: string, options: Options = {}, step = 0): Promise<void> {
    this.stop();
    const loaded = this.send({ op: "load", source, options });
    if (!loaded.ok) {
      this.update({ error: loaded.error });
      return this.state ? Promise.resolve() : this.restore(step);
    }
    this.unloaded = false;
    this.runner.leftStart();
    const outline = this.send({ op: "outline" });
    this.views = this.freshViews();
    this.snapshot = {
      ...this.snapshot,
      program: { source, options, loaded },
      error: null,
      view: null,
      pointed: null,
      reach: outline.ok ? outline.reach : { step: 0, beta: 0, status: loaded.state.status },
      rules: outline.ok ? outline.rules : [],
    };
    return this.seek(step);
  }

  /** Drops the program, which has nothing to do with the text that is now on show. */
  unload(): void {
    this.halt();
    this.unloaded = true;
    this.update({ ...noProgram, activity: idle });
  }

  /** Goes to `target`, or as near as the run goes. It animates a move of at most `animated` steps. */
  seek(target: number, animated = 1): Promise<void> {
    const step = Math.min(Math.max(Math.trunc(target) || 0, 0), 2 ** 32 - 1);
    const advance = (): boolean => {
      const reply = this.send({ op: "seek", step, work: workPerCall });
      return reply.ok && reply.state.step !== step && canMove(reply.state, step - reply.state.step);
    };
    return this.drive({ kind: "seeking", target: step }, advance, animated);
  }

  /**
   * Seeks while the user drags. The browser delivers pointer moves in the task that draws a frame,
   * so the seek waits for a task of its own. A later call replaces one that is still waiting.
   */
  scrub(target: number): void {
    this.halt();
    this.timer.set(0, () => this.seek(target));
  }

  /** Seeks with no animation. */
  jump(target: number): Promise<void> {
    return this.seek(target, 0);
  }

  move(direction: Direction, unit: StepRequest["unit"] = "transition"): void {
    this.halt();
    this.send({ op: "step", count: direction, unit });
    this.show(idle, longestTrail);
  }

  /** Runs and play stop at the breakpoints of `watcher`. Null takes them away. */
  stopAt(watcher: BreakpointWatcher | null): void {
    this.runner.watcher = watcher;
  }

  /** Runs to the end or back to the start, unless it meets its goal or a breakpoint first. */
  run(direction: Direction, { step, ...goal }: Goal = {}): Promise<void> {
    return this.drive({ kind: "running", direction }, () => {
      const left = step === undefined ? workPerCall : Math.abs(step - (this.state?.step ?? step));
      const count = direction * Math.min(left, workPerCall);
      const state = this.runner.advance(this.state, { count, work: workPerCall, ...goal });
      return state !== null && state.step !== step && canMove(state, direction);
    });
  }

  /** Runs forward until the run has taken `count` β-steps in all, or ends. */
  runToBeta(count: number): Promise<void> {
    const left = (): number => count - (this.state ? betaSteps(this.state.counts) : count);
    return this.drive({ kind: "running", direction: 1 }, () => {
      if (left() <= 0) return false;
      const reply = this.send({ op: "step", unit: "beta", count: left(), work: workPerCall });
      return reply.ok && left() > 0 && canMove(reply.state, 1);
    });
  }

  /** Steps at the pace of the animation. At the far end already, it starts from the other. */
  async play(direction: Direction = 1): Promise<void> {
    if (isHurrying(this.snapshot.activity)) this.stop();
    const state = this.snapshot.view?.state;
    if (!state) return;
    const rewind = direction > 0 && !canMove(state, 1);
    if (rewind) await this.jump(0);
    if (rewind && this.step !== 0) return;
    this.halt();
    const activity: Activity = { kind: "playing", direction };
    const tick = (): void => {
      const reached = this.runner.advance(this.state, { count: direction, work: workPerCall });
      const more = reached !== null && canMove(reached, direction);
      if (more) {
        const rule = direction > 0 ? reached.last : reached.next;
        this.timer.setAtSpeed(durationOf(rule) + pauseBetweenStepsMs, this.snapshot.speed, tick);
      }
      this.show(more ? activity : idle, 1);
    };
    if (!rewind) return tick();
    this.timer.setAtSpeed(durationOf(null), this.snapshot.speed, tick);
    this.update({ activity });
  }

  stop(): void {
    this.halt();
    const { activity } = this.snapshot;
    if (isHurrying(activity)) this.show(idle);
    else if (activity.kind !== "idle") this.update({ activity: idle });
  }

  /** Forgets a text that was refused, if there is a program to show in its place. */
  dismissError(): void {
    if (this.snapshot.program) this.update({ error: null });
  }

  setSpeed(speed: number): void {
    this.timer.changeSpeed(speed);
    this.update({ speed });
  }

  setUnfold(unfold: boolean): void {
    this.reword({ unfold });
  }

  setWritten(written: boolean): void {
    this.reword({ written });
  }

  /** A longer read-back is shortened round its redex. */
  setTermLength(characters: number): void {
    if (characters === this.termLength) return;
    const shown = this.snapshot.view?.term?.text.length ?? 0;
    // A new view would cut an animation short, so a term that is far from either limit stays.
    const matters = shown > Math.min(characters, this.termLength) / 2;
    this.termLength = characters;
    this.views = this.freshViews();
    if (matters && this.state) this.show(this.snapshot.activity);
  }

  point(cell: number | null): void {
    if (cell !== this.snapshot.pointed) this.update({ pointed: cell });
  }

  /**
   * Calls `advance`, which moves the machine a little and says whether there is more to do, until
   * it is done or something else takes over. The first slice runs at once. The picture cuts to
   * where the machine gets, unless that is at most `animated` steps away.
   */
  private drive(activity: Activity, advance: () => boolean, animated = 0): Promise<void> {
    this.halt();
    const paced = activity.kind === "running";
    return new Promise((resolve) => {
      this.settle = resolve;
      const slice = (): void => {
        const deadline = performance.now() + sliceMs;
        let calls = paced ? runWorkPerFrame / workPerCall : Number.POSITIVE_INFINITY;
        let more = advance();
        while (more && --calls > 0 && performance.now() < deadline) more = advance();
        if (more) this.timer.set(paced ? frameMs : 0, slice);
        else resolve();
        if (!more) this.show(idle, animated);
        else if (!this.shownLately || !this.snapshot.view) this.show(activity);
        else if (activity !== this.snapshot.activity) this.update({ activity });
      };
      slice();
    });
  }

  /** Gives a new machine the program that is still on show. */
  private restore(step: number): Promise<void> {
    const { program } = this.snapshot;
    if (!program) return Promise.resolve();
    this.send({ op: "load", source: program.source, options: program.options });
    return this.seek(step);
  }

  private halt(): void {
    this.timer.clear();
    this.settle?.();
    this.settle = undefined;
  }

  private get shownLately(): boolean {
    return performance.now() - this.shownAt < glimpseMs;
  }

  private reword(change: Partial<Wording>): void {
    this.snapshot = { ...this.snapshot, ...change };
    this.views = this.freshViews();
    this.show(this.snapshot.activity);
  }

  private freshViews(): Views {
    const { unfold, written } = this.snapshot;
    return new Views((request) => this.send(request), { unfold, written }, this.termLength);
  }

  /** Publishes where the machine is now, with the way there if that is at most `animated` steps. */
  private show(activity: Activity, animated = 0): void {
    const view = this.snapshot.program && this.state && this.views.of(this.state);
    if (!view) {
      this.update({ activity: idle });
      return;
    }
    if (view.state.step > 0) this.runner.leftStart();
    const reach = this.reachFrom(view.state, activity);
    this.shownAt = performance.now();
    const trail = this.views.trail(this.snapshot.view, view, animated);
    this.update({ view, trail, reach, activity });
  }

  /** When the machine is at the end of the timeline, this looks ahead to make the timeline longer. */
  private reachFrom({ step, status, counts }: State, activity: Activity): Snapshot["reach"] {
    const known = this.snapshot.reach;
    if (step < known.step) return known;
    if (status === "running" && !isHurrying(activity)) {
      const outline = this.send({ op: "outline" });
      if (outline.ok) return outline.reach;
    }
    const same = step === known.step && status === known.status;
    return same ? known : { step, status, beta: betaSteps(counts) };
  }

  private update(change: Partial<Snapshot>): void {
    this.snapshot = { ...this.snapshot, ...change };
    for (const listener of this.listeners) listener(this.snapshot);
  }
}

export function isHurrying({ kind }: Activity): boolean {
  return kind === "running" || kind === "seeking";
}

export function canMove(state: State, direction: number): boolean {
  return direction > 0 ? state.status === "running" : state.step > 0;
}
