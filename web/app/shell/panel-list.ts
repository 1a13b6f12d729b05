import type { Panel } from "./context.js";

const group = "The machine";

/**
 * The tabs under the controls, left to right: those about the user's program, and then those for a
 * reader of the paper. The first is open at the start.
 */
export const panels: Panel[] = [
  { label: "Steps", load: () => import("../views/steps/index.js") },
  { label: "Calls", load: () => import("../features/calls/index.js") },
  { label: "Compare", load: () => import("../features/compare/panel.js") },
  { label: "Debug", load: () => import("../features/debug/panel.js") },
  { label: "Trace", group, load: () => import("../views/machine/trace/index.js") },
  { label: "Rule", group, load: () => import("../views/machine/rule/index.js") },
  { label: "Crumbling", group, load: () => import("../views/machine/crumbling/index.js") },
  { label: "Cost", group, load: () => import("../views/machine/cost/index.js") },
  { label: "Invariants", group, load: () => import("../views/machine/invariants.js") },
];
