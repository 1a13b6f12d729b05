import type { ViewReply } from "../../../wasm/api/index.js";
import { isHurrying, type Program } from "../../playback/player.js";
import { isAsWritten } from "../features/term/wording.js";
import type { Page } from "../shell/context.js";

/** All that a panel's contents depend on, taken while the machine is neither running nor seeking. */
export interface RestingState {
  program: Program;
  view: ViewReply;
  /** The furthest step that a panel may show. In predict mode it is the current step. */
  horizon: number;
  /** Which step the user is asked to guess. */
  predicting: "next" | "back" | null;
  unfold: boolean;
  /** Whether terms are shown as written. */
  written: boolean;
}

/** Null during a run or a seek, and while there is no program. */
export function restingStateOf({ player, session }: Page): RestingState | null {
  const { program, view, activity, reach, unfold } = player.snapshot;
  if (!program || !view || isHurrying(activity)) return null;
  const { predict } = session.extras;
  const predicting = predict === undefined ? null : predict === "back" ? "back" : "next";
  const horizon = predicting ? view.state.step : Math.max(reach.step, view.state.step);
  return { program, view, horizon, predicting, unfold, written: isAsWritten(player.snapshot) };
}
