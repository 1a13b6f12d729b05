import { readFragment } from "../links/index.js";
import { Address } from "./address.js";
import type { Page } from "./context.js";
import { keepDrafts, savedDrafts } from "./drafts.js";
import { savedFragment } from "./export/saved-copy.js";
import type { Messages } from "./messages.js";
import { paperExample } from "./paper-example.js";
import type { Session } from "./session.js";

/** Opens what the address says, now and whenever it changes, and keeps it and the draft current. */
export function startNavigation(session: Session, messages: Messages): Page["open"] {
  const address = new Address(visit);
  const saveDraft = keepDrafts(session);
  let openingFaultyLink = false;

  function open(program: Parameters<Page["open"]>[0]): Promise<void> {
    const { source, options = {}, step = 0, extras } = program;
    const state = { source, options, step, extras };
    saveDraft();
    messages.clear();
    address.push(session.state, state);
    return session.open(state);
  }

  function visit(fragment: string): void {
    saveDraft();
    const { source, options, step, extras, problems } = readFragment(fragment);
    const drafts = savedDrafts();
    const [draft] = drafts;
    const fallback = draft ?? paperExample;
    const state =
      source === null
        ? {
            source: fallback.source,
            options: { ...fallback.options, ...options },
            step: step || fallback.step,
            extras,
          }
        : { source, options, step, extras };

    messages.clear();
    for (const { message } of problems) messages.say(message, { kind: "error" });
    openingFaultyLink = problems.length > 0;
    session.open(state);
    if (draft && !drafts.some((each) => each.source === session.source)) {
      const action = { label: "Back to my draft", run: () => open(draft) };
      messages.say("This is not the program you were writing. Yours is kept.", { action });
    }
  }

  session.subscribe((change) => {
    if (change === "load" && openingFaultyLink) {
      // It stays in the address, where it can be mended or taken to a later version.
      address.standsFor(session.state);
      openingFaultyLink = false;
    }
    if (session.settled) address.replace(session.state);
  });
  document.addEventListener("visibilitychange", () => document.hidden && saveDraft());
  addEventListener("pagehide", () => {
    saveDraft();
    address.leave(session.state);
  });
  visit(address.initial() || savedFragment());
  return open;
}
