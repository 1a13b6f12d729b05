import type { Page } from "../../shell/context.js";
import { linkOpenedCells } from "./opened-cells.js";
import { linkReadBack } from "./read-back.js";
import { linkSource } from "./source.js";

/** Lets the text and the read-back set and show the player's `pointed`, as the stage does. */
export async function install(page: Page): Promise<void> {
  const readBack = document.querySelector<HTMLElement>("#term .read-back");
  if (readBack) linkReadBack(page, readBack);
  linkOpenedCells(page);
  linkSource(page, await page.editor);
}
