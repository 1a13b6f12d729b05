import { createMachine } from "../../../../wasm/index.js";
import { Run } from "../../../export/run.js";
import type { Page } from "../../shell/context.js";
import { sayNotLoaded } from "../../shell/stale.js";
import { openDialog } from "../../ui/dialog.js";
import { adoptStyles } from "../../ui/styles.js";
import { type Choices, firstChoices } from "./choices.js";
import { ExportDialog } from "./dialog.js";
import { styles } from "./styles.js";

/** The dialog opens again with the format and look that it had. */
let earlier: Choices | undefined;

export async function run(page: Page): Promise<void> {
  const { session, player } = page;
  player.stop();
  session.settle();
  if (!session.running) return sayNotLoaded(page, "export");
  const { source, options, extras } = session;
  const choices = firstChoices(player.snapshot, extras.predict, earlier);
  const machine = await createMachine();
  try {
    const own = new Run(machine, source, options);
    adoptStyles(styles);
    const { body, closed } = openDialog("Export", { wide: true });
    const dialog = new ExportDialog(page, own, body, choices);
    body.querySelector<HTMLElement>("input:checked")?.focus();
    await closed;
    dialog.stop();
    earlier = dialog.choices;
  } finally {
    machine.close();
  }
}
