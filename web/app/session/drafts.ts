import { type Draft, draftsKey, readDrafts, withDraft, writeDrafts } from "../../links/drafts.js";
import type { LinkState } from "../../links/index.js";
import { paperExample } from "../features/examples/paper-example.js";
import type { Replaced, Session } from "./session.js";
import { store, stored } from "./storage.js";

/** Newest first. They are read afresh each time, since another tab may have added to them. */
export function savedDrafts(): Draft[] {
  return readDrafts(stored(draftsKey));
}

export function storeDrafts(drafts: Draft[]): void {
  store(draftsKey, writeDrafts(drafts));
}

/**
 * Stores what the user types or pastes over, and never what they only open. Returns the way to store
 * it now.
 */
export function keepDrafts(session: Session): () => void {
  /** The text as it was opened or last stored. Null for a new text, which is no draft's successor. */
  let origin: string | null = session.source;
  let edited = false;

  function keep({ source, options, step }: LinkState): void {
    if (source.trim() === "") return;
    storeDrafts(withDraft(savedDrafts(), { source, options, step, saved: Date.now() }, origin));
    origin = source;
    edited = false;
  }

  function save(): void {
    if (edited || savedDrafts()[0]?.source === session.source) keep(session.state);
  }

  function keepReplaced({ state, typedOver }: Replaced): void {
    const isExample = state.extras?.example !== undefined || state.source === paperExample.source;
    // Typing over an opened link is how most visits begin, and would fill the list with links.
    if (edited || !(typedOver || isExample)) keep(state);
    origin = null;
  }

  session.subscribe((change, replaced) => {
    if (replaced) keepReplaced(replaced);
    if (change === "load") save();
    if (change === "edit") edited = true;
    if (change === "open") {
      origin = session.source;
      edited = false;
    }
  });
  return save;
}
