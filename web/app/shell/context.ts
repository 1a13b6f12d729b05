import type { Extension } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Range } from "../../../wasm/api/index.js";
import type { RcamMachine } from "../../element/index.js";
import type { LinkState } from "../../links/index.js";
import type { Player } from "../../playback/player.js";
import type { Session } from "../session/session.js";
import type { MessageOptions } from "./messages.js";

/** What every action, panel and feature is given. */
export interface Page {
  machine: RcamMachine;
  player: Player;
  /** The text, options and step as the user has them, and the ways to change them. */
  session: Session;
  /** Shows another program, as a new entry of the browser's history. The draft is kept. */
  open(program: Pick<LinkState, "source"> & Partial<LinkState>): Promise<void>;
  /** What a link to the page as it is now would say. */
  link(): LinkState;
  /** It arrives after the first picture, and never if its download fails. */
  editor: Promise<Editor>;
  /** Shows a message until another program is opened. Returns the way to remove it sooner. */
  say(text: string, options?: MessageOptions): () => void;
  /** Runs work that the user asked for, and reports its failure as a message. */
  attempt(what: string, work: () => unknown): Promise<void>;
  /** Selects the tab with this label. */
  showPanel(label: string): void;
}

export interface Editor {
  /** Its state is replaced when another program is opened. Added extensions stay. */
  view: EditorView;
  /** Returns the way to remove it. */
  addExtension(extension: Extension): () => void;
  /** Selects a stretch of the text, and takes the focus. */
  reveal(range: Range): void;
  /** An edit that can be undone. With no range, it replaces the selection. */
  replace(text: string, range?: Range): void;
}

/** A button in the header. */
export interface Action {
  label: string;
  /** Set if `run` calls `toggleMenu` on the button. */
  menu?: true;
  /** Its tooltip. The button also stands out until it has been tried. */
  invitation?: string;
  load(): Promise<{ run(page: Page, button: HTMLElement): unknown }>;
}

/** A tab under the controls. It is mounted afresh each time; `signal` aborts when it is left. */
export interface Panel {
  label: string;
  /** The heading that it stands under. */
  group?: string;
  load(): Promise<{ mount(page: Page, host: HTMLElement, signal: AbortSignal): unknown }>;
}

/** Something with no button of its own, installed once after the first picture. */
export type Feature = () => Promise<{ install(page: Page): unknown }>;
