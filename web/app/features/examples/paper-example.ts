import type { LinkState } from "../../../links/index.js";

/** What a page shows when it is given nothing else. */
export const paperExample: LinkState = { source: "(λx. x (x x)) λy. y", options: {}, step: 0 };
