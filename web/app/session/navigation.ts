import { type LinkState, readFragment } from "../../links/index.js";
import { paperExample } from "../features/examples/paper-example.js";
import { savedFragment } from "../features/export/saved-copy.js";
import type { Page } from "../shell/context.js";
import type { Messages } from "../shell/messages.js";
import { closeDialogs } from "../ui/dialog.js";
import { Address } from "./address.js";
import { keepDrafts, savedDrafts } from "./drafts.js";
import { FaultyLink } from "./faulty-link.js";
import type { Session } from "./session.js";

/** Opens what the address says, now and whenever it changes, and keeps it and the draft current. */
export function startNavigation(session: Session, messages: Messages): Page["open"] {
  const address = new Address(visit);
  const saveDraft = keepDrafts(session);
  let faulty: FaultyLink | null = null;
  /** Whether the program has that term is known only once it has loaded. */
  let linkedMain: number | undefined;

  function open(program: Parameters<Page["open"]>[0]): Promise<void> {
    const { source, options = {}, step = 0, extras } = program;
    const state = { source, options, step, extras };
    saveDraft();
    messages.clear();
    faulty = null;
    address.push(session.state, state);
    return session.open(state);
  }

  /** The link stays in the address, where it can be mended or taken to a later version. */
  function report(fault: string): void {
    address.keep();
    faulty ??= new FaultyLink(session);
    faulty.dismissals.push(messages.say(fault, { kind: "error" }));
  }

  function visit(fragment: string): void {
    saveDraft();
    const { source, options, step, extras, problems } = readFragment(fragment);
    const drafts = savedDrafts();
    const [draft] = drafts;
    const fallback = draft ?? paperExample;
    // The step and options of a link whose program is lost are not the draft's.
    const isLost = problems.some(({ code }) => code !== "only-settings");
    const asked = isLost ? { options: {}, step: 0 } : { options, step };
    const state =
      source === null
        ? {
            source: fallback.source,
            options: { ...fallback.options, ...asked.options },
            step: asked.step || fallback.step,
            extras,
          }
        : { source, options, step, extras };

    closeDialogs();
    messages.clear();
    faulty = null;
    const instead = `${draft ? "Your latest draft" : "The paper’s example"} is shown instead.`;
    for (const [index, { message }] of problems.entries()) {
      report(source === null && index === 0 ? `${message} ${instead}` : message);
    }
    linkedMain = state.options.main;
    session.open(state);
    if (draft && !drafts.some((each) => each.source === session.source)) {
      offerDraft(draft);
    }
  }

  function offerDraft(draft: LinkState): void {
    const action = { label: "Back to my draft", run: () => open(draft) };
    const text = "This is not the program you were writing. Yours is kept.";
    const dismiss = messages.say(text, { action });
    faulty?.dismissals.push(dismiss);
  }

  session.subscribe((change) => {
    if (change === "load" && linkedMain !== undefined) {
      if (session.options.main === undefined) {
        report(
          `The link asks for main=${linkedMain}, but the program has no such term. The last one runs.`,
        );
      }
      linkedMain = undefined;
    }
    if (!session.settled || (faulty && !faulty.isLeft())) return;
    faulty?.dismiss();
    faulty = null;
    address.replace(session.state);
  });
  document.addEventListener("visibilitychange", () => document.hidden && saveDraft());
  addEventListener("pagehide", () => {
    saveDraft();
    address.leave(session.state);
  });
  visit(address.initial() || savedFragment());
  return open;
}
