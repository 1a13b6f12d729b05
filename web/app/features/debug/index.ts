import type { SelectDetail } from "../../../element/machine.js";
import type { Page } from "../../shell/context.js";
import { isPageKey } from "../../shell/keys.js";
import { debuggerOf } from "./debugger.js";
import { markBreakpoints } from "./editor-marks.js";

/** All of the debugger that works without its tab. `keys.ts` lists the keys. */
export async function install(page: Page): Promise<void> {
  const tools = debuggerOf(page);
  addEventListener("rcam-select", (event) => {
    tools.select((event as CustomEvent<SelectDetail>).detail);
  });
  addEventListener(
    "keydown",
    (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || !isPageKey(event)) return;
      const key = event.key.toLowerCase();
      if (key === "escape") tools.note.close();
      const over = key === "o" && !page.player.snapshot.program?.loaded.functions;
      if (over) tools.stepOver(event.shiftKey ? -1 : 1);
      if (over || (key === "w" && tools.askOrigin())) event.preventDefault();
    },
    { capture: true },
  );
  markBreakpoints(page, await page.editor, tools.breakpoints);
}
