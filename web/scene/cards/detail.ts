// Which cells of a body are drawn when not all of them fit.
import type { BodyCell, LambdaBite, Ref } from "../../../wasm/api/index.js";
import { isFlat, variablesOf } from "../notation/bites.js";

/** Limits on the nested cells that one card draws. Their layout recurses, so the depth needs one. */
const most = { depth: 8, cells: 64 };

/** The cells of a body and of the bodies in it, in the order in which they get room. */
export interface Ranking {
  cells: BodyCell[];
  /** This many cells at the start of the list use a variable that matters, or contain one that does. */
  needed: number;
  /** Whether these are all the cells that there are. */
  whole: boolean;
}

/** A nested cell always comes after the cell that contains it, so any prefix can be drawn. */
export function ranked(bite: LambdaBite, matters: (ref: Ref) => boolean): Ranking {
  interface Visit {
    cell: BodyCell;
    holder: Visit | null;
    depth: number;
  }
  const visits = bite.body.map((cell): Visit => ({ cell, holder: null, depth: 1 }));
  const needed = new Set<BodyCell>();
  let whole = bite.body.length === bite.length;
  // The list grows as it is read, so outer cells come first.
  for (const visit of visits) {
    const { bite } = visit.cell;
    if (!isFlat(bite)) {
      const inner = visit.depth < most.depth ? bite.body : [];
      // The binders of a curried function are laid out in a loop, so they count as one level.
      const curried = bite.length === 1 && inner[0]?.bite.kind === "lambda";
      const depth = visit.depth + (curried ? 0 : 1);
      visits.push(...inner.map((cell) => ({ cell, holder: visit, depth })));
      whole &&= inner.length === bite.length;
    } else if (variablesOf([bite]).some(matters)) {
      const way: BodyCell[] = [];
      for (let at: Visit | null = visit; at; at = at.holder) way.unshift(at.cell);
      for (const cell of way) needed.add(cell);
    }
  }
  const all = [...new Set([...needed, ...visits.map(({ cell }) => cell)])];
  const cells = all.slice(0, most.cells);
  return { cells, needed: needed.size, whole: whole && cells.length === all.length };
}

/** A binary search for the largest count up to `limit` that `fits`. It gives 0 if none does. */
export function mostThatFit(limit: number, fits: (count: number) => boolean): number {
  if (fits(limit)) return limit;
  let [low, high] = [0, limit];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}
