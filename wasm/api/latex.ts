import type { Integer, Success } from "./common.js";
import type { TextSuccess } from "./text.js";

/** The state as LaTeX mathematics. A document is `opening`, any number of entries, and `closing`. */
export interface LatexRequest {
  op: "latex";
  /** Characters of each side, of the history and of the read-back. Default 600; at most 100,000. */
  limit?: Integer;
  /** Which transition to write before the state: the one that leads to it that way. Default none. */
  arrival?: "none" | "forward" | "backward";
}

export interface LatexReply extends Success {
  opening: string;
  entry: string;
  closing: string;
}

/** Any text of up to 100,000 bytes, made safe for LaTeX's text mode. It needs no program. */
export interface TypesetRequest {
  op: "typeset";
  text: string;
}

export interface TypesetReply extends TextSuccess {
  latex: string;
  /** Definitions that must come before it. They are the same for every text. */
  macros: string;
}
