import type { Reply, Request, State, ViewReply, ViewRequest } from "../../wasm/api/index.js";

/** The window that the stage is laid out from. */
export const stageWindow = {
  op: "view",
  active: 20,
  evaluated: 10,
  history: 24,
  nested: 16,
  copied: 128,
  lone: true,
} satisfies ViewRequest;

/** How the term is printed. */
export interface Wording {
  unfold: boolean;
  written: boolean;
}

export const longestTerm = 400;
/** A β-step or a presenter's click shows up to this many transitions one by one. */
export const longestTrail = 8;
/** The present state's, a trail ahead of it and one behind. */
const mostKept = longestTrail + 2;

/**
 * Fetches the views of one program's states. The machine is reversible, so it sees another state by
 * going there and coming back. A state depends only on its step, so the latest few views are kept.
 */
export class Views {
  private kept: ViewReply[] = [];

  constructor(
    private readonly send: <R extends Request>(request: R) => Reply<R>,
    private readonly wording: Wording,
    private readonly termLength: number,
  ) {}

  /** `state` is the machine's present one. */
  of({ step, status }: State): ViewReply | null {
    const same = ({ state }: ViewReply): boolean => state.step === step && state.status === status;
    const view = this.kept.find(same) ?? this.fetch();
    if (view) this.kept = [view, ...this.kept.filter((old) => !same(old))].slice(0, mostKept);
    return view;
  }

  /** The view `by` steps from the present one, `view`. */
  beside(view: ViewReply, by: number): ViewReply | null {
    const seen = this.visit(view.state.step + by);
    this.send({ op: "seek", step: view.state.step });
    return seen;
  }

  /** The views on the way from `origin` to the present one, `view`, if it is within `longest` steps. */
  trail(origin: ViewReply | null, view: ViewReply, longest: number): ViewReply[] {
    const distance = origin ? view.state.step - origin.state.step : 0;
    if (!origin || distance === 0 || Math.abs(distance) > longest) return [view];
    const trail = [origin];
    for (let passed = 1; passed < Math.abs(distance); passed++) {
      const between = this.visit(origin.state.step + passed * Math.sign(distance));
      if (between) trail.push(between);
    }
    if (Math.abs(distance) > 1) this.send({ op: "seek", step: view.state.step });
    return [...trail, view];
  }

  /** Leaves the machine there. Null if the run has no such step. */
  private visit(step: number): ViewReply | null {
    const there = this.send({ op: "seek", step: Math.max(step, 0) });
    return there.ok && there.state.step === step ? this.of(there.state) : null;
  }

  private fetch(): ViewReply | null {
    const { unfold, written } = this.wording;
    const term = { term: this.termLength, unfold, written: written && !unfold };
    const reply = this.send({ ...stageWindow, ...term, follow: true });
    return reply.ok ? reply : null;
  }
}
