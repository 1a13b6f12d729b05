// Opening a fold, or finding one in rows that have just arrived, gives the later rows new places.
// This keeps the list from jumping when that happens.
import type { RowList } from "../../panels/rows/row-list.js";
import type { VisibleSteps } from "./visible-steps.js";

/** The row that the user is most likely looking at: the followed one, or the first with its text. */
export const watchedPlace = (list: RowList, steps: VisibleSteps): number =>
  list.followed ?? list.inSight().find((place) => steps.rowAt(place)) ?? list.top;

/** Makes `change` to the folds, and scrolls so that the row at `steady` stays where it is on screen. */
export function refold(
  list: RowList,
  steps: VisibleSteps,
  steady: number,
  change: () => void,
): void {
  const [held, picked] = [steps.indexAt(steady), steps.indexAt(list.picked)];
  const offset = steady - list.top;
  change();
  list.renumber(steps.count, steps.placeOf(held) - offset, steps.placeOf(picked));
}
