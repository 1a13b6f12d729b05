import type { Action } from "./context.js";

/** The header's buttons, left to right. */
export const actions: Action[] = [
  { label: "Examples", menu: true, load: () => import("../features/examples/index.js") },
  {
    label: "Tour",
    invitation: "New here? Learn the machine in five minutes",
    load: () => import("../views/machine/tour/index.js"),
  },
  { label: "Present", load: () => import("../features/present/index.js") },
  { label: "Export", load: () => import("../features/export/index.js") },
  { label: "Share", load: () => import("../features/share/index.js") },
];
