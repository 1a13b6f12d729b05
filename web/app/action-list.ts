import type { Action } from "./context.js";

/** The header's buttons, left to right. */
export const actions: Action[] = [];
