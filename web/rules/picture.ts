// Gives the scene what the rules say: how a state is marked, and how a step moves.
import type { ViewReply } from "../../wasm/api/index.js";
import { layout } from "../scene/layout.js";
import type { Frame } from "../scene/marks.js";
import { during, still } from "../scene/motion/between.js";
import type { Scene, Viewport } from "../scene/scene.js";
import type { StepHints } from "../scene/step-hints.js";
import { does, inkOf, ruleOf } from "./table.js";
import { culpritRole } from "./words/stuck.js";

function marking({ next, state }: ViewReply): Pick<StepHints, "roles" | "ink"> {
  if (!next) return { roles: [], ink: "text" };
  if (next.rule === "stuck") return { roles: [culpritRole(next)], ink: "error" };
  return { roles: ruleOf(next.rule, state).roles(next), ink: inkOf(next.rule) };
}

export function sceneOf(view: ViewReply, viewport: Viewport): Scene {
  const { last } = view.state;
  const substituted = does(last, "copies") ? view.history[0]?.names[1]?.id : undefined;
  const crossed = does(last, "crosses", view.state);
  const touched = last ? ruleOf(last).touched?.(view)?.id : undefined;
  return layout(view, { ...marking(view), crossed, touched, substituted, ruleOf }, viewport);
}

/** The picture at time `t`, from 0 to 1, of the transition from `before` to the step after it. */
export function between(before: Scene, after: Scene, t: number): Frame {
  const { next, state } = before.view;
  if (!next || next.rule === "stuck") return still(before);
  return during(before, after, t, ruleOf(next.rule, state).motion(next));
}
