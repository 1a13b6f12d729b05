import { css, html, render } from "lit";
import type { LibraryEntry } from "../../../../wasm/api/index.js";
import type { Page } from "../../shell/context.js";
import { openDialog } from "../../ui/dialog.js";
import { adoptStyles } from "../../ui/styles.js";

const styles = css`
  .library > p {
    margin: 0 0 0.75rem;
  }
  .library input {
    width: 100%;
  }
  .library .entries {
    height: min(60dvh, 36rem);
    margin-top: 0.5rem;
    overflow-y: auto;
  }
  .library h3 {
    margin: 1rem 0 0.25rem;
  }
  .library li {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr) auto;
    align-items: center;
    gap: 0.1rem 1rem;
    padding: 0.35rem 0.25rem 0.35rem 0;
    border-top: 1px solid var(--rcam-sunken);
    overflow-wrap: anywhere;
  }
  .library b {
    color: var(--rcam-evaluated);
  }
  @media (--phone) {
    .library li {
      grid-template-columns: minmax(0, 1fr) auto;
    }
    .library li > span {
      grid-row: 2;
    }
    .library li > button {
      grid-area: 1 / 2 / 3;
    }
  }
`;

export function showLibrary(page: Page): void {
  const numbers = page.player.snapshot.program?.loaded.numbers;
  const reply = page.player.send({ op: "library", options: { numbers } });
  if (!reply.ok) throw new Error(reply.error.message);
  adoptStyles(styles);
  const dialog = openDialog("Library", { wide: true });
  dialog.body.classList.add("library");

  const insert = async (name: string): Promise<void> => {
    dialog.close();
    const editor = await page.editor;
    const { from, to } = editor.view.state.selection.main;
    const { source } = page.session;
    const before = /[^\s([]/.test(source[from - 1] ?? "") ? " " : "";
    const after = /[^\s)\]]/.test(source[to] ?? "") ? " " : "";
    editor.replace(before + name + after);
  };
  const row = ({ name, text, summary }: LibraryEntry) =>
    html`<li>
      <code>${text.startsWith(name) ? html`<b>${name}</b>${text.slice(name.length)}` : text}</code>
      <span class="muted">${summary}</span>
      <button class="button small" aria-label="Insert ${name}" @click=${() => insert(name)}>Insert</button>
    </li>`;

  const show = (query: string): void => {
    const wanted = query.trim().toLowerCase();
    const found = reply.entries.filter(({ name, group, summary }) =>
      `${name} ${group} ${summary}`.toLowerCase().includes(wanted),
    );
    const groups = [...new Set(found.map(({ group }) => group))].map(
      (group) =>
        html`<h3 class="caption">${group}</h3>
          <ul class="bare-list">${found.filter((entry) => entry.group === group).map(row)}</ul>`,
    );
    render(
      html`<p class="muted">
          Any program can use these names, and numerals such as <code>3</code>. Your own definitions
          come first. The signs <code>+ - * / % == != &lt; &lt;= &gt; &gt;= && ||</code>
          ${numbers ? "stand between or before their operands" : "switch to primitive numbers"}.
        </p>
        <input
          class="field"
          type="text"
          spellcheck="false"
          autocorrect="off"
          autocapitalize="off"
          aria-label="Search the library"
          placeholder="Search"
          @input=${(event: Event) => show((event.target as HTMLInputElement).value)}
        />
        <div class="entries">
          ${found.length > 0 ? groups : html`<p role="status">Nothing matches “${query}”.</p>`}
        </div>`,
      dialog.body,
    );
  };
  show("");
  if (matchMedia("(pointer: fine)").matches) dialog.body.querySelector("input")?.focus();
}
