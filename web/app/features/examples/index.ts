import type { Page } from "../../shell/context.js";
import { toggleMenu } from "../../ui/menu.js";
import { exampleGroups, type Run } from "./list.js";

/** Predict mode stays as it is. */
export function openExample(page: Page, { id, source, options, step }: Run): Promise<void> {
  return page.open({ source, options, step, extras: { ...page.session.extras, example: id } });
}

export function run(page: Page, button: HTMLElement): void {
  const groups = exampleGroups.map(({ title, examples }) => ({
    title,
    items: examples.map(({ title, runs }) => ({
      label: title,
      run: () => openExample(page, runs[0]),
    })),
  }));
  toggleMenu(button, groups);
}
