import type { Panel } from "./context.js";

/** The tabs under the controls, left to right. The first is open at the start. */
export const panels: Panel[] = [{ label: "Debug", load: () => import("./debug/panel.js") }];
