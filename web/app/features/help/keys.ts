import { css, html, render } from "lit";
import { callBindings, keyBindings } from "../../../element/controls/keys.js";
import { openDialog } from "../../ui/dialog.js";
import { adoptStyles } from "../../ui/styles.js";
import { debugKeys, overKeys } from "../debug/keys.js";

interface Key {
  /** Alternatives have ", " between them. */
  keys: string;
  does: string;
}

const key = (keys: string, does: string): Key => ({ keys, does });

type Section = [title: string, keys: Key[]];

const sections = (functions: boolean): Section[] => [
  ["The machine", [...keyBindings, ...(functions ? callBindings : [])]],
  ["Debugging", [...(functions ? [] : overKeys), ...debugKeys]],
  [
    "In the picture",
    [
      key("↑, ↓", "Move among the cells, gaps and history entries"),
      key("Enter", "Select a cell, open a gap or a body, or go back to an entry"),
      key("Esc", "Close the opened cells"),
    ],
  ],
  [
    "In the editor",
    [
      key("\\", "Type λ"),
      key("Ctrl+Space", "Complete a name"),
      key("Ctrl+Z", "Undo"),
      key("Esc, Ctrl+Enter", "Load the text, and give the keys back to the machine"),
    ],
  ],
  [
    "The page",
    [
      key("Tab, Shift+Tab", "Move among the controls"),
      key("P", "Switch predict mode on or off"),
      key("1, 2, 3, …", "While predicting: answer with the first rule offered, the second, …"),
      key("PgDn, PgUp, ↓, ↑", "While presenting: step forward or back"),
      key("?", "Show this list"),
    ],
  ],
];

const styles = css`
  .key-list {
    columns: 22rem;
    column-gap: 2rem;
    outline-offset: -2px;
  }
  .key-list section {
    padding-top: 0.6rem;
    break-inside: avoid;
  }
  .key-list h3 {
    margin: 0 0 0.35rem;
  }
  .key-list dl {
    display: grid;
    grid-template-columns: 7.5rem 1fr;
    gap: 0.25rem 0.5rem;
    margin: 0;
  }
  .key-list dd {
    margin: 0;
  }
  .key-list kbd {
    display: inline-block;
    background: var(--rcam-sunken);
    font-size: 0.85em;
  }
`;

export function showKeys(): void {
  const loaded = document.querySelector("rcam-machine")?.player.snapshot.program?.loaded;
  adoptStyles(styles);
  const row = ({ keys, does }: Key) =>
    html`<dt>${keys.split(", ").map((one) => html`<kbd>${one}</kbd> `)}</dt><dd>${does}</dd>`;
  const section = ([title, keys]: Section) =>
    html`<section><h3 class="caption">${title}</h3><dl>${keys.map(row)}</dl></section>`;
  const { body } = openDialog("Keys", { wide: true });
  // With no control inside, the list could not be scrolled by key.
  body.tabIndex = 0;
  render(
    html`<div class="key-list">${sections(loaded?.functions === true).map(section)}</div>`,
    body,
  );
}
