import "../element/index.js";
import type { RcamMachine } from "../element/index.js";
import { mountProgramCard } from "./features/program/card.js";
import { mountTermCard } from "./features/term/card.js";
import { startNavigation } from "./session/navigation.js";
import { Session } from "./session/session.js";
import type { Editor, Page } from "./shell/context.js";
import { features } from "./shell/feature-list.js";
import { mountHeader } from "./shell/header.js";
import { isPageKey } from "./shell/keys.js";
import { Messages } from "./shell/messages.js";
import { mountPanels } from "./shell/panel-host.js";
import { panels } from "./shell/panel-list.js";
import { installTheme } from "./shell/theme.js";
import { catchFallingFocus } from "./ui/focus.js";

function part<Part extends HTMLElement>(selector: string): Part {
  const found = document.querySelector<Part>(selector);
  if (!found) throw new Error(`index.html has no ${selector}.`);
  return found;
}

const reasonOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

async function start(): Promise<void> {
  const machine = part<RcamMachine>("rcam-machine");
  const session = new Session(machine.player);
  const messages = new Messages(part("#messages"));
  let provideEditor: (editor: Editor) => void;

  const page: Page = {
    machine,
    player: machine.player,
    session,
    open: startNavigation(session, messages),
    link: () => session.state,
    editor: new Promise((resolve) => {
      provideEditor = resolve;
    }),
    say: (text, options) => messages.say(text, options),
    async attempt(what, work) {
      try {
        await work();
      } catch (error) {
        const reason = reasonOf(error);
        // Each browser has its own words for a part of the page that did not arrive.
        const lost = /dynamically imported module|module script failed|preload CSS/i.test(reason);
        const text = lost
          ? `${what} could not be downloaded. Check the connection and reload.`
          : `${what} failed: ${reason}`;
        messages.say(text, { kind: "error" });
      }
    },
    showPanel: () => undefined,
  };

  mountHeader(page, part("#actions"), installTheme(machine));
  const editorHost = mountProgramCard(page, part("#program"));
  mountTermCard(page, part("#term"));
  part("#not-started").remove();
  part("#workspace").hidden = false;

  try {
    await machine.ready;
  } catch (error) {
    messages.say(reasonOf(error), { kind: "error", lasting: true });
    for (const useless of [machine, part("#term"), part("#actions")]) useless.hidden = true;
    return;
  }
  const [emptyStage, panelCard] = [part("#no-program"), part("#panels")];
  session.subscribe(() => {
    const { program, view, error } = machine.player.snapshot;
    machine.classList.toggle("has-calls", program?.loaded.functions === true);
    emptyStage.hidden = Boolean(view) || !error;
    panelCard.hidden = !emptyStage.hidden;
  });
  session.start();
  catchFallingFocus();
  addEventListener("keydown", (event) => {
    const own = event.composedPath().includes(machine);
    if (!own && isPageKey(event) && machine.handleKey(event)) event.preventDefault();
  });

  page.attempt("The editor", async () => {
    const { createEditor } = await import("./features/editor/index.js");
    provideEditor(createEditor(page, editorHost));
  });
  page.showPanel = mountPanels(page, panelCard, panels);
  for (const load of features) {
    page.attempt("Part of the page", async () => (await load()).install(page));
  }
}

start();
