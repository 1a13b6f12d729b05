import type { Panel } from "./context.js";

const group = "The machine";

/**
 * The tabs under the controls, left to right: those about the user's program, and then those for a
 * reader of the paper. The first is open at the start.
 */
export const panels: Panel[] = [
  { label: "Steps", load: () => import("../panels/steps/index.js") },
  { label: "Calls", load: () => import("../panels/calls/index.js") },
  { label: "Compare", load: () => import("../compare/panel.js") },
  { label: "Debug", load: () => import("../debug/panel.js") },
  { label: "Trace", group, load: () => import("../panels/trace/index.js") },
  { label: "Rule", group, load: () => import("../panels/rule/index.js") },
  { label: "Crumbling", group, load: () => import("../panels/crumbling/index.js") },
  { label: "Cost", group, load: () => import("../panels/cost/index.js") },
  { label: "Invariants", group, load: () => import("../panels/invariants.js") },
];
